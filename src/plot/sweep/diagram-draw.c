#include "analysis/sweep/map.h"
#include "plot/figure.h"
#include "plot/pen.h"
#include "plot/sweep/diagram-plot.h"

#include <glib/gi18n.h>

LhStroke lh_branch_stroke(LhColour colour, LhStability stability) {
  if (stability == LH_BRANCH_STABLE)
    return (LhStroke){colour, 1.3, LH_SOLID};
  return (LhStroke){colour, 0.75, stability == LH_BRANCH_NEUTRAL ? LH_DASH_DOTTED : LH_DASHED};
}

LhStroke lh_wild_period_stroke(const LhStyle *style) {
  return (LhStroke){style->muted, 0.6, LH_DOTTED};
}

LhColour lh_envelope_colour(const LhStyle *style, guint variable) {
  return lh_colour_fade(lh_style_variable(style, variable), style->dark ? 0.2 : 0.16);
}

static LhPoint place(const LhLane *lane, const LhDiagram *diagram, double value, double level) {
  return (LhPoint){lh_varied_position(&lane->frame.x, &diagram->varied, value),
                   lh_lane_height_of(lane, level)};
}

/* The lows from left to right, then the highs back again. */
static LhPoint envelope_point(const LhLane *lane, const LhDiagram *diagram,
                              const LhCycleBranch *cycle, guint index) {
  guint k = index < cycle->count ? index : 2 * cycle->count - 1 - index;
  LhRange extent = cycle->extents[k * diagram->scenario->model->n_variables + lane->variable];
  return place(lane, diagram, cycle->values[k], index < cycle->count ? extent.low : extent.high);
}

static void draw_envelope(LhCanvas *canvas, const LhLane *lane, const LhDiagram *diagram,
                          const LhCycleBranch *cycle) {
  LhColour colour = lh_style_variable(canvas->style, lane->variable);
  LhRect near = lh_rect_grow(lane->frame.area, 1e4);
  for (guint i = 0; i < 2 * cycle->count; i++) {
    LhPoint at = envelope_point(lane, diagram, cycle, i);
    if (!isnan(at.y))
      cairo_line_to(canvas->cr, at.x, CLAMP(at.y, near.y, near.y + near.height));
  }
  lh_canvas_colour(canvas, lh_envelope_colour(canvas->style, lane->variable));
  cairo_fill(canvas->cr);

  LhPen pen = lh_pen(canvas, lane->frame.area);
  for (guint i = 0; i < 2 * cycle->count; i++) {
    if (i == cycle->count)
      lh_pen_lift(&pen);
    lh_pen_to(&pen, envelope_point(lane, diagram, cycle, i));
  }
  lh_pen_lift(&pen);
  lh_canvas_stroke(canvas, (LhStroke){colour, 0.6, LH_SOLID});
}

static void draw_branch(LhCanvas *canvas, const LhLane *lane, const LhDiagram *diagram,
                        const LhBranch *line) {
  guint n = diagram->scenario->model->n_variables;
  LhPen pen = lh_pen(canvas, lane->frame.area);
  for (guint k = 0; k < line->count; k++)
    lh_pen_to(&pen, place(lane, diagram, line->values[k], line->states[k * n + lane->variable]));
  lh_pen_lift(&pen);
  lh_canvas_stroke(
      canvas, lh_branch_stroke(lh_style_variable(canvas->style, lane->variable), line->stability));
}

static void draw_dots(LhCanvas *canvas, const LhLane *lane, const LhDiagram *diagram) {
  const LhOrbitDots *dots = &diagram->dots;
  guint n = diagram->scenario->model->n_variables;
  double size = 0.6 * canvas->style->line;
  g_auto(LhInk) ink = lh_ink(lh_rect_grow(lane->frame.area, size), 0.8 * size);
  lh_canvas_colour(canvas, lh_colour_fade(lh_style_variable(canvas->style, lane->variable), 0.8));
  for (guint k = 0; k < dots->count; k++) {
    LhPoint at = place(lane, diagram, dots->values[k], dots->states[k * n + lane->variable]);
    guint8 *cell = lh_ink_at(&ink, at);
    if (cell && !*cell) {
      *cell = TRUE;
      cairo_rectangle(canvas->cr, at.x - size / 2, at.y - size / 2, size, size);
      cairo_fill(canvas->cr);
    }
  }
}

static void draw_lane(LhCanvas *canvas, const LhLane *lane, const LhDiagram *diagram) {
  const LhStyle *style = canvas->style;
  const GArray *lines = diagram->branches->lines, *points = diagram->branches->bifurcations;
  lh_canvas_clip(canvas, lh_rect_grow(lane->frame.area, 0.8 * style->line));
  for (guint i = 0; i < diagram->cycles->len; i++)
    draw_envelope(canvas, lane, diagram, &g_array_index(diagram->cycles, LhCycleBranch, i));
  if (diagram->dots.count)
    draw_dots(canvas, lane, diagram);
  for (guint i = 0; i < lines->len; i++)
    draw_branch(canvas, lane, diagram, &g_array_index(lines, LhBranch, i));
  cairo_restore(canvas->cr);
  for (guint i = 0; i < points->len; i++) {
    const LhBifurcation *point = &g_array_index(points, LhBifurcation, i);
    LhPoint at = place(lane, diagram, point->value, point->state[lane->variable]);
    if (lh_rect_contains(lh_rect_grow(lane->frame.area, 1), at.x, at.y))
      lh_canvas_marker(canvas, at, LH_MARKER_DIAMOND, 1.7 * style->line, style->ink);
  }
}

/* A lane is short, so its ticks are closer than usual. */
static LhTicks upright_ticks(const LhFrame *frame, const LhStyle *style) {
  const LhAxis *axis = &frame->y;
  double room = frame->area.height / style->em;
  if (room < 1.5)
    return (LhTicks){0};
  if (axis->log)
    return lh_ticks(axis->range, TRUE,
                    fmin(room / 1.4, 2 * log10(axis->range.high / axis->range.low)));
  return lh_ticks(axis->range, FALSE, CLAMP(room / 1.7, 1.5, 7));
}

static double title_room(const LhFrame *frame, const LhStyle *style) {
  return frame->area.height + 0.8 * style->em;
}

static gboolean title_fits(LhCanvas *canvas, const LhFrame *frame, const char *name,
                           const char *unit) {
  g_autofree char *title = lh_axis_title(name, unit);
  return lh_canvas_measure(canvas, title, (LhText){0}).x < title_room(frame, canvas->style);
}

static gboolean lane_titles_fit(const LhDiagramPlot *plot, LhCanvas *canvas,
                                const LhScenario *scenario) {
  for (const LhLane *lane = plot->lanes; lane < plot->lanes + plot->n_lanes; lane++)
    if (!title_fits(canvas, &lane->frame, lh_scenario_variable_title(scenario, lane->variable),
                    lh_scenario_variable_unit(scenario, lane->variable)))
      return FALSE;
  return TRUE;
}

static void draw_axis(LhCanvas *canvas, const LhFrame *frame, const LhTicks *ticks,
                      LhColour colour) {
  LhTicks across = lh_frame_x_ticks(frame, canvas->style);
  lh_frame_draw_grid(canvas, frame, &across, ticks);
  lh_frame_draw_axis(canvas, frame, LH_SIDE_LEFT, ticks, NULL, colour);
}

/* Titles line up down the left edge. In a short lane the unit takes a second line. */
static void draw_title(const LhDiagramPlot *plot, LhCanvas *canvas, const LhFrame *frame,
                       const char *name, const char *unit, gboolean one_line, LhColour colour) {
  double em = canvas->style->em;
  g_autofree char *title = lh_axis_title(name, one_line ? unit : "");
  LhPoint at = {plot->legend_area.x, (frame->y.from + frame->y.to) / 2};
  lh_frame_draw_upright_title(canvas, frame, at.x + (one_line ? 1.2 : 0.6) * em, title, colour);
  if (!one_line)
    lh_canvas_text(canvas, (LhPoint){at.x + 1.1 * em, at.y}, unit,
                   (LhText){colour, 0.85, .across = 0.5, .width = title_room(frame, canvas->style),
                            .upward = TRUE});
}

static void draw_lane_axis(const LhDiagramPlot *plot, LhCanvas *canvas, const LhLane *lane,
                           const LhScenario *scenario, gboolean one_line) {
  const LhAxis *axis = &lane->frame.y;
  LhTicks ticks = upright_ticks(&lane->frame, canvas->style), kept = {.digits = ticks.digits};
  for (guint i = 0; i < ticks.count; i++)
    if (!axis->log || ticks.values[i] > 9 * axis->range.low)
      kept.values[kept.count++] = ticks.values[i];
  LhColour colour = lh_style_variable(canvas->style, lane->variable);
  draw_axis(canvas, &lane->frame, &kept, colour);
  draw_title(plot, canvas, &lane->frame, lh_scenario_variable_title(scenario, lane->variable),
             lh_scenario_variable_unit(scenario, lane->variable), one_line, colour);
  if (axis->log && ticks.count) {
    LhFrame foot = lh_frame(lane->frame.area, lane->frame.x.range, (LhRange){0, 1});
    lh_frame_draw_axis(canvas, &foot, LH_SIDE_LEFT, &(LhTicks){.count = 1, .digits = 1}, NULL,
                       canvas->style->ink);
  }
}

static void draw_wild_periods(LhCanvas *canvas, const LhFrame *frame) {
  double top = lh_axis_position(&frame->y, LH_WILD_PERIOD_HIGH);
  double bottom = lh_axis_position(&frame->y, LH_WILD_PERIOD_LOW);
  if (top < frame->y.to - 1 || bottom > frame->y.from + 1)
    return;
  LhStroke edge = lh_wild_period_stroke(canvas->style);
  lh_canvas_fill_rect(canvas, (LhRect){frame->area.x, top, frame->area.width, bottom - top},
                      lh_colour_fade(edge.colour, 0.1));
  lh_canvas_line(canvas, (LhPoint){frame->x.from, top}, (LhPoint){frame->x.to, top}, edge);
  lh_canvas_line(canvas, (LhPoint){frame->x.from, bottom}, (LhPoint){frame->x.to, bottom}, edge);
}

static void draw_periods(const LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram,
                         const LhScenario *scenario) {
  const LhFrame *frame = &plot->period;
  const LhStyle *style = canvas->style;
  LhTicks ticks = diagram->cycles->len ? upright_ticks(frame, style) : (LhTicks){0};
  const char *name = _("Period"), *unit = lh_scenario_time_unit(scenario);
  draw_axis(canvas, frame, &ticks, style->ink);
  draw_title(plot, canvas, frame, name, unit, title_fits(canvas, frame, name, unit), style->ink);
  if (diagram->cycles->len == 0) {
    lh_canvas_text(canvas,
                   (LhPoint){(frame->x.from + frame->x.to) / 2, (frame->y.from + frame->y.to) / 2},
                   _("No lasting cycles in this range"),
                   (LhText){style->muted, 0.92, 0.5, 0.5, .width = frame->area.width});
    return;
  }
  if (lh_sweep_in_years(scenario))
    draw_wild_periods(canvas, frame);
  LhPen pen = lh_pen(canvas, frame->area);
  for (guint i = 0; i < diagram->cycles->len; i++) {
    const LhCycleBranch *cycle = &g_array_index(diagram->cycles, LhCycleBranch, i);
    for (guint k = 0; k < cycle->count; k++)
      lh_pen_to(&pen, (LhPoint){lh_varied_position(&frame->x, &diagram->varied, cycle->values[k]),
                                lh_axis_position(&frame->y, cycle->periods[k])});
    lh_pen_lift(&pen);
  }
  lh_canvas_stroke(canvas, (LhStroke){style->ink, 0.9, LH_SOLID});
}

static void draw_outcomes(const LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram) {
  for (guint i = 0; i < diagram->bands.count; i++) {
    const LhBand *band = &diagram->bands.bands[i];
    LhRect rect = plot->outcomes;
    rect.x = round(lh_varied_position(&plot->whole.x, &diagram->varied, band->range.low));
    rect.width = plot->whole.x.to - rect.x;
    lh_canvas_fill_rect(canvas, rect, lh_outcome_colour(canvas->style, band->outcome));
    if (i > 0)
      lh_canvas_rule(canvas, (LhPoint){rect.x, rect.y}, (LhPoint){rect.x, rect.y + rect.height},
                     canvas->style->ink);
  }
}

void lh_diagram_plot_draw(const LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram,
                          const LhScenario *scenario) {
  gboolean one_line = lane_titles_fit(plot, canvas, scenario);
  for (guint i = 0; i < plot->n_lanes; i++)
    draw_lane_axis(plot, canvas, &plot->lanes[i], scenario, one_line);
  if (plot->has_period)
    draw_periods(plot, canvas, diagram, scenario);
  lh_diagram_draw_labels(plot, canvas, diagram);
  for (guint i = 0; i < plot->n_lanes; i++)
    draw_lane(canvas, &plot->lanes[i], diagram);
  draw_outcomes(plot, canvas, diagram);

  LhTicks ticks = lh_frame_x_ticks(&plot->whole, canvas->style);
  g_autofree char *title = lh_varied_axis_title(scenario, &diagram->varied);
  lh_frame_draw_axis(canvas, &plot->whole, LH_SIDE_BOTTOM, &ticks, title, canvas->style->ink);
  lh_legend_draw(canvas, &plot->legend, plot->legend_area);
}

void lh_diagram_plot_draw_cursor(const LhDiagramPlot *plot, LhCanvas *canvas,
                                 const LhDiagram *diagram, const LhScenario *scenario) {
  const LhStyle *style = canvas->style;
  const LhVaried *varied = &diagram->varied;
  double value = lh_scenario_get(scenario, varied->parameter->name);
  double shown = CLAMP(value, varied->range.low, varied->range.high);
  LhPoint knob = {lh_varied_position(&plot->whole.x, varied, shown),
                  plot->outcomes.y + plot->outcomes.height / 2};
  if (shown != value) {
    lh_canvas_arrowhead_path(canvas, knob, value < shown ? G_PI : 0, style->em);
    lh_canvas_colour(canvas, style->ink);
    cairo_fill(canvas->cr);
    return;
  }
  lh_canvas_line(canvas, (LhPoint){knob.x, plot->whole.area.y}, knob,
                 (LhStroke){lh_colour_fade(style->ink, 0.8), 0.7, LH_SOLID});
  lh_canvas_marker(canvas, knob, LH_MARKER_TARGET, 0.55 * style->em, style->ink);
}
