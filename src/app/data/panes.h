/* The pages of the report. Each works only while it is on screen. */
#pragma once

#include "app/data/assessment.h"
#include "app/data/fitting.h"

#include <adwaita.h>

/* Estimates, statistics and cautions (estimates.c). */
GtkWidget *lh_estimates_pane_new(LhAssessment *assessment, LhFitting *fitting);

/* charts.c */
GtkWidget *lh_residuals_pane_new(LhAssessment *assessment);
GtkWidget *lh_periodogram_pane_new(LhAssessment *assessment);

/* ranking.c */
GtkWidget *lh_ranking_pane_new(LhSession *session, LhFitting *fitting);

/* forecast.c */
GtkWidget *lh_forecast_pane_new(LhAssessment *assessment);
