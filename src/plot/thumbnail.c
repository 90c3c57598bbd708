#include "plot/thumbnail.h"

#include "plot/figure.h"
#include "plot/pen.h"
#include "plot/trace.h"

#define PLANE_SHARE 0.32 /* of the width */

static LhStroke thin(LhColour colour) {
  return (LhStroke){colour, 0.5, LH_SOLID};
}

static void draw_variable(LhCanvas *canvas, const LhFigure *figure, LhRect area, guint variable) {
  const LhResult *result = figure->result;
  const LhObservations *observations = result->scenario->observations;
  LhFrame frame = lh_frame(area, figure->limits.time, figure->limits.values[variable]);
  frame.y.log = result->scenario->view.scale == LH_SCALE_LOG;
  LhStroke stroke = lh_variable_stroke(canvas->style, variable);
  stroke.dash = LH_SOLID; /* Dashes are lost at this size. */
  if (observations && variable < 2 && result->scenario->n_pins == 0 &&
      result->scenario->n_events == 0)
    lh_draw_scatter(canvas, &frame, observations->times, 1, observations->counts[variable], 1,
                    observations->n_rows, LH_MARKER_DISC, lh_colour_fade(stroke.colour, 0.35));
  lh_trace_series(canvas, &frame, result->run, variable, INFINITY, stroke);
}

static void draw_series(LhCanvas *canvas, const LhFigure *figure, LhRect area) {
  const LhScenario *scenario = figure->result->scenario;
  LhFrame frame = lh_frame(area, figure->limits.time, figure->limits.values[0]);
  double bottom = area.y + area.height;
  lh_canvas_rule(canvas, (LhPoint){area.x, bottom}, (LhPoint){area.x + area.width, bottom},
                 lh_colour_fade(canvas->style->rule, 0.5));
  for (guint i = 0; i < scenario->n_events; i++) {
    double x = lh_axis_position(&frame.x, scenario->events[i].time);
    lh_canvas_line(canvas, (LhPoint){x, area.y}, (LhPoint){x, bottom},
                   (LhStroke){canvas->style->muted, 0.6, LH_DASHED});
  }
  guint n = scenario->model->n_variables;
  for (guint i = 0; i < n; i++) {
    LhRect lane = area;
    if (n > 2) {
      lane.height /= n;
      lane.y += i * lane.height;
    }
    draw_variable(canvas, figure, lane, i);
  }
}

static void include_run(LhRange *range, const LhTrajectory *run, guint variable) {
  LhKnots knots = lh_trajectory_knots(run);
  for (gsize k = 0; k < knots.count; k++)
    lh_range_include(range, knots.states[k * knots.n_variables + variable]);
}

/* Close round the orbits, unless they hardly move. */
static LhRange plane_range(const LhFigure *figure, guint axis) {
  const LhResult *result = figure->result;
  LhRange range = LH_EMPTY_RANGE, whole = figure->limits.plane[axis];
  include_run(&range, result->run, result->scenario->view.pair[axis]);
  for (guint i = 0; i < result->scenario->n_orbits; i++)
    include_run(&range, result->orbits[i], result->scenario->view.pair[axis]);
  double margin = fmax(0.08 * (range.high - range.low), 0.01 * (whole.high - whole.low));
  return (LhRange){range.low - margin, range.high + margin};
}

static void draw_plane(LhCanvas *canvas, const LhFigure *figure, LhRect area) {
  const LhResult *result = figure->result;
  const LhStyle *style = canvas->style;
  const guint *pair = result->scenario->view.pair;
  LhFrame frame = lh_frame(area, plane_range(figure, 0), plane_range(figure, 1));
  for (guint i = 0; i < result->scenario->n_orbits; i++)
    lh_trace_orbit(canvas, &frame, result->orbits[i], pair, INFINITY, thin(style->muted), 0);
  lh_trace_orbit(canvas, &frame, result->run, pair, INFINITY,
                 thin(lh_colour_fade(style->ink, 0.75)), 0);
  const double *start = result->scenario->initial;
  lh_canvas_marker(canvas, lh_frame_position(&frame, start[pair[0]], start[pair[1]]),
                   LH_MARKER_DISC, 1.6 * style->line, style->ink);
}

void lh_thumbnail_draw(LhCanvas *canvas, const LhResult *result, LhRect bounds) {
  LhFigure figure = lh_figure(result);
  LhRect series = lh_rect_grow(bounds, -3 * canvas->style->line);
  if (result->scenario->model->n_variables > 1) {
    LhRect plane = series;
    plane.width = PLANE_SHARE * series.width;
    plane.x += series.width - plane.width;
    series.width -= plane.width + 6 * canvas->style->line;
    draw_plane(canvas, &figure, plane);
  }
  draw_series(canvas, &figure, series);
}
