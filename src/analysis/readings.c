#include "analysis/readings.h"

#include "analysis/verdict-words.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>

static const struct {
  const char *title, *definition;
} words[] = {
    [LH_READING_MIN] = {N_("Minimum"), N_("The lowest value in the run, its ends included")},
    [LH_READING_MAX] = {N_("Maximum"), N_("The highest value in the run, its ends included")},
    [LH_READING_AMPLITUDE] = {N_("Amplitude"),
                              N_("Half the difference between the maximum and the minimum")},
    [LH_READING_MAX_GROWTH] = {N_("Fastest growth"), N_("The steepest rise: the largest dN/dt")},
    [LH_READING_MAX_RATE] = {N_("Fastest change"),
                             N_("The steepest rise or fall: the largest |dN/dt|")},
    [LH_READING_TIME_BELOW] = {N_("Time below"),
                               N_("All the time spent below the near-extinction threshold")},
    [LH_READING_TIME_BELOW_PER_CYCLE] = {N_("Below per cycle"),
                                         N_("The time spent below the near-extinction threshold "
                                            "during the last period")},
    [LH_READING_RANGE] = {N_("Range"), N_("The lowest and highest values in the run")},
    [LH_READING_FIRST_PERIOD] = {N_("First period"),
                                 N_("The time between the first two peaks of the prey")},
    [LH_READING_PERIOD] = {N_("Last period"),
                           N_("The time between the last two peaks of the prey")},
    [LH_READING_LAG] = {N_("Lag"),
                        N_("The time from a peak of the prey to the next peak of the predator, "
                           "the last time that happens")},
    [LH_READING_POINT] = {N_("Stationary point"), N_("A state in which nothing changes")},
    [LH_READING_CYCLE] = {N_("Limit cycle"), N_("The cycle that nearby runs settle into")},
};

const char *lh_reading_title(LhReadingKind kind) {
  return lh_translate(words[kind].title);
}

const char *lh_reading_definition(LhReadingKind kind) {
  return lh_translate(words[kind].definition);
}

LhRange lh_reading_stretch(const LhResult *result, LhReadingKind kind) {
  const LhMeasures *measures = result->measures;
  return kind == LH_READING_LAG            ? measures->lag
         : kind == LH_READING_FIRST_PERIOD ? measures->first_period
                                           : measures->period;
}

static double value_of_variable(const LhVariableMeasures *measures, LhReadingKind kind) {
  const double values[LH_READING_RANGE + 1] = {
      [LH_READING_NONE] = NAN,
      [LH_READING_MIN] = measures->min.value,
      [LH_READING_MAX] = measures->max.value,
      [LH_READING_AMPLITUDE] = measures->amplitude,
      [LH_READING_MAX_GROWTH] = measures->max_growth.value,
      [LH_READING_MAX_RATE] = measures->max_rate.value,
      [LH_READING_TIME_BELOW] = measures->time_below,
      [LH_READING_TIME_BELOW_PER_CYCLE] = measures->time_below_per_cycle,
      [LH_READING_RANGE] = NAN,
  };
  return values[kind];
}

double lh_reading_value(const LhResult *result, LhReading reading) {
  const LhFate *fate = result->fate;
  if (reading.kind == LH_READING_CYCLE)
    return fate->cycle && fate->outcome != LH_OUTCOME_NEUTRAL_CYCLES ? fate->cycle->period : NAN;
  if (reading.kind == LH_READING_POINT || reading.index >= result->measures->n_variables)
    return NAN;
  if (reading.kind <= LH_READING_RANGE)
    return value_of_variable(&result->measures->variables[reading.index], reading.kind);
  LhRange stretch = lh_reading_stretch(result, reading.kind);
  return stretch.high - stretch.low;
}

gboolean lh_reading_exists(const LhResult *result, LhReading reading) {
  if (reading.kind == LH_READING_POINT)
    return reading.index < result->fate->points->len;
  if (reading.kind == LH_READING_RANGE)
    return reading.index < result->measures->n_variables;
  return !isnan(lh_reading_value(result, reading));
}

static char *rate_unit(const LhScenario *scenario, const char *amount) {
  const char *time = lh_scenario_time_unit(scenario);
  g_autofree char *per = g_str_equal(time, _("years"))   ? g_strdup(_("/yr"))
                         : g_str_equal(time, _("steps")) ? g_strdup(_("/step"))
                                                         : g_strconcat("/", time, NULL);
  return g_strconcat(amount, per, NULL);
}

char *lh_reading_unit(const LhResult *result, LhReading reading, int digits) {
  const LhScenario *scenario = result->scenario;
  if (reading.kind > LH_READING_MAX_RATE && reading.kind != LH_READING_RANGE)
    return g_strdup(lh_phrase_time_unit(scenario, lh_reading_value(result, reading), digits));
  const char *amount = lh_scenario_variable_unit(scenario, reading.index);
  gboolean is_rate = reading.kind == LH_READING_MAX_GROWTH || reading.kind == LH_READING_MAX_RATE;
  return is_rate ? rate_unit(scenario, amount) : g_strdup(amount);
}

char *lh_reading_text(const LhResult *result, LhReading reading, int digits) {
  if (!lh_reading_exists(result, reading))
    return g_strdup(lh_number(NAN, digits).text);
  g_autofree char *unit = lh_reading_unit(result, reading, digits);
  if (reading.kind != LH_READING_RANGE)
    return g_strchomp(
        g_strdup_printf("%s %s", lh_number(lh_reading_value(result, reading), digits).text, unit));
  const LhVariableMeasures *measures = &result->measures->variables[reading.index];
  return g_strchomp(g_strdup_printf("%s – %s %s", lh_number(measures->min.value, digits).text,
                                    lh_number(measures->max.value, digits).text, unit));
}

int lh_first_to_revive(const LhResult *result) {
  int first = -1;
  double earliest = INFINITY;
  for (guint i = 0; i < result->measures->n_variables; i++) {
    if (result->measures->variables[i].revival < earliest) {
      earliest = result->measures->variables[i].revival;
      first = (int)i;
    }
  }
  return first;
}
