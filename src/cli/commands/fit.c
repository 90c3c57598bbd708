#include "cli/command.h"
#include "cli/table-input.h"
#include "fit/observe.h"
#include "io/fit-json.h"
#include "io/scenario-file.h"
#include "io/scenario-options.h"
#include "model/error.h"
#include "model/number.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#define MOST_ROWS_LISTED 20000 /* unless --rows asks for them */

typedef struct {
  LhScenarioOptions scenario;
  LhTableInput table;
  char *data, *errors, *forecast, *output;
  GStrv fixed;
  gboolean rank, no_search, rows, one_thread;
} Request;

static void request_clear(Request *request) {
  lh_scenario_options_clear(&request->scenario);
  lh_table_input_clear(&request->table);
  g_free(request->data);
  g_free(request->errors);
  g_free(request->forecast);
  g_free(request->output);
  g_strfreev(request->fixed);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)

static gboolean check_usage(const Request *request, GError **error) {
  if (request->errors && !g_strv_contains((const char *[]){"linear", "log", NULL}, request->errors))
    return lh_fail(error, LH_ERROR_USAGE, _("%s takes “%s” or “%s”."), "--errors", "linear", "log");
  if (request->rank && request->no_search)
    return lh_fail(error, LH_ERROR_USAGE, _("--rank and --no-search cannot be used together."));
  if (request->output && !g_str_has_suffix(request->output, ".lynxhare"))
    return lh_fail(error, LH_ERROR_USAGE,
                   _("-o saves the fitted scenario, so its name must end in .lynxhare. The report "
                     "goes to standard output."));
  return TRUE;
}

static gboolean parse(LhCall *call, Request *request, GError **error) {
  const GOptionEntry options[] = {
      {"data", 0, 0, G_OPTION_ARG_FILENAME, &request->data,
       N_("A table of counts, “-” for standard input, or a built-in record: hudson-bay-1845-1935 "
          "or hudson-bay-1900-1920"),
       N_("FILE")},
      LH_TABLE_INPUT_OPTIONS(request->table),
      {"fix", 0, 0, G_OPTION_ARG_STRING_ARRAY, &request->fixed,
       N_("Hold a parameter or start at its value; a start that was not set, at the first row"),
       N_("NAME")},
      {"errors", 0, 0, G_OPTION_ARG_STRING, &request->errors,
       N_("Compare the counts themselves, or their logarithms"), "linear|log"},
      {"rank", 0, 0, G_OPTION_ARG_NONE, &request->rank,
       N_("Fit every continuous built-in model, rank them, and report on the first"), NULL},
      {"forecast", 0, 0, G_OPTION_ARG_STRING, &request->forecast,
       N_("Look this far past the data, with a bootstrap band"), N_("TIME")},
      {"no-search", 0, 0, G_OPTION_ARG_NONE, &request->no_search,
       N_("Report on the scenario as it is, without fitting"), NULL},
      {"rows", 0, 0, G_OPTION_ARG_NONE, &request->rows,
       N_("List fitted values and residuals even for a very long table"), NULL},
      {"one-thread", 0, 0, G_OPTION_ARG_NONE, &request->one_thread,
       N_("Use one core rather than all; the answer is the same"), NULL},
      {"output", 'o', 0, G_OPTION_ARG_FILENAME, &request->output,
       N_("Save the fitted scenario, with its observations"), N_("FILE.lynxhare")},
      G_OPTION_ENTRY_NULL};
  return lh_call_parse_with(call, options, lh_scenario_options_group(&request->scenario), TRUE,
                            error) &&
         check_usage(request, error);
}

static gboolean was_set(const Request *request, const LhModel *model, const char *name) {
  for (GStrv setting = request->scenario.settings; setting && *setting; setting++) {
    g_auto(GStrv) parts = g_strsplit(*setting, "=", 2);
    if (parts[0] && lh_model_names_match(model, name, g_strstrip(parts[0])))
      return TRUE;
  }
  return FALSE;
}

static void start_at_first_row(LhScenario *scenario, guint species) {
  const LhParameter *start = &scenario->model->variables[species].start;
  double first = lh_observations_first(scenario->observations, species, FALSE);
  if (lh_parameter_check(start, first, NULL))
    scenario->initial[species] = first;
  if (!(scenario->observations->counts[species][0] > 0))
    lh_warn(_("The first row has no count above 0 for %s, which is held at %s."), start->name,
            lh_number_editable(scenario->initial[species], 6).text);
}

static gboolean hold(LhScenario *scenario, const Request *request, const char *name,
                     GError **error) {
  const LhModel *model = scenario->model;
  g_autoptr(GString) known = g_string_new(NULL);
  for (guint i = 0; i < model->n_parameters + model->n_variables; i++) {
    int variable = (int)i - (int)model->n_parameters;
    const char *own =
        variable < 0 ? model->parameters[i].name : model->variables[variable].start.name;
    g_string_append_printf(known, "%s%s", i ? ", " : "", own);
    if (!lh_model_names_match(model, own, name))
      continue;
    lh_scenario_set_fixed(scenario, own, TRUE);
    if (variable >= 0 && variable < 2 && !was_set(request, model, own))
      start_at_first_row(scenario, variable);
    return TRUE;
  }
  return lh_fail(error, LH_ERROR_INVALID, _("The model %s has no “%s” to hold fixed. It has: %s."),
                 model->id, name, known->str);
}

static gboolean attach_data(LhScenario *scenario, const Request *request, GError **error) {
  if (!request->data && !scenario->observations)
    return lh_fail(error, LH_ERROR_USAGE,
                   _("Give the counts with --data FILE, or a scenario that holds some."));
  g_autoptr(LhObservations) observations =
      request->data ? lh_table_input_read(&request->table, request->data, error) : NULL;
  if (observations)
    lh_scenario_observe(scenario, observations);
  return observations || !request->data;
}

static LhScenario *prepare(const LhCall *call, const Request *request, GError **error) {
  g_autoptr(LhScenario) scenario = lh_call_resolve(call, &request->scenario, error);
  if (!scenario || !attach_data(scenario, request, error))
    return NULL;
  for (GStrv name = request->fixed; name && *name; name++)
    if (!hold(scenario, request, *name, error))
      return NULL;
  if (request->errors)
    scenario->log_errors = g_str_equal(request->errors, "log");
  const LhParameter forecast = {"--forecast", .most = LH_LONGEST_DURATION};
  if (request->forecast && !(lh_number_parse(request->forecast, &scenario->forecast, error) &&
                             lh_parameter_check(&forecast, scenario->forecast, error)))
    return NULL;
  return g_steal_pointer(&scenario);
}

/* A counter on a terminal, which it wipes at the end. */
static void show_progress(double fraction, G_GNUC_UNUSED const LhScenario *best,
                          G_GNUC_UNUSED double sse, G_GNUC_UNUSED gpointer data) {
  if (fraction < 1)
    g_printerr("%3d%%\r", (int)(100 * fraction));
  else
    g_printerr("    \r");
}

static gboolean deliver(const Request *request, const LhFitReport *report, const LhRanking *ranking,
                        const LhForecast *forecast, GError **error) {
  g_autoptr(GFile) file = request->output ? g_file_new_for_path(request->output) : NULL;
  if (file && !lh_scenario_save(report->scenario, file, error))
    return FALSE;
  for (GStrv note = ranking ? ranking->notes : NULL; note && *note; note++)
    lh_warn("%s", *note);
  for (guint i = 0; i < report->findings->len; i++)
    lh_warn("%s", g_array_index(report->findings, LhFinding, i).text);
  gboolean with_rows = request->rows || report->score->n_rows <= MOST_ROWS_LISTED;
  if (!with_rows)
    lh_warn(_("The table is long, so its residuals are not listed. --rows lists them."));
  g_autofree char *json = lh_fit_json(report, ranking, forecast, with_rows);
  return lh_print(json, error);
}

static gboolean run(LhCall *call, GError **error) {
  g_auto(Request) request = {0};
  g_autoptr(LhScenario) before =
      parse(call, &request, error) ? prepare(call, &request, error) : NULL;
  if (!before)
    return FALSE;

  const LhFitOptions options = {.progress = isatty(STDERR_FILENO) ? show_progress : NULL,
                                .one_thread = request.one_thread};
  g_autoptr(LhRanking) ranking = NULL;
  g_autoptr(LhScenario) fitted = NULL;
  if (request.no_search)
    fitted = lh_scenario_copy(before);
  else if (!request.rank)
    fitted = lh_fit(before, &options, error);
  else if ((ranking = lh_ranking_new(before, &options, error)))
    fitted = lh_scenario_copy(ranking->models[0].scenario);
  if (!fitted)
    return FALSE;

  g_autoptr(LhForecast) forecast = NULL;
  if (fitted->forecast > 0 && !(forecast = lh_forecast_new(fitted, &options, error)))
    return FALSE;
  g_autoptr(LhFitReport) report = lh_fit_report_new(fitted, before, NULL);
  return deliver(&request, report, ranking, forecast, error);
}

const LhCommand lh_command_fit = {
    "fit", N_("[SCENARIO] --data FILE [--fix NAME]… [--errors linear|log]"),
    N_("Find the parameters that fit a table of counts best, and print the statistics."), run};
