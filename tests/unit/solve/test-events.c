/* Events and the extinction rule, with each method. */
#include "support/runs.h"

static const char *const methods[] = {"method=adaptive", "method=euler step=1e-4",
                                      "method=euler-sequential step=1e-4"};
static const double errors[] = {1e-8, 2e-3, 2e-3};

/* With γ = 0, hares grow as exp(t/2) and lynx fade as exp(−t). */
static LhScenario *apart(guint method) {
  LhScenario *scenario =
      lh_test_scenario("lotka-volterra", "alpha=0.5 beta=1 gamma=0 start=1900 duration=10");
  lh_test_set(scenario, methods[method]);
  return scenario;
}

START_TEST(events_are_landed_on_exactly) {
  g_autoptr(LhScenario) scenario = apart(_i);
  double cull = 1900 + G_PI;
  lh_test_add_event(scenario, 1906, LH_EVENT_SET, "alpha", 0.1);
  lh_test_add_event(scenario, cull, LH_EVENT_SCALE, "hare", 0.25);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);

  LhKnots knots = lh_trajectory_knots(run);
  gsize after = lh_trajectory_knot_at(run, cull);
  ck_assert_double_eq(knots.times[after - 1], cull);
  ck_assert_double_eq(knots.states[2 * after], 0.25 * knots.states[2 * (after - 1)]);
  lh_assert_close(lh_test_value(run, cull, LH_HARE), 100 * exp(G_PI / 2), errors[_i]);
  lh_assert_close(lh_test_value(run, 1910, LH_HARE), 100 * exp(3.4), errors[_i]);
  ck_assert_double_eq(lh_trajectory_parameters_at(run, 1905.999)[0], 0.5);
  ck_assert_double_eq(lh_trajectory_parameters_at(run, 1906)[0], 0.1);
  double rates[2];
  lh_trajectory_rates_at(run, 1906, rates);
  lh_assert_close(rates[LH_HARE], 10 * exp(3), errors[_i]);
}
END_TEST

START_TEST(events_at_the_ends_apply_in_their_order) {
  g_autoptr(LhScenario) scenario = apart(_i);
  lh_test_add_event(scenario, 1900, LH_EVENT_SET, "alpha", 3);
  lh_test_add_event(scenario, 1910, LH_EVENT_SCALE, "lynx", 0);
  lh_test_add_event(scenario, 1900, LH_EVENT_SET, "alpha", 0);
  lh_test_add_event(scenario, 1900, LH_EVENT_SCALE, "hare", 2);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_double_eq(lh_trajectory_knots(run).states[LH_HARE], 400);
  ck_assert_double_eq(lh_test_value(run, 1900, LH_HARE), 800);
  ck_assert_double_eq(lh_test_value(run, 1910, LH_HARE), 800);
  ck_assert_double_eq(lh_test_value(run, 1910, LH_LYNX), 0);
}
END_TEST

START_TEST(events_that_cannot_apply_are_ignored) {
  g_autoptr(LhScenario) scenario = apart(_i);
  g_autoptr(LhTrajectory) plain = lh_solve(scenario, NULL);
  lh_test_add_event(scenario, 1899, LH_EVENT_SCALE, "hare", 2);
  lh_test_add_event(scenario, 1911, LH_EVENT_SCALE, "hare", 2);
  lh_test_add_event(scenario, NAN, LH_EVENT_SCALE, "hare", 2);
  lh_test_add_event(scenario, 1905, LH_EVENT_SCALE, "hare", -1);
  lh_test_add_event(scenario, 1905, LH_EVENT_SCALE, "wolf", 2);
  lh_test_add_event(scenario, 1905, LH_EVENT_SET, "K", 2);
  lh_test_add_event(scenario, 1905, LH_EVENT_SET, "alpha", NAN);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_uint_eq(lh_trajectory_knots(run).count, lh_trajectory_knots(plain).count);
  ck_assert_double_eq(lh_test_value(run, 1910, LH_HARE), lh_test_value(plain, 1910, LH_HARE));
}
END_TEST

START_TEST(events_that_overflow_stop_the_run) {
  g_autoptr(LhScenario) scenario = apart(_i);
  for (guint i = 0; i < LH_MAX_EVENTS; i++)
    lh_test_add_event(scenario, 1901, LH_EVENT_SCALE, "hare", 1e30);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_BLOW_UP);
  lh_assert_close(lh_test_value(run, 1910, LH_HARE), 400 * exp(0.5), errors[_i]);
}
END_TEST

START_TEST(a_population_ends_at_the_threshold) {
  g_autoptr(LhScenario) scenario = apart(_i);
  scenario->extinction = TRUE;
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  double fall = 1900 + log(100);
  lh_assert_close(lh_test_value(run, fall - errors[_i], LH_LYNX), 0.01, 2 * errors[_i]);
  lh_assert_close(lh_test_value(run, 1904, LH_LYNX), exp(-4), errors[_i]);
  ck_assert_double_eq(lh_test_value(run, fall + errors[_i], LH_LYNX), 0);
  lh_assert_close(lh_test_value(run, 1910, LH_HARE), 400 * exp(5), errors[_i]);
}
END_TEST

/* The lynx's lowest is 0.2721489, so they are under this threshold for far less than a step. */
START_TEST(a_dip_within_one_step_is_fatal) {
  g_autoptr(LhScenario) scenario =
      lh_test_scenario("lotka-volterra", _i ? "threshold=0.27215" : "threshold=0.27214");
  scenario->extinction = TRUE;
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_int_eq(lh_test_value(run, 1.1, LH_LYNX) == 0, _i);
}
END_TEST

START_TEST(a_cull_can_end_a_population) {
  g_autoptr(LhScenario) scenario = apart(_i);
  scenario->extinction = TRUE;
  lh_test_add_event(scenario, 1901, LH_EVENT_SCALE, "hare", 1e-6);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_double_eq(lh_test_value(run, 1901, LH_HARE), 0);
  ck_assert_double_eq(lh_test_value(run, 1910, LH_HARE), 0);
}
END_TEST

START_TEST(immigrants_can_bring_a_population_back) {
  g_autoptr(LhScenario) scenario =
      lh_test_text_scenario("x'=m-x\npar m=0\ninit x=1\n", "duration=30 threshold=0.01");
  lh_test_set(scenario, methods[_i]);
  scenario->extinction = TRUE;
  lh_test_add_event(scenario, 6, LH_EVENT_SET, "m", 2);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_double_eq(lh_test_value(run, 5, 0), 0);
  lh_assert_close(lh_test_value(run, 7, 0), 2 - 2 / G_E, errors[_i]);
}
END_TEST

START_TEST(a_discrete_event_waits_for_the_next_step) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("discrete", "");
  lh_test_add_event(scenario, 0.4, LH_EVENT_SCALE, "hare", 0.5);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  lh_assert_close(lh_test_value(run, 1, LH_HARE), 102.5, 1e-14);
  ck_assert_uint_eq(lh_trajectory_knots(run).count, 502);
}
END_TEST

void lh_add_tests(TCase *tests) {
  const int n_methods = G_N_ELEMENTS(methods);
  tcase_add_loop_test(tests, events_are_landed_on_exactly, 0, n_methods);
  tcase_add_loop_test(tests, events_at_the_ends_apply_in_their_order, 0, n_methods);
  tcase_add_loop_test(tests, events_that_cannot_apply_are_ignored, 0, n_methods);
  tcase_add_loop_test(tests, events_that_overflow_stop_the_run, 0, n_methods);
  tcase_add_loop_test(tests, a_population_ends_at_the_threshold, 0, n_methods);
  tcase_add_loop_test(tests, a_dip_within_one_step_is_fatal, 0, 2);
  tcase_add_loop_test(tests, a_cull_can_end_a_population, 0, n_methods);
  tcase_add_loop_test(tests, immigrants_can_bring_a_population_back, 0, n_methods);
  tcase_add_test(tests, a_discrete_event_waits_for_the_next_step);
}
