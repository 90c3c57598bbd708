#include "analysis/fate.h"
#include "analysis/measures.h"
#include "subjects.h"

#define RM "rosenzweig-macarthur"
#define TRIALS 20
/* A stable focus for m < 0, inside a pair of cycles at r² = 1 ± √(1 + m) while m > −1. */
#define NESTED "g=0.002*(m+2*q-q^2)\nq=x^2+y^2\nx'=g*x-y\ny'=x+g*y\npar m=-1\ninit x=1.6"
#define NOISY "wiener w\nx'=x*(1-0.2*x-y+s*w)\ny'=y*(x-1)\npar s=0.1\ninit x=2,y=1"

typedef struct {
  const char *model, *settings, *outcome;
} Case;

static const Case built_in[] = {
    {"lotka-volterra", "", "neutral-cycles"},
    {"logistic", "", "damped-cycles"},
    {"holling", "", "growing-cycles"},
    {"logistic-holling", "", "damped-cycles"},
    {"logistic-holling", "duration=0.001", "damped-cycles"},
    {"logistic-holling", "K=7797.737854", "damped-cycles"},
    {"logistic-holling", "K=7797.74", "limit-cycle"},
    {"logistic-holling", "K=12000 beta=1e-5", "limit-cycle"},
    {"logistic-holling", "alpha=1e12", "steady"},
    {RM, "a=1.25", "lynx-extinct"},
    {RM, "a=1.3066666666666667", "lynx-extinct"},
    {RM, "a=1.4", "steady"},
    {RM, "a=1.9", "damped-cycles"},
    {RM, "a=3.2", "limit-cycle"},
    {RM, HUDSON_BAY " d=2.0492", "lynx-extinct"},
    {RM, HUDSON_BAY " d=1.5351", "lynx-extinct"},
    {RM, HUDSON_BAY " d=1.535", "steady"},
    {RM, HUDSON_BAY " d=1.2", "damped-cycles"},
    {RM, HUDSON_BAY " k=100", "damped-cycles"},
    {RM, HUDSON_BAY " k=130.11", "damped-cycles"},
    {RM, HUDSON_BAY " k=130.12", "limit-cycle"},
    {RM, HUDSON_BAY " lynx0=0", "lynx-extinct"},
    {"discrete", "", "damped-cycles"},
    {"discrete", "hare0=150 lynx0=45", "steady"},
    {"discrete", "b=0.00004", "lynx-extinct"},
    {"discrete", "r=2.3 c=0.005 b=0.00002", "lynx-extinct"},
    {"discrete", "r=0.025 b=0.0046", "limit-cycle"},
    {"discrete", "c=0", "growing-cycles"},
    {"discrete", "lynx0=2000", "both-extinct"},
    {"lotka-volterra", "alpha=0", "lynx-extinct"},
    {"lotka-volterra", "beta=0", "steady"},
    {"lotka-volterra", "gamma=0", "unbounded"},
    {"lotka-volterra", "epsilon=0", "unbounded"},
    {"lotka-volterra", "alpha=0 beta=0", "steady"},
    {"lotka-volterra", "beta=0 epsilon=0", "unbounded"},
    {"lotka-volterra", "beta=0 epsilon=0 lynx0=3", "steady"},
    {"lotka-volterra", "lynx0=0", "unbounded"},
    {"lotka-volterra", "hare0=0", "both-extinct"},
    {"lotka-volterra", "hare0=0 lynx0=0", "both-extinct"},
    {"lotka-volterra", "hare0=781.7533 lynx0=2.1968915", "neutral-cycles"},
    {"lotka-volterra", "alpha=1 beta=1 gamma=1 epsilon=1 hare0=1 lynx0=1", "steady"},
    {"logistic", "K=700", "lynx-extinct"},
    {"logistic", "K=1e15", "damped-cycles"},
    {"logistic", "beta=0 epsilon=0", "steady"},
    {"logistic-holling", "beta=0 epsilon=0 K=30000 lynx0=3 hare0=5000", "steady"},
    {"logistic-holling", "beta=0 epsilon=0 K=30000 lynx0=3", "steady"},
    {"logistic-holling", "kappa=0.004", "lynx-extinct"},
    {"holling", "kappa=0", "neutral-cycles"},
    {"holling", "kappa=0.0028", "growing-cycles"},
    {"holling", "kappa=0.0032", "unbounded"},
    {"holling", "kappa=0.004", "unbounded"},
    {"holling", "alpha=27 beta=0.35 gamma=0.8 epsilon=0.00125 kappa=4.7e-5 lynx0=42", "unbounded"},
    {"holling", "beta=0 kappa=0.03", "unbounded"},
    {"holling", "beta=0 kappa=0.03 lynx0=30", "steady"},
};

static void assert_same_fate(const LhScenario *scenario) {
  g_autoptr(LhScenario) typed = typed_twin(scenario);
  g_autoptr(LhFate) fate = lh_fate_new(scenario, NULL, NULL), twin = lh_fate_new(typed, NULL, NULL);
  ck_assert_msg(twin->outcome == fate->outcome, "typed gives %s, not %s:\n%s",
                lh_outcome_id(twin->outcome), lh_outcome_id(fate->outcome), typed->model->source);
  ck_assert_int_eq(lh_outcome_of(scenario, NULL), fate->outcome);
  for (guint i = 0; i < 2 && fate->ranged && fate->outcome != LH_OUTCOME_UNBOUNDED; i++)
    lh_assert_close(twin->range[i].high, fate->range[i].high, 1e-6);
}

START_TEST(built_in_and_typed_models_have_the_expected_outcome) {
  g_autoptr(LhScenario) scenario = subject(built_in[_i].model, built_in[_i].settings);
  ck_assert_str_eq(lh_outcome_id(lh_outcome_of(scenario, NULL)), built_in[_i].outcome);
  assert_same_fate(scenario);
}
END_TEST

START_TEST(typed_models_agree_with_closed_forms_at_random) {
  g_autoptr(GRand) luck = g_rand_new_with_seed(_i);
  for (guint trial = 0; trial < TRIALS; trial++) {
    g_autoptr(LhScenario) scenario = random_subject(lh_models()[_i], luck, 3);
    assert_same_fate(scenario);
  }
}
END_TEST

static const Case typed[] = {
    {DELAYED_CROWDING, "tau=0.2", "steady"},
    {DELAYED_CROWDING, "tau=1.7", "damped-cycles"},
    {DELAYED_CROWDING, "tau=1.76", "limit-cycle"},
    {FOOD_CHAIN, "", "irregular"},
    {NESTED, "m=-3", "damped-cycles"},
    {NESTED, "m=-1.1", "damped-cycles"},
    {NESTED, "m=-0.5 x0=0.4", "damped-cycles"},
    {NESTED, "m=-0.5", "limit-cycle"},
    {NESTED, "m=-0.9", "limit-cycle"},
    {NOISY, "", "irregular"},
    {NOISY, "s=0", "damped-cycles"},
    {"x'=sin(t)+sin(sqrt(2)*t)-x", "", "irregular"},
    {"x'=heav(t-10)-x", "", "steady"},
    {"x(t+1)=3.9*x*(1-x)\ninit x=0.2", "", "irregular"},
    {"x(t+1)=1-1.4*x^2+y\ny(t+1)=0.3*x", "", "irregular"},
    {"x(t+1)=x*exp(3*(1-x))\ninit x=0.2", "", "irregular"},
    {"x(t+1)=2.1*x*(1-y)\ny(t+1)=x\ninit x=0.2,y=0.2", "", "limit-cycle"},
    {"x'=y\ny'=-sin(x)\ninit x=1", "", "neutral-cycles"},
    {"x'=y\ny'=-sin(x)\ninit y=3", "", "unbounded"},
    {"x'=y\ny'=0.1*y-x\ninit x=1", "", "growing-cycles"},
    {"x'=y\ny'=-0.001*y-x\ninit x=1", "", "damped-cycles"},
    {"x'=y\ny'=1000*(1-x^2)*y-x\ninit x=0.1", "", "limit-cycle"},
    {"x'=x*(x-0.2)*(1-x)-x*y\ny'=y*(x-0.4)\ninit x=0.6,y=0.1", "", "both-extinct"},
    {"x'=1", "", "unbounded"},
    {"x'=-1-x^2", "", "unbounded"},
    {"x'=ln(x)\ninit x=-1", "", "unknown"},
};

START_TEST(typed_models_have_the_expected_outcome) {
  g_autoptr(LhScenario) scenario = subject(typed[_i].model, typed[_i].settings);
  ck_assert_str_eq(lh_outcome_id(lh_outcome_of(scenario, NULL)), typed[_i].outcome);
}
END_TEST

START_TEST(the_hudson_bay_what_ifs_settle_where_they_should) {
  g_autoptr(LhScenario) hunted = subject(RM, HUDSON_BAY " d=1.2"),
                        poor = subject(RM, HUDSON_BAY " k=100");
  g_autoptr(LhFate) first = lh_fate_new(hunted, NULL, NULL), second = lh_fate_new(poor, NULL, NULL);
  lh_assert_close(first->range[LH_HARE].low, 61.758623, 1e-7);
  lh_assert_close(first->range[LH_LYNX].low, 24.033457, 1e-7);
  lh_assert_close(second->range[LH_HARE].low, 43.575699, 1e-7);
  lh_assert_close(second->range[LH_LYNX].low, 21.0617, 1e-6);
}
END_TEST

static void assert_long_run_agrees(LhScenario *scenario, const LhFate *fate) {
  /* Long enough for the slowest motion near the focus to play out. */
  double pace = fate->focus < 0
                    ? 0
                    : g_array_index(fate->points, LhStationaryPoint, fate->focus).eigenvalues[0].re;
  scenario->duration = scenario->model->discrete ? 100000
                       : pace == 0               ? 4000
                                                 : CLAMP(20 / fabs(pace), 1000, 40000);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  g_autoptr(LhMeasures) measures = lh_measures_new(run, 0);
  const GArray *peaks = measures->variables[LH_HARE].peaks;
  double end[LH_MAX_VARIABLES];
  lh_trajectory_state_at(run, scenario->duration, end);
  if (fate->crashes) {
    ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_NEGATIVE);
  } else if (fate->outcome == LH_OUTCOME_UNBOUNDED) {
    ck_assert_int_eq(lh_trajectory_stop(run), LH_STOP_BLOW_UP);
  } else if (fate->outcome == LH_OUTCOME_GROWING_CYCLES) {
    for (guint k = 1; k < peaks->len && !scenario->model->discrete; k++)
      ck_assert_double_gt(g_array_index(peaks, LhMark, k).value,
                          g_array_index(peaks, LhMark, k - 1).value);
  } else if (fate->outcome == LH_OUTCOME_LIMIT_CYCLE ||
             fate->outcome == LH_OUTCOME_NEUTRAL_CYCLES) {
    lh_assert_close(g_array_index(peaks, LhMark, peaks->len - 1).value, fate->range[LH_HARE].high,
                    0.02);
  } else {
    for (guint i = 0; i < 2; i++)
      ck_assert_double_eq_tol(end[i], fate->range[i].low, 0.02 * measures->variables[i].max.value);
  }
}

START_TEST(the_outcome_agrees_with_a_long_run_at_random) {
  g_autoptr(GRand) luck = g_rand_new_with_seed(100 + _i);
  for (guint trial = 0; trial < TRIALS; trial++) {
    g_autoptr(LhScenario) scenario = random_subject(lh_models()[_i], luck, 3);
    g_autoptr(LhFate) fate = lh_fate_new(scenario, NULL, NULL);
    assert_long_run_agrees(scenario, fate);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, built_in_and_typed_models_have_the_expected_outcome, 0,
                      G_N_ELEMENTS(built_in));
  tcase_add_loop_test(tests, typed_models_agree_with_closed_forms_at_random, 0, N_BUILT_IN);
  tcase_add_loop_test(tests, typed_models_have_the_expected_outcome, 0, G_N_ELEMENTS(typed));
  tcase_add_test(tests, the_hudson_bay_what_ifs_settle_where_they_should);
  tcase_add_loop_test(tests, the_outcome_agrees_with_a_long_run_at_random, 0, N_BUILT_IN);
}
