/* A map with all that its shading needs worked out, so that drawing it is quick. */
#pragma once

#include "analysis/sweep/map.h"
#include "plot/axis.h"
#include "plot/style.h"

typedef struct {
  LhMap *map;
  LhMapShading shading;
  const double *field;       /* the map's periods or lowest lynx; NULL if outcomes are shaded */
  LhAxis scale;              /* from the field's values to places on the colour scale, 0 to 1 */
  gboolean beyond[2];        /* whether some values lie below the scale, and above it */
  LhTicks levels;            /* of the contours */
  GArray *contours;          /* polylines, as in map.h; so are the rest */
  GArray *wild, *wild_edges; /* where the period is that of wild cycles */
} LhMapPicture;

/* `scale` is one to keep, or NULL to fit one. A field with no values is shaded by outcome. */
LhMapPicture *lh_map_picture_new(LhMap *map, LhMapShading shading, const LhAxis *scale);
void lh_map_picture_free(LhMapPicture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhMapPicture, lh_map_picture_free)

/* Whether the cell has a place on the colour scale. */
gboolean lh_map_picture_shades(const LhMapPicture *picture, guint cell);

/* The colour at a place on the scale. Equal steps look equal, and lightness only rises. */
LhColour lh_scale_colour(const LhStyle *style, double place);
