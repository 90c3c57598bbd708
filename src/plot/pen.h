/* Builds a cairo path from any number of points, however far away. It clips them first, because
 * cairo draws wrong lines at NaN or beyond some millions of pixels, and it drops those that would
 * not show, because stroking costs time for each. */
#pragma once

#include "plot/frame.h"

typedef struct {
  cairo_t *cr;
  LhRect clip;
  double tolerance; /* how far the path may stray, in positions */

  gboolean has_previous, drawing;
  LhPoint previous; /* the last point given */
  LhPoint anchor;   /* the last point in the path */
  LhPoint heading;  /* a unit vector from the anchor, or zero if not yet known */
  LhPoint tip;      /* the farthest point along it, not yet in the path */
} LhPen;

LhPen lh_pen(LhCanvas *canvas, LhRect area);

/* Continues the line to a position. NaN lifts the pen. */
void lh_pen_to(LhPen *pen, LhPoint position);

/* Ends the line; call it before stroking. */
void lh_pen_lift(LhPen *pen);

/* Strokes `count` values; a NaN among them leaves a gap. */
void lh_draw_polyline(LhCanvas *canvas, const LhFrame *frame, const LhPoint *values, gsize count,
                      LhStroke stroke);

/* Fills between `low` and `high` over `x`. */
void lh_draw_band(LhCanvas *canvas, const LhFrame *frame, const double *x, const double *low,
                  const double *high, gsize count, LhColour colour);

/* Marks the values (x[i * x_stride], y[i * y_stride]) that are in view, smaller when they are many.
 */
void lh_draw_scatter(LhCanvas *canvas, const LhFrame *frame, const double *x, gsize x_stride,
                     const double *y, gsize y_stride, gsize count, LhMarker marker,
                     LhColour colour);

/* Which cells of a rectangle have been drawn on, so that overdrawing can be skipped. */
typedef struct {
  LhRect area;
  double cell;
  gsize columns, rows;
  guint8 *cells;
} LhInk;

LhInk lh_ink(LhRect area, double cell);
void lh_ink_clear(LhInk *ink);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LhInk, lh_ink_clear)

/* The cell at a position, or NULL outside the rectangle. */
static inline guint8 *lh_ink_at(const LhInk *ink, LhPoint position) {
  double column = (position.x - ink->area.x) / ink->cell;
  double row = (position.y - ink->area.y) / ink->cell;
  if (!(column >= 0 && column < ink->columns && row >= 0 && row < ink->rows))
    return NULL;
  return &ink->cells[(gsize)row * ink->columns + (gsize)column];
}
