#include "app/course/table-window.h"

#include "app/course/parts.h"
#include "app/course/run-columns.h"
#include "app/course/spotlight.h"
#include "app/export/delivery.h"
#include "app/number-entry.h"
#include "app/toast.h"
#include "app/widgets.h"
#include "io/file-write.h"

#include <glib/gi18n.h>

#define SPREADSHEET_ROWS 1048575 /* the most that one holds, under a header */

struct _LhTableWindow {
  AdwWindow parent;
  LhSpotlight *spotlight;
  LhRunRows *rows;
  double interval; /* as the user chose it, or NaN */

  AdwWindowTitle *heading;
  AdwToastOverlay *toasts;
  GtkColumnView *view;
  GtkBox *interval_box;
  GtkSpinner *spinner; /* spins while rows are being copied or saved */
  LhNumberEntry *entry;
  GtkLabel *unit;
};

G_DEFINE_FINAL_TYPE(LhTableWindow, lh_table_window, ADW_TYPE_WINDOW)

static void show_count(LhTableWindow *self) {
  guint count = g_list_model_get_n_items(G_LIST_MODEL(self->rows));
  GtkBitset *selection = gtk_selection_model_get_selection(GTK_SELECTION_MODEL(self->rows));
  guint selected = (guint)gtk_bitset_get_size(selection);
  gtk_bitset_unref(selection);
  g_autofree char *text =
      selected > 0
          ? g_strdup_printf(ngettext("%u of %u row selected", "%u of %u rows selected", count),
                            selected, count)
          : g_strdup_printf(ngettext("%u row", "%u rows", count), count);
  adw_window_title_set_subtitle(self->heading,
                                count > 0 ? text : _("Hidden until the run is revealed"));
  gboolean ready = count > 0 && !gtk_spinner_get_spinning(self->spinner);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "table.copy", ready);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "table.save", ready);
}

/* The user's interval, or while that does not suit the run, a power of ten that does. */
static gboolean tabulate(LhTableWindow *self, const LhTrajectory *run, LhRunTable *table) {
  double usual = lh_run_table_default_interval(run);
  return lh_run_table_init(table, run, self->interval, NULL) ||
         lh_run_table_init(table, run, lh_number_round(pow(10, ceil(log10(usual))), 1), NULL);
}

static void update(LhTableWindow *self) {
  const LhResult *result = lh_spotlight_result(self->spotlight);
  LhRunTable table;
  gboolean shown = result && tabulate(self, result->run, &table);
  lh_run_rows_set_table(self->rows, shown ? &table : NULL);
  lh_set_sensitive(self->interval_box, shown);
  show_count(self);
  if (!shown)
    return;
  lh_run_columns_update(self->view, result->scenario);
  lh_number_entry_set_value(self->entry, table.interval);
  lh_set_text(self->unit, lh_scenario_time_unit(result->scenario));
}

static void choose_interval(LhTableWindow *self, double interval) {
  const LhResult *result = lh_spotlight_result(self->spotlight);
  g_autoptr(GError) error = NULL;
  LhRunTable table;
  if (result && lh_run_table_init(&table, result->run, interval, &error)) {
    self->interval = interval;
    gtk_selection_model_unselect_all(GTK_SELECTION_MODEL(self->rows));
  }
  update(self);
  if (error)
    lh_number_entry_refuse(self->entry, error->message);
}

static void alert(GtkWindow *parent, const char *heading, const char *body) {
  GtkWidget *dialog = adw_message_dialog_new(parent, heading, body);
  adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
  gtk_window_present(GTK_WINDOW(dialog));
}

/* Rows on their way to a file or the clipboard. They get there even if the window closes. */
typedef struct {
  LhTableWindow *window; /* NULL once it is gone */
  LhExcerpt *excerpt;
  GFile *file; /* NULL for the clipboard */
  GBytes *text;
  GError *error;
} Errand;

static void write_rows(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                       G_GNUC_UNUSED GCancellable *cancellable) {
  Errand *errand = data;
  errand->text = lh_excerpt_text(errand->excerpt);
  if (errand->file)
    lh_file_write(errand->file, errand->text, &errand->error);
  g_task_return_boolean(task, TRUE);
}

static void copy_text(GBytes *text) {
  GdkContentProvider *forms[] = {
      gdk_content_provider_new_for_bytes("text/plain;charset=utf-8", text),
      gdk_content_provider_new_for_bytes("text/plain", text)};
  g_autoptr(GdkContentProvider) content =
      gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));
  gdk_clipboard_set_content(gdk_display_get_clipboard(gdk_display_get_default()), content);
}

static void report(const Errand *errand) {
  guint count = (guint)gtk_bitset_get_size(errand->excerpt->rows);
  g_autofree char *note =
      errand->file ? g_strdup_printf(ngettext("Saved %u row", "Saved %u rows", count), count)
                   : g_strdup_printf(ngettext("Copied %u row", "Copied %u rows", count), count);
  gtk_spinner_stop(errand->window->spinner);
  show_count(errand->window);
  if (!errand->error)
    lh_toast(errand->window->toasts, note);
}

static void on_written(G_GNUC_UNUSED GObject *source, G_GNUC_UNUSED GAsyncResult *task,
                       gpointer data) {
  g_autofree Errand *errand = data;
  gboolean open = errand->window && gtk_widget_get_realized(GTK_WIDGET(errand->window));
  GtkWindow *parent =
      open ? GTK_WINDOW(errand->window)
           : gtk_application_get_active_window(GTK_APPLICATION(g_application_get_default()));
  if (!errand->file)
    copy_text(errand->text);
  if (open)
    report(errand);
  if (errand->error && parent)
    alert(parent, _("The Table Was Not Saved"), errand->error->message);
  else if (errand->error)
    g_printerr("lynxhare: %s\n", errand->error->message);
  g_clear_weak_pointer(&errand->window);
  lh_excerpt_free(errand->excerpt);
  g_clear_object(&errand->file);
  g_bytes_unref(errand->text);
  g_clear_error(&errand->error);
  g_application_release(g_application_get_default());
}

/* Takes `excerpt` and `file`. */
static void send_rows(LhTableWindow *self, LhExcerpt *excerpt, GFile *file) {
  Errand *errand = g_new(Errand, 1);
  *errand = (Errand){.excerpt = excerpt, .file = file};
  g_set_weak_pointer(&errand->window, self);
  gtk_spinner_start(self->spinner);
  show_count(self);
  g_application_hold(g_application_get_default());
  g_autoptr(GTask) task = g_task_new(NULL, NULL, on_written, errand);
  g_task_set_task_data(task, errand, NULL);
  g_task_run_in_thread(task, write_rows);
}

/* An interval that is still being typed counts. */
static void finish_typing(LhTableWindow *self) {
  if (gtk_widget_get_focus_child(GTK_WIDGET(self->entry)))
    gtk_widget_child_focus(GTK_WIDGET(self), GTK_DIR_TAB_FORWARD);
}

static void copy(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                 G_GNUC_UNUSED GVariant *parameter) {
  LhTableWindow *self = LH_TABLE_WINDOW(widget);
  finish_typing(self);
  g_autoptr(LhExcerpt) excerpt = lh_run_rows_excerpt(self->rows, FALSE, lh_csv_spreadsheet_style());
  if (gtk_bitset_get_size(excerpt->rows) <= SPREADSHEET_ROWS)
    send_rows(self, g_steal_pointer(&excerpt), NULL);
  else
    alert(GTK_WINDOW(self), _("Too Many Rows to Copy"),
          _("A spreadsheet holds about a million rows. Select fewer, choose a longer interval, or "
            "save the table as CSV."));
}

static void on_file_chosen(GFile *file, gpointer data) {
  LhTableWindow *self = data;
  if (file && lh_run_rows_table(self->rows)->run)
    send_rows(self, lh_run_rows_excerpt(self->rows, TRUE, LH_CSV_PLAIN), g_object_ref(file));
}

static void save(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                 G_GNUC_UNUSED GVariant *parameter) {
  GtkWindow *self = GTK_WINDOW(widget);
  LhChoice choice = {.title = _("Save the Table"),
                     .filter = _("CSV tables"),
                     .suffixes = (const char *[]){"csv", NULL}};
  finish_typing(LH_TABLE_WINDOW(self));
  lh_choose_destination(LH_WINDOW(gtk_window_get_transient_for(self)), self, choice,
                        on_file_chosen);
}

GtkWindow *lh_table_window_new(LhWindow *window) {
  LhTableWindow *self = g_object_new(LH_TYPE_TABLE_WINDOW, "transient-for", window, NULL);
  self->spotlight = g_object_ref(lh_spotlight_of(window));
  lh_spotlight_follow(self->spotlight, self, G_CALLBACK(update));
  update(self);
  return GTK_WINDOW(self);
}

static void lh_table_window_dispose(GObject *object) {
  LhTableWindow *self = LH_TABLE_WINDOW(object);
  gtk_window_set_focus(GTK_WINDOW(self), NULL); /* A field that loses it may yet enter a number. */
  G_OBJECT_CLASS(lh_table_window_parent_class)->dispose(object);
  g_clear_object(&self->spotlight);
  g_clear_object(&self->rows);
}

static void lh_table_window_class_init(LhTableWindowClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_table_window_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/table-window.ui");
  gtk_widget_class_bind_template_child(widget_class, LhTableWindow, heading);
  gtk_widget_class_bind_template_child(widget_class, LhTableWindow, toasts);
  gtk_widget_class_bind_template_child(widget_class, LhTableWindow, view);
  gtk_widget_class_bind_template_child(widget_class, LhTableWindow, interval_box);
  gtk_widget_class_bind_template_child(widget_class, LhTableWindow, spinner);
  gtk_widget_class_install_action(widget_class, "table.copy", NULL, copy);
  gtk_widget_class_install_action(widget_class, "table.save", NULL, save);
}

static void lh_table_window_init(LhTableWindow *self) {
  static const LhParameter interval = {"interval", .title = N_("Interval"),
                                       .flags = LH_PARAMETER_POSITIVE};
  gtk_widget_init_template(GTK_WIDGET(self));
  self->interval = NAN;
  self->rows = lh_run_rows_new();
  gtk_column_view_set_model(self->view, GTK_SELECTION_MODEL(self->rows));
  self->entry = LH_NUMBER_ENTRY(lh_number_entry_new(&interval));
  gtk_box_append(self->interval_box, GTK_WIDGET(self->entry));
  self->unit = lh_add_text(self->interval_box, NULL, NULL);
  lh_connect(self->entry, "entered", choose_interval, self);
  lh_connect(self->rows, "selection-changed", show_count, self);
}
