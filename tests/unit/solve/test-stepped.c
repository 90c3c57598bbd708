/* Euler's methods and discrete maps. The printouts of coursework are with the measures. */
#include "solve/solver.h"
#include "support/runs.h"

#include <string.h>

START_TEST(euler_steps_as_by_hand) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(
      "lotka-volterra", "alpha=1 beta=2 gamma=0.5 epsilon=0.1 hare0=100 lynx0=4 step=0.1");
  scenario->method = _i ? LH_METHOD_EULER_SEQUENTIAL : LH_METHOD_EULER;
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert(!lh_trajectory_knots(run).curved);
  lh_assert_close(lh_test_value(run, 0.1, LH_HARE), 90, 1e-14);
  lh_assert_close(lh_test_value(run, 0.1, LH_LYNX), _i ? 5 : 5.2, 1e-14);
  lh_assert_close(lh_test_value(run, 0.05, LH_HARE), 95, 1e-14);
}
END_TEST

START_TEST(euler_clamps_at_zero) {
  g_autoptr(LhTrajectory) run = lh_test_run("lotka-volterra", "method=euler step=0.5 lynx0=50");
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  ck_assert_double_eq(lh_test_value(run, 0.5, LH_HARE), 0);
  ck_assert_double_eq(lh_test_value(run, 40, LH_HARE), 0);
}
END_TEST

static const struct {
  const char *settings;
  gsize count;
} grids[] = {
    {"step=0.001", 40001},        {"step=0.1 duration=0.3", 4},
    {"step=0.3 duration=0.9", 4}, {"step=0.001 start=1845", 40001},
    {"step=0.3 duration=1", 5},   {"step=1e6 duration=1e-9", 2},
};

START_TEST(the_last_step_ends_the_run_and_is_no_sliver) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", grids[_i].settings);
  scenario->method = LH_METHOD_EULER;
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_uint_eq(lh_trajectory_knots(run).count, grids[_i].count);
  ck_assert_double_eq(lh_trajectory_span(run).high, scenario->start + scenario->duration);
}
END_TEST

START_TEST(too_many_steps_stop_with_a_reason) {
  g_autoptr(LhTrajectory) run = lh_test_run("logistic", "method=euler step=1e-12");
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_BUDGET);
  ck_assert_ptr_nonnull(strstr(lh_trajectory_stop_reason(run), "longer step"));
  ck_assert_double_gt(lh_trajectory_span(run).high, 0);
}
END_TEST

START_TEST(the_discrete_model_matches_its_table) {
  static const double rows[][3] = {{1, 205, 15.15},
                                   {10, 248.3647077, 17.3110592},
                                   {30, 302.5072752, 29.0431679},
                                   {53, 246.1431608, 53.6072271},
                                   {500, 147.8526798, 44.1393458}};
  g_autoptr(LhTrajectory) run = lh_test_run("discrete", _i ? "method=euler step=0.1" : "");
  ck_assert_uint_eq(lh_trajectory_knots(run).count, 501);
  for (guint k = 0; k < G_N_ELEMENTS(rows); k++)
    for (guint i = 0; i < 2; i++)
      ck_assert_double_eq_tol(lh_test_value(run, rows[k][0], i), rows[k][1 + i], 5e-8);
}
END_TEST

START_TEST(the_discrete_model_stays_at_rest) {
  g_autoptr(LhTrajectory) run = lh_test_run("discrete", "hare0=150 lynx0=45");
  ck_assert_double_eq(lh_test_value(run, 500, LH_HARE), 150);
  ck_assert_double_eq(lh_test_value(run, 500, LH_LYNX), 45);
}
END_TEST

START_TEST(a_discrete_population_stops_rather_than_go_negative) {
  g_autoptr(LhTrajectory) run = lh_test_run("discrete", "lynx0=2000");
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NEGATIVE);
  ck_assert_ptr_nonnull(strstr(lh_trajectory_stop_reason(run), "negative"));
  ck_assert_double_eq(lh_test_value(run, 500, LH_HARE), 200);
}
END_TEST

START_TEST(a_typed_map_may_go_negative) {
  g_autoptr(LhTrajectory) run =
      lh_test_text_run("x(t+1)=1-1.4*x^2+y\ny(t+1)=0.3*x\n", "duration=100");
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  lh_assert_close(lh_test_value(run, 2, 0), -0.4, 1e-14);
  lh_assert_close(lh_test_value(run, 3, 0), 1.076, 1e-14);
}
END_TEST

START_TEST(a_lengthened_map_is_the_same_to_the_last_digit) {
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(
      _i ? "x(t+1)=x/2+w\nwiener w" : "x(t+1)=3.9*x*(1-x)+sin(t)/1000\ninit x=0.2", "duration=50");
  g_auto(LhSolver) solver = {0};
  lh_solver_solve(&solver, scenario, NULL);
  scenario->duration = 300;
  lh_solver_solve(&solver, scenario, NULL);
  g_autoptr(LhTrajectory) whole = lh_solve(scenario, NULL);
  ck_assert_uint_eq(lh_trajectory_knots(solver.run).count, 301);
  ck_assert_double_eq(lh_test_value(solver.run, 300, 0), lh_test_value(whole, 300, 0));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, a_lengthened_map_is_the_same_to_the_last_digit, 0, 2);
  tcase_add_loop_test(tests, euler_steps_as_by_hand, 0, 2);
  tcase_add_test(tests, euler_clamps_at_zero);
  tcase_add_loop_test(tests, the_last_step_ends_the_run_and_is_no_sliver, 0, G_N_ELEMENTS(grids));
  tcase_add_test(tests, too_many_steps_stop_with_a_reason);
  tcase_add_loop_test(tests, the_discrete_model_matches_its_table, 0, 2);
  tcase_add_test(tests, the_discrete_model_stays_at_rest);
  tcase_add_test(tests, a_discrete_population_stops_rather_than_go_negative);
  tcase_add_test(tests, a_typed_map_may_go_negative);
}
