/* The mapping from values to positions along one axis, and its round-numbered ticks. */
#pragma once

#include "model/number.h"
#include "model/parameter.h"

#include <math.h>

#define LH_MAX_TICKS 24

typedef struct {
  LhRange range;
  gboolean log;
  double from, to; /* the positions of range.low and range.high */
} LhAxis;

/* Finite for any value but NaN, however far outside the range. */
static inline double lh_axis_position(const LhAxis *axis, double value) {
  LhRange range = axis->range;
  double share = axis->log ? (log(value < 1e-320 ? 1e-320 : value) - log(range.low)) /
                                 (log(range.high) - log(range.low))
                           : (value - range.low) / (range.high - range.low);
  return axis->from + CLAMP(share, -1e9, 1e9) * (axis->to - axis->from);
}

double lh_axis_value(const LhAxis *axis, double position);

typedef struct {
  guint count;
  double values[LH_MAX_TICKS];
  int digits; /* enough to tell them apart */
} LhTicks;

/* At most about `wanted` ticks within the range. */
LhTicks lh_ticks(LhRange range, gboolean log, double wanted);
/* The multiples of `step` within the range. */
LhTicks lh_ticks_every(LhRange range, double step);
LhNumber lh_tick_label(const LhTicks *ticks, guint index);

/* The least of 1, 2, 2.5 and 5 times a power of ten that is at least `size`. */
double lh_round_step(double size);

/* `range` widened to round ends that are `intervals` round steps apart. It may have no width. */
LhRange lh_range_round(LhRange range, guint intervals);

#define LH_EMPTY_RANGE ((LhRange){INFINITY, -INFINITY})

/* Widens `range` to hold `value`, if that is finite. */
void lh_range_include(LhRange *range, double value);
