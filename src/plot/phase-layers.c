#include "plot/phase-layers.h"

#include "plot/pen.h"
#include "plot/raster.h"
#include "plot/trace.h"

#include <glib/gi18n.h>

#define PLANE_LAYERS                                                                      \
  (LH_LAYER_FLOW | LH_LAYER_NULLCLINES | LH_LAYER_EIGENVECTORS | LH_LAYER_SADDLE_CURVES | \
   LH_LAYER_REGIONS)
#define REGION_TINT 0.13

/* The model of the run's last stretch, seen with the user's choice of axes. */
typedef struct {
  LhCanvas *canvas;
  const LhFrame *frame;
  const LhModel *model;
  const double *parameters;
  const GArray *points;
  gboolean swapped; /* the second variable runs across */
  LhRange view[2];  /* in the model's order */
} Plane;

guint lh_phase_layers_usable(const LhScenario *scenario) {
  guint layers = G_MAXUINT;
  if (!lh_model_has_plane(scenario->model) || scenario->view.pair[0] == scenario->view.pair[1])
    layers &= ~PLANE_LAYERS;
  if (scenario->model->discrete)
    layers &= ~LH_LAYER_SADDLE_CURVES;
  return layers;
}

guint lh_phase_layers(const LhFigure *figure) {
  const LhScenario *scenario = figure->result->scenario;
  const LhCycle *cycle = figure->result->fate->cycle;
  guint layers = scenario->view.layers & lh_phase_layers_usable(scenario);
  if (!cycle || !cycle->lap)
    layers &= ~LH_LAYER_CYCLE;
  if (figure->hidden)
    layers &= ~(LH_LAYER_POINTS | LH_LAYER_EIGENVECTORS | LH_LAYER_SADDLE_CURVES | LH_LAYER_CYCLE);
  return layers;
}

static LhPoint ordered(const Plane *plane, LhPoint point) {
  return plane->swapped ? (LhPoint){point.y, point.x} : point;
}

/* The rates at a position, in the model's order; FALSE where no run could start. */
static gboolean rates_at(const Plane *plane, LhPoint position, double rates[2]) {
  LhPoint value = ordered(plane, lh_frame_value(plane->frame, position.x, position.y));
  double state[2] = {value.x, value.y};
  for (guint i = 0; i < 2; i++)
    if (state[i] < 0 && lh_variable_is_unsigned(&plane->model->variables[i]))
      return FALSE;
  lh_model_rates(plane->model, &(LhMoment){.state = state, .parameters = plane->parameters}, rates);
  return isfinite(rates[0]) && isfinite(rates[1]);
}

/* The unit vector on the page for a direction in the model's variables, or zero. */
static LhPoint direction(const Plane *plane, const double change[2]) {
  const LhFrame *frame = plane->frame;
  LhPoint share = ordered(plane, (LhPoint){change[0] / (plane->view[0].high - plane->view[0].low),
                                           change[1] / (plane->view[1].high - plane->view[1].low)});
  double x = share.x * frame->area.width, y = -share.y * frame->area.height, length = hypot(x, y);
  return length > 0 && isfinite(length) ? (LhPoint){x / length, y / length} : (LhPoint){0, 0};
}

/* One outline, which is filled several times faster than a shaft and barbs are stroked. */
static void add_arrow(cairo_t *cr, LhPoint at, LhPoint along, double size) {
  static const LhPoint outline[] = {{0.5, 0},      {0.12, 0.19},  {0.12, 0.04}, {-0.5, 0.04},
                                    {-0.5, -0.04}, {0.12, -0.04}, {0.12, -0.19}};
  for (guint i = 0; i < G_N_ELEMENTS(outline); i++)
    cairo_line_to(cr, at.x + size * (along.x * outline[i].x - along.y * outline[i].y),
                  at.y + size * (along.y * outline[i].x + along.x * outline[i].y));
  cairo_new_sub_path(cr);
}

static void draw_flow(const Plane *plane) {
  const LhStyle *style = plane->canvas->style;
  LhRect area = plane->frame->area;
  double spacing = fmax(2.5 * style->em, sqrt(area.width * area.height / 260));
  int columns = (int)(area.width / spacing), rows = (int)(area.height / spacing);
  lh_canvas_colour(plane->canvas, lh_colour_mix(style->paper, style->rule, 0.62));
  for (int row = 0; row < rows; row++) {
    for (int column = 0; column < columns; column++) {
      LhPoint at = {area.x + area.width * (column + 0.75) / (columns + 0.25),
                    area.y + area.height * (row + 0.5) / (rows + 0.25)};
      double rates[2];
      if (rates_at(plane, at, rates))
        add_arrow(plane->canvas->cr, at, direction(plane, rates), 0.95 * style->em);
    }
  }
  lh_raster_fill(plane->canvas->cr);
}

static gboolean rising(const Plane *plane, double x, double y, guint variable) {
  double rates[2];
  return rates_at(plane, (LhPoint){x, y}, rates) && rates[variable] > 0;
}

/* Tints where `variable` rises, as upright strips whose ends are found by bisection. */
static void draw_region(const Plane *plane, guint variable) {
  enum { SAMPLES = 24 };
  LhRect area = plane->frame->area;
  double cell = area.height / SAMPLES;
  for (int column = 0; column < (int)area.width; column++) {
    double x = area.x + column + 0.5, top = area.y;
    gboolean inside = rising(plane, x, top, variable);
    for (int sample = 1; sample <= SAMPLES; sample++) {
      LhRange edge = {area.y + (sample - 1) * cell, area.y + sample * cell};
      if (rising(plane, x, edge.high, variable) == inside)
        continue;
      while (edge.high - edge.low > 0.5) {
        double middle = (edge.low + edge.high) / 2;
        *(rising(plane, x, middle, variable) == inside ? &edge.low : &edge.high) = middle;
      }
      if (inside)
        cairo_rectangle(plane->canvas->cr, x - 0.5, top, 1, round(edge.high) - top);
      top = round(edge.high);
      inside = !inside;
    }
    if (inside)
      cairo_rectangle(plane->canvas->cr, x - 0.5, top, 1, area.y + area.height - top);
  }
  lh_canvas_colour(plane->canvas,
                   lh_colour_fade(lh_style_variable(plane->canvas->style, variable), REGION_TINT));
  cairo_fill(plane->canvas->cr);
}

/* Takes the array. */
static void draw_lines(const Plane *plane, GArray *lines, LhStroke stroke) {
  LhPoint *points = (LhPoint *)lines->data;
  for (guint i = 0; i < lines->len; i++)
    points[i] = ordered(plane, points[i]);
  lh_draw_polyline(plane->canvas, plane->frame, points, lines->len, stroke);
  g_array_unref(lines);
}

static LhStroke nullcline_stroke(const LhStyle *style, guint variable) {
  LhStroke stroke = lh_variable_stroke(style, variable);
  stroke.weight = style->greyscale ? 0.5 : 0.8;
  return stroke;
}

static LhStroke saddle_stroke(const LhStyle *style, gboolean stable) {
  return (LhStroke){style->hues[stable ? 2 : 3], 0.9, stable ? LH_DASH_DOTTED : LH_DOTTED};
}

static LhStroke eigenvector_stroke(const LhStyle *style) {
  return (LhStroke){style->hues[5], 1.1, LH_SOLID};
}

static LhStroke cycle_stroke(const LhStyle *style) {
  return (LhStroke){lh_colour_mix(style->paper, style->hues[style->greyscale ? 1 : 2], 0.4), 3,
                    LH_SOLID};
}

static void draw_saddle_curves(const Plane *plane, const LhStationaryPoint *point) {
  for (int stable = 0; stable < 2 && point->kind == LH_POINT_SADDLE; stable++)
    draw_lines(plane, lh_saddle_curves(plane->model, plane->parameters, point, stable, plane->view),
               saddle_stroke(plane->canvas->style, stable));
}

/* Arrows point in along a direction that decays, and out along one that grows. */
static void draw_eigenvectors(const Plane *plane, const LhStationaryPoint *point) {
  LhCanvas *canvas = plane->canvas;
  LhStroke stroke = eigenvector_stroke(canvas->style);
  LhPoint value = ordered(plane, (LhPoint){point->state[0], point->state[1]});
  LhPoint at = lh_frame_position(plane->frame, value.x, value.y);
  if (!point->has_eigenvectors || !lh_rect_contains(plane->frame->area, at.x, at.y))
    return;
  for (guint k = 0; k < 4; k++) {
    double rate = point->eigenvalues[k / 2].re, reach = (k % 2 ? -3.2 : 3.2) * canvas->style->em;
    double outward = (plane->model->discrete ? fabs(rate) - 1 : rate) * reach;
    LhPoint along = direction(plane, point->eigenvectors[k / 2]);
    LhPoint end = {at.x + reach * along.x, at.y + reach * along.y};
    lh_canvas_line(canvas, at, end, stroke);
    if (outward == 0)
      continue;
    lh_canvas_arrowhead_path(
        canvas, (LhPoint){at.x + 0.8 * reach * along.x, at.y + 0.8 * reach * along.y},
        atan2(along.y, along.x) + (outward < 0) * G_PI, 5.5 * canvas->style->line);
    cairo_fill(canvas->cr);
  }
}

void lh_phase_layers_draw(LhCanvas *canvas, const LhFrame *frame, const LhFigure *figure) {
  const LhResult *result = figure->result;
  const guint *pair = result->scenario->view.pair;
  guint layers = lh_phase_layers(figure);
  Plane plane = {canvas,
                 frame,
                 result->scenario->model,
                 result->last_stretch->parameters,
                 result->fate->points,
                 .swapped = pair[0] == 1};
  plane.view[plane.swapped] = frame->x.range;
  plane.view[!plane.swapped] = frame->y.range;

  for (guint i = 0; i < 2 && (layers & LH_LAYER_REGIONS); i++)
    draw_region(&plane, i);
  if (layers & LH_LAYER_FLOW)
    draw_flow(&plane);
  if (layers & LH_LAYER_CYCLE)
    lh_trace_orbit(canvas, frame, result->fate->cycle->lap, pair, INFINITY,
                   cycle_stroke(canvas->style), 0);
  for (guint i = 0; i < 2 && (layers & LH_LAYER_NULLCLINES); i++)
    draw_lines(&plane, lh_nullclines(plane.model, plane.parameters, i, plane.view),
               nullcline_stroke(canvas->style, i));
  for (guint i = 0; i < plane.points->len; i++) {
    const LhStationaryPoint *point = &g_array_index(plane.points, LhStationaryPoint, i);
    if (layers & LH_LAYER_SADDLE_CURVES)
      draw_saddle_curves(&plane, point);
    if (layers & LH_LAYER_EIGENVECTORS)
      draw_eigenvectors(&plane, point);
  }
}

void lh_phase_layers_list(LhLegend *legend, const LhStyle *style, const LhFigure *figure) {
  const LhScenario *scenario = figure->result->scenario;
  guint layers = lh_phase_layers(figure);
  for (guint i = 0; i < 2 && (layers & LH_LAYER_NULLCLINES); i++) {
    /* Translators: a nullcline, along which this population does not change. */
    g_autofree char *label =
        g_strdup_printf(_("%s steady"), lh_scenario_variable_title(scenario, i));
    lh_legend_add(legend, label, (LhLegendEntry){.stroke = nullcline_stroke(style, i)});
  }
  for (guint i = 0; i < 2 && (layers & LH_LAYER_REGIONS); i++) {
    g_autofree char *label =
        g_strdup_printf(_("%s rising"), lh_scenario_variable_title(scenario, i));
    LhColour tint = lh_colour_fade(lh_style_variable(style, i), 1.4 * REGION_TINT);
    lh_legend_add(legend, label, (LhLegendEntry){.stroke.colour = tint, .patch = TRUE});
  }
  if (layers & LH_LAYER_CYCLE)
    lh_legend_add(legend, _("Limit cycle"), (LhLegendEntry){.stroke = cycle_stroke(style)});
  if (layers & LH_LAYER_SADDLE_CURVES) {
    lh_legend_add(legend, _("Into a saddle"),
                  (LhLegendEntry){.stroke = saddle_stroke(style, TRUE)});
    lh_legend_add(legend, _("Out of a saddle"),
                  (LhLegendEntry){.stroke = saddle_stroke(style, FALSE)});
  }
  if (layers & LH_LAYER_EIGENVECTORS)
    lh_legend_add(legend, _("Eigenvectors"),
                  (LhLegendEntry){.stroke = eigenvector_stroke(style), .marker = LH_MARKER_ARROW});
}
