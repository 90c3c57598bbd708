#include "app/documents/save.h"

#include "app/chooser.h"
#include "app/documents/names.h"
#include "app/documents/recent.h"
#include "app/widgets.h"
#include "app/worker.h"
#include "io/scenario-file.h"

#include <glib/gi18n.h>

typedef enum { SAVE, SAVE_AS, ASK } Purpose;

typedef struct {
  Purpose purpose;
  LhProceedFunc proceed;
  gpointer data;
  GDestroyNotify free_data;
  GArray *steps; /* LhStep: those still to be dealt with, once the errand has begun */
  gboolean saved;
} Errand;

/* A window's errands, of which the first is under way. */
typedef struct {
  LhWindow *window;
  GQueue errands;
  LhWorker *writer;
  gboolean asking;
} Desk;

typedef struct {
  LhScenario *scenario;
  GFile *file;
  GError *error;
} Writing;

static void carry_on(Desk *desk);

static void free_errand(gpointer data) {
  Errand *errand = data;
  if (errand->free_data)
    errand->free_data(errand->data);
  g_clear_pointer(&errand->steps, g_array_unref);
  g_free(errand);
}

static const LhStep *step_in_hand(Desk *desk) {
  const Errand *errand = g_queue_peek_head(&desk->errands);
  return &g_array_index(errand->steps, LhStep, 0);
}

static void next_step(Desk *desk) {
  Errand *errand = g_queue_peek_head(&desk->errands);
  g_array_remove_index(errand->steps, 0);
  carry_on(desk);
}

/* What was waiting counted on this errand, so it goes too. */
static void give_up(Desk *desk) {
  g_queue_clear_full(&desk->errands, free_errand);
}

static void free_writing(gpointer data) {
  Writing *writing = data;
  g_clear_pointer(&writing->scenario, lh_scenario_free);
  g_object_unref(writing->file);
  g_clear_error(&writing->error);
  g_free(writing);
}

static gpointer write_file(gpointer input, G_GNUC_UNUSED LhJob *job) {
  Writing *order = input, *outcome = g_new0(Writing, 1);
  outcome->file = g_object_ref(order->file);
  lh_scenario_save(order->scenario, order->file, &outcome->error);
  return outcome;
}

static void on_written(gpointer output, G_GNUC_UNUSED gboolean final, gpointer owner) {
  Writing *outcome = output;
  Desk *desk = owner;
  if (outcome->error) {
    give_up(desk);
    lh_window_alert(desk->window, _("Could Not Save the File"), outcome->error->message);
  } else {
    g_autofree char *name = lh_file_name(outcome->file);
    g_autofree char *text = g_strdup_printf(_("Saved “%s”"), name);
    adw_toast_set_timeout(lh_window_toast(desk->window, text), 2);
    lh_session_mark_saved(lh_window_session(desk->window), step_in_hand(desk), outcome->file);
    lh_recent_add(desk->window, outcome->file);
    ((Errand *)g_queue_peek_head(&desk->errands))->saved = TRUE;
    next_step(desk);
  }
  free_writing(outcome);
}

static void write_to(GFile *file, gpointer data) {
  Desk *desk = data;
  desk->asking = FALSE;
  if (!file) {
    give_up(desk);
    return;
  }
  Writing *order = g_new(Writing, 1);
  *order = (Writing){lh_scenario_copy(step_in_hand(desk)->scenario), g_object_ref(file), NULL};
  lh_worker_submit(desk->writer, order);
}

/* A figure or a file of equations must not be replaced by a key file. */
static void save_step(Desk *desk, gboolean rename) {
  const LhStep *step = step_in_hand(desk);
  GFile *file = step->origin->file;
  if (file && !rename &&
      lh_file_has_suffix(file, (const char *const[]){"lynxhare", "lynxhare.txt", NULL})) {
    write_to(file, desk);
    return;
  }
  g_autoptr(GFile) folder = file ? g_file_get_parent(file) : NULL;
  g_autofree char *name = lh_step_file_name(step);
  LhChoice choice = {.action = GTK_FILE_CHOOSER_ACTION_SAVE,
                     .title = _("Save As"),
                     .name = name,
                     .folder = folder,
                     .filter = _("LynxHare scenarios"),
                     .suffixes = (const char *const[]){"lynxhare", NULL}};
  desk->asking = TRUE;
  lh_choose_file(GTK_WINDOW(desk->window), &choice, write_to, desk);
}

static void on_answer(LhWindow *window, const char *answer) {
  Desk *desk = g_object_get_data(G_OBJECT(window), "desk");
  desk->asking = FALSE;
  if (g_str_equal(answer, "save")) {
    save_step(desk, FALSE);
  } else if (g_str_equal(answer, "discard")) {
    lh_session_abandon(lh_window_session(window), step_in_hand(desk)->origin);
    next_step(desk);
  } else {
    give_up(desk);
  }
}

static void ask(Desk *desk) {
  const LhOrigin *origin = step_in_hand(desk)->origin;
  g_autofree char *name = lh_file_name(origin->file);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
      adw_message_dialog_new(GTK_WINDOW(desk->window), _("Save Changes?"), NULL));
  if (origin == lh_session_origin(lh_window_session(desk->window)))
    adw_message_dialog_format_body(dialog, _("“%s” has changes that are not saved."), name);
  else
    adw_message_dialog_format_body(
        dialog, _("“%s”, which was open earlier, has changes that are not saved."), name);
  adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"), "save",
                                   _("_Save"), NULL);
  adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response(dialog, "save");
  lh_connect(dialog, "response", on_answer, desk->window);
  desk->asking = TRUE;
  gtk_window_present(GTK_WINDOW(dialog));
}

static GArray *gather_steps(LhSession *session, Purpose purpose) {
  if (purpose == ASK)
    return lh_session_unsaved(session);
  GArray *steps = lh_steps_new();
  LhStep present = lh_step_copy(lh_session_step(session));
  return g_array_append_val(steps, present);
}

static void carry_on(Desk *desk) {
  g_autoptr(LhWindow) window = g_object_ref(desk->window); /* An errand may close it. */
  for (Errand *errand; (errand = g_queue_peek_head(&desk->errands));) {
    if (!gtk_window_get_application(GTK_WINDOW(window)))
      return;
    if (!errand->steps)
      errand->steps = gather_steps(lh_window_session(window), errand->purpose);
    if (errand->steps->len > 0) {
      if (errand->purpose == ASK)
        ask(desk);
      else
        save_step(desk, errand->purpose == SAVE_AS);
      return;
    }
    if (errand->proceed)
      errand->proceed(window, errand->saved, errand->data);
    free_errand(g_queue_pop_head(&desk->errands));
  }
}

static void free_desk(gpointer data) {
  Desk *desk = data;
  lh_worker_free(desk->writer);
  give_up(desk);
  g_free(desk);
}

static Desk *desk_of(LhWindow *window) {
  static const LhWorkerKind writer = {write_file, on_written, free_writing, free_writing, 0};
  Desk *desk = g_object_get_data(G_OBJECT(window), "desk");
  if (!desk) {
    desk = g_new0(Desk, 1);
    desk->window = window;
    desk->writer = lh_worker_new(&writer, desk);
    g_object_set_data_full(G_OBJECT(window), "desk", desk, free_desk);
  }
  return desk;
}

static void request(LhWindow *window, Errand wanted) {
  Desk *desk = desk_of(window);
  Errand *errand = g_memdup2(&wanted, sizeof wanted);
  if (desk->asking) {
    free_errand(errand);
    return;
  }
  g_queue_push_tail(&desk->errands, errand);
  if (desk->errands.length == 1)
    carry_on(desk);
}

void lh_save(LhWindow *window) {
  request(window, (Errand){.purpose = SAVE});
}

void lh_save_as(LhWindow *window) {
  request(window, (Errand){.purpose = SAVE_AS});
}

void lh_ask_to_save(LhWindow *window, LhProceedFunc proceed, gpointer data,
                    GDestroyNotify free_data) {
  request(window, (Errand){ASK, proceed, data, free_data, NULL, FALSE});
}
