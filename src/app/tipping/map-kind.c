/* The map, as a sweep chart shows it. */
#include "app/tipping/sweep-chart.h"
#include "plot/sweep/map-plot.h"

#include <glib/gi18n.h>

static void report(LhMap *map, gpointer job) {
  if (!map->finished)
    lh_job_report(job, lh_map_picture_new(map, map->scenario->sweep.shading, NULL));
}

static gpointer run(gpointer scenario, LhJob *job) {
  g_autoptr(LhMap) map = lh_map_new(scenario, report, job, lh_job_cancel(job));
  return map ? lh_map_picture_new(map, map->scenario->sweep.shading, NULL) : NULL;
}

static LhMap *map_of(gconstpointer picture) {
  return ((const LhMapPicture *)picture)->map;
}

static const LhModel *model(gconstpointer picture) {
  return map_of(picture)->scenario->model;
}

/* A drag keeps the colour scale too, so that a change of colour is a change of value. */
static const LhFrame *draw(gpointer data, LhCanvas *canvas, gconstpointer sweep,
                           const LhScenario *scenario, LhRect bounds, gboolean hold) {
  LhMapPlot *plot = data;
  const LhMapPicture *picture = sweep;
  LhAxis held = {plot->bar.y.range, plot->bar.y.log, 0, 1};
  gboolean keep =
      hold && held.range.low < held.range.high &&
      (held.range.low != picture->scale.range.low || held.range.high != picture->scale.range.high);
  g_autoptr(LhMapPicture) reshaded = NULL;
  if (keep || picture->shading != scenario->sweep.shading) {
    reshaded = lh_map_picture_new(picture->map, scenario->sweep.shading, keep ? &held : NULL);
    picture = reshaded;
  }
  lh_map_plot_layout(plot, canvas, picture, scenario, bounds, hold);
  lh_map_plot_draw(plot, canvas, picture, scenario);
  return &plot->frame;
}

static void overlay(gconstpointer plot, LhCanvas *canvas, gconstpointer picture,
                    const LhScenario *scenario, const LhPoint *pointer) {
  lh_map_plot_draw_cursor(plot, canvas, map_of(picture), scenario);
  if (pointer)
    lh_map_plot_draw_readout(plot, canvas, map_of(picture), scenario, *pointer);
}

static char *summary(gconstpointer picture, const LhScenario *scenario) {
  return lh_map_summary(map_of(picture), scenario);
}

const LhSweepKind lh_sweep_map = {
    .label = N_("Map of two parameters"),
    .keys = N_("The arrow keys change both parameters."),
    .n_axes = 2,
    .plot_size = sizeof(LhMapPlot),
    .run = run,
    .free = (GDestroyNotify)lh_map_picture_free,
    .model = model,
    .draw = draw,
    .overlay = overlay,
    .summary = summary,
};
