/* A run as a table: a row for each time, and columns for the time, variables and auxiliaries. Rows
 * are computed on request, so a table of any length takes no memory. */
#pragma once

#include "solve/trajectory.h"

#define LH_MOST_ROWS 10000001
#define LH_MAX_COLUMNS (1 + 2 * LH_MAX_VARIABLES)

typedef struct {
  const LhTrajectory *run; /* borrowed */
  double interval;
  gsize n_rows; /* both ends of the run included */
  guint n_columns;
  double per_unit; /* a power of ten that makes the start and interval whole, or 0 */
} LhRunTable;

/* A round interval that gives about 1000 rows; 1 for a discrete model. */
double lh_run_table_default_interval(const LhTrajectory *run);

/* Refuses an interval that is not positive, gives too many rows, or splits a discrete step. */
gboolean lh_run_table_init(LhRunTable *table, const LhTrajectory *run, double interval,
                           GError **error);
const char *lh_run_table_column(const LhRunTable *table, guint column); /* "time", "hare" */
void lh_run_table_row(const LhRunTable *table, gsize row, double values[LH_MAX_COLUMNS]);

typedef struct {
  char separator, decimal;
} LhCsvStyle;

#define LH_CSV_PLAIN ((LhCsvStyle){',', '.'})
/* Tabs and the locale's decimal mark, for pasting into a spreadsheet. */
LhCsvStyle lh_csv_spreadsheet_style(void);

/* One cell. Text is quoted as needed, and never left for a spreadsheet to take as a formula. A
 * number is exact, or empty if it is not finite. */
void lh_csv_append_text(GString *csv, const char *text, LhCsvStyle style);
void lh_csv_append_number(GString *csv, double value, LhCsvStyle style);

/* One line, with its newline. */
void lh_csv_append_header(GString *csv, const LhRunTable *table, LhCsvStyle style);
void lh_csv_append_row(GString *csv, const LhRunTable *table, gsize row, LhCsvStyle style);

/* The header and all rows. */
char *lh_csv_text(const LhRunTable *table, LhCsvStyle style);
