#include "analysis/fate.h"
#include "subjects.h"

#define RM "rosenzweig-macarthur"
#define ROSSLER "x'=-y-z\ny'=x+0.2*y\nz'=0.2+z*(x-c)\npar c=2.5\ninit x=1,y=1,z=1"

/* `tolerance` allows for the digits given. A lynx range of 0 is not checked. */
static const struct {
  const char *model, *settings;
  double tolerance, period;
  LhRange hares, lynx;
} references[] = {
    {"logistic-holling", "K=12000", 1e-6, 13.58208, {1.4032, 7802.285}, {2.0984e-13, 74.01167}},
    {RM, "a=2.2", 1e-6, 10.49841, {27.84386, 47.59357}, {38.12134, 50.82023}},
    {RM, "a=3.2", 1e-6, 10.80395, {1.506534, 83.66156}, {7.164812, 64.3073}},
    {RM, "a=4", 1e-6, 11.44332, {0.2758931, 87.6832}, {3.084278, 65.19346}},
    {RM, HUDSON_BAY, 1e-6, 11.57486, {32.03059, 57.60605}, {0, 0}},
    {RM, HUDSON_BAY " k=200", 1e-6, 15.41144, {3.283556, 172.6372}, {0, 0}},
    /* Just past the Hopf point at k = 91.1764706, from SciPy's DOP853 on the energy gained in a
       lap. */
    {RM, "k=91.176471", 1e-7, 8.963595518, {20.58411792, 20.59235322}, {0, 0}},
    {RM, "k=91.177", 1e-7, 8.963623172, {20.44094211, 20.73623436}, {0, 0}},
    {RM, "k=91.3", 1e-7, 8.970053904, {18.41441766, 22.92674261}, {0, 0}},
};

START_TEST(built_in_and_typed_models_give_the_reference_cycles) {
  g_autoptr(LhScenario) built_in = subject(references[_i / 2].model, references[_i / 2].settings);
  g_autoptr(LhScenario) typed = typed_twin(built_in);
  g_autoptr(LhFate) fate = lh_fate_new(_i % 2 ? typed : built_in, NULL, NULL);
  const LhCycle *cycle = fate->cycle;
  double tolerance = references[_i / 2].tolerance;
  ck_assert_int_eq(fate->outcome, LH_OUTCOME_LIMIT_CYCLE);
  ck_assert_ptr_nonnull(cycle);
  lh_assert_close(cycle->period, references[_i / 2].period, tolerance);
  lh_assert_close(cycle->extent[LH_HARE].low, references[_i / 2].hares.low, tolerance);
  lh_assert_close(cycle->extent[LH_HARE].high, references[_i / 2].hares.high, tolerance);
  if (references[_i / 2].lynx.high > 0) {
    lh_assert_close(cycle->extent[LH_LYNX].low, references[_i / 2].lynx.low, tolerance);
    lh_assert_close(cycle->extent[LH_LYNX].high, references[_i / 2].lynx.high, tolerance);
  }
  double end[LH_MAX_VARIABLES];
  lh_trajectory_state_at(cycle->lap, cycle->period, end);
  lh_assert_close(end[LH_HARE], cycle->state[LH_HARE], 1e-6);
  lh_assert_close(end[LH_LYNX], cycle->state[LH_LYNX], 1e-6);
}
END_TEST

static const struct {
  const char *model, *settings;
  double period, peak, tolerance; /* the peak is the first variable's */
} others[] = {
    {"x'=y\ny'=-x+(1-x^2)*y\ninit x=0.1", "", 6.6632868593, 2.0086198609, 1e-8},
    /* A stable focus within: r′ = r (r² − r⁴ − 0.1), so r² = (1 + √0.6)/2. */
    {"g=(x^2+y^2)-(x^2+y^2)^2-0.1\nx'=g*x-y\ny'=g*y+x\ninit x=2", "", 2 * G_PI, 0.9419651451, 1e-8},
    {"x'=x*(1-x^2-y^2)-y\ny'=y*(1-x^2-y^2)+x\nz'=x-z\ninit x=2", "", 2 * G_PI, 1, 1e-8},
    {"x'=sin(t)-x", "", 2 * G_PI, 0.7071067812, 1e-6},
    {"x(t+1)=3.2*x*(1-x)\ninit x=0.2", "", 2, 0.7994554905, 1e-8},
    {DELAYED_CROWDING, "", 10.344, 3.111, 1e-4},
    {"lotka-volterra", "", 3.80794, 1433.092, 2e-6},
    {"lotka-volterra",
     "alpha=0.6666666666666666 beta=1 gamma=1.3333333333333333 epsilon=0.75 hare0=1 lynx0=1",
     8.02664, 1.782695, 1e-6},
};

START_TEST(other_cycles_have_their_known_period_and_peak) {
  g_autoptr(LhScenario) scenario = subject(others[_i].model, others[_i].settings);
  g_autoptr(LhFate) fate = lh_fate_new(scenario, NULL, NULL);
  lh_assert_close(fate->period, others[_i].period, others[_i].tolerance);
  lh_assert_close(fate->range[0].high, others[_i].peak, others[_i].tolerance);
}
END_TEST

START_TEST(a_period_is_doubled_only_when_it_has_doubled) {
  g_autoptr(LhScenario) single = subject(ROSSLER, ""), doubled = subject(ROSSLER, "c=3.5");
  g_autoptr(LhFate) one = lh_fate_new(single, NULL, NULL), two = lh_fate_new(doubled, NULL, NULL);
  ck_assert_double_eq_tol(one->period, 5.75, 0.1);
  ck_assert_double_eq_tol(two->period, 11.5, 0.1);
}
END_TEST

START_TEST(a_cycle_deeper_than_a_double_still_closes) {
  g_autoptr(LhScenario) scenario = subject("logistic-holling", "K=1e6");
  g_autoptr(LhFate) fate = lh_fate_new(scenario, NULL, NULL);
  double end[LH_MAX_VARIABLES];
  ck_assert_double_lt(fate->cycle->extent[LH_LYNX].low, 1e-300);
  lh_trajectory_state_at(fate->cycle->lap, fate->period, end);
  lh_assert_close(end[LH_LYNX], fate->cycle->extent[LH_LYNX].high, 1e-6);
}
END_TEST

START_TEST(a_coarse_finder_follows_a_branch_from_guess_to_guess) {
  g_autoptr(LhScenario) scenario = subject(RM, "");
  g_autoptr(LhCycleFinder) finder = lh_cycle_finder_new(scenario->model, 1e-8);
  LhCycle cycle = {0};
  for (int hundredths = 400; hundredths >= 220; hundredths -= 4) {
    ck_assert(lh_scenario_set(scenario, "a", hundredths / 100.0, NULL));
    g_autoptr(GArray) points = lh_stationary_points(scenario->model, scenario->parameters, NULL);
    const LhStationaryPoint *around = &g_array_index(points, LhStationaryPoint, 2);
    ck_assert(lh_cycle_find(finder, scenario->parameters, around, &cycle, &cycle, NULL));
    ck_assert(
        !lh_cycle_find(finder, scenario->parameters, around, &cycle, &cycle, &(LhCancel){TRUE}));
  }
  lh_assert_close(cycle.extent[LH_HARE].high, 47.59357, 1e-4);
}
END_TEST

START_TEST(growing_cycles_are_not_mistaken_for_one) {
  g_autoptr(LhScenario) scenario = subject("holling", "");
  g_autoptr(GArray) points = lh_stationary_points(scenario->model, scenario->parameters, NULL);
  g_autoptr(LhCycleFinder) finder = lh_cycle_finder_new(scenario->model, LH_ACCURATE);
  LhCycle cycle;
  ck_assert(!lh_cycle_find(finder, scenario->parameters,
                           &g_array_index(points, LhStationaryPoint, 1), NULL, &cycle, NULL));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, built_in_and_typed_models_give_the_reference_cycles, 0,
                      2 * G_N_ELEMENTS(references));
  tcase_add_loop_test(tests, other_cycles_have_their_known_period_and_peak, 0,
                      G_N_ELEMENTS(others));
  tcase_add_test(tests, a_period_is_doubled_only_when_it_has_doubled);
  tcase_add_test(tests, a_cycle_deeper_than_a_double_still_closes);
  tcase_add_test(tests, a_coarse_finder_follows_a_branch_from_guess_to_guess);
  tcase_add_test(tests, growing_cycles_are_not_mistaken_for_one);
}
