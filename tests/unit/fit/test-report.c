#include "counts.h"
#include "fit/forecast.h"
#include "fit/ranking.h"
#include "fit/report.h"
#include "model/error.h"

#define BEST \
  "alpha=0.481199 beta=0.926018 gamma=0.0248318 epsilon=1.108779 hare0=34.9143 lynx0=3.86187"

static gboolean finds(const LhFitReport *report, LhFindingKind kind) {
  for (guint i = 0; i < report->findings->len; i++)
    if (g_array_index(report->findings, LhFinding, i).kind == kind)
      return TRUE;
  return FALSE;
}

START_TEST(gives_the_short_records_statistics) {
  g_autoptr(LhScenario) scenario = on_record(SHORT_RECORD, "lotka-volterra", BEST);
  g_autoptr(LhFitReport) report = lh_fit_report_new(scenario, NULL, NULL);
  const double errors[] = {0.03509, 0.07311, 0.001638, 0.1426, 1.577, 0.5891};
  for (guint i = 0; i < G_N_ELEMENTS(errors); i++)
    lh_assert_close(report->estimates[i].standard_error, errors[i], 5e-4);
  lh_assert_close(report->checks[LH_HARE].shapiro_w, 0.92524, 2e-5);
  lh_assert_close(report->checks[LH_HARE].shapiro_p, 0.1105, 1e-3);
  lh_assert_close(report->checks[LH_LYNX].shapiro_w, 0.92659, 2e-5);
  lh_assert_close(report->checks[LH_LYNX].shapiro_p, 0.1176, 1e-3);
  ck_assert(report->at_minimum);
  ck_assert(!finds(report, LH_FINDING_POOR_FIT) && !finds(report, LH_FINDING_UNDETERMINED));

  lh_test_set(scenario, "alpha=0.485");
  g_autoptr(LhFitReport) moved = lh_fit_report_new(scenario, report->scenario, NULL);
  ck_assert(!moved->at_minimum && finds(moved, LH_FINDING_NOT_AT_MINIMUM));
  lh_assert_close(moved->sse_before, 594.7446, 1e-6);
}
END_TEST

/* From scipy.stats.shapiro. */
static const struct {
  gsize n;
  double w, p;
} shapiro[] = {
    {3, 0.97933, 0.7245},  {4, 0.99971, 0.9992},  {5, 0.98564, 0.9623},  {6, 0.95559, 0.7852},
    {11, 0.95948, 0.7652}, {12, 0.97176, 0.9284}, {50, 0.98766, 0.8771}, {2000, 0.99447, 8.532e-07},
};

START_TEST(agrees_with_scipys_shapiro_wilk) {
  g_autofree double *x = g_new(double, shapiro[_i].n);
  for (gsize i = 0; i < shapiro[_i].n; i++)
    x[i] = sin(1.0 * i * i) + 0.8 * sin(2.7 * i) + cos(0.37 * i * i) * (1 + 0.3 * sin(1.0 * i));
  LhResidualCheck check = lh_residuals_check(x, shapiro[_i].n);
  lh_assert_close(check.shapiro_w, shapiro[_i].w, 2e-5);
  lh_assert_close(check.shapiro_p, shapiro[_i].p, shapiro[_i].n > 100 ? 0.05 : 1e-3);
  lh_residual_check_clear(&check);
}
END_TEST

START_TEST(says_when_the_fit_is_poor_and_its_errors_too_small) {
  g_autoptr(LhScenario) scenario = on_record(
      LONG_RECORD, "lotka-volterra",
      "alpha=0.567638 beta=0.773293 gamma=0.0201843 epsilon=0.847416 hare0=77.1235 lynx0=30.2336");
  g_autoptr(LhFitReport) report = lh_fit_report_new(scenario, NULL, NULL);
  ck_assert(finds(report, LH_FINDING_POOR_FIT) && finds(report, LH_FINDING_AUTOCORRELATED));
}
END_TEST

/* Without counts of lynx, nothing sets their scale, which γ, ε and V₀ share. */
START_TEST(names_what_hares_alone_cannot_determine) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("lotka-volterra", "duration=12");
  observe_own_run(scenario, 100, 0.01, 1);
  for (gsize row = 0; row < 100; row++)
    scenario->observations->counts[LH_LYNX][row] = NAN;
  g_autoptr(LhScenario) fitted = lh_fit(scenario, NULL, NULL);
  g_autoptr(LhFitReport) report = lh_fit_report_new(fitted, NULL, NULL);
  const gboolean undetermined[] = {FALSE, FALSE, TRUE, TRUE, FALSE, TRUE};
  for (guint i = 0; i < G_N_ELEMENTS(undetermined); i++)
    ck_assert_int_eq(report->estimates[i].undetermined, undetermined[i]);
  ck_assert(finds(report, LH_FINDING_UNDETERMINED));
}
END_TEST

static const LhRanked *entry_of(const LhRanking *ranking, const LhModel *model) {
  guint i = 0;
  while (ranking->models[i].scenario->model != model)
    i++;
  return &ranking->models[i];
}

START_TEST(ranks_nested_models) {
  g_autoptr(LhScenario) scenario = on_record(SHORT_RECORD, "discrete", "");
  g_autoptr(LhRanking) ranking = lh_ranking_new(scenario, NULL, NULL);
  ck_assert_uint_eq(ranking->count, 5);
  ck_assert_ptr_eq(ranking->models[0].scenario->model, &lh_lotka_volterra);
  lh_assert_close(ranking->models[0].sse, 594.7446, 1e-6);
  const LhRanked *full = entry_of(ranking, &lh_logistic_holling);
  const LhModel *between[] = {&lh_logistic, &lh_holling};
  for (guint i = 0; i < 2; i++) {
    ck_assert_double_le(entry_of(ranking, between[i])->sse, ranking->models[0].sse);
    ck_assert_double_le(full->sse, entry_of(ranking, between[i])->sse);
  }
  const LhRanked *restated = entry_of(ranking, &lh_rosenzweig_macarthur);
  g_autoptr(LhScore) score = lh_score_new(restated->scenario, NULL);
  ck_assert_ptr_eq(restated->same_as, &lh_logistic_holling);
  lh_assert_close(score->sse, full->sse, 1e-7);
}
END_TEST

START_TEST(forecasts_with_a_band_that_holds_the_truth) {
  g_autoptr(LhScenario) truth = lh_test_scenario("lotka-volterra", "duration=15 forecast=10");
  truth->log_errors = TRUE;
  observe_own_run(truth, 60, 0.1, 3);
  g_autoptr(LhScenario) fitted = lh_fit(truth, NULL, NULL);
  g_autoptr(LhForecast) forecast = lh_forecast_new(fitted, NULL, NULL);
  gsize n = forecast->n_times, inside = 0;
  ck_assert_double_eq(forecast->times[0], 15);
  ck_assert_double_eq(forecast->times[n - 1], 25);
  g_autofree double *future = g_new(double, 2 * n);
  lh_predict(truth, forecast->times, n, (double *[]){future, future + n}, NULL, NULL);
  for (gsize i = 0; i < n; i++) {
    inside += forecast->curve_low[0][i] <= future[i] && future[i] <= forecast->curve_high[0][i];
    ck_assert(forecast->low[0][i] < future[i] && future[i] < forecast->high[0][i]);
    ck_assert_double_lt(forecast->high[0][i], 1.6 * forecast->low[0][i]);
  }
  ck_assert_uint_gt(inside, n / 2);

  g_autoptr(LhForecast) again = lh_forecast_new(fitted, &(LhFitOptions){.one_thread = TRUE}, NULL);
  ck_assert_mem_eq(again->high[1], forecast->high[1], n * sizeof(double));
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_forecast_new(fitted, &(LhFitOptions){.cancel = &(LhCancel){TRUE}}, &error));
  ck_assert(g_error_matches(error, LH_ERROR, LH_ERROR_CANCELLED));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, gives_the_short_records_statistics);
  tcase_add_loop_test(tests, agrees_with_scipys_shapiro_wilk, 0, G_N_ELEMENTS(shapiro));
  tcase_add_test(tests, says_when_the_fit_is_poor_and_its_errors_too_small);
  tcase_add_test(tests, names_what_hares_alone_cannot_determine);
  tcase_add_test(tests, ranks_nested_models);
  tcase_add_test(tests, forecasts_with_a_band_that_holds_the_truth);
}
