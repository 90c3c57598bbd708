#include "plot/raster.h"

#include "plot/mask.h"

#include <math.h>

#define FEWEST_ITEMS 64 /* of path data, two to a point */
#define MOST_DASHES 4
#define PHASES 256 /* in one period of the dashes */

/* Lengths are in pixels. */
typedef struct {
  LhMask *mask;
  double per_unit; /* pixels to one of the user's units */
  float reach;     /* from the line's middle to where its shade ends */
  float darkest;   /* under 1 for a line thinner than a pixel */
  float period;    /* of the dashes, or 0 */
  float dash_cover[PHASES];
} Raster;

/* The share of a pixel at `at` that lies between `from` and `to`, or less than 0. */
static inline float overlap(float at, float from, float to) {
  return lh_least(at + 0.5F, to) - lh_most(at - 0.5F, from);
}

static void set_dashes(Raster *raster, cairo_t *cr) {
  double lengths[MOST_DASHES];
  float edges[MOST_DASHES + 1] = {0};
  int count = cairo_get_dash_count(cr);
  cairo_get_dash(cr, lengths, NULL);
  for (int i = 0; i < count; i++)
    edges[i + 1] = edges[i] + (float)(raster->per_unit * lengths[i]);
  float period = raster->period = edges[count];
  for (int phase = 0; phase < PHASES && count > 0; phase++) {
    float at = ((float)phase + 0.5F) * period / PHASES;
    float cover = lh_most(0, overlap(at - period, 0, edges[1]));
    for (int i = 0; i < count; i += 2)
      cover += lh_most(0, overlap(at, edges[i], edges[i + 1]));
    raster->dash_cover[phase] = cover;
  }
}

/* `before` and `after` are the lengths of the line on either side of this segment's start. */
static void shade_segment(const Raster *raster, LhSpot from, LhSpot to, float length, double before,
                          double after) {
  float reach = raster->reach, darkest = raster->darkest;
  float dx = (to.x - from.x) / length, dy = (to.y - from.y) / length;
  float begin = (float)-before, end = (float)after;
  float per_length = raster->period > 0 ? PHASES / raster->period : 0;
  float phase = raster->period > 0 ? (float)fmod(before, raster->period) * per_length : 0;
  /* A row meets the stroke within `spread` of the line, and within the segment's own box. */
  float lean = fabsf(dy) > 1e-4F ? dx / dy : 0, spread = reach / lh_most(fabsf(dy), 1e-9F);
  float left = lh_most(lh_least(from.x, to.x) - reach + 1, 0);
  float right = lh_least(lh_most(from.x, to.x) + reach, (float)raster->mask->width - 1);
  int last_row = (int)lh_least(lh_most(from.y, to.y) + reach, (float)raster->mask->height - 1);

  for (int row = (int)lh_most(lh_least(from.y, to.y) - reach + 1, 0); row <= last_row; row++) {
    guint8 *pixels = raster->mask->shades + (gssize)row * raster->mask->stride;
    float y = (float)row - from.y, middle = from.x + lean * y;
    int last = (int)lh_least(middle + spread, right);
    for (int column = (int)lh_most(middle - spread + 1, left); column <= last; column++) {
      float x = (float)column - from.x, along = x * dx + y * dy, aside = x * dy - y * dx;
      float beyond = along - lh_least(lh_most(along, 0), length);
      float cover = lh_least(reach - sqrtf(aside * aside + beyond * beyond), darkest);
      float inked = overlap(along, begin, end);
      if (per_length > 0)
        inked =
            lh_least(inked, raster->dash_cover[(int)(phase + along * per_length) & (PHASES - 1)]);
      int shade = (int)(255 * cover * lh_most(inked, 0) + 0.5F);
      pixels[column] = (guint8)MAX(shade, pixels[column]);
    }
  }
}

/* With the pixels' centres at whole numbers. */
static LhSpot spot(const Raster *raster, const cairo_path_data_t *point) {
  LhSpot at = lh_mask_spot(raster->mask, point);
  return (LhSpot){at.x - 0.5F, at.y - 0.5F};
}

static float distance(LhSpot a, LhSpot b) {
  return sqrtf((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* The path is pairs of a header and a point. Each line is measured, and then shaded. */
static void shade_path(const Raster *raster, const cairo_path_t *path) {
  const cairo_path_data_t *data = path->data;
  for (int first = 0, end = 2; first < path->num_data; first = end, end += 2) {
    double total = 0, before = 0;
    for (; end < path->num_data && data[end].header.type == CAIRO_PATH_LINE_TO; end += 2)
      total += distance(spot(raster, &data[end - 1]), spot(raster, &data[end + 1]));
    for (int i = first + 2; i < end; i += 2) {
      LhSpot from = spot(raster, &data[i - 1]), to = spot(raster, &data[i + 1]);
      float length = distance(from, to);
      if (length > 0)
        shade_segment(raster, from, to, length, before, total - before);
      before += length;
    }
  }
}

static gboolean is_long_and_open(const cairo_path_t *path) {
  for (int i = 0; i < path->num_data; i += 2)
    if (path->data[i].header.length != 2)
      return FALSE;
  return path->num_data >= FEWEST_ITEMS;
}

static gboolean shade_stroke(LhMask *mask, cairo_t *cr, const cairo_path_t *path, gpointer zoom) {
  double per_unit = mask->scale * *(double *)zoom, width = per_unit * cairo_get_line_width(cr);
  Raster raster = {mask, per_unit, .reach = (float)(width + 1) / 2,
                   .darkest = (float)fmin(width, 1)};
  if (!is_long_and_open(path) || !lh_mask_place(mask, cr, raster.reach))
    return FALSE;
  set_dashes(&raster, cr);
  shade_path(&raster, path);
  return TRUE;
}

void lh_raster_stroke(cairo_t *cr) {
  int dashes = cairo_get_dash_count(cr);
  double unit_x = 1, unit_y = 0;
  cairo_user_to_device_distance(cr, &unit_x, &unit_y);
  double zoom = hypot(unit_x, unit_y);
  if (dashes > MOST_DASHES || dashes % 2 != 0 || !lh_mask_draw(cr, shade_stroke, &zoom))
    cairo_stroke(cr);
}
