/* The time plot and the phase plane side by side, each with its options in its corner. */
#pragma once

#include "app/phase-chart.h"
#include "app/time-chart.h"

#define LH_TYPE_PLOTS (lh_plots_get_type())
G_DECLARE_FINAL_TYPE(LhPlots, lh_plots, LH, PLOTS, GtkWidget)

GtkWidget *lh_plots_new(LhStage *stage);

LhTimeChart *lh_plots_time_chart(LhPlots *self);
LhPhaseChart *lh_plots_phase_chart(LhPlots *self);
