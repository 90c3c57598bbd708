#include "plot/trace.h"

#include "plot/pen.h"

#define TIME G_MAXUINT  /* in place of a variable */
#define DEEPEST 10      /* halvings of one solver step */
#define MANY_KNOTS 2500 /* past this, an orbit mostly goes over itself */
#define MOST_ARROWS 16

typedef struct {
  const LhTrajectory *run;
  const LhFrame *frame;
  LhKnots knots; /* cut to those at or before `until` */
  guint across, up;
  double until;
  LhPen pen;
  LhInk *ink; /* or NULL */
} Trace;

static Trace begin_trace(LhCanvas *canvas, const LhFrame *frame, const LhTrajectory *run,
                         guint across, guint up, double until) {
  Trace trace = {run,    frame, lh_trajectory_knots(run),
                 across, up,    .pen = lh_pen(canvas, frame->area)};
  trace.until = fmin(until, lh_trajectory_span(run).high);
  trace.knots.count = lh_trajectory_knot_at(run, trace.until) + 1;
  return trace;
}

static double knot_value(const Trace *trace, gsize knot, guint variable) {
  const LhKnots *knots = &trace->knots;
  return variable == TIME ? knots->times[knot]
                          : knots->states[knot * knots->n_variables + variable];
}

static LhPoint knot_position(const Trace *trace, gsize knot) {
  return (LhPoint){lh_axis_position(&trace->frame->x, knot_value(trace, knot, trace->across)),
                   lh_axis_position(&trace->frame->y, knot_value(trace, knot, trace->up))};
}

static LhPoint position_in(const Trace *trace, gsize knot, double time) {
  double x =
      trace->across == TIME ? time : lh_trajectory_value_in(trace->run, knot, time, trace->across);
  return lh_frame_position(trace->frame, x,
                           lh_trajectory_value_in(trace->run, knot, time, trace->up));
}

static gboolean inked(const Trace *trace, LhPoint at) {
  const guint8 *cell = lh_ink_at(trace->ink, at);
  return cell && *cell;
}

static void line_to(Trace *trace, LhPoint from, LhPoint to) {
  lh_pen_to(&trace->pen, to);
  if (!trace->ink)
    return;
  double length = fmax(fabs(to.x - from.x), fabs(to.y - from.y)) / trace->ink->cell;
  int steps = (int)fmin(2 * length, 4000);
  for (int i = 0; i <= steps; i++) {
    double share = steps ? (double)i / steps : 0;
    guint8 *cell = lh_ink_at(
        trace->ink, (LhPoint){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
    if (cell)
      *cell = TRUE;
  }
}

/* Whether three points lie off one side of the view, farther than a curve through them strays. */
static gboolean out_of_view(LhRect view, LhPoint a, LhPoint b, LhPoint c) {
  view = lh_rect_grow(view, 2 * (fabs(a.x + c.x - 2 * b.x) + fabs(a.y + c.y - 2 * b.y)));
  return MAX(a.x, MAX(b.x, c.x)) < view.x || MIN(a.x, MIN(b.x, c.x)) > view.x + view.width ||
         MAX(a.y, MAX(b.y, c.y)) < view.y || MIN(a.y, MIN(b.y, c.y)) > view.y + view.height;
}

/* Halves a stretch of one solver step until it is straight. The first halving is never trusted
 * alone, since an S passes through the middle of its chord. */
static void follow(Trace *trace, gsize knot, LhRange times, LhPoint from, LhPoint to, guint depth) {
  double time = (times.low + times.high) / 2;
  LhPoint middle = position_in(trace, knot, time);
  double dx = to.x - from.x, dy = to.y - from.y, chord = dx * dx + dy * dy;
  double mx = middle.x - from.x, my = middle.y - from.y;
  double along = chord > 0 ? CLAMP((mx * dx + my * dy) / chord, 0, 1) : 0;
  double stray = (mx - along * dx) * (mx - along * dx) + (my - along * dy) * (my - along * dy);
  double allowed = 4 * trace->pen.tolerance;

  if (depth == DEEPEST || (stray < allowed * allowed && (depth > 0 || chord < 16)) ||
      (depth > 0 && out_of_view(trace->pen.clip, from, middle, to))) {
    line_to(trace, from, middle);
    line_to(trace, middle, to);
    return;
  }
  follow(trace, knot, (LhRange){times.low, time}, from, middle, depth + 1);
  follow(trace, knot, (LhRange){time, times.high}, middle, to, depth + 1);
}

static gboolean already_drawn(const Trace *trace, gsize knot, LhRange times, LhPoint from,
                              LhPoint to) {
  if (!trace->ink || !inked(trace, from) || !inked(trace, to))
    return FALSE;
  return fabs(to.x - from.x) + fabs(to.y - from.y) < 3 * trace->ink->cell ||
         inked(trace, position_in(trace, knot, (times.low + times.high) / 2));
}

static void build_path(Trace *trace) {
  const LhKnots *knots = &trace->knots;
  LhPoint from = knot_position(trace, 0);
  lh_pen_to(&trace->pen, from);
  for (gsize knot = 0; knot < knots->count; knot++) {
    gboolean last = knot + 1 == knots->count;
    LhRange times = {knots->times[knot], last ? trace->until : knots->times[knot + 1]};
    if (last && times.high <= times.low)
      break;
    LhPoint to = last ? position_in(trace, knot, times.high) : knot_position(trace, knot + 1);
    if (times.high == times.low || !already_drawn(trace, knot, times, from, to)) {
      LhPoint left = trace->pen.previous;
      if (trace->ink && fabs(left.x - from.x) + fabs(left.y - from.y) > 4 * trace->ink->cell) {
        lh_pen_lift(&trace->pen);
        lh_pen_to(&trace->pen, from);
      }
      if (knots->curved && times.high > times.low)
        follow(trace, knot, times, from, to, 0);
      else
        line_to(trace, from, to);
    }
    from = to;
  }
  lh_pen_lift(&trace->pen);
}

/* Whether the series turns at a knot by more than rounding noise. */
static gboolean turns_at(const Trace *trace, gsize knot) {
  double here = knot_value(trace, knot, trace->up);
  double before = here - knot_value(trace, knot - 1, trace->up);
  double after = here - knot_value(trace, knot + 1, trace->up);
  return (before > 0) == (after > 0) && fabs(before) + fabs(after) > 1e-6 * fabs(here);
}

/* How many turns there are to each line width along the part of the axis that has them. */
static double crowding(const Trace *trace, double line) {
  gsize turns = 0, last = 0, count = trace->knots.count;
  LhLap lap = trace->knots.lap;
  for (gsize knot = 1; knot + 1 < count && (!lap.steps || knot <= lh_lap_end(lap, 1)); knot++) {
    if (turns_at(trace, knot)) {
      gsize copies = lh_knots_copies(&trace->knots, knot);
      turns += 1 + copies;
      last = MAX(last, knot + copies * lap.steps);
    }
  }
  return turns < 20 ? 0
                    : turns * line / fmax(knot_position(trace, last).x - trace->frame->x.from, 1);
}

/* The range of the series over the knots from `first` to before `end`. */
static LhRange extent_of(const Trace *trace, gsize first, gsize end) {
  const LhKnots *knots = &trace->knots;
  LhRange extent = LH_EMPTY_RANGE;
  for (gsize knot = first; knot < end; knot++) {
    lh_range_include(&extent, knot_value(trace, knot, trace->up));
    if (knots->curved && knot > 0 && knot + 1 < knots->count && turns_at(trace, knot))
      for (guint i = 1; i < 8; i++) {
        const double *times = &knots->times[knot - 1 + i / 4];
        lh_range_include(&extent, lh_trajectory_value_in(
                                      trace->run, knot - 1 + i / 4,
                                      times[0] + (times[1] - times[0]) * (i % 4) / 4, trace->up));
      }
  }
  return extent;
}

/* Cycles too close to tell apart are drawn as the band that they fill. */
static void draw_envelope(LhCanvas *canvas, const Trace *trace, double column, LhStroke stroke) {
  const LhKnots *knots = &trace->knots;
  const LhAxis *axis = &trace->frame->x;
  gsize n_columns = (gsize)(trace->frame->area.width / column) + 3, used = 0;
  g_autofree double *store = g_new(double, 3 * n_columns);
  double *x = store, *low = x + n_columns, *high = low + n_columns;

  LhRange extent = LH_EMPTY_RANGE;
  gboolean had_whole_lap = FALSE;
  for (gsize knot = 0; knot < knots->count && used < n_columns; used++) {
    double begin = knots->times[knot];
    double end = lh_axis_value(axis, lh_axis_position(axis, begin) + column);
    gsize first = knot;
    knot = CLAMP(lh_trajectory_knot_at(trace->run, end) + 1, first + 1, knots->count);
    gboolean whole_lap =
        knots->lap.steps && first >= knots->lap.first && knot - first >= knots->lap.steps;
    if (!whole_lap || !had_whole_lap)
      extent = extent_of(trace, first, knot);
    had_whole_lap = whole_lap;
    x[used] = knot == knots->count ? trace->until : begin;
    low[used] = extent.low;
    high[used] = extent.high;
  }

  lh_draw_band(canvas, trace->frame, x, low, high, used, lh_colour_fade(stroke.colour, 0.35));
  LhPen pen = trace->pen;
  for (const double *edge = low; edge <= high; edge += n_columns) {
    for (gsize i = 0; i < used; i++)
      lh_pen_to(&pen, lh_frame_position(trace->frame, x[i], edge[i]));
    lh_pen_lift(&pen);
  }
  lh_canvas_stroke(canvas, stroke);
}

static void draw_steps(LhCanvas *canvas, const Trace *trace, LhMarker marker, LhColour colour) {
  const LhKnots *knots = &trace->knots;
  gboolean in_time = trace->across == TIME;
  lh_draw_scatter(canvas, trace->frame, in_time ? knots->times : knots->states + trace->across,
                  in_time ? 1 : knots->n_variables, knots->states + trace->up, knots->n_variables,
                  knots->count, marker, colour);
}

void lh_trace_series(LhCanvas *canvas, const LhFrame *frame, const LhTrajectory *run,
                     guint variable, double until, LhStroke stroke) {
  Trace trace = begin_trace(canvas, frame, run, TIME, variable, until);
  if (lh_trajectory_model(run)->discrete) {
    draw_steps(canvas, &trace, lh_variable_marker(variable), stroke.colour);
    return;
  }
  double line = canvas->style->line, turns = crowding(&trace, line);
  if (turns > 0.2) { /* Dashes would only blur. */
    stroke.dash = LH_SOLID;
    stroke.weight *= 0.65;
  }
  if (turns > 1.2 && !lh_trajectory_model(run)->n_noises) {
    draw_envelope(canvas, &trace, line * fmax(0.5, 2.6 / turns), stroke);
    return;
  }
  build_path(&trace);
  lh_canvas_stroke(canvas, stroke);
}

typedef struct {
  LhPoint at[MOST_ARROWS];
  double angle[MOST_ARROWS];
  guint count;
} Arrows;

static void offer_arrow(Arrows *arrows, LhPoint at, double angle, double spacing) {
  for (guint i = 0; i < arrows->count; i++)
    if (hypot(at.x - arrows->at[i].x, at.y - arrows->at[i].y) < spacing)
      return;
  arrows->at[arrows->count] = at;
  arrows->angle[arrows->count++] = angle;
}

/* Spaces arrows along the current path, keeping them apart where it comes round again. */
static Arrows place_arrows(LhCanvas *canvas, guint most) {
  Arrows arrows = {0};
  double em = canvas->style->em, to_go = 4.5 * em;
  cairo_path_t *path = cairo_copy_path(canvas->cr);
  LhPoint from = {0, 0};
  for (int i = 0; i < path->num_data && arrows.count < most; i += path->data[i].header.length) {
    LhPoint to = {path->data[i + 1].point.x, path->data[i + 1].point.y};
    double dx = to.x - from.x, dy = to.y - from.y;
    double length = path->data[i].header.type == CAIRO_PATH_LINE_TO ? hypot(dx, dy) : 0;
    while (to_go < length && arrows.count < most) {
      offer_arrow(&arrows, (LhPoint){from.x + dx * to_go / length, from.y + dy * to_go / length},
                  atan2(dy, dx), 6 * em);
      to_go += 15 * em;
    }
    to_go -= length;
    from = to;
  }
  cairo_path_destroy(path);
  return arrows;
}

void lh_trace_orbit(LhCanvas *canvas, const LhFrame *frame, const LhTrajectory *run,
                    const guint pair[2], double until, LhStroke stroke, guint arrows) {
  Trace trace = begin_trace(canvas, frame, run, pair[0], pair[1], until);
  double line = canvas->style->line;
  g_auto(LhInk) ink = {0};
  if (trace.knots.count > MANY_KNOTS) {
    ink = lh_ink(trace.pen.clip, 0.5 * line * stroke.weight);
    trace.ink = &ink;
  }
  LhLap lap = trace.knots.lap;
  if (lap.steps && trace.knots.count > lh_lap_end(lap, 1)) {
    trace.knots.count = lh_lap_end(lap, 1) + 1;
    trace.until = trace.knots.times[lh_lap_end(lap, 1)];
  }

  gboolean discrete = lh_trajectory_model(run)->discrete;
  if (!discrete || !trace.ink)
    build_path(&trace);
  Arrows placed = place_arrows(canvas, MIN(arrows, MOST_ARROWS));
  if (discrete) {
    lh_canvas_stroke(canvas, (LhStroke){lh_colour_fade(stroke.colour, 0.2), 0.4, LH_SOLID});
    draw_steps(canvas, &trace, LH_MARKER_DISC, stroke.colour);
  } else {
    lh_canvas_stroke(canvas, stroke);
  }
  lh_canvas_colour(canvas, stroke.colour);
  for (guint i = 0; i < placed.count; i++) {
    lh_canvas_arrowhead_path(canvas, placed.at[i], placed.angle[i], line * (3 + 3 * stroke.weight));
    cairo_fill(canvas->cr);
  }
}
