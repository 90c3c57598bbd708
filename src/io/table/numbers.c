/* A column's numbers. 1.234 and 1,234 can each be read two ways, a thousand times apart. */
#include "io/table/cell.h"
#include "io/table/frame.h"
#include "io/table/notes.h"
#include "model/number.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

typedef struct {
  LhTally point_only, comma_only, either;
  gboolean has_hundreds; /* a whole number such as 950, beside which 1.234 looks like thousands */
} Evidence;

static gboolean reads_two_ways(LhCellNumber number) {
  return islessgreater(number.with_point, number.with_comma);
}

static void weigh(const LhFrame *frame, guint row, const char *cell, LhCellNumber number,
                  Evidence *evidence) {
  guint line = lh_frame_line(frame, row);
  if (reads_two_ways(number))
    lh_tally_add(&evidence->either, line, cell);
  else if (isnan(number.with_point))
    lh_tally_add(&evidence->comma_only, line, cell);
  else if (!isnan(number.with_comma))
    evidence->has_hundreds |= number.with_point >= 100 && number.with_point < 1000;
  else if (frame->grid->separator) /* a workbook stores a point whatever its user sees */
    lh_tally_add(&evidence->point_only, line, cell);
}

static LhDecimalMark shown_mark(const Evidence *evidence) {
  if (!evidence->point_only.count == !evidence->comma_only.count)
    return LH_DECIMAL_AUTO;
  return evidence->point_only.count ? LH_DECIMAL_POINT : LH_DECIMAL_COMMA;
}

static Evidence weigh_table(const LhFrame *frame) {
  Evidence evidence = {0};
  LhCellNumber number;
  for (guint i = 0; i < frame->columns->len; i++) {
    const LhColumn *column = lh_frame_column(frame, i);
    if (i > 0 && column->source == lh_frame_column(frame, i - 1)->source)
      continue;
    for (guint row = 0; column->holds_numbers && row < frame->rows->len; row++)
      if (lh_cell_number(lh_frame_cell(frame, row, column), &number))
        weigh(frame, row, lh_frame_cell(frame, row, column), number, &evidence);
  }
  return evidence;
}

/* What is customary with the file's separator, where no number shows the mark. */
static LhDecimalMark customary_mark(char separator, gboolean is_point, gboolean has_hundreds) {
  if (separator == ',')
    return LH_DECIMAL_POINT;
  if (separator == ';')
    return is_point && has_hundreds ? LH_DECIMAL_COMMA : LH_DECIMAL_AUTO;
  return is_point != has_hundreds ? LH_DECIMAL_POINT : LH_DECIMAL_AUTO;
}

static gboolean settle_mark(LhFrame *frame, const LhColumn *column, const Evidence *own,
                            LhDecimalMark *mark) {
  const char *cell = own->either.first_cell;
  guint line = own->either.runs[0][0];
  gboolean is_point = strchr(cell, '.') != NULL, is_certain = TRUE;
  *mark = shown_mark(own);
  if (!*mark && !own->point_only.count) {
    Evidence table = weigh_table(frame);
    *mark = shown_mark(&table);
    is_certain = *mark || (is_point && frame->grid->separator == ',');
    if (!*mark && !table.point_only.count)
      *mark = customary_mark(frame->grid->separator, is_point, own->has_hundreds);
  }
  LhCellNumber number;
  lh_cell_number(cell, &number);
  if (!*mark)
    return lh_ask(frame->reading, LH_QUESTION_DECIMAL,
                  _("Line %u: “%s” in %s is %s if the decimal mark is a point, and %s if it is a "
                    "comma."),
                  line, cell, column->label, lh_number_exact(number.with_point).text,
                  lh_number_exact(number.with_comma).text);
  if (!is_certain || !is_point || *mark != LH_DECIMAL_POINT)
    lh_note(
        frame->reading,
        *mark == LH_DECIMAL_POINT
            ? _("Took the decimal mark in %s to be a point, so “%s” on line %u is %s.")
            : _("Took the decimal mark in %s to be a comma, so “%s” on line %u is %s."),
        column->label, cell, line,
        lh_number_exact(*mark == LH_DECIMAL_POINT ? number.with_point : number.with_comma).text);
  return TRUE;
}

static void note_odd_marks(LhFrame *frame, const LhColumn *column, const Evidence *own) {
  LhDecimalMark mark = frame->options->decimal;
  if (!mark)
    mark = own->comma_only.count > own->point_only.count ? LH_DECIMAL_COMMA : LH_DECIMAL_POINT;
  const LhTally *odd = mark == LH_DECIMAL_POINT ? &own->comma_only : &own->point_only;
  if (odd->count)
    lh_note(frame->reading, _("Some numbers in %s have the other decimal mark (%s): “%s” is %s."),
            column->label, lh_tally_lines(odd).text, odd->first_cell,
            lh_number_exact(lh_cell_likely_number(odd->first_cell)).text);
}

gboolean lh_frame_read_numbers(LhFrame *frame, const LhColumn *column, double *values) {
  Evidence own = {0};
  LhCellNumber number;
  for (guint row = 0; row < frame->rows->len; row++) {
    const char *cell = lh_frame_cell(frame, row, column);
    values[row] = NAN;
    if (!lh_frame_row_belongs(frame, row, column) || !lh_cell_number(cell, &number))
      continue;
    weigh(frame, row, cell, number, &own);
    values[row] = isnan(number.with_point) ? number.with_comma : number.with_point;
  }
  LhDecimalMark mark = frame->options->decimal;
  if (own.either.count && !mark && !settle_mark(frame, column, &own, &mark))
    return FALSE;
  note_odd_marks(frame, column, &own);
  for (guint row = 0; own.either.count && mark == LH_DECIMAL_COMMA && row < frame->rows->len; row++)
    if (!isnan(values[row]) && lh_cell_number(lh_frame_cell(frame, row, column), &number) &&
        reads_two_ways(number))
      values[row] = number.with_comma;
  return TRUE;
}
