/* The compiled model: its derivatives, its structure and its descriptions. */
#include "model/typed.h"
#include "support/suite.h"

#include <math.h>

static const char *const formulas[] = {"x*y-x/y+a",
                                       "sin(x*y)+cos(x)*tan(y)",
                                       "asin(x*y)+acos(y)*atan(x)",
                                       "sinh(x)*cosh(y)+tanh(x*y)",
                                       "exp(-x*y)+ln(x)*log10(y)",
                                       "sqrt(x+y)*abs(x-y)",
                                       "x^y+x^a+a^y+y^3+x^-2",
                                       "min(x,y)*max(x^2,y)",
                                       "mod(5*x,y)+flr(3*x)+ceil(y)*x",
                                       "atan2(x,y-0.5)",
                                       "erf(x)*erfc(y)",
                                       "lgamma(x*y)+lgamma(-x)",
                                       "besselj(0,x)*bessely(2,y+1)",
                                       "if(x>y)then(x*x)else(x*y)",
                                       "heav(x-y)*x+sign(y)*y+not(x<y)",
                                       "y*(1-exp(-a*x))",
                                       "1-exp(-x*y/500)",
                                       "x^a/(1+x^a)*y",
                                       "x*delay(x,a)*delay(y,1)"};

START_TEST(derivatives_match_differences) {
  g_autofree char *text = g_strdup_printf("par a=1.7\nx'=%s\ny'=x*y", formulas[_i]);
  g_autoptr(LhScenario) scenario = lh_typed_scenario_new(text, NULL, NULL);
  g_autoptr(GRand) random = g_rand_new_with_seed(_i);
  for (guint round = 0; round < 50; round++) {
    double state[] = {g_rand_double_range(random, 0.1, 0.9), g_rand_double_range(random, 0.1, 0.9)};
    double jacobian[4], above[2], below[2], h = 1e-6;
    LhMoment moment = {.state = state, .parameters = scenario->parameters};
    lh_model_jacobian(scenario->model, &moment, jacobian);
    for (guint j = 0; j < 2; j++) {
      state[j] += h;
      lh_model_rates(scenario->model, &moment, above);
      state[j] -= 2 * h;
      lh_model_rates(scenario->model, &moment, below);
      state[j] += h;
      ck_assert_double_eq_tol(jacobian[j], (above[0] - below[0]) / (2 * h),
                              1e-7 * (1 + fabs(jacobian[j])));
    }
  }
}
END_TEST

static double lag_itself(G_GNUC_UNUSED const LhMoment *moment, G_GNUC_UNUSED guint variable,
                         double lag) {
  return lag;
}

START_TEST(the_past_is_a_constant_and_noise_a_value) {
  g_autoptr(LhScenario) scenario =
      lh_typed_scenario_new("wiener u,w\nx'=x*delay(x,5)+w\naux z=t", NULL, NULL);
  const LhModel *model = scenario->model;
  ck_assert(model->delayed && !model->forced && model->n_noises == 2);
  LhMoment moment = {
      .time = 9, .state = (double[]){3}, .noise = (double[]){100, 2}, .past = lag_itself};
  double value;
  lh_model_rates(model, &moment, &value);
  ck_assert_double_eq(value, 17);
  lh_model_jacobian(model, &moment, &value);
  ck_assert_double_eq(value, 5);
  model->auxiliary(model, &moment, &value);
  ck_assert_double_eq(value, 9);
}
END_TEST

START_TEST(the_past_before_the_start_follows_the_text) {
  g_autoptr(LhScenario) scenario = lh_typed_scenario_new(
      "par a=3\nx'=delay(x,1)\ny'=delay(y,1)\nz'=delay(z,1)\ninit x=1\ny(0)=2\nz(0)=1-a*t", NULL,
      NULL);
  lh_test_set(scenario, "y0=5 z0=9");
  const double expected[] = {0, 5, 7};
  for (guint i = 0; i < 3; i++)
    ck_assert_double_eq(
        lh_typed_history(scenario->model, scenario->parameters, scenario->initial, i, -2),
        expected[i]);
  g_autofree char *text = lh_scenario_equations(scenario);
  ck_assert(g_str_has_suffix(text, "y(0)=5\nz(0)=1-a*t\ninit z=9\n"));
}
END_TEST

/* A letter a variable: Both, proportional (Rate), Population, or neither (-). */
static const char *const structures[][2] = {
    {"x'=x-x*y\ny'=x*y-y", "BB"},
    {"f(u)=u/(1+u)\nq=f(x)*y\nx'=x*(1-x)-q\ny'=q-y", "BB"},
    {"x'=x-y*(1-exp(-2*x))\ny'=-y", "BB"},
    {"par n=2\nx'=x-y*x^n/(1+x^n)\ny'=-y", "BB"},
    {"x'=if(t<1)then(x)else(0)", "B"},
    {"x'=x*(1-x)\ny'=y*(1-y/x)", "BB"},
    {"x'=x*ln(2/x)", "P"},
    {"x'=-x^0.5", "P"},
    {"x'=x*(1-y/x)\ny'=1", "-P"},
    {"x'=-x\ninit x=-1", "R"},
    {"par m=0\nx'=x+m*(y-x)\ny'=m*(x-y)", "PP"},
    {"par c=10,k=0.006\nw'=-c*(w-k)", "P"},
    {"x'=x*(1-x)-0.1", "-"},
    {"x'=y\ny'=-x", "--"},
    {"x'=10*(y-x)\ny'=x*(28-z)-y\nz'=x*y-8/3*z", "---"},
    {"x'=x*(1-delay(x,1))", "B"},
    {"x'=-delay(x,1)", "-"},
    {"wiener w\nx'=x*(1+w)\ny'=y-y^3+w\nhare'=hare+w", "B-P"},
    {"x(t+1)=1-1.4*x^2+y\ny(t+1)=0.3*x", "--"},
    {"x(t+1)=x*exp(2*(1-x))\ny(t+1)=-y/2", "B-"},
};

START_TEST(structure_is_recognised) {
  g_autoptr(LhScenario) scenario = lh_typed_scenario_new(structures[_i][0], NULL, NULL);
  const LhModel *model = scenario->model;
  char found[LH_MAX_VARIABLES + 1] = "";
  for (guint i = 0; i < model->n_variables; i++)
    found[i] = "-RPB"[model->variables[i].proportional + 2 * model->variables[i].population];
  ck_assert_str_eq(found, structures[_i][1]);
}
END_TEST

START_TEST(growth_per_head_is_exact_at_zero) {
  g_autoptr(LhScenario) scenario =
      lh_typed_scenario_new("x'=3*x/(2+x)-(1-exp(-5*x))+x^2", NULL, NULL);
  double growth;
  scenario->model->growth(scenario->model, &(LhMoment){.state = scenario->initial}, &growth);
  ck_assert_double_eq(growth, -3.5);
}
END_TEST

static const char *const typeset[][2] = {
    {"((alpha*x))*(1-(x/K))", "α\\var{0}{x}(1 − \\frac{\\var{0}{x}}{K})"},
    {"(a+b)/(a*(b))", "\\frac{a + b}{ab}"},
    {"a-(b-K)+(a-b)", "a − (b − K) + a − b"},
    {"-a*b+(-b)*a", "−ab + (−ba)"},
    {"(-a)^2*(a^b)^(a+1)", "(−a)^{2}(a^{b})^{a + 1}"},
    {"2*a*3*food*a1", "2a·3·\\text{food}·a₁"},
    {"1e-20*sin(PI*t)", "1×10^{−20}·\\text{sin}(πt)"},
    {"delay(x,a+b)", "\\var{0}{x}(t − (a + b))"},
    {"a*(b<K)", "a(b < K)"},
    {"k_on*a", "k_{\\text{on}}·a"},
};

START_TEST(formulas_have_only_the_brackets_they_need) {
  g_autofree char *text =
      g_strconcat("par alpha=1,K=1,a=1,b=1,a1=1,food=1,k_on=1\nx'=", typeset[_i][0], NULL);
  g_autoptr(LhScenario) scenario = lh_typed_scenario_new(text, NULL, NULL);
  g_autofree char *expected =
      g_strconcat("\\frac{\\text{d}\\var{0}{x}}{\\text{d}t} = ", typeset[_i][1], NULL);
  ck_assert_str_eq(scenario->model->formulas[0], expected);
  ck_assert_ptr_null(scenario->model->formulas[1]);
}
END_TEST

START_TEST(comments_describe_sliders) {
  g_autoptr(LhScenario) scenario =
      lh_typed_scenario_new("# alpha: Growth rate (/yr, 0.1 to 30). How fast.\npar alpha=1, x0=-2\n"
                            "par wstar=0.006 # refuge\nx'=1 # Plants [t/ha]\nlynx'=lynx\ninit x=40",
                            NULL, NULL);
  const LhParameter *p = scenario->model->parameters;
  const LhVariable *v = scenario->model->variables;
  const char *got[] = {p[0].symbol, p[0].title,      p[0].unit,  p[0].help, p[1].symbol,
                       p[2].symbol, p[2].title,      v[0].title, v[0].unit, v[0].start.name,
                       v[1].title,  v[1].start.name, NULL};
  g_autofree char *words = g_strjoinv("|", (char **)got);
  ck_assert_str_eq(words, "α|Growth rate|/yr|How fast.|x₀|w*|Refuge|Plants|t/ha|x_0|Lynx|lynx0");
  ck_assert(p[0].low == 0.1 && p[0].high == 30 && (p[0].flags & LH_PARAMETER_LOG));
  ck_assert(p[1].low == -6 && p[1].high == 6 && v[0].start.low == 0 && v[0].start.high == 100);
  ck_assert(lh_scenario_set(scenario, "ALPHA", -1, NULL));
  ck_assert(!lh_scenario_set(scenario, "lynx0", -1, NULL));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, derivatives_match_differences, 0, G_N_ELEMENTS(formulas));
  tcase_add_test(tests, the_past_is_a_constant_and_noise_a_value);
  tcase_add_loop_test(tests, structure_is_recognised, 0, G_N_ELEMENTS(structures));
  tcase_add_test(tests, the_past_before_the_start_follows_the_text);
  tcase_add_test(tests, growth_per_head_is_exact_at_zero);
  tcase_add_loop_test(tests, formulas_have_only_the_brackets_they_need, 0, G_N_ELEMENTS(typeset));
  tcase_add_test(tests, comments_describe_sliders);
}
