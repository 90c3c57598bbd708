/* Trial runs that neither settle nor swing on: explosions and crashes. */
#include "analysis/fate-trial.h"
#include "analysis/plane.h"

#include <math.h>

/* A step to below 0 leaves none of that population. */
static LhOutcome outcome_of_crash(const LhTrial *trial) {
  const LhModel *model = trial->scenario.model;
  double next[LH_MAX_VARIABLES];
  LhMoment moment = lh_trial_last_moment(trial);
  model->next(model, &moment, next);
  return model->n_variables > 1 && next[LH_HARE] > 0 ? LH_OUTCOME_LYNX_EXTINCT
                                                     : LH_OUTCOME_BOTH_EXTINCT;
}

gboolean lh_trial_runs_away(const LhTrial *trial, guint variable) {
  double size = fabs(trial->end[variable]);
  return size >= lh_range_size(trial->whole[variable]) &&
         size > 1.03 * lh_range_size(trial->early[variable]);
}

/* Laps may be too long for a trial to hold several, while the return map needs only one or two. */
static gboolean find_long_cycle(const LhTrial *trial) {
  const LhScenario *scenario = &trial->scenario;
  LhFate *fate = trial->fate;
  if (fate->focus < 0 || scenario->model->discrete || !lh_model_has_plane(scenario->model) ||
      lh_trajectory_stop(trial->run) == LH_STOP_BLOW_UP)
    return FALSE;
  g_autoptr(LhCycleFinder) finder = lh_cycle_finder_new(scenario->model, LH_ACCURATE);
  const LhStationaryPoint *around = &g_array_index(fate->points, LhStationaryPoint, fate->focus);
  LhCycle cycle;
  if (!lh_cycle_find(finder, scenario->parameters, around, NULL, &cycle, trial->cancel))
    return FALSE;
  lh_fate_set_cycle(fate, scenario, &cycle, 0, trial->cancel);
  return TRUE;
}

gboolean lh_trial_judge_stop(const LhTrial *trial) {
  LhFate *fate = trial->fate;
  LhStop stop = lh_trajectory_stop(trial->run);
  guint n = trial->knots.n_variables, largest = 0;
  for (guint i = 1; i < n; i++)
    if (lh_range_size(trial->whole[i]) > lh_range_size(trial->whole[largest]))
      largest = i;
  fate->crashes = stop == LH_STOP_NEGATIVE;
  if (lh_trial_swings_grow(trial, largest)) {
    fate->outcome = find_long_cycle(trial) ? LH_OUTCOME_LIMIT_CYCLE : LH_OUTCOME_GROWING_CYCLES;
    return TRUE;
  }
  fate->focus = -1;
  if (fate->crashes) {
    fate->outcome = outcome_of_crash(trial);
    return TRUE;
  }

  gboolean telling = stop == LH_STOP_BLOW_UP ||
                     fabs(trial->end[largest]) > 1e6 * lh_range_size(trial->early[largest]) ||
                     (stop == LH_STOP_NONE && trial->scenario.duration > trial->usual_duration);
  gboolean unbounded = stop == LH_STOP_BLOW_UP;
  double ending[LH_MAX_VARIABLES];
  for (guint i = 0; i < n; i++) {
    gboolean away = telling && lh_trial_runs_away(trial, i);
    gboolean fading = lh_trial_is_dying(trial, i);
    ending[i] = away ? copysign(INFINITY, trial->end[i]) : fading ? 0 : trial->end[i];
    unbounded = unbounded || away;
  }
  if (unbounded) {
    fate->outcome = LH_OUTCOME_UNBOUNDED;
    lh_fate_settle_at(fate, n, ending);
  }
  return TRUE;
}
