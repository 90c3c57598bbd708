/* With levels x and y, so that U ∝ eˣ and V ∝ eʸ, and the attack rate A = γ / (1 + sU),
 *
 *   x′ = α (1 − U/K) − A V      y′ = ε A U − β      U′ = U x′      V′ = V y′
 *
 * The k-th term of a product is a sum over the terms of its factors up to k. */
#include "model/classic.h"
#include "solve/series.h"

#include <math.h>

enum { ORDER = LH_SERIES_ORDER };

/* Σ a[j] b[k − j] for j from 1 to k − 1. The newest terms come last, so the sum need not wait. */
static inline LhBoth inner(const LhBoth *a, const LhBoth *b, int k) {
  LhBoth sum = {0};
#pragma GCC unroll 16
  for (int j = k / 2; j >= 1; j--)
    sum += 2 * j == k ? a[j] * b[j] : a[j] * b[k - j] + a[k - j] * b[j];
  return sum;
}

void lh_series_of_classic(LhSeries *series, const LhSystem *system, const double *levels,
                          double size) {
  LhClassic c = system->model->classic(system->parameters);
  const double *scale = system->scale;
  double hares = scale[0] * exp(levels[0]), lynx = scale[1] * exp(levels[1]);
  double searching = 1 / (1 + c.saturation * hares), rate = c.gamma * searching;
  /* The level of an absent species stands still. */
  LhBoth sizes = {scale[0] == 0 ? 0 : size, scale[1] == 0 ? 0 : size};
  LhBoth *slopes = series->slopes, numbers[ORDER], attack[ORDER];
  numbers[0] = (LhBoth){hares, lynx};
  attack[0] = (LhBoth){rate, rate};
  slopes[0] = sizes * (LhBoth){c.alpha * (1 - hares / c.capacity) - rate * lynx,
                               c.epsilon * rate * hares - c.beta};
  LhBoth next = slopes[0] * numbers[0], change = {0};

#pragma GCC unroll 32
  for (int k = 1; k < ORDER; k++) {
    numbers[k] = next;
    /* The terms of AU and AV, but for that in A's newest, which follows from A + sAU = γ. */
    LhBoth met = inner(attack, numbers, k) + rate * next;
    double eaten = met[0] * searching, newest = met[0] * (-c.saturation * searching);
    attack[k] = (LhBoth){newest, newest};
    slopes[k] = sizes * (LhBoth){-c.alpha / c.capacity * next[0] - met[1] - newest * lynx,
                                 c.epsilon * eaten};
    next =
        (inner(slopes, numbers, k) + slopes[0] * next + slopes[k] * numbers[0]) * (1.0 / (k + 1));
    change += slopes[k] * (1.0 / (k + 1));
  }
  series->change = slopes[0] + change;
}
