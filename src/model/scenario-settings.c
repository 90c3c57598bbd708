/* A scenario's numbers, by name. */
#include "model/error.h"
#include "model/number.h"
#include "model/scenario.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

const char *const lh_method_ids[] = {"adaptive", "euler", "euler-sequential", NULL};

typedef struct {
  gsize offset;
  LhParameter description;
} Setting;

#define SETTING(field, ...)                        \
  {                                                \
    offsetof(LhScenario, field), {                 \
#field, .group = LH_GROUP_START, __VA_ARGS__ \
    }                                              \
  }

static const Setting discrete_duration =
    SETTING(duration, .symbol = "N", .title = N_("Duration"), .unit = N_("steps"),
            .help = N_("How many steps to take."), .value = 500, .low = 10, .high = 5000,
            .flags = LH_PARAMETER_LOG | LH_PARAMETER_POSITIVE | LH_PARAMETER_WHOLE,
            .most = LH_LONGEST_DURATION);

static const Setting settings[] = {
    SETTING(duration, .symbol = "T", .title = N_("Duration"), .unit = N_("years"),
            .help = N_("How long to follow the populations."), .value = 40, .low = 1, .high = 1000,
            .flags = LH_PARAMETER_LOG | LH_PARAMETER_POSITIVE, .most = LH_LONGEST_DURATION),
    SETTING(start, .symbol = "t₀", .title = N_("First year"),
            .help = N_("The time at which the run begins."), .low = 0, .high = 2100,
            .flags = LH_PARAMETER_SIGNED, .most = 1e9),
    SETTING(threshold, .symbol = "θ", .title = N_("Near extinction"), .unit = N_("/km²"),
            .help = N_("Below this density a population is all but gone. 0.01 per km² is one "
                       "animal in 100 km²."),
            .value = 0.01, .low = 1e-4, .high = 100, .flags = LH_PARAMETER_LOG),
    SETTING(step, .symbol = "Δt", .title = N_("Step"), .unit = N_("years"),
            .help = N_("The time from one step of Euler’s method to the next."), .value = 0.001,
            .low = 1e-4, .high = 0.5, .flags = LH_PARAMETER_LOG | LH_PARAMETER_POSITIVE,
            .most = LH_LONGEST_DURATION),
    SETTING(seed, .symbol = "#", .title = N_("Seed"),
            .help = N_("The same seed gives the same random numbers."), .value = 1, .low = 1,
            .high = 100, .flags = LH_PARAMETER_WHOLE, .most = G_MAXUINT32),
    SETTING(ensemble, .symbol = "n", .title = N_("Runs in the band"),
            .help = N_("How many runs, each with its own luck, make up the band."), .low = 0,
            .high = 200, .flags = LH_PARAMETER_WHOLE, .most = LH_MAX_ENSEMBLE),
    SETTING(forecast, .symbol = "+", .title = N_("Forecast"), .unit = N_("years"),
            .help = N_("How far to look past the last observation."), .low = 0, .high = 50,
            .most = LH_LONGEST_DURATION),
};

/* Finds a number's description and its offset in the scenario, which is never 0. */
static const LhParameter *locate(const LhModel *model, const char *name, gsize *offset) {
  int index = lh_model_parameter_index(model, name);
  if (index >= 0) {
    *offset = offsetof(LhScenario, parameters) + (gsize)index * sizeof(double);
    return &model->parameters[index];
  }
  for (guint i = 0; i < model->n_variables; i++) {
    if (lh_model_names_match(model, model->variables[i].start.name, name)) {
      *offset = offsetof(LhScenario, initial) + i * sizeof(double);
      return &model->variables[i].start;
    }
  }
  for (guint i = 0; i < G_N_ELEMENTS(settings); i++) {
    const Setting *setting = i == 0 && model->discrete ? &discrete_duration : &settings[i];
    if (g_str_equal(setting->description.name, name)) {
      *offset = setting->offset;
      return &setting->description;
    }
  }
  return NULL;
}

const LhParameter *lh_scenario_describe(const LhScenario *scenario, const char *name) {
  gsize offset;
  return locate(scenario->model, name, &offset);
}

double lh_scenario_get(const LhScenario *scenario, const char *name) {
  gsize offset;
  return locate(scenario->model, name, &offset) ? G_STRUCT_MEMBER(double, scenario, offset) : NAN;
}

static gboolean refuse_name(const LhModel *model, const char *name, GError **error) {
  g_autoptr(GString) known = g_string_new(NULL);
  for (guint i = 0; i < model->n_parameters; i++)
    g_string_append_printf(known, "%s, ", model->parameters[i].name);
  for (guint i = 0; i < model->n_variables; i++)
    g_string_append_printf(known, "%s, ", model->variables[i].start.name);
  for (guint i = 0; i < G_N_ELEMENTS(settings); i++)
    g_string_append_printf(known, "%s, ", settings[i].description.name);
  return lh_fail(error, LH_ERROR_INVALID, _("The model %s has no “%s”. It has: %smethod."),
                 model->id, name, known->str);
}

gboolean lh_scenario_set(LhScenario *scenario, const char *name, double value, GError **error) {
  gsize offset = 0;
  const LhParameter *description = locate(scenario->model, name, &offset);
  if (offset == 0)
    return refuse_name(scenario->model, name, error);
  if (!lh_parameter_check(description, value, error))
    return FALSE;
  G_STRUCT_MEMBER(double, scenario, offset) = value;
  return TRUE;
}

static gboolean set_method(LhScenario *scenario, const char *id, GError **error) {
  for (guint i = 0; lh_method_ids[i]; i++) {
    if (g_str_equal(lh_method_ids[i], id)) {
      scenario->method = i;
      return TRUE;
    }
  }
  return lh_fail(error, LH_ERROR_INVALID,
                 _("There is no method “%s”. The methods are: adaptive, euler, euler-sequential."),
                 id);
}

gboolean lh_scenario_assign(LhScenario *scenario, const char *assignment, GError **error) {
  g_auto(GStrv) parts = g_strsplit(assignment, "=", 2);
  if (g_strv_length(parts) != 2)
    return lh_fail(error, LH_ERROR_USAGE, _("“%s” is not of the form NAME=VALUE."), assignment);

  const char *name = g_strstrip(parts[0]), *text = g_strstrip(parts[1]);
  if (g_str_equal(name, "method") && lh_model_parameter_index(scenario->model, name) < 0)
    return set_method(scenario, text, error);
  double value;
  if (!lh_number_parse(text, &value, error)) {
    g_prefix_error(error, "%s: ", name);
    return FALSE;
  }
  return lh_scenario_set(scenario, name, value, error);
}
