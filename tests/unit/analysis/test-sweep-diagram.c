#include "analysis/sweep/diagram.h"
#include "analysis/sweep/long-run.h"
#include "model/typed.h"
#include "subjects.h"

#include <math.h>

static const char typed_rm[] = "par a=3.2\nh'=1.6*h*(1-h/125)-a*h*l/(50+h)\n"
                               "l'=0.6*a*h*l/(50+h)-0.56*l\ninit h=20,l=20\n@ total=70\n";

static LhScenario *rosenzweig_macarthur(gboolean typed) {
  LhScenario *scenario = typed ? lh_typed_scenario_new(typed_rm, NULL, NULL)
                               : lh_test_scenario("rosenzweig-macarthur", "");
  scenario->sweep.axes[0] = (LhSweepAxis){"a", {1.25, 4}};
  return scenario;
}

static const struct {
  const char *model, *settings;
  double period;
  LhRange hares, lynx;
} cycles[] = {
    {"rosenzweig-macarthur", "a=2.2", 10.49841, {27.84386, 47.59357}, {38.12134, 50.82023}},
    {"rosenzweig-macarthur", "a=3.2", 10.80395, {1.506534, 83.66156}, {7.164812, 64.3073}},
    {"rosenzweig-macarthur", "a=4", 11.44332, {0.2758931, 87.6832}, {3.084278, 65.19346}},
    {"logistic-holling", "K=12000", 13.58208, {1.4032, 7802.285}, {2.0984e-13, 74.01167}},
    {"lotka-volterra", "", 3.80794, {365.9709, 1433.092}, {0.2721489, 7.58145}},
};

START_TEST(cycles_match_the_reference) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(cycles[_i].model, cycles[_i].settings);
  LhLongRun run;
  lh_long_run(scenario, NAN, 1e-7, NULL, &run);
  lh_assert_close(run.period, cycles[_i].period, 2e-6);
  lh_assert_close(run.extent[LH_HARE].high, cycles[_i].hares.high, 1e-6);
  lh_assert_close(run.extent[LH_LYNX].high, cycles[_i].lynx.high, 1e-6);
  lh_assert_close(run.extent[LH_HARE].low, cycles[_i].hares.low, 4e-5);
  lh_assert_close(run.extent[LH_LYNX].low, cycles[_i].lynx.low, 4e-5);
}
END_TEST

START_TEST(bands_meet_at_the_bifurcations) {
  g_autoptr(LhScenario) scenario = rosenzweig_macarthur(_i);
  LhVaried varied[2];
  lh_sweep_resolve(scenario, varied);
  LhBands bands = lh_bands_within(scenario, varied, INFINITY, NULL);
  const LhOutcome outcomes[] = {LH_OUTCOME_LYNX_EXTINCT, LH_OUTCOME_STEADY,
                                LH_OUTCOME_DAMPED_CYCLES, LH_OUTCOME_LIMIT_CYCLE};
  const double edges[] = {1.25, 1.3066667, 1.5081829, 2.1777778, 4};
  ck_assert_uint_eq(bands.count, 4);
  for (guint i = 0; i < 4; i++) {
    ck_assert_int_eq(bands.bands[i].outcome, outcomes[i]);
    lh_assert_close(bands.bands[i].range.low, edges[i], 1e-7);
    lh_assert_close(bands.bands[i].range.high, edges[i + 1], 1e-7);
  }
}
END_TEST

START_TEST(bands_that_take_too_long_are_not_determined) {
  g_autoptr(LhScenario) scenario = subject(FOOD_CHAIN "par unused=1\n", "");
  LhVaried varied[2];
  lh_sweep_resolve(scenario, varied);
  LhBands bands = lh_bands_within(scenario, varied, 0, NULL);
  ck_assert_uint_eq(bands.count, 1);
  ck_assert_int_eq(bands.bands[0].outcome, LH_OUTCOME_UNKNOWN);
  ck_assert_double_eq(bands.bands[0].range.high, varied[0].range.high);
  LhCancel cancel = {0};
  lh_cancel(&cancel);
  ck_assert_uint_eq(lh_bands_within(scenario, varied, 0, &cancel).count, 0);
}
END_TEST

START_TEST(a_rate_of_zero_gets_no_band) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("lotka-volterra", "");
  LhVaried varied[2];
  lh_sweep_resolve(scenario, varied);
  LhBands bands = lh_bands(scenario, &varied[_i], NULL);
  ck_assert_uint_eq(bands.count, 1);
  ck_assert_int_eq(bands.bands[0].outcome, LH_OUTCOME_NEUTRAL_CYCLES);
  ck_assert_double_eq(bands.bands[0].range.low, 0);
}
END_TEST

START_TEST(the_cycle_runs_down_to_the_hopf_point) {
  g_autoptr(LhScenario) scenario = rosenzweig_macarthur(_i);
  g_autoptr(LhDiagram) diagram = lh_diagram_new(scenario, NULL);
  ck_assert_uint_eq(diagram->cycles->len, 1);
  const LhCycleBranch *cycle = &g_array_index(diagram->cycles, LhCycleBranch, 0);
  lh_assert_close(cycle->values[0], 2.1777778, 1e-7);
  lh_assert_close(cycle->extents[0].low, 37.5, 1e-7);
  lh_assert_close(cycle->extents[0].high, 37.5, 1e-7);
  lh_assert_close(cycle->periods[1], cycle->periods[0], 1e-3);
  for (gsize k = 1; k < cycle->count; k++) {
    double rise = cycle->extents[2 * k].high - cycle->extents[2 * k - 2].high;
    ck_assert(rise > 0 && rise < 4);
  }
  lh_assert_close(cycle->periods[cycle->count - 1], 11.44332, 1e-6);
  lh_assert_close(cycle->extents[2 * cycle->count - 1].low, 3.084278, 1e-6);
}
END_TEST

START_TEST(the_logistic_map_doubles_its_period) {
  g_autoptr(LhScenario) scenario =
      lh_typed_scenario_new("par r=2\nx(t+1)=r*x*(1-x)\ninit x=0.3\n", NULL, NULL);
  scenario->sweep.axes[0] = (LhSweepAxis){"r", {2, 4}};
  g_autoptr(LhDiagram) diagram = lh_diagram_new(scenario, NULL);
  guint pair = 0, four = 0, chaotic = 0;
  for (guint k = 0; k < diagram->dots.count; k++) {
    double r = diagram->dots.values[k], x = diagram->dots.states[k];
    ck_assert_double_ge(r, 3);
    four += fabs(r - 3.5) < 1e-9;
    chaotic += fabs(r - 3.9) < 1e-9;
    pair += fabs(r - 3.2) < 1e-9;
    if (fabs(r - 3.2) < 1e-9)
      lh_assert_close(x, x < 0.6 ? 0.5130445 : 0.7994555, 1e-6);
  }
  ck_assert_uint_eq(pair, 2);
  ck_assert_uint_eq(four, 4);
  ck_assert_uint_gt(chaotic, 50);
}
END_TEST

START_TEST(dots_begin_at_the_neimark_sacker_point) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("discrete", "");
  g_autoptr(LhDiagram) diagram = lh_diagram_new(scenario, NULL);
  ck_assert_uint_gt(diagram->dots.count, 100);
  ck_assert(diagram->dots.values[0] > 0.515 && diagram->dots.values[0] < 0.53);
}
END_TEST

/* At random parameters, the band that holds the present value names what a long run does. */
START_TEST(bands_agree_with_a_long_run) {
  g_autoptr(GRand) random = g_rand_new_with_seed(_i);
  g_autoptr(LhScenario) scenario = lh_test_scenario("rosenzweig-macarthur", "duration=3000");
  for (guint i = 0; i < scenario->model->n_parameters; i++)
    scenario->parameters[i] *= g_rand_double_range(random, 0.5, 1.4);
  LhVaried varied[2];
  lh_sweep_resolve(scenario, varied);
  LhBands bands = lh_bands(scenario, varied, NULL);
  for (guint i = 0; i < bands.count; i++) {
    LhBand band = bands.bands[i];
    if (band.range.high - band.range.low < 0.1)
      continue;
    *lh_sweep_slot(scenario, varied[0].parameter) = (band.range.low + band.range.high) / 2;
    g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
    LhRange lynx = {INFINITY, 0};
    for (int year = 2900; year <= 3000; year++) {
      double state[2];
      lh_trajectory_state_at(run, year, state);
      lynx = (LhRange){fmin(lynx.low, state[LH_LYNX]), fmax(lynx.high, state[LH_LYNX])};
    }
    ck_assert((band.outcome == LH_OUTCOME_LYNX_EXTINCT) == (lynx.high < 1e-3));
    ck_assert((band.outcome == LH_OUTCOME_LIMIT_CYCLE) == (lynx.high - lynx.low > 0.1));
  }
}
END_TEST

static gboolean holds(const LhDiagram *diagram, const LhScenario *scenario) {
  return lh_sweep_holds(diagram->scenario, &diagram->varied, 1,
                        lh_long_run_uses_start(scenario->model), scenario);
}

START_TEST(a_diagram_outlasts_its_own_slider) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", "");
  g_autoptr(LhDiagram) diagram = lh_diagram_new(scenario, NULL);
  ck_assert_str_eq(diagram->varied.parameter->name, "K");
  lh_test_set(scenario, "K=12000 hare0=50 duration=100");
  ck_assert(holds(diagram, scenario));
  const char *changes[] = {"alpha=1", "lynx0=0", "K=1e6"};
  lh_test_set(scenario, changes[_i]);
  ck_assert(!holds(diagram, scenario));
}
END_TEST

START_TEST(open_choices_get_two_different_axes) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", "");
  scenario->sweep.axes[0] = (LhSweepAxis){"nothing", {1, 2}};
  scenario->sweep.axes[1] = (LhSweepAxis){"K", {-5, 2}};
  LhVaried varied[2];
  ck_assert_uint_eq(lh_sweep_resolve(scenario, varied), 2);
  ck_assert_str_eq(varied[0].parameter->name, "alpha");
  ck_assert_double_eq(varied[0].range.high, 3);
  ck_assert_double_eq(varied[1].range.low, 300);
}
END_TEST

static void check_sound(const LhDiagram *diagram) {
  double reached = diagram->varied.range.low;
  for (guint i = 0; i < diagram->bands.count; i++) {
    ck_assert_double_eq(diagram->bands.bands[i].range.low, reached);
    reached = diagram->bands.bands[i].range.high;
  }
  ck_assert_double_eq(reached, diagram->varied.range.high);
  for (guint i = 0; i < 2; i++)
    ck_assert(diagram->view[i].low < diagram->view[i].high && isfinite(diagram->view[i].high));
  ck_assert_uint_le(diagram->branches->bifurcations->len, 10);
}

START_TEST(extreme_ranges_give_sound_diagrams) {
  const LhRange ranges[] = {{1e-12, 1e12}, {1e-300, 1e-12}, {1e14, 1e15}, {1, 1 + 4e-16}};
  const LhModel *model = lh_models()[_i];
  g_autoptr(LhScenario) scenario = lh_scenario_new(model);
  for (guint i = 0; i < model->n_parameters; i++) {
    g_strlcpy(scenario->sweep.axes[0].name, model->parameters[i].name, LH_NAME_SIZE);
    for (guint k = 0; k < G_N_ELEMENTS(ranges); k++) {
      scenario->sweep.axes[0].range = ranges[k];
      g_autoptr(LhDiagram) diagram = lh_diagram_new(scenario, NULL);
      check_sound(diagram);
    }
  }
}
END_TEST

START_TEST(a_cancelled_diagram_is_null) {
  g_autoptr(LhScenario) scenario = rosenzweig_macarthur(_i);
  ck_assert_ptr_null(lh_diagram_new(scenario, &(LhCancel){TRUE}));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, bands_that_take_too_long_are_not_determined);
  tcase_add_loop_test(tests, cycles_match_the_reference, 0, G_N_ELEMENTS(cycles));
  tcase_add_loop_test(tests, bands_meet_at_the_bifurcations, 0, 2);
  tcase_add_loop_test(tests, a_rate_of_zero_gets_no_band, 0, 2);
  tcase_add_loop_test(tests, the_cycle_runs_down_to_the_hopf_point, 0, 2);
  tcase_add_test(tests, the_logistic_map_doubles_its_period);
  tcase_add_test(tests, dots_begin_at_the_neimark_sacker_point);
  tcase_add_loop_test(tests, bands_agree_with_a_long_run, 0, 12);
  tcase_add_loop_test(tests, a_diagram_outlasts_its_own_slider, 0, 3);
  tcase_add_test(tests, open_choices_get_two_different_axes);
  tcase_add_loop_test(tests, extreme_ranges_give_sound_diagrams, 0, 6);
  tcase_add_loop_test(tests, a_cancelled_diagram_is_null, 0, 2);
}
