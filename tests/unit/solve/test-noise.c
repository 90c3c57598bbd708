#include "solve/ensemble.h"
#include "support/runs.h"

#define WALK "wiener w\nx'=w\n"
#define GROWTH "wiener w\nx'=s*x*w\npar s=1\ninit x=1\n"

static double end_of(const char *text, const char *settings) {
  g_autoptr(LhTrajectory) run = lh_test_text_run(text, settings);
  return lh_test_value(run, INFINITY, 0);
}

START_TEST(the_seed_decides_the_run) {
  ck_assert_double_eq(end_of(WALK, "seed=7"), end_of(WALK, "seed=7"));
  ck_assert_double_ne(end_of(WALK, "seed=7"), end_of(WALK, "seed=8"));
  ck_assert_double_ne(end_of(WALK, "seed=0"), end_of(WALK, "seed=4357"));
  ck_assert_double_ne(end_of(WALK, "seed=0"), end_of(WALK, "seed=4294967295"));
}
END_TEST

/* Whatever the step, W(4) is normal with a spread of 2, so its 95th percentile is 3.29. */
START_TEST(a_wiener_process_spreads_as_the_root_of_time) {
  static const char *const settings[] = {"step=0.5", "step=0.004", "step=0.05 method=euler"};
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(WALK, "duration=4 ensemble=1000");
  lh_test_set(scenario, settings[_i]);
  g_autoptr(LhEnsemble) ensemble = lh_ensemble_new(scenario, NULL);
  guint last = ensemble->n_times - 1;
  ck_assert_uint_eq(ensemble->n_runs, 1000);
  ck_assert_double_eq(ensemble->times[last], 4);
  ck_assert_double_eq(ensemble->high[0], 0);
  ck_assert_double_eq_tol(ensemble->low[last], -3.29, 0.4);
  ck_assert_double_eq_tol(ensemble->median[last], 0, 0.25);
  ck_assert_double_eq_tol(ensemble->high[last], 3.29, 0.4);
  ck_assert_double_eq(ensemble->any_died_out, 0);
}
END_TEST

/* ln x is W under Stratonovich's reading and W − t/2 under Itô's; W(400) has a spread of 20. */
START_TEST(euler_reads_noise_as_ito_did_and_the_default_as_stratonovich) {
  ck_assert_double_eq_tol(log(end_of(GROWTH, "duration=400 step=0.01")), 0, 60);
  ck_assert_double_eq_tol(log(end_of(GROWTH, "duration=400 step=0.01 method=euler")), -200, 60);
}
END_TEST

START_TEST(noise_keeps_populations_positive) {
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(
      "wiener w,v\nx'=x*(1-x)+3*x*w\ny'=0.1-y+sqrt(y)*v\ninit x=1,y=1\n", "step=0.1 duration=20");
  scenario->method = _i;
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  LhKnots knots = lh_trajectory_knots(run);
  for (gsize k = 0; k < knots.count; k++)
    ck_assert(knots.states[2 * k] > 0 && knots.states[2 * k + 1] >= 0);
}
END_TEST

START_TEST(without_its_noise_a_model_follows_the_accurate_curve) {
  const char *text = "wiener w\nx'=x*(1-x)+s*x*w\npar s=0\ninit x=0.1\n";
  double exact = 1 / (1 + 9 * exp(-3));
  lh_assert_close(end_of(text, "duration=3 step=0.05"), exact, 1e-7);
  lh_assert_close(end_of(text, "duration=3 step=0.001"), exact, 1e-6);
}
END_TEST

/* By reflection, W has been below −1 by time 1 in 2Φ(−1) = 31.7% of runs. */
START_TEST(an_ensemble_counts_the_runs_that_die_out) {
  g_autoptr(LhScenario) scenario =
      lh_test_text_scenario(GROWTH, "duration=1 step=0.001 ensemble=1000 threshold=0.367879");
  g_autoptr(LhEnsemble) ensemble = lh_ensemble_new(scenario, NULL);
  ck_assert_double_eq_tol(ensemble->died_out[0], 0.317, 0.05);
  ck_assert_double_eq(ensemble->any_died_out, ensemble->died_out[0]);
}
END_TEST

START_TEST(an_ensemble_begins_with_the_run_on_show) {
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(GROWTH, "ensemble=1 seed=5");
  g_autoptr(LhEnsemble) ensemble = lh_ensemble_new(scenario, NULL);
  ck_assert_double_eq(ensemble->median[ensemble->n_times - 1], end_of(GROWTH, "seed=5"));
}
END_TEST

START_TEST(a_band_ends_where_its_runs_do) {
  g_autoptr(LhScenario) scenario = lh_test_text_scenario("wiener w\nx'=x^2+0.01*x*w\ninit x=1\n",
                                                         "duration=5 step=0.01 ensemble=20");
  g_autoptr(LhEnsemble) ensemble = lh_ensemble_new(scenario, NULL);
  ck_assert_double_eq_tol(ensemble->times[ensemble->n_times - 1], 1, 0.05);
  ck_assert_double_finite(ensemble->high[ensemble->n_times - 1]);
}
END_TEST

START_TEST(there_is_no_ensemble_unless_it_is_wanted) {
  g_autoptr(LhScenario) smooth = lh_test_scenario("logistic", "ensemble=10");
  g_autoptr(LhScenario) noisy = lh_test_text_scenario(WALK, "ensemble=0");
  ck_assert_ptr_null(lh_ensemble_new(smooth, NULL));
  ck_assert_ptr_null(lh_ensemble_new(noisy, NULL));
  LhCancel cancel = {0};
  lh_cancel(&cancel);
  noisy->ensemble = 10;
  ck_assert_ptr_null(lh_ensemble_new(noisy, &cancel));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, the_seed_decides_the_run);
  tcase_add_loop_test(tests, a_wiener_process_spreads_as_the_root_of_time, 0, 3);
  tcase_add_test(tests, euler_reads_noise_as_ito_did_and_the_default_as_stratonovich);
  tcase_add_loop_test(tests, noise_keeps_populations_positive, 0, 3);
  tcase_add_test(tests, without_its_noise_a_model_follows_the_accurate_curve);
  tcase_add_test(tests, an_ensemble_counts_the_runs_that_die_out);
  tcase_add_test(tests, an_ensemble_begins_with_the_run_on_show);
  tcase_add_test(tests, a_band_ends_where_its_runs_do);
  tcase_add_test(tests, there_is_no_ensemble_unless_it_is_wanted);
}
