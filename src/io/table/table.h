/* The user's own table. It is parsed once, and can then be read again and again as the user
 * reassigns columns or settles an ambiguity. */
#pragma once

#include "model/observations.h"

#include <gio/gio.h>

enum {
  LH_TABLE_MAX_ROWS = 1000000,
  LH_TABLE_MAX_COLUMNS = 1024,
  LH_TABLE_MAX_CELLS = 20000000,
  LH_TABLE_MAX_BYTES = 200000000,
  LH_TABLE_PREVIEW_ROWS = 8,
};

/* The cells of a text table or of a workbook's sheets. Immutable, so any thread may read it. */
typedef struct LhTable LhTable;

/* Pasted text goes to lh_table_parse(), with a NULL `title`. */
LhTable *lh_table_parse(GBytes *bytes, const char *title, GError **error);
LhTable *lh_table_open(GFile *file, GError **error);
void lh_table_free(LhTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhTable, lh_table_free)

/* A text table has one sheet, whose name is "". */
guint lh_table_n_sheets(const LhTable *table);
const char *lh_table_sheet_name(const LhTable *table, guint sheet);

typedef enum { LH_ROLE_TIME, LH_ROLE_PREY, LH_ROLE_PREDATOR, LH_N_ROLES } LhRole;
typedef enum { LH_DECIMAL_AUTO, LH_DECIMAL_POINT, LH_DECIMAL_COMMA } LhDecimalMark;
typedef enum { LH_DATES_AUTO, LH_DATES_DAY_FIRST, LH_DATES_MONTH_FIRST } LhDateOrder;

/* What the user has settled. All zero leaves everything to the reader. */
typedef struct {
  const char *sheet;   /* a name, or a number from 1 */
  const char *columns; /* "TIME,PREY,PREDATOR": names or numbers from 1; "" or "-" for none */
  LhDecimalMark decimal;
  LhDateOrder dates;
} LhTableOptions;

typedef struct {
  char *name;   /* as in the header, or NULL */
  char **cells; /* the first LH_TABLE_PREVIEW_ROWS at most, then NULL */
  gboolean holds_numbers, holds_dates;
} LhTableColumn;

/* The option that settles a failed reading. */
typedef enum {
  LH_QUESTION_NONE,
  LH_QUESTION_COLUMNS,
  LH_QUESTION_DECIMAL,
  LH_QUESTION_DATES,
} LhTableQuestion;

/* One reading of a table. A failed one still holds all that was learnt, for a preview. */
typedef struct {
  guint sheet;
  guint n_columns; /* in long form, one for each species comes last, in place of names and counts */
  LhTableColumn *columns;
  int roles[LH_N_ROLES];        /* the column of each, from 0, or -1 */
  GPtrArray *notes;             /* translated sentences on what was guessed or skipped */
  LhObservations *observations; /* NULL exactly when `error` is set */
  GError *error;
  LhTableQuestion question;
} LhTableReading;

/* Never returns NULL. `options` may be NULL. */
LhTableReading *lh_table_read(const LhTable *table, const LhTableOptions *options);
void lh_table_reading_free(LhTableReading *reading);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhTableReading, lh_table_reading_free)
