/* Every measure: a row for each variable, and under them those of the whole run. */
#include "app/course/pages.h"

#include "app/course/parts.h"
#include "app/widgets.h"
#include "model/number.h"

#include <glib/gi18n.h>

#define FIRST_COLUMN LH_READING_MIN
#define LAST_COLUMN LH_READING_TIME_BELOW_PER_CYCLE

typedef struct {
  LhReading reading;
  GtkLabel *value, *unit;
} Cell;

#define LH_TYPE_MEASURES_PAGE (lh_measures_page_get_type())
G_DECLARE_FINAL_TYPE(LhMeasuresPage, lh_measures_page, LH, MEASURES_PAGE, GtkBox)

struct _LhMeasuresPage {
  GtkBox parent;
  LhSpotlight *spotlight;
  GtkGrid *grid;
  GtkLabel *threshold_unit;
  guint n_rows, n_cells;
  GtkLabel *names[LH_MAX_VARIABLES];
  Cell cells[3 + LH_MAX_VARIABLES * LAST_COLUMN]; /* those of the whole run, then row by row */
};

G_DEFINE_FINAL_TYPE(LhMeasuresPage, lh_measures_page, GTK_TYPE_BOX)

static GtkWidget *new_cell(LhMeasuresPage *self, LhReading reading) {
  GtkWidget *box = lh_add_box(NULL, GTK_ORIENTATION_VERTICAL, 0, NULL);
  Cell *cell = &self->cells[self->n_cells++];
  *cell = (Cell){.reading = reading, .value = lh_add_text(box, NULL, "numeric")};
  cell->unit = lh_add_text(box, NULL, "unit");
  g_object_set(cell->value, "selectable", TRUE, "width-chars", 7, NULL);
  g_object_set(cell->unit, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 10, NULL);
  gtk_widget_set_hexpand(box, TRUE);
  lh_spotlight_watch(self->spotlight, box, reading);
  return box;
}

static void set_rows(LhMeasuresPage *self, guint count) {
  for (; self->n_rows > count; self->n_rows--) {
    for (int column = 0; column <= LAST_COLUMN; column++)
      gtk_grid_remove(self->grid, gtk_grid_get_child_at(self->grid, column, (int)self->n_rows));
    self->n_cells -= LAST_COLUMN;
  }
  for (; self->n_rows < count; self->n_rows++) {
    int row = (int)self->n_rows + 1;
    GtkLabel *name = self->names[self->n_rows] = lh_add_text(NULL, NULL, "row-name");
    g_object_set(name, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 7, "max-width-chars", 14,
                 "yalign", 0.0F, NULL);
    gtk_grid_attach(self->grid, GTK_WIDGET(name), 0, row, 1, 1);
    for (int kind = FIRST_COLUMN; kind <= LAST_COLUMN; kind++)
      gtk_grid_attach(self->grid, new_cell(self, (LhReading){kind, self->n_rows}), kind, row, 1, 1);
  }
}

/* Values are written as a program prints them, so that a copied one pastes anywhere. */
static void show_cell(const Cell *cell, const LhResult *result) {
  LhReading reading = cell->reading;
  double value = lh_reading_value(result, reading);
  LhNumber number = (isfinite(value) ? lh_number_editable : lh_number)(value, LH_PRINTOUT_DIGITS);
  g_autofree char *unit = lh_reading_unit(result, reading, LH_PRINTOUT_DIGITS);
  lh_set_text(cell->value, number.text);
  lh_set_text(cell->unit, isnan(value) ? _("too few peaks") : unit);
  const char *whose = reading.kind <= LAST_COLUMN
                          ? lh_scenario_variable_title(result->scenario, reading.index)
                          : "";
  g_autofree char *spoken = g_strdup_printf("%s %s %s %s", whose, lh_reading_title(reading.kind),
                                            number.text, gtk_label_get_text(cell->unit));
  lh_set_label(cell->value, g_strstrip(spoken));
}

static void update(LhMeasuresPage *self) {
  const LhResult *result = lh_spotlight_result(self->spotlight);
  if (!result)
    return;
  set_rows(self, result->measures->n_variables);
  for (guint i = 0; i < self->n_rows; i++)
    lh_show_variable(self->names[i], result->scenario, i);
  for (guint i = 0; i < self->n_cells; i++)
    show_cell(&self->cells[i], result);
  lh_print(self->threshold_unit, "%s", lh_scenario_variable_unit(result->scenario, 0));
}

static GtkWidget *new_heading(LhReadingKind kind) {
  GtkLabel *label = lh_add_paragraph(NULL, lh_reading_title(kind), "column-name");
  g_object_set(label, "wrap-mode", PANGO_WRAP_WORD, "yalign", 1.0F, "tooltip-text",
               lh_reading_definition(kind), "max-width-chars", 16, NULL);
  return GTK_WIDGET(label);
}

static GtkWidget *new_threshold(LhMeasuresPage *self) {
  GtkWidget *box = lh_add_box(NULL, GTK_ORIENTATION_HORIZONTAL, 6, "threshold");
  lh_add_setting(box, lh_spotlight_session(self->spotlight), threshold);
  self->threshold_unit = lh_add_text(box, NULL, "unit");
  gtk_box_append(GTK_BOX(box),
                 g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("Extinct below it"), "action-name",
                              "win.extinction", "margin-start", 6, "tooltip-text",
                              _("A population that falls below the threshold becomes 0"), NULL));
  return box;
}

/* These rows keep below the variables' because they are numbered past the last there can be. */
static void add_whole_run(LhMeasuresPage *self) {
  int row = LH_MAX_VARIABLES + 1, column = FIRST_COLUMN;
  gtk_grid_attach(self->grid, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), 0, row++,
                  LAST_COLUMN + 1, 1);
  for (int kind = LH_READING_FIRST_PERIOD; kind <= LH_READING_LAG; kind++, column++) {
    gtk_grid_attach(self->grid, new_heading(kind), column, row, 1, 1);
    gtk_grid_attach(self->grid, new_cell(self, (LhReading){kind, 0}), column, row + 1, 1, 1);
  }
  GtkLabel *cycles = lh_add_text(NULL, _("Cycles"), "row-name heading");
  gtk_label_set_yalign(cycles, 0);
  gtk_grid_attach(self->grid, GTK_WIDGET(cycles), 0, row + 1, 1, 1);
  int width = LAST_COLUMN + 1 - column;
  gtk_grid_attach(self->grid,
                  GTK_WIDGET(lh_add_text(NULL, _("Near-extinction threshold"), "column-name")),
                  column, row, width, 1);
  gtk_grid_attach(self->grid, new_threshold(self), column, row + 1, width, 1);
}

GtkWidget *lh_measures_page_new(LhSpotlight *spotlight) {
  LhMeasuresPage *self = g_object_new(LH_TYPE_MEASURES_PAGE, NULL);
  self->spotlight = spotlight;
  self->grid = GTK_GRID(gtk_grid_new());
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->grid));
  for (int kind = FIRST_COLUMN; kind <= LAST_COLUMN; kind++)
    gtk_grid_attach(self->grid, new_heading(kind), kind, 0, 1, 1);
  add_whole_run(self);
  lh_spotlight_follow(spotlight, self, G_CALLBACK(update));
  return GTK_WIDGET(self);
}

static void lh_measures_page_class_init(G_GNUC_UNUSED LhMeasuresPageClass *class) {
}

static void lh_measures_page_init(G_GNUC_UNUSED LhMeasuresPage *self) {
}
