/* Opening, saving and dropping files, the window's title, and asking before it closes. */
#include "app/documents/command.h"
#include "app/documents/names.h"
#include "app/documents/open.h"
#include "app/documents/recent.h"
#include "app/documents/save.h"

#include <glib/gi18n.h>

static void open_uri(LhWindow *window, GVariant *uri) {
  g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
  lh_open_file(window, file);
}

static gboolean on_drop(LhWindow *window, const GValue *value) {
  const GSList *files = g_value_get_boxed(value);
  if (!files)
    return FALSE;
  if (files->next)
    lh_window_toast(window, _("Only one file can be opened at a time."));
  lh_open_file(window, files->data);
  return TRUE;
}

/* In the capture phase, so that a text field under the pointer does not take the file's name. */
static void accept_drops(LhWindow *window) {
  gpointer target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
  gtk_event_controller_set_propagation_phase(target, GTK_PHASE_CAPTURE);
  lh_connect(target, "drop", on_drop, window);
  lh_add_controller(lh_window_part(window, "toasts"), target);
  gtk_widget_add_css_class(lh_window_part(window, "toasts"), "file-target");
}

static void show_title(LhWindow *window) {
  LhSession *session = lh_window_session(window);
  g_autofree char *name = lh_step_title(lh_session_step(session));
  g_autofree char *title =
      g_strconcat(lh_session_is_unsaved(session) ? "• " : "", name, " – LynxHare", NULL);
  if (g_strcmp0(title, gtk_window_get_title(GTK_WINDOW(window))) != 0)
    gtk_window_set_title(GTK_WINDOW(window), title);
}

static gboolean close_again(gpointer window) {
  gtk_window_close(window);
  return G_SOURCE_REMOVE;
}

/* From the main loop, since the window must outlive the dialog or the save that led here. */
static void allow_closing(LhWindow *window, G_GNUC_UNUSED gboolean saved,
                          G_GNUC_UNUSED gpointer data) {
  g_object_set_data(G_OBJECT(window), "may-close", window);
  g_idle_add_full(G_PRIORITY_HIGH, close_again, g_object_ref(window), g_object_unref);
}

static gboolean on_close_request(LhWindow *window) {
  if (g_object_get_data(G_OBJECT(window), "may-close"))
    return GDK_EVENT_PROPAGATE;
  lh_ask_to_save(window, allow_closing, NULL, NULL);
  return GDK_EVENT_STOP;
}

static void attach(LhWindow *window) {
  lh_add_command(window, "open", NULL, G_CALLBACK(lh_open_chosen_file));
  lh_add_command(window, "open-file", G_VARIANT_TYPE_STRING, G_CALLBACK(open_uri));
  lh_add_command(window, "save", NULL, G_CALLBACK(lh_save));
  lh_add_command(window, "save-as", NULL, G_CALLBACK(lh_save_as));
  lh_add_command(window, "clear-recent", NULL, G_CALLBACK(lh_recent_clear));
  lh_recent_show(window);
  accept_drops(window);
  g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);
  lh_connect(lh_window_session(window), "changed", show_title, window);
  show_title(window);
}

/* Early, so that no other feature takes a request to close for the closing itself. */
const LhFeature lh_feature_files = {-10, attach};
