#include "plot/pen.h"

#include "plot/raster.h"

LhPen lh_pen(LhCanvas *canvas, LhRect area) {
  double x = 1, y = 0;
  cairo_user_to_device_distance(canvas->cr, &x, &y);
  return (LhPen){.cr = canvas->cr,
                 .clip = lh_rect_grow(area, 4 * canvas->style->line),
                 .tolerance = 0.12 / fmax(1, hypot(x, y))};
}

static void settle(LhPen *pen) {
  if (pen->tip.x != pen->anchor.x || pen->tip.y != pen->anchor.y)
    cairo_line_to(pen->cr, pen->tip.x, pen->tip.y);
  pen->anchor = pen->tip;
  pen->heading = (LhPoint){0, 0};
}

static void end_line(LhPen *pen) {
  if (pen->drawing)
    settle(pen);
  pen->drawing = FALSE;
}

void lh_pen_lift(LhPen *pen) {
  end_line(pen);
  pen->has_previous = FALSE;
}

/* A point that carries straight on replaces the tip. One that bends or turns back keeps it, so
 * every extreme survives. */
static void extend(LhPen *pen, LhPoint to) {
  LhPoint heading = pen->heading;
  if (heading.x != 0 || heading.y != 0) {
    double aside = (to.x - pen->anchor.x) * heading.y - (to.y - pen->anchor.y) * heading.x;
    double onward = (to.x - pen->tip.x) * heading.x + (to.y - pen->tip.y) * heading.y;
    if (fabs(aside) <= pen->tolerance && onward >= -pen->tolerance) {
      if (onward > 0)
        pen->tip = to;
      return;
    }
    settle(pen);
  }
  double dx = to.x - pen->anchor.x, dy = to.y - pen->anchor.y, length = sqrt(dx * dx + dy * dy);
  if (length > 4 * pen->tolerance)
    pen->heading = (LhPoint){dx / length, dy / length};
  pen->tip = to;
}

/* Narrows the shares of a segment to those where start + share × change is within a slab. */
static void clip_slab(double start, double change, double low, double size, LhRange *shares) {
  if (change == 0) {
    if (start < low || start > low + size)
      shares->high = -1;
    return;
  }
  double a = (low - start) / change, b = (low + size - start) / change;
  shares->low = fmax(shares->low, fmin(a, b));
  shares->high = fmin(shares->high, fmax(a, b));
}

void lh_pen_to(LhPen *pen, LhPoint position) {
  if (isnan(position.x) || isnan(position.y)) {
    lh_pen_lift(pen);
    return;
  }
  LhPoint from = pen->has_previous ? pen->previous : position;
  pen->previous = position;
  pen->has_previous = TRUE;
  if (pen->drawing && lh_rect_contains(pen->clip, position.x, position.y)) {
    extend(pen, position);
    return;
  }

  double dx = position.x - from.x, dy = position.y - from.y;
  LhRange shares = {0, 1};
  clip_slab(from.x, dx, pen->clip.x, pen->clip.width, &shares);
  clip_slab(from.y, dy, pen->clip.y, pen->clip.height, &shares);
  if (shares.low <= shares.high) {
    if (!pen->drawing) {
      pen->anchor = pen->tip = (LhPoint){from.x + shares.low * dx, from.y + shares.low * dy};
      pen->drawing = TRUE;
      cairo_move_to(pen->cr, pen->anchor.x, pen->anchor.y);
    }
    extend(pen, (LhPoint){from.x + shares.high * dx, from.y + shares.high * dy});
  }
  if (shares.high < 1 || shares.low > shares.high)
    end_line(pen);
}

void lh_draw_polyline(LhCanvas *canvas, const LhFrame *frame, const LhPoint *values, gsize count,
                      LhStroke stroke) {
  LhPen pen = lh_pen(canvas, frame->area);
  for (gsize i = 0; i < count; i++)
    lh_pen_to(&pen, lh_frame_position(frame, values[i].x, values[i].y));
  lh_pen_lift(&pen);
  lh_canvas_stroke(canvas, stroke);
}

void lh_draw_band(LhCanvas *canvas, const LhFrame *frame, const double *x, const double *low,
                  const double *high, gsize count, LhColour colour) {
  LhRect limit = lh_rect_grow(frame->area, 1e4);
  for (gsize i = 0; i < 2 * count; i++) {
    gsize k = i < count ? i : 2 * count - 1 - i;
    LhPoint at = lh_frame_position(frame, x[k], i < count ? high[k] : low[k]);
    if (!isnan(at.x) && !isnan(at.y))
      cairo_line_to(canvas->cr, CLAMP(at.x, limit.x, limit.x + limit.width),
                    CLAMP(at.y, limit.y, limit.y + limit.height));
  }
  lh_canvas_colour(canvas, colour);
  cairo_fill(canvas->cr);
}

/* The inked cells as one faint wash, through which a curve still shows. */
static void wash(LhCanvas *canvas, const LhInk *ink, LhColour colour) {
  cairo_surface_t *mask =
      cairo_image_surface_create(CAIRO_FORMAT_A8, (int)ink->columns, (int)ink->rows);
  guint8 *pixels = cairo_image_surface_get_data(mask);
  gsize stride = (gsize)cairo_image_surface_get_stride(mask);
  for (gsize i = 0; pixels && i < ink->rows * ink->columns; i++)
    pixels[i / ink->columns * stride + i % ink->columns] = ink->cells[i] ? 0xff : 0;
  cairo_surface_mark_dirty(mask);
  cairo_save(canvas->cr);
  cairo_translate(canvas->cr, ink->area.x, ink->area.y);
  cairo_scale(canvas->cr, ink->cell, ink->cell);
  lh_canvas_colour(canvas, lh_colour_fade(colour, 0.4));
  cairo_mask_surface(canvas->cr, mask, 0, 0);
  cairo_restore(canvas->cr);
  cairo_surface_destroy(mask);
}

void lh_draw_scatter(LhCanvas *canvas, const LhFrame *frame, const double *x, gsize x_stride,
                     const double *y, gsize y_stride, gsize count, LhMarker marker,
                     LhColour colour) {
  enum { MOST_MARKED = 5000, MOST_SAMPLED = 200000 };
  double line = canvas->style->line;
  double room = sqrt(frame->area.width * frame->area.height / (double)MAX(count, 1));
  double radius = CLAMP(0.11 * room, 0.65 * line, 1.6 * line);
  gboolean crowd = count > MOST_MARKED;
  g_auto(LhInk) ink = lh_ink(lh_rect_grow(frame->area, radius), crowd ? line : radius / 2);
  lh_canvas_colour(canvas, colour);
  for (gsize i = 0; i < count; i += 1 + count / MOST_SAMPLED) {
    LhPoint at = lh_frame_position(frame, x[i * x_stride], y[i * y_stride]);
    guint8 *cell = lh_ink_at(&ink, at);
    if (!cell || *cell)
      continue;
    *cell = TRUE;
    if (!crowd)
      lh_canvas_marker_path(canvas, at, marker, radius);
  }
  if (crowd)
    wash(canvas, &ink, colour);
  else
    lh_raster_fill(canvas->cr);
}

LhInk lh_ink(LhRect area, double cell) {
  LhInk ink = {area, cell, (gsize)(area.width / cell) + 1, (gsize)(area.height / cell) + 1, NULL};
  ink.cells = g_malloc0_n(ink.rows, ink.columns);
  return ink;
}

void lh_ink_clear(LhInk *ink) {
  g_clear_pointer(&ink->cells, g_free);
}
