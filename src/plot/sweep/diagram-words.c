/* The words of a diagram: its tipping points' labels, its readout and its summary. */
#include "plot/figure.h"
#include "plot/sweep/diagram-plot.h"

#include <glib/gi18n.h>

#define TEXT_SIZE 0.92
#define DIGITS 7 /* that a tipping point is located to */

static char *value_label(const LhDiagram *diagram, const LhBifurcation *bifurcation) {
  const LhParameter *parameter = diagram->varied.parameter;
  return g_strdup_printf(
      "%s = %s", parameter->symbol,
      lh_number(bifurcation->value * lh_parameter_scale(parameter), DIGITS).text);
}

char *lh_bifurcation_caption(const LhDiagram *diagram, const LhBifurcation *bifurcation) {
  g_autofree char *value = value_label(diagram, bifurcation);
  return g_strdup_printf(_("%s at %s"), lh_bifurcation_title(bifurcation->kind), value);
}

static double label_width(LhCanvas *canvas, const LhDiagram *diagram, const LhBifurcation *point) {
  g_autofree char *value = value_label(diagram, point);
  LhText bold = {.size = TEXT_SIZE, .bold = TRUE};
  return fmax(lh_canvas_measure(canvas, lh_bifurcation_title(point->kind), bold).x,
              lh_canvas_measure(canvas, value, (LhText){.size = TEXT_SIZE}).x) +
         canvas->style->em;
}

/* Labels that would overlap pool into a row, centred on their points. With each label's place
 * counted from the end of those before it, this is isotonic regression. */
static void spread(LhRect *labels, guint count, LhRect room) {
  double sums[LH_MAX_DIAGRAM_LABELS], total = 0;
  guint sizes[LH_MAX_DIAGRAM_LABELS], pools = 0;
  for (guint i = 0; i < count; total += labels[i++].width) {
    sums[pools] = labels[i].x - total;
    sizes[pools++] = 1;
    for (; pools > 1 && sums[pools - 2] / sizes[pools - 2] > sums[pools - 1] / sizes[pools - 1];
         pools--) {
      sums[pools - 2] += sums[pools - 1];
      sizes[pools - 2] += sizes[pools - 1];
    }
  }
  double before = 0;
  for (guint pool = 0; pool < pools; pool++) {
    double shift = fmax(fmin(sums[pool] / sizes[pool], room.x + room.width - total), room.x);
    for (guint i = 0; i < sizes[pool]; i++, labels++) {
      labels->x = shift + before;
      before += labels->width;
    }
  }
}

void lh_diagram_place_labels(LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram,
                             LhRect room) {
  const GArray *points = diagram->branches->bifurcations;
  double badge = 1.5 * canvas->style->em, total = 0;
  plot->n_labels =
      (guint)fmin(MIN(points->len, LH_MAX_DIAGRAM_LABELS), fmax(room.width / badge, 0));
  for (guint i = 0; i < plot->n_labels; i++) {
    plot->labels[i] = room;
    plot->labels[i].width = label_width(canvas, diagram, &g_array_index(points, LhBifurcation, i));
    total += plot->labels[i].width;
  }
  plot->numbered = total > room.width;
  for (guint i = 0; i < plot->n_labels; i++) {
    LhRect *label = &plot->labels[i];
    double value = g_array_index(points, LhBifurcation, i).value;
    if (plot->numbered)
      label->width = badge;
    label->x = lh_varied_position(&plot->whole.x, &diagram->varied, value) - label->width / 2;
  }
  spread(plot->labels, plot->n_labels, room);
}

void lh_diagram_draw_labels(const LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram) {
  const LhStyle *style = canvas->style;
  for (guint i = 0; i < plot->n_labels; i++) {
    const LhBifurcation *point = &g_array_index(diagram->branches->bifurcations, LhBifurcation, i);
    LhRect box = plot->labels[i];
    LhPoint foot = {box.x + box.width / 2, box.y + box.height};
    LhPoint top = {lh_varied_position(&plot->whole.x, &diagram->varied, point->value),
                   plot->whole.area.y};
    lh_canvas_line(canvas, foot, top, (LhStroke){style->rule, 0.5, LH_SOLID});
    lh_canvas_line(canvas, top, (LhPoint){top.x, plot->outcomes.y},
                   (LhStroke){lh_colour_fade(style->rule, 0.7), 0.5, LH_SOLID});
    if (plot->numbered) {
      lh_draw_badge(canvas, (LhPoint){foot.x, foot.y - 0.6 * style->em}, i + 1, style->muted);
      continue;
    }
    g_autofree char *value = value_label(diagram, point);
    lh_canvas_text(canvas, (LhPoint){foot.x, box.y}, lh_bifurcation_title(point->kind),
                   (LhText){.size = TEXT_SIZE, .across = 0.5, .bold = TRUE});
    lh_canvas_text(canvas, (LhPoint){foot.x, box.y + 1.2 * style->em}, value,
                   (LhText){style->muted, TEXT_SIZE, .across = 0.5});
  }
}

/* Finds the step of `values` that holds `value`, and how far along it that is. */
static gboolean bracket(const double *values, guint count, double value, guint *step,
                        double *share) {
  for (*step = 0; *step + 1 < count; ++*step) {
    *share = (value - values[*step]) / (values[*step + 1] - values[*step]);
    if (*share >= 0 && *share <= 1)
      return TRUE;
  }
  return FALSE;
}

static double between(double from, double to, double share) {
  return from > 0 && to > 0 ? from * pow(to / from, share) : from + share * (to - from);
}

static gboolean add_cycle(LhLegend *rows, const LhDiagramPlot *plot, const LhStyle *style,
                          const LhCycleBranch *cycle, const LhScenario *scenario, double value) {
  guint k, n = scenario->model->n_variables;
  double share;
  if (!bracket(cycle->values, cycle->count, value, &k, &share))
    return FALSE;
  for (guint i = 0; i < plot->n_lanes; i++) {
    guint variable = plot->lanes[i].variable;
    const LhRange *from = &cycle->extents[k * n + variable], *to = from + n;
    g_autofree char *label =
        g_strdup_printf(_("%s  %s to %s %s"), lh_scenario_variable_title(scenario, variable),
                        lh_number(between(from->low, to->low, share), 3).text,
                        lh_number(between(from->high, to->high, share), 3).text,
                        lh_scenario_variable_unit(scenario, variable));
    lh_legend_add(rows, label,
                  (LhLegendEntry){.stroke.colour = lh_style_variable(style, variable),
                                  .marker = lh_variable_marker(variable)});
  }
  lh_readout_add_period(rows, scenario, between(cycle->periods[k], cycle->periods[k + 1], share));
  return TRUE;
}

static void add_stable_state(LhLegend *rows, const LhDiagramPlot *plot, const LhStyle *style,
                             const LhBranch *line, const LhScenario *scenario, double value) {
  guint k, n = scenario->model->n_variables;
  double share;
  if (line->stability != LH_BRANCH_STABLE || !bracket(line->values, line->count, value, &k, &share))
    return;
  for (guint i = 0; i < plot->n_lanes; i++) {
    const double *from = &line->states[k * n + plot->lanes[i].variable];
    lh_readout_add(rows, style, scenario, plot->lanes[i].variable,
                   lh_number_round(between(from[0], from[n], share), 3));
  }
}

void lh_diagram_plot_draw_readout(const LhDiagramPlot *plot, LhCanvas *canvas,
                                  const LhDiagram *diagram, const LhScenario *scenario,
                                  LhPoint at) {
  const LhStyle *style = canvas->style;
  const GArray *lines = diagram->branches->lines;
  double value = lh_varied_value_at(&plot->whole.x, &diagram->varied, at.x);
  LhLegend rows = {0};
  gboolean cycling = FALSE;
  lh_legend_add_outcome(&rows, style, scenario->model, lh_bands_outcome_at(&diagram->bands, value));
  for (guint i = 0; i < diagram->cycles->len && !cycling; i++)
    cycling = add_cycle(&rows, plot, style, &g_array_index(diagram->cycles, LhCycleBranch, i),
                        scenario, value);
  for (guint i = 0; i < lines->len && !cycling; i++)
    add_stable_state(&rows, plot, style, &g_array_index(lines, LhBranch, i), scenario, value);
  g_autofree char *heading = lh_scenario_format_setting(scenario, diagram->varied.parameter, value);
  lh_canvas_rule(canvas, (LhPoint){at.x, plot->whole.y.to}, (LhPoint){at.x, plot->whole.y.from},
                 style->rule);
  lh_draw_readout(canvas, plot->whole.area, at, heading, &rows);
}

char *lh_diagram_summary(const LhDiagram *diagram, const LhScenario *scenario) {
  const GArray *points = diagram->branches->bifurcations;
  g_autofree char *outcomes =
      lh_bands_summary(&diagram->bands, scenario->model, diagram->varied.parameter);
  GString *summary = g_string_new(outcomes);
  for (guint i = 0; i < points->len; i++) {
    g_autofree char *caption =
        lh_bifurcation_caption(diagram, &g_array_index(points, LhBifurcation, i));
    g_string_append_printf(summary, "%s. ", caption);
  }
  return g_string_free(summary, FALSE);
}
