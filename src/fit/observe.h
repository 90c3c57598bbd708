/* Bringing a scenario and observations together. Prey are variable 0 and predators variable 1. */
#pragma once

#include "model/scenario.h"

/* Attaches the observations (NULL detaches them), and makes the run span their times. */
void lh_scenario_observe(LhScenario *scenario, LhObservations *observations);

/* Starts each observed species at its first count above 0. */
void lh_scenario_start_at_observations(LhScenario *scenario);

/* If the populations or their pace are wildly off the observations', restates the model in units
 * that bring its averages and period to theirs, starting at the first counts: a place to begin
 * fitting by hand. Says whether it changed anything. It costs about one run. */
gboolean lh_scenario_approach_observations(LhScenario *scenario);

/* The first count of a species, or the first above 0; NaN if there is none. */
double lh_observations_first(const LhObservations *observations, guint species, gboolean positive);
/* NaN for a species that was never counted. */
double lh_observations_mean(const LhObservations *observations, guint species);
/* From the first time to the last. */
double lh_observations_span(const LhObservations *observations);
