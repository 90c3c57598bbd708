#include "app/session.h"

#include "app/request.h"
#include "app/worker.h"
#include "fit/observe.h"

#define NUDGE_PAUSE 600 /* milliseconds of quiet that end a run of nudges */

struct _LhSession {
  GObject parent;
  LhHistory history;
  GArray *left; /* LhStep: unsaved changes to files other than the present one */
  LhWorker *worker;
  LhResult *result;
  gboolean in_gesture;
  gboolean gesture_has_step;
  gconstpointer nudge_source;
  guint nudge_timer;
};

G_DEFINE_FINAL_TYPE(LhSession, lh_session, G_TYPE_OBJECT)

enum { CHANGED, OPENED, SOLVED, RELEASED, N_SIGNALS };
static guint signals[N_SIGNALS];

static gpointer solve(gpointer input, LhJob *job) {
  const LhRequest *request = input;
  return lh_result_new(request->scenario, request->previous, lh_job_cancel(job));
}

static void receive(gpointer result, G_GNUC_UNUSED gboolean final, gpointer owner) {
  LhSession *self = owner;
  g_clear_pointer(&self->result, lh_result_unref);
  self->result = result;
  g_signal_emit(self, signals[SOLVED], 0);
}

static const LhWorkerKind solver = {solve, receive, lh_request_free,
                                    (GDestroyNotify)lh_result_unref, .patience = 250};

static void announce(LhSession *self) {
  lh_worker_submit(self->worker, lh_request_new(lh_session_draft(self),
                                                self->result ? lh_result_ref(self->result) : NULL,
                                                (GDestroyNotify)lh_result_unref));
  g_signal_emit(self, signals[CHANGED], 0);
}

LhSession *lh_session_new(LhStep first) {
  LhSession *self = g_object_new(LH_TYPE_SESSION, NULL);
  self->history = lh_history(first);
  announce(self);
  return self;
}

const LhScenario *lh_session_scenario(LhSession *self) {
  return lh_history_present(&self->history)->scenario;
}

const LhOrigin *lh_session_origin(LhSession *self) {
  return lh_history_present(&self->history)->origin;
}

const LhStep *lh_session_step(LhSession *self) {
  return lh_history_present(&self->history);
}

LhResult *lh_session_result(LhSession *self) {
  return self->result;
}

gboolean lh_session_is_solving(LhSession *self) {
  return lh_worker_is_busy(self->worker);
}

LhScenario *lh_session_draft(LhSession *self) {
  return lh_scenario_copy(lh_session_scenario(self));
}

void lh_session_end_gesture(LhSession *self) {
  g_clear_handle_id(&self->nudge_timer, g_source_remove);
  self->nudge_source = NULL;
  if (!self->in_gesture)
    return;
  self->in_gesture = self->gesture_has_step = FALSE;
  g_signal_emit(self, signals[RELEASED], 0);
}

void lh_session_begin_gesture(LhSession *self) {
  lh_session_end_gesture(self);
  self->in_gesture = TRUE;
}

gboolean lh_session_in_gesture(LhSession *self) {
  return self->in_gesture;
}

/* An example's words are about its own model and data, so they do not follow the user to others. */
static void drop_example_words(LhScenario *draft, const LhOrigin *origin) {
  gboolean same_subject =
      g_str_equal(draft->model->id, origin->scenario->model->id) &&
      lh_observations_equal(draft->observations, origin->scenario->observations);
  if (!origin->example || same_subject || g_strcmp0(draft->title, origin->scenario->title) != 0 ||
      g_strcmp0(draft->notes, origin->scenario->notes) != 0)
    return;
  g_clear_pointer(&draft->title, g_free);
  g_clear_pointer(&draft->notes, g_free);
  g_clear_pointer(&draft->try_this, g_free);
}

static void record(LhSession *self, LhScenario *draft) {
  drop_example_words(draft, lh_session_origin(self));
  if (lh_scenario_equal(draft, lh_session_scenario(self))) {
    lh_scenario_free(draft);
    return;
  }
  LhStep step = lh_step_after(lh_history_present(&self->history), draft);
  if (self->gesture_has_step) {
    self->gesture_has_step = lh_history_amend(&self->history, step);
  } else {
    lh_history_push(&self->history, step);
    self->gesture_has_step = self->in_gesture;
  }
  announce(self);
}

void lh_session_revert_gesture(LhSession *self) {
  if (self->gesture_has_step)
    record(self, lh_scenario_copy(lh_history_present(&self->history)[-1].scenario));
}

void lh_session_commit(LhSession *self, LhScenario *draft) {
  if (self->nudge_source)
    lh_session_end_gesture(self);
  record(self, draft);
}

static gboolean end_nudges(gpointer data) {
  LhSession *self = data;
  self->nudge_timer = 0;
  lh_session_end_gesture(self);
  return G_SOURCE_REMOVE;
}

void lh_session_nudge(LhSession *self, LhScenario *draft, gconstpointer source) {
  gboolean in_drag = self->in_gesture && !self->nudge_source;
  if (!in_drag) {
    if (self->nudge_source != source)
      lh_session_begin_gesture(self);
    self->nudge_source = source;
    g_clear_handle_id(&self->nudge_timer, g_source_remove);
    self->nudge_timer = g_timeout_add(NUDGE_PAUSE, end_nudges, self);
  }
  record(self, draft);
}

gboolean lh_session_set(LhSession *self, const char *name, double value, GError **error) {
  g_autoptr(LhScenario) draft = lh_session_draft(self);
  if (!lh_scenario_set(draft, name, value, error))
    return FALSE;
  lh_session_commit(self, g_steal_pointer(&draft));
  return TRUE;
}

gboolean lh_session_switch_model(LhSession *self, const LhModel *model, GError **error) {
  g_autoptr(LhScenario) draft = lh_session_draft(self);
  gboolean restarts = draft->model != model && (!draft->model->classic || !model->classic);
  if (!lh_scenario_switch_model(draft, model, error))
    return FALSE;
  if (restarts && draft->observations) {
    lh_scenario_observe(draft, draft->observations);
    lh_scenario_approach_observations(draft);
    lh_scenario_start_at_observations(draft);
  }
  lh_session_commit(self, g_steal_pointer(&draft));
  return TRUE;
}

void lh_session_open(LhSession *self, LhStep opened) {
  lh_session_end_gesture(self);
  lh_history_push(&self->history, opened);
  announce(self);
  g_signal_emit(self, signals[OPENED], 0);
}

static void record_file(LhOrigin *origin, const LhScenario *scenario, GFile *file) {
  lh_scenario_free(origin->scenario);
  origin->scenario = lh_scenario_copy(scenario);
  g_set_object(&origin->file, file);
  g_clear_pointer(&origin->example, g_free);
}

/* The file may have been opened more than once, and each of those origins must say what it holds.
 */
void lh_session_mark_saved(LhSession *self, const LhStep *step, GFile *file) {
  const LhOrigin *done = NULL;
  for (guint i = 0; i < self->history.steps->len; i++) {
    LhOrigin *origin = g_array_index(self->history.steps, LhStep, i).origin;
    if (origin != done && lh_origin_is_file(origin, file))
      record_file(origin, step->scenario, file);
    done = origin;
  }
  record_file(step->origin, step->scenario, file);
  lh_session_abandon(self, step->origin);
  g_signal_emit(self, signals[CHANGED], 0);
}

void lh_session_abandon(LhSession *self, const LhOrigin *origin) {
  for (guint i = self->left->len; i-- > 0;)
    if (g_array_index(self->left, LhStep, i).origin == origin)
      g_array_remove_index(self->left, i);
}

static void keep_if_unsaved(GArray *steps, const LhStep *step) {
  if (!lh_step_is_unsaved(step))
    return;
  LhStep copy = lh_step_copy(step);
  g_array_append_val(steps, copy);
}

void lh_session_leave(LhSession *self, const LhStep *step) {
  keep_if_unsaved(self->left, step);
}

GArray *lh_session_unsaved(LhSession *self) {
  GArray *steps = lh_steps_new();
  keep_if_unsaved(steps, lh_session_step(self));
  for (guint i = 0; i < self->left->len; i++)
    keep_if_unsaved(steps, &g_array_index(self->left, LhStep, i));
  return steps;
}

gboolean lh_session_is_unsaved(LhSession *self) {
  return lh_step_is_unsaved(lh_session_step(self));
}

gboolean lh_session_is_modified(LhSession *self) {
  return !lh_scenario_equal(lh_session_scenario(self), lh_session_origin(self)->scenario);
}

double lh_session_original_value(LhSession *self, const char *name) {
  const LhModel *model = lh_session_scenario(self)->model;
  const LhScenario *opened = lh_session_origin(self)->scenario;
  if (opened->model == model)
    return lh_scenario_get(opened, name);
  g_autoptr(LhScenario) original = lh_scenario_copy(opened);
  if (!lh_scenario_switch_model(original, model, NULL))
    lh_scenario_restart_with(original, model);
  return lh_scenario_get(original, name);
}

gboolean lh_session_can_travel(LhSession *self, int by) {
  return lh_history_can_move(&self->history, by);
}

void lh_session_travel(LhSession *self, int by) {
  lh_session_end_gesture(self);
  const LhStep *latest = lh_history_latest(&self->history);
  if (!lh_history_move(&self->history, by))
    return;
  gboolean crossed = latest->origin != lh_session_origin(self);
  if (crossed) {
    lh_session_abandon(self, lh_session_origin(self));
    lh_session_leave(self, latest);
  }
  announce(self);
  if (crossed)
    g_signal_emit(self, signals[OPENED], 0);
}

static void lh_session_finalize(GObject *object) {
  LhSession *self = LH_SESSION(object);
  g_clear_handle_id(&self->nudge_timer, g_source_remove);
  lh_worker_free(self->worker);
  g_clear_pointer(&self->result, lh_result_unref);
  g_array_unref(self->left);
  lh_history_clear(&self->history);
  G_OBJECT_CLASS(lh_session_parent_class)->finalize(object);
}

static void lh_session_class_init(LhSessionClass *class) {
  static const char *const names[] = {"changed", "opened", "solved", "released"};
  G_OBJECT_CLASS(class)->finalize = lh_session_finalize;
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new(names[i], LH_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 0);
}

static void lh_session_init(LhSession *self) {
  self->left = lh_steps_new();
  self->worker = lh_worker_new(&solver, self);
}
