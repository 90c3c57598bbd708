#include "app/chooser.h"

#include <glib/gi18n.h>

typedef struct {
  GtkWindow *parent;
  GtkFileChooserNative *chooser;
  GStrv suffixes;
  GFile *file;
  LhChosenFunc chosen;
  gpointer data;
} Request;

static void free_request(gpointer data) {
  Request *request = data;
  gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(request->chooser));
  g_object_unref(request->chooser);
  g_strfreev(request->suffixes);
  g_clear_object(&request->file);
  g_free(request);
}

static void finish(Request *request, gboolean accepted) {
  g_object_steal_data(G_OBJECT(request->parent), "file-chooser");
  request->chosen(accepted ? request->file : NULL, request->data);
  free_request(request);
}

static void on_replace_response(Request *request, const char *response) {
  finish(request, g_str_equal(response, "replace"));
}

static void ask_to_replace(Request *request, const char *name) {
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG(adw_message_dialog_new(request->parent, _("Replace the File?"), NULL));
  g_autofree char *shown = g_filename_display_name(name);
  adw_message_dialog_format_body(dialog, _("There is already a file named “%s”."), shown);
  adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "replace", _("_Replace"), NULL);
  adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_replace_response), request);
  gtk_window_present(GTK_WINDOW(dialog));
}

static gboolean has_suffix(const char *name, GStrv suffixes) {
  const char *dot = strrchr(name, '.');
  for (; dot && *suffixes; suffixes++)
    if (g_ascii_strcasecmp(dot + 1, *suffixes) == 0)
      return TRUE;
  return FALSE;
}

static void on_response(Request *request, int response) {
  GtkFileChooser *chooser = GTK_FILE_CHOOSER(request->chooser);
  request->file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
  g_autofree char *name = request->file ? g_file_get_basename(request->file) : NULL;
  if (name && request->suffixes && !has_suffix(name, request->suffixes) &&
      gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE) {
    g_autoptr(GFile) folder = g_file_get_parent(request->file);
    g_autofree char *longer = g_strconcat(name, ".", request->suffixes[0], NULL);
    g_object_unref(request->file);
    request->file = g_file_get_child(folder, longer);
    if (g_file_query_exists(request->file, NULL)) {
      ask_to_replace(request, longer);
      return;
    }
  }
  finish(request, name != NULL);
}

static void add_filters(GtkFileChooser *chooser, const LhChoice *choice) {
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
  gtk_file_filter_set_name(filter, choice->filter);
  for (const char *const *suffix = choice->suffixes; *suffix; suffix++)
    gtk_file_filter_add_suffix(filter, *suffix);
  gtk_file_chooser_add_filter(chooser, filter);
  if (choice->action != GTK_FILE_CHOOSER_ACTION_OPEN)
    return;
  g_autoptr(GtkFileFilter) any = gtk_file_filter_new();
  gtk_file_filter_set_name(any, _("All files"));
  gtk_file_filter_add_pattern(any, "*");
  gtk_file_chooser_add_filter(chooser, any);
}

/* GTK keeps no reference to a native chooser, so the parent holds it. */
void lh_choose_file(GtkWindow *parent, const LhChoice *choice, LhChosenFunc chosen, gpointer data) {
  if (g_object_get_data(G_OBJECT(parent), "file-chooser")) {
    chosen(NULL, data);
    return;
  }
  Request *request = g_new(Request, 1);
  *request =
      (Request){parent,
                gtk_file_chooser_native_new(choice->title, parent, choice->action, NULL, NULL),
                g_strdupv((GStrv)choice->suffixes),
                NULL,
                chosen,
                data};
  g_object_set_data_full(G_OBJECT(parent), "file-chooser", request, free_request);

  GtkFileChooser *chooser = GTK_FILE_CHOOSER(request->chooser);
  if (choice->filter)
    add_filters(chooser, choice);
  if (choice->folder)
    gtk_file_chooser_set_current_folder(chooser, choice->folder, NULL);
  if (choice->name)
    gtk_file_chooser_set_current_name(chooser, choice->name);
  g_signal_connect_swapped(chooser, "response", G_CALLBACK(on_response), request);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
