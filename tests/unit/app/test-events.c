#include "app/tipping/events.h"
#include "support/suite.h"

START_TEST(events_are_added_in_order_until_there_is_no_room) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", "");
  ck_assert_int_eq(lh_event_add(scenario, 30.04), 0);
  ck_assert_double_eq(lh_event_free_time(scenario), 15);
  ck_assert_int_eq(lh_event_add(scenario, -5), 0);
  ck_assert_int_eq(lh_event_add(scenario, 1e9), 2);
  ck_assert_double_eq(scenario->events[0].time, 0);
  ck_assert_double_eq(scenario->events[2].time, 40);
  lh_event_remove(scenario, 0);
  ck_assert_double_eq(scenario->events[0].time, 30);
  while (scenario->n_events < LH_MAX_EVENTS)
    lh_event_add(scenario, lh_event_free_time(scenario));
  ck_assert_int_eq(lh_event_add(scenario, 1), -1);
}
END_TEST

START_TEST(a_discrete_event_falls_on_a_step) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("discrete", "duration=20");
  ck_assert_double_eq(lh_event_time_near(scenario, 7.4), 7);
}
END_TEST

START_TEST(every_choice_is_allowed_and_changes_something) {
  g_autoptr(LhScenario) scenario = lh_scenario_new(lh_models()[_i]);
  g_auto(GStrv) choices = lh_event_choices(scenario);
  const LhEvent *event = &scenario->events[lh_event_add(scenario, 5)];
  for (guint i = 0; choices[i]; i++) {
    lh_event_choose(scenario, 0, i);
    ck_assert_int_eq(lh_event_choice(scenario->model, event), i);
    if (event->kind == LH_EVENT_SET) {
      ck_assert_double_ne(event->value, lh_scenario_get(scenario, event->name));
      ck_assert(lh_scenario_set(scenario, event->name, event->value, NULL));
    }
  }
}
END_TEST

START_TEST(a_share_keeps_its_direction_and_its_digits) {
  LhEvent cull = {.kind = LH_EVENT_SCALE, .value = 0.5}, release = cull;
  release.value = 1.5;
  lh_event_set_amount(&cull, 90);
  lh_event_set_amount(&release, 12.5);
  ck_assert_double_eq(cull.value, 0.1);
  ck_assert_double_eq(lh_event_amount(&cull), 90);
  ck_assert_double_eq(release.value, 1.125);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, events_are_added_in_order_until_there_is_no_room);
  tcase_add_test(tests, a_discrete_event_falls_on_a_step);
  tcase_add_loop_test(tests, every_choice_is_allowed_and_changes_something, 0, 6);
  tcase_add_test(tests, a_share_keeps_its_direction_and_its_digits);
}
