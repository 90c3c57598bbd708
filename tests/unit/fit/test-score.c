#include "counts.h"
#include "fit/rhythm.h"
#include "fit/score.h"
#include "fit/units.h"

#include <string.h>

#define HUDSON_BAY \
  "r=0.8861 k=131.9805 a=2.0543 b=0.9905 c=42.9626 d=1.0246 hare0=19.58 lynx0=30.09"

START_TEST(scores_the_long_record) {
  g_autoptr(LhScenario) scenario = on_record(LONG_RECORD, "rosenzweig-macarthur", HUDSON_BAY);
  ck_assert_double_eq(scenario->start, 1845);
  ck_assert_double_eq(scenario->duration, 90);
  scenario->duration = 5; /* the score runs as long as the record, whatever is shown */
  g_autoptr(LhScore) score = lh_score_new(scenario, NULL);
  lh_assert_close(score->sse, 129235.6, 1e-6);
  lh_assert_close(score->flat_sse, 151113.4, 1e-6);
  lh_assert_close(score->r_squared, 1 - 129235.6 / 151113.4, 1e-5);
  lh_assert_close(score->aic, 182 * log(129235.6 / 182) + 18, 1e-6);
  ck_assert_ptr_null(score->notes[0]);
}
END_TEST

START_TEST(skips_missing_counts_and_replaces_zeros) {
  g_autoptr(LhScenario) scenario =
      lh_test_scenario("lotka-volterra", "alpha=0 beta=0 gamma=0 hare0=4 lynx0=1");
  g_autoptr(LhObservations) observations = lh_observations_new(4);
  memcpy(observations->times, (double[]){0, 1, 2, 3}, 4 * sizeof(double));
  memcpy(observations->counts[0], (double[]){4, NAN, 0, 2}, 4 * sizeof(double));
  memcpy(observations->counts[1], (double[]){NAN, NAN, NAN, NAN}, 4 * sizeof(double));
  lh_scenario_observe(scenario, observations);
  g_autoptr(LhScore) linear = lh_score_new(scenario, NULL);
  ck_assert_uint_eq(linear->n_counts, 3);
  lh_assert_close(linear->sse, 20, 1e-12);
  ck_assert_double_nan(linear->residuals[0][1]);

  scenario->log_errors = TRUE;
  g_autoptr(LhScore) logs = lh_score_new(scenario, NULL);
  lh_assert_close(logs->sse, 5 * G_LN2 * G_LN2, 1e-12);
  ck_assert_uint_eq(logs->n_zeros, 1);
  ck_assert_ptr_nonnull(strstr(logs->notes[0], "half the smallest"));
}
END_TEST

START_TEST(finds_the_records_period) {
  g_autoptr(LhObservations) observations = lh_pelts_load(LONG_RECORD);
  g_autoptr(LhRhythm) rhythm = lh_rhythm_new(observations);
  ck_assert_double_eq_tol(rhythm->species_period[0], 9.79, 0.005);
  ck_assert_double_eq_tol(rhythm->species_period[1], 9.79, 0.005);
}
END_TEST

START_TEST(finds_period_and_lag_at_uneven_times) {
  g_autoptr(LhObservations) observations = lh_observations_new(3000);
  for (gsize row = 0; row < observations->n_rows; row++) {
    double time = observations->times[row] = 1900 + 0.1 * (row + 0.45 * sin(1.0 * row * row));
    observations->counts[0][row] = row % 7 ? 50 + 20 * sin(2 * G_PI * time / 6.5) : NAN;
    observations->counts[1][row] = 5 + sin(2 * G_PI * (time - 1.2) / 6.5);
  }
  g_autoptr(LhRhythm) rhythm = lh_rhythm_new(observations);
  lh_assert_close(rhythm->period, 6.5, 1e-4);
  lh_assert_close(rhythm->lag, 1.2, 1e-2);
  double highest = 0;
  for (gsize i = 0; i < rhythm->n_frequencies; i++)
    highest = fmax(highest, rhythm->power[1][i]);
  lh_assert_close(highest, 1, 0.06);
}
END_TEST

START_TEST(sees_no_period_in_flat_counts) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("discrete", "hare0=150 lynx0=45");
  observe_own_run(scenario, 20, 0, 1);
  g_autoptr(LhRhythm) rhythm = lh_rhythm_new(scenario->observations);
  ck_assert_double_nan(rhythm->period);
  ck_assert_double_nan(rhythm->lag);
}
END_TEST

START_TEST(finds_each_parameters_dimensions) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("rosenzweig-macarthur", "");
  lh_scenario_change_units(scenario, (LhUnits){{10, 1000}, 2});
  const double expected[] = {3.2, 1250, 0.064, 60, 500, 1.12};
  for (guint i = 0; i < G_N_ELEMENTS(expected); i++)
    lh_assert_close(scenario->parameters[i], expected[i], 1e-12);
  lh_assert_close(scenario->initial[LH_LYNX], 20000, 1e-12);
}
END_TEST

START_TEST(approaches_only_when_wildly_off) {
  g_autoptr(LhScenario) far = on_record(SHORT_RECORD, "logistic-holling", "");
  ck_assert(lh_scenario_approach_observations(far));
  ck_assert_double_eq(far->initial[LH_HARE], 30);
  g_autoptr(LhScore) score = lh_score_new(far, NULL);
  ck_assert_double_lt(score->sse, 2 * score->flat_sse);
  ck_assert(!lh_scenario_approach_observations(far));

  g_autoptr(LhScenario) near = on_record(LONG_RECORD, "rosenzweig-macarthur", HUDSON_BAY);
  ck_assert(!lh_scenario_approach_observations(near));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, scores_the_long_record);
  tcase_add_test(tests, skips_missing_counts_and_replaces_zeros);
  tcase_add_test(tests, finds_the_records_period);
  tcase_add_test(tests, finds_period_and_lag_at_uneven_times);
  tcase_add_test(tests, sees_no_period_in_flat_counts);
  tcase_add_test(tests, finds_each_parameters_dimensions);
  tcase_add_test(tests, approaches_only_when_wildly_off);
}
