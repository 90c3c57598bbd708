/* The attracting limit cycle, found by a return map rather than by waiting for it. */
#pragma once

#include "analysis/stationary.h"
#include "solve/trajectory.h"

typedef struct {
  double period;
  LhRange extent[LH_MAX_VARIABLES]; /* each variable's least and greatest value */
  double state[LH_MAX_VARIABLES];   /* somewhere on the cycle */
  /* Once around. NULL from a finder, and with a delay, where a state alone cannot start a run. */
  LhTrajectory *lap;
} LhCycle;

void lh_cycle_free(LhCycle *cycle);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhCycle, lh_cycle_free)

/* Finds cycles of a continuous model without delay or forcing; noise is left out. A finder
 * allocates once and can be used again and again, from one thread at a time. */
typedef struct LhCycleFinder LhCycleFinder;

/* `tolerance` is as for lh_flow_new(). */
LhCycleFinder *lh_cycle_finder_new(const LhModel *model, double tolerance);
void lh_cycle_finder_free(LhCycleFinder *finder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhCycleFinder, lh_cycle_finder_free)

/* Fills in `cycle`, with no lap, or returns FALSE and leaves it alone. The work is bounded.
 *
 * With two variables, `around` is the unstable node or focus that the cycle surrounds, and `guess`
 * is optional. Otherwise `around` is ignored, and `guess` must be close. A guess is a cycle at
 * nearby parameters: one with a period of 0 counts as NULL, and it may be `cycle` itself. */
gboolean lh_cycle_find(LhCycleFinder *finder, const double *parameters,
                       const LhStationaryPoint *around, const LhCycle *guess, LhCycle *cycle,
                       const LhCancel *cancel);

/* With two variables: whether the return map plainly shrinks every orbit from `swing` inward, so
 * that the run which made that lap ends at the stable focus `around`. FALSE if it cannot tell. */
gboolean lh_cycle_absent(LhCycleFinder *finder, const double *parameters,
                         const LhStationaryPoint *around, const LhCycle *swing,
                         const LhCancel *cancel);

/* The period and extent of the closed orbit through `state`, which goes around the centre `around`
 * of a model with two variables. */
gboolean lh_cycle_through(LhCycleFinder *finder, const double *parameters,
                          const LhStationaryPoint *around, const double *state, LhCycle *cycle,
                          const LhCancel *cancel);
