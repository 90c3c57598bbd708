/* What can be measured on a run, taken from the solution itself rather than from samples.
 * A measure that does not exist is NaN. */
#pragma once

#include "solve/trajectory.h"

typedef struct {
  double time, value;
} LhMark;

typedef struct {
  LhMark min, max; /* over the whole run, its ends included */
  double amplitude;
  LhMark max_growth; /* the largest dN/dt */
  LhMark max_rate;   /* the largest |dN/dt| */
  GArray *peaks;     /* LhMark: interior maxima, in order; rounding noise is not a peak */
  GArray *troughs;   /* LhMark: likewise */
  GArray *below;     /* LhRange: the stretches of time under the threshold */
  double time_below;
  double time_below_per_cycle; /* between the last two hare peaks */
  double revival;              /* when a population first climbs back through the threshold */
} LhVariableMeasures;

typedef struct {
  guint n_variables;
  LhVariableMeasures variables[LH_MAX_VARIABLES];
  /* Each is a stretch of time, from `low` to `high`. */
  LhRange first_period, period; /* between the first two, and the last two, hare peaks */
  LhRange lag; /* from the last hare peak that has a lynx peak after it, to that lynx peak */
} LhMeasures;

LhMeasures *lh_measures_new(const LhTrajectory *run, double threshold);
void lh_measures_free(LhMeasures *measures);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhMeasures, lh_measures_free)
