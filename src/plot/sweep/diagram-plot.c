/* Where the parts of a diagram go, and the ranges of its axes. */
#include "plot/sweep/diagram-plot.h"

#include "analysis/sweep/map.h"

#include <glib/gi18n.h>

/* In em. */
#define LABELS_HEIGHT 3.7
#define OUTCOMES_HEIGHT 0.7
#define GAP 1.1
#define LEAST_LANE 6

#define PERIOD_SHARE 0.55 /* of a lane's height */
#define DWARFED 12        /* times below the top, a tipping point cannot be read on an even axis */

double lh_lane_height_of(const LhLane *lane, double value) {
  const LhAxis *axis = &lane->frame.y;
  return lh_axis_position(axis, axis->log ? hypot(value, axis->range.low) : value);
}

/* The variable's largest value at a tipping point, or 0. */
static double tipping_level(const LhDiagram *diagram, guint variable) {
  const GArray *bifurcations = diagram->branches->bifurcations;
  double level = 0;
  for (guint i = 0; i < bifurcations->len; i++)
    level = fmax(level, g_array_index(bifurcations, LhBifurcation, i).state[variable]);
  return level;
}

static gboolean needs_ratios(const LhDiagramPlot *plot, const LhDiagram *diagram) {
  for (guint i = 0; i < plot->n_lanes; i++) {
    guint variable = plot->lanes[i].variable;
    double level = tipping_level(diagram, variable), top = diagram->view[variable].high;
    if (top > DWARFED * level && top < 1e9 * level)
      return TRUE;
  }
  return FALSE;
}

/* Round, without wasting much of a short lane. */
static LhRange even_range(LhRange data) {
  LhRange range = lh_range_round(data, 8);
  double step = (range.high - range.low) / 8;
  while (range.high - step >= data.high && range.high - range.low > 2.5 * step)
    range.high -= step;
  return range;
}

static LhAxis lane_axis(const LhDiagram *diagram, guint variable, gboolean in_ratios) {
  LhRange data = LH_EMPTY_RANGE;
  lh_range_include(&data, diagram->view[variable].low);
  lh_range_include(&data, diagram->view[variable].high);
  if (!in_ratios || data.low < 0 || !(data.high > 1e-280))
    return (LhAxis){.range = even_range(data)};
  double level = tipping_level(diagram, variable);
  double foot = level > 1e-9 * data.high ? fmin(level, data.high) / 30 : data.high / 1000;
  return (LhAxis){.range = {pow(10, floor(log10(foot))), lh_round_step(data.high)}, .log = TRUE};
}

static LhAxis period_axis(const LhDiagram *diagram, const LhScenario *scenario) {
  LhRange data = LH_EMPTY_RANGE;
  for (guint i = 0; i < diagram->cycles->len; i++) {
    const LhCycleBranch *cycle = &g_array_index(diagram->cycles, LhCycleBranch, i);
    for (guint k = 0; k < cycle->count; k++)
      if (cycle->periods[k] > 0)
        lh_range_include(&data, cycle->periods[k]);
  }
  gboolean near_wild = data.low < 3 * LH_WILD_PERIOD_HIGH && data.high > LH_WILD_PERIOD_LOW / 3;
  if (lh_sweep_in_years(scenario) && near_wild) {
    lh_range_include(&data, LH_WILD_PERIOD_LOW);
    lh_range_include(&data, LH_WILD_PERIOD_HIGH);
  }
  if (data.high > 30 * data.low && data.low < data.high)
    return (LhAxis){.range = {pow(10, floor(log10(data.low))), lh_round_step(data.high)},
                    .log = TRUE};
  return (LhAxis){.range = even_range(data)};
}

static void set_axis(LhAxis *axis, LhAxis wanted, gboolean hold) {
  if (!hold) {
    axis->range = wanted.range;
    axis->log = wanted.log;
    return;
  }
  axis->range.high = fmax(axis->range.high, wanted.range.high);
  if (!axis->log)
    axis->range.low = fmin(axis->range.low, wanted.range.low);
}

static gboolean can_cycle(const LhModel *model) {
  return !model->discrete && (model->n_variables > 1 || model->delayed || model->forced);
}

/* Every variable if there is room; otherwise those of the phase plane. */
static void choose_lanes(LhDiagramPlot *plot, const LhScenario *scenario, double height_in_em) {
  guint n = scenario->model->n_variables;
  gboolean all = n <= 2 || (n <= LH_MAX_LANES && height_in_em >= 12 + n * LEAST_LANE);
  plot->n_lanes = all ? n : 2;
  for (guint i = 0; i < plot->n_lanes; i++)
    plot->lanes[i].variable = all ? i : scenario->view.pair[i];
}

static void list_lines(LhLegend *legend, const LhStyle *style, const LhDiagram *diagram) {
  static const char *const names[] = {N_("Stable point"), N_("Centre"), N_("Unstable point")};
  const GArray *lines = diagram->branches->lines;
  for (LhStability stability = 0; stability <= LH_BRANCH_UNSTABLE; stability++)
    for (guint i = 0; i < lines->len; i++)
      if (g_array_index(lines, LhBranch, i).stability == stability)
        lh_legend_add(legend, _(names[stability]),
                      (LhLegendEntry){.stroke = lh_branch_stroke(style->ink, stability)});
  if (diagram->cycles->len)
    lh_legend_add(legend, _("Cycle’s low to high"),
                  (LhLegendEntry){.stroke.colour = lh_envelope_colour(style, 0), .patch = TRUE});
  if (diagram->dots.count)
    lh_legend_add(legend, _("Values visited"),
                  (LhLegendEntry){.stroke.colour = style->muted, .marker = LH_MARKER_DISC});
}

static void fill_legend(LhDiagramPlot *plot, const LhStyle *style, const LhDiagram *diagram,
                        const LhScenario *scenario) {
  LhRange periods = plot->period.y.range;
  plot->legend.count = 0;
  for (guint i = 0; i < diagram->bands.count; i++)
    lh_legend_add_outcome(&plot->legend, style, scenario->model, diagram->bands.bands[i].outcome);
  lh_legend_add_cursor(&plot->legend, style);
  list_lines(&plot->legend, style, diagram);
  if (plot->has_period && diagram->cycles->len && lh_sweep_in_years(scenario) &&
      periods.low <= LH_WILD_PERIOD_LOW && periods.high >= LH_WILD_PERIOD_HIGH)
    lh_legend_add(&plot->legend, _("8–11 years, as in the wild"),
                  (LhLegendEntry){.stroke = lh_wild_period_stroke(style)});
  for (guint i = 0; plot->numbered && i < plot->n_labels; i++) {
    g_autofree char *caption = lh_bifurcation_caption(
        diagram, &g_array_index(diagram->branches->bifurcations, LhBifurcation, i));
    lh_legend_add(&plot->legend, caption,
                  (LhLegendEntry){.stroke.colour = style->muted, .number = i + 1});
  }
}

static void move_frame(LhFrame *frame, const LhFrame *whole, double top, double height) {
  LhFrame moved = lh_frame((LhRect){whole->area.x, top, whole->area.width, height}, whole->x.range,
                           frame->y.range);
  moved.y.log = frame->y.log;
  *frame = moved;
}

static void stack_lanes(LhDiagramPlot *plot, double em) {
  LhRect area = plot->whole.area;
  double gaps = plot->n_lanes + plot->has_period - 0.4, top = area.y;
  double gap = fmin(GAP * em, 0.2 * area.height / gaps), strip = fmin(OUTCOMES_HEIGHT * em, gap);
  double height =
      (area.height - strip - gaps * gap) / (plot->n_lanes + PERIOD_SHARE * plot->has_period);
  for (guint i = 0; i < plot->n_lanes; i++, top += height + gap)
    move_frame(&plot->lanes[i].frame, &plot->whole, top, height);
  move_frame(&plot->period, &plot->whole, top, PERIOD_SHARE * height);
  plot->outcomes = (LhRect){area.x, area.y + area.height - round(strip), area.width, round(strip)};
}

static double left_margin(const LhDiagramPlot *plot, const LhStyle *style) {
  double margin = lh_frame_side_margin(style, plot->period.y.range, plot->period.y.log);
  for (guint i = 0; i < plot->n_lanes; i++) {
    const LhAxis *axis = &plot->lanes[i].frame.y;
    margin = fmax(margin, lh_frame_side_margin(style, axis->range, axis->log));
  }
  return margin + 0.8 * style->em; /* for a unit on a line of its own */
}

void lh_diagram_plot_layout(LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram,
                            const LhScenario *scenario, LhRect bounds, gboolean hold) {
  const LhStyle *style = canvas->style;
  double em = style->em;
  if (!hold) {
    choose_lanes(plot, scenario, bounds.height / em);
    plot->has_period = can_cycle(scenario->model);
  }
  gboolean in_ratios = scenario->view.scale == LH_SCALE_LOG || needs_ratios(plot, diagram);
  for (guint i = 0; i < plot->n_lanes; i++)
    set_axis(&plot->lanes[i].frame.y, lane_axis(diagram, plot->lanes[i].variable, in_ratios), hold);
  set_axis(&plot->period.y, period_axis(diagram, scenario), hold);

  double left = left_margin(plot, style);
  LhRect area = {bounds.x + left, bounds.y + LABELS_HEIGHT * em, bounds.width - left - 1.6 * em, 1};
  if (!hold)
    plot->whole = lh_frame(area, diagram->varied.range, (LhRange){0, 1});
  lh_axis_vary(&plot->whole.x, &diagram->varied);
  lh_diagram_place_labels(plot, canvas, diagram,
                          (LhRect){bounds.x, bounds.y, bounds.width, (LABELS_HEIGHT - 1.1) * em});
  fill_legend(plot, style, diagram, scenario);
  if (!hold) {
    double height = fmin(lh_legend_height(canvas, &plot->legend, bounds.width), bounds.height / 3);
    plot->legend_area = (LhRect){bounds.x, bounds.y + bounds.height - height, bounds.width, height};
    move_frame(&plot->whole, &plot->whole, plot->whole.area.y,
               plot->legend_area.y - lh_frame_bottom_margin(style) - area.y);
    lh_axis_vary(&plot->whole.x, &diagram->varied);
    stack_lanes(plot, em);
  }
  for (guint i = 0; i < plot->n_lanes; i++)
    plot->lanes[i].frame.x = plot->whole.x;
  plot->period.x = plot->whole.x;
}
