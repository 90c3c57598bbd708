#include "app/phase-chart.h"

#include "analysis/verdict.h"
#include "app/phase-input.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define REACH 10 /* pixels within which the pointer is on something */

struct _LhPhaseChart {
  LhStageChart parent;
  LhPhasePlot plot;
};

G_DEFINE_FINAL_TYPE(LhPhaseChart, lh_phase_chart, LH_TYPE_STAGE_CHART)

const LhPhasePlot *lh_phase_chart_plot(LhPhaseChart *self) {
  return lh_stage_chart_is_drawn(self) && lh_phase_plot_applies(lh_session_scenario(
                                              lh_stage_session(lh_stage_chart_stage(self))))
             ? &self->plot
             : NULL;
}

static void draw(LhChart *chart, LhCanvas *canvas, const LhFigure *figure) {
  LhPhasePlot *plot = &LH_PHASE_CHART(chart)->plot;
  lh_phase_plot_layout(plot, canvas, figure, lh_chart_bounds(chart));
  lh_phase_plot_draw_axes(plot, canvas, figure);
  lh_phase_plot_draw_data(plot, canvas, figure);
}

static void describe_place(LhPhaseChart *self, LhCanvas *canvas, LhPoint at) {
  const LhScenario *scenario = lh_stage_figure(lh_stage_chart_stage(self))->result->scenario;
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
         !lh_session_in_gesture(lh_stage_session(lh_stage_chart_stage(self)));
}

static void overlay(LhChart *chart, LhCanvas *canvas) {
  LhPhaseChart *self = LH_PHASE_CHART(chart);
  const LhFigure *figure = lh_stage_figure(lh_stage_chart_stage(self));
  double moment = lh_stage_moment(lh_stage_chart_stage(self)),
         pointed = lh_stage_pointed(lh_stage_chart_stage(self));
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
  const LhFigure *figure = lh_stage_figure(lh_stage_chart_stage(self));
  LhPoint at;
  gboolean hovered = is_hovered(self, &at);
  gboolean on_orbit = hovered && !lh_phase_plot_point_near(&self->plot, figure, at, REACH);
  lh_stage_point_at(lh_stage_chart_stage(self),
                    on_orbit ? lh_phase_plot_time_near(&self->plot, figure, at, REACH) : NAN);
}

static char *summarise(const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  const guint *pair = scenario->view.pair;
  g_autofree char *verdict = lh_verdict(result);
  GString *summary = g_string_new(verdict);
  for (guint i = 0; i < result->fate->points->len; i++) {
    const LhStationaryPoint *point = &g_array_index(result->fate->points, LhStationaryPoint, i);
    /* Translators: as in "Coexistence at 899 and 1.77: Stable focus." */
    g_string_append_printf(summary, _(" %s at %s and %s: %s."), lh_point_name(scenario, point),
                           lh_number(point->state[pair[0]], 3).text,
                           lh_number(point->state[pair[1]], 3).text,
                           lh_point_kind_title(point->kind));
  }
  g_string_append_printf(summary, " %s", _("The arrow keys move the start; plus and minus zoom."));
  return g_string_free(summary, FALSE);
}

GtkWidget *lh_phase_chart_new(LhStage *stage) {
  gpointer self = lh_stage_chart_new(LH_TYPE_PHASE_CHART, stage);
  lh_phase_input_attach(self, stage);
  return self;
}

static void lh_phase_chart_class_init(LhPhaseChartClass *class) {
  LH_STAGE_CHART_CLASS(class)->draw_figure = draw;
  LH_STAGE_CHART_CLASS(class)->summary = summarise;
  LH_CHART_CLASS(class)->overlay = overlay;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void lh_phase_chart_init(LhPhaseChart *self) {
  lh_set_label(self, _("Phase plane"));
  lh_connect(self, "pointer-moved", follow_pointer, self);
}
