#include "app/lecture/compare-chart.h"

#include "app/easing.h"
#include "app/request.h"
#include "app/widgets.h"
#include "app/worker.h"
#include "plot/compare.h"

#include <glib/gi18n.h>

struct _LhCompareChart {
  LhChart parent;
  LhStage *stage;
  LhWorker *worker;
  LhComparison *comparison; /* NULL until the first is solved */
  LhLimits limits;
  LhEasing *easing;
  double until;
};

G_DEFINE_FINAL_TYPE(LhCompareChart, lh_compare_chart, LH_TYPE_CHART)

static gpointer solve(gpointer input, LhJob *job) {
  const LhRequest *request = input;
  return lh_comparison_new(request->scenario, request->previous, lh_job_cancel(job), NULL);
}

static void redraw(gpointer self) {
  lh_chart_invalidate(self);
}

static void settle(LhCompareChart *self) {
  if (!self->comparison)
    return;
  g_autofree char *summary = lh_comparison_summary(self->comparison);
  lh_chart_set_summary(LH_CHART(self), summary);
  lh_easing_glide(self->easing, lh_comparison_fit(self->comparison));
}

static void receive(gpointer comparison, G_GNUC_UNUSED gboolean final, gpointer owner) {
  LhCompareChart *self = owner;
  g_autoptr(LhComparison) old = self->comparison;
  self->comparison = comparison;
  if (!old ||
      !lh_limits_carry_over(old->results[0]->scenario, self->comparison->results[0]->scenario))
    self->limits = lh_comparison_fit(comparison);
  if (lh_session_in_gesture(lh_stage_session(self->stage)))
    lh_easing_jump(self->easing, lh_comparison_hold(comparison, &self->limits));
  else
    settle(self);
}

static void request_comparison(LhCompareChart *self) {
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  lh_worker_submit(self->worker,
                   lh_request_new(lh_session_draft(lh_stage_session(self->stage)),
                                  self->comparison ? lh_comparison_copy(self->comparison) : NULL,
                                  (GDestroyNotify)lh_comparison_free));
}

static void forget_comparison(LhCompareChart *self) {
  lh_worker_cancel(self->worker);
  g_clear_pointer(&self->comparison, lh_comparison_free);
  lh_easing_jump(self->easing, self->limits);
}

static void follow_time(LhCompareChart *self) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  if (!figure || figure->until == self->until)
    return;
  self->until = figure->until;
  lh_chart_invalidate(LH_CHART(self));
}

static void draw(LhChart *chart, LhCanvas *canvas) {
  LhCompareChart *self = LH_COMPARE_CHART(chart);
  if (self->comparison)
    lh_comparison_draw(canvas, self->comparison, &self->limits, self->until,
                       lh_chart_bounds(chart));
}

GtkWidget *lh_compare_chart_new(LhStage *stage) {
  LhCompareChart *self = g_object_new(LH_TYPE_COMPARE_CHART, "focusable", TRUE, NULL);
  self->stage = g_object_ref(stage);
  lh_connect(stage, "changed", follow_time, self);
  lh_connect(lh_stage_session(stage), "changed", request_comparison, self);
  lh_connect(lh_stage_session(stage), "released", settle, self);
  follow_time(self);
  return GTK_WIDGET(self);
}

static void lh_compare_chart_finalize(GObject *object) {
  LhCompareChart *self = LH_COMPARE_CHART(object);
  lh_worker_free(self->worker);
  lh_easing_free(self->easing);
  g_clear_pointer(&self->comparison, lh_comparison_free);
  g_object_unref(self->stage);
  G_OBJECT_CLASS(lh_compare_chart_parent_class)->finalize(object);
}

static void lh_compare_chart_class_init(LhCompareChartClass *class) {
  G_OBJECT_CLASS(class)->finalize = lh_compare_chart_finalize;
  LH_CHART_CLASS(class)->draw = draw;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void lh_compare_chart_init(LhCompareChart *self) {
  static const LhWorkerKind solver = {solve, receive, lh_request_free,
                                      (GDestroyNotify)lh_comparison_free, .patience = 500};
  self->worker = lh_worker_new(&solver, self);
  self->easing = lh_easing_new(GTK_WIDGET(self), &self->limits, redraw, self);
  self->until = INFINITY;
  lh_set_label(self, _("Four models compared"));
  gtk_widget_add_css_class(GTK_WIDGET(self), "comparison");
  g_signal_connect_after(self, "map", G_CALLBACK(request_comparison), NULL);
  g_signal_connect(self, "unmap", G_CALLBACK(forget_comparison), NULL);
}
