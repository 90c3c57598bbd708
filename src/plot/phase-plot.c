#include "plot/phase-plot.h"

#include "plot/pen.h"
#include "plot/phase-layers.h"
#include "plot/trace.h"

#include <glib/gi18n.h>

#define MANY_LAPS 20 /* past this, a thinner line keeps them apart */

gboolean lh_phase_plot_applies(const LhScenario *scenario) {
  return scenario->model->n_variables >= 2;
}

static LhStroke orbit_stroke(const LhStyle *style) {
  return (LhStroke){style->ink, 0.85, LH_SOLID};
}

static LhColour start_colour(const LhStyle *style) {
  return style->hues[style->greyscale ? 0 : 3];
}

static const char *marker_name(LhMarker marker) {
  switch (marker) {
  case LH_MARKER_DISC:
    return _("Stable");
  case LH_MARKER_RING:
    return _("Unstable");
  case LH_MARKER_HALF:
    return _("Saddle");
  case LH_MARKER_TARGET:
    return _("Centre");
  default:
    return _("Undecided");
  }
}

static void fill_legend(LhLegend *legend, const LhStyle *style, const LhFigure *figure) {
  const LhResult *result = figure->result;
  const LhScenario *scenario = result->scenario;
  LhGhost ghosts[LH_MAX_GHOSTS];
  lh_legend_add(legend, _("Start"),
                (LhLegendEntry){.stroke.colour = start_colour(style), .marker = LH_MARKER_DIAMOND});
  lh_legend_add(legend, _("Orbit"),
                (LhLegendEntry){.stroke = orbit_stroke(style), .marker = LH_MARKER_ARROW});
  lh_phase_layers_list(legend, style, figure);
  const GArray *points = result->fate->points;
  for (guint i = 0; i < points->len && (lh_phase_layers(figure) & LH_LAYER_POINTS); i++) {
    LhMarker marker = lh_point_marker(g_array_index(points, LhStationaryPoint, i).kind);
    lh_legend_add(legend, marker_name(marker),
                  (LhLegendEntry){.stroke.colour = style->ink, .marker = marker});
  }
  if (lh_is_counted(scenario->observations, LH_HARE) &&
      lh_is_counted(scenario->observations, LH_LYNX))
    lh_legend_add(legend, _("Observed"),
                  (LhLegendEntry){.stroke.colour = style->muted, .marker = LH_MARKER_SQUARE});
  if (figure->legend_height == 0) /* or the time plot beside it has named them */
    lh_figure_ghosts(figure, style, ghosts, legend);
}

double lh_phase_plot_legend_room(LhCanvas *canvas, const LhFigure *figure, LhRect bounds) {
  const LhScenario *scenario = figure->result->scenario;
  if (!lh_phase_plot_applies(scenario))
    return 0;
  guint layers = scenario->view.layers & lh_phase_layers_usable(scenario);
  LhFigure bare = *figure;
  LhLegend legend;
  bare.hidden = TRUE;
  legend.count = 0;
  fill_legend(&legend, canvas->style, &bare);
  if (layers & LH_LAYER_CYCLE)
    lh_legend_add(&legend, _("Limit cycle"), (LhLegendEntry){.stroke.weight = 1});
  const LhMarker kinds[] = {LH_MARKER_HALF, LH_MARKER_RING};
  for (guint i = 0; i < G_N_ELEMENTS(kinds) && (layers & LH_LAYER_POINTS); i++)
    lh_legend_add(&legend, marker_name(kinds[i]), (LhLegendEntry){.marker = kinds[i]});
  return fmin(lh_legend_height(canvas, &legend, bounds.width), bounds.height / 3);
}

void lh_phase_plot_layout(LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                          LhRect bounds) {
  const LhStyle *style = canvas->style;
  const LhRange *plane = figure->limits.plane;
  plot->legend.count = 0;
  if (lh_phase_plot_applies(figure->result->scenario))
    fill_legend(&plot->legend, style, figure);
  plot->panel = lh_figure_panel(canvas, figure, &plot->legend, bounds);
  LhRect body = plot->panel.body;
  double left = lh_frame_side_margin(style, plane[1], FALSE);
  plot->frame = lh_frame((LhRect){body.x + left, body.y, body.width - left - 0.8 * style->em,
                                  body.height - lh_frame_bottom_margin(style)},
                         plane[0], plane[1]);
}

/* After an event the nullclines and points are those of the run's last stretch, so say so. */
static char *name_plot(const LhResult *result) {
  if (result->last_stretch->start <= result->scenario->start)
    return g_strdup(_("Phase plane"));
  g_autofree char *moment = lh_moment_title(result->scenario, result->last_stretch->start);
  /* Translators: %s is a moment, such as "Year 20". */
  return g_strdup_printf(_("Phase plane · %s onward"), moment);
}

void lh_phase_plot_draw_axes(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure) {
  const LhScenario *scenario = figure->result->scenario;
  const LhStyle *style = canvas->style;
  const guint *pair = scenario->view.pair;
  g_autofree char *name = name_plot(figure->result);
  lh_figure_draw_panel(canvas, figure, &plot->panel, &plot->legend, name);
  if (!lh_phase_plot_applies(scenario)) {
    LhRect body = plot->panel.body;
    lh_canvas_text(
        canvas, (LhPoint){body.x + body.width / 2, body.y + body.height / 2},
        _("A phase plane needs two variables, and this model has one."),
        (LhText){style->muted, .across = 0.5, .down = 0.5, .width = 0.8 * body.width, .lines = 4});
    return;
  }
  g_autofree char *across = lh_variable_axis_title(scenario, pair[0]);
  g_autofree char *up = lh_variable_axis_title(scenario, pair[1]);
  LhTicks x = lh_frame_x_ticks(&plot->frame, style), y = lh_frame_y_ticks(&plot->frame, style);
  if (!(lh_phase_layers(figure) & LH_LAYER_FLOW))
    lh_frame_draw_grid(canvas, &plot->frame, &x, &y);
  lh_frame_draw_axis(canvas, &plot->frame, LH_SIDE_BOTTOM, &x, across,
                     lh_style_variable(style, pair[0]));
  lh_frame_draw_axis(canvas, &plot->frame, LH_SIDE_LEFT, &y, up, lh_style_variable(style, pair[1]));
}

LhPoint lh_phase_plot_position(const LhPhasePlot *plot, const LhFigure *figure,
                               const double *state) {
  const guint *pair = figure->result->scenario->view.pair;
  return lh_frame_position(&plot->frame, state[pair[0]], state[pair[1]]);
}

gboolean lh_phase_plot_locate_point(const LhPhasePlot *plot, const LhFigure *figure,
                                    const LhStationaryPoint *point, LhPoint *at) {
  LhRect area = plot->frame.area;
  *at = lh_phase_plot_position(plot, figure, point->state);
  if (!(lh_phase_layers(figure) & LH_LAYER_POINTS))
    return FALSE;
  if (lh_rect_contains(area, at->x, at->y))
    return TRUE;
  area = lh_rect_grow(area, -0.025 * fmin(area.width, area.height));
  *at = (LhPoint){CLAMP(at->x, area.x, area.x + area.width),
                  CLAMP(at->y, area.y, area.y + area.height)};
  return !figure->result->scenario->view.zoomed;
}

static void draw_point(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                       const LhStationaryPoint *point) {
  const LhStyle *style = canvas->style;
  LhPoint at, truly = lh_phase_plot_position(plot, figure, point->state);
  if (!lh_phase_plot_locate_point(plot, figure, point, &at))
    return;
  gboolean beyond = at.x != truly.x || at.y != truly.y;
  lh_canvas_marker(canvas, at, lh_point_marker(point->kind), (beyond ? 2.2 : 2.8) * style->line,
                   beyond ? style->muted : style->ink);
  if (!beyond)
    return;
  double angle = atan2(truly.y - at.y, truly.x - at.x), reach = 5 * style->line;
  lh_canvas_arrowhead_path(canvas, (LhPoint){at.x + reach * cos(angle), at.y + reach * sin(angle)},
                           angle, 4 * style->line);
  lh_canvas_colour(canvas, style->muted);
  cairo_fill(canvas->cr);
}

static void draw_orbits(LhCanvas *canvas, const LhFrame *frame, const LhFigure *figure) {
  const LhResult *result = figure->result;
  const LhScenario *scenario = result->scenario;
  const LhStyle *style = canvas->style;
  const guint *pair = scenario->view.pair;
  LhGhost ghosts[LH_MAX_GHOSTS];
  guint n_ghosts = lh_figure_ghosts(figure, style, ghosts, NULL);
  for (guint i = 0; i < n_ghosts; i++)
    lh_trace_orbit(canvas, frame, ghosts[i].run, pair, figure->until, ghosts[i].stroke, 0);

  const LhObservations *observations = scenario->observations;
  if (observations && pair[0] < 2 && pair[1] < 2)
    lh_draw_scatter(canvas, frame, observations->counts[pair[0]], 1, observations->counts[pair[1]],
                    1, observations->n_rows, LH_MARKER_SQUARE, style->muted);

  LhStroke further = {lh_colour_mix(style->paper, style->ink, 0.55), 0.55, LH_SOLID};
  for (guint i = 0; i < scenario->n_orbits; i++) {
    if (!figure->hidden)
      lh_trace_orbit(canvas, frame, result->orbits[i], pair, figure->until, further, 2);
    lh_draw_scatter(canvas, frame, &scenario->orbits[i][0], 1, &scenario->orbits[i][1], 1, 1,
                    LH_MARKER_DIAMOND, further.colour);
  }
  LhStroke stroke = orbit_stroke(style);
  if (scenario->model->n_noises || (result->measures->variables[0].peaks->len > MANY_LAPS &&
                                    result->fate->outcome != LH_OUTCOME_NEUTRAL_CYCLES))
    stroke.weight = 0.5;
  if (!figure->hidden)
    lh_trace_orbit(canvas, frame, result->run, pair, figure->until, stroke, 7);
}

void lh_phase_plot_draw_data(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure) {
  const LhResult *result = figure->result;
  if (!lh_phase_plot_applies(result->scenario))
    return;
  lh_canvas_clip(canvas, plot->frame.area);
  lh_phase_layers_draw(canvas, &plot->frame, figure);
  draw_orbits(canvas, &plot->frame, figure);
  cairo_restore(canvas->cr);

  const GArray *points = result->fate->points;
  for (guint i = 0; i < points->len; i++)
    draw_point(plot, canvas, figure, &g_array_index(points, LhStationaryPoint, i));
  LhPoint start = lh_phase_plot_position(plot, figure, result->scenario->initial);
  if (lh_rect_contains(plot->frame.area, start.x, start.y))
    lh_canvas_marker(canvas, start, LH_MARKER_DIAMOND, 2.6 * canvas->style->line,
                     start_colour(canvas->style));
}

void lh_phase_plot_draw(LhCanvas *canvas, const LhFigure *figure, LhRect bounds) {
  LhPhasePlot plot;
  lh_phase_plot_layout(&plot, canvas, figure, bounds);
  lh_phase_plot_draw_axes(&plot, canvas, figure);
  lh_phase_plot_draw_data(&plot, canvas, figure);
}
