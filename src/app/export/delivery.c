#include "app/export/delivery.h"

#include "app/desktop/settings.h"
#include "app/documents/names.h"
#include "app/export/wait.h"
#include "io/csv.h"
#include "io/file-write.h"
#include "model/error.h"

#include <glib/gi18n.h>

typedef struct {
  LhWindow *window;     /* NULL once it is gone */
  GtkWindow *dialog;    /* likewise, or if there is none */
  LhOrder *order;       /* of a figure */
  LhScenario *scenario; /* of a table */
  GFile *file;          /* NULL for the clipboard */
  LhWait *wait;
  LhExportCancel cancel;
  GBytes *bytes;
  GError *error;
} Delivery;

static void free_delivery(Delivery *delivery) {
  g_clear_weak_pointer(&delivery->window);
  g_clear_weak_pointer(&delivery->dialog);
  g_clear_pointer(&delivery->order, lh_order_free);
  g_clear_pointer(&delivery->scenario, lh_scenario_free);
  g_clear_object(&delivery->file);
  g_clear_pointer(&delivery->bytes, g_bytes_unref);
  g_clear_error(&delivery->error);
  g_free(delivery);
}

static GBytes *tabulate(const LhScenario *scenario, const LhCancel *cancel, GError **error) {
  g_autoptr(LhResult) result = lh_result_new(scenario, NULL, cancel);
  if (!result)
    return lh_fail_cancelled(error);
  LhRunTable table;
  if (!lh_run_table_init(&table, result->run, lh_run_table_default_interval(result->run), error))
    return NULL;
  char *text = lh_csv_text(&table, LH_CSV_PLAIN);
  return g_bytes_new_take(text, strlen(text));
}

static GBytes *render(const LhOrder *order, GFile *file, const LhCancel *cancel, GError **error) {
  g_autofree char *name = file ? g_file_get_basename(file) : NULL;
  LhFormat format = LH_FORMAT_PNG;
  if (name && !lh_format_from_name(name, &format, error))
    return NULL;
  return lh_subject_render(order->subject, &order->options, format, cancel, error);
}

static void make(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                 G_GNUC_UNUSED GCancellable *cancellable) {
  Delivery *delivery = data;
  const LhCancel *cancel = &delivery->cancel.computing;
  delivery->bytes = delivery->order
                        ? render(delivery->order, delivery->file, cancel, &delivery->error)
                        : tabulate(delivery->scenario, cancel, &delivery->error);
  if (lh_cancelled(&delivery->cancel.result)) {
    g_clear_error(&delivery->error);
    lh_fail_cancelled(&delivery->error);
  } else if (delivery->bytes && delivery->file) {
    lh_file_write(delivery->file, delivery->bytes, &delivery->error);
  }
  g_task_return_boolean(task, TRUE);
}

static gboolean is_open(gpointer window) {
  return window && gtk_widget_get_realized(window);
}

static void report_failure(const Delivery *delivery) {
  const char *heading = !delivery->order ? _("The Run Was Not Saved")
                        : delivery->file ? _("The Figure Was Not Exported")
                                         : _("The Figure Was Not Copied");
  GtkWidget *alert = adw_message_dialog_new(
      is_open(delivery->dialog) ? delivery->dialog : GTK_WINDOW(delivery->window), heading,
      delivery->error->message);
  adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(alert), "close", _("_Close"));
  gtk_window_present(GTK_WINDOW(alert));
}

static void report_saved(LhWindow *window, GFile *file) {
  g_autofree char *shown = lh_file_name(file);
  g_autofree char *note = g_strdup_printf(_("Exported “%s”"), shown);
  lh_window_toast(window, note);
  g_autoptr(GFile) folder = g_file_get_parent(file);
  g_autofree char *uri = g_file_get_uri(folder);
  if (lh_settings())
    g_settings_set_string(lh_settings(), "export-folder", uri);
}

static void copy_image(LhWindow *window, GBytes *png) {
  g_autoptr(GdkContentProvider) image = gdk_content_provider_new_for_bytes("image/png", png);
  gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(window)), image);
  lh_window_toast(window, _("Figure copied"));
}

static void report(const Delivery *delivery) {
  if (delivery->error) {
    report_failure(delivery);
    return;
  }
  if (delivery->file)
    report_saved(delivery->window, delivery->file);
  else
    copy_image(delivery->window, delivery->bytes);
  if (is_open(delivery->dialog))
    gtk_window_destroy(delivery->dialog);
}

/* The delivery is freed here, not with the task, since weak pointers are the main thread's. */
static void on_made(G_GNUC_UNUSED GObject *source, G_GNUC_UNUSED GAsyncResult *task,
                    gpointer data) {
  Delivery *delivery = data;
  lh_wait_free(delivery->wait);
  gboolean cancelled = g_error_matches(delivery->error, LH_ERROR, LH_ERROR_CANCELLED);
  if (!cancelled && is_open(delivery->window))
    report(delivery);
  else if (!cancelled && delivery->error)
    g_printerr("lynxhare: %s\n", delivery->error->message);
  free_delivery(delivery);
  g_application_release(g_application_get_default());
}

static void begin(Delivery wanted) {
  Delivery *delivery = g_memdup2(&wanted, sizeof wanted);
  g_object_add_weak_pointer(G_OBJECT(delivery->window), (gpointer *)&delivery->window);
  if (delivery->dialog)
    g_object_add_weak_pointer(G_OBJECT(delivery->dialog), (gpointer *)&delivery->dialog);
  g_autofree char *name = delivery->file ? lh_file_name(delivery->file) : NULL;
  g_autofree char *text =
      name ? g_strdup_printf(_("Exporting “%s”…"), name) : g_strdup(_("Copying the figure…"));
  delivery->wait = lh_wait_new(delivery->window, delivery->dialog, text, &delivery->cancel);
  g_application_hold(g_application_get_default());
  g_autoptr(GTask) task = g_task_new(NULL, NULL, on_made, delivery);
  g_task_set_task_data(task, delivery, NULL);
  g_task_run_in_thread(task, make);
}

void lh_deliver_figure(LhWindow *window, GtkWindow *dialog, LhOrder *order, GFile *file) {
  begin((Delivery){window, dialog, order, .file = g_object_ref(file)});
}

void lh_deliver_to_clipboard(LhWindow *window, GtkWindow *dialog, LhOrder *order) {
  begin((Delivery){window, dialog, .order = order});
}

void lh_deliver_run(LhWindow *window, GFile *file) {
  begin((Delivery){window, .scenario = lh_session_draft(lh_window_session(window)),
                   .file = g_object_ref(file)});
}

/* A scenario that was opened from a figure is not offered that figure's own name. */
static char *suggest_name(const LhOrigin *origin, const char *suffix) {
  g_autofree char *stem = origin->file ? lh_file_name(origin->file) : g_strdup(origin->example);
  char *dot = origin->file ? strrchr(stem, '.') : NULL;
  gboolean clashes = dot && g_ascii_strcasecmp(dot + 1, suffix) == 0;
  if (dot)
    *dot = '\0';
  return g_strconcat(stem && *stem ? stem : "lynxhare", clashes ? "-2." : ".", suffix, NULL);
}

void lh_choose_destination(LhWindow *window, GtkWindow *parent, LhChoice choice,
                           LhChosenFunc chosen) {
  g_autofree char *name =
      suggest_name(lh_session_origin(lh_window_session(window)), choice.suffixes[0]);
  g_autofree char *uri =
      lh_settings() ? g_settings_get_string(lh_settings(), "export-folder") : NULL;
  g_autoptr(GFile) folder = uri && *uri ? g_file_new_for_uri(uri) : NULL;
  choice.action = GTK_FILE_CHOOSER_ACTION_SAVE;
  choice.name = name;
  if (folder && g_file_is_native(folder) && g_file_query_exists(folder, NULL))
    choice.folder = folder;
  lh_choose_file(parent, &choice, chosen, parent);
}
