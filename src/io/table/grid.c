#include "io/table/grid.h"

#include "io/table/cell.h"
#include "io/table/table.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MAX_CELL_BYTES = 160, ROWS_AROUND_DATA = 10000 };

LhGrid *lh_grid_new(LhCellStore *store, const char *name, char separator) {
  LhGrid *grid = g_new0(LhGrid, 1);
  grid->store = store;
  grid->name = g_strdup(name);
  grid->cells = g_ptr_array_new();
  grid->rows = g_array_new(FALSE, FALSE, sizeof(LhRow));
  grid->separator = separator;
  return grid;
}

void lh_grid_free(LhGrid *grid) {
  g_free(grid->name);
  g_ptr_array_unref(grid->cells);
  g_array_unref(grid->rows);
  g_free(grid);
}

static gboolean is_blank(const char *text) {
  gunichar c = g_utf8_get_char(text);
  return c <= ' ' || (c > 0x7F && (g_unichar_isspace(c) || c == 0xFEFF || c == 0x200B));
}

const char *lh_cell_store_add(LhCellStore *store, const char *text, gsize length) {
  const char *end = text + length;
  while (text < end && is_blank(text))
    text = g_utf8_next_char(text);
  while (text < end && is_blank(g_utf8_prev_char(end)))
    end = g_utf8_prev_char(end);
  if (text >= end)
    return "";

  char cut[MAX_CELL_BYTES + sizeof "…"];
  if (end - text > MAX_CELL_BYTES) {
    gsize kept = (gsize)(g_utf8_prev_char(text + MAX_CELL_BYTES) - text);
    g_snprintf(cut, sizeof cut, "%.*s…", (int)kept, text);
    text = cut;
    end = cut + strlen(cut);
  }
  char *cell = g_string_chunk_insert_len(store->text, text, end - text);
  for (char *c = cell; *c; c++)
    if (g_ascii_iscntrl(*c))
      *c = ' ';
  return cell;
}

void lh_grid_begin_row(LhGrid *grid, guint line, gboolean is_comment) {
  grid->open = (LhRow){.first_cell = grid->cells->len, .line = line, .is_comment = is_comment};
}

gboolean lh_grid_put(LhGrid *grid, guint column, const char *cell, GError **error) {
  LhRow *row = &grid->open;
  row->n_fields = (guint16)MIN(column + 1, LH_TABLE_MAX_COLUMNS);
  if (!*cell)
    return TRUE;
  if (column >= LH_TABLE_MAX_COLUMNS)
    return lh_fail(error, LH_ERROR_LIMIT, _("Line %u passes the limit of %d columns."), row->line,
                   LH_TABLE_MAX_COLUMNS);
  if (grid->store->n_cells + column >= LH_TABLE_MAX_CELLS)
    return lh_fail(error, LH_ERROR_LIMIT, _("Line %u passes the limit of %d million cells."),
                   row->line, LH_TABLE_MAX_CELLS / 1000000);
  for (; row->n_cells <= column; row->n_cells++)
    g_ptr_array_add(grid->cells, (gpointer)(row->n_cells == column ? cell : ""));
  return TRUE;
}

gboolean lh_grid_refuse_rows(guint line, GError **error) {
  return lh_fail(error, LH_ERROR_LIMIT,
                 _("The table is longer than the limit of a million rows; reading stopped at line "
                   "%u."),
                 line);
}

gboolean lh_grid_end_row(LhGrid *grid, GError **error) {
  if (grid->open.n_cells == 0)
    return TRUE;
  if (grid->rows->len >= LH_TABLE_MAX_ROWS + ROWS_AROUND_DATA)
    return lh_grid_refuse_rows(grid->open.line, error);
  grid->store->n_cells += grid->open.n_cells;
  grid->n_columns = MAX(grid->n_columns, grid->open.n_cells);
  g_array_append_val(grid->rows, grid->open);
  return TRUE;
}

void lh_grid_abandon_row(LhGrid *grid) {
  g_ptr_array_set_size(grid->cells, (int)grid->open.first_cell);
  grid->open.n_cells = grid->open.n_fields = 0;
}

guint lh_grid_count_values(const LhGrid *grid, guint row) {
  guint n_values = 0;
  for (guint column = 0; column < lh_grid_row(grid, row)->n_cells; column++)
    n_values += lh_cell_is_value(lh_grid_cell(grid, row, column));
  return n_values;
}
