/* A grid of parameter values as JSON, as `lynxhare-cli sweep` prints it. */
#pragma once

#include "model/scenario.h"

#define LH_MAX_GRID_AXES 4
#define LH_MAX_GRID_POINTS 250000

/* Evenly spaced values, both ends included. They may fall. */
typedef struct {
  const LhParameter *parameter;
  double from, to;
  guint count;
} LhGridAxis;

typedef struct {
  guint n_axes;
  LhGridAxis axes[LH_MAX_GRID_AXES];
} LhGrid;

/* Adds the axis that NAME=FROM:TO:COUNT describes. The grid lives no longer than the model. */
gboolean lh_grid_add(LhGrid *grid, const LhModel *model, const char *text, GError **error);

typedef gboolean (*LhTextSink)(const char *text, GError **error);

/* Passes the document to `sink` piece by piece, since it can run to hundreds of megabytes. The last
 * axis changes fastest. */
gboolean lh_sweep_write_json(const LhScenario *scenario, const LhGrid *grid, LhTextSink sink,
                             GError **error);
