#include "app/data/fitting.h"
#include "fit/observe.h"
#include "fit/score.h"
#include "io/pelts.h"
#include "support/suite.h"

#include <math.h>

static LhSession *session;
static LhFitting *fitting;
static guint n_interruptions, n_failures;

static void count(guint *counter) {
  ++*counter;
}

static void set_up(void) {
  LhScenario *scenario = lh_test_scenario("lotka-volterra", "");
  g_autoptr(LhObservations) pelts = lh_pelts_load("hudson-bay-1900-1920");
  lh_scenario_observe(scenario, pelts);
  session = lh_session_new(lh_step_opened(scenario, NULL, NULL));
  fitting = lh_fitting_new(session);
  n_interruptions = n_failures = 0;
  g_signal_connect_swapped(fitting, "interrupted", G_CALLBACK(count), &n_interruptions);
  g_signal_connect_swapped(fitting, "failed", G_CALLBACK(count), &n_failures);
}

static void tear_down(void) {
  g_clear_object(&fitting);
  g_clear_object(&session);
}

static void wait_until_idle(void) {
  while (lh_fitting_progress(fitting)->task != LH_FITTING_IDLE)
    g_main_context_iteration(NULL, TRUE);
}

static double sse(void) {
  g_autoptr(LhScore) score = lh_score_new(lh_session_scenario(session), NULL);
  return score->sse;
}

static guint count_undo_steps(void) {
  guint n = 0;
  for (; lh_session_can_travel(session, -1); n++)
    lh_session_travel(session, -1);
  return n;
}

START_TEST(a_fit_is_one_undo_step) {
  double before = sse();
  lh_fitting_start(fitting, LH_FITTING_ONE);
  wait_until_idle();
  lh_assert_close(sse(), 594.7446, 1e-6);
  ck_assert_double_eq(lh_fitting_sse_before(fitting), before);
  ck_assert_uint_eq(count_undo_steps(), 1);
  ck_assert_double_eq(sse(), before);
  ck_assert(isnan(lh_fitting_sse_before(fitting)));
}
END_TEST

START_TEST(cancelling_leaves_even_the_redo_steps) {
  ck_assert(lh_session_set(session, "alpha", 1, NULL));
  lh_session_travel(session, -1);
  lh_fitting_start(fitting, LH_FITTING_ONE);
  lh_fitting_cancel(fitting);
  /* A ranking queues behind the cancelled fit, and changes nothing itself. */
  lh_fitting_start(fitting, LH_FITTING_ALL);
  wait_until_idle();
  ck_assert(!lh_session_can_travel(session, -1));
  ck_assert(lh_session_can_travel(session, 1));
  ck_assert_uint_eq(n_failures, 0);
}
END_TEST

START_TEST(moving_a_slider_stops_the_fit) {
  lh_fitting_start(fitting, LH_FITTING_ONE);
  ck_assert(lh_session_set(session, "alpha", 1, NULL));
  ck_assert_int_eq(lh_fitting_progress(fitting)->task, LH_FITTING_IDLE);
  ck_assert_uint_eq(n_interruptions, 1);
}
END_TEST

START_TEST(other_changes_are_kept) {
  lh_fitting_start(fitting, LH_FITTING_ONE);
  LhScenario *draft = lh_session_draft(session);
  draft->view.scale = LH_SCALE_LOG;
  draft->notes = g_strdup("Written meanwhile");
  lh_session_commit(session, draft);
  wait_until_idle();
  lh_assert_close(sse(), 594.7446, 1e-6);
  ck_assert_str_eq(lh_session_scenario(session)->notes, "Written meanwhile");
  ck_assert_int_eq(lh_session_scenario(session)->view.scale, LH_SCALE_LOG);
  ck_assert_uint_eq(count_undo_steps(), 2);
}
END_TEST

START_TEST(a_ranked_model_is_adopted_in_one_step) {
  lh_fitting_start(fitting, LH_FITTING_ALL);
  wait_until_idle();
  const LhRanked *last = &lh_fitting_ranking(fitting)->models[LH_N_RANKED - 1];
  lh_fitting_adopt(fitting, LH_N_RANKED - 1);
  ck_assert_ptr_eq(lh_session_scenario(session)->model, last->scenario->model);
  lh_assert_close(sse(), last->sse, 1e-6);
  ck_assert_uint_eq(count_undo_steps(), 1);

  LhScenario *draft = lh_session_draft(session);
  draft->log_errors = TRUE;
  lh_session_commit(session, draft);
  ck_assert_ptr_null(lh_fitting_ranking(fitting));
}
END_TEST

START_TEST(too_few_counts_fail_and_change_nothing) {
  g_autoptr(LhObservations) few = lh_observations_new(2);
  few->times[1] = few->counts[0][0] = 1;
  LhScenario *draft = lh_session_draft(session);
  lh_scenario_observe(draft, few);
  lh_session_commit(session, draft);
  lh_fitting_start(fitting, LH_FITTING_ONE);
  wait_until_idle();
  ck_assert_uint_eq(n_failures, 1);
  ck_assert_uint_eq(count_undo_steps(), 1);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_checked_fixture(tests, set_up, tear_down);
  tcase_add_test(tests, a_fit_is_one_undo_step);
  tcase_add_test(tests, cancelling_leaves_even_the_redo_steps);
  tcase_add_test(tests, moving_a_slider_stops_the_fit);
  tcase_add_test(tests, other_changes_are_kept);
  tcase_add_test(tests, a_ranked_model_is_adopted_in_one_step);
  tcase_add_test(tests, too_few_counts_fail_and_change_nothing);
}
