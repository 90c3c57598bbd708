#include "plot/marks.h"

#include "plot/pen.h"

#define DIGITS 4
#define POINTER_HUE 2    /* not that of hares, lynx, the orbit or the start */
#define ARC_SAMPLES 4000 /* shared among all the stretches of orbit that are lit */

/* One of the two plots, with the reading to mark on it. */
typedef struct {
  LhCanvas *canvas;
  const LhFigure *figure;
  const LhResult *result;
  LhReading reading;
  const LhTimePlot *time; /* exactly one of these is set */
  const LhPhasePlot *phase;
  LhRect area;
} Sheet;

static LhColour colour_of(const Sheet *sheet, guint variable) {
  return lh_style_variable(sheet->canvas->style, variable);
}

static const LhVariableMeasures *measures_of(const Sheet *sheet) {
  return &sheet->result->measures->variables[sheet->reading.index];
}

/* The axis that a variable is read on, or NULL if the plane does not show it. */
static const LhAxis *axis_of(const Sheet *sheet, guint variable) {
  const guint *pair = sheet->result->scenario->view.pair;
  if (sheet->time)
    return &sheet->time->frames[variable].y;
  return variable == pair[0]   ? &sheet->phase->frame.x
         : variable == pair[1] ? &sheet->phase->frame.y
                               : NULL;
}

static gboolean runs_across(const Sheet *sheet, guint variable) {
  return sheet->phase && variable == sheet->result->scenario->view.pair[0];
}

/* Far positions are brought near, because cairo cannot draw them. */
static LhPoint within_reach(LhPoint at) {
  return (LhPoint){CLAMP(at.x, -1e5, 1e5), CLAMP(at.y, -1e5, 1e5)};
}

static LhPoint place(const Sheet *sheet, guint variable, double time, const double *state) {
  return within_reach(sheet->time
                          ? lh_frame_position(&sheet->time->frames[variable], time, state[variable])
                          : lh_phase_plot_position(sheet->phase, sheet->figure, state));
}

static LhPoint place_on_run(const Sheet *sheet, guint variable, double time) {
  double state[LH_MAX_VARIABLES];
  lh_trajectory_state_at(sheet->result->run, time, state);
  return place(sheet, variable, time, state);
}

/* `at`, moved along the variable's axis to `value`. */
static LhPoint slide(const Sheet *sheet, guint variable, LhPoint at, double value) {
  const LhAxis *axis = axis_of(sheet, variable);
  if (axis)
    *(runs_across(sheet, variable) ? &at.x : &at.y) = lh_axis_position(axis, value);
  return within_reach(at);
}

static void draw_spot(const Sheet *sheet, LhPoint at, LhColour colour) {
  LhCanvas *canvas = sheet->canvas;
  lh_canvas_marker_path(canvas, at, LH_MARKER_DISC, 5.5 * canvas->style->line);
  lh_canvas_colour(canvas, lh_colour_fade(colour, 0.25));
  cairo_fill(canvas->cr);
  lh_canvas_marker(canvas, at, LH_MARKER_DISC, 2.2 * canvas->style->line, colour);
}

static void draw_level(const Sheet *sheet, guint variable, double value) {
  LhRect area = sheet->area;
  LhPoint from = {area.x, area.y}, to = {area.x + area.width, area.y + area.height};
  if (axis_of(sheet, variable))
    lh_canvas_line(sheet->canvas, slide(sheet, variable, from, value),
                   slide(sheet, variable, to, value),
                   (LhStroke){colour_of(sheet, variable), 0.7, LH_DOTTED});
}

/* Ink on a rim of paper, so that it reads over any curve. */
static void draw_bar(const Sheet *sheet, LhPoint from, LhPoint to) {
  const LhStyle *style = sheet->canvas->style;
  lh_canvas_line(sheet->canvas, from, to,
                 (LhStroke){lh_colour_fade(style->paper, 0.8), 2.2, LH_SOLID});
  lh_canvas_line(sheet->canvas, from, to, (LhStroke){style->ink, 0.9, LH_SOLID});
}

static void draw_bracket(const Sheet *sheet, LhPoint from, LhPoint to) {
  const LhStyle *style = sheet->canvas->style;
  double angle = atan2(to.y - from.y, to.x - from.x);
  LhPoint serif = {-0.35 * style->em * sin(angle), 0.35 * style->em * cos(angle)};
  const LhPoint ends[] = {from, to};
  draw_bar(sheet, from, to);
  for (guint i = 0; i < 2; i++)
    lh_canvas_line(sheet->canvas, (LhPoint){ends[i].x - serif.x, ends[i].y - serif.y},
                   (LhPoint){ends[i].x + serif.x, ends[i].y + serif.y},
                   (LhStroke){style->ink, 0.9, LH_SOLID});
}

/* The reading's name and value, in the time plot, centred just above `at` or else below it. */
static void draw_tag(const Sheet *sheet, LhPoint at) {
  LhCanvas *canvas = sheet->canvas;
  g_autofree char *value = lh_reading_text(sheet->result, sheet->reading, DIGITS);
  g_autofree char *text = g_strdup_printf("%s  %s", lh_reading_title(sheet->reading.kind), value);
  double em = canvas->style->em;
  LhRect area = sheet->area;
  LhText how = {canvas->style->paper, 0.92, 0.5, 0.5, .width = area.width, .bold = TRUE};
  LhPoint size = lh_canvas_measure(canvas, text, how);
  double radius = size.y / 2 + 0.15 * em, half = size.x / 2, gap = radius + 0.8 * em;
  at.x = fmax(area.x + half + radius, fmin(at.x, area.x + area.width - half - radius));
  at.y = fmin(fmax(at.y, area.y), area.y + area.height);
  at.y += at.y - gap - radius >= area.y - 0.5 * em ? -gap : gap;
  cairo_new_sub_path(canvas->cr);
  cairo_arc(canvas->cr, at.x - half, at.y, radius, G_PI_2, 3 * G_PI_2);
  cairo_arc(canvas->cr, at.x + half, at.y, radius, -G_PI_2, G_PI_2);
  lh_canvas_colour(canvas, lh_colour_fade(canvas->style->ink, 0.92));
  cairo_fill(canvas->cr);
  lh_canvas_text(canvas, at, text, how);
}

/* Each mark_…() gives the place for its tag. */
static LhPoint mark_extreme(const Sheet *sheet, LhMark mark) {
  guint variable = sheet->reading.index;
  LhPoint at = slide(sheet, variable, place_on_run(sheet, variable, mark.time), mark.value);
  draw_level(sheet, variable, mark.value);
  draw_spot(sheet, at, colour_of(sheet, variable));
  return at;
}

static LhPoint mark_range(const Sheet *sheet) {
  mark_extreme(sheet, measures_of(sheet)->min);
  return mark_extreme(sheet, measures_of(sheet)->max);
}

static LhPoint mark_amplitude(const Sheet *sheet) {
  guint variable = sheet->reading.index;
  double middle = measures_of(sheet)->max.value - measures_of(sheet)->amplitude;
  draw_level(sheet, variable, middle);
  LhPoint top = mark_range(sheet);
  if (axis_of(sheet, variable))
    draw_bracket(sheet, slide(sheet, variable, top, middle), top);
  return top;
}

static LhPoint mark_tangent(const Sheet *sheet, LhMark mark) {
  const LhTrajectory *run = sheet->result->run;
  guint variable = sheet->reading.index;
  double state[LH_MAX_VARIABLES], rates[LH_MAX_VARIABLES];
  LhRange span = lh_trajectory_span(run);
  double instant = 1e-6 * (span.high - span.low);
  lh_trajectory_state_at(run, mark.time, state);
  lh_trajectory_rates_at(run, mark.time, rates);
  LhPoint at = place(sheet, variable, mark.time, state);
  for (guint i = 0; i < sheet->result->measures->n_variables; i++)
    state[i] += instant * rates[i];
  LhPoint next = place(sheet, variable, mark.time + instant, state);
  double scale = 4.5 * sheet->canvas->style->em / hypot(next.x - at.x, next.y - at.y);
  LhPoint arm = {scale * (next.x - at.x), scale * (next.y - at.y)};
  if (!isfinite(arm.x + arm.y))
    arm = (LhPoint){0, 0};
  draw_bar(sheet, (LhPoint){at.x - arm.x, at.y - arm.y}, (LhPoint){at.x + arm.x, at.y + arm.y});
  draw_spot(sheet, at, colour_of(sheet, variable));
  return (LhPoint){at.x, at.y - fabs(arm.y)};
}

/* Adds a stretch of a run's orbit to the path. */
static void trace_arc(const Sheet *sheet, const LhTrajectory *run, LhRange stretch, guint samples) {
  LhPen pen = lh_pen(sheet->canvas, sheet->area);
  for (guint k = 0; k <= samples; k++) {
    double state[LH_MAX_VARIABLES];
    lh_trajectory_state_at(run, stretch.low + (stretch.high - stretch.low) * k / samples, state);
    lh_pen_to(&pen, lh_phase_plot_position(sheet->phase, sheet->figure, state));
  }
  lh_pen_lift(&pen);
}

static void light_path(const Sheet *sheet, guint variable) {
  lh_canvas_stroke(sheet->canvas,
                   (LhStroke){lh_colour_fade(colour_of(sheet, variable), 0.42), 4.5, LH_SOLID});
}

static LhPoint mark_stretch(const Sheet *sheet) {
  const LhStyle *style = sheet->canvas->style;
  LhRange stretch = lh_reading_stretch(sheet->result, sheet->reading.kind);
  guint second = sheet->reading.kind == LH_READING_LAG ? LH_LYNX : LH_HARE;
  LhPoint from = place_on_run(sheet, LH_HARE, stretch.low);
  LhPoint to = place_on_run(sheet, second, stretch.high);
  double y = fmax(fmin(from.y, to.y) - 1.4 * style->em, sheet->area.y);
  if (sheet->time) {
    LhStroke guide = {style->ink, 0.6, LH_DOTTED};
    lh_canvas_line(sheet->canvas, from, (LhPoint){from.x, y}, guide);
    lh_canvas_line(sheet->canvas, to, (LhPoint){to.x, y}, guide);
    draw_bracket(sheet, (LhPoint){from.x, y}, (LhPoint){to.x, y});
  } else {
    trace_arc(sheet, sheet->result->run, stretch, ARC_SAMPLES / 4);
    light_path(sheet, second);
  }
  draw_spot(sheet, from, colour_of(sheet, LH_HARE));
  draw_spot(sheet, to, colour_of(sheet, second));
  gboolean room_above = y - 2.2 * style->em >= sheet->area.y;
  return (LhPoint){(from.x + to.x) / 2, room_above ? y : fmax(from.y, to.y) + 3 * style->em};
}

/* Adds a stretch of time to the path, unless it lies in the pixel that `reached` is in. */
static void shade_time(const Sheet *sheet, LhRange stretch, double *reached) {
  const LhFrame *frame = &sheet->time->frames[sheet->reading.index];
  double left = fmax(lh_axis_position(&frame->x, stretch.low), *reached);
  double right = lh_axis_position(&frame->x, stretch.high);
  if (right <= left)
    return;
  *reached = fmax(right, left + 1);
  cairo_rectangle(sheet->canvas->cr, left, frame->area.y, *reached - left, frame->area.height);
}

static LhPoint mark_time_below(const Sheet *sheet, LhRange within) {
  guint variable = sheet->reading.index;
  const GArray *below = measures_of(sheet)->below;
  double reached = sheet->area.x;
  guint stride =
      sheet->time || sheet->reading.kind != LH_READING_TIME_BELOW ? 1 : 1 + below->len / 100;
  for (guint k = 0; k < below->len; k += stride) {
    LhRange stretch = g_array_index(below, LhRange, k);
    stretch = (LhRange){fmax(stretch.low, within.low), fmin(stretch.high, within.high)};
    if (stretch.high > stretch.low && sheet->time)
      shade_time(sheet, stretch, &reached);
    else if (stretch.high > stretch.low)
      trace_arc(sheet, sheet->result->run, stretch, ARC_SAMPLES / 100);
  }
  if (sheet->time) {
    lh_canvas_colour(sheet->canvas, lh_colour_fade(colour_of(sheet, variable), 0.2));
    cairo_fill(sheet->canvas->cr);
  } else {
    light_path(sheet, variable);
  }
  draw_level(sheet, variable, sheet->result->scenario->threshold);
  return (LhPoint){place_on_run(sheet, variable, (within.low + within.high) / 2).x, sheet->area.y};
}

static void mark_point(const Sheet *sheet) {
  const LhStationaryPoint *point =
      &g_array_index(sheet->result->fate->points, LhStationaryPoint, sheet->reading.index);
  const LhStyle *style = sheet->canvas->style;
  LhPoint at;
  for (guint i = 0; sheet->time && i < sheet->result->measures->n_variables; i++)
    draw_level(sheet, i, point->state[i]);
  if (!sheet->phase || !lh_phase_plot_locate_point(sheet->phase, sheet->figure, point, &at))
    return;
  const LhStroke rings[] = {{lh_colour_fade(style->paper, 0.85), 5, LH_SOLID},
                            {style->hues[POINTER_HUE], 1.8, LH_SOLID}};
  for (guint i = 0; i < G_N_ELEMENTS(rings); i++) {
    lh_canvas_marker_path(sheet->canvas, at, LH_MARKER_DISC, 1.05 * style->em);
    lh_canvas_stroke(sheet->canvas, rings[i]);
  }
}

static void mark_cycle(const Sheet *sheet) {
  const LhCycle *cycle = sheet->result->fate->cycle;
  if (sheet->phase && cycle->lap) {
    trace_arc(sheet, cycle->lap, lh_trajectory_span(cycle->lap), ARC_SAMPLES);
    light_path(sheet, LH_HARE);
  }
  for (guint i = 0; i < sheet->result->measures->n_variables; i++) {
    draw_level(sheet, i, cycle->extent[i].low);
    draw_level(sheet, i, cycle->extent[i].high);
  }
}

static LhPoint mark_measure(const Sheet *sheet) {
  switch (sheet->reading.kind) {
  case LH_READING_MIN:
    return mark_extreme(sheet, measures_of(sheet)->min);
  case LH_READING_MAX:
    return mark_extreme(sheet, measures_of(sheet)->max);
  case LH_READING_RANGE:
    return mark_range(sheet);
  case LH_READING_AMPLITUDE:
    return mark_amplitude(sheet);
  case LH_READING_MAX_GROWTH:
    return mark_tangent(sheet, measures_of(sheet)->max_growth);
  case LH_READING_MAX_RATE:
    return mark_tangent(sheet, measures_of(sheet)->max_rate);
  case LH_READING_TIME_BELOW:
    return mark_time_below(sheet, lh_trajectory_span(sheet->result->run));
  case LH_READING_TIME_BELOW_PER_CYCLE:
    return mark_time_below(sheet, sheet->result->measures->period);
  default:
    return mark_stretch(sheet);
  }
}

static void mark(const Sheet *sheet) {
  if (sheet->figure->hidden || !lh_reading_exists(sheet->result, sheet->reading))
    return;
  LhPoint tag = {NAN, NAN};
  lh_canvas_clip(sheet->canvas, lh_rect_grow(sheet->area, 1.5 * sheet->canvas->style->em));
  if (sheet->reading.kind == LH_READING_POINT)
    mark_point(sheet);
  else if (sheet->reading.kind == LH_READING_CYCLE)
    mark_cycle(sheet);
  else
    tag = mark_measure(sheet);
  if (sheet->time && !isnan(tag.x))
    draw_tag(sheet, tag);
  cairo_restore(sheet->canvas->cr);
}

void lh_mark_time_plot(const LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                       LhReading reading) {
  mark(&(Sheet){canvas, figure, figure->result, reading, .time = plot, .area = plot->area});
}

void lh_mark_phase_plot(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                        LhReading reading) {
  if (lh_phase_plot_applies(figure->result->scenario))
    mark(
        &(Sheet){canvas, figure, figure->result, reading, .phase = plot, .area = plot->frame.area});
}

void lh_draw_eigenvalues(LhCanvas *canvas, LhRect bounds, const LhModel *model,
                         const LhStationaryPoint *point) {
  const LhStyle *style = canvas->style;
  LhPoint origin = {floor(bounds.x + bounds.width / 2), floor(bounds.y + bounds.height / 2)};
  double half = fmin(bounds.width, bounds.height) / 2, largest = model->discrete ? 1 : DBL_MIN;
  for (guint i = 0; i < model->n_variables; i++)
    largest = fmax(largest, hypot(point->eigenvalues[i].re, point->eigenvalues[i].im));
  double reach = half - 2.5 * style->line;

  if (model->discrete)
    lh_canvas_marker_path(canvas, origin, LH_MARKER_DISC, reach / largest);
  else
    cairo_rectangle(canvas->cr, origin.x - half, origin.y - half, half, 2 * half);
  lh_canvas_colour(canvas, lh_colour_fade(style->ink, 0.09));
  cairo_fill(canvas->cr);
  if (model->discrete) {
    lh_canvas_marker_path(canvas, origin, LH_MARKER_DISC, reach / largest);
    lh_canvas_stroke(canvas, (LhStroke){style->muted, 0.5, LH_SOLID});
  }
  lh_canvas_rule(canvas, (LhPoint){origin.x - half, origin.y}, (LhPoint){origin.x + half, origin.y},
                 style->rule);
  lh_canvas_rule(canvas, (LhPoint){origin.x, origin.y - half}, (LhPoint){origin.x, origin.y + half},
                 style->rule);
  for (guint i = 0; i < model->n_variables && point->kind != LH_POINT_UNDETERMINED; i++) {
    LhComplex value = point->eigenvalues[i];
    LhPoint at = {origin.x + reach * (value.re / largest), origin.y - reach * (value.im / largest)};
    lh_canvas_marker_path(canvas, at, LH_MARKER_DISC, 1.3 * style->line);
  }
  lh_canvas_colour(canvas, style->ink);
  cairo_fill(canvas->cr);
}
