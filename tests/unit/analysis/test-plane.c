#include "analysis/plane.h"
#include "subjects.h"

static LhPoint point_at(const GArray *lines, guint index) {
  return g_array_index(lines, LhPoint, index);
}

static guint count_lines(const GArray *lines) {
  guint count = 0;
  for (guint k = 0; k < lines->len; k++)
    count += isnan(point_at(lines, k).x) != 0;
  return count;
}

static double total_length(const GArray *lines) {
  double length = 0;
  for (guint k = 1; k < lines->len; k++) {
    LhPoint a = point_at(lines, k - 1), b = point_at(lines, k);
    length += isnan(a.x + b.x) ? 0 : hypot(a.x - b.x, a.y - b.y);
  }
  return length;
}

static const struct {
  const char *model;
  LhRange view[2];
  guint variable, count;
  double length;
} shapes[] = {
    {"lotka-volterra", {{0, 1000}, {0, 5}}, LH_HARE, 2, 1005},
    {"lotka-volterra", {{-500, 1000}, {-5, 5}}, LH_LYNX, 2, 1005},
    {"lotka-volterra", {{-500, -1}, {0, 5}}, LH_LYNX, 0, 0},
    {"lotka-volterra", {{1, 1}, {0, 5}}, LH_HARE, 0, 0},
    {"lotka-volterra", {{781.753, 781.754}, {2, 2.001}}, LH_LYNX, 1, 0.001},
    {"lotka-volterra", {{0, 1e15}, {0, 5}}, LH_LYNX, 2, 1e15},
    {"x'=x^2+y^2-1\ny'=1", {{-2, 2}, {-2, 2}}, 0, 1, 2 * G_PI},
    {"x'=1/(x-0.3)\ny'=1", {{-1, 1}, {-1, 1}}, 0, 0, 0},
    {"x'=1/x\ny'=1", {{-1, 1}, {-1, 1}}, 0, 0, 0},
    {"x'=tan(x)+0*y\ny'=1", {{1, 6}, {0, 1}}, 0, 1, 1},
    {"x'=heav(x-0.3)-0.5\ny'=1", {{-1, 1}, {-1, 1}}, 0, 0, 0},
    {"x'=(y-0.5)/(x-0.31)\ny'=1", {{0, 1}, {0, 1.1}}, 0, 1, 1},
    {"x'=-sin(x)\ny'=1", {{0, 1}, {0, 1}}, 0, 1, 1},
    {"x'=-y\ny'=1", {{0, 1}, {0, 1}}, 0, 1, 1},
    {"x'=y\ny'=1", {{-1, 1}, {-1, 1}}, 0, 1, 2},
    {"x'=y\ny'=1", {{-1, 1}, {-1, 0}}, 0, 1, 2},
    {"x'=sqrt(x)-0.5\ny'=1", {{-1, 1}, {0, 1}}, 0, 1, 1},
    {"x'=exp(200*x)-2\ny'=1", {{-3, 3.1}, {0, 1}}, 0, 1, 1},
};

START_TEST(nullclines_have_every_branch_and_no_other) {
  g_autoptr(LhScenario) scenario = subject(shapes[_i].model, "");
  g_autoptr(GArray) lines =
      lh_nullclines(scenario->model, scenario->parameters, shapes[_i].variable, shapes[_i].view);
  ck_assert_uint_eq(count_lines(lines), shapes[_i].count);
  lh_assert_close(total_length(lines), shapes[_i].length, 1e-3);
}
END_TEST

START_TEST(nullclines_have_zero_rate_at_random) {
  g_autoptr(GRand) luck = g_rand_new_with_seed(_i);
  for (guint trial = 0; trial < 100; trial++) {
    g_autoptr(LhScenario) scenario = random_subject(lh_models()[_i], luck, 3);
    LhRange view[2] = {{0, 10 * scenario->initial[0]}, {0, 10 * scenario->initial[1]}};
    guint variable = trial % 2;
    g_autoptr(GArray) lines = lh_nullclines(scenario->model, scenario->parameters, variable, view);
    ck_assert_uint_ge(count_lines(lines), 1);
    for (guint k = 0; k < lines->len; k++) {
      double state[2] = {point_at(lines, k).x, point_at(lines, k).y}, rates[2];
      if (isnan(state[0]))
        continue;
      lh_model_rates(scenario->model,
                     &(LhMoment){.state = state, .parameters = scenario->parameters}, rates);
      ck_assert_double_le(fabs(rates[variable]), 1e-7 * state[variable]);
    }
  }
}
END_TEST

/* The curves of this saddle are the level set y² = x² − x⁴/2. */
START_TEST(saddle_curves_follow_the_separatrix) {
  g_autoptr(LhScenario) scenario = subject("x'=y\ny'=x-x^3", "");
  LhStationaryPoint saddle =
      lh_stationary_point_at(scenario->model, scenario->parameters, (double[]){0, 0});
  g_autoptr(GArray) lines = lh_saddle_curves(scenario->model, scenario->parameters, &saddle, _i,
                                             (LhRange[]){{-2, 2}, {-1, 1}});
  ck_assert_uint_eq(count_lines(lines), 2);
  ck_assert_int_eq(point_at(lines, 1).x * point_at(lines, 1).y < 0, _i);
  ck_assert_double_gt(total_length(lines), 7);
  for (guint k = 0; k < lines->len; k++) {
    double x = point_at(lines, k).x, y = point_at(lines, k).y;
    ck_assert(isnan(x) || fabs(y * y - x * x + x * x * x * x / 2) < 1e-4);
  }
}
END_TEST

START_TEST(lynx_invade_from_hares_alone_to_coexistence) {
  g_autoptr(LhScenario) scenario = subject("logistic-holling", "");
  LhRange view[2] = {{0, 3200}, {0, 20}};
  LhStationaryPoint saddle =
      lh_stationary_point_at(scenario->model, scenario->parameters, (double[]){3000, 0});
  g_autoptr(GArray) out =
      lh_saddle_curves(scenario->model, scenario->parameters, &saddle, FALSE, view);
  g_autoptr(GArray) in =
      lh_saddle_curves(scenario->model, scenario->parameters, &saddle, TRUE, view);
  ck_assert_uint_eq(count_lines(out), 1);
  lh_assert_close(point_at(out, out->len - 2).x, 898.86893, 0.05);
  ck_assert_uint_eq(count_lines(in), 2);
  ck_assert_double_gt(total_length(in), 3190);
  for (guint k = 0; k < in->len; k++)
    ck_assert(isnan(point_at(in, k).x) || point_at(in, k).y == 0);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, nullclines_have_every_branch_and_no_other, 0, G_N_ELEMENTS(shapes));
  tcase_add_loop_test(tests, nullclines_have_zero_rate_at_random, 0, N_BUILT_IN);
  tcase_add_loop_test(tests, saddle_curves_follow_the_separatrix, 0, 2);
  tcase_add_test(tests, lynx_invade_from_hares_alone_to_coexistence);
}
