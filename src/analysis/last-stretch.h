/* The part of a scenario after its last event, which the outcome describes. */
#pragma once

#include "analysis/result.h"

/* A scenario with no events or pins, which takes up `run` at its last event. */
LhScenario *lh_last_stretch_new(const LhScenario *scenario, const LhTrajectory *run);

/* Of a result that has its run and last stretch. Under the extinction rule, the fate is that of the
 * survivors, whether the loss comes within the run or is bound to come after it. */
LhFate *lh_last_stretch_fate(const LhResult *result, const LhRange *box, const LhCancel *cancel);
