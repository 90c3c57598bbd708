#include "fuzz/properties.h"

#include "io/scenario-file.h"
#include "io/table/table.h"
#include "solve/trajectory.h"

#include <math.h>

int LLVMFuzzerInitialize(G_GNUC_UNUSED int *argc, G_GNUC_UNUSED char ***argv) {
  g_log_set_always_fatal(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  return 0;
}

/* GTK can show only valid UTF-8. */
static void check_text(const char *text) {
  if (!g_utf8_validate(text, -1, NULL))
    g_error("Not UTF-8: %s", text);
}

static void check_refusal(const GError *error) {
  g_assert_true(error != NULL && *error->message != '\0');
  check_text(error->message);
}

static void check_texts(const GPtrArray *texts) {
  for (guint i = 0; i < texts->len; i++)
    check_text(texts->pdata[i]);
}

static void check_saving(const LhScenario *scenario) {
  g_autofree char *text = lh_scenario_to_text(scenario);
  check_text(text);
  g_autoptr(GError) error = NULL;
  g_autoptr(LhScenario) again = lh_scenario_from_text(text, NULL, &error);
  if (!again || !lh_scenario_equal(scenario, again))
    g_error("Saving lost the scenario (%s):\n%s", error ? error->message : "it differs", text);
}

static void check_short_run(const LhScenario *scenario) {
  g_autoptr(LhScenario) brief = lh_scenario_copy(scenario);
  brief->duration = fmin(brief->duration, 1);
  brief->step = fmax(brief->step, 0.1);
  g_autoptr(LhTrajectory) run = lh_solve(brief, NULL);
  LhKnots knots = lh_trajectory_knots(run);
  g_assert_cmpuint(knots.count, >, 0);
  for (gsize i = 0; i < knots.count * knots.n_variables; i++)
    g_assert_true(isfinite(knots.states[i]));
}

LhScenario *lh_fuzz_scenario(GBytes *bytes, const char *name) {
  g_autoptr(GError) error = NULL;
  g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
  LhScenario *scenario = lh_scenario_from_bytes(bytes, name, warnings, &error);
  if (!scenario) {
    check_refusal(error);
    return NULL;
  }
  g_assert_no_error(error);
  check_texts(warnings);
  check_saving(scenario);
  check_short_run(scenario);
  return scenario;
}

static void check_counts(LhObservations *counts) {
  for (gsize row = 0; row < counts->n_rows; row++) {
    g_assert_true(isfinite(counts->times[row]));
    g_assert_true(row == 0 || counts->times[row] >= counts->times[row - 1]);
    for (guint i = 0; i < 2; i++)
      g_assert_false(isinf(counts->counts[i][row]) || counts->counts[i][row] < 0);
  }
  g_autoptr(LhScenario) scenario = lh_scenario_new(&lh_logistic);
  scenario->observations = lh_observations_ref(counts);
  check_saving(scenario);
}

static void check_reading(const LhTable *table, const LhTableOptions *options) {
  g_autoptr(LhTableReading) reading = lh_table_read(table, options);
  check_texts(reading->notes);
  for (guint i = 0; i < reading->n_columns; i++)
    for (char **cell = reading->columns[i].cells; *cell; cell++)
      check_text(*cell);
  if (reading->observations)
    check_counts(reading->observations);
  else
    check_refusal(reading->error);
}

void lh_fuzz_table(GBytes *bytes) {
  g_autoptr(GError) error = NULL;
  g_autoptr(LhTable) table = lh_table_parse(bytes, "Counts", &error);
  if (!table) {
    check_refusal(error);
    return;
  }
  check_reading(table, NULL);
  check_reading(table, &(LhTableOptions){"1", "1,3,2", LH_DECIMAL_COMMA, LH_DATES_MONTH_FIRST});
}
