/* Many runs of a noisy model, each with its own luck, summed up as a band. */
#pragma once

#include "solve/trajectory.h"

typedef struct {
  guint n_runs, n_times, n_variables;
  double *times;
  /* The 5th, 50th and 95th percentiles, at [variable * n_times + time]. */
  double *low, *median, *high;
  /* The share of runs in which each population, or any, falls below the threshold. */
  double died_out[LH_MAX_VARIABLES];
  double any_died_out;
} LhEnsemble;

/* NULL if the model has no noise, the scenario asks for no ensemble, or it is cancelled. */
LhEnsemble *lh_ensemble_new(const LhScenario *scenario, const LhCancel *cancel);
void lh_ensemble_free(LhEnsemble *ensemble);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhEnsemble, lh_ensemble_free)
