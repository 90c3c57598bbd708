#include "model/scenario.h"

LhScenario *lh_scenario_new(const LhModel *model) {
  LhScenario *scenario = g_new0(LhScenario, 1);
  scenario->model = lh_model_ref(model);
  for (guint i = 0; i < model->n_parameters; i++)
    scenario->parameters[i] = model->parameters[i].value;
  for (guint i = 0; i < model->n_variables; i++)
    scenario->initial[i] = model->variables[i].start.value;
  for (guint i = 0; i < LH_N_FACTS; i++)
    scenario->facts[i] = lh_facts[i].value;
  scenario->duration = model->duration;
  scenario->step = 0.001;
  scenario->threshold = 0.01;
  scenario->seed = 1;
  scenario->view.layers =
      LH_LAYER_FLOW | LH_LAYER_NULLCLINES | LH_LAYER_POINTS | LH_LAYER_CYCLE | LH_LAYER_ACCURATE;
  scenario->view.pair[1] = model->n_variables > 1 ? 1 : 0;
  return scenario;
}

LhScenario *lh_scenario_copy(const LhScenario *scenario) {
  LhScenario *copy = g_memdup2(scenario, sizeof *scenario);
  lh_model_ref(copy->model);
  if (copy->observations)
    lh_observations_ref(copy->observations);
  for (guint i = 0; i < copy->n_pins; i++)
    copy->pins[i] = lh_scenario_copy(scenario->pins[i]);
  copy->fixed = g_strdupv(scenario->fixed);
  copy->presented = g_strdupv(scenario->presented);
  copy->title = g_strdup(scenario->title);
  copy->notes = g_strdup(scenario->notes);
  copy->try_this = g_strdup(scenario->try_this);
  return copy;
}

void lh_scenario_free(LhScenario *scenario) {
  if (!scenario)
    return;
  lh_model_unref(scenario->model);
  g_clear_pointer(&scenario->observations, lh_observations_unref);
  for (guint i = 0; i < scenario->n_pins; i++)
    lh_scenario_free(scenario->pins[i]);
  g_strfreev(scenario->fixed);
  g_strfreev(scenario->presented);
  g_free(scenario->title);
  g_free(scenario->notes);
  g_free(scenario->try_this);
  g_free(scenario);
}

void lh_scenario_unpin(LhScenario *scenario, guint index) {
  g_return_if_fail(index < scenario->n_pins);
  lh_scenario_free(scenario->pins[index]);
  scenario->n_pins--;
  for (guint i = index; i < scenario->n_pins; i++)
    scenario->pins[i] = scenario->pins[i + 1];
}

void lh_scenario_pin(LhScenario *scenario) {
  LhScenario run = *scenario;
  run.n_pins = run.n_orbits = 0;
  run.observations = NULL;
  run.fixed = run.presented = NULL;
  run.title = run.notes = run.try_this = NULL;
  if (scenario->n_pins == LH_MAX_PINS)
    lh_scenario_unpin(scenario, 0);
  scenario->pins[scenario->n_pins++] = lh_scenario_copy(&run);
}
