#include "support/runs.h"

#include "model/typed.h"

LhScenario *lh_test_text_scenario(const char *text, const char *settings) {
  g_autoptr(GError) error = NULL;
  LhScenario *scenario = lh_typed_scenario_new(text, NULL, &error);
  ck_assert_msg(scenario != NULL, "%s: %s", text, error->message);
  lh_test_set(scenario, settings);
  return scenario;
}

LhTrajectory *lh_test_run(const char *model_id, const char *settings) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(model_id, settings);
  return lh_solve(scenario, NULL);
}

LhTrajectory *lh_test_text_run(const char *text, const char *settings) {
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(text, settings);
  return lh_solve(scenario, NULL);
}

void lh_test_add_event(LhScenario *scenario, double time, LhEventKind kind, const char *name,
                       double value) {
  LhEvent *event = &scenario->events[scenario->n_events++];
  *event = (LhEvent){.time = time, .kind = kind, .value = value};
  g_strlcpy(event->name, name, sizeof event->name);
}

double lh_test_value(const LhTrajectory *run, double time, guint variable) {
  double state[LH_MAX_VARIABLES];
  lh_trajectory_state_at(run, time, state);
  return state[variable];
}

LhScenario *lh_test_random_scenario(const LhModel *model, GRand *random, double spread) {
  LhScenario *scenario = lh_scenario_new(model);
  for (guint i = 0; i < model->n_parameters; i++)
    scenario->parameters[i] *= pow(spread, g_rand_double_range(random, -1, 1));
  for (guint i = 0; i < model->n_variables; i++)
    scenario->initial[i] *= pow(spread, g_rand_double_range(random, -1, 1));
  return scenario;
}
