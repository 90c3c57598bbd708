#include "analysis/sweep/long-run.h"
#include "analysis/sweep/map-lines.h"
#include "analysis/sweep/outline.h"
#include "subjects.h"

#include <math.h>

static double filled_area(const GArray *lines, guint across) {
  guint inside = 0;
  for (guint sample = 0; sample < across * across; sample++) {
    guint row = sample / across;
    LhPoint at = {(sample % across + 0.5) / across, (row + 0.5) / across};
    guint crossings = 0;
    for (guint i = 0; i + 1 < lines->len; i++) {
      LhPoint a = g_array_index(lines, LhPoint, i), b = g_array_index(lines, LhPoint, i + 1);
      crossings +=
          (a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) / (b.y - a.y) * (b.x - a.x);
    }
    inside += crossings % 2;
  }
  return (double)inside / (across * across);
}

/* Each default map shows ten-year cycles, and agrees with the accurate search. */
START_TEST(cells_agree_with_the_fate) {
  const char *ids[] = {"logistic-holling", "rosenzweig-macarthur", "lotka-volterra", "logistic"};
  g_autoptr(LhScenario) scenario = lh_test_scenario(ids[_i], "");
  g_autoptr(LhMap) map = lh_map_new(scenario, NULL, NULL, NULL);
  guint count = map->size * map->size, wild = 0;
  ck_assert(map->finished && map->size >= 200);
  for (guint cell = 0; cell < count; cell++)
    wild += map->periods[cell] >= 8 && map->periods[cell] <= 11;
  ck_assert_uint_gt(wild, count / 50);
  g_autoptr(GArray) band = lh_map_period_band(map, (LhRange){8, 11});
  lh_assert_close(filled_area(band, 50), (double)wild / count, 0.1);

  for (guint cell = 700; cell < count; cell += 443) {
    lh_map_move_to(map, lh_cell_place(map->size, cell), scenario);
    g_autoptr(LhFate) fate = lh_fate_new(scenario, NULL, NULL);
    ck_assert_int_eq(map->outcomes[cell], fate->outcome);
    ck_assert(!isnan(map->periods[cell]) == !isnan(fate->period));
    if (!isnan(fate->period))
      lh_assert_close(map->periods[cell], fate->period, 2e-5);
    if (fate->ranged && fate->range[LH_LYNX].low > 1e-30)
      lh_assert_close(map->lowest_lynx[cell], fate->range[LH_LYNX].low, 1e-3);
  }
}
END_TEST

/* With α in play, the three boundaries are K = U*, K = 2U* + 1/γκ, and a curve between them. */
START_TEST(boundaries_and_contours_are_finer_than_cells) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", "");
  g_autoptr(LhMap) map = lh_map_new(scenario, NULL, NULL, NULL);
  guint transcritical = 0, hopf = 0;
  for (guint i = 0; i < map->boundaries->len; i++) {
    double capacity = lh_varied_value(map->varied, g_array_index(map->boundaries, LhPoint, i).x);
    transcritical += fabs(capacity / 898.86893 - 1) < 2e-5;
    hopf += fabs(capacity / 7797.737854 - 1) < 2e-5;
  }
  ck_assert_uint_ge(transcritical, map->size);
  ck_assert_uint_ge(hopf, map->size);
  ck_assert_int_eq(map->regions[0].outcome, LH_OUTCOME_LYNX_EXTINCT);
  ck_assert_double_eq(filled_area(map->regions[0].outline, 10), 1);

  g_autoptr(GArray) contour = lh_map_contours(map, map->periods, 11);
  ck_assert_uint_gt(contour->len, 100);
  for (guint i = 0; i < contour->len; i += 37) {
    LhPoint place = g_array_index(contour, LhPoint, i);
    if (isnan(place.x) || place.x < 0.3)
      continue;
    lh_map_move_to(map, place, scenario);
    g_autoptr(LhFate) fate = lh_fate_new(scenario, NULL, NULL);
    lh_assert_close(fate->period, 11, 5e-3);
  }
}
END_TEST

typedef struct {
  LhCancel cancel;
  guint count, wanted;
  LhMap *last;
} Watcher;

static void watch(LhMap *map, gpointer data) {
  Watcher *watcher = data;
  ck_assert(!watcher->last || map->size > watcher->last->size);
  g_clear_pointer(&watcher->last, lh_map_unref);
  watcher->last = lh_map_ref(map);
  if (++watcher->count == watcher->wanted)
    lh_cancel(&watcher->cancel);
}

static LhMap *coarse_map(const LhScenario *scenario, guint passes) {
  Watcher watcher = {.wanted = passes};
  ck_assert_ptr_null(lh_map_new(scenario, watch, &watcher, &watcher.cancel));
  ck_assert_uint_eq(watcher.count, passes);
  ck_assert(!watcher.last->finished);
  return watcher.last;
}

static gboolean holds(const LhMap *map, const LhScenario *scenario) {
  return lh_sweep_holds(map->scenario, map->varied, 2, lh_long_run_uses_start(scenario->model),
                        scenario);
}

START_TEST(a_map_outlasts_its_own_sliders) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("rosenzweig-macarthur", "");
  g_autoptr(LhMap) map = coarse_map(scenario, 2);
  lh_test_set(scenario, "a=2 k=50");
  scenario->sweep.shading = LH_MAP_PERIOD;
  ck_assert(holds(map, scenario));
  lh_test_set(scenario, "d=1");
  ck_assert(!holds(map, scenario));
}
END_TEST

/* Hopf's normal form: past m = 0, a circle of radius √m with period 2π/w. */
START_TEST(typed_models_have_maps) {
  g_autoptr(LhScenario) scenario = lh_typed_scenario_new(
      "par m=1,w=1\ng=m-x^2-y^2\nx'=g*x-w*y\ny'=w*x+g*y\ninit x=0.5,y=0.1\n", NULL, NULL);
  scenario->sweep.axes[0] = (LhSweepAxis){"m", {-0.9, 1}};
  scenario->sweep.axes[1] = (LhSweepAxis){"w", {1, 2}};
  g_autoptr(LhMap) map = coarse_map(scenario, 2);
  for (guint cell = 0; cell < map->size * map->size; cell++) {
    lh_map_move_to(map, lh_cell_place(map->size, cell), scenario);
    double m = scenario->parameters[0];
    ck_assert_int_eq(map->outcomes[cell],
                     m > 0 ? LH_OUTCOME_LIMIT_CYCLE : LH_OUTCOME_DAMPED_CYCLES);
    lh_assert_close(map->periods[cell], 2 * G_PI / scenario->parameters[1], 1e-5);
    ck_assert_double_eq_tol(map->lowest_lynx[cell], -sqrt(fmax(m, 0)), 1e-5);
  }
}
END_TEST

/* Delayed crowding begins to cycle at rτ = π/2. */
START_TEST(a_map_with_a_delay_has_fewer_cells_and_a_true_edge) {
  g_autoptr(LhScenario) scenario = subject(DELAYED_CROWDING, "");
  scenario->sweep.axes[0] = (LhSweepAxis){"tau", {1, 1.6}};
  scenario->sweep.axes[1] = (LhSweepAxis){"r", {1.5, 1.8}};
  g_autoptr(LhMap) map = lh_map_new(scenario, NULL, NULL, NULL);
  ck_assert(map->finished);
  ck_assert_uint_eq(map->size, 65);
  for (guint cell = 0; cell < map->size * map->size; cell++) {
    lh_map_move_to(map, lh_cell_place(map->size, cell), scenario);
    double product = lh_scenario_get(scenario, "r") * lh_scenario_get(scenario, "tau");
    if (fabs(product - G_PI_2) > 0.02)
      ck_assert_int_eq(map->outcomes[cell],
                       product < G_PI_2 ? LH_OUTCOME_DAMPED_CYCLES : LH_OUTCOME_LIMIT_CYCLE);
  }
}
END_TEST

START_TEST(extreme_ranges_give_finite_lines) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", "");
  scenario->sweep.axes[0] = (LhSweepAxis){"K", {1e-12, 1e15}};
  scenario->sweep.axes[1] = (LhSweepAxis){"gamma", {1e-12, 1e12}};
  g_autoptr(LhMap) map = coarse_map(scenario, 1);
  ck_assert_uint_gt(map->boundaries->len, 0);
  for (guint i = 0; i < map->boundaries->len; i++) {
    LhPoint point = g_array_index(map->boundaries, LhPoint, i);
    ck_assert(isnan(point.x) || (point.x >= 0 && point.x <= 1 && point.y >= 0 && point.y <= 1));
  }
  for (guint cell = 0; cell < map->size * map->size; cell++)
    ck_assert(isnan(map->periods[cell]) || (map->periods[cell] > 0 && !isinf(map->periods[cell])));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, a_map_with_a_delay_has_fewer_cells_and_a_true_edge);
  tcase_add_loop_test(tests, cells_agree_with_the_fate, 0, 4);
  tcase_add_test(tests, boundaries_and_contours_are_finer_than_cells);
  tcase_add_test(tests, a_map_outlasts_its_own_sliders);
  tcase_add_test(tests, typed_models_have_maps);
  tcase_add_test(tests, extreme_ranges_give_finite_lines);
}
