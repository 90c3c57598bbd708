/* One variable's curve over one step, as a polynomial p(x) with x from −1 to 1 across the step.
 * A proportional variable is scale · exp(p), and any other is p itself. */
#pragma once

#include "model/model.h"

#include <math.h>

#define LH_PIECE_DEGREE 7
#define LH_MAX_DEGREE (2 * (LH_PIECE_DEGREE - 1)) /* of a polynomial whose roots are sought */

typedef struct {
  double scale;
  double c[LH_PIECE_DEGREE + 1]; /* from the constant term up */
} LhPiece;

/* A variable's value where p is `level`. Only the solver's error is kept from making a population
 * negative: in a typed model, a negative parameter can do so in earnest. */
static inline double lh_level_value(const LhVariable *variable, double scale, double level) {
  if (variable->proportional)
    return scale * exp(level);
  return variable->population && level < 0 && level > -1e-12 * scale ? 0 : level;
}

/* In pairs, which shortens the chain of dependent operations: plots spend their time here. */
static inline double lh_piece_level(const LhPiece *piece, double x) {
  const double *c = piece->c;
  double x2 = x * x;
  return (c[0] + c[1] * x) + x2 * (c[2] + c[3] * x) +
         x2 * x2 * ((c[4] + c[5] * x) + x2 * (c[6] + c[7] * x));
}

/* dp/dx */
static inline double lh_piece_slope(const LhPiece *piece, double x) {
  const double *c = piece->c;
  double x2 = x * x;
  return (c[1] + 2 * c[2] * x) + x2 * (3 * c[3] + 4 * c[4] * x) +
         x2 * x2 * ((5 * c[5] + 6 * c[6] * x) + x2 * 7 * c[7]);
}

/* The x of `time` in a step from `from` to `to`, and back. */
static inline double lh_piece_place(double from, double to, double time) {
  return ((time - from) - (to - time)) / (to - from);
}

static inline double lh_piece_time(double from, double to, double x) {
  return x < 0 ? from + (to - from) * (x + 1) / 2 : to - (to - from) * (1 - x) / 2;
}

/* The polynomial through `count` points, at most 8. Overwrites `levels`. */
void lh_piece_through(LhPiece *piece, const double *places, double *levels, guint count);

/* Makes the part from −1 to `end` the whole piece. */
void lh_piece_shorten(LhPiece *piece, double end);

/* Where, between −1 and 1 and in order, the polynomial with coefficients `c` changes sign. */
guint lh_polynomial_roots(const double *c, guint degree, double *roots);

/* Where p turns; and where it crosses `level`. `places` needs room for LH_PIECE_DEGREE. */
guint lh_piece_turns(const LhPiece *piece, double *places);
guint lh_piece_crossings(const LhPiece *piece, double level, double *places);
