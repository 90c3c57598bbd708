/* What a reading tells the user. */
#pragma once

#include "io/table/table.h"

void lh_note(LhTableReading *reading, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Fails the reading, with the option that would settle it, and returns FALSE. */
gboolean lh_ask(LhTableReading *reading, LhTableQuestion question, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

enum { LH_TALLY_RUNS = 12 };

/* The lines on which one thing happened, so that it takes one note however often it did. */
typedef struct {
  guint count;
  const char *first_cell;
  guint runs[LH_TALLY_RUNS][2]; /* first and last line */
  guint n_runs;
  gboolean has_more;
} LhTally;

typedef struct {
  char text[LH_TALLY_RUNS * 28 + 32];
} LhLines;

void lh_tally_add(LhTally *tally, guint line, const char *cell);

/* “line 4”, or “lines 4–6, 9”. */
LhLines lh_tally_lines(const LhTally *tally);
