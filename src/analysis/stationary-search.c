/* Stationary states of a model without closed forms: Newton's method from many starts, on each face
 * where some populations are absent. */
#include "analysis/stationary-private.h"
#include "solve/flow.h"

#include <gsl/gsl_linalg.h>
#include <gsl/gsl_qrng.h>
#include <math.h>
#include <string.h>

#define MOST_ITERATIONS 60
#define SAMPLED_FACES 32
#define MOST_WITH_REMOTE 12

typedef struct {
  const LhModel *model;
  const double *parameters, *scale;
  guint n_free, free[LH_MAX_VARIABLES]; /* the variables that are not held at 0 */
  double factors[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  size_t pivots[LH_MAX_VARIABLES];
} Newton;

static gboolean factorise(Newton *newton, const double *state) {
  const LhModel *model = newton->model;
  guint n = model->n_variables, m = newton->n_free;
  double slopes[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  model->growth_jacobian(model, &(LhMoment){.state = state, .parameters = newton->parameters},
                         slopes);
  for (guint i = 0; i < m; i++)
    for (guint j = 0; j < m; j++)
      newton->factors[i * m + j] = slopes[newton->free[i] * n + newton->free[j]];
  gsl_matrix_view matrix = gsl_matrix_view_array(newton->factors, m, m);
  int sign = 0;
  if (m > 1)
    gsl_linalg_LU_decomp(&matrix.matrix, &(gsl_permutation){m, newton->pivots}, &sign);
  for (guint i = 0; i < m; i++)
    if (!isnormal(newton->factors[i * m + i]))
      return FALSE;
  return TRUE;
}

/* J⁻¹ growth(state), with the last factorised J. */
static void correction(Newton *newton, const double *state, double *step) {
  const LhModel *model = newton->model;
  guint m = newton->n_free;
  double growth[LH_MAX_VARIABLES];
  model->growth(model, &(LhMoment){.state = state, .parameters = newton->parameters}, growth);
  for (guint i = 0; i < m; i++)
    step[i] = growth[newton->free[i]];
  gsl_matrix_view matrix = gsl_matrix_view_array(newton->factors, m, m);
  gsl_vector_view vector = gsl_vector_view_array(step, m);
  if (m > 1)
    gsl_linalg_LU_svx(&matrix.matrix, &(gsl_permutation){m, newton->pivots}, &vector.vector);
  else if (m == 1)
    step[0] /= newton->factors[0];
}

/* Relative to the state, or to `least` times the scale where the state is near 0. */
static double step_size(const Newton *newton, const double *state, const double *step,
                        double least) {
  double size = 0;
  for (guint i = 0; i < newton->n_free; i++) {
    guint v = newton->free[i];
    size += fabs(step[i]) / (fabs(state[v]) + least * newton->scale[v]);
  }
  return size;
}

/* Takes as much of `step` as makes the next correction smaller, a test that no choice of units can
 * upset. */
static gboolean advance(Newton *newton, double *state, const double *step) {
  double before = step_size(newton, state, step, 1);
  double tried[LH_MAX_VARIABLES], next[LH_MAX_VARIABLES];
  memcpy(tried, state, newton->model->n_variables * sizeof *state);
  for (int halvings = 0; halvings < 8; halvings++) {
    for (guint i = 0; i < newton->n_free; i++)
      tried[newton->free[i]] = state[newton->free[i]] - ldexp(step[i], -halvings);
    correction(newton, tried, next);
    if (step_size(newton, state, next, 1) < before) {
      memcpy(state, tried, newton->model->n_variables * sizeof *state);
      return TRUE;
    }
  }
  return FALSE;
}

gboolean lh_stationary_refine(const LhModel *model, const double *parameters, const double *scale,
                              double *state) {
  lh_gsl_init();
  Newton newton;
  newton.model = model;
  newton.parameters = parameters;
  newton.scale = scale;
  newton.n_free = 0;
  for (guint i = 0; i < model->n_variables; i++)
    if (!model->variables[i].proportional || state[i] != 0)
      newton.free[newton.n_free++] = i;
  if (newton.n_free == 0)
    return TRUE;

  double size = INFINITY, step[LH_MAX_VARIABLES];
  for (guint iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (!factorise(&newton, state))
      break;
    correction(&newton, state, step);
    size = step_size(&newton, state, step, 1e-6);
    if (!isfinite(size) || size == 0 || !advance(&newton, state, step) || size < 1e-12)
      break;
  }
  return size < 1e-7; /* rounding stops a double root at about 1e-8 */
}

typedef struct {
  GArray *points;
  const LhModel *model;
  const double *parameters;
  LhRange box[LH_MAX_VARIABLES];
  double scale[LH_MAX_VARIABLES];
  gboolean positive[LH_MAX_VARIABLES]; /* a population, in a box that is not below 0 */
  gsl_qrng *spread;
} Search;

/* Starts take turns: two in the box and its margin, then one spread over seven decades. */
static double place(const Search *search, guint variable, guint start, double share) {
  LhRange range = search->box[variable];
  gboolean population = lh_variable_is_unsigned(&search->model->variables[variable]) ||
                        (search->positive[variable] && search->model->n_variables > 2);
  if (start % 3 < 2) {
    double margin = (range.high - range.low) / 2;
    double low = population ? 0 : fmin(range.low, 0) - margin;
    return low + share * (range.high + margin - low);
  }
  double side = population ? share : 2 * share - 1;
  return copysign(search->scale[variable] * pow(10, 7 * fabs(side) - 4), side);
}

/* A typed variable may be signed, as in x′ = μ − x². It is taken for a population, which cannot be
 * negative, where it lives beside another one and the box does not go below 0. */
static gboolean has_negative_population(const Search *search, const double *state) {
  guint n = search->model->n_variables;
  for (guint i = 0; i < n; i++)
    for (guint j = 0; j < n && search->positive[i] && state[i] < 0; j++)
      if (j != i && search->model->variables[j].proportional && state[j] != 0)
        return TRUE;
  return FALSE;
}

static gboolean is_remote(const Search *search, const double *state) {
  for (guint i = 0; i < search->model->n_variables; i++)
    if (fabs(state[i]) > 4 * search->scale[i])
      return TRUE;
  return FALSE;
}

/* Remote points are kept only while they are few, for sin x has no end of them. */
static void keep(const Search *search, const double *state) {
  if (!has_negative_population(search, state) &&
      !(search->points->len >= MOST_WITH_REMOTE && is_remote(search, state)))
    lh_stationary_add(search->points, search->model, search->parameters, state, search->scale);
}

static void search_face(Search *search, guint32 absent, guint n_starts) {
  const LhModel *model = search->model;
  for (guint start = 0; start < n_starts; start++) {
    double state[LH_MAX_VARIABLES];
    gsl_qrng_get(search->spread, state);
    for (guint i = 0; i < model->n_variables; i++)
      state[i] = absent >> i & 1 ? 0 : place(search, i, start, state[i]);
    if (lh_stationary_refine(model, search->parameters, search->scale, state))
      keep(search, state);
  }
}

/* With too many faces to visit: those where all, one or all but one are absent, then a sample. */
static void search_some_faces(Search *search, guint32 proportional) {
  search_face(search, proportional, 2);
  for (guint i = 0; i < search->model->n_variables; i++) {
    if (!(proportional >> i & 1))
      continue;
    search_face(search, 1U << i, 1);
    search_face(search, proportional & ~(1U << i), 2);
  }
  g_autoptr(GRand) luck = g_rand_new_with_seed(1);
  for (guint k = 0; k < SAMPLED_FACES; k++)
    search_face(search, g_rand_int(luck) & proportional, 1);
}

/* Newton's method cannot start where the Jacobian is singular or undefined, as it often is here. */
static void try_origin(const Search *search) {
  double origin[LH_MAX_VARIABLES] = {0}, rates[LH_MAX_VARIABLES];
  lh_model_rates(search->model, &(LhMoment){.state = origin, .parameters = search->parameters},
                 rates);
  for (guint i = 0; i < search->model->n_variables; i++)
    if (rates[i] != 0)
      return;
  keep(search, origin);
}

void lh_stationary_search(GArray *points, const LhModel *model, const double *parameters,
                          const LhRange *box) {
  guint n = model->n_variables, n_proportional = 0;
  Search search = {.points = points, .model = model, .parameters = parameters};
  guint32 proportional = 0;
  for (guint i = 0; i < n; i++) {
    LhRange range = box ? box[i] : (LhRange){0, model->variables[i].start.value};
    double size = fmin(fmax(fabs(range.low), fabs(range.high)), 1e100);
    search.scale[i] = size > 1e-100 ? size : 1;
    gboolean usable = range.high - range.low > 0.1 * search.scale[i] && size < 1e100;
    search.box[i] = usable ? range : (LhRange){-search.scale[i], search.scale[i]};
    search.positive[i] = model->variables[i].population && range.low >= 0;
    proportional |= model->variables[i].proportional ? 1U << i : 0;
    n_proportional += model->variables[i].proportional != 0;
  }

  search.spread = gsl_qrng_alloc(gsl_qrng_sobol, n);
  try_origin(&search);
  search_face(&search, 0, n > 8 ? 12 : n_proportional == n ? 48 : 144);
  if (n_proportional > 7)
    search_some_faces(&search, proportional);
  else
    for (guint32 absent = proportional; absent; absent = (absent - 1) & proportional)
      search_face(&search, absent, n_proportional > 3 || n > 8 ? 3 : 12);
  gsl_qrng_free(search.spread);
}
