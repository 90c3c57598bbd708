/* Exporting what is on show: as a figure, to the clipboard, or as a table of the run. */
#include "app/export/delivery.h"
#include "app/export/dialog.h"

#include <glib/gi18n.h>

/* What is on show, at print resolution and with its caption, whatever the dialog last had. */
static LhOrder *standard_order(LhWindow *window) {
  LhExportOptions options = lh_export_defaults();
  options.view = lh_window_view(window);
  g_autoptr(LhSubject) subject = lh_subject_new(lh_session_scenario(lh_window_session(window)),
                                                lh_view_find(options.view, NULL));
  return lh_order_new(subject, &options);
}

static void export(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                   gpointer window) {
  gtk_window_present(lh_export_dialog_new(window));
}

static void on_figure_chosen(GFile *file, gpointer window) {
  if (file)
    lh_deliver_figure(window, NULL, standard_order(window), file);
}

static void export_png(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  LhChoice choice = {.title = _("Export Figure"),
                     .filter = _("Figures"),
                     .suffixes = (const char *[]){"png", "svg", "pdf", NULL}};
  lh_choose_destination(window, window, choice, on_figure_chosen);
}

static void copy_figure(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                        gpointer window) {
  lh_deliver_to_clipboard(window, NULL, standard_order(window));
}

static void on_table_chosen(GFile *file, gpointer window) {
  if (file)
    lh_deliver_run(window, file);
}

static void export_csv(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  LhChoice choice = {.title = _("Save the Run"),
                     .filter = _("CSV tables"),
                     .suffixes = (const char *[]){"csv", NULL}};
  lh_choose_destination(window, window, choice, on_table_chosen);
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {{"export", .activate = export},
                                         {"export-png", .activate = export_png},
                                         {"export-csv", .activate = export_csv},
                                         {"copy-figure", .activate = copy_figure}};
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
}

const LhFeature lh_feature_export = {0, attach};
