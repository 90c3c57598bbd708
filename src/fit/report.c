#include "fit/report.h"

#include "fit/descent.h"
#include "fit/findings.h"
#include "fit/observe.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_eigen.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define NO_INFLUENCE 1e-6  /* a derivative this small, beside the largest, is rounding */
#define SINGULAR 1e-10     /* an eigenvalue of the derivatives' correlations */
#define TANGLED 1e-4       /* an unknown's share in a direction that the data cannot see */
#define WORTH_FITTING 1e-4 /* a share of the SSE */
#define EXACT_FIT 1e-12    /* of a flat line's SSE */

static void list_estimates(LhFitReport *report) {
  const LhScenario *scenario = report->scenario;
  const LhModel *model = scenario->model;
  report->n_estimates = model->n_parameters + model->n_variables;
  for (guint i = 0; i < report->n_estimates; i++) {
    const LhParameter *parameter = i < model->n_parameters
                                       ? &model->parameters[i]
                                       : &model->variables[i - model->n_parameters].start;
    gboolean fixed = lh_scenario_is_fixed(scenario, parameter->name);
    double value = i < model->n_parameters ? scenario->parameters[i]
                                           : scenario->initial[i - model->n_parameters];
    report->estimates[i] = (LhEstimate){parameter, value, NAN, fixed, !fixed};
  }
}

/* JᵀJ scaled to a unit diagonal by `lengths`. An unknown without influence has a length of 0, and
 * is parted from the rest. */
static gsl_matrix *correlations_new(const gsl_matrix *jacobian, double *lengths) {
  gsize p = jacobian->size2;
  gsl_matrix *products = gsl_matrix_calloc(p, p);
  gsl_blas_dsyrk(CblasLower, CblasTrans, 1, jacobian, 0, products);
  double longest = 0;
  for (gsize k = 0; k < p; k++) {
    lengths[k] = sqrt(gsl_matrix_get(products, k, k));
    longest = fmax(longest, lengths[k]);
  }
  for (gsize k = 0; k < p; k++) {
    if (!(lengths[k] > NO_INFLUENCE * longest))
      lengths[k] = 0;
    for (gsize j = 0; j <= k; j++) {
      double scale = lengths[k] * lengths[j];
      gsl_matrix_set(products, k, j, scale > 0 ? gsl_matrix_get(products, k, j) / scale : j == k);
    }
  }
  return products;
}

/* The diagonal of (JᵀJ)⁻¹, with NaN for each unknown that the data cannot tell from others. */
static void find_variances(const gsl_matrix *jacobian, double *variances) {
  gsize p = jacobian->size2;
  double lengths[LH_MAX_UNKNOWNS], values[LH_MAX_UNKNOWNS];
  gsl_matrix *correlations = correlations_new(jacobian, lengths), *vectors = gsl_matrix_alloc(p, p);
  gsl_vector_view eigenvalues = gsl_vector_view_array(values, p);
  gsl_eigen_symmv_workspace *work = gsl_eigen_symmv_alloc(p);
  gsl_eigen_symmv(correlations, &eigenvalues.vector, vectors, work);
  for (gsize k = 0; k < p; k++) {
    double sum = 0;
    for (gsize j = 0; j < p; j++) {
      double share = pow(gsl_matrix_get(vectors, k, j), 2);
      sum += values[j] > SINGULAR ? share / values[j] : share > TANGLED ? NAN : 0;
    }
    variances[k] = lengths[k] > 0 ? sum / (lengths[k] * lengths[k]) : NAN;
  }
  gsl_eigen_symmv_free(work);
  gsl_matrix_free(vectors);
  gsl_matrix_free(correlations);
}

/* Covariance = s² (JᵀJ)⁻¹, with s² = SSE / (counts − unknowns). FALSE if the run fails. */
static gboolean find_errors(LhFitReport *report, const LhProblem *problem, const LhTargets *targets,
                            LhPrecision precision, const double *x) {
  g_autoptr(LhMisfit) misfit = lh_misfit_new(problem, targets, precision);
  const double *slopes = lh_misfit_jacobian(misfit, x);
  if (!slopes)
    return FALSE;
  guint p = problem->n_unknowns;
  double variances[LH_MAX_UNKNOWNS] = {0};
  gsl_matrix_const_view jacobian = gsl_matrix_const_view_array(slopes, 2 * targets->n_rows, p);
  find_variances(&jacobian.matrix, variances);

  double scatter = sqrt(report->score->sse / (report->score->n_counts - p)) / problem->error_unit;
  for (guint k = 0; k < p; k++) {
    const LhUnknown *unknown = &problem->unknowns[k];
    guint before = unknown->is_start ? problem->centre.model->n_parameters : 0;
    LhEstimate *estimate = &report->estimates[before + unknown->index];
    estimate->standard_error = scatter * sqrt(variances[k]) * fabs(lh_unknown_slope(unknown, x[k]));
    estimate->undetermined = !(estimate->standard_error <= fabs(estimate->value));
  }
  return TRUE;
}

static void examine_surroundings(LhFitReport *report, const LhCancel *cancel) {
  const LhScore *score = report->score;
  report->at_minimum = score->n_free == 0;
  if (score->n_free == 0 || score->n_counts <= score->n_free || score->stop != LH_STOP_NONE)
    return;
  /* The period only sets the allowance of steps, which a few rows to a cycle makes ample. */
  double period = 4 * lh_observations_span(report->scenario->observations) / score->n_rows;
  g_autofree LhProblem *problem = lh_problem_new(report->scenario, period, cancel);
  g_autoptr(LhTargets) targets = lh_targets_new(problem, INFINITY, G_MAXSIZE);
  LhCandidate here = {0};
  lh_problem_read(problem, report->scenario, here.x);
  LhDescent descent = {LH_PRECISION_FINE, score->n_rows > 10000 ? 2 : 6, 1e-7, 0};
  if (!find_errors(report, problem, targets, descent.precision, here.x)) {
    descent.precision = LH_PRECISION_SOLVER;
    find_errors(report, problem, targets, descent.precision, here.x);
  }
  LhCandidate lower = here;
  lh_descend(problem, targets, descent, &lower);
  /* Against the same integrator's own cost, so that its error is no gain. */
  g_autoptr(LhMisfit) misfit = lh_misfit_new(problem, targets, descent.precision);
  const double *residuals = lh_misfit_residuals(misfit, here.x);
  here.cost = residuals ? gsl_stats_tss_m(residuals, 1, 2 * targets->n_rows, 0) : NAN;
  double gain = (here.cost - lower.cost) * problem->error_unit * problem->error_unit;
  report->at_minimum = gain <= WORTH_FITTING * score->sse + EXACT_FIT * score->flat_sse;
}

LhFitReport *lh_fit_report_new(const LhScenario *scenario, const LhScenario *before,
                               const LhCancel *cancel) {
  if (!scenario->observations)
    return NULL;
  g_autoptr(LhFitReport) report = g_new0(LhFitReport, 1);
  report->scenario = lh_scenario_copy(scenario);
  report->score = lh_score_new(scenario, cancel);
  g_autoptr(LhScore) earlier = before ? lh_score_new(before, cancel) : NULL;
  report->sse_before = earlier ? earlier->sse : NAN;
  list_estimates(report);
  examine_surroundings(report, cancel);
  for (guint species = 0; species < 2 && !lh_cancelled(cancel); species++)
    report->checks[species] =
        lh_residuals_check(report->score->residuals[species], report->score->n_rows);
  if (lh_cancelled(cancel))
    return NULL;
  report->findings = lh_findings_new(report);
  return g_steal_pointer(&report);
}

void lh_fit_report_free(LhFitReport *report) {
  if (!report)
    return;
  lh_scenario_free(report->scenario);
  lh_score_free(report->score);
  lh_residual_check_clear(&report->checks[0]);
  lh_residual_check_clear(&report->checks[1]);
  g_clear_pointer(&report->findings, g_array_unref);
  g_free(report);
}
