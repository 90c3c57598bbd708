#include "io/scenario-options.h"

#include "fit/observe.h"
#include "io/examples.h"
#include "io/key-file.h"
#include "io/scenario-file.h"
#include "model/error.h"

#include <glib/gi18n.h>
#include <string.h>

void lh_scenario_options_clear(LhScenarioOptions *options) {
  g_clear_pointer(&options->example, g_free);
  g_clear_pointer(&options->model, g_free);
  g_clear_pointer(&options->settings, g_strfreev);
  g_clear_pointer(&options->observations, lh_observations_unref);
}

GOptionGroup *lh_scenario_options_group(LhScenarioOptions *options) {
  const GOptionEntry entries[] = {
      {"example", 0, 0, G_OPTION_ARG_STRING, &options->example,
       N_("Start from an example instead of a file"), N_("ID")},
      {"model", 0, 0, G_OPTION_ARG_STRING, &options->model, N_("Use this model"), N_("ID")},
      {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &options->settings,
       N_("Change a parameter, a start such as hare0, or a setting such as duration"),
       N_("NAME=VALUE")},
      G_OPTION_ENTRY_NULL};
  GOptionGroup *group = g_option_group_new("scenario", N_("Scenario options:"),
                                           N_("Show the scenario options"), NULL, NULL);
  g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
  g_option_group_add_entries(group, entries);
  return group;
}

/* As lh_scenario_assign(), but K=3,000 is refused rather than taken as 3. */
static gboolean assign(LhScenario *scenario, const char *setting, GError **error) {
  const char *text = strchr(setting, '=');
  double value;
  return lh_scenario_assign(scenario, setting, error) &&
         (!text || !strchr(text, ',') || lh_unambiguous_number(text + 1, &value, error));
}

static gboolean assign_all(const LhScenarioOptions *options, LhScenario *scenario, GError **error) {
  for (guint i = 0; options->settings && options->settings[i]; i++)
    if (!assign(scenario, options->settings[i], error))
      return FALSE;
  return TRUE;
}

static LhScenario *new_base(const LhScenarioOptions *options, GFile *file, const LhModel *model,
                            GPtrArray *warnings, GError **error) {
  if (file)
    return lh_scenario_load(file, warnings, error);
  /* The default example's notes would not be true of other values. */
  if (!options->example && (model || options->settings || options->observations))
    return lh_scenario_new(model ? model : &lh_logistic_holling);
  return lh_example_load(options->example ? options->example : LH_DEFAULT_EXAMPLE, error);
}

LhScenario *lh_scenario_from_options(const LhScenarioOptions *options, GFile *file,
                                     GPtrArray *warnings, GError **error) {
  if (file && options->example) {
    lh_fail(error, LH_ERROR_USAGE, _("Give either a file or --example, not both."));
    return NULL;
  }
  const LhModel *model = options->model ? lh_model_find(options->model, error) : NULL;
  if (options->model && !model)
    return NULL;
  g_autoptr(LhScenario) scenario = new_base(options, file, model, warnings, error);
  if (!scenario || (model && !lh_scenario_switch_model(scenario, model, error)))
    return NULL;
  if (options->observations)
    lh_scenario_observe(scenario, options->observations);
  if (options->observations && !file && !options->example) {
    lh_scenario_approach_observations(scenario);
    lh_scenario_start_at_observations(scenario);
  }
  return assign_all(options, scenario, error) ? g_steal_pointer(&scenario) : NULL;
}

gboolean lh_scenario_options_apply(const LhScenarioOptions *options, LhScenario *scenario,
                                   GError **error) {
  const LhModel *model = options->model ? lh_model_find(options->model, error) : NULL;
  if (options->model && !(model && lh_scenario_switch_model(scenario, model, error)))
    return FALSE;
  return assign_all(options, scenario, error);
}
