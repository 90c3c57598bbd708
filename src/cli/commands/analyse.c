#include "cli/command.h"
#include "io/analysis-json.h"

#include <glib/gi18n.h>

static gboolean run(LhCall *call, GError **error) {
  g_autoptr(LhScenario) scenario = lh_call_scenario(call, NULL, error);
  if (!scenario)
    return FALSE;
  g_autoptr(LhResult) result = lh_result_new(scenario, NULL, NULL);
  if (lh_trajectory_stop_reason(result->run))
    lh_warn("%s", lh_trajectory_stop_reason(result->run));
  g_autofree char *json = lh_result_to_json(result);
  return lh_print(json, error);
}

const LhCommand lh_command_analyse = {
    "analyse", N_("[SCENARIO]"), N_("Print the outcome, stationary points and measures as JSON."),
    run};
