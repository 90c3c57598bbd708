/* A second thread reads the clock, so the solver's loops need no check but the one they have. */
#include "analysis/allowance.h"

#include <pthread.h>
#include <time.h>

#define LOOK_EVERY (4 * G_TIME_SPAN_MILLISECOND)

struct LhAllowance {
  LhCancel spent;
  const LhCancel *cancel;
  clockid_t clock;
  double deadline; /* on that clock */
  GAsyncQueue *stop;
  GThread *watcher;
};

static double seconds_on(clockid_t clock) {
  struct timespec now = {0};
  clock_gettime(clock, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static gboolean is_left(LhAllowance *allowance) {
  if (lh_cancelled(allowance->cancel) || seconds_on(allowance->clock) >= allowance->deadline)
    lh_cancel(&allowance->spent);
  return !lh_cancelled(&allowance->spent);
}

static gpointer watch(gpointer data) {
  LhAllowance *allowance = data;
  while (is_left(allowance) && !g_async_queue_timeout_pop(allowance->stop, LOOK_EVERY))
    continue;
  return NULL;
}

LhAllowance *lh_allowance_new(double seconds, const LhCancel *cancel) {
  LhAllowance *allowance = g_new(LhAllowance, 1);
  *allowance = (LhAllowance){.cancel = cancel, .stop = g_async_queue_new()};
  if (pthread_getcpuclockid(pthread_self(), &allowance->clock) != 0)
    allowance->clock = CLOCK_MONOTONIC;
  allowance->deadline = seconds_on(allowance->clock) + seconds;
  if (is_left(allowance))
    allowance->watcher = g_thread_try_new("lh-allowance", watch, allowance, NULL);
  if (!allowance->watcher)
    lh_cancel(&allowance->spent);
  return allowance;
}

void lh_allowance_free(LhAllowance *allowance) {
  g_async_queue_push(allowance->stop, allowance);
  if (allowance->watcher)
    g_thread_join(allowance->watcher);
  g_async_queue_unref(allowance->stop);
  g_free(allowance);
}

const LhCancel *lh_allowance_cancel(const LhAllowance *allowance) {
  return &allowance->spent;
}
