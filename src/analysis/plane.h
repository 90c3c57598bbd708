/* Curves in the phase plane of a model with two variables, within a view. */
#pragma once

#include "analysis/stationary.h"

typedef struct {
  double x, y;
} LhPoint;

/* Whether the model has one fixed plane: two variables, and no delay or dependence on time. */
gboolean lh_model_has_plane(const LhModel *model);

/* Where `variable` does not change. Polylines are an array of LhPoint in which a point with a NaN
 * `x` ends each line. They are smooth at any zoom, and leave out negative populations. */
GArray *lh_nullclines(const LhModel *model, const double *parameters, guint variable,
                      const LhRange view[2]);

/* The polylines that run into a saddle (`stable`) or out of it; empty for a discrete model. */
GArray *lh_saddle_curves(const LhModel *model, const double *parameters,
                         const LhStationaryPoint *saddle, gboolean stable, const LhRange view[2]);
