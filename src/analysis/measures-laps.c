#include "analysis/measures-laps.h"

LhTally lh_measures_tally(const LhVariableMeasures *measures) {
  return (LhTally){measures->peaks->len, measures->troughs->len, measures->below->len};
}

static void repeat_marks(GArray *marks, guint from, guint end, double delay) {
  for (guint i = from; i < end; i++) {
    LhMark mark = g_array_index(marks, LhMark, i);
    mark.time += delay;
    g_array_append_val(marks, mark);
  }
}

void lh_measures_repeat(LhVariableMeasures *measures, LhTally before, gsize laps, double period) {
  LhTally after = lh_measures_tally(measures);
  for (gsize lap = 1; lap <= laps; lap++) {
    double delay = (double)lap * period;
    repeat_marks(measures->peaks, before.peaks, after.peaks, delay);
    repeat_marks(measures->troughs, before.troughs, after.troughs, delay);
    for (guint i = before.below; i < after.below; i++) {
      LhRange stretch = g_array_index(measures->below, LhRange, i);
      stretch = (LhRange){stretch.low + delay, stretch.high + delay};
      g_array_append_val(measures->below, stretch);
    }
  }
}
