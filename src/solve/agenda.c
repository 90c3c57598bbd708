#include "solve/agenda.h"

#include <math.h>

static gboolean resolve(const LhScenario *scenario, const LhEvent *event, LhChange *change) {
  const LhModel *model = scenario->model;
  gboolean sets = event->kind == LH_EVENT_SET;
  int index = sets ? lh_model_parameter_index(model, event->name)
                   : lh_model_variable_index(model, event->name);
  if (index < 0 || !(event->time >= scenario->start))
    return FALSE;
  *change = (LhChange){event->time, event->kind, (guint)index, event->value};
  if (model->discrete) /* Nothing happens between steps. */
    change->time = scenario->start + ceil(event->time - scenario->start - 1e-9);
  if (sets)
    return lh_parameter_check(&model->parameters[index], event->value, NULL);
  return isfinite(event->value) && (event->value >= 0 || !model->variables[index].population);
}

void lh_agenda_init(LhAgenda *agenda, const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  *agenda = (LhAgenda){
      .end = scenario->start + (model->discrete ? floor(scenario->duration) : scenario->duration),
      .model = model,
      .threshold = scenario->extinction ? scenario->threshold : 0,
  };
  for (guint i = 0; i < scenario->n_events; i++) {
    LhChange change;
    if (!resolve(scenario, &scenario->events[i], &change) || change.time > agenda->end)
      continue;
    guint slot = agenda->count++;
    for (; slot > 0 && agenda->changes[slot - 1].time > change.time; slot--)
      agenda->changes[slot] = agenda->changes[slot - 1];
    agenda->changes[slot] = change;
  }
  for (guint i = 0; i < model->n_variables; i++)
    agenda->at_risk[i] = agenda->threshold > 0 && model->variables[i].population &&
                         model->variables[i].proportional && scenario->initial[i] > 0;
}

gboolean lh_agenda_dies_out(LhAgenda *agenda, guint variable, double value) {
  if (agenda->threshold <= 0 || !agenda->model->variables[variable].population)
    return FALSE;
  gboolean dies = agenda->at_risk[variable] && value < agenda->threshold;
  agenda->at_risk[variable] = value >= agenda->threshold;
  return dies;
}
