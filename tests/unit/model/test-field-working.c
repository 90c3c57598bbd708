#include "model/field-working.h"
#include "support/suite.h"

#include <string.h>

static const struct {
  LhTopic topic;
  guint step;
  const char *sum, *answer;
} usual_steps[] = {
    {LH_TOPIC_ALPHA, 0, "B = 18 × 0.5 × 0.33 × 0.95¹¹", "1.689336"},
    {LH_TOPIC_ALPHA, 1, "D = 1 − 0.95¹²", "0.4596399"},
    {LH_TOPIC_ALPHA, 2, "α = ln(1 + 1.689336 − 0.4596399)", "0.8018654 /yr"},
    {LH_TOPIC_BETA, 1, "β = −12 ln(1 − 0.3)", "4.280099 /yr"},
    {LH_TOPIC_GAMMA, 0, "γ = 365 × 1 / 1000", "0.365 km²/yr"},
    {LH_TOPIC_EPSILON, 0, "ε = 0.1 × 1.5 / 10", "0.015 lynx/hare"},
    {LH_TOPIC_KAPPA, 0, "κ = 4 / 8760", "0.000456621 years"},
};

START_TEST(each_step_is_written_out) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "");
  g_auto(LhTopicWorking) working = lh_topic_work_out(scenario->facts, usual_steps[_i].topic);
  ck_assert_str_eq(working.steps[usual_steps[_i].step].sum, usual_steps[_i].sum);
  ck_assert_str_eq(working.steps[usual_steps[_i].step].answer, usual_steps[_i].answer);
  ck_assert_ptr_null(working.problem);
}
END_TEST

START_TEST(the_slip_is_shown_with_the_users_numbers) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "");
  g_auto(LhTopicWorking) working = lh_topic_work_out(scenario->facts, LH_TOPIC_ALPHA);
  ck_assert_ptr_nonnull(strstr(working.remark, "ln(B − D) would give 0.2068"));
}
END_TEST

static const struct {
  LhFact fact;
  double value;
  const char *says;
} impossible[] = {
    {LH_FACT_YOUNG, 2, "shrink even with no lynx"},
    {LH_FACT_MONTHLY_SURVIVAL, 0, "shrink even with no lynx"},
    {LH_FACT_MONTHS_TO_MATURITY, 1e15, "shrink even with no lynx"},
    {LH_FACT_LYNX_MONTHLY_DEATHS, 1, "every lynx within a month"},
    {LH_FACT_HARE_DENSITY, 1e-300, "gamma"},
};

START_TEST(impossible_facts_are_explained_and_change_nothing) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("discrete", "");
  g_autoptr(LhScenario) before = lh_scenario_copy(scenario);
  g_autoptr(LhScenario) typed = lh_scenario_copy(scenario);
  g_autoptr(GError) error = NULL;
  typed->facts[impossible[_i].fact] = impossible[_i].value;
  ck_assert(!lh_scenario_apply_facts(scenario, typed->facts, &error));
  ck_assert_msg(strstr(error->message, impossible[_i].says), "%s", error->message);
  ck_assert(lh_scenario_equal(scenario, before));
}
END_TEST

START_TEST(a_classic_model_stays_and_shelves_what_it_lacks) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("lotka-volterra", "alpha=2 hare0=800");
  scenario->facts[LH_FACT_CAPACITY] = 5000;
  ck_assert(lh_scenario_apply_facts(scenario, scenario->facts, NULL));
  ck_assert_ptr_eq(scenario->model, &lh_lotka_volterra);
  lh_assert_close(lh_scenario_get(scenario, "alpha"), 0.8018654155, 1e-9);
  ck_assert_double_eq(scenario->initial[LH_HARE], 800);
  ck_assert(lh_scenario_switch_model(scenario, &lh_logistic, NULL));
  ck_assert_double_eq(lh_scenario_get(scenario, "K"), 5000);
}
END_TEST

START_TEST(another_model_makes_way) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("rosenzweig-macarthur", "");
  g_autoptr(LhScenario) typed = lh_scenario_copy(scenario);
  typed->facts[LH_FACT_DAILY_KILLS] = 2;
  ck_assert(lh_scenario_apply_facts(scenario, typed->facts, NULL));
  ck_assert_ptr_eq(scenario->model, &lh_logistic_holling);
  lh_assert_close(lh_scenario_get(scenario, "gamma"), 0.73, 1e-15);
  ck_assert_double_eq(scenario->facts[LH_FACT_DAILY_KILLS], 2);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, each_step_is_written_out, 0, G_N_ELEMENTS(usual_steps));
  tcase_add_test(tests, the_slip_is_shown_with_the_users_numbers);
  tcase_add_loop_test(tests, impossible_facts_are_explained_and_change_nothing, 0,
                      G_N_ELEMENTS(impossible));
  tcase_add_test(tests, a_classic_model_stays_and_shelves_what_it_lacks);
  tcase_add_test(tests, another_model_makes_way);
}
