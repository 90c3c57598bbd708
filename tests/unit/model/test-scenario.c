#include "support/runs.h"

#include <string.h>

START_TEST(numbers_are_set_by_name) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(
      "logistic-holling", "K=12000 lynx0=0 duration=1e6 start=-50 step=0,5 method=euler seed=9");
  ck_assert_double_eq(lh_scenario_get(scenario, "K"), 12000);
  ck_assert_double_nan(lh_scenario_get(scenario, "k"));
  ck_assert_double_eq(scenario->initial[LH_LYNX], 0);
  ck_assert_double_eq(scenario->duration, 1e6);
  ck_assert_double_eq(scenario->start, -50);
  ck_assert_double_eq(scenario->step, 0.5);
  ck_assert_double_eq(scenario->seed, 9);
  ck_assert_int_eq(scenario->method, LH_METHOD_EULER);
}
END_TEST

static const struct {
  const char *model, *assignment, *message;
} refusals[] = {
    {"logistic", "alpha=-1", "alpha cannot be negative"},
    {"logistic", "K=0", "K must be greater than 0"},
    {"logistic", "hare0=1e16", "1e15"},
    {"logistic", "duration=1000001", "1000000"},
    {"logistic", "kappa=1", "no “kappa”"},
    {"logistic", "beta=", "beta: A number is needed"},
    {"logistic", "beta=fast", "“fast” is not a number"},
    {"logistic", "beta", "NAME=VALUE"},
    {"logistic", "", "NAME=VALUE"},
    {"logistic", "method=heun", "euler-sequential"},
    {"logistic", "seed=1.5", "whole"},
    {"discrete", "duration=2.5", "whole"},
};

START_TEST(a_refusal_names_its_cause_and_changes_nothing) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(refusals[_i].model, "");
  g_autoptr(LhScenario) before = lh_scenario_copy(scenario);
  g_autoptr(GError) error = NULL;
  ck_assert(!lh_scenario_assign(scenario, refusals[_i].assignment, &error));
  ck_assert_msg(strstr(error->message, refusals[_i].message), "%s", error->message);
  ck_assert(lh_scenario_equal(scenario, before));
}
END_TEST

static void switch_to(LhScenario *scenario, const LhModel *model) {
  ck_assert(lh_scenario_switch_model(scenario, model, NULL));
}

static void assert_same_curves(const LhScenario *a, const LhScenario *b) {
  g_autoptr(LhTrajectory) first = lh_solve(a, NULL);
  g_autoptr(LhTrajectory) second = lh_solve(b, NULL);
  for (guint year = 0; year <= 20; year++)
    for (guint i = 0; i < 2; i++)
      lh_assert_close(lh_test_value(second, year, i), lh_test_value(first, year, i), 1e-6);
}

START_TEST(a_change_of_notation_keeps_the_curves_and_events) {
  const LhModel *models[] = {&lh_logistic_holling, &lh_rosenzweig_macarthur};
  const LhModel *from = models[_i % 2], *to = models[1 - _i % 2];
  g_autoptr(GRand) random = g_rand_new_with_seed(_i);
  g_autoptr(LhScenario) scenario = lh_test_random_scenario(from, random, 1.5);
  for (guint i = 0; i < from->n_parameters; i++)
    lh_test_add_event(scenario, g_rand_int_range(random, 1, 15), LH_EVENT_SET,
                      from->parameters[i].name, 1.2 * scenario->parameters[i]);
  lh_test_add_event(scenario, 5, LH_EVENT_SCALE, "lynx", 0.5);

  g_autoptr(LhScenario) switched = lh_scenario_copy(scenario);
  switch_to(switched, to);
  ck_assert_ptr_eq(switched->model, to);
  assert_same_curves(scenario, switched);
  switch_to(switched, from);
  assert_same_curves(scenario, switched);
}
END_TEST

START_TEST(a_switched_off_value_comes_back) {
  g_autoptr(LhScenario) scenario =
      lh_test_scenario("logistic-holling", "K=5000 kappa=0.001 beta=2");
  g_autoptr(LhScenario) before = lh_scenario_copy(scenario);
  switch_to(scenario, &lh_lotka_volterra);
  ck_assert_double_nan(lh_scenario_get(scenario, "K"));
  ck_assert_double_eq(lh_scenario_get(scenario, "beta"), 2);
  switch_to(scenario, &lh_holling);
  switch_to(scenario, &lh_logistic_holling);
  ck_assert(lh_scenario_equal(scenario, before));
}
END_TEST

START_TEST(values_with_no_equivalent_refuse_the_switch) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", _i ? "kappa=0" : "gamma=0");
  g_autoptr(LhScenario) before = lh_scenario_copy(scenario);
  ck_assert(!lh_scenario_switch_model(scenario, &lh_rosenzweig_macarthur, NULL));
  ck_assert(lh_scenario_equal(scenario, before));
}
END_TEST

START_TEST(another_kind_of_model_starts_afresh_but_keeps_the_texts) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "hare0=5");
  scenario->notes = g_strdup("Week 3");
  lh_scenario_pin(scenario);
  switch_to(scenario, &lh_discrete);
  ck_assert_double_eq(scenario->initial[LH_HARE], 200);
  ck_assert_double_eq(scenario->duration, 500);
  ck_assert_str_eq(scenario->notes, "Week 3");
  ck_assert_double_eq(scenario->pins[0]->initial[LH_HARE], 5);
}
END_TEST

START_TEST(a_copy_is_equal_and_apart) {
  LhScenario *original = lh_test_scenario("holling", "");
  original->title = g_strdup("Outbreaks");
  original->fixed = g_strsplit("alpha beta", " ", -1);
  original->observations = lh_observations_new(2);
  original->observations->counts[0][1] = NAN;
  lh_scenario_pin(original);
  g_autoptr(LhScenario) copy = lh_scenario_copy(original);
  ck_assert(lh_scenario_equal(copy, original));

  original->pins[0]->duration = 1;
  ck_assert(!lh_scenario_equal(copy, original));
  ck_assert(lh_scenario_same_run(copy, original));
  lh_test_add_event(original, 3, LH_EVENT_SCALE, "hare", 2);
  ck_assert(!lh_scenario_same_run(copy, original));
  lh_scenario_free(original);
  ck_assert_str_eq(copy->title, "Outbreaks");
  ck_assert_str_eq(copy->fixed[1], "beta");
  ck_assert_uint_eq(copy->observations->n_rows, 2);
}
END_TEST

static const char *const changes[] = {"alpha=2",     "lynx0=3",   "duration=2", "start=2",
                                      "threshold=2", "step=2",    "seed=2",     "method=euler",
                                      "ensemble=2",  "forecast=2"};

START_TEST(every_setting_counts_in_equality) {
  g_autoptr(LhScenario) plain = lh_test_scenario("logistic", "");
  g_autoptr(LhScenario) changed = lh_test_scenario("logistic", changes[_i]);
  ck_assert(!lh_scenario_equal(plain, changed));
}
END_TEST

START_TEST(the_oldest_pin_makes_room) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "");
  for (guint i = 0; i <= LH_MAX_PINS; i++) {
    scenario->initial[LH_HARE] = i;
    lh_scenario_pin(scenario);
  }
  ck_assert_uint_eq(scenario->n_pins, LH_MAX_PINS);
  ck_assert_double_eq(scenario->pins[0]->initial[LH_HARE], 1);
  ck_assert_uint_eq(scenario->pins[LH_MAX_PINS - 1]->n_pins, 0);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, numbers_are_set_by_name);
  tcase_add_loop_test(tests, a_refusal_names_its_cause_and_changes_nothing, 0,
                      G_N_ELEMENTS(refusals));
  tcase_add_loop_test(tests, a_change_of_notation_keeps_the_curves_and_events, 0, 20);
  tcase_add_test(tests, a_switched_off_value_comes_back);
  tcase_add_loop_test(tests, values_with_no_equivalent_refuse_the_switch, 0, 2);
  tcase_add_test(tests, another_kind_of_model_starts_afresh_but_keeps_the_texts);
  tcase_add_test(tests, a_copy_is_equal_and_apart);
  tcase_add_loop_test(tests, every_setting_counts_in_equality, 0, G_N_ELEMENTS(changes));
  tcase_add_test(tests, the_oldest_pin_makes_room);
}
