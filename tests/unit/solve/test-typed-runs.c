/* A typed model gives the run of the built-in one that it was written from. */
#include "model/typed.h"
#include "solve/trajectory.h"
#include "support/suite.h"

static const char *const cases[][2] = {
    {"lotka-volterra", "alpha=0.1 beta=3 gamma=0.02 epsilon=0.5 hare0=40 lynx0=9 duration=200"},
    {"logistic", "method=euler step=0.01 start=1900"},
    {"holling", ""},
    {"logistic-holling", "K=12000"},
    {"rosenzweig-macarthur", "lynx0=0"},
    {"discrete", ""},
};

static gpointer solve(gpointer scenario) {
  return lh_solve(scenario, NULL);
}

START_TEST(text_gives_the_same_run_in_any_thread) {
  g_autoptr(LhScenario) built_in = lh_test_scenario(cases[_i][0], cases[_i][1]);
  g_autofree char *text = lh_scenario_equations(built_in);
  g_autoptr(LhScenario) typed = lh_typed_scenario_new(text, NULL, NULL);
  GThread *threads[] = {g_thread_new("one", solve, typed), g_thread_new("two", solve, typed)};
  g_autoptr(LhTrajectory) reference = lh_solve(built_in, NULL);
  for (guint i = 0; i < G_N_ELEMENTS(threads); i++) {
    g_autoptr(LhTrajectory) run = g_thread_join(threads[i]);
    for (guint part = 1; part <= 20; part++) {
      double time = built_in->start + built_in->duration * part / 20, got[2], expected[2];
      lh_trajectory_state_at(run, time, got);
      lh_trajectory_state_at(reference, time, expected);
      lh_assert_close(got[LH_HARE], expected[LH_HARE], 1e-7);
      lh_assert_close(got[LH_LYNX], expected[LH_LYNX], 1e-7);
    }
  }
}
END_TEST

/* Runge–Kutta, which takes over from a series that fails, would need twice as many. */
START_TEST(text_takes_as_few_steps) {
  for (const LhModel *const *model = lh_models(); *model; model++) {
    g_autoptr(LhScenario) built_in = lh_scenario_new(*model);
    g_autofree char *text = lh_scenario_equations(built_in);
    g_autoptr(LhScenario) typed = lh_typed_scenario_new(text, NULL, NULL);
    g_autoptr(LhTrajectory) run = lh_solve(typed, NULL), reference = lh_solve(built_in, NULL);
    ck_assert_double_le(lh_trajectory_knots(run).count, 1.1 * lh_trajectory_knots(reference).count);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, text_takes_as_few_steps);
  tcase_add_loop_test(tests, text_gives_the_same_run_in_any_thread, 0, G_N_ELEMENTS(cases));
}
