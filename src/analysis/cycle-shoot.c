/* Cycles in any number of variables, as fixed points of the return map. */
#include "analysis/cycle-private.h"
#include "analysis/stationary-private.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <string.h>

#define MOST_ITERATIONS 12
#define HOPELESS_STRETCH 2 /* no cycle that attracts is near such a lap */
#define NUDGE 1e-5         /* a lap's own error, divided by this, must not pass for attraction */

typedef struct {
  LhCycleFinder *finder;
  LhSection section;
  guint n_free, free[LH_MAX_VARIABLES]; /* the coordinates on the section */
  double scale[LH_MAX_VARIABLES];
  double state[LH_MAX_VARIABLES];
} Shot;

/* A proportional variable moves in ratios, so that it keeps its sign. */
static double moved(const Shot *shot, guint variable, double by) {
  double value = shot->state[variable];
  return shot->finder->model->variables[variable].proportional ? value * exp(by)
                                                               : value + by * shot->scale[variable];
}

static double distance(const Shot *shot, guint variable, double from, double to) {
  return shot->finder->model->variables[variable].proportional
             ? log(to / from)
             : (to - from) / shot->scale[variable];
}

/* The section cuts across the variable that is moving fastest, for its size. */
static gboolean aim(Shot *shot, const LhCycle *guess) {
  const LhModel *model = shot->finder->model;
  double rates[LH_MAX_VARIABLES], fastest = 0;
  memcpy(shot->state, guess->state, sizeof shot->state);
  lh_model_rates(model, &(LhMoment){.state = shot->state, .parameters = shot->finder->parameters},
                 rates);
  for (guint i = 0; i < model->n_variables; i++) {
    double size = fmax(fabs(guess->extent[i].low), fabs(guess->extent[i].high));
    shot->scale[i] = size > 0 ? size : 1;
    if (fabs(rates[i]) > fastest * shot->scale[i]) {
      fastest = fabs(rates[i]) / shot->scale[i];
      shot->section = (LhSection){i, shot->state[i], copysign(1, rates[i]), 0.9 * guess->period,
                                  guess->period / 16};
    }
  }
  for (guint i = 0; i < model->n_variables; i++)
    if (i != shot->section.variable && (!model->variables[i].proportional || shot->state[i] != 0))
      shot->free[shot->n_free++] = i;
  return fastest > 0 && shot->n_free > 0;
}

/* The return map's Jacobian by differences, given where the unnudged lap ends. */
static gboolean differentiate(const Shot *shot, const double *end, double *matrix) {
  guint m = shot->n_free;
  for (guint j = 0; j < m; j++) {
    double start[LH_MAX_VARIABLES];
    LhCycle lap;
    memcpy(start, shot->state, sizeof start);
    start[shot->free[j]] = moved(shot, shot->free[j], NUDGE);
    if (!lh_cycle_lap(shot->finder, &shot->section, start, FALSE, &lap))
      return FALSE;
    for (guint i = 0; i < m; i++) {
      guint v = shot->free[i];
      matrix[i * m + j] = distance(shot, v, end[v], lap.state[v]) / NUDGE;
    }
  }
  return TRUE;
}

/* Solves (I − P′) step = P(x) − x, and moves by it. Returns the step's size, or NaN. */
static double correct(Shot *shot, const double *end, const double *slopes) {
  guint m = shot->n_free;
  double matrix[LH_MAX_VARIABLES * LH_MAX_VARIABLES], step[LH_MAX_VARIABLES], size = 0;
  size_t pivots[LH_MAX_VARIABLES];
  for (guint i = 0; i < m; i++) {
    step[i] = distance(shot, shot->free[i], shot->state[shot->free[i]], end[shot->free[i]]);
    for (guint j = 0; j < m; j++)
      matrix[i * m + j] = (i == j) - slopes[i * m + j];
  }
  gsl_matrix_view factors = gsl_matrix_view_array(matrix, m, m);
  gsl_vector_view solution = gsl_vector_view_array(step, m);
  gsl_permutation order = {m, pivots};
  int sign = 0;
  gsl_linalg_LU_decomp(&factors.matrix, &order, &sign);
  if (gsl_linalg_LU_svx(&factors.matrix, &order, &solution.vector) != GSL_SUCCESS)
    return NAN;
  for (guint i = 0; i < m; i++) {
    size += fabs(step[i]);
    shot->state[shot->free[i]] = moved(shot, shot->free[i], step[i]);
  }
  return size;
}

/* The size of the largest Floquet multiplier, or infinity. */
static double stretch(const double *slopes, guint m) {
  double matrix[LH_MAX_VARIABLES * LH_MAX_VARIABLES], largest = 0;
  LhComplex multipliers[LH_MAX_VARIABLES];
  memcpy(matrix, slopes, sizeof *slopes * m * m);
  if (!lh_eigenvalues(matrix, m, multipliers))
    return INFINITY;
  for (guint i = 0; i < m; i++)
    largest = fmax(largest, hypot(multipliers[i].re, multipliers[i].im));
  return largest;
}

gboolean lh_cycle_shoot(LhCycleFinder *finder, const LhCycle *guess, LhCycle *cycle) {
  Shot shot = {.finder = finder};
  double slopes[LH_MAX_VARIABLES * LH_MAX_VARIABLES] = {0}, size = INFINITY;
  if (!aim(&shot, guess))
    return FALSE;
  for (guint iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    gboolean found = size < 10 * finder->precision;
    if (!lh_cycle_lap(finder, &shot.section, shot.state, found, cycle) ||
        cycle->period > 1.3 * guess->period)
      return FALSE;
    if (found)
      return stretch(slopes, shot.n_free) < 1 - 10 * NUDGE;
    if (size > 1e-3 && (!differentiate(&shot, cycle->state, slopes) ||
                        stretch(slopes, shot.n_free) > HOPELESS_STRETCH))
      return FALSE;
    size = correct(&shot, cycle->state, slopes);
    if (!(size < shot.n_free))
      return FALSE;
  }
  return FALSE;
}
