/* Where the search begins: runs that circle the observations' averages at about their period reach
 * the best fit far more often than runs drawn evenly. */
#pragma once

#include "fit/problem.h"
#include "fit/rhythm.h"

#include <gsl/gsl_rng.h>

/* A copy of the scenario with its free numbers at the observations' size and pace. For a built-in
 * model it does not depend on what they were. `period` may be NaN. */
LhScenario *lh_central_guess(const LhScenario *scenario, double period);

typedef struct {
  const LhProblem *problem;
  const LhRhythm *rhythm;
  double level[2], first[2]; /* each species' average and first count; NaN if it has none */
} LhGuesser;

LhGuesser lh_guesser(const LhProblem *problem, const LhRhythm *rhythm);
void lh_guess(const LhGuesser *guesser, gsl_rng *random, double *x);
