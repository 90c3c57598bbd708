#include "io/pelts.h"
#include "support/suite.h"

#include <gio/gio.h>
#include <sys/wait.h>
#include <unistd.h>

#define ATTEMPTS 200
#define READERS 2

static int started;

/* As GTK does while it starts. Any lookup finishes the registrations that are pending. */
static gpointer look_up_for_ever(G_GNUC_UNUSED gpointer data) {
  g_atomic_int_inc(&started);
  while (!g_resources_get_info("/nothing", 0, NULL, NULL, NULL))
    continue;
  return NULL;
}

static gpointer read_record(G_GNUC_UNUSED gpointer data) {
  g_atomic_int_inc(&started);
  while (g_atomic_int_get(&started) <= READERS)
    g_thread_yield();
  g_autoptr(LhObservations) record = lh_pelts_load(lh_pelts_id(0));
  return GSIZE_TO_POINTER(record->n_rows);
}

static gboolean all_threads_read(void) {
  GThread *readers[READERS];
  g_thread_unref(g_thread_new("other", look_up_for_ever, NULL));
  for (guint i = 0; i < READERS; i++)
    readers[i] = g_thread_new("reader", read_record, NULL);
  gboolean read = TRUE;
  for (guint i = 0; i < READERS; i++)
    read &= g_thread_join(readers[i]) != NULL;
  return read;
}

/* A process has only one first use, so each attempt is a new one. */
START_TEST(the_first_use_may_come_from_several_threads) {
  for (guint i = 0; i < ATTEMPTS; i++) {
    pid_t child = fork();
    if (child == 0)
      _exit(!all_threads_read());
    int status = -1;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_int_eq(status, 0);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, the_first_use_may_come_from_several_threads);
}
