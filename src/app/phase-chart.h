/* The phase plane on screen. What the pointer and keys do to it is in phase-input.h. */
#pragma once

#include "app/stage-chart.h"
#include "plot/phase-plot.h"

#define LH_TYPE_PHASE_CHART (lh_phase_chart_get_type())
G_DECLARE_FINAL_TYPE(LhPhaseChart, lh_phase_chart, LH, PHASE_CHART, LhStageChart)

GtkWidget *lh_phase_chart_new(LhStage *stage);

/* As last drawn, or NULL if it has not been, or the model has no phase plane. */
const LhPhasePlot *lh_phase_chart_plot(LhPhaseChart *self);
