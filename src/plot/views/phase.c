#include "model/error.h"
#include "plot/phase-plot.h"
#include "plot/view.h"

#include <glib/gi18n.h>

static gpointer prepare(const LhScenario *scenario, const LhCancel *cancel, GError **error) {
  if (lh_phase_plot_applies(scenario))
    return lh_view_solve(scenario, cancel, error);
  lh_fail(error, LH_ERROR_INVALID, _("A phase plane needs two variables, and this model has one."));
  return NULL;
}

static void draw(LhCanvas *canvas, gconstpointer result, LhRect bounds) {
  LhFigure figure = lh_figure(result);
  lh_phase_plot_draw(canvas, &figure, bounds);
}

const LhView lh_view_phase = {
    "phase", N_("Phase plane"), 30, 900, prepare, draw, (GDestroyNotify)lh_result_unref};
