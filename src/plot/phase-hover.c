/* What lies under the pointer in the phase plane, and how it is shown. */
#include "analysis/verdict.h"
#include "plot/phase-plot.h"

#include <glib/gi18n.h>

#define MOST_KNOTS 20000 /* searched for each move of the pointer */

void lh_phase_plot_draw_moment(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                               double time) {
  const LhStyle *style = canvas->style;
  const guint *pair = figure->result->scenario->view.pair;
  double state[LH_MAX_VARIABLES];
  lh_trajectory_state_at(figure->result->run, time, state);
  LhPoint at = lh_phase_plot_position(plot, figure, state);
  if (!lh_phase_plot_applies(figure->result->scenario) ||
      !lh_rect_contains(plot->frame.area, at.x, at.y))
    return;
  lh_canvas_line(canvas, at, (LhPoint){at.x, plot->frame.y.from},
                 (LhStroke){lh_style_variable(style, pair[0]), 0.5, LH_DOTTED});
  lh_canvas_line(canvas, at, (LhPoint){plot->frame.x.from, at.y},
                 (LhStroke){lh_style_variable(style, pair[1]), 0.5, LH_DOTTED});
  lh_canvas_marker_path(canvas, at, LH_MARKER_DISC, 5.5 * style->line);
  lh_canvas_colour(canvas, lh_colour_fade(style->ink, 0.16));
  cairo_fill(canvas->cr);
  lh_canvas_marker(canvas, at, LH_MARKER_DISC, 2 * style->line, style->ink);
}

typedef struct {
  double time, distance;
} Nearest;

/* Tries evenly spaced times between a knot and the next. */
static void search_step(const LhPhasePlot *plot, const LhFigure *figure, gsize knot, int samples,
                        LhPoint at, Nearest *nearest) {
  const LhTrajectory *run = figure->result->run;
  const guint *pair = figure->result->scenario->view.pair;
  const double *times = lh_trajectory_knots(run).times + knot;
  for (int i = 1; i < samples; i++) {
    double time = times[0] + (times[1] - times[0]) * i / samples;
    LhPoint here = lh_frame_position(&plot->frame, lh_trajectory_value_in(run, knot, time, pair[0]),
                                     lh_trajectory_value_in(run, knot, time, pair[1]));
    double distance = hypot(here.x - at.x, here.y - at.y);
    if (distance < nearest->distance && time <= figure->until)
      *nearest = (Nearest){time, distance};
  }
}

double lh_phase_plot_time_near(const LhPhasePlot *plot, const LhFigure *figure, LhPoint at,
                               double reach) {
  LhKnots knots = lh_trajectory_knots(figure->result->run);
  gsize count = lh_trajectory_knot_at(figure->result->run, figure->until) + 1;
  gsize stride = knots.curved ? 1 : count / ((gsize)5 * MOST_KNOTS) + 1;
  Nearest nearest = {NAN, reach};
  LhPoint previous = {0, 0};
  for (gsize k = 0; k < count && !figure->hidden; k += stride) {
    LhPoint here = lh_phase_plot_position(plot, figure, knots.states + k * knots.n_variables);
    double distance = hypot(here.x - at.x, here.y - at.y);
    double length = k > 0 ? hypot(here.x - previous.x, here.y - previous.y) : 0;
    /* A later lap must be clearly nearer, or the time would flicker round a closed orbit. */
    Nearest step = {NAN, isnan(nearest.time) ? reach : nearest.distance - 0.75};
    if (distance < step.distance)
      step = (Nearest){knots.times[k], distance};
    if (k > 0 && distance < 1.5 * length + reach && stride == 1 &&
        !figure->result->scenario->model->discrete)
      search_step(plot, figure, k - 1, (int)fmin(length, 200), at, &step);
    if (!isnan(step.time))
      nearest = step;
    if (knots.curved && k > MOST_KNOTS)
      break;
    previous = here;
  }
  return nearest.time;
}

const LhStationaryPoint *lh_phase_plot_point_near(const LhPhasePlot *plot, const LhFigure *figure,
                                                  LhPoint at, double reach) {
  const GArray *points = figure->result->fate->points;
  const LhStationaryPoint *nearest = NULL;
  for (guint i = 0; i < points->len; i++) {
    const LhStationaryPoint *point = &g_array_index(points, LhStationaryPoint, i);
    LhPoint marked;
    if (lh_phase_plot_locate_point(plot, figure, point, &marked) &&
        hypot(marked.x - at.x, marked.y - at.y) < reach) {
      reach = hypot(marked.x - at.x, marked.y - at.y);
      nearest = point;
    }
  }
  return nearest;
}

void lh_phase_plot_describe_point(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                                  const LhStationaryPoint *point) {
  const LhScenario *scenario = figure->result->scenario;
  LhLegend rows = {0};
  LhPoint at;
  if (!lh_phase_plot_locate_point(plot, figure, point, &at))
    return;
  for (guint i = 0; i < scenario->model->n_variables; i++)
    lh_readout_add(&rows, canvas->style, scenario, i, point->state[i]);
  g_autofree char *heading =
      g_strdup_printf("%s · %s", lh_point_name(scenario, point), lh_point_kind_title(point->kind));
  lh_draw_readout(canvas, plot->panel.body, at, heading, &rows);
}
