#include "cli/command.h"
#include "cli/table-input.h"
#include "io/csv.h"
#include "model/error.h"

static gboolean print_observations(const LhObservations *observations, GError **error) {
  g_autoptr(GString) line = g_string_new(NULL);
  gboolean printed = lh_print("time,hare,lynx\n", error);
  for (gsize row = 0; printed && row < observations->n_rows; row++) {
    lh_csv_append_number(g_string_truncate(line, 0), observations->times[row], LH_CSV_PLAIN);
    for (guint species = 0; species < 2; species++)
      lh_csv_append_number(g_string_append_c(line, ','), observations->counts[species][row],
                           LH_CSV_PLAIN);
    printed = lh_print(g_string_append_c(line, '\n')->str, error);
  }
  return printed;
}

static gboolean run(LhCall *call, GError **error) {
  g_auto(LhTableInput) input = {0};
  const GOptionEntry options[] = {LH_TABLE_INPUT_OPTIONS(input), G_OPTION_ENTRY_NULL};
  if (!lh_call_parse(call, options, TRUE, error))
    return FALSE;
  if (!call->file)
    return lh_fail(error, LH_ERROR_USAGE, _("Name a file to read, or “-” for standard input."));
  g_autoptr(LhObservations) observations = lh_table_input_read(&input, call->file, error);
  return observations && print_observations(observations, error);
}

const LhCommand lh_command_table = {"table", N_("FILE [--columns TIME,PREY,PREDATOR]"),
                                    N_("Print a table of counts as it was understood."), run};
