#include "analysis/sweep/branches.h"
#include "cli/command.h"
#include "io/sweep-json.h"
#include "model/error.h"

#include <glib/gi18n.h>

static gboolean run(LhCall *call, GError **error) {
  g_auto(GStrv) axes = NULL;
  const GOptionEntry options[] = {
      {"vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &axes,
       N_("Try COUNT evenly spaced values, both ends included; repeat for a grid"),
       N_("NAME=FROM:TO:COUNT")},
      G_OPTION_ENTRY_NULL};
  g_autoptr(LhScenario) scenario = lh_call_scenario(call, options, error);
  if (!scenario)
    return FALSE;
  if (!axes)
    return lh_fail(error, LH_ERROR_USAGE, _("Say what to vary, with --vary NAME=FROM:TO:COUNT."));
  LhGrid grid = {0};
  for (char **axis = axes; *axis; axis++)
    if (!lh_grid_add(&grid, scenario->model, *axis, error))
      return FALSE;
  if (grid.n_axes == 1 && lh_branches_obstacle(scenario->model))
    lh_warn("%s", lh_branches_obstacle(scenario->model));
  if (scenario->n_events > 0)
    lh_warn("%s", _("A sweep describes the model without its events."));
  return lh_sweep_write_json(scenario, &grid, lh_print, error);
}

const LhCommand lh_command_sweep = {
    "sweep", N_("[SCENARIO] --vary NAME=FROM:TO:COUNT [--vary …]"),
    N_("Print the outcome across a range of parameters, and the tipping points, as JSON."), run};
