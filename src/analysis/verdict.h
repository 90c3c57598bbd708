/* Results in words: translated plain text. */
#pragma once

#include "analysis/result.h"

/* One sentence on the long run, with its numbers. */
char *lh_verdict(const LhResult *result);

/* "Coexistence", "Hares alone", "No animals", or "Stationary point". */
const char *lh_point_name(const LhScenario *scenario, const LhStationaryPoint *point);

/* One sentence on what the point's kind means for the populations. */
char *lh_point_meaning(const LhScenario *scenario, const LhStationaryPoint *point);

/* How `pin` differs from `scenario`, in a few words: "K = 3000". */
char *lh_pin_label(const LhScenario *pin, const LhScenario *scenario);
