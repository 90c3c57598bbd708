/* Starts whose orbits fill a view of the phase plane evenly. */
#pragma once

#include "analysis/result.h"

#define LH_MOST_SPREAD 14

/* Each start goes where `view` is emptiest of the result's run and of the orbits so far, until no
 * wide gap is left. They are in the variables of the scenario's view.pair. Gives their number. */
guint lh_spread_orbits(const LhResult *result, const LhRange view[2],
                       double starts[LH_MOST_SPREAD][2], const LhCancel *cancel);
