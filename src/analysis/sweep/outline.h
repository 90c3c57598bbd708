/* Marching squares on a map's cells: the lines between those inside and those outside. */
#pragma once

#include "analysis/plane.h"

typedef enum {
  LH_SIDE_OUTSIDE,
  LH_SIDE_INSIDE,
  LH_SIDE_UNKNOWN, /* lines end beside such a cell */
} LhSide;

typedef struct {
  guint size;
  const guint8 *sides; /* an LhSide for each cell */
  /* The share of the way from one cell to its neighbour at which the line passes. */
  double (*crossing)(guint inside, guint outside, gconstpointer data);
  gconstpointer data;
  gboolean closed; /* lines that reach the frame follow it, rather than end */
} LhOutlining;

/* Adds to `lines` polylines in travels, as map.h describes them. */
void lh_outline(const LhOutlining *outlining, GArray *lines);

GArray *lh_polylines_new(void);
void lh_polylines_end(GArray *lines);

/* Where a cell is on a map of that size. */
LhPoint lh_cell_place(guint size, guint cell);
