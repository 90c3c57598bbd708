/* A parameter's dimensions are found from the rates themselves. If a change of unit by a factor λ
 * is absorbed by pₖ → λ^eₖ pₖ, then at every state
 *
 *   Σ eₖ ∂f/∂ln pₖ + ∂f/∂ln λ = 0,
 *
 * where f is the rate converted back to the old units. That is linear in the exponents eₖ. */
#include "fit/units.h"

#include "analysis/measures.h"
#include "fit/observe.h"
#include "fit/predict.h"

#include <gsl/gsl_multifit.h>
#include <math.h>
#include <string.h>

enum { PACE = 2, N_UNITS, N_SAMPLES = 200 };
#define NUDGE 1e-6

/* Any smooth history will do, so long as it shows which parameters are lags. */
static double made_up_past(const LhMoment *moment, guint variable, double lag) {
  const double *pace = moment->history;
  double phase = 3 * moment->time / *pace + log(fabs(lag) * *pace + 1e-300);
  return moment->state[variable] * (1.2 + 0.3 * sin(phase));
}

/* The rates at a scattered state, with one unit (0 to 2) or one parameter (from 3) nudged. */
static void probe(const LhScenario *scenario, guint point, int nudged, double *rates) {
  const LhModel *model = scenario->model;
  double parameters[LH_MAX_PARAMETERS], state[LH_MAX_VARIABLES];
  double pace = nudged == PACE ? 1 + NUDGE : 1;
  memcpy(parameters, scenario->parameters, sizeof parameters);
  for (guint i = 0; i < model->n_variables; i++)
    state[i] = (scenario->initial[i] != 0 ? scenario->initial[i] : 1) *
               exp(sin((point + 1) * (1.7 + 2.3 * i)));
  if (nudged >= N_UNITS)
    parameters[nudged - N_UNITS] *= 1 + NUDGE;
  else if (nudged >= 0 && nudged < PACE)
    state[nudged] *= 1 + NUDGE;

  LhMoment moment = {0.37 * point * pace, state, parameters, NULL, made_up_past, &pace};
  lh_model_rates(model, &moment, rates);
  for (guint i = 0; i < model->n_variables; i++)
    rates[i] /= nudged == (int)i && nudged < PACE ? 1 + NUDGE : pace;
}

/* A row for each point and variable, and a column for each unit and then each parameter. */
static gsl_matrix *slopes_new(const LhScenario *scenario) {
  guint n = scenario->model->n_variables, n_points = 2 * scenario->model->n_parameters + 4;
  gsl_matrix *slopes =
      gsl_matrix_alloc((gsize)n * n_points, N_UNITS + scenario->model->n_parameters);
  for (guint point = 0; point < n_points; point++) {
    double base[LH_MAX_VARIABLES], rates[LH_MAX_VARIABLES];
    probe(scenario, point, -1, base);
    for (guint column = 0; column < slopes->size2; column++) {
      probe(scenario, point, column < PACE && column >= n ? -1 : (int)column, rates);
      for (guint i = 0; i < n; i++) {
        double slope = (rates[i] / base[i] - 1) / NUDGE;
        gsl_matrix_set(slopes, point * n + i, column, isfinite(slope) ? slope : 0);
      }
    }
  }
  return slopes;
}

static void scale_value(double *value, double factor, const LhParameter *description) {
  if (lh_parameter_check(description, *value * factor, NULL))
    *value *= factor;
}

static void change_parameters(LhScenario *scenario, const double factors[N_UNITS]) {
  guint n = scenario->model->n_parameters;
  gsl_matrix *slopes = slopes_new(scenario), *covariance = gsl_matrix_alloc(n, n);
  gsl_matrix_view design = gsl_matrix_submatrix(slopes, 0, N_UNITS, slopes->size1, n);
  gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(slopes->size1, n);
  for (guint unit = 0; unit < N_UNITS; unit++) {
    double solution[LH_MAX_PARAMETERS], misfit;
    size_t rank;
    gsl_vector_view exponents = gsl_vector_view_array(solution, n);
    gsl_vector_view target = gsl_matrix_column(slopes, unit);
    if (gsl_multifit_linear_tsvd(&design.matrix, &target.vector, 1e-5, &exponents.vector,
                                 covariance, &misfit, &rank, work) != 0)
      continue;
    /* Dimensions come in halves at the finest; the rest is rounding. */
    for (guint k = 0; k < n; k++)
      scale_value(&scenario->parameters[k], pow(factors[unit], -round(2 * solution[k]) / 2),
                  &scenario->model->parameters[k]);
  }
  gsl_multifit_linear_free(work);
  gsl_matrix_free(covariance);
  gsl_matrix_free(slopes);
}

void lh_scenario_change_units(LhScenario *scenario, LhUnits units) {
  const LhModel *model = scenario->model;
  lh_gsl_init();
  if (model->n_parameters > 0)
    change_parameters(scenario, (double[]){units.counts[0], units.counts[1], units.pace});
  for (guint i = 0; i < MIN(2, model->n_variables); i++)
    scale_value(&scenario->initial[i], units.counts[i], &model->variables[i].start);
}

static double ratio_or_one(double wanted, double present) {
  double ratio = wanted / present;
  return ratio > 1e-30 && ratio < 1e30 ? ratio : 1;
}

static double mean_size(const LhTrajectory *run, guint variable) {
  LhRange span = lh_trajectory_span(run);
  double sum = 0, state[LH_MAX_VARIABLES];
  for (guint i = 0; i < N_SAMPLES; i++) {
    lh_trajectory_state_at(run, span.low + (span.high - span.low) * i / N_SAMPLES, state);
    sum += fabs(state[variable]);
  }
  return sum / N_SAMPLES;
}

/* A run that shows the scenario's own size and period: over the model's usual duration, or over the
 * observations' if that is what it takes to see a cycle. */
static LhTrajectory *typical_run(const LhScenario *scenario, LhCalmModel *calm, double *period) {
  LhScenario plain = *scenario;
  plain.model = lh_calm_model(scenario->model, calm);
  plain.method = LH_METHOD_ADAPTIVE;
  plain.n_events = 0;
  plain.extinction = FALSE;
  plain.duration = scenario->model->duration;
  for (;;) {
    LhTrajectory *run = lh_solve(&plain, NULL);
    g_autoptr(LhMeasures) measures = lh_measures_new(run, 0);
    *period = measures->first_period.high - measures->first_period.low;
    if (*period > 0 || plain.duration >= scenario->duration)
      return run;
    lh_trajectory_unref(run);
    plain.duration = scenario->duration;
  }
}

LhUnits lh_units_toward_observations(const LhScenario *scenario, double period) {
  LhCalmModel calm;
  double own_period;
  g_autoptr(LhTrajectory) run = typical_run(scenario, &calm, &own_period);
  double span = lh_observations_span(scenario->observations);
  LhUnits units = {{1, 1}, ratio_or_one(own_period, period > 0 ? period : span)};
  for (guint i = 0; i < MIN(2, scenario->model->n_variables); i++) {
    double size = lh_trajectory_stop(run) ? fabs(scenario->initial[i]) : mean_size(run, i);
    units.counts[i] = ratio_or_one(lh_observations_mean(scenario->observations, i), size);
  }
  return units;
}
