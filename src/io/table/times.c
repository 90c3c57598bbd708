/* The time of each row, and its unit. */
#include "io/table/cell.h"
#include "io/table/frame.h"
#include "io/table/notes.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static gboolean number_rows(LhFrame *frame, double *times, char **unit) {
  if (frame->is_long)
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS, _("No column holds the time."));
  for (guint row = 0; row < frame->rows->len; row++)
    times[row] = row;
  *unit = g_strdup(_("steps"));
  lh_note(frame->reading, _("No column holds the time, so the rows were numbered from 0."));
  return TRUE;
}

static char *find_unit(LhFrame *frame, const LhColumn *column, double first_time) {
  g_autofree char *name = NULL;
  g_autofree char *written = NULL;
  lh_words_split_unit(column->heading, &name, &written);
  const char *unit = column->meaning.time_unit;
  if (!unit && column->unit) {
    g_autofree char *bracketed =
        g_strdup_printf(strchr("([", *column->unit) ? "%s" : "(%s)", column->unit);
    unit = lh_words_meaning(bracketed).time_unit;
  }
  if (unit)
    return strcmp(unit, "years") == 0 ? NULL : g_strdup(_(unit));
  gboolean calendar_years = first_time >= 1500 && first_time <= 2200;
  if (written && !calendar_years)
    return g_steal_pointer(&written);
  if (!calendar_years)
    lh_note(frame->reading, _("The time has no unit, so it was taken to be in years."));
  return NULL;
}

/* In long form, merged cells leave the time on only the first row of each set of species. */
static void fill_down(LhFrame *frame, const LhColumn *column, double *times) {
  LhTally filled = {0};
  guint start = 0;
  for (guint row = 1; frame->is_long && row < frame->rows->len; row++) {
    const guint8 *species = frame->species_of_row->data;
    if (!isnan(times[row]) || *lh_frame_cell(frame, row, column) || !species[row] ||
        isnan(times[row - 1]) || memchr(species + start, species[row], row - start)) {
      start = row;
      continue;
    }
    times[row] = times[row - 1];
    lh_tally_add(&filled, lh_frame_line(frame, row), NULL);
  }
  if (filled.count)
    lh_note(frame->reading, _("Rows without a time took that of the row above (%s)."),
            lh_tally_lines(&filled).text);
}

/* Totals and footers are passed over, but a mistyped time among the data stops the reading. */
static gboolean check_timeless_rows(LhFrame *frame, const LhColumn *column, const double *times) {
  guint end = frame->rows->len;
  while (end > 0 && isnan(times[end - 1]))
    end--;
  LhTally timeless = {0}, labelled = {0};
  for (guint row = 0; row < frame->rows->len; row++) {
    const char *cell = lh_frame_cell(frame, row, column);
    if (!isnan(times[row]))
      continue;
    if (lh_cell_is_missing(cell))
      lh_tally_add(&timeless, lh_frame_line(frame, row), cell);
    else if ((row >= end && !g_ascii_isdigit(*cell)) ||
             (lh_words_meaning(cell).flags & LH_WORD_SUMMARY))
      lh_tally_add(&labelled, lh_frame_line(frame, row), cell);
    else
      return lh_ask(frame->reading, LH_QUESTION_NONE, _("Line %u: “%s” in %s is not a time."),
                    lh_frame_line(frame, row), cell, column->label);
  }
  if (timeless.count)
    lh_note(frame->reading, _("Skipped rows without a time (%s)."), lh_tally_lines(&timeless).text);
  if (labelled.count)
    lh_note(frame->reading, _("Skipped rows with a label such as “%s” in place of a time (%s)."),
            labelled.first_cell, lh_tally_lines(&labelled).text);
  return TRUE;
}

gboolean lh_frame_read_times(LhFrame *frame, double *times, char **unit) {
  if (frame->reading->roles[LH_ROLE_TIME] < 0)
    return number_rows(frame, times, unit);
  const LhColumn *column = lh_frame_column(frame, frame->reading->roles[LH_ROLE_TIME]);
  gboolean has_dates = lh_frame_has_dates(frame, column);
  if (has_dates ? !lh_frame_read_dates(frame, column, times, unit)
                : !lh_frame_read_numbers(frame, column, times))
    return FALSE;
  if (!has_dates)
    *unit = find_unit(frame, column, times[0]);
  fill_down(frame, column, times);
  return check_timeless_rows(frame, column, times);
}
