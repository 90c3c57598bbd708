#include "plot/raster.h"

#include <math.h>

#define FEWEST_ITEMS 64      /* of path data, two to a point */
#define MOST_PIXELS 20000000 /* in a mask */
#define MOST_DASHES 4
#define PHASES 256 /* in one period of the dashes */

/* Lengths are in pixels, and a pixel's centre is at whole numbers from the mask's corner. */
typedef struct {
  float x, y;
} Spot;

typedef struct {
  guint8 *mask;
  int left, top, width, height, stride;
  float reach;   /* from the line's middle to where its shade ends */
  float darkest; /* under 1 for a line thinner than a pixel */
  float period;  /* of the dashes, or 0 */
  float dash_cover[PHASES];
} Raster;

static inline float least(float a, float b) {
  return a < b ? a : b;
}

static inline float most(float a, float b) {
  return a > b ? a : b;
}

/* The share of a pixel at `at` that lies between `from` and `to`, or less than 0. */
static inline float overlap(float at, float from, float to) {
  return least(at + 0.5F, to) - most(at - 0.5F, from);
}

static void set_dashes(Raster *raster, cairo_t *cr, double scale) {
  double lengths[MOST_DASHES];
  float edges[MOST_DASHES + 1] = {0};
  int count = cairo_get_dash_count(cr);
  cairo_get_dash(cr, lengths, NULL);
  for (int i = 0; i < count; i++)
    edges[i + 1] = edges[i] + (float)(scale * lengths[i]);
  float period = raster->period = edges[count];
  for (int phase = 0; phase < PHASES && count > 0; phase++) {
    float at = ((float)phase + 0.5F) * period / PHASES;
    float cover = most(0, overlap(at - period, 0, edges[1]));
    for (int i = 0; i < count; i += 2)
      cover += most(0, overlap(at, edges[i], edges[i + 1]));
    raster->dash_cover[phase] = cover;
  }
}

/* `before` and `after` are the lengths of the line on either side of this segment's start. */
static void shade_segment(const Raster *raster, Spot from, Spot to, float length, double before,
                          double after) {
  float reach = raster->reach, darkest = raster->darkest;
  float dx = (to.x - from.x) / length, dy = (to.y - from.y) / length;
  float begin = (float)-before, end = (float)after;
  float per_length = raster->period > 0 ? PHASES / raster->period : 0;
  float phase = raster->period > 0 ? (float)fmod(before, raster->period) * per_length : 0;
  /* A row meets the stroke within `spread` of the line, and within the segment's own box. */
  float lean = fabsf(dy) > 1e-4F ? dx / dy : 0, spread = reach / most(fabsf(dy), 1e-9F);
  float left = most(least(from.x, to.x) - reach + 1, 0);
  float right = least(most(from.x, to.x) + reach, (float)raster->width - 1);
  int last_row = (int)least(most(from.y, to.y) + reach, (float)raster->height - 1);

  for (int row = (int)most(least(from.y, to.y) - reach + 1, 0); row <= last_row; row++) {
    guint8 *pixels = raster->mask + (gssize)row * raster->stride;
    float y = (float)row - from.y, middle = from.x + lean * y;
    int last = (int)least(middle + spread, right);
    for (int column = (int)most(middle - spread + 1, left); column <= last; column++) {
      float x = (float)column - from.x, along = x * dx + y * dy, aside = x * dy - y * dx;
      float beyond = along - least(most(along, 0), length);
      float cover = least(reach - sqrtf(aside * aside + beyond * beyond), darkest);
      float inked = overlap(along, begin, end);
      if (per_length > 0)
        inked = least(inked, raster->dash_cover[(int)(phase + along * per_length) & (PHASES - 1)]);
      int shade = (int)(255 * cover * most(inked, 0) + 0.5F);
      pixels[column] = (guint8)MAX(shade, pixels[column]);
    }
  }
}

static Spot spot(const Raster *raster, const cairo_path_data_t *point, double scale) {
  return (Spot){(float)(scale * point->point.x - raster->left - 0.5),
                (float)(scale * point->point.y - raster->top - 0.5)};
}

static float distance(Spot a, Spot b) {
  return sqrtf((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* The path is pairs of a header and a point. Each line is measured, and then shaded. */
static void shade_path(const Raster *raster, const cairo_path_t *path, double scale) {
  const cairo_path_data_t *data = path->data;
  for (int first = 0, end = 2; first < path->num_data; first = end, end += 2) {
    double total = 0, before = 0;
    for (; end < path->num_data && data[end].header.type == CAIRO_PATH_LINE_TO; end += 2)
      total += distance(spot(raster, &data[end - 1], scale), spot(raster, &data[end + 1], scale));
    for (int i = first + 2; i < end; i += 2) {
      Spot from = spot(raster, &data[i - 1], scale), to = spot(raster, &data[i + 1], scale);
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

/* Sizes the mask to what shows of the path; FALSE if that is nothing, or too much. */
static gboolean place_mask(Raster *raster, cairo_t *cr, double scale) {
  double path[4], clip[4];
  cairo_path_extents(cr, &path[0], &path[1], &path[2], &path[3]);
  cairo_clip_extents(cr, &clip[0], &clip[1], &clip[2], &clip[3]);
  raster->left = (int)floor(fmax(scale * path[0] - raster->reach, scale * clip[0]));
  raster->top = (int)floor(fmax(scale * path[1] - raster->reach, scale * clip[1]));
  raster->width = (int)ceil(fmin(scale * path[2] + raster->reach, scale * clip[2])) - raster->left;
  raster->height = (int)ceil(fmin(scale * path[3] + raster->reach, scale * clip[3])) - raster->top;
  return raster->width > 0 && raster->height > 0 && raster->width < MOST_PIXELS / raster->height;
}

static gboolean paint_mask(Raster *raster, cairo_t *cr, const cairo_path_t *path, double scale) {
  cairo_surface_t *mask =
      cairo_image_surface_create(CAIRO_FORMAT_A8, raster->width, raster->height);
  raster->mask = cairo_image_surface_get_data(mask);
  raster->stride = cairo_image_surface_get_stride(mask);
  if (raster->mask) {
    shade_path(raster, path, scale);
    cairo_surface_mark_dirty(mask);
    cairo_scale(cr, 1 / scale, 1 / scale);
    cairo_mask_surface(cr, mask, raster->left, raster->top);
  }
  cairo_surface_destroy(mask);
  return raster->mask != NULL;
}

static gboolean stroke_long_path(cairo_t *cr) {
  double scale, unused, unit_x = 1, unit_y = 0;
  cairo_surface_get_device_scale(cairo_get_group_target(cr), &scale, &unused);
  cairo_user_to_device_distance(cr, &unit_x, &unit_y);
  double per_unit = scale * hypot(unit_x, unit_y), width = per_unit * cairo_get_line_width(cr);
  Raster raster = {.reach = (float)(width + 1) / 2, .darkest = (float)fmin(width, 1)};

  cairo_save(cr);
  cairo_identity_matrix(cr);
  cairo_path_t *path = cairo_copy_path(cr);
  gboolean done = is_long_and_open(path) && place_mask(&raster, cr, scale);
  if (done) {
    set_dashes(&raster, cr, per_unit);
    done = paint_mask(&raster, cr, path, scale);
  }
  cairo_path_destroy(path);
  cairo_restore(cr);
  return done;
}

void lh_raster_stroke(cairo_t *cr) {
  int dashes = cairo_get_dash_count(cr);
  if (cairo_surface_get_type(cairo_get_group_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE &&
      dashes <= MOST_DASHES && dashes % 2 == 0 && stroke_long_path(cr))
    cairo_new_path(cr);
  else
    cairo_stroke(cr);
}
