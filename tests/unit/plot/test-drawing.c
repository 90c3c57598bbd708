#include "plot/both-plots.h"
#include "plot/pen.h"
#include "plot/phase-plot.h"
#include "plot/trace.h"
#include "support/suite.h"

#define SIZE 400

typedef struct {
  cairo_surface_t *surface;
  LhStyle style;
  LhCanvas canvas;
} Sheet;

static Sheet sheet;

static void begin_sheet(void) {
  sheet.surface = cairo_image_surface_create(CAIRO_FORMAT_A8, SIZE, SIZE);
  sheet.style = lh_style(FALSE, FALSE);
  sheet.canvas = lh_canvas(cairo_create(sheet.surface), &sheet.style);
}

static void end_sheet(void) {
  ck_assert_int_eq(cairo_status(sheet.canvas.cr), CAIRO_STATUS_SUCCESS);
  cairo_destroy(sheet.canvas.cr);
  lh_canvas_clear(&sheet.canvas);
  cairo_surface_destroy(sheet.surface);
}

static gboolean inked(double x, double y) {
  cairo_surface_flush(sheet.surface);
  gsize stride = (gsize)cairo_image_surface_get_stride(sheet.surface);
  return cairo_image_surface_get_data(sheet.surface)[(gsize)y * stride + (gsize)x] > 40;
}

static LhResult *solve(const char *model, const char *settings) {
  g_autoptr(LhScenario) scenario = lh_test_scenario(model, settings);
  return lh_result_new(scenario, NULL, NULL);
}

static const LhRect whole = {0, 0, SIZE, SIZE};
static const LhStroke plain = {{0, 0, 0, 1}, 1, LH_SOLID};

START_TEST(ticks_are_round_and_distinct) {
  g_autoptr(GRand) random = g_rand_new_with_seed(7);
  for (int i = 0; i < 2000; i++) {
    double low = g_rand_double_range(random, -1, 1) * pow(10, g_rand_int_range(random, -20, 20));
    LhRange range = {low, low + fabs(low) * pow(10, g_rand_double_range(random, -8, 3))};
    LhTicks ticks = lh_ticks(range, FALSE, 7);
    ck_assert(ticks.count >= 1 && ticks.count <= 8);
    for (guint k = 1; k < ticks.count; k++) {
      double step = ticks.values[k] - ticks.values[k - 1];
      lh_assert_close(lh_round_step(step * (1 - 1e-4)), step, 1e-4);
      ck_assert(!g_str_equal(lh_tick_label(&ticks, k).text, lh_tick_label(&ticks, k - 1).text));
    }
    LhRange rounded = lh_range_round(range, 5);
    double slack = 1e-6 * (range.high - range.low);
    ck_assert(rounded.low <= range.low + slack && rounded.high >= range.high - slack);
  }
}
END_TEST

START_TEST(a_line_from_far_away_crosses_in_the_right_place) {
  LhFrame frame = lh_frame(whole, (LhRange){0, 1}, (LhRange){0, 1});
  LhPoint line[] = {{-1e7, -1e7}, {1e7, 1e7}, {NAN, NAN}, {0, 0.9}, {0.1, 0.9}};
  lh_draw_polyline(&sheet.canvas, &frame, line, G_N_ELEMENTS(line), plain);
  ck_assert(inked(100, 299) && inked(300, 99) && inked(20, 40));
  ck_assert(!inked(100, 100) && !inked(300, 300) && !inked(200, 20));
}
END_TEST

START_TEST(thinning_keeps_a_spike) {
  LhPen pen = lh_pen(&sheet.canvas, whole);
  for (int i = 0; i < 40000; i++)
    lh_pen_to(&pen, (LhPoint){i / 100.0, i == 20050 ? 10 : 300});
  lh_pen_lift(&pen);
  cairo_path_t *path = cairo_copy_path(sheet.canvas.cr);
  ck_assert_int_lt(path->num_data, 40);
  cairo_path_destroy(path);
  lh_canvas_stroke(&sheet.canvas, plain);
  ck_assert(inked(200, 11));
}
END_TEST

/* Every inked pixel is on the orbit, judged by the invariant, and all of the orbit is inked. */
START_TEST(five_hundred_laps_are_one_closed_curve) {
  g_autoptr(LhResult) result =
      solve("lotka-volterra", "alpha=0.6666666666666666 beta=1 gamma=1.3333333333333333 "
                              "epsilon=0.75 hare0=1 lynx0=1 duration=4000");
  LhFrame frame = lh_frame(whole, (LhRange){0.3, 2}, (LhRange){0.1, 1.2});
  lh_trace_orbit(&sheet.canvas, &frame, result->run, (guint[]){0, 1}, INFINITY, plain, 0);
  for (int y = 0; y < SIZE; y++) {
    for (int x = 0; x < SIZE; x++) {
      LhPoint at = lh_frame_value(&frame, x + 0.5, y + 0.5);
      double invariant = at.x - log(at.x) + 4 * at.y / 3 - 2 * log(at.y) / 3;
      if (inked(x, y) && fabs(invariant - 7.0 / 3) > 0.015)
        ck_abort_msg("Ink off the orbit at (%d, %d)", x, y);
    }
  }
  for (int i = 0; i < 800; i++) {
    double state[2];
    lh_trajectory_state_at(result->run, i / 99.0, state);
    LhPoint at = lh_frame_position(&frame, state[0], state[1]);
    ck_assert(inked(at.x, at.y));
  }
}
END_TEST

START_TEST(a_series_passes_through_the_solution) {
  static const char *const settings[] = {"duration=40", "duration=400", "duration=10000"};
  g_autoptr(LhResult) result = solve("lotka-volterra", settings[_i]);
  double duration = result->scenario->duration;
  LhFrame frame = lh_frame(whole, (LhRange){0, duration}, (LhRange){0, 2000});
  lh_trace_series(&sheet.canvas, &frame, result->run, LH_HARE, duration / 2, plain);
  for (int i = 5; i < 495; i++) {
    double state[2];
    lh_trajectory_state_at(result->run, duration * i / 1000, state);
    LhPoint at = lh_frame_position(&frame, duration * i / 1000, state[LH_HARE]);
    ck_assert(inked(at.x, at.y));
    ck_assert(!inked(at.x + 202, at.y) && !inked(at.x, 108) && !inked(at.x, 331));
  }
}
END_TEST

START_TEST(axes_hold_during_a_drag_until_the_run_leaves_them) {
  g_autoptr(LhResult) first = solve("logistic-holling", "");
  g_autoptr(LhResult) smaller = solve("logistic-holling", "K=1200");
  g_autoptr(LhResult) larger = solve("logistic-holling", "K=12000");
  LhLimits held = lh_limits_fit(first), kept = lh_limits_hold(&held, smaller);
  LhLimits fitted = lh_limits_fit(smaller), grown = lh_limits_hold(&held, larger);
  ck_assert(lh_limits_equal(&held, &kept));
  ck_assert(!lh_limits_equal(&held, &fitted));
  ck_assert_double_ge(grown.values[LH_HARE].high, larger->measures->variables[LH_HARE].max.value);
  ck_assert_double_ge(grown.plane[1].high, larger->measures->variables[LH_LYNX].max.value);
}
END_TEST

START_TEST(hovering_finds_the_moment_and_the_point) {
  g_autoptr(LhResult) result = solve("logistic-holling", "");
  LhFigure figure = lh_figure(result);
  LhPhasePlot plot;
  double state[2];
  lh_phase_plot_layout(&plot, &sheet.canvas, &figure, (LhRect){0, 0, 800, 800});
  lh_trajectory_state_at(result->run, 3.5, state);
  LhPoint at = lh_phase_plot_position(&plot, &figure, state);
  lh_assert_close(lh_phase_plot_time_near(&plot, &figure, at, 10), 3.5, 0.003);
  ck_assert_ptr_null(lh_phase_plot_point_near(&plot, &figure, at, 10));
  at = lh_frame_position(&plot.frame, 3000, 0);
  ck_assert_int_eq(lh_phase_plot_point_near(&plot, &figure, at, 10)->kind, LH_POINT_SADDLE);
}
END_TEST

START_TEST(any_values_draw_within_finite_limits) {
  static const double values[] = {0, 1e-300, 1e-12, 1, 1e12};
  g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
  g_autoptr(LhScenario) scenario = lh_scenario_new(lh_models()[_i % 6]);
  const LhModel *model = scenario->model;
  for (int i = 0; i < 3; i++) {
    guint k = (guint)g_rand_int_range(random, 0, (int)model->n_parameters + 2);
    lh_scenario_set(scenario,
                    k < 2 ? model->variables[k].start.name : model->parameters[k - 2].name,
                    values[g_rand_int_range(random, 0, G_N_ELEMENTS(values))], NULL);
  }
  scenario->view.scale = _i / 6 % 3;
  scenario->view.layers = 0xff;
  g_autoptr(LhResult) result = lh_result_new(scenario, NULL, NULL);
  LhFigure figure = lh_figure(result);
  for (guint i = 0; i < 4; i++) {
    LhRange range = i < 2 ? figure.limits.values[i] : figure.limits.plane[i - 2];
    ck_assert(range.low < range.high && isfinite(range.high - range.low));
  }
  lh_both_plots_draw(&sheet.canvas, &figure, whole);
}
END_TEST

START_TEST(legends_keep_their_height_across_a_hopf_point) {
  g_autoptr(LhResult) calm = solve("logistic-holling", "");
  g_autoptr(LhResult) cycling = solve("logistic-holling", "K=12000");
  LhFigure figures[] = {lh_figure(calm), lh_figure(cycling), lh_figure(cycling)};
  figures[2].hidden = TRUE;
  for (int width = 260; width < 800; width += 20) {
    LhRect bounds = {0, 0, width, 500};
    double first = lh_both_plots_legend_height(&sheet.canvas, &figures[0], bounds, bounds);
    for (guint i = 1; i < G_N_ELEMENTS(figures); i++)
      ck_assert(lh_both_plots_legend_height(&sheet.canvas, &figures[i], bounds, bounds) == first);
  }
}
END_TEST

START_TEST(a_long_legend_fills_the_rows_kept_for_it) {
  LhLegend legend = {0};
  for (char label[] = "a"; *label < 'g'; ++*label)
    lh_legend_add(&legend, label, (LhLegendEntry){.stroke.colour = sheet.style.ink, .patch = TRUE});
  double row = lh_legend_height(&sheet.canvas, &legend, SIZE);
  lh_legend_draw(&sheet.canvas, &legend, (LhRect){0, 0, SIZE, 2 * row});
  for (int i = 0; i < 2; i++) {
    int x = 0;
    while (x < SIZE - 2 && !inked(x + 1, (i + 0.5) * row))
      x++;
    ck_assert_int_lt(x, SIZE / 2);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_checked_fixture(tests, begin_sheet, end_sheet);
  tcase_add_test(tests, ticks_are_round_and_distinct);
  tcase_add_test(tests, a_line_from_far_away_crosses_in_the_right_place);
  tcase_add_test(tests, thinning_keeps_a_spike);
  tcase_add_test(tests, five_hundred_laps_are_one_closed_curve);
  tcase_add_loop_test(tests, a_series_passes_through_the_solution, 0, 3);
  tcase_add_test(tests, axes_hold_during_a_drag_until_the_run_leaves_them);
  tcase_add_test(tests, legends_keep_their_height_across_a_hopf_point);
  tcase_add_test(tests, a_long_legend_fills_the_rows_kept_for_it);
  tcase_add_test(tests, hovering_finds_the_moment_and_the_point);
  tcase_add_loop_test(tests, any_values_draw_within_finite_limits, 0, 36);
}
