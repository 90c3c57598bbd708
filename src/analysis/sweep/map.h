/* The long run over two parameters. A map is immutable and reference-counted.
 *
 * Places on it are travels (see lh_varied_travel), from 0 to 1: x along the first axis and y along
 * the second. Polylines are arrays of LhPoint in which a point with a NaN `x` ends each line. */
#pragma once

#include "analysis/fate.h"
#include "analysis/plane.h"
#include "analysis/sweep/varied.h"

/* The periods of the cycles seen in the wild, in years. */
#define LH_WILD_PERIOD_LOW 8.0
#define LH_WILD_PERIOD_HIGH 11.0

/* Closed polylines, to fill by the even-odd rule. */
typedef struct {
  LhOutcome outcome;
  GArray *outline;
} LhRegion;

typedef struct {
  LhScenario *scenario; /* as swept; its values of the varied parameters mean nothing */
  LhVaried varied[2];
  gboolean finished; /* no sharper map will follow */

  /* Cell [row * size + column] is the sample at (column, row) / (size − 1). A range that
   * begins at 0 is sampled from a travel of 1/1024, since a rate of 0 is a model of its own. */
  guint size;
  guint8 *outcomes; /* LhOutcome */
  /* Of the limit cycle, or else of the damped or neutral oscillation; NaN if there is none. */
  double *periods;
  /* In the long run, of the second variable (or the only one): 0 if it dies out, NaN if unknown. */
  double *lowest_lynx;

  /* Fill these in order: each covers part of those before it, which leaves no seams. Their edges
   * are placed between the cells, where the outcome really changes. */
  guint n_regions;
  LhRegion regions[LH_N_OUTCOMES];
  GArray *boundaries; /* the same edges as polylines to stroke, without the map's frame */
} LhMap;

/* Called on the thread of lh_map_new(), with each map in turn, the finished one included. */
typedef void (*LhMapFunc)(LhMap *map, gpointer data);

/* Over lh_sweep_resolve()'s two axes, on all cores at low priority, coarse first. Blocks until the
 * finished map is there. NULL if cancelled, or if the model has fewer than two parameters.
 * `progress` may be NULL. */
LhMap *lh_map_new(const LhScenario *scenario, LhMapFunc progress, gpointer data,
                  const LhCancel *cancel);
LhMap *lh_map_ref(LhMap *map);
void lh_map_unref(LhMap *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhMap, lh_map_unref)

/* The polylines along which `field`, the map's `periods` or `lowest_lynx`, equals `level`. */
GArray *lh_map_contours(const LhMap *map, const double *field, double level);

/* Closed polylines that cover the places whose period is within `periods`, when filled by the
 * even-odd rule. To outline those places, stroke the contours at the two ends instead. */
GArray *lh_map_period_band(const LhMap *map, LhRange periods);
