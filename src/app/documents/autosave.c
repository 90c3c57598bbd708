#include "app/documents/autosave.h"

#include "app/documents/command.h"
#include "app/documents/names.h"
#include "app/documents/save.h"
#include "app/documents/slot.h"
#include "app/widgets.h"
#include "app/worker.h"

#include <glib/gi18n.h>

#define DELAY 500     /* milliseconds from a change to its autosave */
#define PROBATION 500 /* milliseconds that a resumed scenario must survive once it is solved */

struct LhAutosave {
  LhWindow *window;
  LhSlot *own;        /* NULL if there is nowhere to write */
  GPtrArray *others;  /* LhSlot */
  GArray *resumed;    /* the steps after the first, until there is a session to take them */
  LhWorker *writer;   /* NULL once the window is closing */
  guint timer, trial; /* for DELAY and PROBATION */
  gboolean proven;
};

typedef struct {
  const LhSlot *slot;
  GArray *steps;
} Record;

static LhAutosave *autosave_of(LhWindow *window) {
  return g_object_get_data(G_OBJECT(window), "autosave");
}

LhAutosave *lh_autosave_new(void) {
  LhAutosave *self = g_new0(LhAutosave, 1);
  self->others = lh_slots_claim();
  return self;
}

static LhStep take_first(GArray *steps) {
  LhStep first = lh_step_copy(&g_array_index(steps, LhStep, 0));
  g_array_remove_index(steps, 0);
  return first;
}

gboolean lh_autosave_resume(LhAutosave *self, LhStep *first) {
  while (self->others->len > 0) {
    g_autoptr(LhSlot) slot = g_ptr_array_steal_index(self->others, 0);
    self->resumed = lh_slot_read(slot);
    if (self->resumed) {
      self->own = g_steal_pointer(&slot);
      *first = take_first(self->resumed);
      return TRUE;
    }
    lh_slot_set_aside(slot);
  }
  return FALSE;
}

/* With an origin of its own, since saving changes the session's while the thread reads. */
static void add_step(GArray *steps, const LhScenario *scenario, const LhOrigin *origin) {
  LhStep step = lh_step_opened(lh_scenario_copy(origin->scenario), origin->file, origin->example);
  lh_scenario_free(step.scenario);
  step.scenario = lh_scenario_copy(scenario);
  g_array_append_val(steps, step);
}

static GArray *gather(LhSession *session) {
  GArray *steps = lh_steps_new();
  g_autoptr(GArray) unsaved = lh_session_unsaved(session);
  add_step(steps, lh_session_scenario(session), lh_session_origin(session));
  for (guint i = 0; i < unsaved->len; i++) {
    const LhStep *step = &g_array_index(unsaved, LhStep, i);
    if (step->origin != lh_session_origin(session))
      add_step(steps, step->scenario, step->origin);
  }
  return steps;
}

static gpointer write_record(gpointer input, G_GNUC_UNUSED LhJob *job) {
  Record *record = input;
  lh_slot_write(record->slot, record->steps);
  return NULL;
}

static void free_record(gpointer data) {
  Record *record = data;
  g_array_unref(record->steps);
  g_free(record);
}

static const LhWorkerKind writer = {.run = write_record, .free_input = free_record};

static gboolean save_now(gpointer data) {
  LhAutosave *self = data;
  LhSession *session = lh_window_session(self->window);
  if (lh_session_in_gesture(session))
    return G_SOURCE_CONTINUE;
  Record *record = g_new(Record, 1);
  *record = (Record){self->own, gather(session)};
  lh_worker_submit(self->writer, record);
  self->timer = 0;
  return G_SOURCE_REMOVE;
}

static void on_changed(LhWindow *window) {
  LhAutosave *self = autosave_of(window);
  if (self->writer && !self->timer)
    self->timer = g_timeout_add(DELAY, save_now, self);
}

static gboolean trust(gpointer data) {
  LhAutosave *self = data;
  lh_slot_trust(self->own);
  self->trial = 0;
  return G_SOURCE_REMOVE;
}

/* At a low priority, so that the result has been drawn. */
static void on_solved(LhWindow *window) {
  LhAutosave *self = autosave_of(window);
  if (!self->proven)
    self->trial = g_timeout_add_full(G_PRIORITY_LOW, PROBATION, trust, self, NULL);
  self->proven = TRUE;
}

static void stop_writing(LhAutosave *self) {
  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_pointer(&self->writer, lh_worker_free);
}

/* Whatever is unsaved by now, the user has chosen to discard. */
static gboolean on_closing(LhWindow *window) {
  LhAutosave *self = autosave_of(window);
  const LhStep *step = lh_session_step(lh_window_session(window));
  g_autoptr(GArray) steps = lh_steps_new();
  add_step(steps, lh_step_is_unsaved(step) ? step->origin->scenario : step->scenario, step->origin);
  stop_writing(self);
  lh_slot_write(self->own, steps);
  lh_slot_trust(self->own);
  return GDK_EVENT_PROPAGATE;
}

static void offer(LhAutosave *self) {
  lh_window_set_enabled(self->window, "recover", self->others->len > 0);
  if (self->others->len == 0)
    return;
  g_autofree char *name = lh_file_name(lh_slot_unsaved_file(self->others->pdata[0]));
  g_autofree char *text = g_strdup_printf(_("Changes to “%s” were left unsaved"), name);
  AdwToast *toast = lh_window_toast(self->window, text);
  adw_toast_set_timeout(toast, 0);
  adw_toast_set_button_label(toast, _("_Recover"));
  adw_toast_set_action_name(toast, "win.recover");
}

static void leave_all(LhSession *session, const GArray *steps) {
  for (guint i = 0; i < steps->len; i++)
    lh_session_leave(session, &g_array_index(steps, LhStep, i));
}

/* The slot that holds the changes becomes this window's, so they are on disk throughout. */
static void recover(LhWindow *window, G_GNUC_UNUSED gboolean saved, G_GNUC_UNUSED gpointer data) {
  LhAutosave *self = autosave_of(window);
  if (self->others->len == 0)
    return;
  g_autoptr(LhSlot) slot = g_ptr_array_steal_index(self->others, 0);
  g_autoptr(GArray) steps = lh_slot_read(slot);
  if (steps) {
    stop_writing(self);
    lh_slot_delete(self->own);
    lh_slot_free(self->own);
    self->own = g_steal_pointer(&slot);
    self->writer = lh_worker_new(&writer, self);
    g_clear_handle_id(&self->trial, g_source_remove);
    self->proven = FALSE;
    lh_session_open(lh_window_session(window), take_first(steps));
    leave_all(lh_window_session(window), steps);
  } else {
    lh_slot_set_aside(slot);
    lh_window_alert(window, _("Could Not Recover the Changes"), _("Their record is damaged."));
  }
  offer(self);
}

static void ask_and_recover(LhWindow *window) {
  lh_ask_to_save(window, recover, NULL, NULL);
}

static void free_autosave(gpointer data) {
  LhAutosave *self = data;
  stop_writing(self);
  g_clear_handle_id(&self->trial, g_source_remove);
  g_clear_pointer(&self->own, lh_slot_free);
  g_ptr_array_unref(self->others);
  g_free(self);
}

/* This window's scenario is about to be the last one, so the others' are of no more use. */
static void tidy_up(LhAutosave *self) {
  for (guint i = self->others->len; i-- > 0;) {
    if (lh_slot_unsaved_file(self->others->pdata[i]))
      continue;
    if (self->own) {
      lh_slot_delete(self->others->pdata[i]);
      g_ptr_array_remove_index(self->others, i);
    } else {
      self->own = g_ptr_array_steal_index(self->others, i);
    }
  }
}

void lh_autosave_attach(LhAutosave *self, LhWindow *window) {
  LhSession *session = lh_window_session(window);
  self->window = window;
  g_object_set_data_full(G_OBJECT(window), "autosave", self, free_autosave);
  if (self->resumed)
    leave_all(session, self->resumed);
  g_clear_pointer(&self->resumed, g_array_unref);
  tidy_up(self);
  if (!self->own && !(self->own = lh_slot_new()))
    return;

  self->writer = lh_worker_new(&writer, self);
  lh_connect(session, "changed", on_changed, window);
  lh_connect(session, "solved", on_solved, window);
  g_signal_connect(window, "close-request", G_CALLBACK(on_closing), NULL);
  lh_add_command(window, "recover", NULL, G_CALLBACK(ask_and_recover));
  save_now(self);
  offer(self);
}
