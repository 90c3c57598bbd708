/* cairo's own drawing is the yardstick. */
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

/* Checks that the path was used up, and gives the finished surface. */
static cairo_surface_t *finish(cairo_t *cr) {
  cairo_surface_t *surface = cairo_get_target(cr);
  ck_assert(!cairo_has_current_point(cr));
  ck_assert_int_eq(cairo_status(cr), CAIRO_STATUS_SUCCESS);
  cairo_destroy(cr);
  cairo_surface_flush(surface);
  return surface;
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
  return finish(cr);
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

/* Discs, and slivers that turn the other way, which overlap each other and the clip's edges. */
static void add_shape(cairo_t *cr, int i, double size) {
  double x = fmod(37.31 * i, SIZE + 20) - 10, y = fmod(11.17 * i, SIZE + 20) - 10;
  cairo_new_sub_path(cr);
  if (i % 2) {
    cairo_arc(cr, x, y, size, 0, 2 * G_PI);
    return;
  }
  cairo_move_to(cr, x, y);
  cairo_line_to(cr, x, y + 1.3);
  cairo_line_to(cr, x + 2 * size * cos(i), y + 2 * size * sin(i));
  if (i % 4)
    cairo_close_path(cr);
}

static const struct {
  double size, alpha, device_scale;
  gboolean split_clip, left_to_cairo;
} fills[] = {{4, 1, 1, FALSE, FALSE},
             {9, 0.4, 1, FALSE, FALSE},
             {4, 0.8, 2, FALSE, FALSE},
             {4, 1, 1, TRUE, FALSE},
             {60, 0.1, 1, FALSE, TRUE}};

static cairo_surface_t *draw_shapes(int index, gboolean together) {
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SIZE, SIZE);
  cairo_surface_set_device_scale(surface, fills[index].device_scale, fills[index].device_scale);
  cairo_t *cr = cairo_create(surface);
  cairo_set_source_rgba(cr, 1, 0.9, 0.2, 0.5);
  cairo_paint(cr);
  cairo_rectangle(cr, 10, 0, 100, SIZE);
  cairo_rectangle(cr, fills[index].split_clip ? 130 : 110, 0, SIZE, SIZE);
  cairo_clip(cr);
  cairo_set_source_rgba(cr, 0.1, 0.3, 0.9, fills[index].alpha);
  for (int i = 0; i < 900; i++) {
    add_shape(cr, i, fills[index].size);
    if (!together)
      cairo_fill(cr);
  }
  lh_raster_fill(cr);
  return finish(cr);
}

START_TEST(small_shapes_look_as_cairo_fills_them) {
  cairo_surface_t *ours = draw_shapes(_i, TRUE), *cairos = draw_shapes(_i, FALSE);
  const guint8 *got = cairo_image_surface_get_data(ours);
  const guint8 *expected = cairo_image_surface_get_data(cairos);
  int worst = 0;
  for (int i = 0; i < 4 * SIZE * SIZE; i++)
    worst = MAX(worst, abs(got[i] - expected[i]));
  ck_assert_int_eq(worst == 0, fills[_i].left_to_cairo);
  ck_assert_int_le(worst, 255 / 15); /* cairo samples 15 rows to a pixel */
  cairo_surface_destroy(ours);
  cairo_surface_destroy(cairos);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, long_paths_look_as_cairo_draws_them, 0, G_N_ELEMENTS(cases));
  tcase_add_loop_test(tests, small_shapes_look_as_cairo_fills_them, 0, G_N_ELEMENTS(fills));
}
