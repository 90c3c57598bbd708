#include "app/export/dialog.h"

#include "app/desktop/settings.h"
#include "app/export/delivery.h"
#include "app/export/preview.h"
#include "app/number-entry.h"
#include "app/widgets.h"
#include "model/number.h"
#include "plot/page.h"

#include <glib/gi18n.h>

#define CUSTOM LH_N_PRESETS /* the last of the sizes */
#define CM_PER_INCH 2.54

enum { WIDTH, HEIGHT, DPI, N_NUMBERS };

static const LhParameter numbers[N_NUMBERS] = {
    {"export-width", .title = N_("Width"), .flags = LH_PARAMETER_POSITIVE | LH_PARAMETER_WHOLE},
    {"export-height", .title = N_("Height"), .flags = LH_PARAMETER_POSITIVE | LH_PARAMETER_WHOLE},
    {"export-dpi", .title = N_("DPI"), .flags = LH_PARAMETER_POSITIVE},
};

struct _LhExportDialog {
  AdwWindow parent;
  LhWindow *window;
  LhSubject *subject;
  LhPreview *preview;
  GtkDropDown *view, *size;
  GtkGrid *numbers;
  LhNumberEntry *entries[N_NUMBERS];
  GtkToggleButton *png, *svg, *pdf;
  GtkCheckButton *title, *equations, *caption, *greyscale, *transparent;
  GtkEntry *own_title;
  GtkLabel *dimensions, *problem;
  GtkWidget *obstacle, *save;
  GtkSpinner *spinner;
};

G_DEFINE_FINAL_TYPE(LhExportDialog, lh_export_dialog, ADW_TYPE_WINDOW)

static const LhScenario *scenario(LhExportDialog *self) {
  return lh_session_scenario(lh_window_session(self->window));
}

static const LhView *chosen_view(LhExportDialog *self) {
  return lh_views()[gtk_drop_down_get_selected(self->view)];
}

static LhFormat chosen_format(LhExportDialog *self) {
  return gtk_toggle_button_get_active(self->svg)   ? LH_FORMAT_SVG
         : gtk_toggle_button_get_active(self->pdf) ? LH_FORMAT_PDF
                                                   : LH_FORMAT_PNG;
}

static LhExportOptions chosen_options(LhExportDialog *self) {
  LhExportOptions options = {
      .view = chosen_view(self)->id,
      .width = (int)MIN(lh_number_entry_get_value(self->entries[WIDTH]), G_MAXINT),
      .height = (int)MIN(lh_number_entry_get_value(self->entries[HEIGHT]), G_MAXINT),
      .dpi = lh_number_entry_get_value(self->entries[DPI]),
      .title = gtk_check_button_get_active(self->title),
      .equations = gtk_check_button_get_active(self->equations),
      .caption = gtk_check_button_get_active(self->caption),
      .greyscale = gtk_check_button_get_active(self->greyscale),
      .transparent = gtk_check_button_get_active(self->transparent),
      .own_title = gtk_editable_get_text(GTK_EDITABLE(self->own_title))};
  if (gtk_drop_down_get_selected(self->size) != CUSTOM)
    lh_export_apply_preset(&options, gtk_drop_down_get_selected(self->size));
  return options;
}

static LhOrder *new_order(LhExportDialog *self) {
  LhExportOptions options = chosen_options(self);
  return lh_order_new(self->subject, &options);
}

static void show_size(LhExportDialog *self, const LhExportOptions *options) {
  if (gtk_drop_down_get_selected(self->size) != CUSTOM) {
    lh_number_entry_set_value(self->entries[WIDTH], options->width);
    lh_number_entry_set_value(self->entries[HEIGHT], options->height);
    lh_number_entry_set_value(self->entries[DPI], options->dpi);
  }
  double cm = CM_PER_INCH / options->dpi;
  g_autofree char *text = g_strdup_printf(
      _("%s × %s cm (%s × %s inches) on paper"), lh_number(options->width * cm, 3).text,
      lh_number(options->height * cm, 3).text, lh_number(options->width / options->dpi, 3).text,
      lh_number(options->height / options->dpi, 3).text);
  gtk_label_set_text(self->dimensions, text);
}

static void on_drawn(LhExportDialog *self, const char *problem) {
  gtk_spinner_stop(self->spinner);
  gtk_label_set_text(self->problem, problem ? problem : "");
  gtk_widget_set_visible(self->obstacle, problem != NULL);
  gtk_widget_set_opacity(GTK_WIDGET(self->dimensions), problem ? 0 : 1);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "export.save", !problem);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "export.copy", !problem);
}

static void update(LhExportDialog *self) {
  LhOrder *order = new_order(self);
  show_size(self, &order->options);
  gtk_spinner_start(self->spinner);
  lh_preview_show(self->preview, order);
}

static void change_subject(LhExportDialog *self) {
  g_clear_pointer(&self->subject, lh_subject_unref);
  self->subject = lh_subject_new(scenario(self), chosen_view(self));
  g_autofree char *title = lh_page_title(scenario(self), NULL);
  g_autofree char *caption = lh_page_caption(scenario(self));
  gtk_entry_set_placeholder_text(self->own_title, title);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->preview), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 caption, -1);
  update(self);
}

static void on_number_entered(LhExportDialog *self) {
  gtk_drop_down_set_selected(self->size, CUSTOM);
  update(self);
}

static void on_title_typed(LhExportDialog *self) {
  gtk_check_button_set_active(self->title, TRUE);
  update(self);
}

static void on_chosen(GFile *file, gpointer data) {
  LhExportDialog *self = data;
  if (file)
    lh_deliver_figure(self->window, GTK_WINDOW(self), new_order(self), file);
}

/* Moving the focus takes in a number that is still being typed. */
static gboolean settle_choices(LhExportDialog *self) {
  gtk_widget_grab_focus(self->save);
  LhExportOptions options = chosen_options(self);
  return lh_export_check(&options, NULL);
}

/* The chosen format is the first suffix, which a name without one gets. */
static void save(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                 G_GNUC_UNUSED GVariant *parameter) {
  LhExportDialog *self = LH_EXPORT_DIALOG(widget);
  const char *suffixes[LH_FORMAT_PDF + 2] = {NULL};
  for (guint i = 0; i <= LH_FORMAT_PDF; i++)
    suffixes[i] = lh_format_extension((chosen_format(self) + i) % (LH_FORMAT_PDF + 1));
  LhChoice choice = {.title = _("Save Figure"), .filter = _("Figures"), .suffixes = suffixes};
  if (settle_choices(self))
    lh_choose_destination(self->window, GTK_WINDOW(self), choice, on_chosen);
}

static void copy(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                 G_GNUC_UNUSED GVariant *parameter) {
  LhExportDialog *self = LH_EXPORT_DIALOG(widget);
  if (settle_choices(self))
    lh_deliver_to_clipboard(self->window, GTK_WINDOW(self), new_order(self));
}

static void list_views(LhExportDialog *self) {
  g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
  guint shown = 0;
  for (guint i = 0; lh_views()[i]; i++) {
    gtk_string_list_append(titles, _(lh_views()[i]->title));
    if (g_str_equal(lh_views()[i]->id, lh_window_view(self->window)))
      shown = i;
  }
  gtk_drop_down_set_model(self->view, G_LIST_MODEL(titles));
  gtk_drop_down_set_selected(self->view, shown);
}

static void add_numbers(LhExportDialog *self) {
  for (int i = 0; i < N_NUMBERS; i++) {
    GtkWidget *entry = lh_number_entry_new(&numbers[i]);
    self->entries[i] = LH_NUMBER_ENTRY(entry);
    gtk_grid_attach(self->numbers, entry, i, 0, 1, 1);
    lh_connect(entry, "entered", on_number_entered, self);
  }
}

static void recall_size_and_format(LhExportDialog *self, GSettings *settings) {
  GtkToggleButton *formats[] = {self->png, self->svg, self->pdf};
  gtk_toggle_button_set_active(formats[g_settings_get_enum(settings, "export-format")], TRUE);
  gtk_drop_down_set_selected(self->size, (guint)g_settings_get_enum(settings, "export-size"));
  for (guint i = 0; i < N_NUMBERS; i++)
    lh_number_entry_set_value(self->entries[i], g_settings_get_double(settings, numbers[i].name));
}

/* A size that was refused is not worth coming back to. */
static void remember_size_and_format(LhExportDialog *self, GSettings *settings) {
  LhExportOptions options = chosen_options(self);
  g_settings_set_enum(settings, "export-format", (int)chosen_format(self));
  if (!lh_export_check(&options, NULL))
    return;
  g_settings_set_enum(settings, "export-size", (int)gtk_drop_down_get_selected(self->size));
  for (guint i = 0; i < N_NUMBERS; i++)
    g_settings_set_double(settings, numbers[i].name, lh_number_entry_get_value(self->entries[i]));
}

static void watch_switches(LhExportDialog *self) {
  const struct {
    GtkCheckButton *button;
    const char *key;
  } switches[] = {{self->title, "export-title"},
                  {self->equations, "export-equations"},
                  {self->caption, "export-caption"},
                  {self->greyscale, "export-greyscale"},
                  {self->transparent, "export-transparent"}};
  for (guint i = 0; i < G_N_ELEMENTS(switches); i++) {
    lh_settings_bind(switches[i].key, switches[i].button, "active");
    lh_connect(switches[i].button, "toggled", update, self);
  }
}

GtkWindow *lh_export_dialog_new(LhWindow *window) {
  LhExportDialog *self = g_object_new(LH_TYPE_EXPORT_DIALOG, "transient-for", window, NULL);
  self->window = window;
  gtk_window_set_default_size(GTK_WINDOW(self),
                              CLAMP(gtk_widget_get_width(GTK_WIDGET(window)) - 160, 760, 1280),
                              CLAMP(gtk_widget_get_height(GTK_WIDGET(window)) - 140, 540, 760));
  list_views(self);
  add_numbers(self);
  if (lh_settings())
    recall_size_and_format(self, lh_settings());
  watch_switches(self);
  lh_connect(self->view, "notify::selected", change_subject, self);
  lh_connect(lh_window_session(window), "changed", change_subject, self);
  lh_connect(self->size, "notify::selected", update, self);
  lh_connect(self->own_title, "changed", on_title_typed, self);
  lh_connect(self->preview, "drawn", on_drawn, self);
  change_subject(self);
  gtk_window_set_focus(GTK_WINDOW(self), self->save);
  return GTK_WINDOW(self);
}

static void lh_export_dialog_unmap(GtkWidget *widget) {
  if (lh_settings())
    remember_size_and_format(LH_EXPORT_DIALOG(widget), lh_settings());
  GTK_WIDGET_CLASS(lh_export_dialog_parent_class)->unmap(widget);
}

static void lh_export_dialog_finalize(GObject *object) {
  g_clear_pointer(&LH_EXPORT_DIALOG(object)->subject, lh_subject_unref);
  G_OBJECT_CLASS(lh_export_dialog_parent_class)->finalize(object);
}

static void lh_export_dialog_class_init(LhExportDialogClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_export_dialog_finalize;
  widget_class->unmap = lh_export_dialog_unmap;
  g_type_ensure(LH_TYPE_PREVIEW);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/export-dialog.ui");
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, preview);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, view);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, size);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, numbers);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, png);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, svg);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, pdf);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, title);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, equations);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, caption);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, greyscale);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, transparent);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, own_title);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, dimensions);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, problem);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, obstacle);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, save);
  gtk_widget_class_bind_template_child(widget_class, LhExportDialog, spinner);
  gtk_widget_class_install_action(widget_class, "export.save", NULL, save);
  gtk_widget_class_install_action(widget_class, "export.copy", NULL, copy);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "export.copy",
                                      NULL);
}

static void lh_export_dialog_init(LhExportDialog *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
