/* The comparison on screen. While it shows, it follows the sliders and the stage's time. */
#pragma once

#include "app/chart.h"
#include "app/stage.h"

#define LH_TYPE_COMPARE_CHART (lh_compare_chart_get_type())
G_DECLARE_FINAL_TYPE(LhCompareChart, lh_compare_chart, LH, COMPARE_CHART, LhChart)

GtkWidget *lh_compare_chart_new(LhStage *stage);
