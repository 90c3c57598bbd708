#include "fit/parallel.h"

typedef struct {
  int next, count;
  LhTask task;
  gpointer data;
} Queue;

static gpointer work(gpointer data) {
  Queue *queue = data;
  for (int index; (index = g_atomic_int_add(&queue->next, 1)) < queue->count;)
    queue->task((guint)index, queue->data);
  return NULL;
}

void lh_parallel(guint count, guint n_threads, LhTask task, gpointer data) {
  Queue queue = {0, (int)count, task, data};
  n_threads = MIN(n_threads ? n_threads : g_get_num_processors(), count);
  g_autofree GThread **threads = g_new0(GThread *, n_threads + 1);
  for (guint i = 1; i < n_threads; i++)
    threads[i] = g_thread_try_new("fit", work, &queue, NULL);
  work(&queue);
  for (guint i = 1; i < n_threads; i++)
    if (threads[i])
      g_thread_join(threads[i]);
}
