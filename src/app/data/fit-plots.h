/* Both plots with the observations. During a search they show the best curve so far instead, from a
 * session of their own, so that the user's history is left alone. */
#pragma once

#include "app/data/fitting.h"
#include "app/stage.h"

#define LH_TYPE_FIT_PLOTS (lh_fit_plots_get_type())
G_DECLARE_FINAL_TYPE(LhFitPlots, lh_fit_plots, LH, FIT_PLOTS, AdwBin)

GtkWidget *lh_fit_plots_new(LhStage *stage, LhFitting *fitting);
