/* Stability with delays. Near a stationary state, x′ = A x + Σ bₖ x_{vₖ}(t − τₖ). Each delayed
 * value's history is held at Chebyshev nodes, which turns the equation into one matrix whose
 * rightmost eigenvalues converge spectrally to the characteristic roots. */
#include "analysis/stationary-private.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MOST_LAGS 12
#define LARGEST_MATRIX 200

typedef struct {
  guint variable;
  double lag;
  double nudge;                    /* added to the past value */
  double effect[LH_MAX_VARIABLES]; /* bₖ */
} Lag;

typedef struct {
  const double *state;
  guint count;
  gboolean too_many;
  Lag lags[MOST_LAGS];
} Lags;

/* A constant past that notes what is asked of it. */
static double noted_past(const LhMoment *moment, guint variable, double lag) {
  Lags *lags = (Lags *)moment->history;
  double value = lags->state[variable];
  lag = fmax(lag, 0);
  for (guint k = 0; k < lags->count; k++)
    if (lags->lags[k].variable == variable && lags->lags[k].lag == lag)
      return value + lags->lags[k].nudge;
  if (lags->count == MOST_LAGS)
    lags->too_many = TRUE;
  else
    lags->lags[lags->count++] = (Lag){.variable = variable, .lag = lag};
  return value;
}

static void measure_effect(const LhModel *model, const LhMoment *moment, Lag *lag) {
  double size = fabs(moment->state[lag->variable]), step = size > 0 ? 1e-5 * size : 1e-9;
  double above[LH_MAX_VARIABLES], below[LH_MAX_VARIABLES];
  lag->nudge = step;
  lh_model_rates(model, moment, above);
  double back = size > 0 ? step : 0; /* a population has no values below 0 */
  lag->nudge = -back;
  lh_model_rates(model, moment, below);
  lag->nudge = 0;
  for (guint i = 0; i < model->n_variables; i++)
    lag->effect[i] = (above[i] - below[i]) / (step + back);
}

/* Folds lags of 0 into `present`, and drops those that have no effect. */
static void keep_true_lags(Lags *lags, guint n, double *present) {
  guint kept = 0;
  for (guint k = 0; k < lags->count; k++) {
    const Lag *lag = &lags->lags[k];
    double strength = 0;
    for (guint i = 0; i < n; i++)
      strength += fabs(lag->effect[i]);
    if (strength * lag->lag > 1e-8 || isnan(strength))
      lags->lags[kept++] = *lag;
    else
      for (guint i = 0; i < n; i++)
        present[i * n + lag->variable] += lag->effect[i];
  }
  lags->count = kept;
}

/* History slides along: its rate at a node is its slope there. Node 0 is the variable itself, and
 * the others, back to t − τ, take the rows from `first` on. */
static void add_history(double *matrix, guint size, guint first, guint nodes, const Lag *lag) {
  for (guint i = 1; i <= nodes; i++) {
    double *row = &matrix[(gsize)(first + i - 1) * size];
    for (guint j = 0; j <= nodes; j++) {
      if (j == i)
        continue;
      double weight = (i == nodes ? 2.0 : 1.0) / (j == 0 || j == nodes ? 2.0 : 1.0);
      double gap = lag->lag / 2 * (cos(G_PI * i / nodes) - cos(G_PI * j / nodes));
      double slope = ((i + j) % 2 ? -weight : weight) / gap;
      row[j == 0 ? lag->variable : first + j - 1] += slope;
      row[first + i - 1] -= slope;
    }
  }
}

/* Whether the roots were found, and turn slowly enough for `nodes` to follow them. */
static gboolean roots_with(const double *present, guint n, const Lags *lags, guint nodes,
                           LhComplex *roots) {
  guint size = n + lags->count * nodes;
  g_autofree double *matrix = g_new0(double, (gsize)size *size);
  g_autofree LhComplex *values = g_new(LhComplex, size);
  double longest = 0;
  for (gsize i = 0; i < n; i++)
    memcpy(&matrix[i * size], &present[i * n], n * sizeof *present);
  for (guint k = 0; k < lags->count; k++) {
    guint first = n + k * nodes;
    add_history(matrix, size, first, nodes, &lags->lags[k]);
    for (guint i = 0; i < n; i++)
      matrix[i * size + first + nodes - 1] = lags->lags[k].effect[i];
    longest = fmax(longest, lags->lags[k].lag);
  }
  if (!lh_eigenvalues(matrix, size, values))
    return FALSE;
  qsort(values, size, sizeof *values, lh_complex_compare);
  for (guint i = 0; i < n; i++) {
    roots[i] = values[i];
    if (fabs(roots[i].re) < 1e-9 * fabs(roots[i].im) + (longest > 0 ? 1e-12 / longest : 0))
      roots[i].re = 0;
  }
  return fabs(roots[0].im) * longest < nodes / 2.0;
}

gboolean lh_characteristic_roots(const LhModel *model, const double *parameters,
                                 const double *state, LhComplex *roots) {
  guint n = model->n_variables;
  Lags lags = {.state = state};
  LhMoment moment = {
      .state = state, .parameters = parameters, .past = noted_past, .history = &lags};
  double rates[LH_MAX_VARIABLES], present[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  lh_model_rates(model, &moment, rates);
  lh_model_jacobian(model, &moment, present);
  for (guint k = 0; k < lags.count; k++)
    measure_effect(model, &moment, &lags.lags[k]);
  keep_true_lags(&lags, n, present);
  if (lags.too_many)
    return FALSE;

  /* Fast swings of the undelayed part can be excited by a long delay, so they must be resolved. */
  double undelayed[LH_MAX_VARIABLES * LH_MAX_VARIABLES], turns = 0;
  memcpy(undelayed, present, sizeof *present * n * n);
  if (!lh_eigenvalues(undelayed, n, roots))
    return FALSE;
  for (guint k = 0; k < lags.count; k++)
    for (guint i = 0; i < n; i++)
      turns = fmax(turns, fabs(roots[i].im) * lags.lags[k].lag);

  for (guint nodes = 14; nodes < 100 && n + lags.count * nodes <= LARGEST_MATRIX; nodes *= 2)
    if (nodes > turns && roots_with(present, n, &lags, nodes, roots))
      return TRUE;
  return FALSE;
}
