#include "analysis/sweep/long-run.h"

#include "analysis/sweep/classic-orbit.h"

#include <math.h>

static void from_fate(const LhScenario *scenario, const LhCancel *cancel, LhLongRun *run) {
  g_autoptr(LhFate) fate = lh_fate_new(scenario, NULL, cancel);
  run->outcome = fate->outcome;
  run->period = fate->period;
  for (guint i = 0; fate->ranged && i < scenario->model->n_variables; i++)
    if (isfinite(fate->range[i].high - fate->range[i].low))
      run->extent[i] = fate->range[i];
}

static void rest_at_coexistence(const LhScenario *scenario, LhLongRun *run) {
  const LhModel *model = scenario->model;
  double states[LH_MAX_CLOSED_FORMS][2];
  const double *last = states[model->stationary_states(model, scenario->parameters, states[0]) - 1];
  if (!(last[LH_HARE] > 0 && last[LH_LYNX] > 0))
    return;
  LhStationaryPoint point = lh_stationary_point_at(model, scenario->parameters, last);
  for (guint i = 0; i < 2; i++)
    run->extent[i] = (LhRange){last[i], last[i]};
  if (run->outcome == LH_OUTCOME_DAMPED_CYCLES)
    run->period = lh_point_period(model, &point);
}

static void from_classic(const LhScenario *scenario, double height, double tolerance,
                         LhLongRun *run) {
  LhClassic classic = scenario->model->classic(scenario->parameters);
  LhClassicOrbit orbit;
  gboolean found = FALSE;
  run->outcome = lh_outcome_of(scenario, NULL);
  if (run->outcome == LH_OUTCOME_LIMIT_CYCLE)
    found = lh_classic_limit_cycle(&classic, height, tolerance, &orbit);
  else if (run->outcome == LH_OUTCOME_NEUTRAL_CYCLES)
    found = lh_classic_neutral_orbit(&classic, scenario->initial, tolerance, &orbit);
  else if (run->outcome == LH_OUTCOME_STEADY || run->outcome == LH_OUTCOME_DAMPED_CYCLES)
    rest_at_coexistence(scenario, run);
  if (found) {
    run->period = orbit.period;
    run->height = orbit.height;
    memcpy(run->extent, orbit.extent, sizeof orbit.extent);
  }
}

void lh_long_run(const LhScenario *scenario, double height, double tolerance,
                 const LhCancel *cancel, LhLongRun *run) {
  run->outcome = LH_OUTCOME_UNKNOWN;
  run->period = run->height = NAN;
  for (guint i = 0; i < scenario->model->n_variables; i++)
    run->extent[i] = (LhRange){NAN, NAN};
  if (scenario->model->classic)
    from_classic(scenario, height, tolerance, run);
  else
    from_fate(scenario, cancel, run);
}

/* The classic family has one attractor, unless it can be Lotka and Volterra's. */
gboolean lh_long_run_uses_start(const LhModel *model) {
  if (!model->classic)
    return TRUE;
  double ones[LH_MAX_PARAMETERS];
  for (guint i = 0; i < model->n_parameters; i++)
    ones[i] = 1;
  return isinf(model->classic(ones).capacity);
}
