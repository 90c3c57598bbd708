/* The time plot on screen. The pointer or the arrow keys pick a moment to read. */
#pragma once

#include "app/stage-chart.h"
#include "plot/time-plot.h"

#define LH_TYPE_TIME_CHART (lh_time_chart_get_type())
G_DECLARE_FINAL_TYPE(LhTimeChart, lh_time_chart, LH, TIME_CHART, LhStageChart)

GtkWidget *lh_time_chart_new(LhStage *stage);

/* As last drawn, or NULL if it has not been. */
const LhTimePlot *lh_time_chart_plot(LhTimeChart *self);
