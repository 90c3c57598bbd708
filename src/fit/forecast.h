/* A fitted scenario carried past its observations, with 90% bands from a seeded bootstrap. */
#pragma once

#include "fit/fit.h"

typedef struct {
  gsize n_times;
  double *times; /* evenly from the last observation to `scenario->forecast` after it */
  guint n_runs;  /* the refits behind the bands */
  /* For prey and predators; NULL for a variable that the model lacks. */
  double *expected[2];                  /* the scenario's own curve */
  double *curve_low[2], *curve_high[2]; /* where the true curve may lie */
  double *low[2], *high[2];             /* where a new count may lie, scatter included */
} LhForecast;

/* Fails if `scenario->forecast` is 0, if the scenario could not be fitted, or when cancelled.
 * Progress has no best scenario. */
LhForecast *lh_forecast_new(const LhScenario *scenario, const LhFitOptions *options,
                            GError **error);
void lh_forecast_free(LhForecast *forecast);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhForecast, lh_forecast_free)
