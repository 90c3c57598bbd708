/* The user's own table, from a file or the clipboard. */
#include "app/chooser.h"
#include "app/data/import-dialog.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

static void on_chosen(GFile *file, gpointer window) {
  if (file)
    lh_import_dialog_present(window, lh_table_source_for_file(file));
}

static void import_data(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                        gpointer window) {
  LhChoice choice = {GTK_FILE_CHOOSER_ACTION_OPEN, _("Open Table"), .filter = _("Tables"),
                     .suffixes = (const char *[]){"csv", "tsv", "txt", "dat", "tab", "xlsx", NULL}};
  lh_choose_file(window, &choice, on_chosen, window);
}

static void import_file(G_GNUC_UNUSED GSimpleAction *action, GVariant *uri, gpointer window) {
  g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
  on_chosen(file, window);
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data) {
  g_autoptr(LhWindow) window = data;
  const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);
  const char *text = value && G_VALUE_HOLDS_STRING(value) ? g_value_get_string(value) : NULL;
  if (!gtk_widget_get_visible(GTK_WIDGET(window)))
    return;
  if (value && G_VALUE_HOLDS(value, G_TYPE_FILE))
    on_chosen(g_value_get_object(value), window);
  else if (text && *text)
    lh_import_dialog_present(window, lh_table_source_for_text(text, _("Pasted table")));
  else
    lh_window_toast(window, _("Copy the cells of a table first, then paste them here"));
}

/* A file copied in a file manager is offered as its name in text too. */
static void paste_data(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  GdkClipboard *clipboard = gtk_widget_get_clipboard(window);
  gboolean is_file =
      gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), "text/uri-list");
  gdk_clipboard_read_value_async(clipboard, is_file ? G_TYPE_FILE : G_TYPE_STRING,
                                 G_PRIORITY_DEFAULT, NULL, on_pasted, g_object_ref(window));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {{"import-data", .activate = import_data},
                                         {"import-file", .activate = import_file, "s"},
                                         {"paste-data", .activate = paste_data}};
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  /* In the bubble phase, so that a text field keeps the key. */
  gtk_shortcut_controller_add_shortcut(
      lh_add_controller(GTK_WIDGET(window), gtk_shortcut_controller_new()),
      gtk_shortcut_new(gtk_shortcut_trigger_parse_string("<Control>v"),
                       gtk_named_action_new("win.paste-data")));
}

const LhFeature lh_feature_data_import = {20, attach};
