#include "app/phase-chart.h"

#include "analysis/verdict.h"
#include "app/phase-input.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define REACH 10 /* pixels within which the pointer is on something */

struct _LhPhaseChart {
  LhChart parent;
  LhStage *stage;
  LhPhasePlot plot;
  gboolean drawn;
  double legend_height;
};

G_DEFINE_FINAL_TYPE(LhPhaseChart, lh_phase_chart, LH_TYPE_CHART)

const LhPhasePlot *lh_phase_chart_plot(LhPhaseChart *self) {
  return self->drawn && lh_phase_plot_applies(lh_session_scenario(lh_stage_session(self->stage)))
             ? &self->plot
             : NULL;
}

static void draw(LhChart *chart, LhCanvas *canvas) {
  LhPhaseChart *self = LH_PHASE_CHART(chart);
  if (!lh_stage_figure(self->stage))
    return;
  LhFigure figure = lh_figure_for_chart(lh_stage_figure(self->stage), lh_chart_bounds(chart),
                                        self->legend_height);
  lh_phase_plot_layout(&self->plot, canvas, &figure, lh_chart_bounds(chart));
  lh_phase_plot_draw_axes(&self->plot, canvas, &figure);
  lh_phase_plot_draw_data(&self->plot, canvas, &figure);
  self->drawn = TRUE;
}

static void describe_place(LhPhaseChart *self, LhCanvas *canvas, LhPoint at) {
  const LhScenario *scenario = lh_stage_figure(self->stage)->result->scenario;
  LhLegend rows = {0};
  double start[2];
  lh_phase_start_at(&self->plot.frame, scenario, at, start);
  for (guint axis = 0; axis < 2; axis++)
    lh_readout_add(&rows, canvas->style, scenario, scenario->view.pair[axis], start[axis]);
  lh_draw_readout(canvas, self->plot.panel.body, at, _("Click to start here"), &rows);
}

static gboolean is_hovered(LhPhaseChart *self, LhPoint *at) {
  return lh_phase_chart_plot(self) && lh_chart_pointer(LH_CHART(self), at) &&
         lh_rect_contains(self->plot.frame.area, at->x, at->y) &&
         !lh_session_in_gesture(lh_stage_session(self->stage));
}

static void overlay(LhChart *chart, LhCanvas *canvas) {
  LhPhaseChart *self = LH_PHASE_CHART(chart);
  const LhFigure *figure = lh_stage_figure(self->stage);
  double moment = lh_stage_moment(self->stage), pointed = lh_stage_pointed(self->stage);
  LhPoint at;
  if (!isnan(moment))
    lh_phase_plot_draw_moment(&self->plot, canvas, figure, moment);
  if (!is_hovered(self, &at) || figure->hidden)
    return;

  const LhStationaryPoint *point = lh_phase_plot_point_near(&self->plot, figure, at, REACH);
  if (point)
    lh_phase_plot_describe_point(&self->plot, canvas, figure, point);
  else if (!isnan(pointed))
    lh_figure_draw_readout(canvas, figure, self->plot.panel.body, at, pointed);
  else
    describe_place(self, canvas, at);
}

static void follow_pointer(LhPhaseChart *self) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  LhPoint at;
  gboolean hovered = is_hovered(self, &at);
  gboolean on_orbit = hovered && !lh_phase_plot_point_near(&self->plot, figure, at, REACH);
  lh_stage_point_at(self->stage,
                    on_orbit ? lh_phase_plot_time_near(&self->plot, figure, at, REACH) : NAN);
}

static void summarise(LhPhaseChart *self) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  if (!figure || lh_session_in_gesture(lh_stage_session(self->stage)))
    return;
  if (figure->hidden) {
    lh_chart_set_summary(LH_CHART(self), _("The answer is hidden."));
    return;
  }
  const LhResult *result = figure->result;
  const LhScenario *scenario = result->scenario;
  const guint *pair = scenario->view.pair;
  g_autofree char *verdict = lh_verdict(result);
  g_autoptr(GString) summary = g_string_new(verdict);
  for (guint i = 0; i < result->fate->points->len; i++) {
    const LhStationaryPoint *point = &g_array_index(result->fate->points, LhStationaryPoint, i);
    /* Translators: as in "Coexistence at 899 and 1.77: Stable focus." */
    g_string_append_printf(summary, _(" %s at %s and %s: %s."), lh_point_name(scenario, point),
                           lh_number(point->state[pair[0]], 3).text,
                           lh_number(point->state[pair[1]], 3).text,
                           lh_point_kind_title(point->kind));
  }
  g_string_append_printf(summary, " %s", _("The arrow keys move the start; plus and minus zoom."));
  lh_chart_set_summary(LH_CHART(self), summary->str);
}

GtkWidget *lh_phase_chart_new(LhStage *stage) {
  LhPhaseChart *self = g_object_new(LH_TYPE_PHASE_CHART, "focusable", TRUE, NULL);
  self->stage = g_object_ref(stage);
  lh_connect(stage, "changed", lh_chart_invalidate, self);
  lh_connect(stage, "pointed", gtk_widget_queue_draw, self);
  lh_connect(stage, "changed", summarise, self);
  lh_phase_input_attach(self, stage);
  return GTK_WIDGET(self);
}

void lh_phase_chart_set_legend_height(LhPhaseChart *self, double height) {
  if (self->legend_height == height)
    return;
  self->legend_height = height;
  lh_chart_invalidate(LH_CHART(self));
}

static void lh_phase_chart_finalize(GObject *object) {
  g_object_unref(LH_PHASE_CHART(object)->stage);
  G_OBJECT_CLASS(lh_phase_chart_parent_class)->finalize(object);
}

static void lh_phase_chart_class_init(LhPhaseChartClass *class) {
  G_OBJECT_CLASS(class)->finalize = lh_phase_chart_finalize;
  LH_CHART_CLASS(class)->draw = draw;
  LH_CHART_CLASS(class)->overlay = overlay;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void lh_phase_chart_init(LhPhaseChart *self) {
  lh_set_label(self, _("Phase plane"));
  lh_connect(self, "pointer-moved", follow_pointer, self);
}
