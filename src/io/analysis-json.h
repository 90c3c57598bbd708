/* Results as JSON, as `lynxhare-cli analyse` prints them. */
#pragma once

#include "analysis/result.h"
#include "io/json.h"

char *lh_result_to_json(const LhResult *result);

/* Members, added to an open object: "parameters" (the starts included), "stationary_points" (from
 * an array of LhStationaryPoint) and "limit_cycle" (null if `cycle` is). */
void lh_json_parameters(JsonBuilder *json, const LhScenario *scenario);
void lh_json_stationary_points(JsonBuilder *json, const LhModel *model, const GArray *points);
void lh_json_limit_cycle(JsonBuilder *json, const LhModel *model, const LhCycle *cycle);
