#include "analysis/sweep/branches.h"
#include "model/typed.h"
#include "support/suite.h"

#include <math.h>

typedef struct {
  const char *kind;
  double value;
} Expected;

#define TYPED_RM                                       \
  "par r=1.6,k=125,a=3.2,b=0.6,c=50,d=0.56\n"          \
  "h'=r*h*(1-h/k)-a*h*l/(c+h)\nl'=b*a*h*l/(c+h)-d*l\n" \
  "init h=20,l=20\n"

static const struct {
  const char *model; /* an id, or equations */
  const char *name;
  LhRange range;
  Expected expected[6];
} cases[] = {
    {"rosenzweig-macarthur",
     "a",
     {1.25, 4},
     {{"transcritical", 1.3066667}, {"node-focus", 1.5081829}, {"hopf", 2.1777778}}},
    {"rosenzweig-macarthur",
     "a",
     {0, 1e12},
     {{"transcritical", 1.3066667}, {"node-focus", 1.5081829}, {"hopf", 2.1777778}}},
    {"rosenzweig-macarthur", "a", {2.17777, 2.17778}, {{"hopf", 2.1777778}}},
    {TYPED_RM,
     "a",
     {1.25, 4},
     {{"transcritical", 1.3066667}, {"node-focus", 1.5081829}, {"hopf", 2.1777778}}},
    {TYPED_RM,
     "a",
     {0, 1e6},
     {{"transcritical", 1.3066667}, {"node-focus", 1.5081829}, {"hopf", 2.1777778}}},
    {"logistic-holling", "K", {1000, 30000}, {{"hopf", 7797.737854}}},
    {"logistic-holling", "K", {1e-12, 900}, {{"transcritical", 898.86893}}},
    /* A centre is neutral throughout, and never crosses. */
    {"lotka-volterra", "alpha", {0, 3}, {{0}}},
    {"lotka-volterra", "gamma", {1e-12, 1e12}, {{0}}},
    {"par a=1\nx'=a*x-x*y\ny'=x*y-y\ninit x=2,y=1\n", "a", {0.1, 3}, {{0}}},
    {"holling", "kappa", {0, 0.001}, {{0}}},
    /* A saddle whose trace passes through 0. */
    {"par m=0\nx'=y\ny'=x+m*y\n", "m", {-1, 1}, {{0}}},
    /* An eigenvalue that changes sign through infinity. */
    {"par m=1\nx'=(1-x)/m\n", "m", {-1, 2}, {{0}}},
    /* Lynx invade at r = cs/b; the pair turns complex at cs/b + (cs/b)²/4s, and leaves the unit
     * circle at (1 + s)c/b; hares alone flip at 2. */
    {"discrete",
     "r",
     {0.01, 3},
     {{"transcritical", 0.015}, {"node-focus", 0.016875}, {"neimark-sacker", 0.515}, {"flip", 2}}},
    {"par m=1\nx'=m-0.3-x^2\ninit x=1\n", "m", {-1, 1}, {{"fold", 0.3}}},
    {"par m=0\nx'=m+x-x^3\ninit x=1\n",
     "m",
     {-1, 1},
     {{"fold", -0.38490018}, {"fold", 0.38490018}}},
    /* Two curves that cross away from 0, and a pitchfork. */
    {"par m=0\nx'=(x-1-m^2)*(sin(3*m-1)-x+1+m^2)\ninit x=2\n",
     "m",
     {0, 1},
     {{"transcritical", 0.33333333}}},
    {"par m=1\nx'=(m-0.2)*x-x^3\ninit x=1\n", "m", {-1, 1}, {{"transcritical", 0.2}}},
    /* A closed ring of stationary points. */
    {"par m=2\nx'=1-(x-3)^2-(m-2)^2\ninit x=3\n", "m", {0, 4}, {{"fold", 1}, {"fold", 3}}},
    {"par r=2\nx(t+1)=r*x*(1-x)\ninit x=0.3\n", "r", {0.5, 4}, {{"transcritical", 1}, {"flip", 3}}},
    {"par m=0\nx(t+1)=x^2+m\ninit x=0.1\n", "m", {-1, 1}, {{"flip", -0.75}, {"fold", 0.25}}},
    /* Two Hopf points far closer together than the samples. */
    {"par m=0\ng=1e-8-(m-0.3)^2\nx'=g*x-y\ny'=x+g*y\n",
     "m",
     {0, 1},
     {{"hopf", 0.2999}, {"hopf", 0.3001}}},
    /* Delayed crowding swings from rτ = 1/e, and cycles from rτ = π/2. */
    {"par r=0.9,tau=2\nn'=r*n*(1-delay(n,tau))\ninit n=0.5\n@ delay=10\n",
     "r",
     {0.1, 1},
     {{"node-focus", 0.18393972}, {"hopf", 0.78539816}}},
};

static LhBranches *branches_of(const char *model, const char *name, LhRange range) {
  g_autoptr(LhScenario) scenario =
      strchr(model, '=') ? lh_typed_scenario_new(model, NULL, NULL) : lh_test_scenario(model, "");
  ck_assert_ptr_nonnull(scenario);
  return lh_branches_new(scenario, &(LhVaried){lh_sweep_find(scenario->model, name), range}, NULL);
}

START_TEST(finds_each_bifurcation_and_no_other) {
  g_autoptr(LhBranches) branches = branches_of(cases[_i].model, cases[_i].name, cases[_i].range);
  const Expected *expected = cases[_i].expected;
  ck_assert_uint_gt(branches->lines->len, 0);
  for (guint k = 0; k < branches->bifurcations->len; k++, expected++) {
    const LhBifurcation *found = &g_array_index(branches->bifurcations, LhBifurcation, k);
    ck_assert_msg(expected->kind, "a false %s at %g", lh_bifurcation_id(found->kind), found->value);
    ck_assert_str_eq(lh_bifurcation_id(found->kind), expected->kind);
    lh_assert_close(found->value, expected->value, 1e-7);
  }
  ck_assert_pstr_eq(expected->kind, NULL);
}
END_TEST

START_TEST(an_s_curve_is_three_joined_lines) {
  g_autoptr(LhBranches) branches =
      branches_of("par m=0\nx'=m+x-x^3\ninit x=1\n", "m", (LhRange){-1, 1});
  const LhBranch *lines = &g_array_index(branches->lines, LhBranch, 0);
  ck_assert_uint_eq(branches->lines->len, 3);
  for (guint i = 0; i < 3; i++) {
    ck_assert_int_eq(lines[i].stability, i == 1 ? LH_BRANCH_UNSTABLE : LH_BRANCH_STABLE);
    for (guint k = 0; k < lines[i].count; k++) {
      double x = lines[i].states[k];
      ck_assert_double_eq_tol(lines[i].values[k], x * x * x - x, 1e-9);
    }
    if (i > 0)
      ck_assert_double_eq(lines[i].states[0], lines[i - 1].states[lines[i - 1].count - 1]);
  }
  ck_assert_double_eq(lines[0].values[0], -1);
  ck_assert_double_eq(lines[2].values[lines[2].count - 1], 1);
}
END_TEST

/* x could pass for a population while m is positive. */
START_TEST(a_branch_that_lies_below_zero_is_followed) {
  g_autoptr(LhBranches) branches =
      branches_of("par m=1\nx'=m-x^2\ninit x=1\n", "m", (LhRange){1, 4});
  ck_assert_uint_eq(branches->lines->len, 2);
  for (guint i = 0; i < 2; i++) {
    const LhBranch *line = &g_array_index(branches->lines, LhBranch, i);
    double sign = line->stability == LH_BRANCH_STABLE ? 1 : -1;
    lh_assert_close(line->states[0], sign, 1e-9);
    lh_assert_close(line->states[line->count - 1], 2 * sign, 1e-9);
  }
}
END_TEST

START_TEST(a_centre_is_neutral) {
  g_autoptr(LhBranches) branches = branches_of("lotka-volterra", "alpha", (LhRange){0.1, 3});
  ck_assert_uint_eq(branches->lines->len, 2);
  for (guint i = 0; i < 2; i++) {
    const LhBranch *line = &g_array_index(branches->lines, LhBranch, i);
    ck_assert_int_eq(line->stability, line->states[0] > 0 ? LH_BRANCH_NEUTRAL : LH_BRANCH_UNSTABLE);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, finds_each_bifurcation_and_no_other, 0, G_N_ELEMENTS(cases));
  tcase_add_test(tests, an_s_curve_is_three_joined_lines);
  tcase_add_test(tests, a_branch_that_lies_below_zero_is_followed);
  tcase_add_test(tests, a_centre_is_neutral);
}
