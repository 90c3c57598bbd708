/* A model's solution as a Taylor series. Its terms follow from one another by multiplication alone,
 * so a step costs a fraction of Runge–Kutta's with its forty exponentials. */
#pragma once

#include "solve/system.h"

#define LH_SERIES_ORDER 18

/* A number for each of two variables, which the processor works on together. */
typedef double LhBoth __attribute__((vector_size(2 * sizeof(double))));

/* For two variables. At the share s of a step, the levels' derivatives by s are Σ slopes[k] sᵏ. */
typedef struct {
  LhBoth slopes[LH_SERIES_ORDER];
  LhBoth change; /* how far the levels move in the whole step */
} LhSeries;

/* Over a step of `size` from `levels`, for a system whose model has `classic`. */
void lh_series_of_classic(LhSeries *series, const LhSystem *system, const double *levels,
                          double size);

/* The same for one that has `recurrence`, while the rates see `times` go by: as a rule that takes
 * `size`, but a crawl holds them still. Variable i is number i % 2 of series[i / 2]. Where a rate
 * has no series, as with the root of 0, the terms are not finite, or do not obey it. */
void lh_series_of_typed(LhSeries *series, LhSystem *system, LhRange times, const double *levels,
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

/* Roughly the most by which a piece misses the series. About the step's middle, sᵖ has the term
 * C(p, m) xᵐ/2ᵖ, and a piece misses the first two powers that it lacks by a fortieth. */
static inline LhBoth lh_series_beyond_piece(const LhSeries *series) {
  enum { M = LH_PIECE_DEGREE + 1 };
  LhBoth even = {0}, odd = {0};
  double weight = 1.0 / (40 << M);
#pragma GCC unroll 32
  for (int p = M; p <= LH_SERIES_ORDER; p++) {
    even += series->slopes[p - 1] * (weight / p);
    odd += series->slopes[p - 1] * (weight / p * (p - M) / (M + 1));
    weight *= (p + 1) / (2.0 * (p + 1 - M));
  }
  return (LhBoth){fabs(even[0]) + fabs(odd[0]), fabs(even[1]) + fabs(odd[1])};
}
