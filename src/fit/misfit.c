#include "fit/misfit.h"

#include "fit/bundle.h"
#include "fit/score.h"

#include <math.h>
#include <string.h>

#define BUNDLE_NUDGE 1e-7
#define SOLVER_NUDGE 1e-5 /* separate runs take their own steps, so their difference is noisier */
#define LARGEST_RESIDUAL 1e50
#define MOST_STEPS 2e7
#define MOST_REMEMBERED 1e7 /* values */

/* Nominal nanoseconds. */
enum { CLASSIC_STEP = 200, LANE_STEP = 120, JACOBIAN_ENTRY = 10 };

struct LhMisfit {
  const LhProblem *problem;
  LhTargets targets;
  LhBundle *bundle;  /* NULL to use the accurate solver */
  gint64 most_steps; /* 0 for the solver's own limit */
  gboolean outrun;
  double work;

  double x[LH_MAX_UNKNOWNS]; /* of the values below */
  gboolean has_residuals, has_jacobian;
  double *residuals, *jacobian;
};

static gboolean needs_solver(const LhScenario *scenario, LhPrecision precision) {
  gboolean has_rules = scenario->extinction ||
                       (scenario->method != LH_METHOD_ADAPTIVE && !scenario->model->discrete);
  return precision >= LH_PRECISION_STIFF || (precision == LH_PRECISION_FINE && has_rules);
}

LhMisfit *lh_misfit_new(const LhProblem *problem, const LhTargets *targets, LhPrecision precision) {
  static const double tolerances[] = {1e-4, 1e-6, 1e-9};
  /* Past this many steps for each cycle of the data, a run is far too fast to be a good fit. */
  static const double steps_per_cycle[] = {100, 500, 2500, 5000};
  const LhScenario *centre = &problem->centre;
  LhMisfit *misfit = g_new0(LhMisfit, 1);
  misfit->problem = problem;
  misfit->targets = *targets;
  misfit->residuals = g_new0(double, 2 * targets->n_rows);
  misfit->jacobian = g_new0(double, 2 * targets->n_rows * problem->n_unknowns + 1);
  double cycles = lh_targets_span(targets) / problem->period;
  if (precision == LH_PRECISION_STIFF && !centre->model->discrete)
    misfit->most_steps = (gint64)fmin(steps_per_cycle[precision] * (cycles + 4), MOST_STEPS);
  if (needs_solver(centre, precision))
    return misfit;

  misfit->bundle = lh_bundle_new(centre, problem->n_unknowns + 1, tolerances[precision],
                                 problem->shortest_cycle);
  double steps = centre->model->discrete
                     ? LH_LONGEST_DURATION + 1
                     : targets->n_rows + steps_per_cycle[precision] * (cycles + 4);
  /* A delay keeps every step. */
  double room = MOST_REMEMBERED / (problem->n_unknowns + 2.0) / centre->model->n_variables;
  misfit->most_steps = (gint64)fmin(steps, centre->model->delayed ? room : MOST_STEPS);
  return misfit;
}

void lh_misfit_free(LhMisfit *misfit) {
  if (!misfit)
    return;
  lh_bundle_free(misfit->bundle);
  g_free(misfit->residuals);
  g_free(misfit->jacobian);
  g_free(misfit);
}

double lh_misfit_work(const LhMisfit *misfit) {
  return misfit->work;
}

gboolean lh_misfit_is_outrun(const LhMisfit *misfit) {
  return misfit->outrun;
}

static double residual_of(const LhMisfit *misfit, gsize row, guint species, double expected) {
  double weight = misfit->targets.weights[species][row];
  double value = lh_error_scale(expected, misfit->problem->centre.log_errors);
  return weight > 0 ? weight * (value - misfit->targets.values[species][row]) : 0;
}

static double usable(double slope) {
  return fabs(slope) < LARGEST_RESIDUAL ? slope : 0;
}

static void read_lanes(LhMisfit *misfit, gsize row, guint species, guint n_varied) {
  const double *lanes = lh_bundle_values(misfit->bundle, species);
  misfit->residuals[2 * row + species] = residual_of(misfit, row, species, lanes[0]);
  double scale = misfit->targets.weights[species][row] / BUNDLE_NUDGE;
  if (misfit->problem->centre.log_errors)
    scale = lanes[0] > 0 ? scale / lanes[0] : 0;
  double *slopes = misfit->jacobian + (2 * row + species) * n_varied;
  for (guint k = 0; k < n_varied; k++)
    slopes[k] = usable(scale * (lanes[k + 1] - lanes[0]));
}

/* Advances in slices, to notice a cancellation within one long gap between rows. */
static gboolean advance(LhMisfit *misfit, double time, gint64 *steps_left) {
  while (*steps_left > 0 && !lh_cancelled(misfit->problem->cancel)) {
    gint64 slice = misfit->problem->centre.model->discrete ? *steps_left : MIN(*steps_left, 10000);
    *steps_left -= slice;
    gboolean arrived = lh_bundle_advance(misfit->bundle, time, &slice);
    *steps_left += slice;
    if (arrived || slice >= 0)
      return arrived;
  }
  return FALSE;
}

static gboolean run_bundle(LhMisfit *misfit, guint n_varied) {
  const LhProblem *problem = misfit->problem;
  const LhModel *model = problem->centre.model;
  double parameters[LH_MAX_PARAMETERS], initial[LH_MAX_VARIABLES];
  memcpy(parameters, problem->centre.parameters, sizeof parameters);
  memcpy(initial, problem->centre.initial, sizeof initial);
  lh_problem_write(problem, misfit->x, parameters, initial);
  lh_bundle_begin(misfit->bundle, parameters, initial, n_varied + 1, problem->period / 30);
  for (guint k = 0; k < n_varied; k++) {
    const LhUnknown *unknown = &problem->unknowns[k];
    lh_bundle_vary(misfit->bundle, k + 1, unknown->is_start, unknown->index,
                   lh_unknown_value(unknown, misfit->x[k] + BUNDLE_NUDGE));
  }

  gint64 steps_left = misfit->most_steps;
  gsize row = 0;
  for (; row < misfit->targets.n_rows && advance(misfit, misfit->targets.times[row], &steps_left);
       row++)
    for (guint species = 0; species < MIN(2, model->n_variables); species++)
      read_lanes(misfit, row, species, n_varied);

  double step =
      model->classic ? CLASSIC_STEP : LANE_STEP * (n_varied + 1.0) * (model->n_variables + 1) / 3;
  step *= model->delayed ? 3 : 1;
  misfit->work += (misfit->most_steps - steps_left) * (model->discrete ? step / 6 : step);
  return row == misfit->targets.n_rows;
}

static gboolean run_solver(LhMisfit *misfit, const double *x, double *residuals) {
  if (misfit->outrun)
    return FALSE;
  const LhProblem *problem = misfit->problem;
  gsize n = misfit->targets.n_rows;
  LhScenario scenario = problem->centre;
  lh_problem_write(problem, x, scenario.parameters, scenario.initial);
  g_autofree double *storage = g_new(double, 2 * n);
  double *expected[2] = {storage, storage + n};
  LhStop stop = lh_predict_within((gsize)misfit->most_steps, &scenario, misfit->targets.times, n,
                                  expected, problem->cancel, &misfit->work);
  misfit->outrun = misfit->most_steps > 0 && stop == LH_STOP_BUDGET;
  for (gsize i = 0; i < 2 * n; i++)
    residuals[i] = residual_of(misfit, i / 2, i % 2, expected[i % 2][i / 2]);
  return stop == LH_STOP_NONE;
}

static gboolean differentiate_solver(LhMisfit *misfit) {
  guint p = misfit->problem->n_unknowns;
  gsize n = 2 * misfit->targets.n_rows;
  g_autofree double *nudged = g_new(double, n);
  for (guint k = 0; k < p && !lh_cancelled(misfit->problem->cancel); k++) {
    double x[LH_MAX_UNKNOWNS];
    memcpy(x, misfit->x, sizeof x);
    x[k] += SOLVER_NUDGE;
    gboolean ran = run_solver(misfit, x, nudged);
    for (gsize i = 0; i < n; i++)
      misfit->jacobian[i * p + k] =
          ran ? usable((nudged[i] - misfit->residuals[i]) / SOLVER_NUDGE) : 0;
  }
  return !lh_cancelled(misfit->problem->cancel);
}

const double *lh_misfit_residuals(LhMisfit *misfit, const double *x) {
  guint p = misfit->problem->n_unknowns;
  if (misfit->has_residuals && memcmp(x, misfit->x, p * sizeof *x) == 0)
    return misfit->residuals;
  memcpy(misfit->x, x, p * sizeof *x);
  /* The classic family's derivatives come at no extra cost. */
  misfit->has_jacobian = misfit->bundle && misfit->problem->centre.model->classic;
  misfit->has_residuals = misfit->bundle ? run_bundle(misfit, misfit->has_jacobian ? p : 0)
                                         : run_solver(misfit, x, misfit->residuals);
  for (gsize i = 0; i < 2 * misfit->targets.n_rows; i++)
    misfit->has_residuals &= fabs(misfit->residuals[i]) < LARGEST_RESIDUAL;
  return misfit->has_residuals ? misfit->residuals : NULL;
}

const double *lh_misfit_jacobian(LhMisfit *misfit, const double *x) {
  guint p = misfit->problem->n_unknowns;
  if (!lh_misfit_residuals(misfit, x))
    return NULL;
  if (!misfit->has_jacobian)
    misfit->has_jacobian = misfit->bundle ? run_bundle(misfit, p) : differentiate_solver(misfit);
  misfit->work += 2.0 * misfit->targets.n_rows * p * JACOBIAN_ENTRY;
  return misfit->has_jacobian ? misfit->jacobian : NULL;
}
