/* A chart of the stage's figure: what the time plot and the phase plane have in common. */
#pragma once

#include "app/chart.h"
#include "app/stage.h"

#define LH_TYPE_STAGE_CHART (lh_stage_chart_get_type())
G_DECLARE_DERIVABLE_TYPE(LhStageChart, lh_stage_chart, LH, STAGE_CHART, LhChart)

struct _LhStageChartClass {
  LhChartClass parent_class;
  void (*draw_figure)(LhChart *self, LhCanvas *canvas, const LhFigure *figure);
  char *(*summary)(const LhResult *result); /* for a screen reader */
};

gpointer lh_stage_chart_new(GType type, LhStage *stage);
LhStage *lh_stage_chart_stage(gpointer self);
gboolean lh_stage_chart_is_drawn(gpointer self);

/* The least room to leave for the legend, to line up with a neighbour. */
void lh_stage_chart_set_legend_height(gpointer self, double height);
