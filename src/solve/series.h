/* The classic models' solution as a Taylor series. Its terms follow from one another by
 * multiplication alone, so a step costs a fraction of Runge–Kutta's with its forty exponentials. */
#pragma once

#include "solve/system.h"

#define LH_SERIES_ORDER 18

/* A number for the hares and one for the lynx, which the processor works on together. */
typedef double LhBoth __attribute__((vector_size(2 * sizeof(double))));

/* At the share s of a step, the levels' derivatives by s are Σ slopes[k] sᵏ. */
typedef struct {
  LhBoth slopes[LH_SERIES_ORDER];
} LhSeries;

/* For a system whose model has `classic`, over a step of `size` from `levels`. Gives how far the
 * levels move in the whole step. */
LhBoth lh_series_expand(LhSeries *series, const LhSystem *system, const double *levels,
                        double size);

static inline LhBoth lh_series_slope(const LhSeries *series, double share) {
  LhBoth even = {0}, odd = {0};
#pragma GCC unroll 16
  for (int k = LH_SERIES_ORDER - 2; k >= 0; k -= 2) {
    even = even * (share * share) + series->slopes[k];
    odd = odd * (share * share) + series->slopes[k + 1];
  }
  return even + share * odd;
}
