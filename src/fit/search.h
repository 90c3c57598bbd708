/* The global search: rounds of descents, from fresh guesses and from near the best so far. Each has
 * its own random numbers, and rounds are merged in order, so threads cannot change the outcome. */
#pragma once

#include "analysis/parallel.h"
#include "fit/descent.h"
#include "fit/fit.h"
#include "fit/rhythm.h"

#include <gsl/gsl_rng.h>

#define LH_N_LEADERS 12

typedef struct {
  guint count;
  LhCandidate best[LH_N_LEADERS]; /* different minima, the lowest first */
} LhLeaders;

/* Called after each round, on the calling thread. FALSE ends the search. */
typedef gboolean (*LhSearchProgress)(double fraction, const LhLeaders *leaders, gpointer data);

typedef struct {
  const LhProblem *problem;
  const LhRhythm *rhythm;
  const LhTargets *targets;
  LhPrecision precision;
  const LhFitOptions *options;
  LhSearchProgress progress;
  gpointer data;
} LhSearch;

/* FALSE if it gave up because too many of its first descents were outrun. */
gboolean lh_search(const LhSearch *search, LhLeaders *leaders);

/* Descends on ever longer stretches of the targets, from the first `span` up to all of them, so
 * that the run never slips a cycle. */
void lh_descend_growing(const LhProblem *problem, const LhTargets *targets, double span,
                        LhDescent descent, LhCandidate *candidate);

/* Runs every task, even when cancelled, on the threads that `options` allow. */
void lh_run_tasks(const LhFitOptions *options, guint count, LhPieceFunc task, gpointer data);

/* The random numbers of one task. */
gsl_rng *lh_task_random(double seed, guint task);
