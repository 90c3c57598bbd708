#include "plot/frame.h"

#define LABEL_SIZE 0.92

LhFrame lh_frame(LhRect area, LhRange x, LhRange y) {
  area = (LhRect){round(area.x), round(area.y), fmax(round(area.width), 1),
                  fmax(round(area.height), 1)};
  return (LhFrame){
      area, {x, FALSE, area.x, area.x + area.width}, {y, FALSE, area.y + area.height, area.y}};
}

LhPoint lh_frame_position(const LhFrame *frame, double x, double y) {
  return (LhPoint){lh_axis_position(&frame->x, x), lh_axis_position(&frame->y, y)};
}

LhPoint lh_frame_value(const LhFrame *frame, double x, double y) {
  return (LhPoint){lh_axis_value(&frame->x, x), lh_axis_value(&frame->y, y)};
}

/* An upper estimate in em, which needs no font. */
static double widest_label(const LhTicks *ticks) {
  glong longest = 0;
  for (guint i = 0; i < ticks->count; i++)
    longest = MAX(longest, g_utf8_strlen(lh_tick_label(ticks, i).text, -1));
  return 0.6 * LABEL_SIZE * longest;
}

LhTicks lh_frame_x_ticks(const LhFrame *frame, const LhStyle *style) {
  double room = frame->area.width / style->em;
  LhTicks ticks = lh_ticks(frame->x.range, frame->x.log, room / 4);
  double needed = widest_label(&ticks) + 1.2;
  return needed > 4 ? lh_ticks(frame->x.range, frame->x.log, room / needed) : ticks;
}

LhTicks lh_frame_y_ticks(const LhFrame *frame, const LhStyle *style) {
  return lh_ticks(frame->y.range, frame->y.log, fmin(frame->area.height / (2.6 * style->em), 9));
}

double lh_frame_bottom_margin(const LhStyle *style) {
  return 3.4 * style->em;
}

double lh_frame_side_margin(const LhStyle *style, LhRange range, gboolean log) {
  LhTicks ticks = lh_ticks(range, log, 9);
  return (2.1 + fmax(widest_label(&ticks), 2.25)) * style->em;
}

void lh_frame_draw_grid(LhCanvas *canvas, const LhFrame *frame, const LhTicks *x,
                        const LhTicks *y) {
  LhColour colour = canvas->style->grid;
  for (guint i = 0; x && i < x->count; i++) {
    double at = lh_axis_position(&frame->x, x->values[i]);
    lh_canvas_rule(canvas, (LhPoint){at, frame->y.from}, (LhPoint){at, frame->y.to}, colour);
  }
  for (guint i = 0; y && i < y->count; i++) {
    double at = lh_axis_position(&frame->y, y->values[i]);
    lh_canvas_rule(canvas, (LhPoint){frame->x.from, at}, (LhPoint){frame->x.to, at}, colour);
  }
}

static void draw_bottom(LhCanvas *canvas, const LhFrame *frame, const LhTicks *ticks,
                        const char *title, LhColour colour) {
  const LhStyle *style = canvas->style;
  double y = frame->y.from, em = style->em;
  lh_canvas_rule(canvas, (LhPoint){frame->x.from, y}, (LhPoint){frame->x.to, y}, style->rule);
  for (guint i = 0; i < ticks->count; i++) {
    double x = lh_axis_position(&frame->x, ticks->values[i]);
    lh_canvas_rule(canvas, (LhPoint){x, y}, (LhPoint){x, y + 0.3 * em}, style->rule);
    lh_canvas_text(canvas, (LhPoint){x, y + 0.45 * em}, lh_tick_label(ticks, i).text,
                   (LhText){style->muted, LABEL_SIZE, .across = 0.5});
  }
  if (title)
    lh_canvas_text(canvas, (LhPoint){(frame->x.from + frame->x.to) / 2, y + 1.85 * em}, title,
                   (LhText){colour, .across = 0.5, .width = frame->area.width + 2 * em});
}

void lh_frame_draw_upright_title(LhCanvas *canvas, const LhFrame *frame, double x,
                                 const char *title, LhColour colour) {
  LhText how = {colour, .across = 0.5, .down = 0.5, .width = frame->area.height + canvas->style->em,
                .upward = TRUE};
  /* A little smaller reads better than cut short. */
  how.size = CLAMP(0.97 * how.width / lh_canvas_measure(canvas, title, (LhText){0}).x, 0.7, 1);
  lh_canvas_text(canvas, (LhPoint){x, (frame->y.from + frame->y.to) / 2}, title, how);
}

/* `outward` is −1 on the left and 1 on the right. */
static void draw_upright(LhCanvas *canvas, const LhFrame *frame, double outward,
                         const LhTicks *ticks, const char *title, LhColour colour) {
  const LhStyle *style = canvas->style;
  double x = outward < 0 ? frame->x.from : frame->x.to, em = style->em, widest = 0;
  lh_canvas_rule(canvas, (LhPoint){x, frame->y.from}, (LhPoint){x, frame->y.to}, style->rule);
  for (guint i = 0; i < ticks->count; i++) {
    double y = lh_axis_position(&frame->y, ticks->values[i]);
    lh_canvas_rule(canvas, (LhPoint){x, y}, (LhPoint){x + outward * 0.3 * em, y}, style->rule);
    LhText how = {style->muted, LABEL_SIZE, .across = outward < 0, .down = 0.5};
    LhPoint at = {x + outward * 0.55 * em, y};
    widest = fmax(widest, lh_canvas_text(canvas, at, lh_tick_label(ticks, i).text, how).x);
  }
  if (title)
    lh_frame_draw_upright_title(canvas, frame, x + outward * (widest + 1.5 * em), title, colour);
}

void lh_frame_draw_axis(LhCanvas *canvas, const LhFrame *frame, LhSide side, const LhTicks *ticks,
                        const char *title, LhColour colour) {
  if (side == LH_SIDE_BOTTOM)
    draw_bottom(canvas, frame, ticks, title, colour);
  else
    draw_upright(canvas, frame, side == LH_SIDE_LEFT ? -1 : 1, ticks, title, colour);
}

void lh_frame_draw(LhCanvas *canvas, const LhFrame *frame, const char *x_title, LhColour x_colour,
                   const char *y_title, LhColour y_colour) {
  LhTicks x = lh_frame_x_ticks(frame, canvas->style), y = lh_frame_y_ticks(frame, canvas->style);
  lh_frame_draw_grid(canvas, frame, &x, &y);
  lh_frame_draw_axis(canvas, frame, LH_SIDE_BOTTOM, &x, x_title, x_colour);
  lh_frame_draw_axis(canvas, frame, LH_SIDE_LEFT, &y, y_title, y_colour);
}

double lh_heading_height(const LhStyle *style) {
  return 3 * style->em;
}

void lh_heading_draw(LhCanvas *canvas, LhRect bounds, const char *heading) {
  lh_canvas_text(canvas, (LhPoint){bounds.x, bounds.y + 0.9 * canvas->style->em}, heading,
                 (LhText){.size = 1.08, .down = 0.5, .width = bounds.width, .bold = TRUE});
}

char *lh_axis_title(const char *name, const char *unit) {
  return *unit ? g_strdup_printf("%s (%s)", name, unit) : g_strdup(name);
}
