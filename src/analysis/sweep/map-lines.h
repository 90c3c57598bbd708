/* What map.c and map-lines.c share. */
#pragma once

#include "analysis/sweep/map.h"

/* Gives `scenario`, a copy of the map's, the parameters at `place`. */
void lh_map_move_to(const LhMap *map, LhPoint place, LhScenario *scenario);

/* Fills in the regions and boundaries from the cells. Each of the `halvings` takes one more outcome
 * for each point of an edge. */
void lh_map_find_regions(LhMap *map, int halvings, gboolean background, const LhCancel *cancel);
