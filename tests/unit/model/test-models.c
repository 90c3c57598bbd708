#include "model/field-facts.h"
#include "support/runs.h"

#include <string.h>

#define N_MODELS 6

static LhMoment start_of(const LhScenario *scenario) {
  return (LhMoment){.state = scenario->initial, .parameters = scenario->parameters};
}

START_TEST(the_jacobian_agrees_with_finite_differences) {
  g_autoptr(GRand) random = g_rand_new_with_seed(_i);
  for (guint trial = 0; trial < 100; trial++) {
    g_autoptr(LhScenario) scenario = lh_test_random_scenario(lh_models()[_i], random, 5);
    LhMoment moment = start_of(scenario);
    double jacobian[4], above[2], below[2];
    lh_model_jacobian(scenario->model, &moment, jacobian);
    for (guint j = 0; j < 2; j++) {
      double value = scenario->initial[j], nudge = 1e-5 * value;
      scenario->initial[j] = value + nudge;
      lh_model_rates(scenario->model, &moment, above);
      scenario->initial[j] = value - nudge;
      lh_model_rates(scenario->model, &moment, below);
      scenario->initial[j] = value;
      for (guint i = 0; i < 2; i++)
        ck_assert_double_eq_tol(jacobian[2 * i + j], (above[i] - below[i]) / (2 * nudge),
                                1e-7 * (fabs(jacobian[2 * i + j]) + fabs(above[i]) / value));
    }
  }
}
END_TEST

START_TEST(stationary_states_are_stationary) {
  const LhModel *model = lh_models()[_i];
  g_autoptr(GRand) random = g_rand_new_with_seed(_i);
  for (guint trial = 0; trial < 100; trial++) {
    g_autoptr(LhScenario) scenario = lh_test_random_scenario(model, random, 5);
    double states[2 * LH_MAX_CLOSED_FORMS], rates[2];
    gsize count = model->stationary_states(model, scenario->parameters, states);
    ck_assert_uint_ge(count, 1);
    for (gsize k = 0; k < count; k++) {
      LhMoment moment = {.state = &states[2 * k], .parameters = scenario->parameters};
      lh_model_rates(model, &moment, rates);
      for (guint i = 0; i < 2; i++)
        ck_assert_double_le(fabs(rates[i]), 1e-12 * moment.state[i]);
    }
  }
}
END_TEST

START_TEST(models_are_found_by_their_ids) {
  ck_assert_ptr_null(lh_models()[N_MODELS]);
  for (guint i = 0; i < N_MODELS; i++)
    ck_assert_ptr_eq(lh_model_find(lh_models()[i]->id, NULL), lh_models()[i]);
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_model_find("Logistic", &error));
  ck_assert_ptr_nonnull(strstr(error->message, "logistic-holling"));
}
END_TEST

START_TEST(field_facts_give_the_default_parameters) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", "");
  LhWorking working = lh_facts_work_out(scenario->facts);
  ck_assert_double_eq_tol(working.births, 1.6893, 5e-5);
  ck_assert_double_eq_tol(working.adult_deaths, 0.4596, 5e-5);
  ck_assert_double_eq_tol(working.lynx_deaths, 0.9862, 5e-5);
  double worked[] = {working.alpha,   working.beta,  working.gamma,
                     working.epsilon, working.kappa, working.capacity};
  double expected[] = {0.8018654155, 4.280099327, 0.365, 0.015, 4.0 / 8760, 3000};
  for (guint i = 0; i < G_N_ELEMENTS(worked); i++) {
    lh_assert_close(worked[i], expected[i], 1e-10);
    lh_assert_close(scenario->parameters[i], worked[i], 1e-14);
  }
}
END_TEST

START_TEST(harsh_facts_show_in_the_working) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", "");
  scenario->facts[LH_FACT_YOUNG] = 2;
  scenario->facts[LH_FACT_LYNX_MONTHLY_DEATHS] = 1;
  LhWorking working = lh_facts_work_out(scenario->facts);
  ck_assert_double_eq_tol(working.alpha, -0.3174, 1e-4);
  ck_assert_double_eq(working.beta, INFINITY);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, the_jacobian_agrees_with_finite_differences, 0, N_MODELS);
  tcase_add_loop_test(tests, stationary_states_are_stationary, 0, N_MODELS);
  tcase_add_test(tests, models_are_found_by_their_ids);
  tcase_add_test(tests, field_facts_give_the_default_parameters);
  tcase_add_test(tests, harsh_facts_show_in_the_working);
}
