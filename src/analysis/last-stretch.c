/* Scenarios held by value here borrow all that they point to. */
#include "analysis/last-stretch.h"

#include "solve/agenda.h"

#include <string.h>

LhScenario *lh_last_stretch_new(const LhScenario *scenario, const LhTrajectory *run) {
  LhScenario stretch = *scenario;
  LhAgenda agenda;
  lh_agenda_init(&agenda, scenario);
  stretch.n_events = stretch.n_pins = 0;
  for (guint k = agenda.count; k-- > 0;) {
    double time = agenda.changes[k].time;
    if (time >= lh_trajectory_span(run).high && time > scenario->start)
      continue;
    stretch.start = time;
    stretch.duration -= time - scenario->start;
    lh_trajectory_state_at(run, time, stretch.initial);
    memcpy(stretch.parameters, lh_trajectory_parameters_at(run, time),
           scenario->model->n_parameters * sizeof *stretch.parameters);
    break;
  }
  return lh_scenario_copy(&stretch);
}

/* If the extinction rule has ended a population by the end of `run`, starts `rest` from there. */
static gboolean restart_after_loss(LhScenario *rest, const LhTrajectory *run) {
  double end = lh_trajectory_span(run).high, state[LH_MAX_VARIABLES];
  gboolean lost = FALSE;
  lh_trajectory_state_at(run, end, state);
  for (guint i = 0; i < rest->model->n_variables; i++)
    lost = lost || (state[i] == 0 && rest->initial[i] > 0);
  if (lost) {
    rest->start = end;
    memcpy(rest->initial, state, rest->model->n_variables * sizeof *state);
  }
  return lost;
}

static gboolean may_cross_threshold(const LhFate *fate, const LhScenario *rest) {
  for (guint i = 0; i < rest->model->n_variables && fate->ranged; i++)
    if (rest->model->variables[i].population && fate->range[i].low < rest->threshold &&
        fate->range[i].high > 0)
      return TRUE;
  return fate->outcome == LH_OUTCOME_GROWING_CYCLES;
}

LhFate *lh_last_stretch_fate(const LhResult *result, const LhRange *box, const LhCancel *cancel) {
  LhScenario rest = *result->last_stretch;
  rest.duration = result->scenario->duration;
  gboolean lost = rest.extinction && restart_after_loss(&rest, result->run);
  LhFate *fate = lh_fate_new(&rest, box, cancel);
  fate->resting = fate->resting && !lost;
  if (!rest.extinction || rest.model->n_noises > 0 || !may_cross_threshold(fate, &rest))
    return fate;

  LhScenario longer = rest;
  longer.method = LH_METHOD_ADAPTIVE;
  for (gboolean affordable = TRUE; affordable && longer.duration < LH_LONGEST_DURATION;) {
    longer.duration *= 4;
    g_autoptr(LhTrajectory) run = lh_solve(&longer, cancel);
    if (restart_after_loss(&rest, run)) {
      lh_fate_free(fate);
      fate = lh_fate_new(&rest, box, cancel);
      fate->resting = FALSE;
      break;
    }
    affordable = lh_trajectory_knots(run).count < 4000 && !lh_trajectory_stop(run);
  }
  return fate;
}
