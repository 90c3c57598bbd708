#include "analysis/measures.h"
#include "support/runs.h"

#include <string.h>

#define SLOW "alpha=0.2205 beta=4.2801"
#define HUDSON_BAY \
  "r=0.8861 k=131.9805 a=2.0543 b=0.9905 c=42.9626 d=1.0246 hare0=19.58 lynx0=30.09 start=1845 "

static double length(LhRange range) {
  return range.high - range.low;
}

static double measure_named(const LhMeasures *measures, const char *name) {
  const LhVariableMeasures *of = &measures->variables[g_str_has_prefix(name, "lynx.")];
  const struct {
    const char *name;
    double value;
  } all[] = {{"first", length(measures->first_period)},
             {"period", length(measures->period)},
             {"lag", length(measures->lag)},
             {"min", of->min.value},
             {"max", of->max.value},
             {"amplitude", of->amplitude},
             {"growth", of->max_growth.value},
             {"rate", of->max_rate.value},
             {"below", of->time_below}};
  for (guint i = 0; i < G_N_ELEMENTS(all); i++)
    if (g_str_has_suffix(name, all[i].name))
      return all[i].value;
  return NAN;
}

/* Checks NAME=FIGURE pairs, each to the last digit that its figure has. */
static void assert_figures(const LhMeasures *measures, const char *figures) {
  g_auto(GStrv) pairs = g_strsplit_set(figures, " =", -1);
  for (char **pair = pairs; *pair; pair += 2) {
    const char *point = strchr(pair[1], '.'), *exponent = strchr(pair[1], 'e');
    double decimals = point ? (double)strspn(point + 1, "0123456789") : 0;
    double unit = pow(10, (exponent ? g_ascii_strtod(exponent + 1, NULL) : 0) - decimals);
    double got = measure_named(measures, pair[0]);
    ck_assert_msg(fabs(got - g_ascii_strtod(pair[1], NULL)) <= 0.55 * unit, "%s is %.10g, not %s",
                  pair[0], got, pair[1]);
  }
}

static LhMeasures *measure(const char *model, const char *settings) {
  g_autoptr(LhTrajectory) run = lh_test_run(model, settings);
  return lh_measures_new(run, 0.01);
}

static const struct {
  const char *model, *settings, *figures;
} references[] = {
    {"lotka-volterra", "",
     "min=365.9709 max=1433.092 lynx.min=0.2721489 lynx.max=7.58145 first=3.80794 period=3.80794 "
     "lag=0.55128 growth=726.286 lynx.growth=13.5241 rate=1763.61"},
    {"logistic", "",
     "min=400.0000 max=1240.029 lynx.min=0.2012996 lynx.max=4.431098 first=4.10013 period=3.94961"},
    {"holling", "",
     "min=0.4989523 max=8113.054 lynx.min=1.589546e-8 lynx.max=86.47804 first=4.56415 "
     "period=9.41024"},
    {"logistic-holling", "",
     "min=400.0000 max=1545.712 lynx.min=0.1414248 lynx.max=5.428138 first=4.62678 period=4.34727"},
    {"lotka-volterra", "hare0=800 lynx0=2", "period=3.3935"},
    {"lotka-volterra", "lynx0=0.5", "period=3.97097"},
    {"logistic-holling", "K=12000 duration=1000",
     "period=13.58208 min=1.4032 max=7802.285 lynx.min=2.0984e-13 lynx.max=74.01167"},

    {"lotka-volterra", SLOW,
     "min=393.7162 max=1366.53 lynx.min=0.005663076 lynx.max=3.963068 first=8.5902 period=8.5902 "
     "lynx.below=11.05"},
    {"logistic", SLOW,
     "min=390.6701 max=1262.013 lynx.min=0.002094021 lynx.max=2.688478 first=9.21365 "
     "period=8.14227 lynx.below=4.27"},
    {"holling", SLOW,
     "min=250.4364 max=2153.763 lynx.min=9.520735e-6 lynx.max=8.838832 first=10.60635 "
     "period=11.5409 lynx.below=22.39"},
    {"logistic-holling", SLOW,
     "min=392.9923 max=1564.918 lynx.min=0.0006513651 lynx.max=3.422023 first=10.79019 "
     "period=9.86943 lynx.below=9.02"},

    {"lotka-volterra", "method=euler-sequential",
     "min=366.0832 max=1433.5688 amplitude=533.7428 growth=726.2290 lynx.min=0.2720 "
     "lynx.max=7.5796 lynx.amplitude=3.6538 lynx.growth=13.5486 period=3.808 lag=0.551"},
    {"lotka-volterra", SLOW " method=euler", "rate=1091.075 lynx.rate=5.7255"},
    {"lotka-volterra", SLOW " method=euler hare0=800 lynx0=2", "max=1083.0447 lynx.min=0.079563"},
    {"lotka-volterra", SLOW " method=euler hare0=200 lynx0=0.5",
     "max=2019.2179 lynx.min=1.0364e-6 lynx.max=9.7361"},

    {"rosenzweig-macarthur", "duration=1000",
     "period=10.80395 min=1.506534 max=83.66156 lynx.min=7.164812 lynx.max=64.3073"},
    {"rosenzweig-macarthur", "a=4 duration=1000",
     "period=11.44332 min=0.2758931 max=87.6832 lynx.min=3.084278 lynx.max=65.19346"},
    {"rosenzweig-macarthur", HUDSON_BAY "duration=10000", "period=11.57486"},
    {"rosenzweig-macarthur", HUDSON_BAY "k=200 duration=1000",
     "period=15.41144 min=3.283556 max=172.6372"},

    {"lotka-volterra",
     "alpha=0.6666666666666666 beta=1 gamma=1.3333333333333333 epsilon=0.75 hare0=1 lynx0=1 "
     "duration=4000",
     "first=8.02664 period=8.02664 min=0.4888319 max=1.782695"},
    {"lotka-volterra", "alpha=0.1 beta=3 gamma=0.02 epsilon=0.5 hare0=40 lynx0=9 duration=200",
     "period=35.31284 lynx.min=1.630539e-15"},
};

START_TEST(reference_runs_give_their_figures) {
  g_autoptr(LhMeasures) measures = measure(references[_i].model, references[_i].settings);
  assert_figures(measures, references[_i].figures);
}
END_TEST

START_TEST(delayed_crowding_cycles) {
  g_autoptr(LhTrajectory) run =
      lh_test_text_run("n'=0.9*n*(1-delay(n,2.3))\nn(0)=0.5\n@ delay=10\n", "duration=400");
  g_autoptr(LhMeasures) measures = lh_measures_new(run, 0.01);
  assert_figures(measures, "period=10.344 min=0.0457 max=3.111");
  ck_assert_double_nan(measures->lag.low);
}
END_TEST

/* x = sin t and y = −cos t */
START_TEST(a_sine_has_its_marks_where_they_belong) {
  g_autoptr(LhTrajectory) run = lh_test_text_run("x'=-y\ny'=x\ninit y=-1\n", "duration=20");
  g_autoptr(LhMeasures) measures = lh_measures_new(run, 0.5);
  const LhVariableMeasures *x = &measures->variables[0], *y = &measures->variables[1];
  ck_assert_uint_eq(x->peaks->len, 3);
  ck_assert_uint_eq(y->troughs->len, 3); /* The one at the start is not interior. */
  for (guint i = 0; i < 3; i++) {
    lh_assert_close(g_array_index(x->peaks, LhMark, i).time, G_PI_2 + 2 * G_PI * i, 1e-7);
    lh_assert_close(g_array_index(x->troughs, LhMark, i).value, -1, 1e-7);
  }
  lh_assert_close(x->max.time, G_PI_2, 1e-7);
  lh_assert_close(x->min.time, 3 * G_PI_2, 1e-7);
  lh_assert_close(y->max_growth.time, G_PI_2, 1e-5);
  lh_assert_close(y->max_growth.value, 1, 1e-6);
  lh_assert_close(length(measures->lag), G_PI_2, 1e-7);
  lh_assert_close(x->time_below_per_cycle, 4 * G_PI / 3, 1e-7);
  lh_assert_close(x->time_below, 4 * G_PI + G_PI / 6, 1e-7);
  ck_assert_double_nan(x->revival);
}
END_TEST

START_TEST(a_settled_run_has_no_more_peaks) {
  g_autoptr(LhMeasures) hunted =
      measure("rosenzweig-macarthur", HUDSON_BAY "d=2.0492 duration=5000");
  ck_assert_uint_eq(hunted->variables[LH_HARE].peaks->len, 0);
  ck_assert_double_nan(hunted->period.low);
  ck_assert_double_nan(hunted->lag.low);
  ck_assert_double_nan(hunted->variables[LH_LYNX].time_below_per_cycle);
  ck_assert_double_nan(hunted->variables[LH_LYNX].revival);
  lh_assert_close(hunted->variables[LH_HARE].max.value, 131.9805, 1e-8);

  /* The last cycles that can be told from rounding have the period 2π/1.44345794. */
  g_autoptr(LhMeasures) damped =
      measure("logistic-holling", _i ? "duration=1000 method=euler" : "duration=100000");
  ck_assert_uint_lt(damped->variables[LH_HARE].peaks->len, 50);
  lh_assert_close(length(damped->period), 4.35287, 1e-3);
}
END_TEST

START_TEST(a_revival_is_noticed) {
  g_autoptr(LhTrajectory) run = lh_test_run("lotka-volterra", _i ? SLOW " method=euler" : SLOW);
  g_autoptr(LhMeasures) measures = lh_measures_new(run, 0.01);
  const LhVariableMeasures *lynx = &measures->variables[LH_LYNX];
  ck_assert_uint_eq(lynx->below->len, 5);
  lh_assert_close(lh_test_value(run, lynx->revival, LH_LYNX), 0.01, 1e-9);
  ck_assert_double_gt(lh_test_value(run, lynx->revival + 0.1, LH_LYNX), 0.01);
  lh_assert_close(lynx->time_below_per_cycle, 11.05 / 5, _i ? 0.1 : 1e-3);
}
END_TEST

START_TEST(an_absent_population_is_below_throughout) {
  g_autoptr(LhMeasures) measures = measure("logistic", "lynx0=0");
  assert_figures(measures, "lynx.below=40.000000 lynx.max=0.000000 lynx.rate=0.000000");
  lh_assert_close(measures->variables[LH_HARE].max_growth.value, 0.8018654155 * 750, 1e-6);
}
END_TEST

START_TEST(a_cull_makes_no_peak_and_no_rate) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "lynx0=0 alpha=1");
  scenario->method = _i;
  lh_test_add_event(scenario, 20, LH_EVENT_SCALE, "hare", 0.01);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  g_autoptr(LhMeasures) measures = lh_measures_new(run, 0.01);
  ck_assert_uint_eq(measures->variables[LH_HARE].peaks->len, 0);
  assert_figures(measures, "min=30.000 rate=750.00");
}
END_TEST

START_TEST(the_jitter_of_noise_is_not_a_cycle) {
  g_autoptr(LhTrajectory) run =
      lh_test_text_run("wiener w\nx'=-y+0.02*w\ny'=x\ninit x=1\n", "duration=60 step=0.001");
  g_autoptr(LhMeasures) measures = lh_measures_new(run, 0.01);
  ck_assert_uint_eq(measures->variables[0].peaks->len, 9);
  lh_assert_close(length(measures->period), 2 * G_PI, 0.1);
}
END_TEST

/* Noise keeps these damped cycles of 4.35 years going, and makes jags as large as the weak ones. */
START_TEST(cycles_that_noise_sustains_are_counted_once) {
  g_autoptr(LhTrajectory) run =
      lh_test_text_run("wiener w\nu'=u*(0.802*(1-u/3000)+0.15*w-0.365*v/(1+u/6000))\n"
                       "v'=v*(0.005475*u/(1+u/6000)-4.28)\ninit u=899,v=1.77\n",
                       "duration=1000 step=0.01");
  g_autoptr(LhMeasures) measures = lh_measures_new(run, 0.01);
  for (guint i = 0; i < 2; i++)
    lh_assert_close(1000.0 / measures->variables[i].peaks->len, 4.35, 0.2);
}
END_TEST

/* No sample may beat the measures, and a fine enough sampling comes close to them. */
START_TEST(measures_agree_with_dense_sampling) {
  g_autoptr(GRand) random = g_rand_new_with_seed(_i);
  g_autoptr(LhScenario) scenario = lh_test_random_scenario(lh_models()[_i % 5], random, 1.5);
  scenario->duration = 15;
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  g_autoptr(LhMeasures) measures = lh_measures_new(run, scenario->initial[LH_LYNX] / 2);
  double lowest = INFINITY, growth = -INFINITY, rate = 0, below = 0, rates[2];
  for (guint k = 0; k <= 30000; k++) {
    double lynx = lh_test_value(run, k * 5e-4, LH_LYNX);
    lh_trajectory_rates_at(run, k * 5e-4, rates);
    lowest = fmin(lowest, lynx);
    growth = fmax(growth, rates[LH_LYNX]);
    rate = fmax(rate, fabs(rates[LH_LYNX]));
    below += lynx < scenario->initial[LH_LYNX] / 2 ? 5e-4 : 0;
  }
  const LhVariableMeasures *lynx = &measures->variables[LH_LYNX];
  ck_assert_double_le(lynx->min.value, lowest * (1 + 1e-9));
  ck_assert_double_ge(lynx->max_rate.value, rate * (1 - 1e-6));
  lh_assert_close(lynx->min.value, lowest, 1e-5);
  lh_assert_close(lynx->max_growth.value, growth, 1e-3);
  lh_assert_close(lynx->max_rate.value, rate, 1e-3);
  ck_assert_double_eq_tol(lynx->time_below, below, 5e-3);
}
END_TEST

/* Whatever the phase at which the repeated lap begins: x = sin(t + φ), below −½ a third of the
 * time. */
START_TEST(a_repeated_lap_has_every_mark) {
  double phase = _i, cycles = 3000;
  g_autoptr(LhScenario) scenario = lh_test_text_scenario("x'=y\ny'=-x", "");
  scenario->initial[0] = sin(phase);
  scenario->initial[1] = cos(phase);
  scenario->duration = 2 * G_PI * cycles;
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  ck_assert_uint_gt(lh_trajectory_knots(run).lap.steps, 0);
  g_autoptr(LhMeasures) measures = lh_measures_new(run, -0.5);
  for (guint v = 0; v < 2; v++) {
    const LhVariableMeasures *of = &measures->variables[v];
    double first = fmod(G_PI * (4.5 - 0.5 * v) - phase, 2 * G_PI);
    ck_assert(of->peaks->len == cycles && of->troughs->len == cycles);
    for (guint k = 0; k < of->peaks->len; k++) {
      LhMark peak = g_array_index(of->peaks, LhMark, k);
      ck_assert_double_eq_tol(peak.time, first + 2 * G_PI * k, 1e-5);
      ck_assert_double_eq_tol(peak.value, 1, 1e-7);
    }
    lh_assert_close(of->time_below, scenario->duration / 3, 1e-7);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, reference_runs_give_their_figures, 0, G_N_ELEMENTS(references));
  tcase_add_test(tests, delayed_crowding_cycles);
  tcase_add_test(tests, a_sine_has_its_marks_where_they_belong);
  tcase_add_loop_test(tests, a_settled_run_has_no_more_peaks, 0, 2);
  tcase_add_loop_test(tests, a_revival_is_noticed, 0, 2);
  tcase_add_test(tests, an_absent_population_is_below_throughout);
  tcase_add_loop_test(tests, a_cull_makes_no_peak_and_no_rate, 0, 3);
  tcase_add_test(tests, the_jitter_of_noise_is_not_a_cycle);
  tcase_add_test(tests, cycles_that_noise_sustains_are_counted_once);
  tcase_add_loop_test(tests, measures_agree_with_dense_sampling, 0, 30);
  tcase_add_loop_test(tests, a_repeated_lap_has_every_mark, 1, 7);
}
