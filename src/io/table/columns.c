/* What each column holds, judged from a sample of its rows. */
#include "io/table/cell.h"
#include "io/table/frame.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum { SAMPLE_CELLS = 2000 };

void lh_column_set_heading(LhColumn *column, const char *heading) {
  column->heading = heading;
  column->meaning = lh_words_meaning(heading);
  if (heading)
    g_snprintf(column->label, sizeof column->label, _("“%s”"), heading);
  else
    g_snprintf(column->label, sizeof column->label, _("column %u"), column->source + 1);
}

static void describe(const LhFrame *frame, LhColumn *column) {
  guint kinds[LH_CELL_TEXT + 1] = {0}, n_filled = 0, rises = 0, falls = 0, steps_of_one = 0;
  double first = NAN, last = NAN;
  const char *before = "";
  for (guint row = 0; row < frame->rows->len && n_filled < SAMPLE_CELLS; row++) {
    const char *cell = lh_frame_cell(frame, row, column);
    LhCellKind kind = lh_cell_kind(cell);
    if (kind == LH_CELL_MISSING)
      continue;
    kinds[kind]++;
    n_filled++;
    column->has_repeats |= strcmp(cell, before) == 0;
    before = cell;
    if (kind != LH_CELL_NUMBER)
      continue;
    double value = lh_cell_likely_number(cell);
    rises += value > last;
    falls += value < last;
    steps_of_one += value == last + 1;
    first = isnan(first) ? value : first;
    last = value;
  }
  column->holds_numbers = kinds[LH_CELL_NUMBER] > 0 && 2 * kinds[LH_CELL_NUMBER] >= n_filled;
  column->holds_dates = !column->holds_numbers && 2 * kinds[LH_CELL_DATE] > kinds[LH_CELL_TEXT];
  column->holds_text = n_filled > 0 && !column->holds_numbers && !column->holds_dates;
  column->is_ordered = rises + falls > 0 && 9 * MIN(rises, falls) <= MAX(rises, falls);
  column->is_row_number = (first == 0 || first == 1) && steps_of_one + 1 == kinds[LH_CELL_NUMBER];
}

static gboolean is_unused(const LhColumn *column) {
  return !column->heading && !column->holds_numbers && !column->holds_dates && !column->holds_text;
}

void lh_frame_describe_columns(LhFrame *frame) {
  GArray *columns = frame->columns;
  for (guint i = 0; i < columns->len; i++)
    describe(frame, lh_frame_column(frame, i));
  /* A wide banner leaves columns with nothing in them. */
  while (columns->len > 0 && is_unused(lh_frame_column(frame, columns->len - 1)))
    g_array_set_size(columns, columns->len - 1);
}

int lh_frame_column_named(const LhFrame *frame, const char *name) {
  for (guint i = 0; i < frame->columns->len; i++)
    if (g_strcmp0(lh_frame_column(frame, i)->heading, name) == 0)
      return (int)i;
  for (guint i = 0; i < frame->columns->len; i++) {
    const char *heading = lh_frame_column(frame, i)->heading;
    g_autofree char *bare = NULL;
    g_autofree char *unit = NULL;
    lh_words_split_unit(heading, &bare, &unit);
    if (lh_words_equal(heading, name) || lh_words_equal(bare, name))
      return (int)i;
  }
  return -1;
}
