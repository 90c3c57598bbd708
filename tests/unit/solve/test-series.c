/* Typed models solved by their Taylor series. A wrong rule would not give a wrong run, since
 * Runge–Kutta takes over from a series that is refused; so the terms are checked directly. */
#include "solve/series.h"
#include "support/runs.h"

#include <string.h>

/* Each is the rate of y, while x grows in logarithms, z decays and is signed, and t runs. */
static const char *const formulas[] = {
    "3*x-z/a+2",   "-(x+z)+x",   "x+a*x",     "x*z",     "(1+2*x)*(3-z)", "x*x",
    "z^3",         "(z-0.5)^7",  "x^-2",      "x^2.5",   "x^a",           "a^x",
    "x^z",         "a/x",        "x/(1+a*z)", "z/z",     "sin(2*x)",      "cos(x*z)",
    "tan(z)",      "1+tan(z)^2", "asin(z)",   "acos(z)", "atan(x)",       "sinh(x)",
    "cosh(3*z)",   "tanh(x)",    "exp(-x)",   "ln(x+z)", "log10(3*x+z)",  "sqrt(1+x)",
    "erf(z)",      "erfc(x)",    "t",         "t*x",     "sin(2*pi*t/a)", "exp(sin(x*z))",
    "abs(-a)*x*z", "max(a,1)*x", "7",         "x*(1+w)",
};

typedef struct {
  LhSystem system;
  double levels[3];
  LhSeries series[2];
} Expansion;

static void expand(Expansion *made, const LhScenario *scenario, double time, double size) {
  ck_assert_ptr_nonnull(scenario->model->recurrence);
  lh_system_init(&made->system, scenario->model);
  memcpy(made->system.parameters, scenario->parameters, sizeof scenario->parameters);
  for (guint i = 0; i < made->system.n; i++)
    made->levels[i] = lh_system_place(&made->system, i, scenario->initial[i]);
  lh_series_of_typed(made->series, &made->system, (LhRange){time, time + size}, made->levels, size);
}

START_TEST(each_rule_gives_its_formula_along_the_exact_solution) {
  g_autofree char *text = g_strdup_printf(
      "x'=x/2\nz'=-1-z\ny'=%s\npar a=1.7\nwiener w\ninit x=0.8,z=0.5\n", formulas[_i]);
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(text, "");
  Expansion made;
  double size = 0.06;
  expand(&made, scenario, 2, size);
  for (int part = -2; part <= 2; part++) {
    double share = part / 2.0, time = share * size, rates[3];
    double exact[3] = {0.8 * exp(time / 2), 1.5 * exp(-time) - 1, 0};
    LhMoment moment = {.time = 2 + time, .state = exact, .parameters = scenario->parameters};
    lh_model_rates(scenario->model, &moment, rates);
    ck_assert_double_eq_tol(lh_series_slope(&made.series[1], share)[0] / size, rates[2], 1e-12);
  }
  ck_assert_double_eq_tol(made.series[0].change[1], 1.5 * expm1(-size), 1e-15);
}
END_TEST

/* x = 1/(1 − t), whose logarithm's slope has all its terms equal to 1. */
START_TEST(every_term_is_right) {
  g_autoptr(LhScenario) scenario =
      lh_test_text_scenario("x'=x^2\ny'=exp(ln(x))\nz'=1/(1-t)\ninit x=1\n", "");
  Expansion made;
  expand(&made, scenario, 0, 1);
  for (guint i = 0; i < 3; i++)
    for (guint k = 0; k < LH_SERIES_ORDER; k++)
      ck_assert_double_eq_tol(made.series[i / 2].slopes[k][i % 2], 1, 1e-13);
}
END_TEST

/* Ivlev's appetite per hare is (1 − e⁻ˣ)/x, which must not lose its digits when hares are rare. */
START_TEST(a_saturating_appetite_keeps_its_accuracy) {
  g_autoptr(LhScenario) scenario =
      lh_test_text_scenario("x'=1-exp(-x)\n", _i ? "x0=1e-14" : "x0=1");
  Expansion made;
  expand(&made, scenario, 0, 0.3);
  double start = scenario->initial[0];
  lh_assert_close(start * exp(made.series[0].change[0]), log1p(expm1(start) * exp(0.3)), 1e-13);
}
END_TEST

static const char *const rough[] = {
    "abs(x)",     "heav(t-1)",  "max(x,1)",  "if(x>1)then(1)else(x)",
    "delay(x,1)", "mod(t,1)+x", "lgamma(x)", "exp(-1e6*(t-5)^2)"};

START_TEST(rough_rates_have_no_series) {
  g_autofree char *text = g_strdup_printf("x'=%s\n", rough[_i]);
  g_autoptr(LhScenario) scenario = lh_test_text_scenario(text, "");
  ck_assert_ptr_null(scenario->model->recurrence);
}
END_TEST

/* The first variable, as the auxiliary `exact` says it should be, for ten years. */
static const char *const solved[] = {
    /* No poles, so the series alone would allow steps too long for a piece. */
    "x'=y\ny'=-x\ninit y=1\naux exact=sin(t)",
    "x'=12*s^11\ns'=0.1\naux exact=10*(t/10)^12",
    /* No series at the start. */
    "x'=sqrt(s)\ns'=1\naux exact=t^1.5/1.5",
    "x'=s^1.5\ns'=1\naux exact=t^2.5/2.5",
    "x'=s^a\ns'=1\npar a=2\naux exact=t^3/3",
    "x'=s*ln(s+1e-300)\ns'=1\naux exact=t^2*(ln(t+1e-300)/2-0.25)",
    "x'=sin(s)/s*s\ns'=1\naux exact=1-cos(t)",
    /* None on the way. */
    "x'=sqrt(s^2)\ns'=1\ninit s=-3\naux exact=4.5+(t-3)*abs(t-3)/2",
    "x'=(s^2)^(1/3)\ns'=1\ninit s=-1\naux exact=0.6*(1+sign(t-1)*abs(t-1)^(5/3))",
    "x'=s^a\ns'=1\npar a=2\ninit s=-3\naux exact=9+(t-3)^3/3",
    /* None ever, because of a species that is absent. */
    "x'=1-x-sqrt(y)\ny'=y\naux exact=1-exp(-t)",
    "x'=1-x+y/(y+z)\ny'=y\nz'=z\naux exact=1-exp(-t)",
    /* Poles just off the path. */
    "x'=1e-3/(1e-6+s^2)\ns'=1\ninit s=-5\naux exact=atan(1e3*(t-5))+atan(5e3)",
    /* Gentle forcing, which puts no limit on the step. */
    "x'=1e-7/(1e-14+(t-5)^2)\naux exact=atan(1e7*(t-5))+atan(5e7)",
    "x'=cos(200*pi*t)\naux exact=sin(200*pi*t)/(200*pi)",
    "x'=sin(t)^3\naux exact=2/3-cos(t)+cos(t)^3/3",
};

START_TEST(awkward_runs_follow_their_exact_solutions) {
  g_autoptr(LhTrajectory) run = lh_test_text_run(solved[_i], "duration=10");
  ck_assert_ptr_nonnull(lh_trajectory_model(run)->recurrence);
  ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NONE);
  for (guint k = 0; k <= 997; k++) {
    double time = 10.0 * k / 997, exact;
    lh_trajectory_auxiliaries_at(run, time, &exact);
    ck_assert_double_eq_tol(lh_test_value(run, time, 0), exact, 2e-8 * (1 + fabs(exact)));
  }
}
END_TEST

/* A series knows nothing of where its formula ends, and goes smoothly on. */
static const struct {
  const char *text;
  double time;
} ends[] = {
    {"x'=1/s\ns'=-1\ninit s=2", 2},
    {"x'=exp(ln(s))\ns'=-1\ninit s=2", 2},
    {"x'=sqrt(s)^2\ns'=-1\ninit s=2", 2},
    {"x'=asin(s)\ns'=0.5", 2},
    {"x'=tan(t)", G_PI_2},
    {"x'=exp(x)", 1},
    {"x'=-1/x\ninit x=2", 2},
};

START_TEST(a_run_stops_where_its_rates_end) {
  g_autoptr(LhTrajectory) run = lh_test_text_run(ends[_i].text, "duration=10");
  ck_assert_int_ne(lh_trajectory_stop(run), LH_STOP_NONE);
  ck_assert_double_eq_tol(lh_trajectory_span(run).high, ends[_i].time, 1e-6);
}
END_TEST

/* The step is shorter than the gap between one double and the next, and the rates cannot see it. */
START_TEST(a_series_holds_the_time_still_in_a_crawl) {
  g_autoptr(LhScenario) scenario = lh_test_text_scenario("x'=1e15*(t-1900)\n", "");
  Expansion made;
  expand(&made, scenario, 1901, 1e-14);
  lh_assert_close(made.series[0].change[0], 10, 1e-14);
  ck_assert_double_eq(made.series[0].slopes[1][0], 0);
}
END_TEST

START_TEST(very_long_equations_do_without) {
  g_autoptr(GString) text = g_string_new("x'=-x+q39-q39\nq0=x\n");
  for (guint i = 1; i < 40; i++) {
    g_string_append_printf(text, "q%u=q%u", i, i - 1);
    for (guint j = 0; j < 10; j++)
      g_string_append_printf(text, "+sin(x+%u)", 10 * i + j);
    g_string_append_c(text, '\n');
  }
  g_autoptr(LhTrajectory) run = lh_test_text_run(text->str, "x0=1 duration=1");
  ck_assert_ptr_null(lh_trajectory_model(run)->recurrence);
  lh_assert_close(lh_test_value(run, 1, 0), exp(-1), 1e-8);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, each_rule_gives_its_formula_along_the_exact_solution, 0,
                      G_N_ELEMENTS(formulas));
  tcase_add_test(tests, every_term_is_right);
  tcase_add_loop_test(tests, a_saturating_appetite_keeps_its_accuracy, 0, 2);
  tcase_add_loop_test(tests, rough_rates_have_no_series, 0, G_N_ELEMENTS(rough));
  tcase_add_loop_test(tests, awkward_runs_follow_their_exact_solutions, 0, G_N_ELEMENTS(solved));
  tcase_add_loop_test(tests, a_run_stops_where_its_rates_end, 0, G_N_ELEMENTS(ends));
  tcase_add_test(tests, a_series_holds_the_time_still_in_a_crawl);
  tcase_add_test(tests, very_long_equations_do_without);
}
