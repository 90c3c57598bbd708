/* A fate in brief, for sweeps that need thousands of them. */
#pragma once

#include "analysis/fate.h"

typedef struct {
  LhOutcome outcome;
  double period;                    /* of the cycle, lasting or damped; or NaN */
  LhRange extent[LH_MAX_VARIABLES]; /* where each variable ends up; or NaN */
  double height;                    /* of a classic limit cycle (see LhClassicOrbit); or NaN */
} LhLongRun;

/* `height` is a guess at the result's, from nearby parameters, or NaN. A classic cycle is found to
 * the relative `tolerance`. */
void lh_long_run(const LhScenario *scenario, double height, double tolerance,
                 const LhCancel *cancel, LhLongRun *run);

/* Whether the long run depends on the starting populations, beyond which of them are 0. */
gboolean lh_long_run_uses_start(const LhModel *model);
