/* A column of dates as numeric times. */
#include "io/table/cell.h"
#include "io/table/frame.h"
#include "io/table/notes.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum { DAY = 86400, ABSENT = -1 };

/* Under a heading such as “date”, 20240131 and a spreadsheet's 45322 are dates, but 1900 is not. */
static gboolean date_from_number(const char *cell, LhCellDate *date) {
  double number = lh_cell_likely_number(cell);
  if (number >= 150001 && number <= 220012) /* 202401 */
    number = 100 * number + 1;
  if (number >= 15000101 && number <= 22001231 && number == floor(number)) {
    int digits = (int)number;
    *date = (LhCellDate){.year = digits / 10000, .month = digits / 100 % 100, .day = digits % 100};
    return TRUE;
  }
  return number >= 3000 && number < 80000 && lh_cell_date_from_serial(number, date);
}

/* The column of months or days that goes with a column of years. */
static LhColumn *find_part(const LhFrame *frame, guint flag, int highest) {
  for (guint i = 0; i < frame->columns->len; i++) {
    LhColumn *column = lh_frame_column(frame, i);
    guint flags = column->meaning.flags;
    gboolean fits = (flags & flag) && (flags & LH_WORD_TIME) && column->meaning.n_words == 1 &&
                    (column->holds_numbers || lh_cell_month(lh_frame_cell(frame, 0, column)));
    for (guint row = 0; fits && row < frame->rows->len; row++)
      fits = !(lh_cell_likely_number(lh_frame_cell(frame, row, column)) > highest);
    if (fits)
      return column;
  }
  return NULL;
}

static LhColumn *find_months(const LhFrame *frame, const LhColumn *years) {
  gboolean is_years = years->holds_numbers && (years->meaning.flags & LH_WORD_YEAR);
  return is_years && years->has_repeats ? find_part(frame, LH_WORD_MONTH, 12) : NULL;
}

static LhColumn *find_clock(const LhFrame *frame, const LhColumn *dates) {
  LhCellDate date;
  for (guint i = 0; i < frame->columns->len; i++) {
    LhColumn *column = lh_frame_column(frame, i);
    if (column != dates && column->holds_dates &&
        lh_cell_date(lh_frame_cell(frame, 0, column), &date) && date.year == 0)
      return column;
  }
  return NULL;
}

/* Under any heading, a column that is all 20240131 and its like holds dates. */
static gboolean has_packed_dates(const LhFrame *frame, const LhColumn *column) {
  LhCellDate date;
  for (guint row = 0; row < frame->rows->len; row++) {
    const char *cell = lh_frame_cell(frame, row, column);
    double number = lh_cell_likely_number(cell);
    if (!isnan(number) && !(number > 1e5 && date_from_number(cell, &date) &&
                            g_date_valid_dmy((GDateDay)date.day, date.month, (GDateYear)date.year)))
      return FALSE;
  }
  return TRUE;
}

gboolean lh_frame_has_dates(const LhFrame *frame, const LhColumn *column) {
  LhCellDate date;
  return column->holds_dates || find_months(frame, column) || has_packed_dates(frame, column) ||
         ((column->meaning.flags & LH_WORD_DATE) &&
          date_from_number(lh_frame_cell(frame, 0, column), &date));
}

static int whole_number(const char *cell) {
  double number = lh_cell_likely_number(cell);
  return number >= 1 && number <= 9999 && number == floor(number) ? (int)number : 0;
}

static void complete_with(LhFrame *frame, const LhColumn *time, LhColumn *part) {
  if (!part)
    return;
  part->completes_time = TRUE;
  lh_note(frame->reading, _("Combined %s with %s to give the time."), part->label, time->label);
}

/* Rows without a date get the year ABSENT. */
static void collect(LhFrame *frame, const LhColumn *column, LhCellDate *dates) {
  LhColumn *months = find_months(frame, column);
  LhColumn *days = months ? find_part(frame, LH_WORD_DAY, 31) : NULL;
  LhColumn *clock = column->has_repeats ? find_clock(frame, column) : NULL;
  complete_with(frame, column, months);
  complete_with(frame, column, days);
  complete_with(frame, column, clock);
  if (column->holds_numbers && !months)
    lh_note(frame->reading, _("Read the numbers in %s as dates."), column->label);

  for (guint row = 0; row < frame->rows->len; row++) {
    const char *cell = lh_frame_cell(frame, row, column);
    LhCellDate *date = &dates[row], time_of_day;
    if (months) {
      const char *month = lh_frame_cell(frame, row, months);
      *date = (LhCellDate){.year = whole_number(cell) ? whole_number(cell) : ABSENT,
                           .month = lh_cell_month(month) + whole_number(month),
                           .day = days ? whole_number(lh_frame_cell(frame, row, days)) : 1};
    } else if (!lh_cell_date(cell, date) && !date_from_number(cell, date)) {
      *date = (LhCellDate){.year = ABSENT};
    }
    if (clock && lh_cell_date(lh_frame_cell(frame, row, clock), &time_of_day))
      date->seconds += time_of_day.seconds;
  }
}

static LhCellDate swapped(LhCellDate date) {
  int day = date.day;
  if (date.order_mark) {
    date.day = date.month;
    date.month = day;
  }
  return date;
}

/* Seconds from the start of the calendar, or NaN if there is no such day. */
static double instant(LhCellDate date) {
  if (date.year == 0)
    return date.seconds;
  if (date.year < 0 || date.day > 31 || date.month > 12 ||
      !g_date_valid_dmy((GDateDay)date.day, date.month, (GDateYear)date.year))
    return NAN;
  GDate day;
  g_date_clear(&day, 1);
  g_date_set_dmy(&day, (GDateDay)date.day, date.month, (GDateYear)date.year);
  return (double)g_date_get_julian(&day) * DAY + date.seconds;
}

static gboolean runs_one_way(const LhCellDate *dates, guint n_rows, gboolean swap) {
  gboolean rises = FALSE, falls = FALSE;
  double last = NAN;
  for (guint row = 0; row < n_rows; row++) {
    double now = instant(swap ? swapped(dates[row]) : dates[row]);
    rises |= now > last;
    falls |= now < last;
    last = isnan(now) ? last : now;
  }
  return !(rises && falls);
}

/* A 13 or more shows which is the day. Failing that, dots mean day first, and rows are in order. */
static gboolean settle_order(LhFrame *frame, const LhColumn *column, LhCellDate *dates) {
  guint n_rows = frame->rows->len, example = n_rows;
  LhDateOrder order = frame->options->dates;
  for (guint row = 0; row < n_rows && !order; row++) {
    if (!dates[row].order_mark || dates[row].day == dates[row].month)
      continue;
    example = MIN(example, row);
    if (dates[row].day > 12 || dates[row].month > 12)
      order = dates[row].day > 12 ? LH_DATES_DAY_FIRST : LH_DATES_MONTH_FIRST;
  }
  if (example < n_rows) {
    const char *cell = lh_frame_cell(frame, example, column);
    guint line = lh_frame_line(frame, example);
    gboolean day_first = runs_one_way(dates, n_rows, FALSE);
    if (!order && dates[example].order_mark == '.')
      order = LH_DATES_DAY_FIRST;
    if (!order && day_first == runs_one_way(dates, n_rows, TRUE))
      return lh_ask(frame->reading, LH_QUESTION_DATES,
                    _("Line %u: the date “%s” could have the day or the month first."), line, cell);
    if (!order)
      order = day_first ? LH_DATES_DAY_FIRST : LH_DATES_MONTH_FIRST;
    lh_note(frame->reading,
            order == LH_DATES_DAY_FIRST ? _("Read dates such as “%s” with the day first.")
                                        : _("Read dates such as “%s” with the month first."),
            cell);
  }
  for (guint row = 0; order == LH_DATES_MONTH_FIRST && row < n_rows; row++)
    dates[row] = swapped(dates[row]);
  return TRUE;
}

static gboolean read_seasons(LhFrame *frame, const LhColumn *column, const LhCellDate *dates,
                             double *times) {
  for (guint row = 0; row < frame->rows->len; row++) {
    if (dates[row].year != ABSENT && !dates[row].is_season)
      return FALSE;
    times[row] = dates[row].is_season ? (double)dates[row].year : NAN;
  }
  lh_note(frame->reading, _("Read each season in %s as the year in which it began."),
          column->label);
  return TRUE;
}

/* Dates on one day of the month are whole twelfths apart, so that they stay evenly spaced. */
static double calendar_year(LhCellDate date, gboolean monthly) {
  if (monthly)
    return date.year + (date.month - 1) / 12.0 + (date.day - 1) / 365.0;
  double start = instant((LhCellDate){.year = date.year, .month = 1, .day = 1});
  double days = g_date_is_leap_year((GDateYear)date.year) ? 366 : 365;
  return date.year + (instant(date) - start) / (days * DAY);
}

/* Sparse records go in calendar years, dense ones in days, and those of a day or two in hours. */
static void choose_scale(LhFrame *frame, const LhCellDate *dates, double *times, char **unit) {
  guint n_rows = frame->rows->len, first = n_rows, last = n_rows, n_times = 0;
  gboolean monthly = TRUE, has_clock = FALSE;
  for (guint row = 0; row < n_rows; row++) {
    if (isnan(times[row]))
      continue;
    n_times++;
    first = first == n_rows || times[row] < times[first] ? row : first;
    last = last == n_rows || times[row] > times[last] ? row : last;
    monthly &= dates[row].day == dates[first].day && dates[row].day == dates[last].day;
    has_clock |= dates[row].seconds != 0;
  }
  if (n_times == 0)
    return;
  LhCellDate start = dates[first];
  double origin = times[first] - (start.year ? 0 : start.seconds), span = times[last] - origin;
  gboolean in_years = start.year > 0 && span > 27.0 * DAY && (monthly || span > 1096.0 * DAY);
  gboolean in_hours = start.year == 0 || (has_clock && span <= 3.0 * DAY);
  for (guint row = 0; row < n_rows; row++)
    if (!isnan(times[row]))
      times[row] = in_years ? calendar_year(dates[row], monthly && !has_clock)
                            : (times[row] - origin) / (in_hours ? 3600 : DAY);
  g_autofree char *day = g_strdup_printf("%04d-%02d-%02d", start.year, start.month, start.day);
  if (in_years)
    lh_note(frame->reading, _("Dates became calendar years, starting from %s."), day);
  else if (start.year == 0)
    lh_note(frame->reading, _("Times were read as hours and minutes."));
  else
    lh_note(frame->reading,
            in_hours ? _("Dates became hours since the first, on %s.")
                     : _("Dates became days since the first, %s."),
            day);
  *unit = in_years ? NULL : g_strdup(in_hours ? _("hours") : _("days"));
}

gboolean lh_frame_read_dates(LhFrame *frame, const LhColumn *column, double *times, char **unit) {
  g_autofree LhCellDate *dates = g_new0(LhCellDate, frame->rows->len);
  collect(frame, column, dates);
  if (read_seasons(frame, column, dates, times))
    return TRUE;
  if (!settle_order(frame, column, dates))
    return FALSE;
  gboolean century_noted = FALSE;
  const LhCellDate *before = NULL;
  for (guint row = 0; row < frame->rows->len; row++) {
    const LhCellDate *date = &dates[row];
    const char *cell = lh_frame_cell(frame, row, column);
    times[row] = instant(*date);
    if (date->year == ABSENT)
      continue;
    if (isnan(times[row]) || (before && !before->year != !date->year))
      return lh_ask(frame->reading, date->order_mark ? LH_QUESTION_DATES : LH_QUESTION_NONE,
                    _("Line %u: “%s” is not a date that exists, if it is written like the others."),
                    lh_frame_line(frame, row), cell);
    if (date->short_year && !century_noted)
      lh_note(frame->reading, _("Took the year of “%s” on line %u to be %d."), cell,
              lh_frame_line(frame, row), date->year);
    century_noted |= date->short_year;
    before = date;
  }
  choose_scale(frame, dates, times, unit);
  return TRUE;
}
