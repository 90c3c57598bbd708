/* Between scenarios and text: writing equations out, and applying edits. */
#include "model/typed.h"
#include "support/suite.h"

static LhScenario *typed(const char *text) {
  g_autoptr(GError) error = NULL;
  LhScenario *scenario = lh_typed_scenario_new(text, NULL, &error);
  ck_assert_msg(scenario, "%s", error ? error->message : "");
  return scenario;
}

static char *edited(const char *text, const char *from, const char *to) {
  GString *copy = g_string_new(text);
  ck_assert_uint_eq(g_string_replace(copy, from, to, 1), 1);
  return g_string_free(copy, FALSE);
}

START_TEST(built_in_models_agree_with_their_text) {
  const LhModel *model = lh_models()[_i];
  g_autoptr(LhScenario) built_in = lh_scenario_new(model);
  g_autofree char *text = lh_scenario_equations(built_in);
  g_autoptr(GArray) remarks = lh_remarks_new();
  g_autoptr(LhScenario) copy = lh_typed_scenario_new(text, remarks, NULL);
  ck_assert_ptr_nonnull(copy);
  ck_assert_uint_eq(remarks->len, 0);
  ck_assert_int_eq(copy->model->discrete, model->discrete);
  ck_assert_double_eq(copy->duration, built_in->duration);
  ck_assert_mem_eq(copy->parameters, built_in->parameters, sizeof copy->parameters);
  ck_assert_mem_eq(copy->initial, built_in->initial, sizeof copy->initial);

  LhMoment moment = {.state = copy->initial, .parameters = copy->parameters};
  double got[4], expected[4], states[2 * LH_MAX_CLOSED_FORMS];
  lh_model_jacobian(copy->model, &moment, got);
  lh_model_jacobian(model, &moment, expected);
  for (guint i = 0; i < 4; i++)
    lh_assert_close(got[i], expected[i], 1e-12);
  for (gsize i = model->stationary_states(model, copy->parameters, states); i-- > 0;) {
    moment.state = &states[2 * i];
    lh_model_rates(copy->model, &moment, got);
    ck_assert_double_eq_tol(got[0], 0, 1e-11);
    ck_assert_double_eq_tol(got[1], 0, 1e-11);
  }
  for (guint i = 0; i < 2; i++) {
    ck_assert(copy->model->variables[i].proportional && copy->model->variables[i].population);
    ck_assert_str_eq(copy->model->variables[i].title, model->variables[i].title);
    ck_assert_str_eq(copy->model->parameters[i].title, model->parameters[i].title);
    ck_assert_int_eq(copy->model->parameters[i].group, model->parameters[i].group);
  }
}
END_TEST

START_TEST(values_are_written_back_in_place) {
  g_autoptr(LhScenario) scenario =
      typed("p a=1.50, b=2 c # é\r\nx'=a\r\ny'=b+c\r\nx(0)=3\r\ndone\r\nnotes");
  lh_test_set(scenario, "b=-0.25 c=7 x0=4 y0=5 duration=30");
  g_autofree char *text = lh_scenario_equations(scenario);
  ck_assert_str_eq(text, "p a=1.50, b=-0.25 c=7 # é\r\nx'=a\r\ny'=b+c\r\nx(0)=4\r\n"
                         "init y=5\r\n@ total=30\r\ndone\r\nnotes");
}
END_TEST

START_TEST(the_method_is_written_back) {
  g_autoptr(LhScenario) scenario = typed("x'=1");
  lh_test_set(scenario, "method=euler");
  g_autofree char *text = lh_scenario_equations(scenario);
  ck_assert_str_eq(text, "x'=1\n@ meth=euler\n@ dt=0.001\n");
}
END_TEST

START_TEST(an_edit_keeps_what_it_does_not_touch) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "");
  g_autofree char *first = lh_scenario_equations(scenario);
  lh_test_set(scenario, "alpha=2 K=5000 hare0=77 duration=12 threshold=3");
  scenario->title = g_strdup("Mine");
  scenario->events[scenario->n_events++] = (LhEvent){5, LH_EVENT_SET, "K", 100};
  lh_scenario_pin(scenario);
  g_autofree char *second = edited(first, "K=3000", "K=4000, extra=9");
  ck_assert(lh_scenario_apply_equations(scenario, second, first, NULL, NULL));
  ck_assert_str_eq(scenario->model->source, second);
  ck_assert_double_eq(lh_scenario_get(scenario, "K"), 4000);
  ck_assert_double_eq(lh_scenario_get(scenario, "extra"), 9);
  ck_assert_double_eq(lh_scenario_get(scenario, "alpha"), 2);
  ck_assert_double_eq(lh_scenario_get(scenario, "hare0"), 77);
  ck_assert_double_eq(scenario->duration, 12);
  ck_assert_double_eq(scenario->threshold, 3);
  ck_assert_str_eq(scenario->title, "Mine");
  ck_assert_uint_eq(scenario->n_pins, 1);
  ck_assert_uint_eq(scenario->n_events, 1);
}
END_TEST

START_TEST(an_edit_drops_what_no_longer_exists) {
  g_autoptr(LhScenario) scenario = typed("par a=1,b=2\nx'=a\ny'=b\nz'=1");
  scenario->events[scenario->n_events++] = (LhEvent){1, LH_EVENT_SCALE, "x", 2};
  scenario->events[scenario->n_events++] = (LhEvent){2, LH_EVENT_SET, "b", 3};
  scenario->fixed = g_strsplit("a b x0", " ", -1);
  scenario->view.pair[0] = 2;
  scenario->n_orbits = 1;
  ck_assert(lh_scenario_apply_equations(scenario, "par B=2\ny'=b\nz'=1", NULL, NULL, NULL));
  ck_assert_uint_eq(scenario->n_events, 1);
  ck_assert_str_eq(scenario->events[0].name, "B");
  ck_assert_uint_eq(g_strv_length(scenario->fixed), 1);
  ck_assert_uint_lt(scenario->view.pair[0], 2);
  ck_assert_uint_eq(scenario->n_orbits, 0);
}
END_TEST

START_TEST(a_refused_edit_changes_nothing) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("holling", "alpha=2");
  g_autoptr(LhScenario) copy = lh_scenario_copy(scenario);
  ck_assert(!lh_scenario_apply_equations(scenario, "x'=(", NULL, NULL, NULL));
  ck_assert(lh_scenario_equal(scenario, copy));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, built_in_models_agree_with_their_text, 0, 6);
  tcase_add_test(tests, values_are_written_back_in_place);
  tcase_add_test(tests, the_method_is_written_back);
  tcase_add_test(tests, an_edit_keeps_what_it_does_not_touch);
  tcase_add_test(tests, an_edit_drops_what_no_longer_exists);
  tcase_add_test(tests, a_refused_edit_changes_nothing);
}
