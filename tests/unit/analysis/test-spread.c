#include "analysis/spread.h"
#include "support/suite.h"

#include <math.h>

/* Lotka–Volterra's loops are the levels of εγU − β ln U + γV − α ln V. */
static double level_of(const double start[2]) {
  return 0.005475 * start[0] - 4.2801 * log(start[0]) + 0.365 * start[1] - 0.80187 * log(start[1]);
}

START_TEST(closed_orbits_nest_inside_and_outside_the_run) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("lotka-volterra", "");
  g_autoptr(LhResult) result = lh_result_new(scenario, NULL, NULL);
  double starts[LH_MOST_SPREAD][2];
  guint count = lh_spread_orbits(result, (LhRange[]){{0, 1600}, {0, 8}}, starts, NULL), inside = 0;
  for (guint i = 0; i < count; i++) {
    ck_assert(starts[i][0] > 0 && starts[i][0] < 1600 && starts[i][1] > 0 && starts[i][1] < 8);
    inside += level_of(starts[i]) < level_of(scenario->initial);
    for (guint k = 0; k < i; k++)
      ck_assert_double_gt(fabs(level_of(starts[i]) - level_of(starts[k])), 0.02);
  }
  ck_assert_uint_ge(inside, 2);
  ck_assert_uint_ge(count - inside, 2);
}

START_TEST(no_start_is_a_negative_population) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "");
  g_autoptr(LhResult) result = lh_result_new(scenario, NULL, NULL);
  double starts[LH_MOST_SPREAD][2];
  ck_assert_uint_eq(lh_spread_orbits(result, (LhRange[]){{-900, -1}, {0, 8}}, starts, NULL), 0);
}

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, closed_orbits_nest_inside_and_outside_the_run);
  tcase_add_test(tests, no_start_is_a_negative_population);
}
