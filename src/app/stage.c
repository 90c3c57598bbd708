#include "app/stage.h"

#include "app/easing.h"

struct _LhStage {
  GObject parent;
  LhSession *session;
  LhResult *result;
  LhFigure figure;
  LhEasing *easing;
  LhAxesRule rule;
  gboolean plane_frozen, suspense;
  double pointed;
};

G_DEFINE_FINAL_TYPE(LhStage, lh_stage, G_TYPE_OBJECT)

enum { CHANGED, POINTED, N_SIGNALS };
static guint signals[N_SIGNALS];

static void announce(gpointer self) {
  g_signal_emit(self, signals[CHANGED], 0);
}

static LhLimits held_limits(LhStage *self) {
  const LhLimits *now = &self->figure.limits;
  LhLimits held = lh_limits_hold(now, self->result);
  gboolean still = self->rule == LH_AXES_STILL;
  if (still)
    memcpy(held.values, now->values, sizeof held.values);
  if (self->plane_frozen || (still && !self->result->scenario->view.zoomed))
    memcpy(held.plane, now->plane, sizeof held.plane);
  return held;
}

static void ease_to_fit(LhStage *self) {
  lh_easing_glide(self->easing,
                  self->rule == LH_AXES_FIT ? lh_limits_fit(self->result) : held_limits(self));
}

static void on_solved(LhStage *self) {
  g_autoptr(LhResult) old = self->result;
  self->figure.result = self->result = lh_result_ref(lh_session_result(self->session));
  const LhScenario *scenario = self->result->scenario;
  if (!old || !lh_limits_carry_over(old->scenario, scenario) ||
      (self->rule != LH_AXES_FIT && old->scenario->view.zoomed && !scenario->view.zoomed))
    lh_easing_jump(self->easing, lh_limits_fit(self->result));
  else if (lh_session_in_gesture(self->session))
    lh_easing_jump(self->easing, held_limits(self));
  else
    ease_to_fit(self);
}

static void on_released(LhStage *self) {
  self->plane_frozen = FALSE;
  if (self->result)
    ease_to_fit(self);
}

LhStage *lh_stage_new(LhSession *session, GtkWidget *widget) {
  LhStage *self = g_object_new(LH_TYPE_STAGE, NULL);
  self->session = g_object_ref(session);
  self->easing = lh_easing_new(widget, &self->figure.limits, announce, self);
  g_signal_connect_object(session, "solved", G_CALLBACK(on_solved), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(session, "released", G_CALLBACK(on_released), self, G_CONNECT_SWAPPED);
  return self;
}

LhSession *lh_stage_session(LhStage *self) {
  return self->session;
}

const LhFigure *lh_stage_figure(LhStage *self) {
  return self->result ? &self->figure : NULL;
}

void lh_stage_set_until(LhStage *self, double time) {
  if (self->figure.until == time)
    return;
  self->figure.until = time;
  self->suspense = self->suspense && isfinite(time);
  announce(self);
}

void lh_stage_set_hidden(LhStage *self, gboolean hidden) {
  if (self->figure.hidden == hidden)
    return;
  self->figure.hidden = hidden;
  announce(self);
}

void lh_stage_set_suspense(LhStage *self, gboolean suspense) {
  self->suspense = suspense && isfinite(self->figure.until);
  announce(self);
}

gboolean lh_stage_withholds(LhStage *self) {
  return self->figure.hidden || self->suspense;
}

void lh_stage_set_axes_rule(LhStage *self, LhAxesRule rule) {
  if (self->rule == rule)
    return;
  self->rule = rule;
  if (self->result && !lh_session_in_gesture(self->session))
    ease_to_fit(self);
}

void lh_stage_freeze_plane(LhStage *self) {
  self->plane_frozen = TRUE;
  lh_easing_jump(self->easing, self->figure.limits);
}

double lh_stage_pointed(LhStage *self) {
  if (!self->result || self->figure.hidden)
    return NAN;
  LhRange span = lh_trajectory_span(self->result->run);
  return self->pointed >= span.low && self->pointed <= fmin(span.high, self->figure.until)
             ? self->pointed
             : NAN;
}

void lh_stage_point_at(LhStage *self, double time) {
  if (time == self->pointed || (isnan(time) && isnan(self->pointed)))
    return;
  self->pointed = time;
  g_signal_emit(self, signals[POINTED], 0);
}

double lh_stage_moment(LhStage *self) {
  double pointed = lh_stage_pointed(self);
  if (!isnan(pointed) || !self->result || self->figure.hidden || isinf(self->figure.until))
    return pointed;
  return fmin(self->figure.until, lh_trajectory_span(self->result->run).high);
}

static void lh_stage_finalize(GObject *object) {
  LhStage *self = LH_STAGE(object);
  lh_easing_free(self->easing);
  g_clear_pointer(&self->result, lh_result_unref);
  g_object_unref(self->session);
  G_OBJECT_CLASS(lh_stage_parent_class)->finalize(object);
}

static void lh_stage_class_init(LhStageClass *class) {
  static const char *const names[] = {"changed", "pointed"};
  G_OBJECT_CLASS(class)->finalize = lh_stage_finalize;
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new(names[i], LH_TYPE_STAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 0);
}

static void lh_stage_init(LhStage *self) {
  self->figure.until = INFINITY;
  self->pointed = NAN;
}
