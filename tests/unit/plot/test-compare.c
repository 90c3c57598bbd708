/* The comparison of the four classic models, and the sketch of a prediction. */
#include "plot/compare.h"
#include "plot/sketch.h"
#include "support/suite.h"

static LhComparison *compare(const char *model, const char *settings) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(model, settings);
  return lh_comparison_new(scenario, NULL, NULL, NULL);
}

START_TEST(one_set_of_values_gives_four_fates) {
  static const LhOutcome fates[] = {LH_OUTCOME_NEUTRAL_CYCLES, LH_OUTCOME_DAMPED_CYCLES,
                                    LH_OUTCOME_GROWING_CYCLES, LH_OUTCOME_LIMIT_CYCLE};
  g_autoptr(LhComparison) comparison = compare("logistic", "K=12000");
  for (guint i = 0; i < LH_N_COMPARED; i++)
    ck_assert_int_eq(comparison->results[i]->fate->outcome, fates[i]);
}

START_TEST(a_runaway_does_not_flatten_the_rest) {
  g_autoptr(LhComparison) comparison = compare("logistic-holling", "");
  double top = lh_comparison_fit(comparison).values[LH_HARE].high;
  ck_assert(top >= 1546 && top <= 2000);
  LhLimits shared = lh_comparison_fit(comparison), own;
  const LhResult *runaway = comparison->results[2];
  ck_assert(!lh_comparison_outgrows(comparison->results[1], &shared, &own));
  ck_assert(lh_comparison_outgrows(runaway, &shared, &own));
  ck_assert(own.values[LH_HARE].high >= runaway->measures->variables[LH_HARE].max.value);
}

START_TEST(axes_hold_for_smaller_swings) {
  g_autoptr(LhComparison) before = compare("logistic-holling", "");
  g_autoptr(LhComparison) after = compare("logistic-holling", "hare0=700 lynx0=2");
  LhLimits limits = lh_comparison_fit(before), held = lh_comparison_hold(after, &limits);
  ck_assert(lh_limits_equal(&limits, &held));
}

START_TEST(only_the_classic_family_is_compared) {
  g_autoptr(LhComparison) converted = compare("rosenzweig-macarthur", "");
  lh_assert_close(lh_scenario_get(converted->results[0]->scenario, "gamma"), 0.064, 1e-14);
  g_autoptr(LhScenario) discrete = lh_scenario_new(&lh_discrete);
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_comparison_new(discrete, NULL, NULL, &error));
  ck_assert_ptr_nonnull(strstr(error->message, "four classic models"));
}

START_TEST(a_sketch_is_kept_as_values_within_the_axes) {
  LhFrame frame = lh_frame((LhRect){0, 0, 400, 200}, (LhRange){0, 40}, (LhRange){0, 1000});
  LhSketch sketch = {0};
  lh_sketch_begin(&sketch, LH_LYNX, &frame, (LhPoint){0, 200});
  lh_sketch_extend(&sketch, LH_LYNX, &frame, (LhPoint){100, -50});
  const GArray *points = sketch.sheets[LH_LYNX];
  lh_assert_close(g_array_index(points, LhPoint, points->len - 1).x, 10, 1e-12);
  lh_assert_close(g_array_index(points, LhPoint, points->len - 1).y, 1000, 1e-12);
  lh_sketch_clear(&sketch);
  ck_assert(lh_sketch_is_blank(&sketch));
}

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, one_set_of_values_gives_four_fates);
  tcase_add_test(tests, a_runaway_does_not_flatten_the_rest);
  tcase_add_test(tests, axes_hold_for_smaller_swings);
  tcase_add_test(tests, only_the_classic_family_is_compared);
  tcase_add_test(tests, a_sketch_is_kept_as_values_within_the_axes);
}
