#include "app/session.h"
#include "support/suite.h"

static LhSession *new_session(void) {
  return lh_session_new(lh_step_opened(lh_test_scenario("logistic-holling", ""), NULL, NULL));
}

static void wait_until_solved(LhSession *session) {
  while (lh_session_is_solving(session))
    g_main_context_iteration(NULL, TRUE);
}

static void set(LhSession *session, const char *name, double value) {
  ck_assert(lh_session_set(session, name, value, NULL));
}

static double get(LhSession *session, const char *name) {
  return lh_scenario_get(lh_session_scenario(session), name);
}

static void count(guint *counter) {
  ++*counter;
}

START_TEST(the_newest_value_wins_and_those_between_are_dropped) {
  g_autoptr(LhSession) session = new_session();
  guint solved = 0;
  g_signal_connect_swapped(session, "solved", G_CALLBACK(count), &solved);
  for (int i = 1; i <= 200; i++)
    set(session, "alpha", i / 100.0);
  wait_until_solved(session);
  ck_assert(lh_scenario_equal(lh_session_result(session)->scenario, lh_session_scenario(session)));
  ck_assert_uint_le(solved, 2);
}
END_TEST

START_TEST(a_slow_run_gives_way) {
  g_autoptr(LhSession) session = new_session();
  ck_assert(lh_session_switch_model(session, &lh_lotka_volterra, NULL));
  wait_until_solved(session);
  set(session, "duration", 1e6);
  set(session, "duration", 10);
  wait_until_solved(session);
  ck_assert_double_eq(lh_session_result(session)->scenario->duration, 10);
  set(session, "duration", 1e6); /* The session is freed in mid-run. */
}
END_TEST

START_TEST(a_gesture_is_one_step) {
  g_autoptr(LhSession) session = new_session();
  set(session, "K", 4000);
  lh_session_begin_gesture(session);
  for (int i = 1; i <= 5; i++)
    set(session, "K", 4000 + i);
  lh_session_end_gesture(session);

  lh_session_travel(session, -1);
  ck_assert_double_eq(get(session, "K"), 4000);
  lh_session_travel(session, -1);
  ck_assert_double_eq(get(session, "K"), 3000);
  ck_assert(!lh_session_can_travel(session, -1));
  lh_session_travel(session, 1);
  lh_session_travel(session, 1);
  ck_assert_double_eq(get(session, "K"), 4005);
}
END_TEST

START_TEST(a_gesture_that_changes_nothing_leaves_no_step) {
  g_autoptr(LhSession) session = new_session();
  lh_session_begin_gesture(session);
  set(session, "K", 5000);
  set(session, "K", 3000);
  set(session, "K", 6000);
  lh_session_revert_gesture(session);
  lh_session_end_gesture(session);
  ck_assert_double_eq(get(session, "K"), 3000);
  ck_assert(!lh_session_can_travel(session, -1) && !lh_session_can_travel(session, 1));
}
END_TEST

START_TEST(nudges_merge_only_with_their_own) {
  g_autoptr(LhSession) session = new_session();
  static const char sources[] = "aab";
  for (int i = 0; sources[i]; i++) {
    LhScenario *draft = lh_session_draft(session);
    draft->duration = 41 + i;
    lh_session_nudge(session, draft, GINT_TO_POINTER(sources[i]));
  }
  lh_session_travel(session, -1);
  ck_assert_double_eq(get(session, "duration"), 42);
  lh_session_travel(session, -1);
  ck_assert_double_eq(get(session, "duration"), 40);
}
END_TEST

START_TEST(undo_returns_to_the_earlier_file) {
  g_autoptr(LhSession) session = new_session();
  g_autoptr(GFile) file = g_file_new_for_path("lesson.lynxhare");
  set(session, "K", 4000);
  ck_assert(lh_session_is_modified(session));
  lh_session_mark_saved(session, lh_session_step(session), file);
  ck_assert(!lh_session_is_modified(session));
  ck_assert_double_eq(lh_session_original_value(session, "K"), 4000);

  lh_session_open(session, lh_step_opened(lh_test_scenario("discrete", ""), NULL, "discrete"));
  ck_assert_ptr_null(lh_session_origin(session)->file);
  lh_session_travel(session, -1);
  ck_assert_ptr_eq(lh_session_origin(session)->file, file);
}
END_TEST

START_TEST(a_refused_value_changes_nothing) {
  g_autoptr(LhSession) session = new_session();
  ck_assert(!lh_session_set(session, "K", -1, NULL));
  ck_assert_double_eq(get(session, "K"), 3000);
  ck_assert(!lh_session_can_travel(session, -1));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, the_newest_value_wins_and_those_between_are_dropped);
  tcase_add_test(tests, a_slow_run_gives_way);
  tcase_add_test(tests, a_gesture_is_one_step);
  tcase_add_test(tests, a_gesture_that_changes_nothing_leaves_no_step);
  tcase_add_test(tests, nudges_merge_only_with_their_own);
  tcase_add_test(tests, undo_returns_to_the_earlier_file);
  tcase_add_test(tests, a_refused_value_changes_nothing);
}
