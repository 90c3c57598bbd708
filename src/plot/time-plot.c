#include "plot/time-plot.h"

#include "plot/pen.h"
#include "plot/trace.h"

#include <glib/gi18n.h>

#define MOST_JOINED_STEPS 5000
#define CLOSEST_DASHED 10.5 /* line widths from peak to peak */

static gboolean has_two_axes(const LhScenario *scenario) {
  return scenario->view.scale == LH_SCALE_OWN && scenario->model->n_variables == 2;
}

static gboolean has_lanes(const LhScenario *scenario) {
  return scenario->view.scale == LH_SCALE_OWN && scenario->model->n_variables > 2;
}

/* Beside observations a discrete run is a line, since its points would pass for theirs. */
static gboolean joins_steps(const LhScenario *scenario) {
  return scenario->model->discrete && scenario->observations &&
         scenario->duration <= MOST_JOINED_STEPS;
}

static gboolean shows_threshold(const LhFigure *figure) {
  const LhScenario *scenario = figure->result->scenario;
  LhRange range = figure->limits.values[0];
  return scenario->view.scale == LH_SCALE_LOG && scenario->threshold > range.low &&
         scenario->threshold < range.high;
}

static LhStroke threshold_stroke(const LhStyle *style) {
  return (LhStroke){style->muted, 0.5, LH_DOTTED};
}

/* Dashes tell apart the curves that share an area, and would only blur close or noisy cycles. */
static LhStroke curve_stroke(const LhStyle *style, const LhFigure *figure, double width,
                             guint variable) {
  const LhScenario *scenario = figure->result->scenario;
  LhRange period = figure->result->measures->period, time = figure->limits.time;
  double pitch = width * (period.high - period.low) / (time.high - time.low);
  LhStroke stroke = lh_variable_stroke(style, variable);
  if (has_lanes(scenario) || scenario->model->n_noises || pitch < CLOSEST_DASHED * style->line)
    stroke.dash = LH_SOLID;
  return stroke;
}

/* Lanes carry their own names. */
static void list_variables(LhLegend *legend, const LhStyle *style, const LhScenario *scenario) {
  for (guint i = 0; i < scenario->model->n_variables && !has_lanes(scenario); i++) {
    LhLegendEntry entry = {.stroke = lh_variable_stroke(style, i)};
    if (scenario->model->discrete && !joins_steps(scenario)) {
      entry.stroke.weight = 0;
      entry.marker = lh_variable_marker(i);
    }
    const char *title = lh_scenario_variable_title(scenario, i);
    g_autofree char *sided =
        g_strdup_printf(i == 0 ? _("%s (left axis)") : _("%s (right axis)"), title);
    lh_legend_add(legend, has_two_axes(scenario) ? sided : title, entry);
  }
  for (guint i = 0; i < MIN(scenario->model->n_variables, 2); i++) {
    if (!lh_is_counted(scenario->observations, i))
      continue;
    g_autofree char *label =
        g_strdup_printf(_("%s, observed"), lh_scenario_variable_title(scenario, i));
    lh_legend_add(legend, label,
                  (LhLegendEntry){.stroke.colour = lh_style_variable(style, i),
                                  .marker = lh_variable_marker(i)});
  }
}

static void fill_legend(LhLegend *legend, const LhStyle *style, const LhFigure *figure) {
  const LhScenario *scenario = figure->result->scenario;
  LhGhost ghosts[LH_MAX_GHOSTS];
  legend->count = 0;
  list_variables(legend, style, scenario);
  if (figure->result->ensemble)
    lh_legend_add(
        legend, _("Nine runs in ten"),
        (LhLegendEntry){.stroke.colour = lh_colour_fade(style->ink, 0.16), .patch = TRUE});
  if (shows_threshold(figure))
    lh_legend_add(legend, _("Near extinction"), (LhLegendEntry){.stroke = threshold_stroke(style)});
  lh_figure_ghosts(figure, style, ghosts, legend);
  for (guint i = 0; i < scenario->n_events; i++) {
    g_autofree char *when = lh_moment_title(scenario, scenario->events[i].time);
    g_autofree char *what = lh_event_title(scenario, &scenario->events[i]);
    g_autofree char *label = g_strdup_printf(_("%s: %s"), when, what);
    lh_legend_add(legend, label, (LhLegendEntry){.stroke.colour = style->muted, .number = i + 1});
  }
}

static double widest_title(LhCanvas *canvas, const LhScenario *scenario) {
  double widest = 0;
  for (guint i = 0; i < scenario->model->n_variables; i++)
    widest = fmax(
        widest, lh_canvas_measure(canvas, lh_scenario_variable_title(scenario, i), (LhText){0}).x);
  return widest;
}

static gboolean has_room_for_ticks(const LhStyle *style, double height) {
  return height > 2.5 * style->em;
}

void lh_time_plot_layout(LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                         LhRect bounds) {
  const LhStyle *style = canvas->style;
  const LhScenario *scenario = figure->result->scenario;
  const LhRange *values = figure->limits.values;
  guint n = scenario->model->n_variables;
  gboolean log = scenario->view.scale == LH_SCALE_LOG;
  fill_legend(&plot->legend, style, figure);
  plot->panel = lh_figure_panel(canvas, figure, &plot->legend, bounds);

  double left = 0, right = 1.4 * style->em;
  for (guint i = 0; i < (has_lanes(scenario) ? n : 1); i++)
    left = fmax(left, lh_frame_side_margin(style, values[i], log));
  if (has_two_axes(scenario))
    right = lh_frame_side_margin(style, values[1], log);
  LhRect body = plot->panel.body;
  body.height -= lh_frame_bottom_margin(style);
  double gap = fmin(1.3 * style->em, 0.25 * fmax(body.height, 1) / n);
  double lane_height = (body.height + gap) / n - gap;
  double title = has_lanes(scenario) ? widest_title(canvas, scenario) : 0;
  plot->level_titles =
      title > fmax(lane_height + gap / 2, 0) ? fmin(title + 1, 0.3 * body.width) : 0;
  if (plot->level_titles > 0)
    left =
        plot->level_titles +
        (has_room_for_ticks(style, round(lane_height)) ? left - 1.2 * style->em : 0.6 * style->em);
  plot->area = lh_frame((LhRect){body.x + left, body.y, body.width - left - right, body.height},
                        values[0], values[0])
                   .area;

  for (guint i = 0; i < n; i++) {
    LhRect lane = plot->area;
    if (has_lanes(scenario)) {
      lane.height = (plot->area.height + gap) / n - gap;
      lane.y += i * (lane.height + gap);
    }
    plot->frames[i] = lh_frame(lane, figure->limits.time, values[i]);
    plot->frames[i].y.log = log;
    if (!has_lanes(scenario) && i < plot->legend.count)
      plot->legend.entries[i].stroke.dash = curve_stroke(style, figure, lane.width, i).dash;
  }
}

static gboolean divides_roundly(LhRange range, guint intervals) {
  double step = (range.high - range.low) / intervals;
  return fabs(lh_round_step(step) - step) < 1e-6 * step &&
         fabs(remainder(range.low, step)) < 1e-6 * step;
}

void lh_time_plot_y_ticks(const LhTimePlot *plot, const LhStyle *style, LhTicks ticks[2]) {
  for (guint i = 0; i < 2; i++)
    ticks[i] = lh_frame_y_ticks(&plot->frames[i], style);
  LhRange left = plot->frames[0].y.range, right = plot->frames[1].y.range;
  for (guint n = (guint)fmin(plot->area.height / (1.7 * style->em), 8); n >= 3; n--) {
    if (divides_roundly(left, n) && divides_roundly(right, n)) {
      ticks[0] = lh_ticks_every(left, (left.high - left.low) / n);
      ticks[1] = lh_ticks_every(right, (right.high - right.low) / n);
      return;
    }
  }
}

/* All titles have their units or none does. They can be set a little small. */
static gboolean has_room_for_units(LhCanvas *canvas, const LhScenario *scenario, double height) {
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    g_autofree char *title = lh_variable_axis_title(scenario, i);
    if (0.8 * lh_canvas_measure(canvas, title, (LhText){0}).x > height)
      return FALSE;
  }
  return TRUE;
}

static void draw_variable_axis(const LhTimePlot *plot, LhCanvas *canvas, LhSide side,
                               const LhTicks *ticks, const LhScenario *scenario, guint variable,
                               gboolean units) {
  const LhFrame *frame = &plot->frames[variable];
  LhColour colour = lh_style_variable(canvas->style, variable);
  double em = canvas->style->em, room = frame->area.height / em;
  g_autofree char *with_unit = lh_variable_axis_title(scenario, variable);
  const char *title = units ? with_unit : lh_scenario_variable_title(scenario, variable);
  lh_frame_draw_axis(canvas, frame, side,
                     has_room_for_ticks(canvas->style, frame->area.height) ? ticks : &(LhTicks){0},
                     room > 1.5 && !has_lanes(scenario) ? title : NULL, colour);
  if (room > 1.5 && has_lanes(scenario))
    lh_frame_draw_upright_title(canvas, frame, plot->panel.body.x + 0.7 * em, title, colour);
}

static void draw_low_lane_axis(const LhTimePlot *plot, LhCanvas *canvas, const LhTicks *ticks,
                               const LhScenario *scenario, guint variable) {
  const LhFrame *frame = &plot->frames[variable];
  LhColour colour = lh_style_variable(canvas->style, variable);
  gboolean ticked = has_room_for_ticks(canvas->style, frame->area.height);
  lh_frame_draw_axis(canvas, frame, LH_SIDE_LEFT, ticked ? ticks : &(LhTicks){0}, NULL, colour);
  lh_canvas_text(canvas, (LhPoint){plot->panel.body.x, frame->area.y + frame->area.height / 2},
                 lh_scenario_variable_title(scenario, variable),
                 (LhText){colour, fmin(1, frame->area.height / canvas->style->em), .down = 0.5,
                          .width = plot->level_titles});
}

static void draw_shared_axis(LhCanvas *canvas, const LhFrame *frame, const LhTicks *ticks,
                             const LhScenario *scenario) {
  const char *unit = lh_scenario_variable_unit(scenario, 0);
  gboolean populations = TRUE;
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    populations &= scenario->model->variables[i].population;
    if (!g_str_equal(unit, lh_scenario_variable_unit(scenario, i)))
      unit = "";
  }
  g_autofree char *title = lh_axis_title(populations ? _("Population") : _("Value"), unit);
  lh_frame_draw_axis(canvas, frame, LH_SIDE_LEFT, ticks, title, canvas->style->ink);
}

void lh_time_plot_draw_axes(const LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure) {
  const LhScenario *scenario = figure->result->scenario;
  const LhStyle *style = canvas->style;
  guint n = scenario->model->n_variables;
  LhTicks times = lh_frame_x_ticks(&plot->frames[0], style);
  lh_figure_draw_panel(canvas, figure, &plot->panel, &plot->legend, _("Populations over time"));
  gboolean units = has_room_for_units(canvas, scenario, plot->frames[0].area.height);

  for (guint i = 0; i < (has_lanes(scenario) ? n : 1); i++) {
    const LhFrame *frame = &plot->frames[i];
    LhTicks ticks[2] = {lh_frame_y_ticks(frame, style)};
    if (has_two_axes(scenario))
      lh_time_plot_y_ticks(plot, style, ticks);
    lh_frame_draw_grid(canvas, frame, &times, &ticks[0]);
    if (plot->level_titles > 0)
      draw_low_lane_axis(plot, canvas, &ticks[0], scenario, i);
    else if (scenario->view.scale == LH_SCALE_OWN || n == 1)
      draw_variable_axis(plot, canvas, LH_SIDE_LEFT, &ticks[0], scenario, i, units);
    else
      draw_shared_axis(canvas, frame, &ticks[0], scenario);
    if (has_two_axes(scenario))
      draw_variable_axis(plot, canvas, LH_SIDE_RIGHT, &ticks[1], scenario, 1, units);
  }
  g_autofree char *title = lh_time_axis_title(scenario);
  lh_frame_draw_axis(canvas, &plot->frames[n - 1], LH_SIDE_BOTTOM, &times, title, style->ink);
}

static void draw_band(LhCanvas *canvas, const LhFrame *frame, const LhFigure *figure,
                      guint variable) {
  const LhEnsemble *band = figure->result->ensemble;
  gsize count = 0, first = (gsize)variable * band->n_times;
  while (count < band->n_times && band->times[count] <= figure->until)
    count++;
  lh_draw_band(canvas, frame, band->times, band->low + first, band->high + first, count,
               lh_colour_fade(lh_style_variable(canvas->style, variable), 0.16));
}

static void draw_company(LhCanvas *canvas, const LhFrame *frame, const LhFigure *figure,
                         guint variable) {
  LhGhost ghosts[LH_MAX_GHOSTS];
  guint n_ghosts = lh_figure_ghosts(figure, canvas->style, ghosts, NULL);
  if (figure->result->ensemble && !figure->hidden)
    draw_band(canvas, frame, figure, variable);
  for (guint i = 0; i < n_ghosts; i++) {
    ghosts[i].stroke.dash = curve_stroke(canvas->style, figure, frame->area.width, variable).dash;
    lh_trace_series(canvas, frame, ghosts[i].run, variable, figure->until, ghosts[i].stroke);
  }
}

/* A faint line through the points lets the eye follow their cycle. */
static void draw_observations(LhCanvas *canvas, const LhFrame *frame,
                              const LhObservations *observations, guint species) {
  LhColour colour = lh_style_variable(canvas->style, species);
  const double *counts = observations->counts[species];
  LhPen pen = lh_pen(canvas, frame->area);
  for (gsize row = 0; row < observations->n_rows && observations->n_rows < frame->area.width; row++)
    lh_pen_to(&pen, lh_frame_position(frame, observations->times[row], counts[row]));
  lh_pen_lift(&pen);
  lh_canvas_stroke(canvas, (LhStroke){lh_colour_fade(colour, 0.3), 0.45, LH_SOLID});
  lh_draw_scatter(canvas, frame, observations->times, 1, counts, 1, observations->n_rows,
                  lh_variable_marker(species), lh_colour_fade(colour, 0.8));
}

static void draw_joined_steps(LhCanvas *canvas, const LhFrame *frame, const LhFigure *figure,
                              guint variable) {
  LhKnots steps = lh_trajectory_knots(figure->result->run);
  LhPen pen = lh_pen(canvas, frame->area);
  for (gsize i = 0; i < steps.count && steps.times[i] <= figure->until; i++)
    lh_pen_to(&pen, lh_frame_position(frame, steps.times[i],
                                      steps.states[i * steps.n_variables + variable]));
  lh_pen_lift(&pen);
  lh_canvas_stroke(canvas, curve_stroke(canvas->style, figure, frame->area.width, variable));
}

static void draw_variable(LhCanvas *canvas, const LhFrame *frame, const LhFigure *figure,
                          guint variable) {
  const LhScenario *scenario = figure->result->scenario;
  const LhObservations *observations = scenario->observations;
  LhStroke stroke = curve_stroke(canvas->style, figure, frame->area.width, variable);
  if (observations && variable < 2)
    draw_observations(canvas, frame, observations, variable);
  if (figure->hidden)
    return;
  if (joins_steps(scenario))
    draw_joined_steps(canvas, frame, figure, variable);
  else
    lh_trace_series(canvas, frame, figure->result->run, variable, figure->until, stroke);
}

LhPoint lh_time_plot_event_position(const LhTimePlot *plot, double time) {
  return (LhPoint){lh_axis_position(&plot->frames[0].x, time), plot->area.y};
}

static void draw_events(const LhTimePlot *plot, LhCanvas *canvas, const LhScenario *scenario) {
  const LhStyle *style = canvas->style;
  for (guint i = 0; i < scenario->n_events; i++) {
    LhPoint top = lh_time_plot_event_position(plot, scenario->events[i].time);
    if (!lh_rect_contains(plot->area, top.x, top.y))
      continue;
    lh_canvas_line(canvas, top, (LhPoint){top.x, top.y + plot->area.height},
                   (LhStroke){style->muted, 0.55, LH_DASHED});
    lh_draw_badge(canvas, (LhPoint){top.x, top.y - 0.5 * style->em}, i + 1, style->muted);
  }
}

/* Marks where a run that could not go on ended, and greys out the rest. */
static void draw_stop(const LhTimePlot *plot, LhCanvas *canvas, const LhTrajectory *run) {
  LhRect rest = plot->area;
  double x = fmax(lh_axis_position(&plot->frames[0].x, lh_trajectory_span(run).high), rest.x);
  rest.width -= x - rest.x;
  rest.x = x;
  if (rest.width > 0)
    lh_canvas_fill_rect(canvas, rest, lh_colour_fade(canvas->style->ink, 0.05));
}

void lh_time_plot_draw_data(const LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure) {
  const LhResult *result = figure->result;
  const LhScenario *scenario = result->scenario;
  guint n = scenario->model->n_variables;
  if (lh_trajectory_stop(result->run) != LH_STOP_NONE && !figure->hidden)
    draw_stop(plot, canvas, result->run);
  if (shows_threshold(figure)) {
    const LhFrame *frame = &plot->frames[0];
    double y = lh_axis_position(&frame->y, scenario->threshold);
    lh_canvas_line(canvas, (LhPoint){frame->x.from, y}, (LhPoint){frame->x.to, y},
                   threshold_stroke(canvas->style));
  }
  draw_events(plot, canvas, scenario);
  for (guint pass = 0; pass < 2 * n; pass++) {
    const LhFrame *frame = &plot->frames[pass % n];
    lh_canvas_clip(canvas, lh_rect_grow(frame->area, 1.6 * canvas->style->line));
    (pass < n ? draw_company : draw_variable)(canvas, frame, figure, pass % n);
    cairo_restore(canvas->cr);
  }
}

void lh_time_plot_draw(LhCanvas *canvas, const LhFigure *figure, LhRect bounds) {
  LhTimePlot plot;
  lh_time_plot_layout(&plot, canvas, figure, bounds);
  lh_time_plot_draw_axes(&plot, canvas, figure);
  lh_time_plot_draw_data(&plot, canvas, figure);
}

void lh_time_plot_draw_moment(const LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                              double time) {
  const LhStyle *style = canvas->style;
  double x = lh_axis_position(&plot->frames[0].x, time), state[LH_MAX_VARIABLES];
  if (!lh_rect_contains(lh_rect_grow(plot->area, 1), x, plot->area.y))
    return;
  lh_canvas_rule(canvas, (LhPoint){x, plot->area.y}, (LhPoint){x, plot->area.y + plot->area.height},
                 style->rule);
  lh_trajectory_state_at(figure->result->run, time, state);
  for (guint i = 0; i < figure->result->scenario->model->n_variables; i++) {
    LhPoint at = lh_frame_position(&plot->frames[i], time, state[i]);
    if (lh_rect_contains(lh_rect_grow(plot->frames[i].area, 1), at.x, at.y))
      lh_canvas_marker(canvas, at, lh_variable_marker(i), 2.3 * style->line,
                       lh_style_variable(style, i));
  }
}
