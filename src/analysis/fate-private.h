/* What the files behind fate.h share. */
#pragma once

#include "analysis/fate.h"

/* Each fills in a fate that is blank. The first leaves out the points, cycle and period, and
 * computes `range` only if `with_range` is set. */
void lh_fate_from_closed_forms(LhFate *fate, const LhScenario *scenario, gboolean with_range);
void lh_fate_from_trial(LhFate *fate, const LhScenario *scenario, const LhRange *box,
                        const LhCancel *cancel);
void lh_fate_with_noise(LhFate *fate, const LhScenario *scenario, const LhRange *box,
                        const LhCancel *cancel);

/* The scenario's model, parameters, start and noise, with no events, rule or choice of method. It
 * borrows the model, and is not to be freed. */
LhScenario lh_fate_plain_scenario(const LhScenario *scenario);

void lh_fate_settle_at(LhFate *fate, guint n_variables, const double *state);

/* Takes the period and range from `cycle`. */
void lh_fate_set_swing(LhFate *fate, const LhCycle *cycle);

/* Also keeps a copy of `cycle`, which is at its `state` at `time`, and solves its lap. */
void lh_fate_set_cycle(LhFate *fate, const LhScenario *scenario, const LhCycle *cycle, double time,
                       const LhCancel *cancel);
