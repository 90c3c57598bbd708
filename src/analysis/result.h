/* All that is known about a scenario: immutable, reference-counted, and made off the main thread.
 */
#pragma once

#include "analysis/fate.h"
#include "analysis/measures.h"
#include "solve/ensemble.h"

typedef struct LhResult LhResult;
struct LhResult {
  LhScenario *scenario;
  LhTrajectory *run;
  LhMeasures *measures;

  /* The stretch of the run after its last event, as a scenario of its own with no events: the
   * whole run if there are none. The fate and the phase plane describe this stretch. Under
   * the extinction rule, the fate is that of the survivors. */
  LhScenario *last_stretch;
  LhFate *fate;

  LhTrajectory *accurate; /* beside one of Euler's methods, if that layer is on; or NULL */
  double method_error[LH_MAX_VARIABLES]; /* the largest distance from it */
  LhTrajectory *undisturbed;             /* the run without its events, if it has any; or NULL */
  LhEnsemble *ensemble;                  /* or NULL */
  LhTrajectory *orbits[LH_MAX_ORBITS];   /* one for each of the scenario's, in the last stretch */
  LhResult *pins[LH_MAX_PINS];           /* one for each of the scenario's */
};

/* NULL only if cancelled. What `previous` (which may be NULL) already knows is not solved again. */
LhResult *lh_result_new(const LhScenario *scenario, const LhResult *previous,
                        const LhCancel *cancel);
LhResult *lh_result_ref(LhResult *result);
void lh_result_unref(LhResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhResult, lh_result_unref)
