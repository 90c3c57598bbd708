#include "analysis/plane.h"
#include "analysis/verdict.h"
#include "subjects.h"

#include <string.h>

static LhScenario *busy_scenario(void) {
  LhScenario *scenario = subject("logistic-holling", "method=euler step=0.01");
  lh_scenario_pin(scenario);
  scenario->events[scenario->n_events++] = (LhEvent){20, LH_EVENT_SET, "K", 500};
  scenario->n_orbits = 2;
  memcpy(scenario->orbits, (double[2][2]){{100, 2}, {900, 3}}, sizeof(double[2][2]));
  return scenario;
}

START_TEST(a_zoom_or_a_title_solves_nothing) {
  g_autoptr(LhScenario) scenario = busy_scenario();
  LhResult *first = lh_result_new(scenario, NULL, NULL);
  scenario->title = g_strdup("Zoomed");
  scenario->view.zoomed = TRUE;
  scenario->view.zoom[0] = scenario->view.zoom[1] = (LhRange){0, 1e6};
  g_autoptr(LhResult) second = lh_result_new(scenario, first, NULL);
  ck_assert(second->run == first->run && second->measures == first->measures);
  ck_assert(second->fate == first->fate && second->pins[0] == first->pins[0]);
  ck_assert(second->accurate && second->accurate == first->accurate);
  ck_assert(second->undisturbed && second->undisturbed == first->undisturbed);
  ck_assert(second->orbits[1] && second->orbits[1] == first->orbits[1]);
  lh_result_unref(first);
  ck_assert_str_eq(second->scenario->title, "Zoomed");
  ck_assert_double_gt(second->method_error[LH_HARE], 0);
  ck_assert_int_eq(second->fate->outcome, LH_OUTCOME_LYNX_EXTINCT);
}
END_TEST

START_TEST(only_what_changed_is_solved_again) {
  g_autoptr(LhScenario) scenario = busy_scenario();
  g_autoptr(LhResult) first = lh_result_new(scenario, NULL, NULL);
  lh_scenario_pin(scenario);
  scenario->events[0].value = 12000;
  g_autoptr(LhResult) second = lh_result_new(scenario, first, NULL);
  ck_assert(second->run != first->run && second->orbits[0] != first->orbits[0]);
  ck_assert(second->undisturbed == first->undisturbed && second->pins[1]->run == first->run);
  ck_assert_int_eq(second->fate->outcome, LH_OUTCOME_LIMIT_CYCLE);
}
END_TEST

START_TEST(the_last_stretch_begins_at_the_last_event_in_the_run) {
  g_autoptr(LhScenario) scenario = subject("logistic", "");
  scenario->events[scenario->n_events++] = (LhEvent){30, LH_EVENT_SCALE, "lynx", 0};
  scenario->events[scenario->n_events++] = (LhEvent){50, LH_EVENT_SET, "K", 100};
  scenario->events[scenario->n_events++] = (LhEvent){10, LH_EVENT_SET, "K", 2000};
  g_autoptr(LhResult) result = lh_result_new(scenario, NULL, NULL);
  ck_assert_double_eq(result->last_stretch->duration, 10);
  g_autofree char *verdict = lh_verdict(result);
  ck_assert_str_eq(verdict, "From year 30 on, with no lynx, hares will settle at 2000 per km².");
}
END_TEST

START_TEST(the_fate_under_the_extinction_rule_is_the_survivors) {
  g_autoptr(LhScenario) scenario =
      subject("logistic-holling", _i ? "K=12000 duration=2" : "K=12000");
  scenario->extinction = TRUE;
  g_autoptr(LhResult) result = lh_result_new(scenario, NULL, NULL);
  g_autofree char *verdict = lh_verdict(result);
  ck_assert_ptr_null(result->fate->cycle);
  ck_assert_str_eq(verdict, "Lynx will die out, and hares will settle at 12000 per km².");
}
END_TEST

START_TEST(zooming_out_finds_the_points_that_come_into_view) {
  g_autoptr(LhScenario) scenario = subject("x'=x*(1-x^2)\ny'=y*(1-y)\ninit x=2,y=2", "");
  g_autoptr(LhResult) near = lh_result_new(scenario, NULL, NULL);
  scenario->view.zoomed = TRUE;
  scenario->view.zoom[0] = scenario->view.zoom[1] = (LhRange){-2, 2};
  g_autoptr(LhResult) wide = lh_result_new(scenario, near, NULL);
  ck_assert_uint_lt(near->fate->points->len, 6);
  ck_assert_uint_eq(wide->fate->points->len, 6);
}
END_TEST

START_TEST(a_cancelled_result_is_null) {
  g_autoptr(LhScenario) scenario = busy_scenario();
  ck_assert_ptr_null(lh_result_new(scenario, NULL, &(LhCancel){TRUE}));
}
END_TEST

static void assert_finite_lines(GArray *lines) {
  for (guint k = 0; k < lines->len; k++) {
    LhPoint point = g_array_index(lines, LhPoint, k);
    ck_assert(isnan(point.x) || isfinite(point.x + point.y));
  }
  g_array_unref(lines);
}

static void assert_sound(const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  const LhFate *fate = result->fate;
  LhRange view[2] = {{0, 1000}, {0, 100}};
  g_autofree char *verdict = lh_verdict(result);
  ck_assert_msg(!strstr(verdict, "–") && !strstr(verdict, "∞") && !strstr(verdict, "null"), "%s",
                verdict);
  for (guint i = 0; i < 2; i++) {
    assert_finite_lines(lh_nullclines(scenario->model, scenario->parameters, i, view));
    ck_assert(!fate->cycle || isfinite(fate->cycle->period + fate->cycle->extent[i].high));
  }
  for (guint k = 0; k < fate->points->len; k++) {
    const LhStationaryPoint *point = &g_array_index(fate->points, LhStationaryPoint, k);
    ck_assert(isfinite(point->trace) && isfinite(point->determinant));
    for (guint i = 0; i < 2; i++)
      ck_assert(point->state[i] >= 0 && isfinite(point->state[i]) &&
                isfinite(point->eigenvalues[i].re) && isfinite(point->eigenvalues[i].im));
    assert_finite_lines(
        lh_saddle_curves(scenario->model, scenario->parameters, point, k % 2, view));
  }
}

START_TEST(extreme_values_give_sound_results) {
  static const double extremes[] = {0, 1e-300, 1e-12, 1e12, 1e15};
  const LhModel *model = lh_models()[_i];
  for (guint i = 0; i < model->n_parameters + 2; i++)
    for (guint k = 0; k < G_N_ELEMENTS(extremes); k++) {
      g_autoptr(LhScenario) scenario = subject(model->id, "duration=1");
      const char *name = i < 2 ? model->variables[i].start.name : model->parameters[i - 2].name;
      if (!lh_scenario_set(scenario, name, extremes[k], NULL))
        continue;
      g_autoptr(LhResult) result = lh_result_new(scenario, NULL, NULL);
      assert_sound(result);
    }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, a_zoom_or_a_title_solves_nothing);
  tcase_add_test(tests, only_what_changed_is_solved_again);
  tcase_add_test(tests, the_last_stretch_begins_at_the_last_event_in_the_run);
  tcase_add_loop_test(tests, the_fate_under_the_extinction_rule_is_the_survivors, 0, 2);
  tcase_add_test(tests, zooming_out_finds_the_points_that_come_into_view);
  tcase_add_test(tests, a_cancelled_result_is_null);
  tcase_add_loop_test(tests, extreme_values_give_sound_results, 0, N_BUILT_IN);
}
