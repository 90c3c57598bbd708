#include "fit/observe.h"

#include "fit/rhythm.h"
#include "fit/units.h"

#include <math.h>

#define WILDLY_OFF 4.0 /* as a ratio */

double lh_observations_first(const LhObservations *observations, guint species, gboolean positive) {
  for (gsize row = 0; row < observations->n_rows; row++) {
    double count = observations->counts[species][row];
    if (positive ? count > 0 : !isnan(count))
      return count;
  }
  return NAN;
}

double lh_observations_mean(const LhObservations *observations, guint species) {
  double sum = 0, n = 0;
  for (gsize row = 0; row < observations->n_rows; row++) {
    if (!isnan(observations->counts[species][row])) {
      sum += observations->counts[species][row];
      n++;
    }
  }
  return n > 0 ? sum / n : NAN;
}

double lh_observations_span(const LhObservations *observations) {
  gsize n = observations->n_rows;
  return n > 0 ? observations->times[n - 1] - observations->times[0] : 0;
}

void lh_scenario_observe(LhScenario *scenario, LhObservations *observations) {
  LhObservations *old = scenario->observations;
  scenario->observations = observations ? lh_observations_ref(observations) : NULL;
  if (old)
    lh_observations_unref(old);
  if (!observations || observations->n_rows == 0)
    return;

  double span = lh_observations_span(observations);
  scenario->start = observations->times[0];
  if (span > 0)
    scenario->duration = fmin(scenario->model->discrete ? ceil(span) : span, LH_LONGEST_DURATION);
}

void lh_scenario_start_at_observations(LhScenario *scenario) {
  for (guint i = 0; scenario->observations && i < MIN(2, scenario->model->n_variables); i++) {
    double first = lh_observations_first(scenario->observations, i, TRUE);
    if (!isnan(first))
      scenario->initial[i] = fmin(first, LH_LARGEST_VALUE);
  }
}

gboolean lh_scenario_approach_observations(LhScenario *scenario) {
  if (!scenario->observations)
    return FALSE;
  g_autoptr(LhRhythm) rhythm = lh_rhythm_new(scenario->observations);
  LhUnits units = lh_units_toward_observations(scenario, rhythm->period);
  double furthest =
      fmax(fabs(log(units.pace)), fmax(fabs(log(units.counts[0])), fabs(log(units.counts[1]))));
  if (furthest < log(WILDLY_OFF))
    return FALSE;
  lh_scenario_change_units(scenario, units);
  lh_scenario_start_at_observations(scenario);
  return TRUE;
}
