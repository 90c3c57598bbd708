#include "io/csv.h"

#include "model/error.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <math.h>
#include <string.h>

#define USUAL_ROWS 1000
#define LARGEST_WHOLE 9e15 /* doubles hold every whole number up to here */

static const LhModel *model_of(const LhRunTable *table) {
  return lh_trajectory_model(table->run);
}

/* Times closer than this may differ by rounding alone. */
static double resolution(LhRange span) {
  return 4 * DBL_EPSILON * fmax(fabs(span.low), fabs(span.high));
}

double lh_run_table_default_interval(const LhTrajectory *run) {
  LhRange span = lh_trajectory_span(run);
  double interval =
      lh_number_round(fmax((span.high - span.low) / USUAL_ROWS, 2 * resolution(span)), 1);
  return lh_trajectory_model(run)->discrete || !(interval > 0) ? 1 : interval;
}

static gboolean is_whole_in(double value, double per_unit) {
  return round(value * per_unit) / per_unit == value;
}

/* Counting in tenths makes the third row's time 3/10 = 0.3, where 3 × 0.1 is 0.30000000000000004.
 */
static double find_per_unit(LhRange span, double interval) {
  double per_unit = 1, largest = fmax(fabs(span.low), fabs(span.high)) + interval;
  for (int digits = 0; digits <= 22 && largest * per_unit < LARGEST_WHOLE; digits++) {
    if (is_whole_in(span.low, per_unit) && is_whole_in(interval, per_unit))
      return per_unit;
    per_unit *= 10;
  }
  return 0;
}

gboolean lh_run_table_init(LhRunTable *table, const LhTrajectory *run, double interval,
                           GError **error) {
  const LhModel *model = lh_trajectory_model(run);
  LhRange span = lh_trajectory_span(run);
  if (!(interval > 0) || isinf(interval))
    return lh_fail(error, LH_ERROR_INVALID, _("The interval must be greater than 0."));
  if (model->discrete && interval != floor(interval))
    return lh_fail(error, LH_ERROR_INVALID,
                   _("This model moves in whole steps, so the interval must be a whole number."));

  /* A row that only rounding keeps from the end would be the last row twice. */
  double gaps = ceil((span.high - span.low - resolution(span)) / interval - 1e-9);
  gaps = fmax(gaps, span.high > span.low ? 1 : 0);
  if (gaps >= LH_MOST_ROWS)
    return lh_fail(error, LH_ERROR_LIMIT,
                   _("An interval of %s gives more than the limit of %d rows."),
                   lh_number_editable(interval, 6).text, LH_MOST_ROWS);
  if (interval < resolution(span))
    return lh_fail(error, LH_ERROR_LIMIT,
                   _("An interval of %s is too short to tell these times apart."),
                   lh_number_editable(interval, 6).text);
  *table = (LhRunTable){
      .run = run,
      .interval = interval,
      .n_rows = (gsize)gaps + 1,
      .n_columns = MIN(1 + model->n_variables + model->n_auxiliaries, LH_MAX_COLUMNS),
      .per_unit = find_per_unit(span, interval),
  };
  return TRUE;
}

const char *lh_run_table_column(const LhRunTable *table, guint column) {
  const LhModel *model = model_of(table);
  if (column == 0)
    return "time";
  return column <= model->n_variables ? model->variables[column - 1].name
                                      : model->auxiliaries[column - 1 - model->n_variables].name;
}

static double time_of(const LhRunTable *table, gsize row) {
  LhRange span = lh_trajectory_span(table->run);
  double per_unit = table->per_unit;
  double gaps = (double)row;
  double time =
      per_unit > 0
          ? (round(span.low * per_unit) + gaps * round(table->interval * per_unit)) / per_unit
          : span.low + gaps * table->interval;
  if (row + 1 < table->n_rows)
    return time;
  /* The end is the start plus the duration, which may have been rounded too. */
  return fabs(time - span.high) <= 2 * DBL_EPSILON * fabs(span.high) && per_unit > 0 ? time
                                                                                     : span.high;
}

void lh_run_table_row(const LhRunTable *table, gsize row, double values[LH_MAX_COLUMNS]) {
  const LhModel *model = model_of(table);
  values[0] = time_of(table, row);
  lh_trajectory_state_at(table->run, values[0], values + 1);
  if (model->n_auxiliaries > 0)
    lh_trajectory_auxiliaries_at(table->run, values[0], values + 1 + model->n_variables);
}

LhCsvStyle lh_csv_spreadsheet_style(void) {
  return (LhCsvStyle){'\t', *localeconv()->decimal_point == ',' ? ',' : '.'};
}

void lh_csv_append_text(GString *csv, const char *text, LhCsvStyle style) {
  const char *first = text + strspn(text, " \t\r\n");
  gboolean formula = *first && strchr("=+-@", *first);
  gboolean quoted = formula || strchr(text, style.separator) || strpbrk(text, "\"\t\r\n,;");
  if (quoted)
    g_string_append(csv, formula ? "\"'" : "\"");
  for (const char *c = text; *c; c++) {
    if (*c == '"')
      g_string_append_c(csv, '"');
    g_string_append_c(csv, *c);
  }
  if (quoted)
    g_string_append_c(csv, '"');
}

void lh_csv_append_number(GString *csv, double value, LhCsvStyle style) {
  if (!isfinite(value))
    return;
  LhNumber number = lh_number_exact(value);
  g_string_append(csv, g_strdelimit(number.text, ".", style.decimal));
}

static void end_cell(GString *csv, const LhRunTable *table, guint column, LhCsvStyle style) {
  g_string_append_c(csv, column + 1 < table->n_columns ? style.separator : '\n');
}

void lh_csv_append_header(GString *csv, const LhRunTable *table, LhCsvStyle style) {
  for (guint column = 0; column < table->n_columns; column++) {
    lh_csv_append_text(csv, lh_run_table_column(table, column), style);
    end_cell(csv, table, column, style);
  }
}

void lh_csv_append_row(GString *csv, const LhRunTable *table, gsize row, LhCsvStyle style) {
  double values[LH_MAX_COLUMNS] = {0};
  lh_run_table_row(table, row, values);
  for (guint column = 0; column < table->n_columns; column++) {
    lh_csv_append_number(csv, values[column], style);
    end_cell(csv, table, column, style);
  }
}

char *lh_csv_text(const LhRunTable *table, LhCsvStyle style) {
  GString *csv = g_string_new(NULL);
  lh_csv_append_header(csv, table, style);
  for (gsize row = 0; row < table->n_rows; row++)
    lh_csv_append_row(csv, table, row, style);
  return g_string_free(csv, FALSE);
}
