#include "app/course/run-columns.h"

#include "app/course/pages.h"
#include "app/widgets.h"
#include "plot/figure.h"

#define TIME_DIGITS 13 /* to tell apart ten million rows that begin in the year 1845 */

/* The data of a column's factory, and with an item, of each of its cells. */
typedef struct {
  LhRunRows *rows;
  guint column;
  GtkListItem *item;
} Place;

/* A list keeps many more rows than are on screen; those are filled when they come into view. */
static void fill_cell(GtkWidget *cell) {
  const Place *place = g_object_get_data(G_OBJECT(cell), "place");
  if (!place->item || !gtk_widget_get_mapped(cell))
    return;
  const LhRunTable *table = lh_run_rows_table(place->rows);
  guint row = gtk_list_item_get_position(place->item);
  if (row >= table->n_rows || place->column >= table->n_columns)
    return;
  double values[LH_MAX_COLUMNS];
  lh_run_table_row(table, row, values);
  double value = values[place->column];
  LhNumber number = (isfinite(value) ? lh_number_editable : lh_number)(
      value, place->column == 0 ? TIME_DIGITS : LH_PRINTOUT_DIGITS + 1);
  gtk_inscription_set_text(GTK_INSCRIPTION(cell), number.text);
  lh_set_label(cell, number.text);
}

static void set_up(const Place *column, GtkListItem *item) {
  GtkWidget *cell = g_object_new(GTK_TYPE_INSCRIPTION, "min-chars", 14, "nat-chars", 14, NULL);
  g_object_set_data_full(G_OBJECT(cell), "place", g_memdup2(column, sizeof *column), g_free);
  lh_connect(column->rows, "refreshed", fill_cell, cell);
  lh_connect(item, "notify::position", fill_cell, cell);
  g_signal_connect_after(cell, "map", G_CALLBACK(fill_cell), NULL);
  gtk_list_item_set_child(item, cell);
  gtk_list_item_set_activatable(item, FALSE);
}

static void set_bound(gpointer bound, GtkListItem *item) {
  GtkWidget *cell = gtk_list_item_get_child(item);
  Place *place = g_object_get_data(G_OBJECT(cell), "place");
  place->item = bound ? item : NULL;
  fill_cell(cell);
}

static void add_column(GtkColumnView *view, guint index) {
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
  Place *place = g_new(Place, 1);
  *place = (Place){LH_RUN_ROWS(gtk_column_view_get_model(view)), index, NULL};
  g_object_set_data_full(G_OBJECT(factory), "place", place, g_free);
  g_signal_connect_swapped(factory, "setup", G_CALLBACK(set_up), place);
  g_signal_connect_swapped(factory, "bind", G_CALLBACK(set_bound), place);
  g_signal_connect_swapped(factory, "unbind", G_CALLBACK(set_bound), NULL);
  g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(NULL, factory);
  gtk_column_view_column_set_expand(column, TRUE);
  gtk_column_view_append_column(view, column);
}

static char *title_of(const LhScenario *scenario, guint column) {
  const LhModel *model = scenario->model;
  if (column == 0)
    return lh_time_axis_title(scenario);
  if (column <= model->n_variables)
    return lh_variable_axis_title(scenario, column - 1);
  const LhVariable *auxiliary = &model->auxiliaries[column - 1 - model->n_variables];
  return lh_axis_title(auxiliary->title ? lh_translate(auxiliary->title) : auxiliary->name,
                       lh_translate(auxiliary->unit));
}

void lh_run_columns_update(GtkColumnView *view, const LhScenario *scenario) {
  GListModel *columns = gtk_column_view_get_columns(view);
  guint count = lh_run_rows_table(LH_RUN_ROWS(gtk_column_view_get_model(view)))->n_columns;
  while (g_list_model_get_n_items(columns) < count)
    add_column(view, g_list_model_get_n_items(columns));
  for (guint i = g_list_model_get_n_items(columns); i-- > 0;) {
    g_autoptr(GtkColumnViewColumn) column = g_list_model_get_item(columns, i);
    g_autofree char *title = i < count ? title_of(scenario, i) : NULL;
    if (title)
      gtk_column_view_column_set_title(column, title);
    else
      gtk_column_view_remove_column(view, column);
  }
}
