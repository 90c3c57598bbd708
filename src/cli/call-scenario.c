/* The scenario that a command line describes. */
#include "cli/command.h"

LhScenario *lh_call_resolve(const LhCall *call, const LhScenarioOptions *chosen, GError **error) {
  g_autoptr(GFile) file = call->file ? g_file_new_for_commandline_arg(call->file) : NULL;
  g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
  LhScenario *scenario = lh_scenario_from_options(chosen, file, warnings, error);
  lh_warn_all(warnings);
  return scenario;
}

LhScenario *lh_call_scenario(LhCall *call, const GOptionEntry *options, GError **error) {
  g_auto(LhScenarioOptions) chosen = {0};
  if (!lh_call_parse_with(call, options, lh_scenario_options_group(&chosen), TRUE, error))
    return NULL;
  return lh_call_resolve(call, &chosen, error);
}
