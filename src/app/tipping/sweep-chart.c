#include "app/tipping/sweep-chart.h"

#include "analysis/sweep/long-run.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define SLOW 700    /* milliseconds of work before it is owned up to */
#define PATIENCE 60 /* milliseconds that a sweep may go on for once it is out of date */

struct _LhSweepChart {
  LhChart parent;
  LhStage *stage;
  LhSession *session;
  const LhSweepKind *kind;

  LhWorkerKind work;
  LhWorker *worker;
  LhScenario *asked; /* what the latest job is for, or NULL */
  LhVaried varied[2];
  LhSweepState state;
  guint slow_timer;

  gpointer sweep, plot;
  const LhFrame *frame; /* in `plot`, or NULL if that is not laid out */
  LhRect bounds;        /* that it was laid out in */
  gboolean held;
  LhScenario *seen; /* for what changes the picture without changing the sweep */
  gboolean hidden;
};

G_DEFINE_FINAL_TYPE(LhSweepChart, lh_sweep_chart, LH_TYPE_CHART)

static guint progress_signal;

static void set_state(LhSweepChart *self, LhSweepState state) {
  g_clear_handle_id(&self->slow_timer, g_source_remove);
  self->state = state;
  g_signal_emit(self, progress_signal, 0);
}

static gboolean own_up(gpointer self) {
  set_state(self, LH_SWEEP_SLOW);
  return G_SOURCE_REMOVE;
}

static void forget(LhSweepChart *self) {
  g_clear_pointer(&self->sweep, self->kind->free);
  self->frame = NULL;
  lh_chart_invalidate(LH_CHART(self));
}

static void summarise(LhSweepChart *self) {
  if (!self->sweep || lh_session_in_gesture(self->session))
    return;
  g_autofree char *facts = self->kind->summary(self->sweep, lh_session_scenario(self->session));
  g_autofree char *summary = g_strconcat(facts, _(self->kind->keys), NULL);
  lh_chart_set_summary(LH_CHART(self), summary);
}

static void receive(gpointer sweep, gboolean final, gpointer owner) {
  LhSweepChart *self = owner;
  if (!lh_model_equal(self->kind->model(sweep), lh_session_scenario(self->session)->model)) {
    self->kind->free(sweep);
    return;
  }
  g_clear_pointer(&self->sweep, self->kind->free);
  self->sweep = sweep;
  lh_chart_invalidate(LH_CHART(self));
  if (final && !lh_worker_is_busy(self->worker)) {
    set_state(self, LH_SWEEP_DONE);
    summarise(self);
  }
}

static void abandon(LhSweepChart *self) {
  if (lh_worker_is_busy(self->worker) || self->state == LH_SWEEP_STOPPED)
    g_clear_pointer(&self->asked, lh_scenario_free);
  lh_worker_cancel(self->worker);
  set_state(self, LH_SWEEP_DONE);
}

static void ask(LhSweepChart *self, const LhScenario *scenario) {
  g_clear_pointer(&self->asked, lh_scenario_free);
  self->asked = lh_sweep_scenario_new(scenario);
  lh_sweep_resolve(self->asked, self->varied);
  lh_worker_submit(self->worker, lh_sweep_scenario_new(scenario));
  set_state(self, LH_SWEEP_DONE);
  self->slow_timer = g_timeout_add(SLOW, own_up, self);
}

static gboolean looks_the_same(const LhScenario *a, const LhScenario *b) {
  return a && a->observations == b->observations && a->sweep.shading == b->sweep.shading &&
         a->view.scale == b->view.scale && a->view.pair[0] == b->view.pair[0] &&
         a->view.pair[1] == b->view.pair[1];
}

static void refresh(LhSweepChart *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  guint n_axes = self->kind->n_axes;
  gboolean applies = lh_sweep_check(scenario, n_axes, NULL);
  if (!applies ||
      (self->sweep && !lh_model_equal(self->kind->model(self->sweep), scenario->model))) {
    abandon(self);
    forget(self);
    g_clear_pointer(&self->asked, lh_scenario_free);
  }
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || !applies)
    return;
  if (!self->asked || !lh_sweep_holds(self->asked, self->varied, n_axes,
                                      lh_long_run_uses_start(scenario->model), scenario))
    ask(self, scenario);
  if (!self->frame || !looks_the_same(self->seen, scenario)) {
    g_clear_pointer(&self->seen, lh_scenario_free);
    self->seen = lh_scenario_copy(scenario);
    lh_chart_invalidate(LH_CHART(self));
  }
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_released(LhSweepChart *self) {
  if (self->held)
    lh_chart_invalidate(LH_CHART(self));
  summarise(self);
}

static void on_staged(LhSweepChart *self) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  if (self->hidden == (figure && figure->hidden))
    return;
  self->hidden = !self->hidden;
  lh_chart_invalidate(LH_CHART(self));
}

static void say(LhSweepChart *self, LhCanvas *canvas, const char *sentence) {
  LhRect bounds = lh_chart_bounds(LH_CHART(self));
  LhText how = {canvas->style->muted, 1.15, 0.5, 0.5, .width = 0.8 * bounds.width, .lines = 4};
  lh_canvas_text(canvas, (LhPoint){bounds.width / 2, bounds.height / 2}, sentence, how);
  lh_chart_set_summary(LH_CHART(self), sentence);
  self->frame = NULL;
}

static void draw(LhChart *chart, LhCanvas *canvas) {
  LhSweepChart *self = LH_SWEEP_CHART(chart);
  const LhScenario *scenario = lh_session_scenario(self->session);
  LhRect bounds = lh_chart_bounds(chart);
  g_autoptr(GError) error = NULL;
  if (!lh_sweep_check(scenario, self->kind->n_axes, &error)) {
    say(self, canvas, error->message);
  } else if (self->hidden) {
    say(self, canvas, _("This would give the answer away, so it waits for your prediction."));
  } else if (self->sweep) {
    if (!self->frame)
      summarise(self);
    self->held = self->frame && lh_session_in_gesture(self->session) &&
                 bounds.width == self->bounds.width && bounds.height == self->bounds.height;
    self->frame = self->kind->draw(self->plot, canvas, self->sweep, scenario, bounds, self->held);
    self->bounds = bounds;
  }
}

static void overlay(LhChart *chart, LhCanvas *canvas) {
  LhSweepChart *self = LH_SWEEP_CHART(chart);
  LhPoint at;
  if (!self->frame)
    return;
  gboolean hovered = lh_chart_pointer(chart, &at) && !lh_session_in_gesture(self->session) &&
                     lh_rect_contains(self->frame->area, at.x, at.y);
  self->kind->overlay(self->plot, canvas, self->sweep, lh_session_scenario(self->session),
                      hovered ? &at : NULL);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean by_key,
                              GtkTooltip *tooltip) {
  LhSweepChart *self = LH_SWEEP_CHART(widget);
  g_autofree char *text =
      self->frame && !by_key ? self->kind->tooltip(self->plot, self->sweep, (LhPoint){x, y}) : NULL;
  gtk_tooltip_set_text(tooltip, text);
  return text != NULL;
}

GtkWidget *lh_sweep_chart_new(LhStage *stage, const LhSweepKind *kind) {
  LhSweepChart *self = g_object_new(LH_TYPE_SWEEP_CHART, "focusable", TRUE, "has-tooltip",
                                    kind->tooltip != NULL, NULL);
  self->stage = g_object_ref(stage);
  self->session = lh_stage_session(stage);
  self->kind = kind;
  self->plot = g_malloc0(kind->plot_size);
  self->work =
      (LhWorkerKind){kind->run, receive, (GDestroyNotify)lh_scenario_free, kind->free, PATIENCE};
  self->worker = lh_worker_new(&self->work, self);
  lh_set_label(self, _(kind->label));
  lh_sweep_input_attach(self, self->session, kind->n_axes);
  lh_connect(self->session, "changed", refresh, self);
  lh_connect(self->session, "released", on_released, self);
  lh_connect(stage, "changed", on_staged, self);
  lh_connect(self, "map", refresh, self);
  lh_connect(self, "unmap", abandon, self);
  on_staged(self);
  return GTK_WIDGET(self);
}

LhSweepState lh_sweep_chart_state(LhSweepChart *self) {
  return self->state;
}

void lh_sweep_chart_stop(LhSweepChart *self) {
  if (!lh_worker_is_busy(self->worker))
    return;
  lh_worker_cancel(self->worker);
  set_state(self, LH_SWEEP_STOPPED);
}

void lh_sweep_chart_resume(LhSweepChart *self) {
  abandon(self);
  refresh(self);
}

const LhFrame *lh_sweep_chart_frame(LhSweepChart *self) {
  return self->frame;
}

static void lh_sweep_chart_dispose(GObject *object) {
  LhSweepChart *self = LH_SWEEP_CHART(object);
  g_clear_handle_id(&self->slow_timer, g_source_remove);
  g_clear_pointer(&self->worker, lh_worker_free);
  g_signal_handlers_disconnect_by_data(self->session, self);
  G_OBJECT_CLASS(lh_sweep_chart_parent_class)->dispose(object);
}

static void lh_sweep_chart_finalize(GObject *object) {
  LhSweepChart *self = LH_SWEEP_CHART(object);
  g_clear_pointer(&self->sweep, self->kind->free);
  g_clear_pointer(&self->asked, lh_scenario_free);
  g_clear_pointer(&self->seen, lh_scenario_free);
  g_free(self->plot);
  g_object_unref(self->stage);
  G_OBJECT_CLASS(lh_sweep_chart_parent_class)->finalize(object);
}

static void lh_sweep_chart_class_init(LhSweepChartClass *class) {
  G_OBJECT_CLASS(class)->dispose = lh_sweep_chart_dispose;
  G_OBJECT_CLASS(class)->finalize = lh_sweep_chart_finalize;
  GTK_WIDGET_CLASS(class)->query_tooltip = query_tooltip;
  LH_CHART_CLASS(class)->draw = draw;
  LH_CHART_CLASS(class)->overlay = overlay;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  progress_signal = g_signal_new("progress", LH_TYPE_SWEEP_CHART, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void lh_sweep_chart_init(G_GNUC_UNUSED LhSweepChart *self) {
}
