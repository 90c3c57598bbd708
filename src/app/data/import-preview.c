#include "app/data/import-preview.h"

#include "app/chart.h"
#include "app/data/cells.h"
#include "app/widgets.h"
#include "plot/fit-series.h"

#include <glib/gi18n.h>

enum { MOST_COLUMNS = 24, WIDEST_CELL = 16 /* characters */, ROWS = 6 };

struct _LhImportPreview {
  GtkBox parent;
  GtkGrid *understood, *raw;
  LhChart *chart;
  LhObservations *observations;
};

G_DEFINE_FINAL_TYPE(LhImportPreview, lh_import_preview, GTK_TYPE_BOX)

char *lh_table_column_title(const LhTableReading *reading, guint column) {
  const char *name = reading->columns[column].name;
  return name && *name ? g_strdup(name) : g_strdup_printf(_("Column %u"), column + 1);
}

static void set_cell(GtkGrid *grid, guint column, guint row, const char *text, const char *style) {
  g_autofree char *line = g_strdelimit(g_strdup(text), "\r\n\t", ' ');
  if (g_utf8_strlen(line, -1) > WIDEST_CELL)
    g_strlcpy(g_utf8_offset_to_pointer(line, WIDEST_CELL - 3), "…", sizeof "…");
  lh_cell_set(grid, (int)column, (int)row, line, style, 1);
}

static void show_understood(GtkGrid *grid, const LhObservations *observations) {
  const char *headings[] = {_("Time"), _("Prey"), _("Predator")};
  const double *columns[] = {observations->times, observations->counts[0], observations->counts[1]};
  for (guint role = 0; role < LH_N_ROLES; role++) {
    set_cell(grid, role, 0, headings[role], "heading");
    for (guint row = 0; row < MIN(observations->n_rows, ROWS); row++)
      set_cell(grid, role, row + 1, lh_number(columns[role][row], 7).text, "numeric");
  }
}

/* Of a very wide table, the first columns and those in use. */
static void show_raw(GtkGrid *grid, const LhTableReading *reading) {
  guint n_rows = 0;
  for (guint column = 0; column < reading->n_columns; column++)
    n_rows = CLAMP(g_strv_length(reading->columns[column].cells), n_rows, ROWS);
  for (guint column = 0, place = 0; column < reading->n_columns; column++) {
    gboolean used = FALSE;
    for (guint role = 0; role < LH_N_ROLES; role++)
      used |= reading->roles[role] == (int)column;
    if (!used && column >= MOST_COLUMNS)
      continue;
    g_autofree char *title = lh_table_column_title(reading, column);
    char **cells = reading->columns[column].cells;
    guint n_cells = g_strv_length(cells);
    set_cell(grid, place, 0, title, used ? "heading" : "unused");
    for (guint row = 0; row < n_rows; row++)
      set_cell(grid, place, row + 1, row < n_cells ? cells[row] : "", used ? "numeric" : "unused");
    place++;
  }
}

void lh_import_preview_show(LhImportPreview *self, const LhTableReading *reading) {
  LhObservations *observations = reading->observations;
  g_clear_pointer(&self->observations, lh_observations_unref);
  lh_cells_trim(self->understood, 0);
  lh_cells_trim(self->raw, 0);
  show_raw(self->raw, reading);
  gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->raw)), reading->n_columns > 0);
  gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->understood)), observations != NULL);
  gtk_widget_set_visible(GTK_WIDGET(self->chart), observations != NULL);
  if (!observations)
    return;
  gulong n = observations->n_rows;
  g_autofree char *summary = g_strdup_printf(
      ngettext("%lu row, from %s to %s.", "%lu rows, from %s to %s.", n), n,
      lh_number(observations->times[0], 6).text, lh_number(observations->times[n - 1], 6).text);
  self->observations = lh_observations_ref(observations);
  show_understood(self->understood, observations);
  lh_chart_set_summary(self->chart, summary);
  lh_chart_invalidate(self->chart);
}

static void draw(LhImportPreview *self, LhCanvas *canvas) {
  if (self->observations)
    lh_observations_draw(canvas, self->observations, lh_chart_bounds(self->chart));
}

GtkWidget *lh_import_preview_new(void) {
  return g_object_new(LH_TYPE_IMPORT_PREVIEW, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
}

static GtkGrid *add_table(GtkBox *tables, const char *title) {
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
  GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 12, "row-spacing", 2, NULL);
  gtk_widget_add_css_class(grid, "figure-table");
  gtk_widget_set_vexpand(grid, TRUE);
  gtk_box_append(GTK_BOX(box), lh_paragraph_new(title, "small-print"));
  gtk_label_set_wrap(GTK_LABEL(gtk_widget_get_first_child(box)), FALSE);
  gtk_box_append(GTK_BOX(box), grid);
  gtk_box_append(tables, box);
  return GTK_GRID(grid);
}

static void lh_import_preview_finalize(GObject *object) {
  g_clear_pointer(&LH_IMPORT_PREVIEW(object)->observations, lh_observations_unref);
  G_OBJECT_CLASS(lh_import_preview_parent_class)->finalize(object);
}

static void lh_import_preview_class_init(LhImportPreviewClass *class) {
  G_OBJECT_CLASS(class)->finalize = lh_import_preview_finalize;
}

static void lh_import_preview_init(LhImportPreview *self) {
  GtkWidget *tables = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
  gtk_widget_add_css_class(tables, "import-rows");
  self->understood = add_table(GTK_BOX(tables), _("First rows, as understood"));
  self->raw = add_table(GTK_BOX(tables), _("In the table"));
  gtk_box_append(GTK_BOX(self),
                 g_object_new(GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy", GTK_POLICY_NEVER,
                              "vexpand", FALSE, "child", tables, NULL));
  self->chart = LH_CHART(lh_chart_new(_("Plot of the table")));
  g_object_set(self->chart, "vexpand", TRUE, "height-request", 190, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(self->chart), "report-chart");
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->chart));
  lh_connect(self->chart, "draw", draw, self);
}
