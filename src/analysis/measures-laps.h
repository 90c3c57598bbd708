/* Copies what one lap of a repeating run has added to a variable's measures. */
#pragma once

#include "analysis/measures.h"

/* How many peaks, troughs and stretches below the threshold have been found. */
typedef struct {
  guint peaks, troughs, below;
} LhTally;

LhTally lh_measures_tally(const LhVariableMeasures *measures);

/* Adds all that was found since `before` again, `laps` times, each a `period` later. */
void lh_measures_repeat(LhVariableMeasures *measures, LhTally before, gsize laps, double period);
