/* Lines whose cells are set apart by spaces. */
#pragma once

#include <glib.h>

/* Writes the line with a tab for each gap of `min_gap` spaces or more. Quoted text, a unit in
 * brackets and the time of day after a date stay in one piece. */
void lh_gaps_to_tabs(GString *out, const char *line, const char *end, gsize min_gap);

/* Writes a line that lacks cells with a tab between all its cells, the empty ones included, if a
 * `full` line of the same table shows beyond doubt which those are. Lines end at "\n" or "\0". */
gboolean lh_gaps_place_cells(GString *out, const char *line, const char *full, guint n_columns);
