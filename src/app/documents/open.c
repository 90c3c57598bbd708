#include "app/documents/open.h"

#include "app/chooser.h"
#include "app/documents/names.h"
#include "app/documents/notes-strip.h"
#include "app/documents/recent.h"
#include "app/documents/save.h"
#include "io/examples.h"
#include "io/scenario-file.h"

#include <glib/gi18n.h>

#define MOST_WARNINGS 6
#define SLOW 400 /* milliseconds of reading before the user is told of it */
#define TABLE_SUFFIXES "csv", "tsv", "tab", "txt", "dat", "xlsx", "xls", "ods"

/* A file on its way in. The thread has `file` and `warnings`; the rest is the main thread's. */
typedef struct {
  GFile *file;
  GPtrArray *warnings;
} Reading;

/* The window's interest in the latest Reading. */
typedef struct {
  LhWindow *window;
  GFile *file;
  GCancellable *cancellable;
  guint timer;
  AdwToast *toast;
} Wait;

typedef struct {
  LhStep step;
  GPtrArray *warnings; /* or NULL */
} Opening;

void lh_open_report(LhWindow *window, const GError *error, const GPtrArray *warnings) {
  if (error) {
    lh_window_alert(window, _("Could Not Open the File"), error->message);
    return;
  }
  if (!warnings || warnings->len == 0)
    return;
  g_autoptr(GString) body = g_string_new(NULL);
  guint shown = MIN(warnings->len, MOST_WARNINGS), rest = warnings->len - shown;
  for (guint i = 0; i < shown; i++)
    g_string_append_printf(body, "%s%s", i ? "\n\n" : "", (char *)warnings->pdata[i]);
  if (rest > 0) {
    g_string_append(body, "\n\n");
    g_string_append_printf(
        body, ngettext("There is %u more warning.", "There are %u more warnings.", rest), rest);
  }
  lh_window_alert(window, _("Opened with Warnings"), body->str);
}

static void free_opening(gpointer data) {
  Opening *opening = data;
  lh_step_clear(&opening->step);
  g_clear_pointer(&opening->warnings, g_ptr_array_unref);
  g_free(opening);
}

static void finish_opening(LhWindow *window, gboolean saved, gpointer data) {
  Opening *opening = data;
  LhSession *session = lh_window_session(window);
  GFile *file = opening->step.origin->file;
  if (saved && lh_origin_is_file(lh_session_origin(session), file))
    return; /* What was read has just been replaced by what is on screen. */
  if (file)
    lh_recent_add(window, file);
  lh_session_open(session, opening->step);
  opening->step = (LhStep){0};
  if (lh_scenario_has_notes(lh_session_scenario(session)))
    adw_view_stack_set_visible_child_name(lh_window_part(window, "pages"), "explore");
  lh_open_report(window, NULL, opening->warnings);
}

static void open_step(LhWindow *window, LhStep step, GPtrArray *warnings) {
  g_object_set_data(G_OBJECT(window), "file-wait", NULL);
  Opening *opening = g_new(Opening, 1);
  *opening = (Opening){step, warnings ? g_ptr_array_ref(warnings) : NULL};
  lh_ask_to_save(window, finish_opening, opening, free_opening);
}

void lh_open_scenario(LhWindow *window, LhStep opened) {
  open_step(window, opened, NULL);
}

void lh_open_example(LhWindow *window, const char *id) {
  g_autoptr(GError) error = NULL;
  LhScenario *scenario = lh_example_load(id, &error);
  if (scenario)
    lh_open_scenario(window, lh_step_opened(scenario, NULL, id));
  else
    lh_window_alert(window, _("Could Not Open the Example"), error->message);
}

static void free_reading(gpointer data) {
  Reading *reading = data;
  g_object_unref(reading->file);
  g_ptr_array_unref(reading->warnings);
  g_free(reading);
}

static void free_wait(gpointer data) {
  Wait *wait = data;
  g_cancellable_cancel(wait->cancellable);
  g_object_unref(wait->cancellable);
  g_object_unref(wait->file);
  g_clear_handle_id(&wait->timer, g_source_remove);
  if (wait->toast && gtk_window_get_application(GTK_WINDOW(wait->window)))
    adw_toast_dismiss(wait->toast);
  g_clear_weak_pointer(&wait->toast);
  g_free(wait);
}

static gboolean mention_wait(gpointer data) {
  Wait *wait = data;
  g_autofree char *name = lh_file_name(wait->file);
  g_autofree char *text = g_strdup_printf(_("Opening “%s”…"), name);
  wait->timer = 0;
  g_set_weak_pointer(&wait->toast, lh_window_toast(wait->window, text));
  adw_toast_set_timeout(wait->toast, 0);
  return G_SOURCE_REMOVE;
}

static void read_file(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                      G_GNUC_UNUSED GCancellable *cancellable) {
  Reading *reading = data;
  GError *error = NULL;
  LhScenario *scenario = lh_scenario_load(reading->file, reading->warnings, &error);
  if (scenario)
    g_task_return_pointer(task, scenario, (GDestroyNotify)lh_scenario_free);
  else
    g_task_return_error(task, error);
}

/* The window may be gone, but only if the task was cancelled. */
static void on_read(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer window) {
  GTask *task = G_TASK(result);
  if (g_cancellable_is_cancelled(g_task_get_cancellable(task)))
    return;
  Reading *reading = g_task_get_task_data(task);
  g_autoptr(GError) error = NULL;
  LhScenario *scenario = g_task_propagate_pointer(task, &error);
  if (scenario) {
    open_step(window, lh_step_opened(scenario, reading->file, NULL), reading->warnings);
    return;
  }
  g_object_set_data(window, "file-wait", NULL);
  lh_recent_forget_if_gone(window, reading->file);
  lh_open_report(window, error, NULL);
}

/* Notepad adds .txt to the names that it does not know. */
gboolean lh_names_table(GFile *file) {
  return lh_file_has_suffix(file, (const char *const[]){TABLE_SUFFIXES, NULL}) &&
         !lh_file_has_suffix(file, (const char *const[]){"lynxhare.txt", "ode.txt", NULL});
}

void lh_open_file(LhWindow *window, GFile *file) {
  if (lh_names_table(file)) {
    g_autofree char *uri = g_file_get_uri(file);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.import-file", "s", uri);
    return;
  }
  Wait *wait = g_new(Wait, 1);
  *wait = (Wait){window, g_object_ref(file), g_cancellable_new(),
                 g_timeout_add(SLOW, mention_wait, wait), NULL};
  g_object_set_data_full(G_OBJECT(window), "file-wait", wait, free_wait);

  Reading *reading = g_new(Reading, 1);
  *reading = (Reading){g_object_ref(file), g_ptr_array_new_with_free_func(g_free)};
  g_autoptr(GTask) task = g_task_new(NULL, wait->cancellable, on_read, window);
  g_task_set_task_data(task, reading, free_reading);
  g_task_run_in_thread(task, read_file);
}

static void on_chosen(GFile *file, gpointer window) {
  if (file)
    lh_open_file(window, file);
}

void lh_open_chosen_file(LhWindow *window) {
  GFile *present = lh_session_origin(lh_window_session(window))->file;
  g_autoptr(GFile) folder = present ? g_file_get_parent(present) : NULL;
  LhChoice choice = {.action = GTK_FILE_CHOOSER_ACTION_OPEN,
                     .title = _("Open"),
                     .folder = folder,
                     .filter = _("Scenarios, equations, figures and tables"),
                     .suffixes =
                         (const char *const[]){"lynxhare", "ode", "png", TABLE_SUFFIXES, NULL}};
  lh_choose_file(GTK_WINDOW(window), &choice, on_chosen, window);
}
