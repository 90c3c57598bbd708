/* A shade for each pixel under a path, through which cairo's present colour is then painted. */
#pragma once

#include <cairo.h>
#include <glib.h>

typedef struct {
  cairo_surface_t *surface;
  guint8 *shades;
  int left, top, width, height, stride; /* in pixels of the target */
  double scale;                         /* pixels to a unit of the path */
} LhMask;

/* In pixels from the mask's corner. */
typedef struct {
  float x, y;
} LhSpot;

/* Draws the present path into pixels. FALSE leaves the path to cairo. */
typedef gboolean (*LhShader)(LhMask *mask, cairo_t *cr, const cairo_path_t *path, gpointer data);

/* Calls `shade` with the path flattened, and `cr` untransformed. If that succeeds, the mask is
 * painted and the path cleared. It fails at once on a vector surface. */
gboolean lh_mask_draw(cairo_t *cr, LhShader shade, gpointer data);

/* For a shader: sizes the mask to what shows of the path, and `margin` pixels round it. FALSE if
 * that is nothing, or too much. */
gboolean lh_mask_place(LhMask *mask, cairo_t *cr, double margin);

static inline LhSpot lh_mask_spot(const LhMask *mask, const cairo_path_data_t *point) {
  return (LhSpot){(float)(mask->scale * point->point.x - mask->left),
                  (float)(mask->scale * point->point.y - mask->top)};
}

/* fminf() and fmaxf() are calls, for the sake of NaN. */
static inline float lh_least(float a, float b) {
  return a < b ? a : b;
}

static inline float lh_most(float a, float b) {
  return a > b ? a : b;
}
