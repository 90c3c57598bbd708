#include "cli/command.h"
#include "io/csv.h"
#include "io/key-file.h"

#include <glib/gi18n.h>

static gboolean print_table(const LhRunTable *table, GError **error) {
  g_autoptr(GString) lines = g_string_new(NULL);
  lh_csv_append_header(lines, table, LH_CSV_PLAIN);
  for (gsize row = 0; row < table->n_rows; row++) {
    lh_csv_append_row(lines, table, row, LH_CSV_PLAIN);
    if (!lh_print(lines->str, error))
      return FALSE;
    g_string_truncate(lines, 0);
  }
  return TRUE;
}

static gboolean run(LhCall *call, GError **error) {
  g_autofree char *every = NULL;
  const GOptionEntry options[] = {
      {"every", 0, 0, G_OPTION_ARG_STRING, &every,
       N_("The time between rows (default: about a thousandth of the run)"), "DT"},
      G_OPTION_ENTRY_NULL};
  g_autoptr(LhScenario) scenario = lh_call_scenario(call, options, error);
  if (!scenario)
    return FALSE;
  double interval = 0;
  if (every && !lh_unambiguous_number(every, &interval, error)) {
    g_prefix_error(error, "--every: ");
    return FALSE;
  }

  g_autoptr(LhTrajectory) solved = lh_solve(scenario, NULL);
  LhRunTable table;
  if (!lh_run_table_init(&table, solved, every ? interval : lh_run_table_default_interval(solved),
                         error))
    return FALSE;
  if (lh_trajectory_stop_reason(solved))
    lh_warn("%s", lh_trajectory_stop_reason(solved));
  return print_table(&table, error);
}

const LhCommand lh_command_simulate = {"simulate", N_("[SCENARIO] [--every DT]"),
                                       N_("Print the populations over time as CSV."), run};
