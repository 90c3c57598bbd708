/* The markers and arrowheads of canvas.h. */
#include "plot/canvas.h"

#include <math.h>

LhMarker lh_variable_marker(guint variable) {
  return LH_MARKER_DISC + variable % 4;
}

LhMarker lh_point_marker(LhPointKind kind) {
  switch (kind) {
  case LH_POINT_SADDLE:
    return LH_MARKER_HALF;
  case LH_POINT_CENTRE:
    return LH_MARKER_TARGET;
  case LH_POINT_UNSTABLE_NODE:
  case LH_POINT_UNSTABLE_FOCUS:
    return LH_MARKER_RING;
  default:
    return lh_point_is_stable(kind) ? LH_MARKER_DISC : LH_MARKER_CROSS;
  }
}

static void polygon(cairo_t *cr, LhPoint at, double radius, guint corners, double turn) {
  cairo_new_sub_path(cr);
  for (guint i = 0; i < corners; i++) {
    double angle = turn + 2 * G_PI * i / corners;
    cairo_line_to(cr, at.x + radius * sin(angle), at.y - radius * cos(angle));
  }
  cairo_close_path(cr);
}

void lh_canvas_arrowhead_path(LhCanvas *canvas, LhPoint at, double angle, double length) {
  static const LhPoint corners[] = {{0.55, 0}, {-0.45, 0.4}, {-0.25, 0}, {-0.45, -0.4}};
  double c = length * cos(angle), s = length * sin(angle);
  cairo_new_sub_path(canvas->cr);
  for (guint i = 0; i < G_N_ELEMENTS(corners); i++)
    cairo_line_to(canvas->cr, at.x + c * corners[i].x - s * corners[i].y,
                  at.y + s * corners[i].x + c * corners[i].y);
  cairo_close_path(canvas->cr);
}

/* The factors give each shape about the disc's weight on the page. */
void lh_canvas_marker_path(LhCanvas *canvas, LhPoint at, LhMarker marker, double radius) {
  cairo_t *cr = canvas->cr;
  if (marker == LH_MARKER_TRIANGLE) {
    polygon(cr, at, 1.35 * radius, 3, 0);
  } else if (marker == LH_MARKER_SQUARE || marker == LH_MARKER_DIAMOND) {
    polygon(cr, at, 1.25 * radius, 4, marker == LH_MARKER_SQUARE ? G_PI_4 : 0);
  } else if (marker == LH_MARKER_ARROW) {
    lh_canvas_arrowhead_path(canvas, at, 0, 2 * radius);
  } else {
    cairo_new_sub_path(cr);
    cairo_arc(cr, at.x, at.y, radius, 0, 2 * G_PI);
  }
}

static void fill_marker(LhCanvas *canvas, LhPoint at, LhMarker marker, double radius,
                        LhColour colour) {
  lh_canvas_marker_path(canvas, at, marker, radius);
  lh_canvas_colour(canvas, colour);
  cairo_fill(canvas->cr);
}

void lh_canvas_marker(LhCanvas *canvas, LhPoint at, LhMarker marker, double radius,
                      LhColour colour) {
  if (marker == LH_MARKER_NONE)
    return;
  const LhStyle *style = canvas->style;
  if (marker != LH_MARKER_ARROW)
    fill_marker(canvas, at, marker, radius + 0.7 * style->line, style->paper);
  fill_marker(canvas, at, marker, radius, colour);
  if (marker < LH_MARKER_RING || marker == LH_MARKER_ARROW)
    return;

  double inner = fmax(radius - 0.8 * style->line, 0.5 * radius);
  cairo_new_sub_path(canvas->cr);
  cairo_arc(canvas->cr, at.x, at.y, inner, -G_PI_2, marker == LH_MARKER_HALF ? G_PI_2 : 1.5 * G_PI);
  lh_canvas_colour(canvas, style->paper);
  cairo_fill(canvas->cr);
  if (marker == LH_MARKER_TARGET)
    fill_marker(canvas, at, LH_MARKER_DISC, 0.42 * inner, colour);
  for (int side = -1; marker == LH_MARKER_CROSS && side <= 1; side += 2)
    lh_canvas_line(canvas, (LhPoint){at.x - 0.7 * inner, at.y - 0.7 * inner * side},
                   (LhPoint){at.x + 0.7 * inner, at.y + 0.7 * inner * side},
                   (LhStroke){colour, 0.6, LH_SOLID});
}
