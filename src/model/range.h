/* Arithmetic on ranges, and the order of numbers. */
#pragma once

#include "model/parameter.h"

#include <math.h>

/* The least range that holds both. A NaN end counts for nothing. */
static inline LhRange lh_range_union(LhRange a, LhRange b) {
  return (LhRange){fmin(a.low, b.low), fmax(a.high, b.high)};
}

static inline void lh_range_widen(LhRange *range, double value) {
  *range = lh_range_union(*range, (LhRange){value, value});
}

/* The greatest absolute value in a range. */
static inline double lh_range_size(LhRange range) {
  return fmax(fabs(range.low), fabs(range.high));
}

/* For sorting: −1, 0 or 1 as `a` is below, at or above `b`. */
static inline int lh_compare_numbers(double a, double b) {
  return (a > b) - (a < b);
}
