/* The ranges that the time plot and the phase plane show. */
#pragma once

#include "analysis/result.h"

typedef struct {
  LhRange time;
  LhRange values[LH_MAX_VARIABLES]; /* all alike unless each has its own scale */
  LhRange plane[2];
} LhLimits;

/* Round ranges that hold the result with its pins, orbits and observations, or the user's zoom. */
LhLimits lh_limits_fit(const LhResult *result);

/* Round ranges that hold several results, whose variables and views are alike. */
LhLimits lh_limits_fit_all(const LhResult *const *results, guint count);

/* For a drag: each range of `held` stays unless the run has left it. */
LhLimits lh_limits_hold(const LhLimits *held, const LhResult *result);

/* `share` of the way from one to the other. */
LhLimits lh_limits_blend(const LhLimits *from, const LhLimits *to, double share);

gboolean lh_limits_equal(const LhLimits *a, const LhLimits *b);

/* Whether limits made for one scenario mean the same for the other. */
gboolean lh_limits_carry_over(const LhScenario *a, const LhScenario *b);
