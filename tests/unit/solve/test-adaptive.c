#include "model/classic.h"
#include "model/typed.h"
#include "solve/solver.h"
#include "support/runs.h"

#include <string.h>

/* From SciPy's DOP853 on log populations. */
static const struct {
  const char *model, *settings;
  double hares, lynx;
} ends[] = {
    {"lotka-volterra", "", 1350.93442, 0.993428270}, /* at tolerance 3e-14; 1e-12 gives …269 */
    {"logistic", "", 775.05718, 1.6506983},
    {"holling", "", 14.1045724, 1.58954633e-8},
    {"logistic-holling", "", 881.051286, 1.86079913},
    {"rosenzweig-macarthur", "a=1.25", 123.917608, 1.89628275},
    {"rosenzweig-macarthur", "a=1.4", 101.241069, 32.9258679},
    {"rosenzweig-macarthur", "a=1.9", 48.3494793, 50.9584229},
    {"rosenzweig-macarthur", "", 4.14523055, 10.5377169},
    {"rosenzweig-macarthur", "a=4", 86.3000176, 13.5463022},
};

static void assert_nine_digits(double got, double expected) {
  ck_assert_double_eq_tol(got, expected, 0.6 * pow(10, floor(log10(expected)) - 8));
}

START_TEST(reference_runs_end_where_they_should) {
  g_autoptr(LhTrajectory) run = lh_test_run(ends[_i].model, ends[_i].settings);
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  ck_assert_ptr_null(lh_trajectory_stop_reason(run));
  ck_assert_double_eq(lh_trajectory_span(run).high, lh_trajectory_model(run)->duration);
  assert_nine_digits(lh_test_value(run, INFINITY, LH_HARE), ends[_i].hares);
  assert_nine_digits(lh_test_value(run, INFINITY, LH_LYNX), ends[_i].lynx);
}
END_TEST

static const struct {
  const char *model, *settings;
  double error;
} curves[] = {
    {"lotka-volterra", "", 1e-7},
    {"logistic", "", 1e-7},
    {"holling", "", 1e-7},
    {"logistic-holling", "", 1e-7},
    {"logistic-holling", "K=12000 duration=200", 1e-6},
    {"rosenzweig-macarthur", "a=4 start=1845", 1e-7},
    {"lotka-volterra", "alpha=0.1 beta=3 gamma=0.02 epsilon=0.5 hare0=40 lynx0=9 duration=200",
     1e-7},
    {"lotka-volterra", "duration=4000", 1e-6},
    {"logistic-holling", "alpha=1e5 duration=5", 1e-6},
    {"logistic-holling", "alpha=1e12 duration=8", 1e-6},
    {"logistic-holling", "duration=1000", 1e-7},
};

/* The yardstick lands on each time, at a far tighter tolerance, so it interpolates nothing. */
START_TEST(curves_are_accurate_between_steps) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(curves[_i].model, curves[_i].settings);
  g_autofree char *text = lh_scenario_equations(scenario);
  g_autoptr(LhScenario) typed = lh_typed_scenario_new(text, NULL, NULL);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL), twin = lh_solve(typed, NULL);
  g_autoptr(LhFlow) flow = lh_flow_new(scenario->model, 1e-13);
  lh_flow_begin(flow, scenario->parameters, scenario->start, scenario->initial);
  double worst = 0;
  for (guint k = 1; k <= 2003; k++) {
    double time = scenario->start + scenario->duration * k / 2003, state[2];
    while (lh_flow_time(flow) < time)
      if (lh_flow_step(flow, time))
        ck_abort();
    lh_flow_state_at(flow, time, state);
    for (guint i = 0; i < 2; i++) {
      worst = fmax(worst, fabs(lh_test_value(run, time, i) / state[i] - 1));
      worst = fmax(worst, fabs(lh_test_value(twin, time, i) / state[i] - 1));
    }
  }
  ck_assert_double_lt(worst, curves[_i].error);
}
END_TEST

static double invariant(const LhClassic *c, const LhTrajectory *run, double time) {
  double u = lh_test_value(run, time, LH_HARE), v = lh_test_value(run, time, LH_LYNX);
  return c->epsilon * c->gamma * u - c->beta * log(u) + c->gamma * v - c->alpha * log(v);
}

START_TEST(lotka_volterra_keeps_its_invariant) {
  static const char *const settings[] = {
      "duration=4000", "alpha=0.6666666666666666 beta=1 gamma=1.3333333333333333 epsilon=0.75 "
                       "hare0=1 lynx0=1 duration=4000"};
  g_autoptr(LhScenario) scenario = lh_test_scenario("lotka-volterra", settings[_i]);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  LhClassic c = scenario->model->classic(scenario->parameters);
  for (guint year = 1; year <= 4000; year += 3)
    ck_assert_double_eq_tol(invariant(&c, run, year), invariant(&c, run, 0), 1e-6);
}
END_TEST

START_TEST(hares_alone_grow_logistically) {
  g_autoptr(LhTrajectory) run = lh_test_run("logistic-holling", "lynx0=0 alpha=0.5");
  for (guint k = 0; k <= 400; k++) {
    double time = k / 10.0, hares = 3000 / (1 + 6.5 * exp(-0.5 * time)), rates[2];
    lh_trajectory_rates_at(run, time, rates);
    lh_assert_close(lh_test_value(run, time, LH_HARE), hares, 1e-7);
    ck_assert_double_eq_tol(rates[LH_HARE], 0.5 * hares * (1 - hares / 3000), 1e-3);
    ck_assert_double_eq(lh_test_value(run, time, LH_LYNX), 0);
  }
}
END_TEST

START_TEST(the_first_knot_is_exactly_the_start) {
  g_autoptr(LhTrajectory) run = lh_test_run("holling", "hare0=123.456 lynx0=1e-200 start=1845.1");
  LhKnots knots = lh_trajectory_knots(run);
  ck_assert(knots.curved);
  ck_assert_double_eq(knots.times[0], 1845.1);
  ck_assert_double_eq(knots.states[LH_HARE], 123.456);
  ck_assert_double_eq(lh_test_value(run, -INFINITY, LH_LYNX), 1e-200);
}
END_TEST

START_TEST(a_start_on_an_unstable_point_stays_there) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("holling", "duration=1e5");
  double states[2 * LH_MAX_CLOSED_FORMS];
  ck_assert_uint_eq(lh_holling.stationary_states(&lh_holling, scenario->parameters, states), 2);
  memcpy(scenario->initial, &states[2], 2 * sizeof(double));
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_double_eq(lh_test_value(run, 777, LH_HARE), states[2]);
  ck_assert_double_eq(lh_test_value(run, 1e5, LH_LYNX), states[3]);
}
END_TEST

/* ln x = t² − 100t, which is −2500 half way. */
START_TEST(a_variable_comes_back_from_below_the_smallest_double) {
  g_autoptr(LhScenario) scenario =
      lh_test_text_scenario("x'=x*(2*t-100)\ninit x=-3\n", "duration=100");
  lh_test_add_event(scenario, 50, LH_EVENT_SCALE, "x", 0.5);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_double_eq(lh_test_value(run, 50, 0), 0);
  lh_assert_close(lh_test_value(run, 100, 0), -1.5, 1e-7);
}
END_TEST

START_TEST(a_long_run_at_rest_takes_few_steps) {
  g_autoptr(LhTrajectory) run = lh_test_run("logistic-holling", "duration=1e6");
  ck_assert_uint_lt(lh_trajectory_knots(run).count, 2000);
  lh_assert_close(lh_test_value(run, 1e6, LH_HARE), 898.86893, 1e-8);
}
END_TEST

START_TEST(cycles_last_a_hundred_thousand_years) {
  g_autoptr(LhTrajectory) run = lh_test_run("lotka-volterra", "duration=1e5");
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  ck_assert_double_eq(lh_trajectory_span(run).high, 1e5);
}
END_TEST

START_TEST(stiff_settings_take_few_steps) {
  static const char *const settings[] = {"alpha=1e5", "alpha=1e8", "alpha=1e12",
                                         "alpha=1e15 start=1845"};
  g_autoptr(LhTrajectory) run = lh_test_run("logistic-holling", settings[_i]);
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  ck_assert_uint_lt(lh_trajectory_knots(run).count, 3000);
  lh_assert_close(lh_test_value(run, INFINITY, LH_HARE), 898.86893, 1e-8);
  if (_i == 0) /* from SciPy's Radau */
    lh_assert_close(lh_test_value(run, 3, LH_LYNX), 220630.4288, 1e-8);
}
END_TEST

/* x = cos t however stiff, and the stiffness dies away. Neither stepper alone could
 * get by on so few steps. */
START_TEST(the_stepper_changes_there_and_back) {
  g_autoptr(LhTrajectory) run =
      lh_test_text_run("x'=-1e10*exp(-t)*(x-cos(t))-sin(t)\ninit x=1\n", "duration=400");
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  ck_assert_uint_lt(lh_trajectory_knots(run).count, 6000);
  for (guint k = 0; k <= 1000; k++)
    ck_assert_double_eq_tol(lh_test_value(run, 0.037 * k, 0), cos(0.037 * k), 1e-7);
}
END_TEST

/* Robertson's reactions, as tabulated for stiff solvers at t = 40. */
START_TEST(three_stiff_variables) {
  g_autoptr(LhTrajectory) run = lh_test_text_run("x'=-0.04*x+1e4*y*z\ny'=0.04*x-1e4*y*z-3e7*y^2\n"
                                                 "z'=3e7*y^2\ninit x=1\n",
                                                 "duration=1e5");
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  ck_assert_uint_lt(lh_trajectory_knots(run).count, 5000);
  lh_assert_close(lh_test_value(run, 40, 0), 0.7158270687, 1e-7);
  lh_assert_close(lh_test_value(run, 40, 1), 9.185534765e-6, 1e-7);
}
END_TEST

static const struct {
  const char *text;
  LhStop stop;
  double time;
} troubles[] = {
    {"x'=x^2\ninit x=1\n", LH_STOP_BLOW_UP, 1},
    {"x'=1+x^2\n", LH_STOP_BLOW_UP, G_PI_2},
    {"x'=100*x\ninit x=1\n", LH_STOP_BLOW_UP, 4.61},
    {"x'=sqrt(2-t)\n", LH_STOP_UNDEFINED, 2},
    {"x'=1/x\n", LH_STOP_UNDEFINED, 0},
    {"x'=-1-sqrt(x)\ninit x=1\n", LH_STOP_UNDEFINED, 0.614},
    {"x'=if(x>0)then(-1)else(1)\ninit x=3\n", LH_STOP_BUDGET, 3},
};

START_TEST(trouble_ends_a_run_with_its_reason) {
  g_autoptr(LhTrajectory) run = lh_test_text_run(troubles[_i].text, "duration=10");
  ck_assert_int_eq(lh_trajectory_stop(run), troubles[_i].stop);
  ck_assert(g_str_has_prefix(lh_trajectory_stop_reason(run), "The run stopped at time "));
  ck_assert_double_eq_tol(lh_trajectory_span(run).high, troubles[_i].time, 0.01);
  ck_assert_double_finite(lh_test_value(run, 10, 0));
}
END_TEST

START_TEST(a_cancelled_run_keeps_its_start) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("holling", _i ? "method=euler" : "");
  LhCancel cancel = {0};
  lh_cancel(&cancel);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, &cancel);
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_CANCELLED);
  ck_assert_uint_eq(lh_trajectory_knots(run).count, 1);
  ck_assert_double_eq(lh_test_value(run, 10, LH_HARE), 400);
}
END_TEST

START_TEST(a_brief_pulse_is_not_stepped_over) {
  g_autoptr(LhTrajectory) run =
      lh_test_text_run("x'=100*heav(t-71.3)*heav(71.35-t)\n", "duration=100");
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  ck_assert_double_eq(lh_test_value(run, 71.29, 0), 0);
  lh_assert_close(lh_test_value(run, 71.31, 0), 1, 1e-6);
  lh_assert_close(lh_test_value(run, 100, 0), 5, 1e-7);
}
END_TEST

START_TEST(a_negative_parameter_can_make_a_variable_negative) {
  g_autoptr(LhTrajectory) run = lh_test_text_run(
      "x'=a-x\npar a=1\ninit x=1\n", _i ? "a=-2 duration=30 method=euler" : "a=-2 duration=30");
  lh_assert_close(lh_test_value(run, 30, 0), -2, 1e-8);
}
END_TEST

START_TEST(a_flow_runs_backward_to_its_start) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("lotka-volterra", "");
  g_autoptr(LhFlow) flow = lh_flow_new(scenario->model, LH_ACCURATE);
  double state[2];
  lh_flow_begin(flow, scenario->parameters, 0, scenario->initial);
  while (lh_flow_time(flow) < 10)
    ck_assert_int_eq(lh_flow_step(flow, 10), LH_STOP_NONE);
  while (lh_flow_time(flow) > 0)
    ck_assert_int_eq(lh_flow_step(flow, -5), LH_STOP_NONE);
  lh_flow_state_at(flow, 0, state);
  lh_assert_close(state[LH_HARE], 400, 1e-7);
  lh_assert_close(state[LH_LYNX], 1, 1e-7);
}
END_TEST

START_TEST(sampling_agrees_with_single_readings) {
  g_autoptr(LhTrajectory) run = lh_test_run("holling", _i ? "method=euler step=0.01" : "");
  double times[] = {-1, 0, 0.001, 0.002, 0.3, 17, 5, 39.99, 40, 41},
         states[2 * G_N_ELEMENTS(times)];
  lh_trajectory_sample(run, times, G_N_ELEMENTS(times), states);
  for (guint k = 0; k < G_N_ELEMENTS(states); k++)
    ck_assert_double_eq(states[k], lh_test_value(run, times[k / 2], k % 2));
}
END_TEST

/* ln x = t² − 100t again: the first run ends where x reads as 0, and before the event. */
START_TEST(a_solver_carries_on_from_its_last_run) {
  g_autoptr(LhScenario) scenario =
      lh_test_text_scenario("x'=x*(2*t-100)\ninit x=3\n", "duration=50");
  if (_i)
    lh_test_add_event(scenario, 70, LH_EVENT_SCALE, "x", 0.5);
  g_auto(LhSolver) solver = {0};
  lh_solver_solve(&solver, scenario, NULL);
  ck_assert_double_eq(lh_test_value(solver.run, INFINITY, 0), 0);
  scenario->duration = 100;
  lh_solver_solve(&solver, scenario, NULL);
  lh_assert_close(lh_test_value(solver.run, 1, 0), 3 * exp(-99), 1e-7);
  lh_assert_close(lh_test_value(solver.run, 100, 0), _i ? 1.5 : 3, 1e-7);
}
END_TEST

START_TEST(a_solver_lengthens_a_run_of_copied_laps) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("lotka-volterra", "duration=1000");
  g_auto(LhSolver) solver = {0};
  lh_solver_solve(&solver, scenario, NULL);
  ck_assert_uint_gt(lh_trajectory_knots(solver.run).lap.steps, 0);
  scenario->duration = 2000;
  lh_solver_solve(&solver, scenario, NULL);
  g_autoptr(LhTrajectory) whole = lh_solve(scenario, NULL);
  for (guint year = 0; year <= 2000; year += 100)
    lh_assert_close(lh_test_value(solver.run, year, 0), lh_test_value(whole, year, 0), 1e-7);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, a_solver_lengthens_a_run_of_copied_laps);
  tcase_add_loop_test(tests, a_solver_carries_on_from_its_last_run, 0, 2);
  tcase_add_loop_test(tests, reference_runs_end_where_they_should, 0, G_N_ELEMENTS(ends));
  tcase_add_loop_test(tests, curves_are_accurate_between_steps, 0, G_N_ELEMENTS(curves));
  tcase_add_loop_test(tests, lotka_volterra_keeps_its_invariant, 0, 2);
  tcase_add_test(tests, hares_alone_grow_logistically);
  tcase_add_test(tests, the_first_knot_is_exactly_the_start);
  tcase_add_test(tests, a_start_on_an_unstable_point_stays_there);
  tcase_add_test(tests, a_variable_comes_back_from_below_the_smallest_double);
  tcase_add_test(tests, a_long_run_at_rest_takes_few_steps);
  tcase_add_test(tests, cycles_last_a_hundred_thousand_years);
  tcase_add_loop_test(tests, stiff_settings_take_few_steps, 0, 4);
  tcase_add_test(tests, the_stepper_changes_there_and_back);
  tcase_add_test(tests, three_stiff_variables);
  tcase_add_loop_test(tests, trouble_ends_a_run_with_its_reason, 0, G_N_ELEMENTS(troubles));
  tcase_add_loop_test(tests, a_cancelled_run_keeps_its_start, 0, 2);
  tcase_add_test(tests, a_brief_pulse_is_not_stepped_over);
  tcase_add_loop_test(tests, a_negative_parameter_can_make_a_variable_negative, 0, 2);
  tcase_add_test(tests, a_flow_runs_backward_to_its_start);
  tcase_add_loop_test(tests, sampling_agrees_with_single_readings, 0, 2);
}
