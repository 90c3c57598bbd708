#include "cli/command.h"
#include "io/scenario-file.h"
#include "model/error.h"

#include <glib/gi18n.h>

static gboolean run(LhCall *call, GError **error) {
  g_autofree char *output = NULL;
  const GOptionEntry options[] = {
      {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("The file to write"), N_("FILE")},
      G_OPTION_ENTRY_NULL};
  g_autoptr(LhScenario) scenario = lh_call_scenario_with_data(call, options, error);
  if (!scenario)
    return FALSE;
  g_autoptr(GFile) file = lh_output_file(output, error);
  if (!file)
    return FALSE;
  /* Such a file would replace the user's equations or figure, and then not open. */
  if (g_regex_match_simple("\\.(ode|png|svg|pdf|csv)$", output, G_REGEX_CASELESS, 0))
    return lh_fail(error, LH_ERROR_INVALID,
                   _("“%s” names another kind of file. A scenario’s name ends in .lynxhare."),
                   output);
  return lh_scenario_save(scenario, file, error);
}

const LhCommand lh_command_save = {"save", N_("[SCENARIO] [--data FILE] -o FILE.lynxhare"),
                                   N_("Write the scenario to a file."), run};
