/* Which rows below the header are data. */
#include "io/table/cell.h"
#include "io/table/frame.h"
#include "io/table/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { SUMMARY_ROWS = 10 };

static gboolean has_value(const LhGrid *grid, guint row) {
  for (guint column = 0; column < lh_grid_row(grid, row)->n_cells; column++)
    if (lh_cell_is_value(lh_grid_cell(grid, row, column)))
      return TRUE;
  return FALSE;
}

static gboolean repeats_header(const LhFrame *frame, guint row) {
  for (guint column = 0; frame->header >= 0 && column < frame->grid->n_columns; column++)
    if (g_ascii_strcasecmp(lh_grid_cell(frame->grid, row, column),
                           lh_grid_cell(frame->grid, frame->header, column)) != 0)
      return FALSE;
  return frame->header >= 0;
}

/* Whether a row of words names other columns than the header does. */
static gboolean starts_other_table(const LhFrame *frame, guint row) {
  guint n_roles = 0;
  if (lh_grid_row(frame->grid, row)->n_cells < 2 || repeats_header(frame, row))
    return FALSE;
  for (guint column = 0; column < lh_grid_row(frame->grid, row)->n_cells; column++)
    n_roles +=
        (lh_words_meaning(lh_grid_cell(frame->grid, row, column)).flags & LH_WORD_ROLES) != 0;
  return n_roles >= 2;
}

/* A row of totals can have a number even under the time. */
static gboolean is_closing_summary(const LhGrid *grid, guint row) {
  if (row + SUMMARY_ROWS < grid->rows->len)
    return FALSE;
  LhMeaning label = lh_words_meaning(lh_grid_cell(grid, row, 0));
  return (label.flags & LH_WORD_SUMMARY) && !(label.flags & LH_WORD_ANIMALS) &&
         g_ascii_strcasecmp(lh_grid_cell(grid, row, 0), lh_grid_cell(grid, row / 2, 0)) != 0;
}

/* The number of cells that a row should have: the commonest, or as many as are named. */
static guint usual_width(const LhFrame *frame, gboolean by_name) {
  guint widths[LH_TABLE_MAX_COLUMNS + 1] = {0}, width = 0;
  for (guint i = 0; i < frame->rows->len; i++) {
    guint n_fields = lh_grid_row(frame->grid, g_array_index(frame->rows, guint, i))->n_fields;
    if (++widths[n_fields] > widths[width])
      width = n_fields;
  }
  if (!by_name || frame->header < 0)
    return width;
  guint named = frame->columns->len;
  while (named > 0 && !lh_frame_column(frame, named - 1)->heading)
    named--;
  return MAX(named, lh_grid_row(frame->grid, frame->header)->n_fields);
}

static gboolean is_number(const LhGrid *grid, guint row, guint column) {
  return lh_cell_kind(lh_grid_cell(grid, row, column)) == LH_CELL_NUMBER;
}

/* Whether any row of `width` cells has a number in its last. */
static gboolean ends_in_numbers(const LhFrame *frame, guint width) {
  for (guint i = 0; i < frame->rows->len; i++) {
    guint row = g_array_index(frame->rows, guint, i);
    if (lh_grid_row(frame->grid, row)->n_fields == width && is_number(frame->grid, row, width - 1))
      return TRUE;
  }
  return FALSE;
}

/* Where commas or spaces separate cells, one inside a number shifts the rest of the row. Where gaps
 * do, so does an empty cell. */
static gboolean check_alignment(LhFrame *frame) {
  const LhGrid *grid = frame->grid;
  if (grid->separator != ',' && grid->separator != ' ')
    return TRUE;
  guint width = usual_width(frame, !frame->options->columns), needed = usual_width(frame, FALSE);
  gboolean ends_in_number = ends_in_numbers(frame, width);
  for (guint i = 0; i < frame->rows->len; i++) {
    guint row = g_array_index(frame->rows, guint, i);
    const LhRow *cells = lh_grid_row(grid, row);
    gboolean in_data = lh_cell_is_value(lh_grid_cell(grid, row, 0)) ||
                       (cells->n_cells > 1 && i + 1 < frame->rows->len);
    gboolean spills =
        cells->n_fields > width &&
        (is_number(grid, row, width) ||
         (!ends_in_number && cells->n_fields > needed && is_number(grid, row, width - 1)));
    if (in_data && spills)
      return lh_ask(frame->reading, LH_QUESTION_NONE,
                    _("Line %u has %u cells where %u were expected. Name every column, and put "
                      "quotes around any number that holds a comma or a space."),
                    cells->line, cells->n_fields, width);
    if (in_data && grid->separator == ' ' && cells->n_cells > 1 && cells->n_fields < needed)
      return lh_ask(frame->reading, LH_QUESTION_NONE,
                    _("Line %u has %u cells where %u were expected, and spaces do not show which "
                      "is missing. Write NA in its place."),
                    cells->line, cells->n_cells, needed);
  }
  return TRUE;
}

gboolean lh_frame_find_rows(LhFrame *frame, guint first_row) {
  const LhGrid *grid = frame->grid;
  LhTally skipped = {0}, summaries = {0};
  for (guint row = first_row; row < grid->rows->len; row++) {
    const LhRow *cells = lh_grid_row(grid, row);
    if (!cells->is_comment && is_closing_summary(grid, row)) {
      lh_tally_add(&summaries, cells->line, lh_grid_cell(grid, row, 0));
      continue;
    }
    if (!cells->is_comment && has_value(grid, row)) {
      if (frame->rows->len == LH_TABLE_MAX_ROWS)
        return lh_grid_refuse_rows(cells->line, &frame->reading->error);
      g_array_append_val(frame->rows, row);
      continue;
    }
    if (!cells->is_comment && row + 1 < grid->rows->len &&
        lh_grid_count_values(grid, row + 1) >= 2 && starts_other_table(frame, row))
      return lh_ask(frame->reading, LH_QUESTION_NONE,
                    _("A second table with other columns starts on line %u. Give each table a file "
                      "or a sheet of its own."),
                    cells->line);
    lh_tally_add(&skipped, cells->line, NULL);
  }
  if (skipped.count)
    lh_note(frame->reading, _("Skipped comments and text without data (%s)."),
            lh_tally_lines(&skipped).text);
  if (summaries.count)
    lh_note(frame->reading, _("Skipped the summary that starts with “%s” (%s)."),
            summaries.first_cell, lh_tally_lines(&summaries).text);
  if (frame->rows->len == 0)
    return lh_ask(frame->reading, LH_QUESTION_NONE, _("The table holds summaries, but no counts."));
  return check_alignment(frame);
}
