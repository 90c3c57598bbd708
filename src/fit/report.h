/* The statistics of any scenario against its observations, whether or not a fit produced it. It
 * takes about a millisecond for a hundred rows, and grows in step with them. */
#pragma once

#include "fit/residuals.h"
#include "fit/score.h"

typedef struct {
  const LhParameter *parameter; /* lives as long as the report */
  double value;
  double standard_error; /* NaN if it is fixed, or if the data say nothing of it */
  gboolean fixed;
  gboolean undetermined; /* it is free, and its error is NaN or larger than itself */
} LhEstimate;

typedef enum {
  LH_FINDING_NOT_AT_MINIMUM,
  LH_FINDING_POOR_FIT,
  LH_FINDING_UNDETERMINED,
  LH_FINDING_AUTOCORRELATED,
  LH_FINDING_NOT_NORMAL,
  LH_FINDING_NOTE, /* one of the score's notes */
} LhFindingKind;

typedef struct {
  LhFindingKind kind;
  char *text; /* translated sentences, as plain text */
} LhFinding;

typedef struct {
  LhScenario *scenario;
  LhScore *score;
  double sse_before; /* NaN if there was no scenario before */

  guint n_estimates; /* the parameters, then the starts */
  LhEstimate estimates[LH_MAX_PARAMETERS + LH_MAX_VARIABLES];
  gboolean at_minimum; /* no small change lowers the error; the standard errors assume so */

  LhResidualCheck checks[2];
  GArray *findings; /* LhFinding, the weightiest first */
} LhFitReport;

/* `before` is the scenario from before the fit, or NULL. NULL if there are no observations, or it
 * is cancelled. */
LhFitReport *lh_fit_report_new(const LhScenario *scenario, const LhScenario *before,
                               const LhCancel *cancel);
void lh_fit_report_free(LhFitReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhFitReport, lh_fit_report_free)
