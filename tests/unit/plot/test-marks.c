#include "plot/marks.h"
#include "support/runs.h"

#define SIZE 400

static LhResult *solve(const char *model, const char *settings) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(model, settings);
  return lh_result_new(scenario, NULL, NULL);
}

/* How many pixels the reading's mark inks on an otherwise blank plot; with `near`, a time and a
 * value, only within a pixel or two of there. */
static guint ink(const LhFigure *figure, LhReading reading, gboolean phase, const LhMark *near) {
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, SIZE, SIZE);
  cairo_t *cr = cairo_create(surface);
  LhStyle style = lh_style(FALSE, FALSE);
  g_auto(LhCanvas) canvas = lh_canvas(cr, &style);
  LhRect counted = {0, 0, SIZE, SIZE};
  if (phase) {
    LhPhasePlot plot;
    lh_phase_plot_layout(&plot, &canvas, figure, counted);
    lh_mark_phase_plot(&plot, &canvas, figure, reading);
  } else {
    LhTimePlot plot;
    lh_time_plot_layout(&plot, &canvas, figure, counted);
    lh_mark_time_plot(&plot, &canvas, figure, reading);
    if (near) {
      LhPoint at = lh_frame_position(&plot.frames[reading.index], near->time, near->value);
      counted = lh_rect_grow((LhRect){at.x, at.y, 0, 0}, 1);
    }
  }
  ck_assert_int_eq(cairo_status(cr), CAIRO_STATUS_SUCCESS);
  cairo_destroy(cr);
  cairo_surface_flush(surface);
  const guint8 *pixels = cairo_image_surface_get_data(surface);
  guint count = 0;
  for (int y = 0; y < SIZE; y++)
    for (int x = 0; x < SIZE; x++)
      count += pixels[y * SIZE + x] > 0 && lh_rect_contains(counted, x, y);
  cairo_surface_destroy(surface);
  return count;
}

static const char *const runs[][2] = {
    {"logistic-holling", "K=12000"},
    {"lotka-volterra", "method=euler step=0.1"},
    {"discrete", ""},
    {"logistic", "hare0=0 lynx0=0"},
    {"holling", "alpha=1e15 hare0=1e15"},
    {"logistic", "duration=1e-12 start=1e9"},
};

START_TEST(a_reading_is_marked_exactly_when_it_exists) {
  g_autoptr(LhResult) result = solve(runs[_i][0], runs[_i][1]);
  LhFigure figure = lh_figure(result), hidden = figure;
  hidden.hidden = TRUE;
  for (guint kind = LH_READING_NONE; kind <= LH_READING_CYCLE; kind++) {
    for (guint index = 1; index <= 4; index += 3) {
      LhReading reading = {kind, index};
      for (gboolean phase = FALSE; phase <= TRUE; phase++)
        ck_assert_msg((ink(&figure, reading, phase, NULL) > 0) ==
                          lh_reading_exists(result, reading),
                      "kind %u, index %u, phase %d", kind, index, phase);
    }
    ck_assert_uint_eq(ink(&hidden, (LhReading){kind, 0}, FALSE, NULL), 0);
  }
}
END_TEST

START_TEST(shading_covers_the_time_below_and_no_other) {
  g_autoptr(LhResult) result = solve("lotka-volterra", "alpha=0.2205 beta=4.2801");
  LhFigure figure = lh_figure(result);
  const LhVariableMeasures *lynx = &result->measures->variables[LH_LYNX];
  LhReading below = {LH_READING_TIME_BELOW, LH_LYNX};
  LhMark trough = {lynx->min.time, 2}, peak = {lynx->max.time, 2};
  ck_assert_uint_gt(ink(&figure, below, FALSE, &trough), 0);
  ck_assert_uint_eq(ink(&figure, below, FALSE, &peak), 0);
  ck_assert_uint_gt(ink(&figure, (LhReading){LH_READING_MAX, LH_LYNX}, FALSE, &lynx->max), 0);
  ck_assert_int_eq(lh_first_to_revive(result), LH_LYNX);
}
END_TEST

START_TEST(readings_have_their_units) {
  g_autoptr(LhResult) result = solve("lotka-volterra", "");
  g_autofree char *lag = lh_reading_text(result, (LhReading){LH_READING_LAG, 0}, 5);
  g_autofree char *growth = lh_reading_text(result, (LhReading){LH_READING_MAX_GROWTH, 0}, 6);
  g_autofree char *range = lh_reading_text(result, (LhReading){LH_READING_RANGE, 1}, 3);
  ck_assert_str_eq(lag, "0.55128 years");
  ck_assert_str_eq(growth, "726.286 per km²/yr");
  ck_assert_str_eq(range, "0.272 – 7.58 per km²");
  ck_assert_int_eq(lh_first_to_revive(result), -1);
}
END_TEST

START_TEST(the_jacobian_has_any_size) {
  g_autoptr(LhScenario) scenario =
      lh_test_text_scenario("x'=-x+2*y\ny'=-3*y+4*z\nz'=-5*z\ninit x=1,y=1,z=1\n", "");
  LhStationaryPoint origin = {0};
  const double expected[] = {-1, 2, 0, 0, -3, 4, 0, 0, -5};
  double jacobian[G_N_ELEMENTS(expected)];
  lh_point_jacobian(scenario->model, scenario->parameters, &origin, jacobian);
  for (guint i = 0; i < G_N_ELEMENTS(expected); i++)
    ck_assert_double_eq(jacobian[i], expected[i]);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, a_reading_is_marked_exactly_when_it_exists, 0, G_N_ELEMENTS(runs));
  tcase_add_test(tests, shading_covers_the_time_below_and_no_other);
  tcase_add_test(tests, readings_have_their_units);
  tcase_add_test(tests, the_jacobian_has_any_size);
}
