#include "app/course/run-rows.h"

struct _LhRunRows {
  GObject parent;
  LhRunTable table;
  GtkBitset *selected;
};

static GType get_item_type(G_GNUC_UNUSED GListModel *list) {
  return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *list) {
  return (guint)LH_RUN_ROWS(list)->table.n_rows;
}

static gpointer get_item(GListModel *list, guint position) {
  return position < get_n_items(list) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void list_init(GListModelInterface *list) {
  list->get_item_type = get_item_type;
  list->get_n_items = get_n_items;
  list->get_item = get_item;
}

static gboolean is_selected(GtkSelectionModel *model, guint position) {
  return gtk_bitset_contains(LH_RUN_ROWS(model)->selected, position);
}

static GtkBitset *get_selection(GtkSelectionModel *model, G_GNUC_UNUSED guint position,
                                G_GNUC_UNUSED guint count) {
  return gtk_bitset_copy(LH_RUN_ROWS(model)->selected);
}

static void drop_beyond_end(LhRunRows *self) {
  gtk_bitset_remove_range_closed(self->selected, (guint)self->table.n_rows, LH_MOST_ROWS);
}

/* GtkMultiSelection would make and keep an object for each selected row. */
static gboolean set_selection(GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask) {
  LhRunRows *self = LH_RUN_ROWS(model);
  GtkBitset *added = gtk_bitset_new_range(0, (guint)self->table.n_rows);
  gtk_bitset_intersect(added, selected);
  gtk_bitset_intersect(added, mask);
  gtk_bitset_subtract(self->selected, mask);
  gtk_bitset_union(self->selected, added);
  gtk_bitset_unref(added);
  if (self->table.n_rows > 0)
    gtk_selection_model_selection_changed(model, 0, (guint)self->table.n_rows);
  return TRUE;
}

static void selection_init(GtkSelectionModelInterface *selection) {
  selection->is_selected = is_selected;
  selection->get_selection_in_range = get_selection;
  selection->set_selection = set_selection;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(LhRunRows, lh_run_rows, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_init)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL, selection_init))

static guint refreshed_signal;

LhRunRows *lh_run_rows_new(void) {
  return g_object_new(LH_TYPE_RUN_ROWS, NULL);
}

static LhRunTable hold(const LhRunTable *table) {
  if (!table)
    return (LhRunTable){0};
  lh_trajectory_ref((LhTrajectory *)table->run);
  return *table;
}

static void release(const LhRunTable *table) {
  if (table->run)
    lh_trajectory_unref((LhTrajectory *)table->run);
}

void lh_run_rows_set_table(LhRunRows *self, const LhRunTable *table) {
  LhRunTable old = self->table;
  self->table = hold(table);
  release(&old);
  drop_beyond_end(self);
  guint before = (guint)old.n_rows, after = (guint)self->table.n_rows, kept = MIN(before, after);
  if (before != after)
    g_list_model_items_changed(G_LIST_MODEL(self), kept, before - kept, after - kept);
  g_signal_emit(self, refreshed_signal, 0);
}

const LhRunTable *lh_run_rows_table(LhRunRows *self) {
  return &self->table;
}

LhExcerpt *lh_run_rows_excerpt(LhRunRows *self, gboolean whole, LhCsvStyle style) {
  LhExcerpt *excerpt = g_new(LhExcerpt, 1);
  *excerpt = (LhExcerpt){hold(&self->table),
                         whole || gtk_bitset_is_empty(self->selected)
                             ? gtk_bitset_new_range(0, (guint)self->table.n_rows)
                             : gtk_bitset_copy(self->selected),
                         style};
  return excerpt;
}

void lh_excerpt_free(LhExcerpt *excerpt) {
  release(&excerpt->table);
  gtk_bitset_unref(excerpt->rows);
  g_free(excerpt);
}

GBytes *lh_excerpt_text(const LhExcerpt *excerpt) {
  GString *text = g_string_new(NULL);
  GtkBitsetIter iter;
  guint row;
  lh_csv_append_header(text, &excerpt->table, excerpt->style);
  for (gboolean more = gtk_bitset_iter_init_first(&iter, excerpt->rows, &row); more;
       more = gtk_bitset_iter_next(&iter, &row))
    lh_csv_append_row(text, &excerpt->table, row, excerpt->style);
  return g_string_free_to_bytes(text);
}

static void lh_run_rows_finalize(GObject *object) {
  release(&LH_RUN_ROWS(object)->table);
  gtk_bitset_unref(LH_RUN_ROWS(object)->selected);
  G_OBJECT_CLASS(lh_run_rows_parent_class)->finalize(object);
}

static void lh_run_rows_class_init(LhRunRowsClass *class) {
  G_OBJECT_CLASS(class)->finalize = lh_run_rows_finalize;
  refreshed_signal = g_signal_new("refreshed", LH_TYPE_RUN_ROWS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void lh_run_rows_init(LhRunRows *self) {
  self->selected = gtk_bitset_new_empty();
}
