/* Requests are answered one at a time, the longest wait first, so that during a drag every band
 * gets its turn. */
#include "app/tipping/band-queue.h"

#include "analysis/parallel.h"
#include "app/worker.h"

typedef struct {
  LhScenario *scenario; /* NULL once the worker has it */
  LhBandsFunc found;
  gpointer owner;
} Request;

typedef struct {
  LhWorker *worker;
  GQueue waiting;
  Request running; /* if it has an owner */
} Queue;

typedef struct {
  const LhScenario *scenario;
  const LhCancel *cancel;
  LhBands bands;
} Search;

static void search(G_GNUC_UNUSED guint piece, gpointer data) {
  Search *job = data;
  LhVaried varied[2];
  lh_sweep_resolve(job->scenario, varied);
  job->bands = lh_bands(job->scenario, varied, job->cancel);
}

static gpointer run(gpointer scenario, LhJob *job) {
  Search piece = {scenario, lh_job_cancel(job), {0}};
  lh_parallel_for(1, search, &piece, TRUE, piece.cancel);
  return g_memdup2(&piece.bands, sizeof piece.bands);
}

static void start_next(Queue *queue) {
  if (queue->running.owner || g_queue_is_empty(&queue->waiting))
    return;
  g_autofree Request *next = g_queue_pop_head(&queue->waiting);
  queue->running = *next;
  lh_worker_submit(queue->worker, g_steal_pointer(&queue->running.scenario));
}

static void deliver(gpointer output, G_GNUC_UNUSED gboolean final, gpointer data) {
  Queue *queue = data;
  g_autofree LhBands *bands = output;
  queue->running.found(g_steal_pointer(&queue->running.owner), bands);
  start_next(queue);
}

static void free_request(gpointer data) {
  lh_scenario_free(((Request *)data)->scenario);
  g_free(data);
}

static void free_queue(gpointer data) {
  Queue *queue = data;
  lh_worker_free(queue->worker);
  g_queue_clear_full(&queue->waiting, free_request);
  g_free(queue);
}

static Queue *queue_of(LhSession *session) {
  static const LhWorkerKind kind = {run, deliver, (GDestroyNotify)lh_scenario_free, g_free, 0};
  Queue *queue = g_object_get_data(G_OBJECT(session), "band-queue");
  if (!queue) {
    queue = g_new0(Queue, 1);
    queue->worker = lh_worker_new(&kind, queue);
    g_object_set_data_full(G_OBJECT(session), "band-queue", queue, free_queue);
  }
  return queue;
}

static Request *find_request(const Queue *queue, gconstpointer owner) {
  for (GList *link = queue->waiting.head; link; link = link->next)
    if (((Request *)link->data)->owner == owner)
      return link->data;
  return NULL;
}

void lh_band_queue_ask(LhSession *session, const LhScenario *scenario, LhBandsFunc found,
                       gpointer owner) {
  Queue *queue = queue_of(session);
  Request *request = find_request(queue, owner);
  if (request) {
    lh_scenario_free(request->scenario);
  } else {
    request = g_new(Request, 1);
    g_queue_push_tail(&queue->waiting, request);
  }
  *request = (Request){lh_scenario_copy(scenario), found, owner};
  start_next(queue);
}

gboolean lh_band_queue_withdraw(LhSession *session, gpointer owner) {
  Queue *queue = queue_of(session);
  Request *request = find_request(queue, owner);
  gboolean waited = request || queue->running.owner == owner;
  if (request) {
    g_queue_remove(&queue->waiting, request);
    free_request(request);
  }
  if (queue->running.owner == owner) {
    queue->running.owner = NULL;
    lh_worker_cancel(queue->worker);
    start_next(queue);
  }
  return waited;
}
