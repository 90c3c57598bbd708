#include "solve/flow.h"
#include "support/runs.h"

static void advance(LhFlow *flow, double time, double *state) {
  while (lh_flow_time(flow) < time)
    ck_assert_int_eq(lh_flow_step(flow, time), LH_STOP_NONE);
  lh_flow_state_at(flow, time, state);
}

/* The run must be about as near the truth as a flow that takes every step is. They are
 * compared at its knots, where neither is interpolated. */
static void check_accuracy(const LhScenario *scenario, const LhTrajectory *run) {
  g_autoptr(LhFlow) tight = lh_flow_new(scenario->model, 1e-14);
  g_autoptr(LhFlow) usual = lh_flow_new(scenario->model, LH_ACCURATE);
  lh_flow_begin(tight, scenario->parameters, scenario->start, scenario->initial);
  lh_flow_begin(usual, scenario->parameters, scenario->start, scenario->initial);
  double error = 0, usual_error = 0;
  for (guint k = 1; k <= 97; k++) {
    gsize knot = (lh_trajectory_knots(run).count - 1) * k / 98;
    double time = lh_trajectory_knots(run).times[knot], truth[2], stepped[2];
    advance(tight, time, truth);
    advance(usual, time, stepped);
    for (guint i = 0; i < 2; i++) {
      error = fmax(error, fabs(lh_test_value(run, time, i) / truth[i] - 1));
      usual_error = fmax(usual_error, fabs(stepped[i] / truth[i] - 1));
    }
  }
  ck_assert_double_lt(error, fmax(1e-7, 2 * usual_error));
}

static const struct {
  const char *model, *settings;
  gboolean repeats;
} cases[] = {
    {"lotka-volterra", "duration=10000", TRUE},
    {"lotka-volterra", "duration=5000 start=1845 hare0=20", TRUE},
    {"logistic-holling", "duration=10000 K=12000", TRUE},
    {"lotka-volterra", "duration=40", FALSE},
    {"logistic-holling", "duration=10000", FALSE},
    {"logistic", "duration=10000 K=1e11", FALSE}, /* a spiral that shrinks by 10⁻⁸ a lap */
};

START_TEST(only_a_closed_lap_is_repeated_and_no_accuracy_is_lost) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(cases[_i].model, cases[_i].settings);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  LhKnots knots = lh_trajectory_knots(run);
  ck_assert_int_eq(knots.lap.steps > 0, cases[_i].repeats);
  ck_assert_double_eq(knots.times[knots.count - 1], scenario->start + scenario->duration);
  for (gsize k = 1; k < knots.count; k++)
    ck_assert(knots.times[k] > knots.times[k - 1]);
  check_accuracy(scenario, run);
}
END_TEST

START_TEST(a_repeated_oscillator_keeps_time) {
  g_autoptr(LhTrajectory) run = lh_test_text_run("x'=y\ny'=-x\ninit x=0,y=1", "duration=50000");
  ck_assert_uint_gt(lh_trajectory_knots(run).lap.steps, 0);
  for (guint k = 0; k <= 100; k++)
    ck_assert_double_eq_tol(lh_test_value(run, 500.0 * k, 0), sin(500.0 * k), 1e-6);
}
END_TEST

START_TEST(a_late_event_is_not_skipped) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("lotka-volterra", "duration=6000");
  lh_test_add_event(scenario, 4000, LH_EVENT_SCALE, "lynx", 0.5);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  LhKnots knots = lh_trajectory_knots(run);
  ck_assert_uint_gt(knots.lap.steps, 0);
  ck_assert_double_ge(knots.times[knots.lap.first], 4000);
  ck_assert_double_eq_tol(lh_test_value(run, 4000, 1) / lh_test_value(run, 4000 - 1e-9, 1), 0.5,
                          1e-6);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, only_a_closed_lap_is_repeated_and_no_accuracy_is_lost, 0,
                      G_N_ELEMENTS(cases));
  tcase_add_test(tests, a_repeated_oscillator_keeps_time);
  tcase_add_test(tests, a_late_event_is_not_skipped);
}
