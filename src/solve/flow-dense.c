/* The curve between the ends of a step, which GSL's steppers do not give.
 *
 * Over an explicit step it is the cubic that has the ends' levels and rates, plus a bulge
 * (1 − x²)² (q₀ + q₁x + q₂x² + q₃x³) that leaves those alone. The bulge is chosen so that the curve
 * obeys the equations at four more places, which makes it accurate to order 7. */
#include "solve/flow-private.h"

#include <string.h>

/* The four places are ±INNER and ±OUTER, near the extremes of the smallest possible error. */
#define INNER 0.42
#define OUTER 0.78

/* A pass leaves a small fraction of the change that it made, so this many times a step's
 * allowance is good enough. The last faint cycles of a settling run are smaller than that, so the
 * change must also be small beside the step's own movement. */
#define SETTLED 1e4
#define SETTLED_SHARE 1e-3
#define MOST_PASSES 8

/* The slope at x of the bulge's term in q₀, q₁, q₂ and q₃. */
#define SLOPE_0(x) (-4 * (x) * (1 - (x) * (x)))
#define SLOPE_1(x) ((1 - (x) * (x)) * (1 - 5 * (x) * (x)))
#define SLOPE_2(x) ((1 - (x) * (x)) * (x) * (2 - 6 * (x) * (x)))
#define SLOPE_3(x) ((1 - (x) * (x)) * (x) * (x) * (3 - 7 * (x) * (x)))

static inline void add_bulge(LhPiece *piece, const double q[4]) {
#pragma GCC unroll 4
  for (guint k = 0; k < 4; k++) {
    piece->c[k] += q[k];
    piece->c[k + 2] -= 2 * q[k];
    piece->c[k + 4] += q[k];
  }
}

/* The cubic, from the ends' levels and their slopes by x. */
static void set_cubic(LhPiece *piece, double from, double to, double from_slope, double to_slope) {
  double rise = (to - from) / 2;
  double square = (to_slope - from_slope) / 4, cube = ((to_slope + from_slope) / 2 - rise) / 2;
  *piece = (LhPiece){piece->scale, {from + rise - square, rise - cube, square, cube}};
}

/* A first guess at the bulge that costs no evaluation: the one that also fits the point before. */
static void guess_bulge(LhPiece *piece, double x, double level, double slope) {
  double per_weight = 1 / ((1 - x * x) * (1 - x * x));
  double q = (level - lh_piece_level(piece, x)) * per_weight;
  double q_slope = (slope - lh_piece_slope(piece, x) - q * SLOPE_0(x)) * per_weight;
  add_bulge(piece, (double[]){q - q_slope * x, q_slope, 0, 0});
}

/* Adds the bulge with these slopes at −OUTER, −INNER, INNER and OUTER, and returns its height,
 * roughly. Its even and odd terms are found apart. */
static inline double correct(LhPiece *piece, const double slopes[4]) {
  const double per_even = 0.5 / (SLOPE_0(INNER) * SLOPE_2(OUTER) - SLOPE_2(INNER) * SLOPE_0(OUTER));
  const double per_odd = 0.5 / (SLOPE_1(INNER) * SLOPE_3(OUTER) - SLOPE_3(INNER) * SLOPE_1(OUTER));
  double even_inner = slopes[2] - slopes[1], even_outer = slopes[3] - slopes[0];
  double odd_inner = slopes[2] + slopes[1], odd_outer = slopes[3] + slopes[0];
  double q[4] = {(even_inner * SLOPE_2(OUTER) - even_outer * SLOPE_2(INNER)) * per_even,
                 (odd_inner * SLOPE_3(OUTER) - odd_outer * SLOPE_3(INNER)) * per_odd,
                 (even_outer * SLOPE_0(INNER) - even_inner * SLOPE_0(OUTER)) * per_even,
                 (odd_outer * SLOPE_1(INNER) - odd_inner * SLOPE_1(OUTER)) * per_odd};
  add_bulge(piece, q);
  return fabs(q[0]) + 0.29 * fabs(q[1]) + 0.15 * fabs(q[2]) + 0.09 * fabs(q[3]);
}

static const double bulge_places[] = {-OUTER, -INNER, INNER, OUTER};

/* Fills `better` from the rates along the present pieces. Returns the change as a share of what
 * counts as settled, or infinity if a rate is not finite. */
static double refine(LhFlow *flow, const LhPoint *from, const LhPoint *to, LhPiece *better) {
  const double *places = bulge_places;
  guint n = flow->system.n;
  double half = (to->time - from->time) / 2;
  double levels[LH_MAX_VARIABLES], rates[4][LH_MAX_VARIABLES];
  for (guint k = 0; k < 4; k++) {
    for (guint i = 0; i < n; i++)
      levels[i] = lh_piece_level(&flow->pieces[i], places[k]);
    if (!lh_system_rates(&flow->system, from->time + half * (1 + places[k]), levels, rates[k]))
      return INFINITY;
  }
  double change = 0;
  for (guint i = 0; i < n; i++) {
    double slopes[4];
    for (guint k = 0; k < 4; k++)
      slopes[k] = half * rates[k][i] - lh_piece_slope(&flow->pieces[i], places[k]);
    better[i] = flow->pieces[i];
    double allowance = lh_step_allowance(&flow->stepper, from, to, i);
    double movement = fabs(better[i].c[1]) + fabs(better[i].c[2]);
    double settled = CLAMP(SETTLED_SHARE * movement, allowance, SETTLED * allowance);
    double share = correct(&better[i], slopes) / settled;
    change = MAX(change, share);
  }
  return change;
}

static void interpolate_explicit(LhFlow *flow) {
  const LhPoint *to = lh_flow_point(flow, 0), *from = lh_flow_point(flow, 1);
  const LhPoint *before = lh_flow_point(flow, 2);
  guint n = flow->system.n;
  double half = (to->time - from->time) / 2;
  double x = flow->n_points > 2 ? lh_piece_place(from->time, to->time, before->time) : 0;
  for (guint i = 0; i < n; i++) {
    set_cubic(&flow->pieces[i], from->levels[i], to->levels[i], half * from->rates[i],
              half * to->rates[i]);
    if (x < -1.3 && x > -20)
      guess_bulge(&flow->pieces[i], x, before->levels[i], half * before->rates[i]);
  }

  LhPiece better[LH_MAX_VARIABLES];
  double last_change = 1e10;
  for (guint pass = 0; pass < MOST_PASSES && last_change > 1; pass++) {
    double change = refine(flow, from, to, better);
    if (!(change < 10 * last_change))
      break;
    memcpy(flow->pieces, better, n * sizeof *better);
    last_change = change;
  }
}

/* A series gives the slopes at the four places outright. */
static void interpolate_series(LhFlow *flow) {
  const LhPoint *to = lh_flow_point(flow, 0), *from = lh_flow_point(flow, 1);
  double half = (to->time - from->time) / 2, slopes[4];
  LhBoth wanted[4] = {0};
  for (guint i = 0; i < flow->system.n; i++) {
    if (i % 2 == 0) {
#pragma GCC unroll 4
      for (guint k = 0; k < 4; k++)
        wanted[k] = lh_series_slope(&flow->stepper.series[i / 2], (1 + bulge_places[k]) / 2) / 2;
    }
    LhPiece *piece = &flow->pieces[i];
    set_cubic(piece, from->levels[i], to->levels[i], half * from->rates[i], half * to->rates[i]);
#pragma GCC unroll 4
    for (guint k = 0; k < 4; k++)
      slopes[k] = wanted[k][i % 2] - lh_piece_slope(piece, bulge_places[k]);
    correct(piece, slopes);
  }
}

/* Stiff rates magnify the least error in the levels, so an implicit step's curve uses none: like
 * the step itself, it is the polynomial through the last few levels. */
static void interpolate_levels(LhFlow *flow, guint count) {
  double places[LH_FLOW_MEMORY], levels[LH_FLOW_MEMORY];
  double from = lh_flow_point(flow, 1)->time, to = lh_flow_time(flow);
  for (guint k = 0; k < count; k++)
    places[k] = lh_piece_place(from, to, lh_flow_point(flow, k)->time);
  for (guint i = 0; i < flow->system.n; i++) {
    for (guint k = 0; k < count; k++)
      levels[k] = lh_flow_point(flow, k)->levels[i];
    lh_piece_through(&flow->pieces[i], places, levels, count);
  }
}

const LhPiece *lh_flow_pieces(LhFlow *flow) {
  if (flow->interpolated)
    return flow->pieces;
  for (guint i = 0; i < flow->system.n; i++)
    flow->pieces[i].scale = flow->system.scale[i];
  if (flow->kind == LH_STEP_SERIES)
    interpolate_series(flow);
  else if (flow->kind == LH_STEP_EXPLICIT)
    interpolate_explicit(flow);
  else if (flow->kind == LH_STEP_IMPLICIT)
    interpolate_levels(flow, MIN(flow->n_points, flow->stepper.order + 1));
  else
    interpolate_levels(flow, 2);
  flow->interpolated = TRUE;
  return flow->pieces;
}
