#include "plot/time-plot.h"
#include "plot/view.h"

#include <glib/gi18n.h>

static void draw(LhCanvas *canvas, gconstpointer result, LhRect bounds) {
  LhFigure figure = lh_figure(result);
  lh_time_plot_draw(canvas, &figure, bounds);
}

const LhView lh_view_time = {"time", N_("Populations over time"),    20, 800, lh_view_solve,
                             draw,   (GDestroyNotify)lh_result_unref};
