/* A fit as the JSON that docs/fitting.md describes. */
#pragma once

#include "fit/forecast.h"
#include "fit/ranking.h"
#include "fit/report.h"

/* `ranking` and `forecast` may be NULL. The members with a value for each row are written only if
 * `with_rows`. */
char *lh_fit_json(const LhFitReport *report, const LhRanking *ranking, const LhForecast *forecast,
                  gboolean with_rows);
