/* From a stationary state to its eigenvalues and kind. */
#include "analysis/stationary-private.h"
#include "solve/flow.h"

#include <float.h>
#include <gsl/gsl_eigen.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MATRIX_SIZE (LH_MAX_VARIABLES * LH_MAX_VARIABLES)

static double finite_part(double value) {
  return isnan(value) ? 0 : CLAMP(value, -DBL_MAX, DBL_MAX) + 0.0;
}

static double unless_within(double value, double slack) {
  return fabs(value) <= slack && isfinite(slack) ? 0 : value;
}

/* At a stationary state a living population's growth is 0, so its rounding error is left out. */
static void stationary_jacobian(const LhModel *model, const double *parameters, const double *state,
                                double *jacobian) {
  guint n = model->n_variables;
  double growth[LH_MAX_VARIABLES];
  LhMoment moment = {.state = state, .parameters = parameters};
  model->growth(model, &moment, growth);
  model->growth_jacobian(model, &moment, jacobian);
  for (guint i = 0; i < n; i++) {
    if (!model->variables[i].proportional)
      continue;
    for (guint j = 0; j < n; j++)
      jacobian[i * n + j] = state[i] == 0 ? 0 : jacobian[i * n + j] * state[i];
    if (state[i] == 0)
      jacobian[i * n + i] = growth[i];
  }
}

/* An entry's slack is how far it moves when the state moves by a hair. That exposes an entry that
 * is the difference of equal terms, which becomes 0, and spares one that is merely small. */
static gboolean clean_jacobian(const LhModel *model, const double *parameters, const double *state,
                               double *jacobian, double *slack) {
  guint n = model->n_variables;
  double moved[LH_MAX_VARIABLES], other[MATRIX_SIZE];
  stationary_jacobian(model, parameters, state, jacobian);
  memcpy(moved, state, n * sizeof *state);
  for (guint k = 0; k < n * n; k++)
    slack[k] = 0;
  for (guint i = 0; i < n; i++) {
    if (state[i] == 0)
      continue;
    moved[i] *= 1 + LH_HAIR;
    stationary_jacobian(model, parameters, moved, other);
    moved[i] = state[i];
    for (guint k = 0; k < n * n; k++)
      slack[k] += fabs(other[k] - jacobian[k]);
  }
  gboolean finite = TRUE;
  for (guint k = 0; k < n * n; k++) {
    finite = finite && isfinite(jacobian[k]);
    jacobian[k] = finite_part(unless_within(jacobian[k], slack[k]));
    slack[k] += 4 * DBL_EPSILON * fabs(jacobian[k]);
  }
  return finite;
}

/* The smaller real root comes from the product of the two, which keeps it however stiff the pair.
 */
static void planar_eigenvalues(const double *m, const double *slack, LhComplex *values) {
  double a = m[0], b = m[1], c = m[2], d = m[3];
  if (b == 0 || c == 0) {
    values[0] = (LhComplex){a, 0};
    values[1] = (LhComplex){d, 0};
    return;
  }
  double size = fmax(fmax(fabs(a), fabs(d)), sqrt(fabs(b)) * sqrt(fabs(c)));
  double mean = unless_within(a + d, a != 0 && d != 0 ? slack[0] + slack[3] : 0) / 2;
  double half_gap = (a - d) / (2 * size);
  double discriminant = half_gap * half_gap + b / size * (c / size);
  double spread = size * sqrt(fabs(discriminant));
  if (discriminant < -4 * DBL_EPSILON) {
    values[0] = (LhComplex){mean, spread};
    values[1] = (LhComplex){mean, -spread};
    return;
  }
  double large = mean + (discriminant > 0 ? copysign(spread, mean) : 0);
  double direct = a / size * d, crossed = b / size * c;
  double product = unless_within(direct - crossed, LH_HAIR * fabs(crossed));
  values[0] = (LhComplex){large, 0};
  values[1] = (LhComplex){large == 0 ? 0 : product * (size / large), 0};
}

gboolean lh_eigenvalues(double *matrix, guint n, LhComplex *values) {
  for (guint k = 0; k < n * n; k++)
    if (!(fabs(matrix[k]) < 1e150))
      return FALSE;
  lh_gsl_init();
  gsl_matrix_view view = gsl_matrix_view_array(matrix, n, n);
  gsl_vector_complex_view out = gsl_vector_complex_view_array(&values->re, n);
  gsl_eigen_nonsymm_workspace *workspace = gsl_eigen_nonsymm_alloc(n);
  gsl_eigen_nonsymm_params(0, 1, workspace);
  int status = gsl_eigen_nonsymm(&view.matrix, &out.vector, workspace);
  gsl_eigen_nonsymm_free(workspace);
  return status == GSL_SUCCESS;
}

static gboolean general_eigenvalues(double *jacobian, guint n, LhComplex *values) {
  if (!lh_eigenvalues(jacobian, n, values))
    return FALSE;
  double largest = 0;
  for (guint i = 0; i < n; i++)
    largest = fmax(largest, hypot(values[i].re, values[i].im));
  for (guint i = 0; i < n; i++) {
    LhComplex *value = &values[i];
    value->im = unless_within(value->im, 1e-7 * fabs(value->re)); /* a repeated real root */
    value->re = unless_within(value->re, LH_HAIR * fabs(value->im) + 8 * DBL_EPSILON * largest);
  }
  return TRUE;
}

int lh_complex_compare(const void *a, const void *b) {
  const LhComplex *x = a, *y = b;
  if (x->re != y->re)
    return x->re > y->re ? -1 : 1;
  return (x->im < y->im) - (x->im > y->im);
}

/* |1 + μ|² − 1, for an eigenvalue μ of the change over one step: positive outside the unit circle.
 */
static double step_growth(LhComplex change) {
  double square = change.re * change.re + change.im * change.im;
  return unless_within(2 * change.re + square, LH_HAIR * square);
}

static int compare_steps(const void *a, const void *b) {
  const LhComplex *x = a, *y = b;
  return lh_complex_compare(&(LhComplex){step_growth(*x), x->im},
                            &(LhComplex){step_growth(*y), y->im});
}

static LhPointKind kind_of(const LhModel *model, const LhComplex *values) {
  guint n = model->n_variables, growing = 0, shrinking = 0, circling = 0;
  for (guint i = 0; i < n; i++) {
    double growth = model->discrete ? step_growth(values[i]) : values[i].re;
    growing += growth > 0;
    shrinking += growth < 0;
    circling += growth == 0 && values[i].im != 0;
  }
  gboolean swings = values[0].im != 0;
  if (shrinking == n)
    return swings ? LH_POINT_STABLE_FOCUS : LH_POINT_STABLE_NODE;
  if (growing == n)
    return swings ? LH_POINT_UNSTABLE_FOCUS : LH_POINT_UNSTABLE_NODE;
  if (growing && shrinking)
    return LH_POINT_SADDLE;
  return circling + shrinking == n ? LH_POINT_CENTRE : LH_POINT_DEGENERATE;
}

/* Each row of J − λI is at right angles to the eigenvector. The row whose diagonal lost fewer
 * digits is the better witness. */
static void find_eigenvector(const double *m, double value, guint index, double *vector) {
  double first[2] = {m[1], value - m[0]}, second[2] = {value - m[3], m[2]};
  gboolean use_first = fabs(first[1]) == fabs(second[0]) ? fabs(m[1]) > fabs(m[2])
                                                         : fabs(first[1]) > fabs(second[0]);
  const double *best = use_first ? first : second;
  double length = copysign(hypot(best[0], best[1]), best[0] != 0 ? best[0] : best[1]);
  for (guint i = 0; i < 2; i++)
    vector[i] = length == 0 ? i == index : finite_part(best[i] / length);
}

static void describe_plane(const LhModel *model, const double *m, LhStationaryPoint *point) {
  const LhComplex *values = point->eigenvalues;
  point->has_eigenvectors =
      !model->delayed && point->kind != LH_POINT_UNDETERMINED && values[0].im == 0;
  for (guint i = 0; i < 2 && point->has_eigenvectors; i++)
    find_eigenvector(m, values[i].re, i, point->eigenvectors[i]);
  memcpy(point->jacobian, m, sizeof point->jacobian);
  point->jacobian[0] += model->discrete;
  point->jacobian[3] += model->discrete;
}

static void sum_up(const LhModel *model, const LhComplex *values, LhStationaryPoint *point) {
  double trace = 0, determinant = 1;
  for (guint i = 0; i < model->n_variables; i++) {
    double re = values[i].re + model->discrete;
    trace += re;
    determinant *= values[i].im == 0 ? re : hypot(re, values[i].im);
  }
  point->trace = finite_part(trace);
  point->determinant = finite_part(determinant);
}

LhStationaryPoint lh_stationary_point_at(const LhModel *model, const double *parameters,
                                         const double *state) {
  guint n = model->n_variables;
  LhStationaryPoint point = {.kind = LH_POINT_UNDETERMINED};
  LhComplex *values = point.eigenvalues;
  double jacobian[MATRIX_SIZE], slack[MATRIX_SIZE];
  memcpy(point.state, state, n * sizeof *state);

  gboolean known = clean_jacobian(model, parameters, state, jacobian, slack);
  if (known && n == 2)
    planar_eigenvalues(jacobian, slack, values);
  else if (known)
    known = general_eigenvalues(jacobian, n, values);
  if (known)
    sum_up(model, values, &point);
  if (known && model->delayed)
    known = !model->discrete && lh_characteristic_roots(model, parameters, state, values);

  if (known) {
    qsort(values, n, sizeof *values, model->discrete ? compare_steps : lh_complex_compare);
    point.kind = kind_of(model, values);
  }
  if (n == 2)
    describe_plane(model, jacobian, &point);
  for (guint i = 0; i < n; i++) {
    values[i].re = known ? finite_part(values[i].re + model->discrete) : 0;
    values[i].im = known ? finite_part(values[i].im) : 0;
  }
  return point;
}

void lh_point_jacobian(const LhModel *model, const double *parameters,
                       const LhStationaryPoint *point, double *jacobian) {
  double slack[MATRIX_SIZE];
  clean_jacobian(model, parameters, point->state, jacobian, slack);
  for (guint i = 0; i < model->n_variables; i++)
    jacobian[i * model->n_variables + i] += model->discrete;
}
