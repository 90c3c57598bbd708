/* The names and units under which a scenario's numbers are shown. */
#include "model/number.h"
#include "model/scenario.h"

#include <glib/gi18n.h>

const char *lh_scenario_variable_title(const LhScenario *scenario, guint variable) {
  const LhObservations *observations = scenario->observations;
  if (observations && variable < 2 && observations->names[variable])
    return observations->names[variable];
  return lh_translate(scenario->model->variables[variable].title);
}

const char *lh_scenario_variable_unit(const LhScenario *scenario, guint variable) {
  const LhObservations *observations = scenario->observations;
  if (observations && variable < 2)
    return observations->units[variable] ? observations->units[variable] : "";
  const char *unit = scenario->model->variables[variable].unit;
  return g_strcmp0(unit, "/km²") == 0 ? _("per km²") : lh_translate(unit);
}

const char *lh_scenario_time_unit(const LhScenario *scenario) {
  if (scenario->observations && scenario->observations->time_unit)
    return scenario->observations->time_unit;
  return scenario->model->discrete && !scenario->observations ? _("steps") : _("years");
}

/* With observations, counts and times are in the data's units, which a parameter's own unit may
 * contradict; it is then left out. */
const char *lh_scenario_parameter_unit(const LhScenario *scenario, const LhParameter *parameter) {
  const LhObservations *observations = scenario->observations;
  const char *unit = parameter->unit;
  if (!observations || !unit)
    return lh_translate(unit);
  if (g_str_equal(unit, "years"))
    return lh_scenario_time_unit(scenario);
  gboolean in_time = g_str_equal(unit, "/yr") || g_str_equal(unit, "hours");
  return in_time && !observations->time_unit ? lh_translate(unit) : "";
}

char *lh_scenario_format_setting(const LhScenario *scenario, const LhParameter *parameter,
                                 double value) {
  const char *unit = lh_scenario_parameter_unit(scenario, parameter);
  return g_strdup_printf("%s\u00a0=\u00a0%s%s%s", parameter->symbol,
                         lh_number(value * lh_parameter_scale(parameter), 4).text,
                         *unit ? "\u00a0" : "", unit);
}
