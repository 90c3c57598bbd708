#include "fit/descent.h"

#include <gsl/gsl_blas.h>
#include <math.h>
#include <string.h>

#define MOST_WORK 3e8 /* nominal nanoseconds, after which a descent takes no further step */
#define FAILED 1e60   /* as a residual, so that the step is refused */
enum { GRACE = 5, LOOK_AHEAD = 12 }; /* iterations */

static double cost_of(const gsl_multifit_nlinear_workspace *solver) {
  double cost;
  gsl_blas_ddot(solver->f, solver->f, &cost);
  return cost;
}

static double iterate(gsl_multifit_nlinear_workspace *solver, LhDescent descent) {
  double cost = cost_of(solver), last_gain = INFINITY;
  for (guint i = 0; i < descent.most_iterations && cost > 0; i++) {
    int status = gsl_multifit_nlinear_iterate(solver);
    double gain = cost - cost_of(solver), pace = fmax(gain, last_gain);
    cost = cost_of(solver);
    last_gain = gain;
    if (status != GSL_SUCCESS || pace < descent.least_gain * cost ||
        (descent.to_beat > 0 && i >= GRACE && cost - LOOK_AHEAD * pace > descent.to_beat))
      break;
  }
  return cost;
}

double lh_least_squares(gsl_multifit_nlinear_fdf *function, LhDescent descent, double *x) {
  gsl_multifit_nlinear_parameters method = gsl_multifit_nlinear_default_parameters();
  /* Even damping suits logarithms, and keeps a weak parameter from flying off to infinity. */
  method.scale = gsl_multifit_nlinear_scale_levenberg;
  method.solver = gsl_multifit_nlinear_solver_mcholesky;
  gsl_multifit_nlinear_workspace *solver =
      gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &method, function->n, function->p);
  gsl_vector_view start = gsl_vector_view_array(x, function->p);
  double cost = INFINITY;
  if (gsl_multifit_nlinear_init(&start.vector, function, solver) == GSL_SUCCESS) {
    cost = iterate(solver, descent);
    gsl_vector_memcpy(&start.vector, solver->x);
  }
  gsl_multifit_nlinear_free(solver);
  return cost;
}

typedef struct {
  LhMisfit *misfit;
  double most_work;
  gsize n_residuals; /* GSL's vector may be longer: it wants no fewer than the unknowns */
} Objective;

static int find_residuals(const gsl_vector *x, void *data, gsl_vector *out) {
  Objective *objective = data;
  gsl_vector_set_zero(out);
  for (gsize k = 0; k < x->size; k++)
    if (!isfinite(x->data[k]))
      return GSL_EBADFUNC;
  const double *residuals = lh_misfit_residuals(objective->misfit, x->data);
  if (residuals)
    memcpy(out->data, residuals, objective->n_residuals * sizeof(double));
  else
    out->data[0] = FAILED;
  return GSL_SUCCESS;
}

static int find_jacobian(const gsl_vector *x, void *data, gsl_matrix *out) {
  Objective *objective = data;
  if (lh_misfit_work(objective->misfit) > objective->most_work)
    return GSL_EMAXITER;
  const double *jacobian = lh_misfit_jacobian(objective->misfit, x->data);
  if (!jacobian)
    return GSL_EBADFUNC;
  gsize size = objective->n_residuals * x->size;
  memcpy(out->data, jacobian, size * sizeof(double));
  memset(out->data + size, 0, (out->size1 * x->size - size) * sizeof(double));
  return GSL_SUCCESS;
}

void lh_descend(const LhProblem *problem, const LhTargets *targets, LhDescent descent,
                LhCandidate *candidate) {
  if (candidate->outrun)
    return;
  g_autoptr(LhMisfit) misfit = lh_misfit_new(problem, targets, descent.precision);
  Objective objective = {misfit, INFINITY, 2 * targets->n_rows};
  gsl_multifit_nlinear_fdf function = {.f = find_residuals,
                                       .df = find_jacobian,
                                       .n = MAX(objective.n_residuals, problem->n_unknowns),
                                       .p = problem->n_unknowns,
                                       .params = &objective};
  gboolean runs = lh_misfit_jacobian(misfit, candidate->x) != NULL;
  /* However dear they are, there is room for a few steps. */
  objective.most_work = MOST_WORK + 4 * lh_misfit_work(misfit);
  candidate->cost = runs ? lh_least_squares(&function, descent, candidate->x) : INFINITY;
  candidate->work += lh_misfit_work(misfit);
  candidate->outrun = lh_misfit_is_outrun(misfit);
  if (candidate->outrun)
    candidate->cost = INFINITY;
}
