/* What an exported PNG holds beside its pixels. */
#pragma once

#include "model/scenario.h"

gboolean lh_is_png(GBytes *bytes);

/* `png`, as cairo writes it, with its resolution and its scenario added. */
GBytes *lh_png_annotate(GBytes *png, double dpi, const LhScenario *scenario);

/* The text of the scenario in `png`. Fails if there is none, or it is damaged or too large. */
char *lh_png_scenario_text(GBytes *png, GError **error);
