#include "plot/sketch.h"

#include "plot/pen.h"

void lh_sketch_extend(LhSketch *sketch, guint sheet, const LhFrame *frame, LhPoint at) {
  LhRect area = frame->area;
  LhPoint value = lh_frame_value(frame, CLAMP(at.x, area.x, area.x + area.width),
                                 CLAMP(at.y, area.y, area.y + area.height));
  if (sketch->sheets[sheet])
    g_array_append_val(sketch->sheets[sheet], value);
}

/* A line begins with a little length, so that a tap leaves a dot. */
void lh_sketch_begin(LhSketch *sketch, guint sheet, const LhFrame *frame, LhPoint at) {
  if (!sketch->sheets[sheet])
    sketch->sheets[sheet] = g_array_new(FALSE, FALSE, sizeof(LhPoint));
  g_array_append_vals(sketch->sheets[sheet], &(LhPoint){NAN, NAN}, 1);
  lh_sketch_extend(sketch, sheet, frame, (LhPoint){at.x - 1, at.y});
  lh_sketch_extend(sketch, sheet, frame, at);
}

gboolean lh_sketch_is_blank(const LhSketch *sketch) {
  for (guint i = 0; i < G_N_ELEMENTS(sketch->sheets); i++)
    if (sketch->sheets[i])
      return FALSE;
  return TRUE;
}

void lh_sketch_clear(LhSketch *sketch) {
  for (guint i = 0; i < G_N_ELEMENTS(sketch->sheets); i++)
    g_clear_pointer(&sketch->sheets[i], g_array_unref);
}

/* In the phase plane it has the colour of the start, which it sets out from. */
LhColour lh_sketch_colour(const LhStyle *style, guint sheet) {
  return sheet == LH_SHEET_PLANE ? style->hues[3] : lh_style_variable(style, sheet);
}

void lh_sketch_draw(const LhSketch *sketch, guint sheet, LhCanvas *canvas, const LhFrame *frame,
                    gboolean behind) {
  const GArray *points = sketch->sheets[sheet];
  const LhStyle *style = canvas->style;
  if (!points)
    return;
  LhColour colour =
      lh_colour_mix(style->paper, lh_sketch_colour(style, sheet), behind ? 0.36 : 0.8);
  lh_canvas_clip(canvas, lh_rect_grow(frame->area, 2 * style->line));
  if (behind)
    cairo_set_operator(canvas->cr, style->dark ? CAIRO_OPERATOR_LIGHTEN : CAIRO_OPERATOR_DARKEN);
  lh_draw_polyline(canvas, frame, &g_array_index(points, LhPoint, 0), points->len,
                   (LhStroke){colour, behind ? 3.4 : 2.2, LH_SOLID});
  cairo_restore(canvas->cr);
}
