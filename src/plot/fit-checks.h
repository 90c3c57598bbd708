/* The plots by which a fit is judged. */
#pragma once

#include "fit/report.h"
#include "fit/rhythm.h"
#include "plot/canvas.h"

/* A row for each species: its residuals against time, against the fitted values, and against normal
 * quantiles, with the Shapiro–Wilk test. */
void lh_residual_plots_draw(LhCanvas *canvas, const LhFitReport *report, LhRect bounds);

/* "Shapiro–Wilk W = 0.925, p = 0.11" */
char *lh_normality_text(const LhResidualCheck *check);

/* The observations' power against period, with a line at `model_period` unless that is NaN. */
void lh_periodogram_draw(LhCanvas *canvas, const LhScenario *scenario, const LhRhythm *rhythm,
                         double model_period, LhRect bounds);
