/* Observations for the fit's tests. */
#pragma once

#include "fit/observe.h"
#include "fit/predict.h"
#include "io/pelts.h"
#include "support/suite.h"

#include <gsl/gsl_randist.h>
#include <math.h>

#define SHORT_RECORD "hudson-bay-1900-1920"
#define LONG_RECORD "hudson-bay-1845-1935"

static inline LhScenario *on_record(const char *record, const char *model, const char *settings) {
  g_autoptr(LhObservations) observations = lh_pelts_load(record);
  LhScenario *scenario = lh_test_scenario(model, settings);
  lh_scenario_observe(scenario, observations);
  return scenario;
}

/* Attaches `n` even counts of the scenario's own run, with log-normal scatter. */
static inline void observe_own_run(LhScenario *scenario, gsize n, double scatter, guint seed) {
  g_autoptr(LhObservations) observations = lh_observations_new(n);
  for (gsize row = 0; row < n; row++)
    observations->times[row] = scenario->start + scenario->duration * row / (n - 1);
  lh_predict(scenario, observations->times, n, observations->counts, NULL, NULL);
  gsl_rng *random = gsl_rng_alloc(gsl_rng_taus2);
  gsl_rng_set(random, seed);
  for (gsize i = 0; i < 2 * n; i++)
    observations->counts[i % 2][i / 2] *= gsl_ran_lognormal(random, 0, scatter);
  gsl_rng_free(random);
  lh_scenario_observe(scenario, observations);
}
