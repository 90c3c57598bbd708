#include "app/worker.h"

#define BRIEF 8000 /* microseconds: half a frame */

struct LhJob {
  LhWorker *worker;
  gpointer input;
  LhCancel cancel;
  gint64 began, ended;
};

typedef struct {
  gpointer output;
  gboolean final;
} Message;

/* The worker is the main-loop source that its thread wakes. */
struct LhWorker {
  GSource source;
  const LhWorkerKind *kind;
  gpointer owner;
  GThreadPool *thread;
  GAsyncQueue *messages;
  LhJob job; /* running if it has an input */
  gpointer waiting;
  guint patience_timer;
  gboolean job_was_brief; /* the last one, if there was one */
  gboolean dismissed;
};

static GList *expected; /* the workers that the next frame waits for */

static void post(LhWorker *worker, gpointer output, gboolean final) {
  g_async_queue_push(worker->messages, g_memdup2(&(Message){output, final}, sizeof(Message)));
  g_source_set_ready_time(&worker->source, 0);
}

void lh_job_report(LhJob *job, gpointer output) {
  post(job->worker, output, FALSE);
}

const LhCancel *lh_job_cancel(const LhJob *job) {
  return &job->cancel;
}

static void run_job(gpointer data, G_GNUC_UNUSED gpointer unused) {
  LhJob *job = data;
  gpointer output = job->worker->kind->run(job->input, job);
  job->ended = g_get_monotonic_time();
  post(job->worker, output, TRUE);
}

static void start_waiting_job(LhWorker *worker) {
  g_clear_handle_id(&worker->patience_timer, g_source_remove);
  if (!worker->waiting)
    return;
  worker->job = (LhJob){worker, g_steal_pointer(&worker->waiting), .began = g_get_monotonic_time()};
  g_thread_pool_push(worker->thread, &worker->job, NULL);
}

/* Takes `message`. */
static void read_message(LhWorker *worker, Message *message) {
  gboolean wanted = !lh_cancelled(&worker->job.cancel);
  if (message->final) {
    worker->job_was_brief = worker->job.ended - worker->job.began < BRIEF;
    g_clear_pointer(&worker->job.input, worker->kind->free_input);
    start_waiting_job(worker);
  }
  if (message->output && wanted)
    worker->kind->deliver(message->output, message->final, worker->owner);
  else if (message->output)
    worker->kind->free_output(message->output);
  g_free(message);
}

static void read_messages(LhWorker *worker) {
  for (Message *message; (message = g_async_queue_try_pop(worker->messages));)
    read_message(worker, message);
}

static void await_job(LhWorker *worker) {
  gint64 left = worker->job.input ? worker->job.began + BRIEF - g_get_monotonic_time() : 0;
  Message *message = left > 0 ? g_async_queue_timeout_pop(worker->messages, (guint64)left) : NULL;
  if (message)
    read_message(worker, message);
  read_messages(worker);
}

void lh_workers_catch_up(void) {
  while (expected) {
    LhWorker *worker = expected->data;
    expected = g_list_delete_link(expected, expected);
    await_job(worker);
  }
}

static gboolean dispatch(GSource *source, G_GNUC_UNUSED GSourceFunc callback,
                         G_GNUC_UNUSED gpointer data) {
  LhWorker *worker = (LhWorker *)source;
  g_source_set_ready_time(source, -1);
  read_messages(worker);
  if (worker->dismissed && !worker->job.input)
    lh_worker_free(worker);
  return G_SOURCE_CONTINUE;
}

LhWorker *lh_worker_new(const LhWorkerKind *kind, gpointer owner) {
  static GSourceFuncs functions = {.dispatch = dispatch};
  LhWorker *worker = (LhWorker *)g_source_new(&functions, sizeof(LhWorker));
  worker->kind = kind;
  worker->owner = owner;
  worker->job_was_brief = TRUE;
  worker->messages = g_async_queue_new();
  worker->thread = g_thread_pool_new(run_job, NULL, 1, FALSE, NULL);
  g_source_attach(&worker->source, NULL);
  return worker;
}

void lh_worker_free(LhWorker *worker) {
  expected = g_list_remove(expected, worker);
  lh_worker_cancel(worker);
  g_thread_pool_free(worker->thread, FALSE, TRUE);
  read_messages(worker);
  g_async_queue_unref(worker->messages);
  g_source_destroy(&worker->source);
  g_source_unref(&worker->source);
}

void lh_worker_dismiss(LhWorker *worker) {
  lh_worker_cancel(worker);
  worker->dismissed = TRUE;
  g_source_set_ready_time(&worker->source, 0);
}

void lh_worker_cancel(LhWorker *worker) {
  g_clear_handle_id(&worker->patience_timer, g_source_remove);
  g_clear_pointer(&worker->waiting, worker->kind->free_input);
  lh_cancel(&worker->job.cancel);
}

static gboolean lose_patience(gpointer data) {
  LhWorker *worker = data;
  worker->patience_timer = 0;
  lh_cancel(&worker->job.cancel);
  return G_SOURCE_REMOVE;
}

void lh_worker_submit(LhWorker *worker, gpointer input) {
  g_clear_pointer(&worker->waiting, worker->kind->free_input);
  worker->waiting = input;
  if (!worker->job.input) {
    start_waiting_job(worker);
    if (worker->kind->patience > 0 && worker->job_was_brief && !g_list_find(expected, worker))
      expected = g_list_append(expected, worker);
    return;
  }
  gint64 left = worker->kind->patience - (g_get_monotonic_time() - worker->job.began) / 1000;
  if (left <= 0)
    lh_cancel(&worker->job.cancel);
  else if (!worker->patience_timer)
    worker->patience_timer = g_timeout_add((guint)left, lose_patience, worker);
}

gboolean lh_worker_is_busy(const LhWorker *worker) {
  return worker->waiting || (worker->job.input && !lh_cancelled(&worker->job.cancel));
}
