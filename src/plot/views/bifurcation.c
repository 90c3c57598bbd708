#include "model/error.h"
#include "plot/sweep/diagram-plot.h"
#include "plot/view.h"

#include <glib/gi18n.h>

typedef struct {
  LhScenario *scenario;
  LhDiagram *diagram;
} Prepared;

static gpointer prepare(const LhScenario *scenario, const LhCancel *cancel, GError **error) {
  if (!lh_sweep_check(scenario, 1, error))
    return NULL;
  LhDiagram *diagram = lh_diagram_new(scenario, cancel);
  if (diagram)
    return g_memdup2(&(Prepared){lh_scenario_copy(scenario), diagram}, sizeof(Prepared));
  return lh_fail_cancelled(error);
}

static void draw(LhCanvas *canvas, gconstpointer data, LhRect bounds) {
  const Prepared *prepared = data;
  LhDiagramPlot plot = {0};
  lh_diagram_plot_layout(&plot, canvas, prepared->diagram, prepared->scenario, bounds, FALSE);
  lh_diagram_plot_draw(&plot, canvas, prepared->diagram, prepared->scenario);
  lh_diagram_plot_draw_cursor(&plot, canvas, prepared->diagram, prepared->scenario);
}

static void free_prepared(gpointer data) {
  Prepared *prepared = data;
  lh_scenario_free(prepared->scenario);
  lh_diagram_unref(prepared->diagram);
  g_free(prepared);
}

const LhView lh_view_bifurcation = {
    "bifurcation", N_("Bifurcation diagram"), 50, 2300, prepare, draw, free_prepared};
