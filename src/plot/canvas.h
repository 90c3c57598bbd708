/* A cairo context with a style, and the strokes, markers and text that figures are made of. */
#pragma once

#include "analysis/plane.h"
#include "plot/style.h"

#include <pango/pangocairo.h>

typedef struct {
  double x, y, width, height;
} LhRect;

gboolean lh_rect_contains(LhRect rect, double x, double y);
LhRect lh_rect_grow(LhRect rect, double margin);

/* Belongs to one thread, as its Pango layout does. */
typedef struct {
  cairo_t *cr;
  const LhStyle *style;
  PangoLayout *layout;
  GHashTable *texts; /* borrowed from lh_texts_new(), or NULL */
} LhCanvas;

/* `style` must outlive the canvas. */
LhCanvas lh_canvas(cairo_t *cr, const LhStyle *style);
/* One that can measure and lay out, but not draw. */
LhCanvas lh_measuring_canvas(const LhStyle *style);
/* A store of texts already set, for the canvases of one thread and one scale that draw much the
 * same figure again and again. */
GHashTable *lh_texts_new(void);
void lh_canvas_clear(LhCanvas *canvas);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LhCanvas, lh_canvas_clear)

void lh_canvas_colour(LhCanvas *canvas, LhColour colour);
void lh_canvas_fill_rect(LhCanvas *canvas, LhRect rect, LhColour colour);
/* Saves the cairo state and clips; undo it with cairo_restore(). */
void lh_canvas_clip(LhCanvas *canvas, LhRect rect);
/* A thin level or upright line, on whole pixels so that it is crisp. */
void lh_canvas_rule(LhCanvas *canvas, LhPoint from, LhPoint to, LhColour colour);

typedef enum {
  LH_SOLID,
  LH_DASHED,
  LH_DOTTED,
  LH_DASH_DOTTED,
} LhDash;

typedef struct {
  LhColour colour;
  double weight; /* times the style's line */
  LhDash dash;
} LhStroke;

/* A variable's own colour and dash. */
LhStroke lh_variable_stroke(const LhStyle *style, guint variable);

/* Strokes and clears the current path. */
void lh_canvas_stroke(LhCanvas *canvas, LhStroke stroke);
void lh_canvas_line(LhCanvas *canvas, LhPoint from, LhPoint to, LhStroke stroke);

typedef enum {
  LH_MARKER_NONE,
  LH_MARKER_DISC,
  LH_MARKER_TRIANGLE,
  LH_MARKER_SQUARE,
  LH_MARKER_DIAMOND,
  LH_MARKER_RING,   /* hollow: unstable */
  LH_MARKER_HALF,   /* half filled: a saddle */
  LH_MARKER_TARGET, /* a ring round a dot: a centre */
  LH_MARKER_CROSS,  /* a ring round a cross: degenerate */
  LH_MARKER_ARROW,  /* pointing right */
} LhMarker;

LhMarker lh_variable_marker(guint variable);
LhMarker lh_point_marker(LhPointKind kind);

/* Adds a disc, triangle, square or diamond to the path, for filling many at once. */
void lh_canvas_marker_path(LhCanvas *canvas, LhPoint at, LhMarker marker, double radius);
/* Draws one marker, with a rim of paper that lifts it off the curves. */
void lh_canvas_marker(LhCanvas *canvas, LhPoint at, LhMarker marker, double radius,
                      LhColour colour);
/* Adds an arrowhead, centred on `at`, to the path. */
void lh_canvas_arrowhead_path(LhCanvas *canvas, LhPoint at, double angle, double length);

/* How to set some plain text. What is left zero is ordinary: ink, 1 em, anchored at top left. */
typedef struct {
  LhColour colour;
  double size;         /* in em */
  double across, down; /* where in the text the anchor is, from 0 to 1 */
  double width;        /* if not 0, longer text is cut short with "…" */
  guint lines;         /* … after wrapping onto this many lines */
  gboolean bold;
  gboolean upward; /* turned a quarter, to read from the bottom */
} LhText;

/* Both give the text's size, before any turn, in `x` and `y`. */
LhPoint lh_canvas_measure(LhCanvas *canvas, const char *text, LhText how);
LhPoint lh_canvas_text(LhCanvas *canvas, LhPoint at, const char *text, LhText how);
