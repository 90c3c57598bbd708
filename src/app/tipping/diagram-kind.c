/* The bifurcation diagram, as a sweep chart shows it. */
#include "app/tipping/sweep-chart.h"
#include "plot/sweep/diagram-plot.h"

#include <glib/gi18n.h>

static gpointer run(gpointer scenario, LhJob *job) {
  return lh_diagram_new(scenario, lh_job_cancel(job));
}

static const LhModel *model(gconstpointer diagram) {
  return ((const LhDiagram *)diagram)->scenario->model;
}

static const LhFrame *draw(gpointer data, LhCanvas *canvas, gconstpointer diagram,
                           const LhScenario *scenario, LhRect bounds, gboolean hold) {
  LhDiagramPlot *plot = data;
  lh_diagram_plot_layout(plot, canvas, diagram, scenario, bounds, hold);
  lh_diagram_plot_draw(plot, canvas, diagram, scenario);
  return &plot->whole;
}

static void overlay(gconstpointer plot, LhCanvas *canvas, gconstpointer diagram,
                    const LhScenario *scenario, const LhPoint *pointer) {
  lh_diagram_plot_draw_cursor(plot, canvas, diagram, scenario);
  if (pointer)
    lh_diagram_plot_draw_readout(plot, canvas, diagram, scenario, *pointer);
}

static char *summary(gconstpointer diagram, const LhScenario *scenario) {
  return lh_diagram_summary(diagram, scenario);
}

static char *tooltip(gconstpointer data, gconstpointer sweep, LhPoint at) {
  const LhDiagramPlot *plot = data;
  const GArray *points = ((const LhDiagram *)sweep)->branches->bifurcations;
  for (guint i = 0; i < MIN(plot->n_labels, points->len); i++)
    if (lh_rect_contains(plot->labels[i], at.x, at.y))
      return g_strdup(lh_bifurcation_meaning(g_array_index(points, LhBifurcation, i).kind));
  return NULL;
}

const LhSweepKind lh_sweep_diagram = {
    .label = N_("Bifurcation diagram"),
    .keys = N_("The left and right arrow keys change the parameter."),
    .n_axes = 1,
    .plot_size = sizeof(LhDiagramPlot),
    .run = run,
    .free = (GDestroyNotify)lh_diagram_unref,
    .model = model,
    .draw = draw,
    .overlay = overlay,
    .summary = summary,
    .tooltip = tooltip,
};
