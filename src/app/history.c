#include "app/history.h"

#define MOST_STEPS 500

LhStep lh_step_opened(LhScenario *scenario, GFile *file, const char *example) {
  LhOrigin *origin = g_rc_box_new(LhOrigin);
  *origin =
      (LhOrigin){lh_scenario_copy(scenario), file ? g_object_ref(file) : NULL, g_strdup(example)};
  return (LhStep){scenario, origin};
}

LhStep lh_step_after(const LhStep *step, LhScenario *scenario) {
  return (LhStep){scenario, g_rc_box_acquire(step->origin)};
}

static void clear_origin(gpointer data) {
  LhOrigin *origin = data;
  lh_scenario_free(origin->scenario);
  g_clear_object(&origin->file);
  g_free(origin->example);
}

LhStep lh_step_copy(const LhStep *step) {
  return lh_step_after(step, lh_scenario_copy(step->scenario));
}

void lh_step_clear(LhStep *step) {
  g_clear_pointer(&step->scenario, lh_scenario_free);
  if (step->origin)
    g_rc_box_release_full(g_steal_pointer(&step->origin), clear_origin);
}

GArray *lh_steps_new(void) {
  GArray *steps = g_array_new(FALSE, FALSE, sizeof(LhStep));
  g_array_set_clear_func(steps, (GDestroyNotify)lh_step_clear);
  return steps;
}

gboolean lh_step_is_unsaved(const LhStep *step) {
  return step->origin->file && !lh_scenario_equal(step->scenario, step->origin->scenario);
}

gboolean lh_origin_is_file(const LhOrigin *origin, GFile *file) {
  return origin->file && file && g_file_equal(origin->file, file);
}

LhHistory lh_history(LhStep first) {
  LhHistory history = {lh_steps_new(), 0};
  g_array_append_val(history.steps, first);
  return history;
}

void lh_history_clear(LhHistory *history) {
  g_clear_pointer(&history->steps, g_array_unref);
}

const LhStep *lh_history_present(const LhHistory *history) {
  return &g_array_index(history->steps, LhStep, history->place);
}

const LhStep *lh_history_latest(const LhHistory *history) {
  const LhStep *step = lh_history_present(history);
  for (guint i = history->place + 1; i < history->steps->len && step[1].origin == step->origin; i++)
    step++;
  return step;
}

void lh_history_push(LhHistory *history, LhStep step) {
  g_array_set_size(history->steps, history->place + 1);
  if (history->steps->len == MOST_STEPS)
    g_array_remove_index(history->steps, 0);
  g_array_append_val(history->steps, step);
  history->place = history->steps->len - 1;
}

gboolean lh_history_amend(LhHistory *history, LhStep step) {
  lh_history_move(history, -1);
  const LhStep *before = lh_history_present(history);
  if (before->origin != step.origin || !lh_scenario_equal(before->scenario, step.scenario)) {
    lh_history_push(history, step);
    return TRUE;
  }
  g_array_set_size(history->steps, history->place + 1);
  lh_step_clear(&step);
  return FALSE;
}

gboolean lh_history_can_move(const LhHistory *history, int by) {
  return by < 0 ? history->place > 0 : history->place + 1 < history->steps->len;
}

gboolean lh_history_move(LhHistory *history, int by) {
  if (!lh_history_can_move(history, by))
    return FALSE;
  history->place = (guint)((int)history->place + by);
  return TRUE;
}
