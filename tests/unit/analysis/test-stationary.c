#include "analysis/stationary.h"
#include "subjects.h"

#define RM "rosenzweig-macarthur"

static LhStationaryPoint *point_at(GArray *points, guint index) {
  ck_assert_uint_lt(index, points->len);
  return &g_array_index(points, LhStationaryPoint, index);
}

static GArray *points_of(const LhScenario *scenario) {
  return lh_stationary_points(scenario->model, scenario->parameters, NULL);
}

static const struct {
  const char *model, *settings;
  guint count;
  LhPointKind kind; /* this and the rest are of the last point */
  double hares, lynx, re, im;
} references[] = {
    {"lotka-volterra", "", 2, LH_POINT_CENTRE, 781.7533, 2.1968915, 0, 1.85258296},
    {"logistic", "", 3, LH_POINT_STABLE_FOCUS, 781.7533, 1.6244158, -0.10447682, 1.58959299},
    {"holling", "", 2, LH_POINT_UNSTABLE_FOCUS, 898.86893, 2.5260111, 0.05223841, 1.72689421},
    {"logistic-holling", "", 3, LH_POINT_STABLE_FOCUS, 898.86893, 1.7691602, -0.08354207,
     1.44345794},
    {RM, "a=1.25", 2, LH_POINT_STABLE_NODE, 125, 0, -0.024285714, 0},
    {RM, "a=1.4", 3, LH_POINT_STABLE_NODE, 100, 34.285714, -0.0592963, 0},
    {RM, "a=1.9", 3, LH_POINT_STABLE_FOCUS, 48.275862, 50.796671, -0.0677556, 0.52460717},
    {RM, "a=3.2", 3, LH_POINT_UNSTABLE_FOCUS, 20.588235, 29.480969, 0.06313725, 0.72535992},
    {RM, "a=4", 3, LH_POINT_UNSTABLE_FOCUS, 15.217391, 22.911153, 0.06655072, 0.77387187},
    {"discrete", "", 3, LH_POINT_STABLE_FOCUS, 150, 45, 0.9925, 0.03596874},
};

START_TEST(built_in_and_typed_models_give_the_reference_points) {
  g_autoptr(LhScenario) built_in = subject(references[_i / 2].model, references[_i / 2].settings);
  g_autoptr(LhScenario) typed = typed_twin(built_in);
  g_autoptr(GArray) points = points_of(_i % 2 ? typed : built_in);
  ck_assert_uint_eq(points->len, references[_i / 2].count);
  ck_assert_int_eq(point_at(points, 0)->kind, LH_POINT_SADDLE);
  const LhStationaryPoint *point = point_at(points, points->len - 1);
  ck_assert_int_eq(point->kind, references[_i / 2].kind);
  lh_assert_close(point->state[LH_HARE], references[_i / 2].hares, 1e-7);
  lh_assert_close(point->state[LH_LYNX], references[_i / 2].lynx, 1e-7);
  lh_assert_close(point->eigenvalues[0].re, references[_i / 2].re, 1e-6);
  lh_assert_close(point->eigenvalues[0].im, references[_i / 2].im, 1e-6);
}
END_TEST

static const struct {
  const char *model, *settings;
  guint count;
  LhPointKind kind;
} borders[] = {
    {"logistic-holling", "K=7797.737854", 3, LH_POINT_CENTRE},
    {"logistic-holling", "K=7797.737", 3, LH_POINT_STABLE_FOCUS},
    {"logistic-holling", "K=7797.738", 3, LH_POINT_UNSTABLE_FOCUS},
    {RM, "a=1.3066666666666667", 2, LH_POINT_DEGENERATE},
    {RM, "a=1.306667", 3, LH_POINT_STABLE_NODE},
    {RM, "a=1.508182", 3, LH_POINT_STABLE_NODE},
    {RM, "a=1.508184", 3, LH_POINT_STABLE_FOCUS},
    {RM, "a=2.1777777777777778", 3, LH_POINT_CENTRE},
    {"logistic", "K=1e15", 3, LH_POINT_STABLE_FOCUS},
    {"holling", "kappa=1e-15", 2, LH_POINT_UNSTABLE_FOCUS},
    {"lotka-volterra", "alpha=1e12 beta=1e-12", 2, LH_POINT_CENTRE},
    {"discrete", "c=0.000011650485436893204", 3, LH_POINT_CENTRE},
    {"x'=x-x*y+0*y\ny'=0.1*x*y-0.3*y+0*x", "", 2, LH_POINT_CENTRE},
    {"x'=(x-1)^2", "", 1, LH_POINT_DEGENERATE},
    {"x'=0.25-x^2\ny'=-y", "", 2, LH_POINT_STABLE_NODE},
    {DELAYED_CROWDING, "tau=0.2", 2, LH_POINT_STABLE_NODE},
    {DELAYED_CROWDING, "tau=1.745", 2, LH_POINT_STABLE_FOCUS},
    {DELAYED_CROWDING, "tau=1.7453292519943295", 2, LH_POINT_CENTRE},
    {DELAYED_CROWDING, "tau=1.746", 2, LH_POINT_UNSTABLE_FOCUS},
    {DELAYED_CROWDING, "tau=0", 2, LH_POINT_STABLE_NODE},
    {"x'=1-sqrt(x)-1", "", 1, LH_POINT_UNDETERMINED},
};

START_TEST(kinds_are_right_on_and_beside_the_borders) {
  g_autoptr(LhScenario) scenario = subject(borders[_i].model, borders[_i].settings);
  g_autoptr(GArray) points = points_of(scenario);
  ck_assert_uint_eq(points->len, borders[_i].count);
  ck_assert_str_eq(lh_point_kind_id(point_at(points, points->len - 1)->kind),
                   lh_point_kind_id(borders[_i].kind));
}
END_TEST

/* As α grows, the slow eigenvalue tends to −β (K − U*)/U*. */
START_TEST(a_stiff_point_keeps_its_small_eigenvalue) {
  g_autoptr(LhScenario) scenario = subject("logistic", "alpha=1e12");
  g_autoptr(GArray) points = points_of(scenario);
  lh_assert_close(point_at(points, 2)->eigenvalues[0].re, -12.144901, 1e-6);
  lh_assert_close(point_at(points, 2)->eigenvalues[1].re, -2.6058443e11, 1e-6);
}
END_TEST

/* The rightmost root of λ = −exp(−λ) is W(−1). */
START_TEST(a_delay_gives_the_rightmost_characteristic_root) {
  g_autoptr(LhScenario) scenario = subject(DELAYED_CROWDING, "r=1 tau=1");
  g_autoptr(GArray) points = points_of(scenario);
  lh_assert_close(point_at(points, 1)->eigenvalues[0].re, -0.3181315052, 1e-8);
  lh_assert_close(point_at(points, 1)->eigenvalues[0].im, 1.3372357014, 1e-8);
}
END_TEST

START_TEST(a_forced_model_has_no_points) {
  g_autoptr(LhScenario) scenario = subject("x'=x*(2+sin(t)-x)", "");
  g_autoptr(GArray) points = points_of(scenario);
  ck_assert_uint_eq(points->len, 0);
}
END_TEST

START_TEST(a_food_chain_has_no_point_with_a_negative_population) {
  g_autoptr(LhScenario) scenario = subject(FOOD_CHAIN, "");
  g_autoptr(GArray) points = points_of(scenario);
  ck_assert_uint_eq(points->len, 3);
  lh_assert_close(point_at(points, 0)->state[2], 0.006, 1e-12);
  lh_assert_close(point_at(points, 0)->eigenvalues[1].re, -1.006, 1e-12);
  lh_assert_close(point_at(points, 0)->determinant, 10.06, 1e-12);
}
END_TEST

START_TEST(the_largest_model_is_searched) {
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint i = 0; i < LH_MAX_VARIABLES; i++)
    g_string_append_printf(text, "n%u'=n%u*(3-n%u-0.5*n%u)\n", i, i, i, (i + 1) % LH_MAX_VARIABLES);
  g_autoptr(LhScenario) scenario = subject(text->str, "");
  g_autoptr(GArray) points = points_of(scenario);
  guint n_stable = 0;
  for (guint k = 0; k < points->len; k++) {
    if (!lh_point_is_stable(point_at(points, k)->kind))
      continue;
    n_stable++;
    lh_assert_close(point_at(points, k)->state[17], 2, 1e-12);
    lh_assert_close(point_at(points, k)->eigenvalues[0].re, -1, 1e-9);
  }
  ck_assert_uint_eq(n_stable, 1);
}
END_TEST

static void assert_eigenvectors(const LhStationaryPoint *point) {
  const double *m = point->jacobian;
  for (guint k = 0; k < 2 && point->has_eigenvectors; k++) {
    const double *v = point->eigenvectors[k];
    double value = point->eigenvalues[k].re;
    lh_assert_close(hypot(v[0], v[1]), 1, 1e-12);
    ck_assert_double_eq_tol(m[0] * v[0] + m[1] * v[1], value * v[0], 1e-9);
    ck_assert_double_eq_tol(m[2] * v[0] + m[3] * v[1], value * v[1], 1e-9);
  }
}

START_TEST(random_points_are_stationary_and_the_search_finds_them_all) {
  g_autoptr(GRand) luck = g_rand_new_with_seed(_i);
  for (guint trial = 0; trial < 100; trial++) {
    g_autoptr(LhScenario) scenario = random_subject(lh_models()[_i], luck, 10);
    g_autoptr(LhScenario) typed = typed_twin(scenario);
    g_autoptr(GArray) points = points_of(scenario), found = points_of(typed);
    ck_assert_uint_eq(found->len, points->len);
    for (guint k = 0; k < points->len; k++) {
      const LhStationaryPoint *point = point_at(points, k);
      double rates[2];
      lh_model_rates(scenario->model,
                     &(LhMoment){.state = point->state, .parameters = scenario->parameters}, rates);
      for (guint i = 0; i < 2; i++) {
        ck_assert_double_le(fabs(rates[i]), 1e-12 * point->state[i]);
        lh_assert_close(point_at(found, k)->state[i], point->state[i], 1e-9);
      }
      ck_assert_int_eq(point_at(found, k)->kind, point->kind);
      ck_assert_double_eq_tol(point->trace, point->jacobian[0] + point->jacobian[3], 1e-9);
      assert_eigenvectors(point);
    }
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, built_in_and_typed_models_give_the_reference_points, 0,
                      2 * G_N_ELEMENTS(references));
  tcase_add_loop_test(tests, kinds_are_right_on_and_beside_the_borders, 0, G_N_ELEMENTS(borders));
  tcase_add_test(tests, a_stiff_point_keeps_its_small_eigenvalue);
  tcase_add_test(tests, a_delay_gives_the_rightmost_characteristic_root);
  tcase_add_test(tests, a_forced_model_has_no_points);
  tcase_add_test(tests, a_food_chain_has_no_point_with_a_negative_population);
  tcase_add_test(tests, the_largest_model_is_searched);
  tcase_add_loop_test(tests, random_points_are_stationary_and_the_search_finds_them_all, 0,
                      N_BUILT_IN);
}
