#include "app/time-chart.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

struct _LhTimeChart {
  LhStageChart parent;
  LhTimePlot plot;
  gboolean reading; /* the moment was picked here */
};

G_DEFINE_FINAL_TYPE(LhTimeChart, lh_time_chart, LH_TYPE_STAGE_CHART)

static void draw(LhChart *chart, LhCanvas *canvas, const LhFigure *figure) {
  LhTimePlot *plot = &LH_TIME_CHART(chart)->plot;
  lh_time_plot_layout(plot, canvas, figure, lh_chart_bounds(chart));
  lh_time_plot_draw_axes(plot, canvas, figure);
  lh_time_plot_draw_data(plot, canvas, figure);
}

static void overlay(LhChart *chart, LhCanvas *canvas) {
  LhTimeChart *self = LH_TIME_CHART(chart);
  const LhFigure *figure = lh_stage_figure(lh_stage_chart_stage(self));
  double time = lh_stage_moment(lh_stage_chart_stage(self));
  if (isnan(time))
    return;
  lh_time_plot_draw_moment(&self->plot, canvas, figure, time);
  if (!self->reading || isnan(lh_stage_pointed(lh_stage_chart_stage(self))))
    return;
  LhPoint at = {lh_axis_position(&self->plot.frames[0].x, time), self->plot.area.y}, pointer;
  if (lh_chart_pointer(chart, &pointer))
    at.y = pointer.y;
  lh_figure_draw_readout(canvas, figure, self->plot.panel.body, at, time);
}

static void read_at(LhTimeChart *self, double time) {
  const LhFigure *figure = lh_stage_figure(lh_stage_chart_stage(self));
  if (figure && figure->result->scenario->model->discrete) {
    double start = figure->result->scenario->start;
    time = start + round(time - start);
  }
  self->reading = !isnan(time);
  lh_stage_point_at(lh_stage_chart_stage(self), time);
}

static void follow_pointer(LhTimeChart *self) {
  LhPoint at;
  gboolean inside = lh_chart_pointer(LH_CHART(self), &at) && lh_stage_chart_is_drawn(self) &&
                    lh_rect_contains(self->plot.area, at.x, at.y);
  read_at(self, inside ? lh_axis_value(&self->plot.frames[0].x, at.x) : NAN);
}

static void on_leave(LhTimeChart *self) {
  if (self->reading)
    read_at(self, NAN);
}

static gboolean on_key(LhTimeChart *self, guint key) {
  const LhFigure *figure = lh_stage_figure(lh_stage_chart_stage(self));
  if (!figure)
    return FALSE;
  LhRange span = lh_trajectory_span(figure->result->run);
  double step = lh_round_step(fmax(span.high - span.low, 1e-300) / 200);
  double time = lh_stage_pointed(lh_stage_chart_stage(self));
  if (figure->result->scenario->model->discrete)
    step = ceil(step);
  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    time = isnan(time) ? span.low : time + (key == GDK_KEY_Left ? -step : step);
  else if (key == GDK_KEY_Home || key == GDK_KEY_End)
    time = key == GDK_KEY_Home ? span.low : span.high;
  else
    return FALSE;
  read_at(self, CLAMP(time, span.low, span.high));
  return TRUE;
}

static char *summarise(const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  GString *summary = g_string_new(NULL);
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    const LhVariableMeasures *measures = &result->measures->variables[i];
    g_autofree char *name = lh_variable_axis_title(scenario, i);
    g_string_append_printf(summary,
                           ngettext("%s: from %s to %s, with %u peak. ",
                                    "%s: from %s to %s, with %u peaks. ", measures->peaks->len),
                           name, lh_number(measures->min.value, 3).text,
                           lh_number(measures->max.value, 3).text, measures->peaks->len);
  }
  g_string_append(summary, _("The left and right arrow keys move through time."));
  return g_string_free(summary, FALSE);
}

GtkWidget *lh_time_chart_new(LhStage *stage) {
  return lh_stage_chart_new(LH_TYPE_TIME_CHART, stage);
}

const LhTimePlot *lh_time_chart_plot(LhTimeChart *self) {
  return lh_stage_chart_is_drawn(self) ? &self->plot : NULL;
}

static void lh_time_chart_class_init(LhTimeChartClass *class) {
  LH_STAGE_CHART_CLASS(class)->draw_figure = draw;
  LH_STAGE_CHART_CLASS(class)->summary = summarise;
  LH_CHART_CLASS(class)->overlay = overlay;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void lh_time_chart_init(LhTimeChart *self) {
  GtkWidget *widget = GTK_WIDGET(self);
  lh_set_label(self, _("Populations over time"));
  lh_connect(self, "pointer-moved", follow_pointer, self);
  g_signal_connect_swapped(lh_add_controller(widget, gtk_event_controller_focus_new()), "leave",
                           G_CALLBACK(on_leave), self);
  g_signal_connect_swapped(lh_add_controller(widget, gtk_event_controller_key_new()), "key-pressed",
                           G_CALLBACK(on_key), self);
}
