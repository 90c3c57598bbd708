/* What a report's numbers mean, in plain sentences. */
#pragma once

#include "fit/report.h"

/* An array of LhFinding, which frees their texts. */
GArray *lh_findings_new(const LhFitReport *report);
