/* A background thread on which the newest request wins. One job runs and one waits; a new request
 * replaces the waiting one, so a drag always has a picture to show and ends on its last value.
 * Everything but `run` and lh_job_*() happens on the main thread. */
#pragma once

#include "model/cancel.h"

typedef struct LhWorker LhWorker;
typedef struct LhJob LhJob;

typedef struct {
  gpointer (*run)(gpointer input, LhJob *job); /* NULL delivers nothing */
  /* Takes `output`. It is not called for a cancelled job, and must not free the worker. */
  void (*deliver)(gpointer output, gboolean final, gpointer owner);
  GDestroyNotify free_input, free_output;
  /* A new request cancels a job that has run for this many milliseconds. If it is 0, no
   * frame waits for a job either. */
  guint patience;
} LhWorkerKind;

LhWorker *lh_worker_new(const LhWorkerKind *kind, gpointer owner);
/* Cancels its work, and waits for the thread to notice. */
void lh_worker_free(LhWorker *worker);
/* Cancels its work, and frees it from the main loop once the thread has noticed, which on a busy
 * machine can take seconds. Its jobs must use nothing but their input. */
void lh_worker_dismiss(LhWorker *worker);

/* Takes `input`. */
void lh_worker_submit(LhWorker *worker, gpointer input);
void lh_worker_cancel(LhWorker *worker);
/* Whether a request has yet to be answered. */
gboolean lh_worker_is_busy(const LhWorker *worker);

/* To be called before each frame. It waits up to 8 ms for a new job whose forerunner took no
 * longer, so that the answer shows in the same frame as the input that asked for it. */
void lh_workers_catch_up(void);

const LhCancel *lh_job_cancel(const LhJob *job);
/* Delivers an interim `output`, from any thread. */
void lh_job_report(LhJob *job, gpointer output);
