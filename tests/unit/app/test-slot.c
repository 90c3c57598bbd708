#include "app/documents/slot.h"
#include "app/session.h"
#include "io/scenario-file.h"
#include "support/suite.h"

#include <glib/gstdio.h>

static char *home;
static GFile *lesson;

/* GLib reads the variable once, so every test shares the folder and empties it. */
static void set_up(void) {
  if (!home) {
    home = g_dir_make_tmp("lynxhare-XXXXXX", NULL);
    g_setenv("XDG_STATE_HOME", home, TRUE);
  }
  g_mkdir(home, 0700);
  lesson = g_file_new_build_filename(home, "lesson.lynxhare", NULL);
  g_autoptr(LhScenario) scenario = lh_scenario_new(&lh_logistic_holling);
  ck_assert(lh_scenario_save(scenario, lesson, NULL));
}

static void remove_tree(const char *path) {
  g_autoptr(GDir) listing = g_dir_open(path, 0, NULL);
  for (const char *name; listing && (name = g_dir_read_name(listing));) {
    g_autofree char *child = g_build_filename(path, name, NULL);
    remove_tree(child);
  }
  g_remove(path);
}

static void tear_down(void) {
  remove_tree(home);
  g_clear_object(&lesson);
}

static LhSlot *slot_holding(GFile *file, double capacity) {
  LhSlot *slot = lh_slot_new();
  g_autoptr(GArray) steps = lh_steps_new();
  LhStep step = lh_step_opened(lh_scenario_new(&lh_logistic_holling), file, NULL);
  ck_assert(lh_scenario_set(step.scenario, "K", capacity, NULL));
  g_array_append_val(steps, step);
  ck_assert(lh_slot_write(slot, steps));
  return slot;
}

static GArray *read_first(gboolean survive) {
  g_autoptr(GPtrArray) slots = lh_slots_claim();
  GArray *steps = lh_slot_read(slots->pdata[0]);
  if (survive)
    lh_slot_trust(slots->pdata[0]);
  return steps;
}

START_TEST(a_running_program_keeps_its_slot) {
  LhSlot *slot = slot_holding(NULL, 4321);
  g_autoptr(GPtrArray) during = lh_slots_claim();
  lh_slot_free(slot);
  g_autoptr(GPtrArray) after = lh_slots_claim();
  ck_assert_uint_eq(during->len, 0);
  ck_assert_uint_eq(after->len, 1);
}
END_TEST

START_TEST(unsaved_changes_come_first_even_with_their_file_gone) {
  lh_slot_free(slot_holding(lesson, 4321));
  lh_slot_free(slot_holding(NULL, 5000));
  ck_assert(g_file_delete(lesson, NULL, NULL));
  g_autoptr(GArray) steps = read_first(TRUE);
  const LhStep *step = &g_array_index(steps, LhStep, 0);
  ck_assert_double_eq(lh_scenario_get(step->scenario, "K"), 4321);
  ck_assert(lh_origin_is_file(step->origin, lesson));
  ck_assert(lh_step_is_unsaved(step));
}
END_TEST

START_TEST(a_slot_that_twice_ends_the_program_is_passed_over) {
  static const gboolean survives[] = {FALSE, TRUE, TRUE, FALSE, FALSE};
  lh_slot_free(slot_holding(NULL, 4321));
  for (guint i = 0; i < G_N_ELEMENTS(survives); i++) {
    g_autoptr(GArray) steps = read_first(survives[i]);
    ck_assert_ptr_nonnull(steps);
  }
  ck_assert_ptr_null(read_first(FALSE));
}
END_TEST

static guint count_unsaved(LhSession *session) {
  g_autoptr(GArray) steps = lh_session_unsaved(session);
  return steps->len;
}

START_TEST(changes_stay_unsaved_wherever_undo_goes) {
  g_autoptr(LhSession) session =
      lh_session_new(lh_step_opened(lh_scenario_new(&lh_logistic_holling), NULL, "example"));
  lh_session_open(session, lh_step_opened(lh_scenario_load(lesson, NULL, NULL), lesson, NULL));
  ck_assert(lh_session_set(session, "K", 4321, NULL));
  lh_session_open(session, lh_step_opened(lh_scenario_new(&lh_logistic_holling), NULL, NULL));
  ck_assert_uint_eq(count_unsaved(session), 0);
  lh_session_travel(session, -1);
  lh_session_travel(session, 1);
  ck_assert_uint_eq(count_unsaved(session), 1);

  for (guint i = 0; i < 3; i++)
    lh_session_travel(session, -1);
  ck_assert(lh_session_set(session, "K", 5000, NULL)); /* Now there is nothing to redo. */
  g_autoptr(GArray) steps = lh_session_unsaved(session);
  ck_assert_uint_eq(steps->len, 1);
  const LhStep *step = &g_array_index(steps, LhStep, 0);
  ck_assert_double_eq(lh_scenario_get(step->scenario, "K"), 4321);
  lh_session_mark_saved(session, step, lesson);
  ck_assert_uint_eq(count_unsaved(session), 0);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_checked_fixture(tests, set_up, tear_down);
  tcase_add_test(tests, a_running_program_keeps_its_slot);
  tcase_add_test(tests, unsaved_changes_come_first_even_with_their_file_gone);
  tcase_add_test(tests, a_slot_that_twice_ends_the_program_is_passed_over);
  tcase_add_test(tests, changes_stay_unsaved_wherever_undo_goes);
}
