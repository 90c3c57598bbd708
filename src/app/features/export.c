/* Exporting what is on show as a figure. */
#include "plot/export.h"
#include "app/chooser.h"
#include "app/window.h"

#include <glib/gi18n.h>

typedef struct {
  LhScenario *scenario;
  LhExportOptions options;
  GFile *file;
} Export;

static void free_export(gpointer data) {
  Export *export = data;
  lh_scenario_free(export->scenario);
  g_object_unref(export->file);
  g_free(export);
}

static void save(GTask *task, G_GNUC_UNUSED gpointer window, gpointer data,
                 G_GNUC_UNUSED GCancellable *cancellable) {
  Export *export = data;
  GError *error = NULL;
  if (lh_export_save(export->scenario, &export->options, export->file, NULL, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void on_saved(GObject *window, GAsyncResult *task, G_GNUC_UNUSED gpointer data) {
  Export *export = g_task_get_task_data(G_TASK(task));
  g_autoptr(GError) error = NULL;
  g_application_release(g_application_get_default());
  if (!gtk_widget_get_visible(GTK_WIDGET(window)))
    return;
  if (!g_task_propagate_boolean(G_TASK(task), &error)) {
    lh_window_alert(LH_WINDOW(window), _("The Figure Was Not Exported"), error->message);
    return;
  }
  g_autofree char *name = g_filename_display_basename(g_file_peek_path(export->file));
  g_autofree char *note = g_strdup_printf(_("Exported “%s”"), name);
  lh_window_toast(LH_WINDOW(window), note);
}

static void on_chosen(GFile *file, gpointer window) {
  if (!file)
    return;
  Export *export = g_new(Export, 1);
  *export = (Export){lh_session_draft(lh_window_session(window)), lh_export_defaults(),
                     g_object_ref(file)};
  export->options.view = g_intern_string(lh_window_view(window));
  g_autoptr(GTask) task = g_task_new(window, NULL, on_saved, NULL);
  g_task_set_task_data(task, export, free_export);
  g_application_hold(g_application_get_default());
  g_task_run_in_thread(task, save);
}

static void export_png(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  LhChoice choice = {GTK_FILE_CHOOSER_ACTION_SAVE, _("Export Figure"), "lynxhare.png",
                     .filter = _("Figures"),
                     .suffixes = (const char *[]){"png", "svg", "pdf", NULL}};
  lh_choose_file(window, &choice, on_chosen, window);
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {{"export-png", .activate = export_png}};
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
}

const LhFeature lh_feature_export = {0, attach};
