#include "analysis/sweep/map-lines.h"

#include "analysis/parallel.h"
#include "analysis/sweep/outline.h"

#include <math.h>

/* Each region is drawn as itself and all that follow it here. Neighbours on a map are mostly
 * neighbours in this order, so a sliver thinner than a cell still shows between them. */
static const LhOutcome layers[LH_N_OUTCOMES] = {
    LH_OUTCOME_BOTH_EXTINCT,  LH_OUTCOME_LYNX_EXTINCT,   LH_OUTCOME_STEADY,
    LH_OUTCOME_DAMPED_CYCLES, LH_OUTCOME_NEUTRAL_CYCLES, LH_OUTCOME_LIMIT_CYCLE,
    LH_OUTCOME_IRREGULAR,     LH_OUTCOME_GROWING_CYCLES, LH_OUTCOME_UNBOUNDED,
    LH_OUTCOME_UNKNOWN,
};

typedef struct {
  LhMap *map;
  int halvings;
  const LhCancel *cancel;
  /* Regions share edges, and trial runs are dear. For each edge between cells, this has room for
   * the outcome plus 1 at every place that bisection can reach. NULL if outcomes cost nothing. */
  int *known;
  guint8 covers[LH_N_OUTCOMES]; /* for one region: the LhSide of each outcome */
} Layer;

/* At `share` of the way from cell `first` to the one after it in its row or column. */
static LhOutcome outcome_between(const Layer *layer, guint first, guint second, double share) {
  gsize edge = 2 * (gsize)first + (second > first + 1);
  int *known =
      layer->known ? &layer->known[(gsize)ldexp((double)edge + share, layer->halvings)] : NULL;
  if (known && g_atomic_int_get(known))
    return (LhOutcome)(g_atomic_int_get(known) - 1);
  LhScenario scratch = *layer->map->scenario;
  LhPoint a = lh_cell_place(layer->map->size, first), b = lh_cell_place(layer->map->size, second);
  lh_map_move_to(layer->map, (LhPoint){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)},
                 &scratch);
  LhOutcome outcome = lh_outcome_of(&scratch, layer->cancel);
  if (known)
    g_atomic_int_set(known, (int)outcome + 1);
  return outcome;
}

static double outcome_crossing(guint inside, guint outside, gconstpointer data) {
  const Layer *layer = data;
  double share = 0.5;
  for (int i = 0; i < layer->halvings && !lh_cancelled(layer->cancel); i++) {
    LhOutcome outcome = inside < outside ? outcome_between(layer, inside, outside, share)
                                         : outcome_between(layer, outside, inside, 1 - share);
    share += ldexp(layer->covers[outcome] ? 1 : -1, -2 - i);
  }
  return share;
}

static void outline_region(guint index, gpointer data) {
  Layer layer = *(const Layer *)data;
  const LhMap *map = layer.map;
  gboolean reached = FALSE;
  for (guint i = 0; i < LH_N_OUTCOMES; i++) {
    reached |= layers[i] == map->regions[index].outcome;
    layer.covers[layers[i]] = reached ? LH_SIDE_INSIDE : LH_SIDE_OUTSIDE;
  }
  guint count = map->size * map->size;
  g_autofree guint8 *sides = g_malloc(count);
  for (guint cell = 0; cell < count; cell++)
    sides[cell] = layer.covers[map->outcomes[cell]];
  lh_outline(&(LhOutlining){map->size, sides, outcome_crossing, &layer, TRUE},
             map->regions[index].outline);
}

static gboolean is_on_frame(const LhPoint *segment) {
  LhPoint a = segment[0], b = segment[1];
  return (a.x == b.x && (a.x == 0 || a.x == 1)) || (a.y == b.y && (a.y == 0 || a.y == 1));
}

/* `seen` holds the segments so far, since regions may share an edge. */
static void add_boundaries(const GArray *outline, GHashTable *seen, GArray *boundaries) {
  gboolean drawing = FALSE;
  for (guint i = 0; i + 1 < outline->len; i++) {
    const LhPoint *segment = &g_array_index(outline, LhPoint, i);
    gboolean wanted = !isnan(segment[0].x + segment[1].x) && !is_on_frame(segment) &&
                      g_hash_table_add(seen, g_bytes_new_static(segment, 2 * sizeof *segment));
    if (wanted)
      g_array_append_vals(boundaries, drawing ? segment + 1 : segment, drawing ? 1 : 2);
    else
      lh_polylines_end(boundaries);
    drawing = wanted;
  }
}

void lh_map_find_regions(LhMap *map, int halvings, gboolean background, const LhCancel *cancel) {
  gboolean present[LH_N_OUTCOMES] = {0};
  for (guint cell = 0; cell < map->size * map->size; cell++)
    present[map->outcomes[cell]] = TRUE;
  for (guint i = 0; i < LH_N_OUTCOMES; i++)
    if (present[layers[i]])
      map->regions[map->n_regions++] = (LhRegion){layers[i], lh_polylines_new()};
  gsize n_edges = (gsize)2 * map->size * map->size;
  g_autofree int *known = map->scenario->model->classic ? NULL : g_new0(int, n_edges << halvings);
  lh_parallel_for(map->n_regions, outline_region, &(Layer){map, halvings, cancel, .known = known},
                  background, cancel);
  g_autoptr(GHashTable) seen =
      g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
  for (guint i = 0; i < map->n_regions; i++)
    add_boundaries(map->regions[i].outline, seen, map->boundaries);
}

typedef struct {
  const double *field;
  double level;
} Level;

/* In ratios where it can be: lowest densities span hundreds of orders of magnitude. */
static double level_crossing(guint inside, guint outside, gconstpointer data) {
  const Level *level = data;
  double a = level->field[inside], b = level->field[outside];
  double share = a > 0 && b > 0 ? (log(level->level) - log(a)) / (log(b) - log(a))
                                : (level->level - a) / (b - a);
  return isfinite(share) ? share : 0.5;
}

static void add_level(const LhMap *map, Level level, gboolean closed, GArray *lines) {
  guint count = map->size * map->size;
  g_autofree guint8 *sides = g_malloc(count);
  for (guint cell = 0; cell < count; cell++) {
    double value = level.field[cell];
    sides[cell] = value >= level.level ? LH_SIDE_INSIDE : LH_SIDE_OUTSIDE;
    if (!closed && (isnan(value) || value == 0))
      sides[cell] = LH_SIDE_UNKNOWN;
  }
  lh_outline(&(LhOutlining){map->size, sides, level_crossing, &level, closed}, lines);
}

GArray *lh_map_contours(const LhMap *map, const double *field, double level) {
  GArray *lines = lh_polylines_new();
  add_level(map, (Level){field, level}, FALSE, lines);
  return lines;
}

GArray *lh_map_period_band(const LhMap *map, LhRange periods) {
  GArray *lines = lh_polylines_new();
  add_level(map, (Level){map->periods, periods.low}, TRUE, lines);
  add_level(map, (Level){map->periods, periods.high}, TRUE, lines);
  return lines;
}
