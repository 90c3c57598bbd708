#include "app/time-chart.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

struct _LhTimeChart {
  LhChart parent;
  LhStage *stage;
  LhTimePlot plot;
  gboolean drawn;
  gboolean reading; /* the moment was picked here */
  double legend_height;
};

G_DEFINE_FINAL_TYPE(LhTimeChart, lh_time_chart, LH_TYPE_CHART)

static void draw(LhChart *chart, LhCanvas *canvas) {
  LhTimeChart *self = LH_TIME_CHART(chart);
  if (!lh_stage_figure(self->stage))
    return;
  LhFigure figure = lh_figure_for_chart(lh_stage_figure(self->stage), lh_chart_bounds(chart),
                                        self->legend_height);
  lh_time_plot_layout(&self->plot, canvas, &figure, lh_chart_bounds(chart));
  lh_time_plot_draw_axes(&self->plot, canvas, &figure);
  lh_time_plot_draw_data(&self->plot, canvas, &figure);
  self->drawn = TRUE;
}

static void overlay(LhChart *chart, LhCanvas *canvas) {
  LhTimeChart *self = LH_TIME_CHART(chart);
  const LhFigure *figure = lh_stage_figure(self->stage);
  double time = lh_stage_moment(self->stage);
  if (isnan(time))
    return;
  lh_time_plot_draw_moment(&self->plot, canvas, figure, time);
  if (!self->reading || isnan(lh_stage_pointed(self->stage)))
    return;
  LhPoint at = {lh_axis_position(&self->plot.frames[0].x, time), self->plot.area.y}, pointer;
  if (lh_chart_pointer(chart, &pointer))
    at.y = pointer.y;
  lh_figure_draw_readout(canvas, figure, self->plot.panel.body, at, time);
}

static void read_at(LhTimeChart *self, double time) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  if (figure && figure->result->scenario->model->discrete) {
    double start = figure->result->scenario->start;
    time = start + round(time - start);
  }
  self->reading = !isnan(time);
  lh_stage_point_at(self->stage, time);
}

static void follow_pointer(LhTimeChart *self) {
  LhPoint at;
  gboolean inside = lh_chart_pointer(LH_CHART(self), &at) && self->drawn &&
                    lh_rect_contains(self->plot.area, at.x, at.y);
  read_at(self, inside ? lh_axis_value(&self->plot.frames[0].x, at.x) : NAN);
}

static void on_leave(LhTimeChart *self) {
  if (self->reading)
    read_at(self, NAN);
}

static gboolean on_key(LhTimeChart *self, guint key) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  if (!figure)
    return FALSE;
  LhRange span = lh_trajectory_span(figure->result->run);
  double step = lh_round_step(fmax(span.high - span.low, 1e-300) / 200);
  double time = lh_stage_pointed(self->stage);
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

static void summarise(LhTimeChart *self) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  if (!figure || lh_session_in_gesture(lh_stage_session(self->stage)))
    return;
  if (figure->hidden) {
    lh_chart_set_summary(LH_CHART(self), _("The answer is hidden."));
    return;
  }
  const LhResult *result = figure->result;
  const LhScenario *scenario = result->scenario;
  g_autoptr(GString) summary = g_string_new(NULL);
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
  lh_chart_set_summary(LH_CHART(self), summary->str);
}

GtkWidget *lh_time_chart_new(LhStage *stage) {
  LhTimeChart *self = g_object_new(LH_TYPE_TIME_CHART, "focusable", TRUE, NULL);
  self->stage = g_object_ref(stage);
  lh_connect(stage, "changed", lh_chart_invalidate, self);
  lh_connect(stage, "pointed", gtk_widget_queue_draw, self);
  lh_connect(stage, "changed", summarise, self);
  return GTK_WIDGET(self);
}

const LhTimePlot *lh_time_chart_plot(LhTimeChart *self) {
  return self->drawn ? &self->plot : NULL;
}

void lh_time_chart_set_legend_height(LhTimeChart *self, double height) {
  if (self->legend_height == height)
    return;
  self->legend_height = height;
  lh_chart_invalidate(LH_CHART(self));
}

static void lh_time_chart_finalize(GObject *object) {
  g_object_unref(LH_TIME_CHART(object)->stage);
  G_OBJECT_CLASS(lh_time_chart_parent_class)->finalize(object);
}

static void lh_time_chart_class_init(LhTimeChartClass *class) {
  G_OBJECT_CLASS(class)->finalize = lh_time_chart_finalize;
  LH_CHART_CLASS(class)->draw = draw;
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
