/* cairo's own stroke is the yardstick. */
#include "plot/raster.h"
#include "support/suite.h"

#include <math.h>
#include <stdlib.h>

enum { SIZE = 320 };

static const struct {
  double width, zoom, device_scale;
  int n_dashes;
} cases[] = {{2, 1, 1, 0}, {0.7, 1, 1, 0},   {6, 1, 1, 0},
             {2, 1, 1, 4}, {1.5, 2.7, 1, 4}, {2, 1, 2, 2}};

/* A spiral that leaves the surface and the clip, then level, upright and jagged lines. */
static void add_path(cairo_t *cr) {
  for (int i = 0; i < 600; i++)
    cairo_line_to(cr, 90 + 0.25 * i * cos(i / 20.0), 70 + 0.25 * i * sin(i / 20.0));
  cairo_move_to(cr, -40, 250.3);
  cairo_line_to(cr, 280.6, 250.3);
  cairo_line_to(cr, 280.6, 30);
  cairo_new_sub_path(cr);
  for (int i = 0; i < 12; i++)
    cairo_line_to(cr, 20 + 22 * i, 265 + 30 * (i % 2));
}

static cairo_surface_t *draw(int index, void (*stroke)(cairo_t *)) {
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, SIZE, SIZE);
  cairo_surface_set_device_scale(surface, cases[index].device_scale, cases[index].device_scale);
  cairo_t *cr = cairo_create(surface);
  cairo_rectangle(cr, 10, 0, SIZE, SIZE);
  cairo_clip(cr);
  cairo_translate(cr, 3.3, -1.2);
  cairo_scale(cr, cases[index].zoom, cases[index].zoom);
  cairo_set_line_width(cr, cases[index].width);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_dash(cr, (double[]){10, 3, 2, 3}, cases[index].n_dashes, 0);
  add_path(cr);
  stroke(cr);
  ck_assert(!cairo_has_current_point(cr));
  ck_assert_int_eq(cairo_status(cr), CAIRO_STATUS_SUCCESS);
  cairo_destroy(cr);
  cairo_surface_flush(surface);
  return surface;
}

START_TEST(long_paths_look_as_cairo_draws_them) {
  cairo_surface_t *ours = draw(_i, lh_raster_stroke), *cairos = draw(_i, cairo_stroke);
  const guint8 *got = cairo_image_surface_get_data(ours);
  const guint8 *expected = cairo_image_surface_get_data(cairos);
  double ink = 0, expected_ink = 0, difference = 0;
  for (int i = 0; i < SIZE * SIZE; i++) {
    ink += got[i];
    expected_ink += expected[i];
    difference += abs(got[i] - expected[i]);
  }
  lh_assert_close(ink, expected_ink, 0.02);
  ck_assert_double_gt(difference, 0); /* or cairo drew both */
  ck_assert_double_lt(difference / expected_ink, 0.08);
  cairo_surface_destroy(ours);
  cairo_surface_destroy(cairos);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, long_paths_look_as_cairo_draws_them, 0, G_N_ELEMENTS(cases));
}
