/* A run's table as a list with a selection. Its items are blanks, since a row is known by its
 * position, so neither the rows nor a selection of them takes memory.
 *
 *   void refreshed(LhRunRows *rows, gpointer data)   the values in the rows are different
 */
#pragma once

#include "io/csv.h"

#include <gtk/gtk.h>

#define LH_TYPE_RUN_ROWS (lh_run_rows_get_type())
G_DECLARE_FINAL_TYPE(LhRunRows, lh_run_rows, LH, RUN_ROWS, GObject)

LhRunRows *lh_run_rows_new(void);

/* Keeps a reference to the table's run. NULL leaves no rows. Selected rows that remain stay so. */
void lh_run_rows_set_table(LhRunRows *self, const LhRunTable *table);
const LhRunTable *lh_run_rows_table(LhRunRows *self);

/* Some rows of a table, which another thread can turn into text. */
typedef struct {
  LhRunTable table;
  GtkBitset *rows;
  LhCsvStyle style;
} LhExcerpt;

/* The selected rows; all of them if there are none, or if `whole`. */
LhExcerpt *lh_run_rows_excerpt(LhRunRows *self, gboolean whole, LhCsvStyle style);
void lh_excerpt_free(LhExcerpt *excerpt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhExcerpt, lh_excerpt_free)

/* The header and the rows. */
GBytes *lh_excerpt_text(const LhExcerpt *excerpt);
