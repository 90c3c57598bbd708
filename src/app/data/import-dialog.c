#include "app/data/import-dialog.h"

#include "app/data/attach.h"
#include "app/data/cells.h"
#include "app/data/import-preview.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

struct _LhImportDialog {
  AdwWindow parent;
  LhTableSource *source;
  GCancellable *cancellable; /* of the reading in hand */
  LhTableReading *reading;
  char *chosen_sheet, *chosen_columns; /* NULL while they are left to the reader */
  gboolean showing;                    /* so changes to the controls are not the user's */

  AdwWindowTitle *heading;
  GtkStack *stack;
  AdwStatusPage *failure;
  GtkSpinner *spinner;
  GtkWidget *accept, *sheet_row, *dates_row;
  GtkDropDown *sheet, *decimal, *dates, *columns[LH_N_ROLES];
  GtkEditable *names[LH_N_ROLES]; /* the unit of time, then the species */
  gboolean renamed[LH_N_ROLES];
  GtkGrid *notes;
  GtkLabel *problem;
  AdwBin *preview_slot;
};

G_DEFINE_FINAL_TYPE(LhImportDialog, lh_import_dialog, ADW_TYPE_WINDOW)

/* Leaves the list alone if it is the same, as it may be open. */
static void set_choices(GtkDropDown *menu, const char *const *choices, guint chosen) {
  GtkStringList *list = GTK_STRING_LIST(gtk_drop_down_get_model(menu));
  guint n = g_strv_length((GStrv)choices);
  gboolean same = list && g_list_model_get_n_items(G_LIST_MODEL(list)) == n;
  for (guint i = 0; same && i < n; i++)
    same = g_str_equal(choices[i], gtk_string_list_get_string(list, i));
  if (!same) {
    g_autoptr(GtkStringList) fresh = gtk_string_list_new(choices);
    gtk_drop_down_set_model(menu, G_LIST_MODEL(fresh));
  }
  gtk_drop_down_set_selected(menu, chosen);
}

static void show_columns(LhImportDialog *self) {
  const LhTableReading *reading = self->reading;
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_strv_builder_add(builder, _("None"));
  for (guint i = 0; i < reading->n_columns; i++) {
    g_autofree char *title = lh_table_column_title(reading, i);
    g_strv_builder_add(builder, title);
  }
  g_auto(GStrv) titles = g_strv_builder_end(builder);
  /* A reading that fails stops assigning roles, and must not undo the user's other choices. */
  gboolean keep = reading->error && self->chosen_columns;
  for (guint role = 0; role < LH_N_ROLES; role++)
    set_choices(self->columns[role], (const char *const *)titles,
                keep ? gtk_drop_down_get_selected(self->columns[role])
                     : (guint)(reading->roles[role] + 1));
}

static void show_sheets(LhImportDialog *self) {
  const LhTable *table = lh_table_source_table(self->source);
  guint n = lh_table_n_sheets(table);
  g_autofree const char **names = g_new0(const char *, n + 1);
  for (guint i = 0; i < n; i++)
    names[i] = lh_table_sheet_name(table, i);
  set_choices(self->sheet, names, self->reading->sheet);
  gtk_widget_set_visible(self->sheet_row, n > 1);
}

/* Import, or else the control that settles what is wrong. */
static GtkWidget *next_step(LhImportDialog *self) {
  if (self->reading->observations)
    return self->accept;
  if (self->reading->question == LH_QUESTION_DECIMAL)
    return GTK_WIDGET(self->decimal);
  return GTK_WIDGET(self->reading->question == LH_QUESTION_DATES ? self->dates : self->columns[0]);
}

static void show_questions(LhImportDialog *self) {
  const LhTableReading *reading = self->reading;
  gboolean has_dates = reading->question == LH_QUESTION_DATES;
  for (guint i = 0; i < reading->n_columns; i++)
    has_dates |= reading->columns[i].holds_dates;
  gtk_widget_set_visible(self->dates_row, has_dates || gtk_drop_down_get_selected(self->dates));
  GtkWidget *controls[] = {GTK_WIDGET(self->decimal), GTK_WIDGET(self->dates)};
  for (guint i = 0; i < G_N_ELEMENTS(controls); i++)
    gtk_widget_set_css_classes(
        controls[i], (const char *[]){controls[i] == next_step(self) ? "asked" : NULL, NULL});
  gtk_widget_set_visible(GTK_WIDGET(self->problem), reading->error != NULL);
  lh_set_text(self->problem, reading->error ? reading->error->message : "");
  for (guint i = 0; i < reading->notes->len; i++)
    lh_notice_set(self->notes, (int)i, reading->notes->pdata[i], FALSE);
  lh_cells_trim(self->notes, (int)reading->notes->len);
}

static char **name_slot(LhObservations *observations, LhRole role) {
  return role == LH_ROLE_TIME ? &observations->time_unit : &observations->names[role - 1];
}

static const char *usual_name(LhRole role) {
  return role == LH_ROLE_TIME ? _("years")
                              : lh_translate(lh_lotka_volterra.variables[role - 1].title);
}

/* The observations are the dialog's alone until they are imported, so it may still name them. */
static void apply_name(LhImportDialog *self, LhRole role) {
  char **slot = name_slot(self->reading->observations, role);
  g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->names[role])));
  g_free(*slot);
  *slot = *name && !g_str_equal(name, usual_name(role)) ? g_steal_pointer(&name) : NULL;
}

static void show_names(LhImportDialog *self) {
  LhObservations *observations = self->reading->observations;
  for (guint role = 0; role < LH_N_ROLES; role++) {
    lh_set_sensitive(self->names[role], observations != NULL);
    if (observations && self->renamed[role]) {
      apply_name(self, role);
    } else if (observations) {
      const char *name = *name_slot(observations, role);
      gtk_editable_set_text(self->names[role], name ? name : usual_name(role));
    }
  }
}

static void show_preview(LhImportDialog *self) {
  lh_import_preview_show(LH_IMPORT_PREVIEW(adw_bin_get_child(self->preview_slot)), self->reading);
}

static void show_reading(LhImportDialog *self) {
  const LhObservations *observations = self->reading->observations;
  const char *title = lh_table_source_title(self->source);
  gulong n = observations ? observations->n_rows : 0;
  g_autofree char *subtitle = g_strdup_printf(ngettext("%s, %lu row", "%s, %lu rows", n), title, n);
  adw_window_title_set_subtitle(self->heading, observations ? subtitle : title);
  self->showing = TRUE;
  show_sheets(self);
  show_columns(self);
  show_questions(self);
  show_names(self);
  self->showing = FALSE;
  show_preview(self);
  gtk_widget_set_sensitive(self->accept, observations != NULL);
  gtk_stack_set_visible_child_name(self->stack, "preview");
}

/* The dialog is gone if the reading was cancelled. */
static void on_read(G_GNUC_UNUSED GObject *object, GAsyncResult *result, gpointer data) {
  g_autoptr(GError) error = NULL;
  LhTableReading *reading = lh_table_source_finish(result, &error);
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  LhImportDialog *self = data;
  gboolean first = !self->reading;
  gtk_spinner_stop(self->spinner);
  if (!reading) {
    g_autofree char *markup = g_markup_escape_text(error->message, -1);
    adw_status_page_set_description(self->failure, markup);
    gtk_stack_set_visible_child_name(self->stack, "failed");
    return;
  }
  g_clear_pointer(&self->reading, lh_table_reading_free);
  self->reading = reading;
  show_reading(self);
  if (first)
    gtk_widget_grab_focus(next_step(self));
}

static void stop_reading(LhImportDialog *self) {
  g_cancellable_cancel(self->cancellable);
  g_clear_object(&self->cancellable);
}

static void read_again(LhImportDialog *self) {
  const LhTableOptions options = {self->chosen_sheet, self->chosen_columns,
                                  gtk_drop_down_get_selected(self->decimal),
                                  gtk_drop_down_get_selected(self->dates)};
  stop_reading(self);
  self->cancellable = g_cancellable_new();
  gtk_widget_set_sensitive(self->accept, FALSE);
  gtk_spinner_start(self->spinner);
  lh_table_source_read(self->source, &options, self->cancellable, on_read, self);
}

/* Names are looked up before numbers, and a sheet may well be called “2”. */
static void keep_sheet(LhImportDialog *self) {
  g_free(self->chosen_sheet);
  const LhTable *table = lh_table_source_table(self->source);
  self->chosen_sheet =
      lh_table_n_sheets(table) > 1
          ? g_strdup(lh_table_sheet_name(table, gtk_drop_down_get_selected(self->sheet)))
          : NULL;
}

static void on_sheet(LhImportDialog *self) {
  if (self->showing)
    return;
  keep_sheet(self);
  g_clear_pointer(&self->chosen_columns, g_free);
  read_again(self);
}

/* Choosing a column that has another role swaps the two. */
static void on_column(LhImportDialog *self, G_GNUC_UNUSED GParamSpec *property, GtkDropDown *menu) {
  if (self->showing)
    return;
  guint chosen = gtk_drop_down_get_selected(menu), changed = 0;
  while (self->columns[changed] != menu)
    changed++;
  guint vacated = (guint)(self->reading->roles[changed] + 1);
  GString *columns = g_string_new(NULL);
  self->showing = TRUE;
  for (guint role = 0; role < LH_N_ROLES; role++) {
    if (role != changed && chosen > 0 && gtk_drop_down_get_selected(self->columns[role]) == chosen)
      gtk_drop_down_set_selected(self->columns[role], vacated == chosen ? 0 : vacated);
    guint column = gtk_drop_down_get_selected(self->columns[role]);
    g_string_append(columns, role > 0 ? "," : "");
    if (column > 0)
      g_string_append_printf(columns, "%u", column);
  }
  self->showing = FALSE;
  g_free(self->chosen_columns);
  self->chosen_columns = g_string_free(columns, FALSE);
  keep_sheet(self);
  read_again(self);
}

static void on_renamed(LhImportDialog *self, GtkEditable *entry) {
  for (guint role = 0; role < LH_N_ROLES && !self->showing; role++) {
    if (self->names[role] == entry && self->reading->observations) {
      self->renamed[role] = TRUE;
      apply_name(self, role);
      show_preview(self);
    }
  }
}

static void on_accept(LhImportDialog *self) {
  lh_data_attach(LH_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self))),
                 self->reading->observations);
  gtk_window_close(GTK_WINDOW(self));
}

void lh_import_dialog_present(LhWindow *window, LhTableSource *source) {
  LhImportDialog *self = g_object_new(LH_TYPE_IMPORT_DIALOG, "transient-for", window, NULL);
  self->source = source;
  adw_window_title_set_subtitle(self->heading, lh_table_source_title(source));
  read_again(self);
  gtk_window_present(GTK_WINDOW(self));
}

static void lh_import_dialog_dispose(GObject *object) {
  LhImportDialog *self = LH_IMPORT_DIALOG(object);
  self->showing = TRUE;
  stop_reading(self);
  g_clear_pointer(&self->reading, lh_table_reading_free);
  g_clear_pointer(&self->source, lh_table_source_unref);
  g_clear_pointer(&self->chosen_sheet, g_free);
  g_clear_pointer(&self->chosen_columns, g_free);
  G_OBJECT_CLASS(lh_import_dialog_parent_class)->dispose(object);
}

static void bind_by_role(GtkWidgetClass *class, const char *part, glong offset) {
  static const char *const roles[] = {"time", "prey", "predator"};
  for (guint role = 0; role < LH_N_ROLES; role++) {
    g_autofree char *id = g_strconcat(roles[role], "_", part, NULL);
    gtk_widget_class_bind_template_child_full(class, id, FALSE,
                                              offset + (glong)(role * sizeof(gpointer)));
  }
}

static void lh_import_dialog_class_init(LhImportDialogClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_import_dialog_dispose;
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/import-dialog.ui");
  bind_by_role(widget_class, "column", G_STRUCT_OFFSET(LhImportDialog, columns));
  bind_by_role(widget_class, "name", G_STRUCT_OFFSET(LhImportDialog, names));
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, heading);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, stack);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, failure);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, spinner);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, accept);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, sheet_row);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, dates_row);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, sheet);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, decimal);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, dates);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, notes);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, problem);
  gtk_widget_class_bind_template_child(widget_class, LhImportDialog, preview_slot);
}

static void set_up_choice(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item) {
  gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END,
                                             "max-width-chars", 40, "xalign", 0.0, NULL));
}

static void bind_choice(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item) {
  gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                     gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

/* A heading can be of any length, and must not widen the dialog. */
static void shorten_choices(GtkDropDown *menu) {
  g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
  g_signal_connect(factory, "setup", G_CALLBACK(set_up_choice), NULL);
  g_signal_connect(factory, "bind", G_CALLBACK(bind_choice), NULL);
  gtk_drop_down_set_factory(menu, factory);
}

static void lh_import_dialog_init(LhImportDialog *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  shorten_choices(self->sheet);
  adw_bin_set_child(self->preview_slot, lh_import_preview_new());
  set_choices(self->decimal,
              (const char *[]){_("Automatic"), _("Point, as in 1.5"), _("Comma, as in 1,5"), NULL},
              LH_DECIMAL_AUTO);
  set_choices(self->dates,
              (const char *[]){_("Automatic"), _("Day first, as in 31/12/2024"),
                               _("Month first, as in 12/31/2024"), NULL},
              LH_DATES_AUTO);
  for (guint role = 0; role < LH_N_ROLES; role++) {
    shorten_choices(self->columns[role]);
    lh_connect(self->columns[role], "notify::selected", on_column, self);
    lh_connect(self->names[role], "changed", on_renamed, self);
  }
  lh_connect(self->sheet, "notify::selected", on_sheet, self);
  lh_connect(self->decimal, "notify::selected", read_again, self);
  lh_connect(self->dates, "notify::selected", read_again, self);
  lh_connect(self->accept, "clicked", on_accept, self);
}
