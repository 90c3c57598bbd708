/* A fit's numbers as the rows of a table, worded alike on screen and on paper. */
#pragma once

#include "fit/report.h"
#include "plot/canvas.h"

/* "0.481" and "± 0.035", in the units shown. The second says why there is no error, if so. */
char *lh_estimate_value_text(const LhEstimate *estimate);
char *lh_estimate_error_text(const LhFitReport *report, const LhEstimate *estimate);

/* "Growth rate (/yr)" or "Hares at the start". */
char *lh_estimate_title(const LhFitReport *report, const LhEstimate *estimate);

/* Names and values by turns: the SSE, R², AIC and so on. `sse_before` may be NaN. */
GStrv lh_fit_statistics(const LhFitReport *report, double sse_before);

/* Estimates, statistics and cautions: in one column, or in three if `bounds` is wide. */
void lh_fit_summary_draw(LhCanvas *canvas, const LhFitReport *report, LhRect bounds);

/* The width, in em, from which the cautions fit beside the numbers and need no room under them. */
#define LH_FIT_SUMMARY_THREE_COLUMNS 68
