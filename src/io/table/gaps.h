/* Lines whose cells are set apart by spaces. */
#pragma once

#include <glib.h>

typedef enum {
  LH_GAPS_ALL,
  LH_GAPS_WIDE,          /* two spaces or more */
  LH_GAPS_BETWEEN_NAMES, /* all but those within familiar names */
} LhGaps;

/* Writes the line with a tab for each of the `gaps`. Quoted text, a unit in
 * brackets and the time of day after a date stay in one piece. */
void lh_gaps_to_tabs(GString *out, const char *line, const char *end, LhGaps gaps);

/* Writes a line that lacks cells with a tab between all its cells, the empty ones included, if a
 * `full` line of the same table shows beyond doubt which those are. Lines end at "\n" or "\0". */
gboolean lh_gaps_place_cells(GString *out, const char *line, const char *full, guint n_columns);
