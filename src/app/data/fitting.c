#include "app/data/fitting.h"

#include "app/widgets.h"
#include "app/worker.h"
#include "fit/score.h"

#include <math.h>
#include <string.h>

typedef struct {
  LhFittingTask task;
  LhScenario *scenario;
} Request;

/* An interim one has only its progress. A final one has a best scenario, a ranking or an error. */
typedef struct {
  LhFittingProgress progress;
  double sse_before;
  LhRanking *ranking;
  GError *error;
} Outcome;

struct _LhFitting {
  GObject parent;
  LhSession *session;
  LhWorker *worker;
  LhScenario *asked; /* what the search in hand began from */
  LhFittingProgress progress;
  Outcome *waiting; /* for a drag to end */
  LhScenario *fitted;
  double sse_before;
  LhRanking *ranking;
};

G_DEFINE_FINAL_TYPE(LhFitting, lh_fitting, G_TYPE_OBJECT)

enum { PROGRESSED, INTERRUPTED, FAILED, N_SIGNALS };
static guint signals[N_SIGNALS];

gboolean lh_scenario_same_fit(const LhScenario *a, const LhScenario *b) {
  if (!a || !b)
    return FALSE;
  gboolean same_held = a->fixed && b->fixed ? g_strv_equal((const char *const *)a->fixed,
                                                           (const char *const *)b->fixed)
                                            : a->fixed == b->fixed;
  return same_held && a->observations == b->observations && a->log_errors == b->log_errors &&
         lh_scenario_same_run(a, b);
}

static void free_request(gpointer data) {
  Request *request = data;
  lh_scenario_free(request->scenario);
  g_free(request);
}

static void free_outcome(gpointer data) {
  Outcome *outcome = data;
  lh_scenario_free(outcome->progress.best);
  lh_ranking_free(outcome->ranking);
  g_clear_error(&outcome->error);
  g_free(outcome);
}

static void report_progress(double fraction, const LhScenario *best, double sse, gpointer job) {
  Outcome *outcome = g_new0(Outcome, 1);
  outcome->progress = (LhFittingProgress){
      .fraction = fraction, .best = best ? lh_scenario_copy(best) : NULL, .sse = sse};
  lh_job_report(job, outcome);
}

static gpointer search(gpointer input, LhJob *job) {
  const Request *request = input;
  const LhFitOptions options = {lh_job_cancel(job), report_progress, .data = job};
  Outcome *outcome = g_new0(Outcome, 1);
  if (request->task == LH_FITTING_ALL) {
    outcome->ranking = lh_ranking_new(request->scenario, &options, &outcome->error);
    return outcome;
  }
  g_autoptr(LhScore) before = lh_score_new(request->scenario, options.cancel);
  outcome->sse_before = before ? before->sse : NAN;
  outcome->progress.best = lh_fit(request->scenario, &options, &outcome->error);
  return outcome;
}

static void reset(LhFitting *self) {
  g_clear_pointer(&self->asked, lh_scenario_free);
  g_clear_pointer(&self->waiting, free_outcome);
  lh_scenario_free(self->progress.best);
  self->progress = (LhFittingProgress){.task = LH_FITTING_IDLE};
}

/* Only what a fit decides is taken from it, so notes, pins and views changed meanwhile stay. */
static void commit_fit(LhFitting *self, const LhScenario *fitted, double sse_before) {
  LhScenario *draft = lh_session_draft(self->session);
  if (!lh_scenario_switch_model(draft, fitted->model, NULL))
    lh_scenario_restart_with(draft, fitted->model);
  memcpy(draft->parameters, fitted->parameters, sizeof draft->parameters);
  memcpy(draft->initial, fitted->initial, sizeof draft->initial);
  memcpy(draft->events, fitted->events, sizeof draft->events);
  draft->n_events = fitted->n_events;
  draft->start = fitted->start;
  draft->duration = fitted->duration;
  draft->method = fitted->method;
  draft->seed = fitted->seed;
  draft->log_errors = fitted->log_errors;
  g_strfreev(draft->fixed);
  draft->fixed = g_strdupv(fitted->fixed);

  lh_scenario_free(self->fitted);
  self->fitted = lh_scenario_copy(draft);
  self->sse_before = sse_before;
  lh_session_commit(self->session, draft);
}

static void finish(LhFitting *self) {
  Outcome *outcome = g_steal_pointer(&self->waiting);
  if (!outcome)
    return;
  reset(self);
  if (outcome->ranking) {
    lh_ranking_free(self->ranking);
    self->ranking = g_steal_pointer(&outcome->ranking);
  } else if (outcome->progress.best) {
    commit_fit(self, outcome->progress.best, outcome->sse_before);
  }
  g_signal_emit(self, signals[PROGRESSED], 0);
  if (outcome->error)
    g_signal_emit(self, signals[FAILED], 0, outcome->error->message);
  free_outcome(outcome);
}

static void receive(gpointer output, gboolean final, gpointer owner) {
  LhFitting *self = owner;
  Outcome *outcome = output;
  if (final) {
    self->waiting = outcome;
    if (!lh_session_in_gesture(self->session))
      finish(self);
    return;
  }
  self->progress.fraction = outcome->progress.fraction;
  if (outcome->progress.best) {
    lh_scenario_free(self->progress.best);
    self->progress.best = g_steal_pointer(&outcome->progress.best);
    self->progress.sse = outcome->progress.sse;
  }
  free_outcome(outcome);
  g_signal_emit(self, signals[PROGRESSED], 0);
}

static const LhWorkerKind searcher = {search, receive, free_request, free_outcome, .patience = 0};

void lh_fitting_start(LhFitting *self, LhFittingTask task) {
  if (!self->worker)
    self->worker = lh_worker_new(&searcher, self);
  reset(self);
  self->asked = lh_session_draft(self->session);
  self->progress.task = task;
  lh_worker_submit(self->worker,
                   g_memdup2(&(Request){task, lh_session_draft(self->session)}, sizeof(Request)));
  g_signal_emit(self, signals[PROGRESSED], 0);
}

void lh_fitting_cancel(LhFitting *self) {
  if (!self->asked)
    return;
  lh_worker_cancel(self->worker);
  reset(self);
  g_signal_emit(self, signals[PROGRESSED], 0);
}

static void on_changed(LhFitting *self) {
  if (!self->asked || lh_scenario_same_fit(self->asked, lh_session_scenario(self->session)))
    return;
  lh_fitting_cancel(self);
  g_signal_emit(self, signals[INTERRUPTED], 0);
}

LhFitting *lh_fitting_new(LhSession *session) {
  LhFitting *self = g_object_new(LH_TYPE_FITTING, NULL);
  self->session = g_object_ref(session);
  lh_connect(session, "changed", on_changed, self);
  lh_connect(session, "released", finish, self);
  return self;
}

const LhFittingProgress *lh_fitting_progress(LhFitting *self) {
  return &self->progress;
}

double lh_fitting_sse_before(LhFitting *self) {
  return lh_scenario_same_fit(self->fitted, lh_session_scenario(self->session)) ? self->sse_before
                                                                                : NAN;
}

const LhRanking *lh_fitting_ranking(LhFitting *self) {
  const LhScenario *now = lh_session_scenario(self->session);
  const LhScenario *then = self->ranking ? self->ranking->models[0].scenario : NULL;
  return then && then->observations == now->observations && then->log_errors == now->log_errors
             ? self->ranking
             : NULL;
}

void lh_fitting_adopt(LhFitting *self, guint place) {
  const LhRanking *ranking = lh_fitting_ranking(self);
  if (ranking && place < ranking->count)
    commit_fit(self, ranking->models[place].scenario, NAN);
}

static void lh_fitting_dispose(GObject *object) {
  LhFitting *self = LH_FITTING(object);
  g_clear_pointer(&self->worker, lh_worker_free);
  reset(self);
  G_OBJECT_CLASS(lh_fitting_parent_class)->dispose(object);
}

static void lh_fitting_finalize(GObject *object) {
  LhFitting *self = LH_FITTING(object);
  lh_scenario_free(self->fitted);
  lh_ranking_free(self->ranking);
  g_object_unref(self->session);
  G_OBJECT_CLASS(lh_fitting_parent_class)->finalize(object);
}

static void lh_fitting_class_init(LhFittingClass *class) {
  static const char *const names[] = {"progressed", "interrupted", "failed"};
  G_OBJECT_CLASS(class)->dispose = lh_fitting_dispose;
  G_OBJECT_CLASS(class)->finalize = lh_fitting_finalize;
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new(names[i], LH_TYPE_FITTING, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, i == FAILED, G_TYPE_STRING);
}

static void lh_fitting_init(G_GNUC_UNUSED LhFitting *self) {
}
