#include "support/runs.h"

#define DECAY "x'=-delay(x,tau)\npar tau=1\nx(0)=1\naux lagged=delay(x,tau)\n@ delay=10\n"

/* The solution of x′ = −x(t − τ) from a constant past of 1: Σ (−(t − (k − 1)τ))ᵏ / k! */
static double decayed(double time, double lag) {
  double sum = 1;
  for (guint k = 1; k < 60 && time > (k - 1) * lag; k++)
    sum += pow((k - 1) * lag - time, k) / tgamma(k + 1);
  return sum;
}

static const struct {
  double lag, error;
} lags[] = {{1, 1e-8},     {0.37, 1e-8}, {0.01, 1e-8}, {1e-5, 1e-7},
            {1e-12, 1e-7}, {0, 1e-7},    {9, 1e-8}};

START_TEST(a_linear_delay_follows_its_exact_solution) {
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(DECAY, "duration=8");
  ck_assert(lh_scenario_set(scenario, "tau", lags[_i].lag, NULL));
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  for (guint k = 0; k <= 100; k++)
    ck_assert_double_eq_tol(lh_test_value(run, 0.08 * k, 0), decayed(0.08 * k, lags[_i].lag),
                            lags[_i].error);
}
END_TEST

START_TEST(euler_and_auxiliaries_see_the_past) {
  g_autoptr(LhTrajectory) run = lh_test_text_run(DECAY, "duration=3 method=euler step=1e-4");
  ck_assert_double_eq_tol(lh_test_value(run, 3, 0), -1 / 6.0, 1e-4);
  double lagged;
  lh_trajectory_auxiliaries_at(run, 1.25, &lagged);
  ck_assert_double_eq_tol(lagged, 0.75, 1e-9);
}
END_TEST

/* The past holds the jump: after x doubles to 1 at t = 0.5, the rate jumps from −0.5 to −1 at 1.5.
 */
START_TEST(an_event_echoes_after_the_lag) {
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(DECAY, "duration=2");
  lh_test_add_event(scenario, 0.5, LH_EVENT_SCALE, "x", 2);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_double_eq_tol(lh_test_value(run, 1.5, 0), 0.125, 1e-8);
  ck_assert_double_eq_tol(lh_test_value(run, 2, 0), -0.25, 1e-8);
}
END_TEST

START_TEST(a_delayed_model_at_rest_stays_until_it_is_disturbed) {
  g_autoptr(LhScenario) scenario =
      lh_test_text_scenario("n'=0.9*n*(1-delay(n,2.3)/7)\nn(0)=7\n@ delay=10\n", "duration=1000");
  lh_test_add_event(scenario, 900, LH_EVENT_SCALE, "n", 0.5);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_double_eq(lh_test_value(run, 899, 0), 7);
  lh_assert_close(lh_test_value(run, 902, 0), 3.5, 1e-8);
  lh_assert_close(lh_test_value(run, 904.3, 0), 3.5 * exp(0.9), 1e-7);
}
END_TEST

/* As in XPPAUT, the past is 0 after “init”, and otherwise the formula given for the start. */
START_TEST(the_past_before_the_start_is_the_one_declared) {
  g_autoptr(LhTrajectory) empty =
      lh_test_text_run("n'=n*(1-delay(n,2))\ninit n=1\n@ delay=10\n", "duration=3 start=1845");
  lh_assert_close(lh_test_value(empty, 1847, 0), exp(2), 1e-8);
  lh_assert_close(lh_test_value(empty, 1848, 0), exp(4 - G_E), 1e-7);
  g_autoptr(LhTrajectory) sloped =
      lh_test_text_run("x'=1-delay(x,1)\nx(0)=1-t\n@ delay=10\n", "duration=1");
  lh_assert_close(lh_test_value(sloped, 1, 0), 0.5, 1e-8);
  /* The formula counts time as the axis does, so here the rate is t − 1 from t = 2 to 3. */
  g_autoptr(LhTrajectory) later =
      lh_test_text_run("x'=1-delay(x,1)\nx(0)=1-t\n@ delay=10\n", "duration=1 start=2");
  lh_assert_close(lh_test_value(later, 3, 0) - lh_test_value(later, 2, 0), 1.5, 1e-8);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, the_past_before_the_start_is_the_one_declared);
  tcase_add_loop_test(tests, a_linear_delay_follows_its_exact_solution, 0, G_N_ELEMENTS(lags));
  tcase_add_test(tests, euler_and_auxiliaries_see_the_past);
  tcase_add_test(tests, an_event_echoes_after_the_lag);
  tcase_add_test(tests, a_delayed_model_at_rest_stays_until_it_is_disturbed);
}
