#include "app/stage-chart.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

typedef struct {
  LhStage *stage;
  gboolean drawn;
  double legend_height;
} LhStageChartPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(LhStageChart, lh_stage_chart, LH_TYPE_CHART)

static LhStageChartPrivate *private_of(gpointer self) {
  return lh_stage_chart_get_instance_private(self);
}

static void draw(LhChart *self, LhCanvas *canvas) {
  LhStageChartPrivate *private = private_of(self);
  const LhFigure *staged = lh_stage_figure(private->stage);
  if (!staged)
    return;
  LhFigure figure = lh_figure_for_chart(staged, lh_chart_bounds(self), private->legend_height);
  LH_STAGE_CHART_GET_CLASS(self)->draw_figure(self, canvas, &figure);
  private->drawn = TRUE;
}

static void summarise(LhChart *self) {
  LhStage *stage = private_of(self)->stage;
  const LhFigure *figure = lh_stage_figure(stage);
  if (!figure || lh_session_in_gesture(lh_stage_session(stage)))
    return;
  g_autofree char *summary = figure->hidden
                                 ? g_strdup(_("The answer is hidden."))
                                 : LH_STAGE_CHART_GET_CLASS(self)->summary(figure->result);
  lh_chart_set_summary(self, summary);
}

gpointer lh_stage_chart_new(GType type, LhStage *stage) {
  gpointer self = g_object_new(type, "focusable", TRUE, NULL);
  private_of(self)->stage = g_object_ref(stage);
  lh_connect(stage, "changed", lh_chart_invalidate, self);
  lh_connect(stage, "pointed", gtk_widget_queue_draw, self);
  lh_connect(stage, "changed", summarise, self);
  return self;
}

LhStage *lh_stage_chart_stage(gpointer self) {
  return private_of(self)->stage;
}

gboolean lh_stage_chart_is_drawn(gpointer self) {
  return private_of(self)->drawn;
}

void lh_stage_chart_set_legend_height(gpointer self, double height) {
  if (private_of(self)->legend_height == height)
    return;
  private_of(self)->legend_height = height;
  lh_chart_invalidate(self);
}

static void lh_stage_chart_finalize(GObject *object) {
  g_object_unref(private_of(object)->stage);
  G_OBJECT_CLASS(lh_stage_chart_parent_class)->finalize(object);
}

static void lh_stage_chart_class_init(LhStageChartClass *class) {
  G_OBJECT_CLASS(class)->finalize = lh_stage_chart_finalize;
  LH_CHART_CLASS(class)->draw = draw;
}

static void lh_stage_chart_init(G_GNUC_UNUSED LhStageChart *self) {
}
