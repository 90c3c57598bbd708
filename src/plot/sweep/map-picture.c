#include "plot/sweep/map-picture.h"

#include <stdlib.h>

#define MOST_SAMPLES 4000
#define OUTLIERS 0.02     /* the share of cells that may lie beyond each end of the scale */
#define WIDEST_RATIO 1e-6 /* of the scale's ends: troughs go down to 1e-300 */

/* Viridis, by Nathaniel Smith and Stéfan van der Walt (CC0), at nine even places. */
static const guint32 viridis[] = {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                  0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};

LhColour lh_scale_colour(const LhStyle *style, double place) {
  guint last = G_N_ELEMENTS(viridis) - 1;
  place = CLAMP(place, 0, 1);
  if (style->greyscale)
    return lh_colour_mix(lh_colour(0x202020), lh_colour(0xc0c0c0), place);
  guint step = MIN((guint)(place * last), last - 1);
  return lh_colour_mix(lh_colour(viridis[step]), lh_colour(viridis[step + 1]), place * last - step);
}

gboolean lh_map_picture_shades(const LhMapPicture *picture, guint cell) {
  LhOutcome outcome = picture->map->outcomes[cell];
  return isfinite(picture->field[cell]) && outcome != LH_OUTCOME_LYNX_EXTINCT &&
         outcome != LH_OUTCOME_BOTH_EXTINCT;
}

static int rising(const void *a, const void *b) {
  double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

/* The greatest of 1, 2 and 5 times a power of ten that is at most `value`. */
static double round_down(double value) {
  double power = pow(10, floor(log10(value))), digit = value / power;
  return power * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
}

static LhAxis scale_over(double low, double high) {
  LhRange range = LH_EMPTY_RANGE;
  lh_range_include(&range, low);
  lh_range_include(&range, high);
  if (low < 0 || high < 1e-280 || high < 5 * low)
    return (LhAxis){lh_range_round(range, 6), FALSE, 0, 1};
  range.high = 1 / round_down(1 / range.high);
  range.low = round_down(fmax(low, WIDEST_RATIO * range.high * (1 + 1e-9)));
  return (LhAxis){range, TRUE, 0, 1};
}

/* FALSE if no cell has a value. */
static gboolean fit_scale(LhMapPicture *picture, const LhAxis *kept) {
  guint cells = picture->map->size * picture->map->size, count = 0;
  g_autofree double *values = g_new(double, MOST_SAMPLES);
  for (guint cell = 0; cell < cells; cell += cells / MOST_SAMPLES + 1)
    if (lh_map_picture_shades(picture, cell))
      values[count++] = picture->field[cell];
  if (count == 0)
    return FALSE;
  qsort(values, count, sizeof *values, rising);
  guint spared = (guint)(OUTLIERS * count);
  picture->scale = kept ? *kept : scale_over(values[spared], values[count - 1 - spared]);
  picture->beyond[0] = values[0] < picture->scale.range.low;
  picture->beyond[1] = values[count - 1] > picture->scale.range.high;
  return TRUE;
}

static GArray *contours_at(const LhMap *map, const double *field, const double *levels,
                           guint count) {
  GArray *all = g_array_new(FALSE, FALSE, sizeof(LhPoint));
  for (guint i = 0; i < count; i++) {
    g_autoptr(GArray) lines = lh_map_contours(map, field, levels[i]);
    g_array_append_vals(all, lines->data, lines->len);
  }
  return all;
}

LhMapPicture *lh_map_picture_new(LhMap *map, LhMapShading shading, const LhAxis *scale) {
  static const double wild[] = {LH_WILD_PERIOD_LOW, LH_WILD_PERIOD_HIGH};
  LhMapPicture *picture = g_new(LhMapPicture, 1);
  *picture = (LhMapPicture){.map = lh_map_ref(map), .shading = shading};
  if (shading != LH_MAP_OUTCOME) {
    picture->field = shading == LH_MAP_PERIOD ? map->periods : map->lowest_lynx;
    if (fit_scale(picture, scale))
      picture->levels = lh_ticks(picture->scale.range, picture->scale.log, 8);
    else
      picture->field = NULL;
  }
  picture->contours =
      contours_at(map, picture->field, picture->levels.values, picture->levels.count);
  picture->wild = lh_map_period_band(map, (LhRange){wild[0], wild[1]});
  picture->wild_edges = contours_at(map, map->periods, wild, 2);
  return picture;
}

void lh_map_picture_free(LhMapPicture *picture) {
  lh_map_unref(picture->map);
  g_array_unref(picture->contours);
  g_array_unref(picture->wild);
  g_array_unref(picture->wild_edges);
  g_free(picture);
}
