#include "solve/piece.h"

#include <string.h>

/* Replaces c(x) by c(x) · (slope · x + offset) + constant. */
static void horner_step(double *c, double slope, double offset, double constant) {
  for (guint k = LH_PIECE_DEGREE; k > 0; k--)
    c[k] = c[k] * offset + c[k - 1] * slope;
  c[0] = c[0] * offset + constant;
}

/* Newton's divided differences, multiplied out. */
void lh_piece_through(LhPiece *piece, const double *places, double *levels, guint count) {
  for (guint order = 1; order < count; order++)
    for (guint k = count - 1; k >= order; k--)
      levels[k] = (levels[k] - levels[k - 1]) / (places[k] - places[k - order]);
  memset(piece->c, 0, sizeof piece->c);
  for (guint k = count; k-- > 0;)
    horner_step(piece->c, 1, -places[k], levels[k]);
}

void lh_piece_shorten(LhPiece *piece, double end) {
  LhPiece part = {.scale = piece->scale};
  for (guint k = LH_PIECE_DEGREE + 1; k-- > 0;)
    horner_step(part.c, (end + 1) / 2, (end - 1) / 2, piece->c[k]);
  *piece = part;
}

static double evaluate(const double *c, guint degree, double x, double *slope) {
  double value = c[degree];
  *slope = 0;
  for (guint k = degree; k-- > 0;) {
    *slope = *slope * x + value;
    value = value * x + c[k];
  }
  return value;
}

/* Newton's method, bisecting whenever it would leave the bracket. GSL's solvers allocate, and this
 * runs for every cycle of a run on every slider step. */
static double root_between(const double *c, guint degree, double low, double high, double at_low,
                           double at_high) {
  double x = low + (high - low) * (at_low / (at_low - at_high));
  for (guint i = 0; i < 60; i++) {
    double slope, value = evaluate(c, degree, x, &slope);
    if (value == 0)
      break;
    if ((value < 0) == (at_low < 0))
      low = x;
    else
      high = x;
    double next = x - value / slope;
    if (!(next >= low && next <= high))
      next = (low + high) / 2;
    else if (fabs(next - x) < 1e-9)
      return next;
    x = next;
  }
  return x;
}

/* A polynomial is monotonic between the roots of its derivative, so each such stretch holds one
 * root at most. Most calls end at the first test: the constant term outweighs all the others. */
guint lh_polynomial_roots(const double *c, guint degree, double *roots) {
  double reach = 0;
  for (guint k = 1; k <= degree; k++)
    reach += fabs(c[k]);
  if (degree == 0 || !(reach > 0 && reach >= fabs(c[0])))
    return 0;

  double derivative[LH_MAX_DEGREE] = {0}, ends[LH_MAX_DEGREE + 1];
  for (guint k = 1; k <= degree; k++)
    derivative[k - 1] = k * c[k];
  guint n_ends = lh_polynomial_roots(derivative, degree - 1, ends);
  ends[n_ends++] = 1;

  guint count = 0;
  double slope, low = -1, at_low = evaluate(c, degree, low, &slope);
  for (guint i = 0; i < n_ends; i++) {
    double at_high = evaluate(c, degree, ends[i], &slope);
    if ((at_low < 0) != (at_high < 0))
      roots[count++] = root_between(c, degree, low, ends[i], at_low, at_high);
    low = ends[i];
    at_low = at_high;
  }
  return count;
}

guint lh_piece_turns(const LhPiece *piece, double *places) {
  double slope[LH_PIECE_DEGREE];
  for (guint k = 1; k <= LH_PIECE_DEGREE; k++)
    slope[k - 1] = k * piece->c[k];
  return lh_polynomial_roots(slope, LH_PIECE_DEGREE - 1, places);
}

guint lh_piece_crossings(const LhPiece *piece, double level, double *places) {
  LhPiece above = *piece;
  above.c[0] -= level;
  return lh_polynomial_roots(above.c, LH_PIECE_DEGREE, places);
}
