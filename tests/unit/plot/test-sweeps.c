#include "plot/sweep/diagram-plot.h"
#include "plot/sweep/map-plot.h"
#include "support/suite.h"

static LhDiagramPlot lay_out(const LhDiagram *diagram, double width) {
  LhStyle style = lh_style(FALSE, FALSE);
  g_auto(LhCanvas) canvas = lh_measuring_canvas(&style);
  LhDiagramPlot plot = {0};
  lh_diagram_plot_layout(&plot, &canvas, diagram, diagram->scenario, (LhRect){0, 0, width, 500},
                         FALSE);
  return plot;
}

START_TEST(labels_cover_neither_data_nor_each_other) {
  static const double widths[] = {200, 420, 1200};
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic-holling", "");
  g_autoptr(LhDiagram) diagram = lh_diagram_new(scenario, NULL);
  LhDiagramPlot plot = lay_out(diagram, widths[_i]);
  ck_assert_uint_eq(plot.n_labels, 3);
  ck_assert_int_eq(plot.numbered, _i == 0);
  double edge = 0;
  for (guint i = 0; i < plot.n_labels; i++) {
    ck_assert_double_ge(plot.labels[i].x, edge - 1e-9);
    ck_assert_double_le(plot.labels[i].y + plot.labels[i].height, plot.lanes[0].frame.area.y);
    edge = plot.labels[i].x + plot.labels[i].width;
  }
  ck_assert_double_le(edge, widths[_i] + 1e-9);
}
END_TEST

START_TEST(lanes_hold_still_during_a_drag) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("rosenzweig-macarthur", "");
  g_autoptr(LhDiagram) before = lh_diagram_new(scenario, NULL);
  lh_test_set(scenario, "k=20");
  g_autoptr(LhDiagram) after = lh_diagram_new(scenario, NULL);
  LhDiagramPlot first = lay_out(before, 500), held = first, loose = lay_out(after, 500);
  LhStyle style = lh_style(FALSE, FALSE);
  g_auto(LhCanvas) canvas = lh_measuring_canvas(&style);
  lh_diagram_plot_layout(&held, &canvas, after, scenario, (LhRect){0, 0, 500, 500}, TRUE);
  for (guint i = 0; i < 2; i++) {
    ck_assert_double_eq(lh_lane_height_of(&held.lanes[i], 15),
                        lh_lane_height_of(&first.lanes[i], 15));
    ck_assert_double_ne(lh_lane_height_of(&loose.lanes[i], 15),
                        lh_lane_height_of(&first.lanes[i], 15));
  }
}
END_TEST

START_TEST(a_position_gives_a_short_value_within_a_pixel) {
  static const char *const names[] = {"K", "kappa", "alpha"};
  const LhParameter *parameter = lh_sweep_find(&lh_logistic_holling, names[_i]);
  LhVaried varied = {parameter, {parameter->low, parameter->high}};
  LhAxis axis = {.from = 600, .to = 100};
  lh_axis_vary(&axis, &varied);
  for (int position = 90; position < 610; position++) {
    double value = lh_varied_value_at(&axis, &varied, position);
    double shown = value * lh_parameter_scale(parameter);
    ck_assert_double_eq_tol(lh_varied_position(&axis, &varied, value), CLAMP(position, 100, 600),
                            1);
    ck_assert_double_eq_tol(lh_number_round(shown, 4), shown, 1e-9);
  }
}
END_TEST

START_TEST(the_colour_scale_only_gets_lighter) {
  LhStyle style = _i ? lh_style_greyscale() : lh_style(FALSE, FALSE);
  double last = 0;
  for (int i = 0; i <= 50; i++) {
    LhColour colour = lh_scale_colour(&style, i / 50.0);
    double light = 0.2126 * pow(colour.red, 2.2) + 0.7152 * pow(colour.green, 2.2) +
                   0.0722 * pow(colour.blue, 2.2);
    ck_assert_double_gt(light, last);
    last = light;
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, labels_cover_neither_data_nor_each_other, 0, 3);
  tcase_add_test(tests, lanes_hold_still_during_a_drag);
  tcase_add_loop_test(tests, a_position_gives_a_short_value_within_a_pixel, 0, 3);
  tcase_add_loop_test(tests, the_colour_scale_only_gets_lighter, 0, 2);
}
