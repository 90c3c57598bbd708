/* Each edge adds to the cells that it crosses the area that it leaves on its right. Summed along a
 * row, those give the share of each pixel that the shape covers. */
#include "plot/raster.h"

#include "plot/mask.h"

#include <math.h>
#include <string.h>

#define LARGEST 96 /* pixels across or down a shape's box */

typedef struct {
  int first, end;               /* in the path's data */
  int left, top, width, height; /* in the mask, with a spare column */
} Shape;

static Shape shape_at(const LhMask *mask, const cairo_path_t *path, int first) {
  LhSpot low = lh_mask_spot(mask, &path->data[first + 1]), high = low;
  int end = first + 2;
  for (; end < path->num_data && path->data[end].header.type == CAIRO_PATH_LINE_TO; end += 2) {
    LhSpot at = lh_mask_spot(mask, &path->data[end + 1]);
    low = (LhSpot){lh_least(low.x, at.x), lh_least(low.y, at.y)};
    high = (LhSpot){lh_most(high.x, at.x), lh_most(high.y, at.y)};
  }
  int left = (int)floorf(low.x), top = (int)floorf(low.y);
  return (Shape){
      first, end, left, top, (int)floorf(high.x) - left + 3, (int)floorf(high.y) - top + 2};
}

static int next_shape(const cairo_path_t *path, const Shape *shape) {
  return shape->end + (shape->end < path->num_data &&
                       path->data[shape->end].header.type == CAIRO_PATH_CLOSE_PATH);
}

/* For the part of an edge that lies in one row, from `left` to `right`. */
static void add_crossing(float *cells, float left, float right, float rise) {
  for (int column = (int)left; column <= (int)right; column++) {
    float from = lh_most(left, (float)column), to = lh_least(right, (float)column + 1);
    float share = right > left ? rise * (to - from) / (right - left) : rise;
    float middle = (from + to) / 2 - (float)column;
    cells[column] += share * (1 - middle);
    cells[column + 1] += share * middle;
  }
}

static void add_edge(float *cells, gssize width, LhSpot from, LhSpot to) {
  if (from.y == to.y)
    return;
  LhSpot upper = from.y < to.y ? from : to, lower = from.y < to.y ? to : from;
  float sign = from.y < to.y ? 1 : -1, height = lower.y - upper.y, x = upper.x;
  for (int row = (int)upper.y; (float)row < lower.y; row++) {
    float top = lh_most(upper.y, (float)row), bottom = lh_least(lower.y, (float)row + 1);
    float next = upper.x + (lower.x - upper.x) * ((bottom - upper.y) / height);
    add_crossing(cells + row * width, lh_least(x, next), lh_most(x, next), sign * (bottom - top));
    x = next;
  }
}

static LhSpot corner(const LhMask *mask, const cairo_path_t *path, const Shape *shape, int index) {
  LhSpot at = lh_mask_spot(mask, &path->data[index + 1]);
  return (LhSpot){at.x - (float)shape->left, at.y - (float)shape->top};
}

static void shade_shape(LhMask *mask, const cairo_path_t *path, const Shape *shape, float opacity) {
  float cells[LARGEST * LARGEST];
  memset(cells, 0, sizeof *cells * (gsize)shape->width * (gsize)shape->height);
  LhSpot last = corner(mask, path, shape, shape->end - 2);
  for (int i = shape->first; i < shape->end; i += 2) {
    LhSpot at = corner(mask, path, shape, i);
    add_edge(cells, shape->width, last, at);
    last = at;
  }
  for (int row = MAX(-shape->top, 0); row < MIN(shape->height, mask->height - shape->top); row++) {
    guint8 *shades = mask->shades + (gssize)(shape->top + row) * mask->stride;
    float cover = 0;
    for (int x = shape->left; x < MIN(shape->left + shape->width, mask->width); x++) {
      cover += cells[row * shape->width + x - shape->left];
      int shade = (int)(255.5F * opacity * lh_least(fabsf(cover), 1));
      if (x >= 0)
        shades[x] += (guint8)(((255 - shades[x]) * shade + 127) / 255);
    }
  }
}

static gboolean shade_shapes(LhMask *mask, cairo_t *cr, const cairo_path_t *path,
                             G_GNUC_UNUSED gpointer data) {
  double red, green, blue, alpha;
  if (cairo_pattern_get_rgba(cairo_get_source(cr), &red, &green, &blue, &alpha) !=
          CAIRO_STATUS_SUCCESS ||
      !lh_mask_place(mask, cr, 1))
    return FALSE;
  /* The opacity goes into the mask, so that shapes darken where they overlap. */
  cairo_set_source_rgb(cr, red, green, blue);
  for (int first = 0; first < path->num_data;) {
    Shape shape = shape_at(mask, path, first);
    if (shape.width > LARGEST || shape.height > LARGEST)
      return FALSE;
    shade_shape(mask, path, &shape, (float)alpha);
    first = next_shape(path, &shape);
  }
  return TRUE;
}

static void fill_one_by_one(cairo_t *cr) {
  cairo_path_t *path = cairo_copy_path(cr);
  cairo_new_path(cr);
  for (int first = 0, end = 0; first < path->num_data; first = end) {
    do
      end += path->data[end].header.length;
    while (end < path->num_data && path->data[end].header.type != CAIRO_PATH_MOVE_TO);
    cairo_append_path(cr, &(cairo_path_t){.data = path->data + first, .num_data = end - first});
    cairo_fill(cr);
  }
  cairo_path_destroy(path);
}

void lh_raster_fill(cairo_t *cr) {
  if (!lh_mask_draw(cr, shade_shapes, NULL))
    fill_one_by_one(cr);
}
