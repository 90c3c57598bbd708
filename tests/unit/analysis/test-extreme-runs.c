/* Whatever a user enters, a run is finite, never negative, and can be measured. */
#include "analysis/measures.h"
#include "support/runs.h"

static void set_extreme(LhScenario *scenario, const char *name, GRand *random) {
  static const double extremes[] = {0, 1e-300, 1e-12, 1e-3, 1e3, 1e12, 1e15};
  double value = extremes[g_rand_int_range(random, 0, G_N_ELEMENTS(extremes))];
  if (g_rand_int_range(random, 0, 3) == 0)
    lh_scenario_set(scenario, name, value, NULL); /* A refused value leaves the default. */
}

static LhScenario *extreme_scenario(guint seed) {
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  const LhModel *model = lh_models()[seed % 6];
  LhScenario *scenario = lh_scenario_new(model);
  for (guint i = 0; i < model->n_parameters; i++)
    set_extreme(scenario, model->parameters[i].name, random);
  for (guint i = 0; i < model->n_variables; i++)
    set_extreme(scenario, model->variables[i].start.name, random);
  set_extreme(scenario, "threshold", random);
  scenario->method = seed / 6 % 3;
  scenario->step = 0.01;
  scenario->duration = model->discrete ? 100 : g_rand_int_range(random, 0, 8) ? 10 : 1e-12;
  scenario->start = g_rand_int_range(random, 0, 4) ? 0 : 1e9;
  scenario->extinction = g_rand_int_range(random, 0, 4) == 0;
  if (g_rand_boolean(random))
    lh_test_add_event(scenario, scenario->start + 3, LH_EVENT_SCALE, "hare", 0.1);
  return scenario;
}

static gboolean sound_at(const LhTrajectory *run, double time) {
  double state[2], rates[2];
  lh_trajectory_state_at(run, time, state);
  lh_trajectory_rates_at(run, time, rates);
  return state[0] >= 0 && state[1] >= 0 && isfinite(state[0] + state[1]) && isfinite(rates[0]) &&
         isfinite(rates[1]);
}

static gboolean sound_measures(const LhVariableMeasures *measures, double length) {
  return measures->min.value >= 0 && measures->amplitude >= 0 && isfinite(measures->max.value) &&
         measures->time_below >= 0 && measures->time_below <= length * (1 + 1e-9) &&
         (length == 0 || isfinite(measures->max_growth.value)) &&
         (length == 0 || isfinite(measures->max_rate.value));
}

START_TEST(extreme_values_give_sound_runs) {
  g_autoptr(LhScenario) scenario = extreme_scenario(_i);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  LhKnots knots = lh_trajectory_knots(run);
  LhRange span = lh_trajectory_span(run);
  gboolean finished = span.high == scenario->start + scenario->duration;
  ck_assert(finished || lh_trajectory_stop_reason(run) != NULL);
  ck_assert_int_ne(lh_trajectory_stop(run), LH_STOP_UNDEFINED);

  gboolean sound = sound_at(run, span.high);
  for (gsize k = 1; k < knots.count; k += 1 + knots.count / 2000)
    sound = sound && knots.times[k] >= knots.times[k - 1] && sound_at(run, knots.times[k]) &&
            sound_at(run, (knots.times[k - 1] + knots.times[k]) / 2);
  ck_assert(sound);

  g_autoptr(LhMeasures) measures = lh_measures_new(run, scenario->threshold);
  for (guint i = 0; i < 2; i++) {
    ck_assert(sound_measures(&measures->variables[i], span.high - span.low));
    ck_assert(scenario->initial[i] > 0 || measures->variables[i].max.value == 0);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, extreme_values_give_sound_runs, 0, 540);
}
