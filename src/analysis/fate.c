#include "analysis/fate-private.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

static const struct {
  const char *id, *title;
} outcomes[LH_N_OUTCOMES] = {
    [LH_OUTCOME_NEUTRAL_CYCLES] = {"neutral-cycles", N_("Neutral cycles")},
    [LH_OUTCOME_DAMPED_CYCLES] = {"damped-cycles", N_("Damped cycles")},
    [LH_OUTCOME_STEADY] = {"steady", N_("Steady")},
    [LH_OUTCOME_LIMIT_CYCLE] = {"limit-cycle", N_("Lasting cycles")},
    [LH_OUTCOME_GROWING_CYCLES] = {"growing-cycles", N_("Growing cycles")},
    [LH_OUTCOME_LYNX_EXTINCT] = {"lynx-extinct", N_("Lynx die out")},
    [LH_OUTCOME_BOTH_EXTINCT] = {"both-extinct", N_("All die out")},
    [LH_OUTCOME_UNBOUNDED] = {"unbounded", N_("Growth without limit")},
    [LH_OUTCOME_IRREGULAR] = {"irregular", N_("Irregular")},
    [LH_OUTCOME_UNKNOWN] = {"unknown", N_("Not determined")},
};

const char *lh_outcome_id(LhOutcome outcome) {
  return outcomes[outcome].id;
}

const char *lh_outcome_title(const LhModel *model, LhOutcome outcome) {
  if (outcome == LH_OUTCOME_LYNX_EXTINCT && lh_model_variable_index(model, "lynx") < 0)
    return _("One dies out");
  return _(outcomes[outcome].title);
}

LhScenario lh_fate_plain_scenario(const LhScenario *scenario) {
  LhScenario plain = {.model = scenario->model,
                      .start = scenario->start,
                      .duration = scenario->duration,
                      .step = scenario->step,
                      .seed = scenario->seed};
  memcpy(plain.parameters, scenario->parameters, sizeof plain.parameters);
  memcpy(plain.initial, scenario->initial, sizeof plain.initial);
  return plain;
}

void lh_fate_settle_at(LhFate *fate, guint n_variables, const double *state) {
  fate->ranged = TRUE;
  for (guint i = 0; i < n_variables; i++)
    fate->range[i] = (LhRange){state[i], state[i]};
}

void lh_fate_set_swing(LhFate *fate, const LhCycle *cycle) {
  fate->period = cycle->period;
  fate->ranged = TRUE;
  memcpy(fate->range, cycle->extent, sizeof fate->range);
}

void lh_fate_set_cycle(LhFate *fate, const LhScenario *scenario, const LhCycle *cycle, double time,
                       const LhCancel *cancel) {
  lh_fate_set_swing(fate, cycle);
  fate->cycle = g_memdup2(cycle, sizeof *cycle);
  if (scenario->model->delayed)
    return;
  LhScenario lap = lh_fate_plain_scenario(scenario);
  lap.start = time;
  lap.duration = scenario->model->discrete ? ceil(cycle->period) : cycle->period;
  memcpy(lap.initial, cycle->state, sizeof lap.initial);
  fate->cycle->lap = lh_solve(&lap, cancel);
}

static int index_of_ending(const LhFate *fate) {
  for (guint k = 0; k < fate->points->len && fate->ranged; k++) {
    const double *state = g_array_index(fate->points, LhStationaryPoint, k).state;
    if (fabs(state[0] - fate->range[0].low) <= 1e-9 * state[0] &&
        fabs(state[1] - fate->range[1].low) <= 1e-9 * state[1])
      return (int)k;
  }
  return -1;
}

static void find_classic_fate(LhFate *fate, const LhScenario *scenario, const LhCancel *cancel) {
  const double *parameters = scenario->parameters;
  fate->points = lh_stationary_points(scenario->model, parameters, NULL);
  lh_fate_from_closed_forms(fate, scenario, TRUE);
  fate->focus = index_of_ending(fate);

  gboolean lasting = fate->outcome == LH_OUTCOME_LIMIT_CYCLE;
  gboolean neutral = fate->outcome == LH_OUTCOME_NEUTRAL_CYCLES;
  if (lasting || neutral || fate->outcome == LH_OUTCOME_GROWING_CYCLES)
    fate->ranged = FALSE;
  if (fate->focus < 0)
    return;
  const LhStationaryPoint *focus = &g_array_index(fate->points, LhStationaryPoint, fate->focus);
  if (fate->outcome == LH_OUTCOME_DAMPED_CYCLES)
    fate->period = lh_point_period(scenario->model, focus);
  if (!lasting && !neutral)
    return;

  g_autoptr(LhCycleFinder) finder = lh_cycle_finder_new(scenario->model, LH_ACCURATE);
  LhCycle cycle;
  if (lasting && lh_cycle_find(finder, parameters, focus, NULL, &cycle, cancel))
    lh_fate_set_cycle(fate, scenario, &cycle, 0, cancel);
  if (neutral && lh_cycle_through(finder, parameters, focus, scenario->initial, &cycle, cancel))
    lh_fate_set_swing(fate, &cycle);
}

LhFate *lh_fate_new(const LhScenario *scenario, const LhRange *box, const LhCancel *cancel) {
  LhFate *fate = g_new(LhFate, 1);
  *fate = (LhFate){.outcome = LH_OUTCOME_UNKNOWN, .focus = -1, .period = NAN};
  if (scenario->model->classic)
    find_classic_fate(fate, scenario, cancel);
  else if (scenario->model->n_noises > 0)
    lh_fate_with_noise(fate, scenario, box, cancel);
  else
    lh_fate_from_trial(fate, scenario, box, cancel);
  return fate;
}

void lh_fate_free(LhFate *fate) {
  if (!fate)
    return;
  g_array_unref(fate->points);
  lh_cycle_free(fate->cycle);
  g_free(fate);
}

LhOutcome lh_outcome_of(const LhScenario *scenario, const LhCancel *cancel) {
  if (scenario->model->classic) {
    LhFate brief;
    lh_fate_from_closed_forms(&brief, scenario, FALSE);
    return brief.outcome;
  }
  g_autoptr(LhFate) fate = lh_fate_new(scenario, NULL, cancel);
  return fate->outcome;
}
