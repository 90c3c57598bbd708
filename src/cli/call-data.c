/* A command line's scenario, with a table of observations. */
#include "cli/command.h"
#include "cli/table-input.h"
#include "model/error.h"

LhScenario *lh_call_scenario_with_data(LhCall *call, const GOptionEntry *options, GError **error) {
  g_auto(LhScenarioOptions) chosen = {0};
  g_auto(LhTableInput) input = {0};
  g_autofree char *data = NULL;
  const GOptionEntry entries[] = {{"data", 0, 0, G_OPTION_ARG_FILENAME, &data,
                                   N_("A table of observations, or a built-in record’s id"),
                                   N_("FILE")},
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
  return data && !chosen.observations ? NULL : lh_call_resolve(call, &chosen, error);
}
