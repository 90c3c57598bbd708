#include "app/course/spotlight.h"

#include "app/widgets.h"
#include "plot/marks.h"

/* The pointer wins over the focus. */
enum { POINTER, FOCUS, N_SOURCES };

typedef struct {
  LhSpotlight *spotlight;
  LhReading reading;
} Watch;

struct _LhSpotlight {
  GObject parent;
  LhStage *stage;
  LhResult *shown;
  const Watch *active[N_SOURCES];
};

G_DEFINE_FINAL_TYPE(LhSpotlight, lh_spotlight, G_TYPE_OBJECT)

enum { CHANGED, MOVED, N_SIGNALS };
static guint signals[N_SIGNALS];

static void announce(LhSpotlight *self) {
  g_signal_emit(self, signals[CHANGED], 0);
}

/* The stage also changes at each frame of an animation, which is of no interest here. */
static void on_stage_changed(LhSpotlight *self) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  LhResult *result = figure && !lh_stage_withholds(self->stage) ? (LhResult *)figure->result : NULL;
  if (result == self->shown)
    return;
  g_clear_pointer(&self->shown, lh_result_unref);
  self->shown = result ? lh_result_ref(result) : NULL;
  announce(self);
}

static void draw_mark(LhSpotlight *self, LhCanvas *canvas, LhChart *chart) {
  const Watch *watch = self->active[POINTER] ? self->active[POINTER] : self->active[FOCUS];
  if (!watch || !self->shown)
    return;
  const LhFigure *figure = lh_stage_figure(self->stage);
  if (LH_IS_TIME_CHART(chart))
    lh_mark_time_plot(lh_time_chart_plot(LH_TIME_CHART(chart)), canvas, figure, watch->reading);
  else if (lh_phase_chart_plot(LH_PHASE_CHART(chart)))
    lh_mark_phase_plot(lh_phase_chart_plot(LH_PHASE_CHART(chart)), canvas, figure, watch->reading);
}

LhSpotlight *lh_spotlight_of(LhWindow *window) {
  LhSpotlight *self = g_object_get_data(G_OBJECT(window), "spotlight");
  if (self)
    return self;
  self = g_object_new(LH_TYPE_SPOTLIGHT, NULL);
  g_object_set_data_full(G_OBJECT(window), "spotlight", self, g_object_unref);
  self->stage = g_object_ref(lh_window_stage(window));
  lh_connect(self->stage, "changed", on_stage_changed, self);
  lh_connect(adw_style_manager_get_default(), "notify", announce, self);
  gpointer charts[] = {lh_plots_time_chart(lh_window_plots(window)),
                       lh_plots_phase_chart(lh_window_plots(window))};
  for (guint i = 0; i < G_N_ELEMENTS(charts); i++) {
    lh_connect(charts[i], "overlay", draw_mark, self);
    lh_connect(self, "moved", gtk_widget_queue_draw, charts[i]);
  }
  on_stage_changed(self);
  return self;
}

LhSession *lh_spotlight_session(LhSpotlight *self) {
  return lh_stage_session(self->stage);
}

const LhResult *lh_spotlight_result(LhSpotlight *self) {
  return self->shown;
}

static void update_if_mapped(GtkWidget *widget) {
  void (**update)(gpointer) = g_object_get_data(G_OBJECT(widget), "update");
  if (gtk_widget_get_mapped(widget))
    (*update)(widget);
}

void lh_spotlight_follow(LhSpotlight *self, gpointer widget, GCallback update) {
  g_object_set_data_full(widget, "update", g_memdup2(&update, sizeof update), g_free);
  lh_connect(self, "changed", update_if_mapped, widget);
  g_signal_connect_after(widget, "map", G_CALLBACK(update_if_mapped), NULL);
}

static void set_active(const Watch *watch, guint source, gboolean active) {
  const Watch **slot = &watch->spotlight->active[source];
  if (active == (*slot == watch))
    return;
  *slot = active ? watch : NULL;
  g_signal_emit(watch->spotlight, signals[MOVED], 0);
}

static void follow_state(GtkWidget *widget, G_GNUC_UNUSED GtkStateFlags old, const Watch *watch) {
  GtkStateFlags state = gtk_widget_get_mapped(widget) ? gtk_widget_get_state_flags(widget) : 0;
  set_active(watch, POINTER, (state & GTK_STATE_FLAG_PRELIGHT) != 0);
  set_active(watch, FOCUS, (state & GTK_STATE_FLAG_FOCUS_WITHIN) != 0);
}

static void let_go(const Watch *watch) {
  for (guint source = 0; source < N_SOURCES; source++)
    set_active(watch, source, FALSE);
}

static void free_watch(gpointer data) {
  Watch *watch = data;
  g_object_unref(watch->spotlight);
  g_free(watch);
}

void lh_spotlight_watch(LhSpotlight *self, GtkWidget *widget, LhReading reading) {
  Watch *watch = g_new(Watch, 1);
  *watch = (Watch){g_object_ref(self), reading};
  g_object_set_data_full(G_OBJECT(widget), "watch", watch, free_watch);
  gtk_widget_add_css_class(widget, "reading");
  g_signal_connect(widget, "state-flags-changed", G_CALLBACK(follow_state), watch);
  g_signal_connect_swapped(widget, "unmap", G_CALLBACK(let_go), watch);
}

static void lh_spotlight_finalize(GObject *object) {
  LhSpotlight *self = LH_SPOTLIGHT(object);
  g_clear_pointer(&self->shown, lh_result_unref);
  g_object_unref(self->stage);
  G_OBJECT_CLASS(lh_spotlight_parent_class)->finalize(object);
}

static void lh_spotlight_class_init(LhSpotlightClass *class) {
  static const char *const names[] = {"changed", "moved"};
  G_OBJECT_CLASS(class)->finalize = lh_spotlight_finalize;
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new(names[i], LH_TYPE_SPOTLIGHT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 0);
}

static void lh_spotlight_init(G_GNUC_UNUSED LhSpotlight *self) {
}
