/* Commits the fault that it is asked for, to show that the sanitizers would catch one of ours. */
#include "analysis/parallel.h"
#include "app/worker.h"
#include "model/scenario.h"

typedef struct {
  int count, written;
} Shared;

/* Waits without ordering anything. */
static void wait_for(int *flag) {
  while (!__atomic_load_n(flag, __ATOMIC_RELAXED))
    g_usleep(100);
}

static gpointer count_in_job(gpointer input, G_GNUC_UNUSED LhJob *job) {
  Shared *shared = input;
  shared->count++;
  __atomic_store_n(&shared->written, TRUE, __ATOMIC_RELAXED);
  return NULL;
}

static void keep(G_GNUC_UNUSED gpointer input) {
}

/* Touches a job's input, either before its answer has come or after. */
static int share_with_worker(gboolean too_soon) {
  static const LhWorkerKind kind = {.run = count_in_job, .free_input = keep};
  g_autofree Shared *shared = g_new0(Shared, 2);
  LhWorker *worker = lh_worker_new(&kind, NULL);
  lh_worker_submit(worker, shared);
  wait_for(&shared->written);
  while (!too_soon && lh_worker_is_busy(worker))
    g_main_context_iteration(NULL, TRUE);
  shared->count++;
  lh_worker_free(worker);
  return shared->count != 2;
}

static void leak(G_GNUC_UNUSED guint piece, G_GNUC_UNUSED gpointer data) {
  lh_scenario_new(&lh_logistic);
}

int main(int argc, char **argv) {
  const char *fault = argv[argc - 1];
  if (g_str_equal(fault, "leak")) {
    lh_parallel_for(1, leak, NULL, TRUE, NULL);
    return 0;
  }
  if (g_str_equal(fault, "use-after-free")) {
    LhScenario *scenario = lh_scenario_new(&lh_logistic);
    lh_scenario_free(scenario);
    return scenario->duration < 0;
  }
  if (g_str_equal(fault, "overflow"))
    return (int)(1e15 * argc) == 0;
  return share_with_worker(g_str_equal(fault, "race"));
}
