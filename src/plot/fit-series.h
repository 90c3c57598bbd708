/* Observations over time, a lane for each species, with a model's curve and its forecast. */
#pragma once

#include "fit/forecast.h"
#include "plot/frame.h"

typedef struct {
  LhScenario *scenario; /* it has observations */
  gsize n_times;        /* 0 for no curve */
  double *times, *expected[2];
  LhForecast *forecast; /* or NULL */
} LhFitSeries;

/* Works out the curve without noise, and the forecast if the scenario asks for one. */
LhFitSeries *lh_fit_series_new(const LhScenario *scenario, const LhFitOptions *options,
                               GError **error);
void lh_fit_series_free(LhFitSeries *series);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhFitSeries, lh_fit_series_free)

void lh_fit_series_draw(LhCanvas *canvas, const LhFitSeries *series, LhRect bounds);

/* The observations alone. */
void lh_observations_draw(LhCanvas *canvas, LhObservations *observations, LhRect bounds);

/* Lists the species that were counted and that the model has, and gives their number. */
guint lh_observed_species(const LhScenario *scenario, guint species[2]);

/* The `index`th of `count` rows that share `area`, `gap` apart. */
LhRect lh_lane(LhRect area, guint index, guint count, double gap);
