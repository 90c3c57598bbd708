/* Restating any model in other units, so that it makes the same curves at another size or pace. */
#pragma once

#include "model/scenario.h"

typedef struct {
  double counts[2]; /* prey and predators become this many times as numerous */
  double pace;      /* and everything happens this many times as fast */
} LhUnits;

/* The change that takes the scenario's averages to its observations', and its period to `period`,
 * which may be NaN. */
LhUnits lh_units_toward_observations(const LhScenario *scenario, double period);

/* Changes the parameters and starts. A model that lacks the parameters to absorb the change gets
 * the nearest that it has. */
void lh_scenario_change_units(LhScenario *scenario, LhUnits units);
