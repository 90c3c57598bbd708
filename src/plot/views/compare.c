#include "plot/compare.h"
#include "plot/view.h"

#include <glib/gi18n.h>
#include <math.h>

static gpointer prepare(const LhScenario *scenario, const LhCancel *cancel, GError **error) {
  return lh_comparison_new(scenario, NULL, cancel, error);
}

static void draw(LhCanvas *canvas, gconstpointer comparison, LhRect bounds) {
  LhLimits limits = lh_comparison_fit(comparison);
  lh_comparison_draw(canvas, comparison, &limits, INFINITY, bounds);
}

const LhView lh_view_compare = {"compare", N_("Four models compared"),        40, 2700, prepare,
                                draw,      (GDestroyNotify)lh_comparison_free};
