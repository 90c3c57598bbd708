#include "io/table/table.h"

#include "io/table/cell.h"
#include "io/table/code-page.h"
#include "io/table/delimited.h"
#include "io/table/frame.h"
#include "io/table/notes.h"
#include "io/table/workbook.h"
#include "io/text.h"
#include "model/error.h"
#include "model/number.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum { MAX_SIDEWAYS_ROWS = 30 };

struct LhTable {
  LhCellStore store;
  GPtrArray *sheets; /* LhGrid; at least one */
  char *title;
  char *guessed_encoding;
};

void lh_table_free(LhTable *table) {
  g_ptr_array_unref(table->sheets);
  g_string_chunk_free(table->store.text);
  g_free(table->title);
  g_free(table->guessed_encoding);
  g_free(table);
}

/* The row of times in a table that has a row for each species, or -1. */
static int find_row_of_times(const LhGrid *grid) {
  int times = -1;
  for (guint row = 0; grid->rows->len <= MAX_SIDEWAYS_ROWS && row < grid->rows->len; row++) {
    guint n_cells = lh_grid_row(grid, row)->n_cells;
    if (n_cells < 4 || lh_grid_count_values(grid, row) + 1 < n_cells)
      continue;
    guint flags = lh_words_meaning(lh_grid_cell(grid, row, 0)).flags;
    if (times >= 0 && (flags & LH_WORD_ANIMALS))
      return times;
    if (times < 0 && (flags & LH_WORD_ANIMALS))
      return -1;
    if (times < 0 && !lh_cell_is_value(lh_grid_cell(grid, row, 0)))
      times = (int)row;
  }
  return -1;
}

/* Takes `grid`, and returns it with time running down the rows. */
static LhGrid *turn_upright(LhGrid *grid) {
  int times = find_row_of_times(grid);
  if (times < 0)
    return grid;
  LhGrid *upright = lh_grid_new(grid->store, grid->name, grid->separator);
  upright->is_hidden = grid->is_hidden;
  upright->is_sideways = TRUE;
  gboolean fits = TRUE;
  for (guint column = 0; fits && column < grid->n_columns; column++) {
    lh_grid_begin_row(upright, column + 1, FALSE);
    for (guint row = (guint)times; fits && row < grid->rows->len; row++)
      fits = lh_grid_put(upright, row - (guint)times, lh_grid_cell(grid, row, column), NULL);
    fits = fits && lh_grid_end_row(upright, NULL);
  }
  lh_grid_free(fits ? grid : upright);
  return fits ? upright : grid;
}

static gboolean parse_text(LhTable *table, GBytes *bytes, GError **error) {
  g_autofree char *text = lh_table_decode(bytes, &table->guessed_encoding, error);
  if (!text)
    return FALSE;
  const char *start = text + strspn(text, " \t\n");
  if (*start == '{' || g_str_has_prefix(start, "<?xml") ||
      g_ascii_strncasecmp(start, "<html", 5) == 0 || g_ascii_strncasecmp(start, "<!doc", 5) == 0)
    return lh_fail(
        error, LH_ERROR_INVALID,
        _("This is a web page, XML, JSON or rich text. Save the table as CSV or .xlsx."));
  LhGrid *grid = lh_delimited_parse(text, &table->store, error);
  if (grid)
    g_ptr_array_add(table->sheets, grid);
  return grid != NULL;
}

LhTable *lh_table_parse(GBytes *bytes, const char *title, GError **error) {
  g_autoptr(LhTable) table = g_new0(LhTable, 1);
  table->store.text = g_string_chunk_new(1 << 16);
  table->sheets = g_ptr_array_new_with_free_func((GDestroyNotify)lh_grid_free);
  table->title = g_strdup(title);
  if (g_bytes_get_size(bytes) > LH_TABLE_MAX_BYTES) {
    lh_fail(error, LH_ERROR_LIMIT, _("The table is larger than the limit of %d MB."),
            LH_TABLE_MAX_BYTES / 1000000);
    return NULL;
  }
  if (lh_workbook_detect(bytes) ? !lh_workbook_parse(bytes, &table->store, table->sheets, error)
                                : !parse_text(table, bytes, error))
    return NULL;
  for (guint i = 0; i < table->sheets->len; i++)
    table->sheets->pdata[i] = turn_upright(table->sheets->pdata[i]);
  return g_steal_pointer(&table);
}

LhTable *lh_table_open(GFile *file, GError **error) {
  g_autoptr(GBytes) bytes = lh_file_read(file, LH_TABLE_MAX_BYTES, error);
  if (!bytes)
    return NULL;
  g_autofree char *name = g_file_get_basename(file);
  g_autofree char *title = name ? g_filename_display_name(name) : NULL;
  return lh_table_parse(bytes, title, error);
}

guint lh_table_n_sheets(const LhTable *table) {
  return table->sheets->len;
}

const char *lh_table_sheet_name(const LhTable *table, guint sheet) {
  g_return_val_if_fail(sheet < table->sheets->len, NULL);
  return ((const LhGrid *)table->sheets->pdata[sheet])->name;
}

static LhTableReading *new_reading(guint sheet) {
  LhTableReading *reading = g_new0(LhTableReading, 1);
  reading->sheet = sheet;
  reading->notes = g_ptr_array_new_with_free_func(g_free);
  for (LhRole role = 0; role < LH_N_ROLES; role++)
    reading->roles[role] = -1;
  return reading;
}

void lh_table_reading_free(LhTableReading *reading) {
  for (guint i = 0; i < reading->n_columns; i++) {
    g_free(reading->columns[i].name);
    g_strfreev(reading->columns[i].cells);
  }
  g_free(reading->columns);
  g_ptr_array_unref(reading->notes);
  g_clear_pointer(&reading->observations, lh_observations_unref);
  g_clear_error(&reading->error);
  g_free(reading);
}

/* A workbook stores 47.2 as 47.200000000000003. */
static char *preview_cell(const LhFrame *frame, const char *cell) {
  LhCellNumber number;
  if (!frame->grid->separator && lh_cell_number(cell, &number) && isnan(number.with_comma))
    return g_strdup(lh_number_exact(number.with_point).text);
  return g_strdup(cell);
}

static void fill_preview(const LhFrame *frame) {
  LhTableReading *reading = frame->reading;
  reading->n_columns = frame->columns->len;
  reading->columns = g_new0(LhTableColumn, reading->n_columns);
  for (guint i = 0; i < reading->n_columns; i++) {
    const LhColumn *column = lh_frame_column(frame, i);
    char **cells = g_new0(char *, LH_TABLE_PREVIEW_ROWS + 1);
    for (guint row = 0, n = 0; row < frame->rows->len && n < LH_TABLE_PREVIEW_ROWS; row++)
      if (lh_frame_row_belongs(frame, row, column))
        cells[n++] = preview_cell(frame, lh_frame_cell(frame, row, column));
    reading->columns[i] = (LhTableColumn){g_strdup(column->heading), cells, column->holds_numbers,
                                          column->holds_dates};
  }
}

/* `merit` is higher the more the sheet looks like the one that the user means. */
static LhTableReading *read_sheet(const LhTable *table, guint sheet, const LhTableOptions *options,
                                  guint *merit) {
  g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(guint));
  g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(LhColumn));
  g_autoptr(GByteArray) species_of_row = g_byte_array_new();
  LhTableReading *reading = new_reading(sheet);
  LhFrame frame = {.grid = table->sheets->pdata[sheet],
                   .options = options,
                   .reading = reading,
                   .rows = rows,
                   .columns = columns,
                   .header = -1,
                   .species_of_row = species_of_row};
  if (table->guessed_encoding)
    lh_note(reading, _("The text does not declare its encoding, and was read as %s."),
            table->guessed_encoding);
  if (table->sheets->len > 1)
    lh_note(reading, _("Read the sheet “%s”, number %u of %u."), frame.grid->name, sheet + 1,
            table->sheets->len);
  if (frame.grid->is_sideways)
    lh_note(reading, _("Time runs across the table, so its columns were read as lines."));

  guint first_row = 0;
  gboolean has_rows =
      lh_frame_find_header(&frame, &first_row) && lh_frame_find_rows(&frame, first_row);
  lh_frame_describe_columns(&frame);
  if (has_rows)
    lh_frame_spread_species(&frame);
  fill_preview(&frame);
  if (has_rows && lh_frame_assign_roles(&frame) && lh_frame_observe(&frame))
    reading->observations->title = g_strdup(table->title);
  *merit = rows->len == 0 ? 0
                          : 1 + !reading->error + 2 * (reading->roles[LH_ROLE_TIME] >= 0) +
                                4 * frame.n_named + 16 * !frame.grid->is_hidden;
  return reading;
}

static LhTableReading *read_named_sheet(const LhTable *table, const LhTableOptions *options) {
  g_autoptr(GString) names = g_string_new(NULL);
  g_autofree char *wanted = g_utf8_make_valid(options->sheet, -1);
  guint merit = 0;
  guint64 number = 0;
  for (guint i = 0; i < table->sheets->len; i++) {
    if (lh_words_equal(lh_table_sheet_name(table, i), wanted))
      return read_sheet(table, i, options, &merit);
    g_string_append(names, i ? ", " : "");
    g_string_append_printf(names, _("“%s”"), lh_table_sheet_name(table, i));
  }
  if (g_ascii_string_to_unsigned(wanted, 10, 1, table->sheets->len, &number, NULL))
    return read_sheet(table, (guint)number - 1, options, &merit);
  LhTableReading *reading = new_reading(0);
  if (*lh_table_sheet_name(table, 0))
    lh_ask(reading, LH_QUESTION_NONE, _("There is no sheet “%s”. The workbook has %s."), wanted,
           names->str);
  else
    lh_ask(reading, LH_QUESTION_NONE, _("There is no sheet “%s” in a text file."), wanted);
  return reading;
}

LhTableReading *lh_table_read(const LhTable *table, const LhTableOptions *options) {
  const LhTableOptions defaults = {0};
  options = options ? options : &defaults;
  if (options->sheet)
    return read_named_sheet(table, options);
  guint best_merit = 0, merit = 0;
  LhTableReading *best = read_sheet(table, 0, options, &best_merit);
  for (guint sheet = 1; sheet < table->sheets->len; sheet++) {
    LhTableReading *reading = read_sheet(table, sheet, options, &merit);
    lh_table_reading_free(merit > best_merit ? best : reading);
    best = merit > best_merit ? reading : best;
    best_merit = MAX(merit, best_merit);
  }
  return best;
}
