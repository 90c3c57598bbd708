#include "plot/both-plots.h"
#include "plot/view.h"

#include <glib/gi18n.h>

static void draw(LhCanvas *canvas, gconstpointer result, LhRect bounds) {
  LhFigure figure = lh_figure(result);
  lh_both_plots_draw(canvas, &figure, bounds);
}

const LhView lh_view_both = {
    "both", N_("Both plots"), 10, 1900, lh_view_solve, draw, (GDestroyNotify)lh_result_unref};
