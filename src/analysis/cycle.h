/* The attracting limit cycle, found by a return map rather than by waiting for it. */
#pragma once

#include "solve/trajectory.h"

typedef struct {
  double period;
  LhRange extent[LH_MAX_VARIABLES]; /* each variable's least and greatest value */
  LhTrajectory *lap;                /* once around */
} LhCycle;

void lh_cycle_free(LhCycle *cycle);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhCycle, lh_cycle_free)
