/* The parts of a diagram that keep moving. Both need its branches and bands. */
#pragma once

#include "analysis/sweep/diagram.h"

/* An array of LhCycleBranch, which frees their contents. */
GArray *lh_cycle_branches_new(const LhDiagram *diagram, const LhCancel *cancel);

/* The caller frees its two arrays. Empty unless the model is discrete. */
LhOrbitDots lh_orbit_dots(const LhDiagram *diagram, const LhCancel *cancel);
