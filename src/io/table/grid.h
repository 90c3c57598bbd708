/* One sheet as rows of trimmed text cells. Empty rows are left out. */
#pragma once

#include <glib.h>

/* The text of all the sheets of one table, and their share of LH_TABLE_MAX_CELLS. */
typedef struct {
  GStringChunk *text;
  gsize n_cells;
} LhCellStore;

typedef struct {
  guint first_cell;
  guint line;       /* in the file, from 1 */
  guint16 n_cells;  /* up to the last that holds something */
  guint16 n_fields; /* with the empty ones after it */
  gboolean is_comment;
} LhRow;

typedef struct {
  LhCellStore *store;
  char *name;
  GPtrArray *cells;
  GArray *rows;
  guint n_columns;
  char separator;       /* 0 in a workbook; ' ' where any gap separates cells */
  gboolean is_hidden;   /* a sheet that its author hid */
  gboolean is_sideways; /* its rows are the file's columns */
  LhRow open;           /* the row being filled */
} LhGrid;

LhGrid *lh_grid_new(LhCellStore *store, const char *name, char separator);
void lh_grid_free(LhGrid *grid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhGrid, lh_grid_free)

/* A trimmed copy on one line, owned by `store`. Very long text is cut short with “…”. */
const char *lh_cell_store_add(LhCellStore *store, const char *text, gsize length);

/* Cells are put from left to right, and `cell` must last as long as the store. */
void lh_grid_begin_row(LhGrid *grid, guint line, gboolean is_comment);
gboolean lh_grid_put(LhGrid *grid, guint column, const char *cell, GError **error);
gboolean lh_grid_end_row(LhGrid *grid, GError **error);
void lh_grid_abandon_row(LhGrid *grid);

/* Fails with the message for a table that passes LH_TABLE_MAX_ROWS at `line`. */
gboolean lh_grid_refuse_rows(guint line, GError **error);

static inline const LhRow *lh_grid_row(const LhGrid *grid, guint row) {
  return &g_array_index(grid->rows, LhRow, row);
}

/* "" past the end of the row. */
static inline const char *lh_grid_cell(const LhGrid *grid, guint row, guint column) {
  const LhRow *cells = lh_grid_row(grid, row);
  return column < cells->n_cells ? grid->cells->pdata[cells->first_cell + column] : "";
}

/* How many cells of a row are numbers or dates. */
guint lh_grid_count_values(const LhGrid *grid, guint row);
