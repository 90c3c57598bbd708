/* Chiefly for ThreadSanitizer: real work crosses between the threads in every way that it can. */
#include "analysis/parallel.h"
#include "analysis/result.h"
#include "app/worker.h"
#include "support/suite.h"

#define PIECES 4

typedef struct {
  LhResult *result;
  LhJob *job;
} Progress;

typedef struct {
  double last; /* the K of the last final result */
  guint interim, final;
} Tally;

static void report(G_GNUC_UNUSED guint piece, gpointer data) {
  Progress *progress = data;
  lh_job_report(progress->job, lh_result_ref(progress->result));
}

static gpointer solve(gpointer scenario, LhJob *job) {
  LhResult *result = lh_result_new(scenario, NULL, lh_job_cancel(job));
  if (result)
    lh_parallel_for(PIECES, report, &(Progress){result, job}, TRUE, lh_job_cancel(job));
  return result;
}

static void deliver(gpointer output, gboolean final, gpointer owner) {
  g_autoptr(LhResult) result = output;
  Tally *tally = owner;
  tally->interim += !final;
  tally->final += final;
  if (final)
    tally->last = lh_scenario_get(result->scenario, "K");
}

static const LhWorkerKind kind = {solve, deliver, (GDestroyNotify)lh_scenario_free,
                                  (GDestroyNotify)lh_result_unref, .patience = 1};

static void submit(LhWorker *worker, double capacity) {
  LhScenario *scenario = lh_scenario_new(&lh_logistic_holling);
  ck_assert(lh_scenario_set(scenario, "K", capacity, NULL));
  lh_worker_submit(worker, scenario);
}

static void finish(LhWorker *worker) {
  while (lh_worker_is_busy(worker))
    g_main_context_iteration(NULL, TRUE);
}

START_TEST(interim_outputs_come_from_any_thread) {
  Tally tally = {0};
  LhWorker *worker = lh_worker_new(&kind, &tally);
  submit(worker, 4000);
  finish(worker);
  lh_worker_free(worker);
  ck_assert(tally.interim == PIECES && tally.final == 1 && tally.last == 4000);
}
END_TEST

START_TEST(the_last_request_is_answered_whatever_came_before) {
  g_autoptr(GRand) random = g_rand_new_with_seed(_i);
  Tally tally = {0};
  LhWorker *worker = lh_worker_new(&kind, &tally);
  for (guint i = 0; i < 60; i++) {
    submit(worker, g_rand_double_range(random, 1000, 12000));
    g_usleep(g_rand_int_range(random, 0, 2000));
    if (g_rand_int_range(random, 0, 5) == 0)
      lh_worker_cancel(worker);
    g_main_context_iteration(NULL, FALSE);
  }
  submit(worker, 500);
  finish(worker);
  ck_assert_double_eq(tally.last, 500);

  submit(worker, 600);
  lh_worker_free(worker);
  ck_assert_double_eq(tally.last, 500);
}
END_TEST

static gpointer echo(gpointer input, G_GNUC_UNUSED LhJob *job) {
  return input;
}

static void count(gpointer answers, G_GNUC_UNUSED gboolean final, G_GNUC_UNUSED gpointer owner) {
  ++*(guint *)answers;
}

static void keep(G_GNUC_UNUSED gpointer data) {
}

/* Any one job may be too slow to wait for, on a busy machine. */
START_TEST(a_frame_gets_a_brief_answer_with_no_turn_of_the_main_loop) {
  static const LhWorkerKind brief = {echo, count, keep, keep, .patience = 1000};
  guint answers = 0;
  LhWorker *worker = lh_worker_new(&brief, NULL);
  gboolean caught_up = FALSE;
  for (guint asked = 1; asked <= 10000 && !caught_up; asked++) {
    lh_worker_submit(worker, &answers);
    lh_workers_catch_up();
    caught_up = answers == asked;
    finish(worker);
  }
  ck_assert(caught_up);

  lh_worker_submit(worker, &answers);
  lh_worker_free(worker);
  lh_workers_catch_up();
}
END_TEST

static GAsyncQueue *gate;
static gboolean input_freed;

static gpointer solve_when_let(gpointer scenario, G_GNUC_UNUSED LhJob *job) {
  g_async_queue_pop(gate);
  return lh_result_new(scenario, NULL, NULL);
}

static void free_and_tell(gpointer scenario) {
  lh_scenario_free(scenario);
  input_freed = TRUE;
}

START_TEST(a_dismissed_worker_is_neither_waited_for_nor_heard_from) {
  static const LhWorkerKind stubborn = {solve_when_let, deliver, free_and_tell,
                                        (GDestroyNotify)lh_result_unref, 0};
  Tally tally = {0};
  gate = g_async_queue_new();
  LhWorker *worker = lh_worker_new(&stubborn, &tally);
  submit(worker, 4000);
  lh_worker_dismiss(worker);
  g_main_context_iteration(NULL, FALSE);
  ck_assert(!input_freed);
  g_async_queue_push(gate, gate);
  while (!input_freed)
    g_main_context_iteration(NULL, TRUE);
  ck_assert_uint_eq(tally.final, 0);
  g_async_queue_unref(gate);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, a_dismissed_worker_is_neither_waited_for_nor_heard_from);
  tcase_add_test(tests, interim_outputs_come_from_any_thread);
  tcase_add_loop_test(tests, the_last_request_is_answered_whatever_came_before, 0, 4);
  tcase_add_test(tests, a_frame_gets_a_brief_answer_with_no_turn_of_the_main_loop);
}
