/* The map over two parameters. `scenario` gives the words and the present values, and must have the
 * map's model. */
#pragma once

#include "plot/sweep/common.h"
#include "plot/sweep/map-picture.h"

typedef struct {
  LhFrame frame;
  LhFrame bar; /* the colour scale, if the picture has a field */
  LhLegend legend;
  LhRect legend_area;
} LhMapPlot;

/* With `hold`, `plot` is an earlier layout for the same bounds, and its parts stay where they are.
 */
void lh_map_plot_layout(LhMapPlot *plot, LhCanvas *canvas, const LhMapPicture *picture,
                        const LhScenario *scenario, LhRect bounds, gboolean hold);

/* All but the cursor. */
void lh_map_plot_draw(const LhMapPlot *plot, LhCanvas *canvas, const LhMapPicture *picture,
                      const LhScenario *scenario);
void lh_map_plot_draw_cursor(const LhMapPlot *plot, LhCanvas *canvas, const LhMap *map,
                             const LhScenario *scenario);

/* The long run at the place under `at`. */
void lh_map_plot_draw_readout(const LhMapPlot *plot, LhCanvas *canvas, const LhMap *map,
                              const LhScenario *scenario, LhPoint at);

/* "Outcome", "Period" or "Lowest lynx". */
char *lh_map_shading_title(const LhScenario *scenario, LhMapShading shading);

/* How much of the map each outcome takes, for a screen reader. */
char *lh_map_summary(const LhMap *map, const LhScenario *scenario);
