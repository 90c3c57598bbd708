#include "app/data/assessment.h"

#include "app/data/fitting.h"
#include "app/widgets.h"
#include "app/worker.h"

#include <math.h>

/* A longer table's report takes so long that the last one must not pass for it meanwhile. */
#define MOST_LIVE_ROWS 20000

typedef struct {
  double sse, r_squared;
  LhFitReport *report; /* NULL in an interim one */
} Marks;

struct _LhAssessment {
  GObject parent;
  LhSession *session;
  GtkWidget *widget;
  LhWorker *marker, *listener;
  LhScenario *asked;
  Marks marks;
  LhRhythm *rhythm;
};

G_DEFINE_FINAL_TYPE(LhAssessment, lh_assessment, G_TYPE_OBJECT)

static guint changed_signal;

static Marks *marks_new(const LhScore *score, LhFitReport *report) {
  return g_memdup2(&(Marks){score->sse, score->r_squared, report}, sizeof(Marks));
}

static void free_marks(gpointer marks) {
  lh_fit_report_free(((Marks *)marks)->report);
  g_free(marks);
}

/* The error goes ahead of the report, which takes seconds for a very long table. */
static gpointer mark(gpointer scenario, LhJob *job) {
  g_autoptr(LhScore) score = lh_score_new(scenario, lh_job_cancel(job));
  lh_job_report(job, marks_new(score, NULL));
  LhFitReport *report = lh_fit_report_new(scenario, NULL, lh_job_cancel(job));
  return report ? marks_new(score, report) : NULL;
}

static void announce(LhAssessment *self) {
  if (self->widget && gtk_widget_get_mapped(self->widget))
    g_signal_emit(self, changed_signal, 0);
}

static void receive_marks(gpointer output, gboolean final, gpointer owner) {
  LhAssessment *self = owner;
  Marks *marks = output;
  self->marks.sse = marks->sse;
  self->marks.r_squared = marks->r_squared;
  if (final || self->asked->observations->n_rows > MOST_LIVE_ROWS) {
    lh_fit_report_free(self->marks.report);
    self->marks.report = g_steal_pointer(&marks->report);
  }
  free_marks(marks);
  announce(self);
}

static gpointer find_rhythm(gpointer observations, G_GNUC_UNUSED LhJob *job) {
  return lh_rhythm_new(observations);
}

static void receive_rhythm(gpointer rhythm, G_GNUC_UNUSED gboolean final, gpointer owner) {
  LhAssessment *self = owner;
  g_clear_pointer(&self->rhythm, lh_rhythm_free);
  self->rhythm = rhythm;
  announce(self);
}

static const LhWorkerKind marker = {mark, receive_marks, (GDestroyNotify)lh_scenario_free,
                                    free_marks, .patience = 250};
static const LhWorkerKind listener = {find_rhythm, receive_rhythm,
                                      (GDestroyNotify)lh_observations_unref,
                                      (GDestroyNotify)lh_rhythm_free, .patience = 0};

static void forget(LhAssessment *self) {
  lh_fit_report_free(self->marks.report);
  self->marks = (Marks){NAN, NAN, NULL};
  g_clear_pointer(&self->rhythm, lh_rhythm_free);
}

static void refresh(LhAssessment *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  if (!gtk_widget_get_mapped(self->widget) || lh_scenario_same_fit(self->asked, scenario))
    return;
  if (!self->asked || self->asked->observations != scenario->observations) {
    lh_worker_cancel(self->marker);
    lh_worker_cancel(self->listener);
    forget(self);
    if (scenario->observations)
      lh_worker_submit(self->listener, lh_observations_ref(scenario->observations));
    announce(self);
  }
  lh_scenario_free(self->asked);
  self->asked = lh_scenario_copy(scenario);
  if (scenario->observations)
    lh_worker_submit(self->marker, lh_scenario_copy(scenario));
}

static void on_map(LhAssessment *self) {
  refresh(self);
  announce(self);
}

LhAssessment *lh_assessment_new(LhSession *session, GtkWidget *widget) {
  LhAssessment *self = g_object_new(LH_TYPE_ASSESSMENT, NULL);
  self->session = g_object_ref(session);
  self->widget = widget;
  lh_connect(session, "changed", refresh, self);
  lh_connect(session, "solved", announce, self);
  lh_connect(widget, "map", on_map, self);
  return self;
}

LhSession *lh_assessment_session(LhAssessment *self) {
  return self->session;
}

double lh_assessment_sse(LhAssessment *self) {
  return self->marks.sse;
}

double lh_assessment_r_squared(LhAssessment *self) {
  return self->marks.r_squared;
}

const LhFitReport *lh_assessment_report(LhAssessment *self) {
  return self->marks.report;
}

const LhRhythm *lh_assessment_rhythm(LhAssessment *self) {
  return self->rhythm;
}

double lh_assessment_model_period(LhAssessment *self) {
  const LhResult *result = lh_session_result(self->session);
  return result ? result->measures->period.high - result->measures->period.low : NAN;
}

double lh_assessment_model_lag(LhAssessment *self) {
  const LhResult *result = lh_session_result(self->session);
  return result ? result->measures->lag.high - result->measures->lag.low : NAN;
}

static void lh_assessment_dispose(GObject *object) {
  LhAssessment *self = LH_ASSESSMENT(object);
  self->widget = NULL;
  g_clear_pointer(&self->marker, lh_worker_free);
  g_clear_pointer(&self->listener, lh_worker_free);
  G_OBJECT_CLASS(lh_assessment_parent_class)->dispose(object);
}

static void lh_assessment_finalize(GObject *object) {
  LhAssessment *self = LH_ASSESSMENT(object);
  forget(self);
  lh_scenario_free(self->asked);
  g_object_unref(self->session);
  G_OBJECT_CLASS(lh_assessment_parent_class)->finalize(object);
}

static void lh_assessment_class_init(LhAssessmentClass *class) {
  G_OBJECT_CLASS(class)->dispose = lh_assessment_dispose;
  G_OBJECT_CLASS(class)->finalize = lh_assessment_finalize;
  changed_signal = g_signal_new("changed", LH_TYPE_ASSESSMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
}

static void lh_assessment_init(LhAssessment *self) {
  self->marks = (Marks){NAN, NAN, NULL};
  self->marker = lh_worker_new(&marker, self);
  self->listener = lh_worker_new(&listener, self);
}
