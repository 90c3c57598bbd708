#include "model/error.h"
#include "plot/sweep/map-plot.h"
#include "plot/view.h"

#include <glib/gi18n.h>

typedef struct {
  LhScenario *scenario;
  LhMapPicture *picture;
} Prepared;

static gpointer prepare(const LhScenario *scenario, const LhCancel *cancel, GError **error) {
  if (!lh_sweep_check(scenario, 2, error))
    return NULL;
  g_autoptr(LhMap) map = lh_map_new(scenario, NULL, NULL, cancel);
  if (!map)
    return lh_fail_cancelled(error);
  Prepared prepared = {lh_scenario_copy(scenario),
                       lh_map_picture_new(map, scenario->sweep.shading, NULL)};
  return g_memdup2(&prepared, sizeof prepared);
}

static void draw(LhCanvas *canvas, gconstpointer data, LhRect bounds) {
  const Prepared *prepared = data;
  LhMapPlot plot = {0};
  lh_map_plot_layout(&plot, canvas, prepared->picture, prepared->scenario, bounds, FALSE);
  lh_map_plot_draw(&plot, canvas, prepared->picture, prepared->scenario);
  lh_map_plot_draw_cursor(&plot, canvas, prepared->picture->map, prepared->scenario);
}

static void free_prepared(gpointer data) {
  Prepared *prepared = data;
  lh_scenario_free(prepared->scenario);
  lh_map_picture_free(prepared->picture);
  g_free(prepared);
}

const LhView lh_view_map = {"map",        N_("Map of two parameters"), 60, 1500, prepare, draw,
                            free_prepared};
