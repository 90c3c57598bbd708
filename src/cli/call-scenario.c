/* The scenario that a command line describes. */
#include "cli/command.h"
#include "cli/table-input.h"
#include "io/scenario-options.h"
#include "model/error.h"

static LhScenario *resolve(const LhCall *call, const LhScenarioOptions *chosen, GError **error) {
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
  return resolve(call, &chosen, error);
}

LhScenario *lh_call_scenario_with_data(LhCall *call, const GOptionEntry *options, GError **error) {
  g_auto(LhScenarioOptions) chosen = {0};
  g_auto(LhTableInput) input = {0};
  g_autofree char *data = NULL;
  const GOptionEntry entries[] = {{"data", 0, 0, G_OPTION_ARG_FILENAME, &data,
                                   N_("A table of observations, or a built-in record’s id"),
                                   "FILE"},
                                  LH_TABLE_INPUT_OPTIONS(input),
                                  G_OPTION_ENTRY_NULL};
  GOptionGroup *group = lh_scenario_options_group(&chosen);
  g_option_group_add_entries(group, entries);
  if (!lh_call_parse_with(call, options, group, TRUE, error))
    return NULL;

  if (!data && (input.columns || input.sheet || input.decimal || input.dates)) {
    lh_fail(error, LH_ERROR_USAGE, _("The options for reading a table need --data FILE."));
    return NULL;
  }
  call->has_data = data != NULL;
  chosen.observations = data ? lh_table_input_read(&input, data, error) : NULL;
  return data && !chosen.observations ? NULL : resolve(call, &chosen, error);
}
