#include "app/memory.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

#define QUIET 1000 /* milliseconds */

void lh_memory_keep_freed(void) {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 48 << 20);
#endif
}

static gboolean release(G_GNUC_UNUSED gpointer data) {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
  return G_SOURCE_REMOVE;
}

static void drop_timer(gpointer timer) {
  g_source_destroy(timer);
  g_source_unref(timer);
}

void lh_memory_release_later(gpointer owner) {
  GSource *timer = g_timeout_source_new(QUIET);
  g_source_set_callback(timer, release, NULL, NULL);
  g_source_attach(timer, NULL);
  g_object_set_data_full(owner, "memory-timer", timer, drop_timer);
}
