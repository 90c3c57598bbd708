/* Picks the real peaks and troughs out of a sequence of values. A turn counts once the values have
 * moved away from it, on both sides, by more than noise could explain. */
#pragma once

#include "analysis/measures.h"

typedef struct {
  double absolute, relative; /* the least move that is not noise: absolute + relative · |value| */
  GArray *peaks, *troughs;   /* LhMark */
  int direction;             /* 1 when rising, −1 when falling, 0 until that is clear */
  LhMark high, low;          /* the candidates */
} LhTurns;

/* Begins a new sequence, whose first value is never a turn. */
static inline void lh_turns_begin(LhTurns *turns, LhMark first) {
  turns->direction = 0;
  turns->high = turns->low = first;
}

static inline gboolean lh_turns_apart(const LhTurns *turns, double low, double high) {
  return high - low > turns->absolute + turns->relative * MAX(fabs(low), fabs(high));
}

static inline void lh_turns_add(LhTurns *turns, LhMark mark) {
  if (mark.value > turns->high.value)
    turns->high = mark;
  if (mark.value < turns->low.value)
    turns->low = mark;

  if (turns->direction >= 0 && lh_turns_apart(turns, mark.value, turns->high.value)) {
    if (turns->direction > 0)
      g_array_append_val(turns->peaks, turns->high);
    turns->direction = -1;
    turns->low = mark;
  } else if (turns->direction <= 0 && lh_turns_apart(turns, turns->low.value, mark.value)) {
    if (turns->direction < 0)
      g_array_append_val(turns->troughs, turns->low);
    turns->direction = 1;
    turns->high = mark;
  }
}
