#include "analysis/parallel.h"

#ifdef __linux__
#include <linux/sched.h>
#include <sched.h>
#endif

typedef struct {
  int next, count;
  LhPieceFunc func;
  gpointer data;
  gboolean background;
  const LhCancel *cancel;
} Work;

static void take_pieces(Work *work) {
  for (int piece;
       !lh_cancelled(work->cancel) && (piece = g_atomic_int_add(&work->next, 1)) < work->count;)
    work->func((guint)piece, work->data);
}

/* An idle thread gives way the moment that another wakes, where a merely nice one would finish its
 * slice of some milliseconds. Its priority cannot be raised again, so it is not from a pool. */
static gpointer run_thread(gpointer data) {
  Work *work = data;
#ifdef __linux__
  if (work->background)
    sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){0});
#endif
  take_pieces(work);
  return NULL;
}

void lh_parallel_for(guint count, LhPieceFunc func, gpointer data, gboolean background,
                     const LhCancel *cancel) {
  Work work = {0, (int)count, func, data, background, cancel};
  g_autoptr(GPtrArray) threads = g_ptr_array_new();
  for (guint i = background ? 0 : 1; i < MIN(count, g_get_num_processors()); i++) {
    GThread *thread = g_thread_try_new("lh-sweep", run_thread, &work, NULL);
    if (thread)
      g_ptr_array_add(threads, thread);
  }
  if (!background || threads->len == 0)
    take_pieces(&work);
  for (guint i = 0; i < threads->len; i++)
    g_thread_join(threads->pdata[i]);
}
