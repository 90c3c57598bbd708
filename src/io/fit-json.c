#include "io/fit-json.h"

#include "analysis/measures.h"
#include "fit/predict.h"
#include "fit/rhythm.h"
#include "io/analysis-json.h"

static guint n_species(const LhScenario *scenario) {
  return MIN(2, scenario->model->n_variables);
}

static void add_estimates(JsonBuilder *json, const LhFitReport *report) {
  const LhEstimate *first = report->estimates, *end = first + report->n_estimates;
  lh_json_parameters(json, report->scenario);
  lh_json_object(json, "standard_errors");
  for (const LhEstimate *estimate = first; estimate < end; estimate++)
    if (!estimate->fixed)
      lh_json_number(json, estimate->parameter->name, estimate->standard_error);
  json_builder_end_object(json);
  lh_json_array(json, "fixed");
  for (const LhEstimate *estimate = first; estimate < end; estimate++)
    if (estimate->fixed)
      lh_json_string(json, NULL, estimate->parameter->name);
  json_builder_end_array(json);
  lh_json_array(json, "undetermined");
  for (const LhEstimate *estimate = first; estimate < end; estimate++)
    if (estimate->undetermined)
      lh_json_string(json, NULL, estimate->parameter->name);
  json_builder_end_array(json);
}

static void add_findings(JsonBuilder *json, const GArray *findings) {
  static const char *const kinds[] = {[LH_FINDING_NOT_AT_MINIMUM] = "not-at-minimum",
                                      [LH_FINDING_POOR_FIT] = "poor-fit",
                                      [LH_FINDING_UNDETERMINED] = "undetermined",
                                      [LH_FINDING_AUTOCORRELATED] = "autocorrelated",
                                      [LH_FINDING_NOT_NORMAL] = "not-normal",
                                      [LH_FINDING_NOTE] = "note"};
  lh_json_array(json, "findings");
  for (guint i = 0; i < findings->len; i++) {
    const LhFinding *finding = &g_array_index(findings, LhFinding, i);
    lh_json_object(json, NULL);
    lh_json_string(json, "kind", kinds[finding->kind]);
    lh_json_string(json, "text", finding->text);
    json_builder_end_object(json);
  }
  json_builder_end_array(json);
}

static void add_timing(JsonBuilder *json, const LhScenario *scenario, const LhRhythm *rhythm) {
  LhCalmModel calm;
  LhScenario expected = *scenario;
  expected.model = lh_calm_model(scenario->model, &calm);
  g_autoptr(LhTrajectory) run = lh_solve(&expected, NULL);
  g_autoptr(LhMeasures) measures = lh_measures_new(run, scenario->threshold);
  lh_json_number(json, "period", measures->period.high - measures->period.low);
  lh_json_number(json, "lag", measures->lag.high - measures->lag.low);
  lh_json_number(json, "data_period", rhythm->period);
  lh_json_number(json, "data_lag", rhythm->lag);
}

static void add_species(JsonBuilder *json, const LhFitReport *report, const LhRhythm *rhythm,
                        guint species, gboolean with_rows) {
  const LhScore *score = report->score;
  const LhResidualCheck *check = &report->checks[species];
  lh_json_object(json, report->scenario->model->variables[species].name);
  lh_json_number(json, "n_counts", check->count);
  lh_json_number(json, "sse", score->species_sse[species]);
  lh_json_number(json, "data_period", rhythm->species_period[species]);
  lh_json_number(json, "autocorrelation", check->autocorrelation);
  lh_json_object(json, "shapiro_wilk");
  lh_json_number(json, "w", check->shapiro_w);
  lh_json_number(json, "p", check->shapiro_p);
  json_builder_end_object(json);
  if (with_rows) {
    lh_json_numbers(json, "fitted", score->fitted[species], score->n_rows);
    lh_json_numbers(json, "residuals", score->residuals[species], score->n_rows);
    lh_json_object(json, "normal_qq");
    lh_json_numbers(json, "quantiles", check->quantiles, check->count);
    lh_json_numbers(json, "residuals", check->sorted, check->count);
    json_builder_end_object(json);
  }
  json_builder_end_object(json);
}

static void add_ranking(JsonBuilder *json, const LhRanking *ranking) {
  lh_json_array(json, "ranking");
  for (const LhRanked *entry = ranking->models; entry < ranking->models + ranking->count; entry++) {
    lh_json_object(json, NULL);
    lh_json_string(json, "model", entry->scenario->model->id);
    lh_json_string(json, "same_as", entry->same_as ? entry->same_as->id : NULL);
    lh_json_number(json, "sse", entry->sse);
    lh_json_number(json, "r_squared", entry->r_squared);
    lh_json_number(json, "aic", entry->aic);
    lh_json_number(json, "delta_aic", entry->delta_aic);
    lh_json_number(json, "weight", entry->weight);
    lh_json_number(json, "n_free", entry->n_free);
    lh_json_parameters(json, entry->scenario);
    json_builder_end_object(json);
  }
  json_builder_end_array(json);
}

static void add_forecast(JsonBuilder *json, const LhScenario *scenario,
                         const LhForecast *forecast) {
  gsize n = forecast->n_times;
  lh_json_object(json, "forecast");
  lh_json_number(json, "n_runs", forecast->n_runs);
  lh_json_numbers(json, "times", forecast->times, n);
  lh_json_object(json, "variables");
  for (guint species = 0; species < n_species(scenario); species++) {
    lh_json_object(json, scenario->model->variables[species].name);
    lh_json_numbers(json, "expected", forecast->expected[species], n);
    lh_json_numbers(json, "low", forecast->low[species], n);
    lh_json_numbers(json, "high", forecast->high[species], n);
    lh_json_numbers(json, "curve_low", forecast->curve_low[species], n);
    lh_json_numbers(json, "curve_high", forecast->curve_high[species], n);
    json_builder_end_object(json);
  }
  json_builder_end_object(json);
  json_builder_end_object(json);
}

char *lh_fit_json(const LhFitReport *report, const LhRanking *ranking, const LhForecast *forecast,
                  gboolean with_rows) {
  const LhScenario *scenario = report->scenario;
  const LhScore *score = report->score;
  g_autoptr(LhRhythm) rhythm = lh_rhythm_new(scenario->observations);
  g_autoptr(JsonBuilder) json = json_builder_new();
  lh_json_object(json, NULL);
  lh_json_string(json, "model", scenario->model->id);
  lh_json_string(json, "errors", scenario->log_errors ? "log" : "linear");
  lh_json_number(json, "seed", scenario->seed);
  lh_json_number(json, "start", scenario->start);
  lh_json_number(json, "sse", score->sse);
  lh_json_number(json, "sse_before", report->sse_before);
  lh_json_number(json, "r_squared", score->r_squared);
  lh_json_number(json, "aic", score->aic);
  lh_json_number(json, "n_counts", score->n_counts);
  lh_json_number(json, "n_free", score->n_free);
  lh_json_boolean(json, "at_minimum", report->at_minimum);
  add_estimates(json, report);
  add_timing(json, scenario, rhythm);
  add_findings(json, report->findings);
  if (ranking)
    add_ranking(json, ranking);
  if (with_rows)
    lh_json_numbers(json, "times", scenario->observations->times, score->n_rows);
  lh_json_object(json, "variables");
  for (guint species = 0; species < n_species(scenario); species++)
    add_species(json, report, rhythm, species, with_rows);
  json_builder_end_object(json);
  if (forecast)
    add_forecast(json, scenario, forecast);
  json_builder_end_object(json);
  return lh_json_text(json);
}
