#include "app/memory.h"

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

#define QUIET 1000             /* milliseconds */
#define FIRST_FRAME (14 << 20) /* bytes by which the heap grows until then */
#define PIECE (256 << 10)      /* mapped at once, so that other threads can map their own between */

#if defined __GLIBC__ && defined MADV_POPULATE_WRITE
/* It changes no byte, so the heap may be in use meanwhile. */
static gpointer map_pages(gpointer heap) {
  for (gsize done = PIECE - GPOINTER_TO_SIZE(heap) % PIECE; done + PIECE <= FIRST_FRAME;
       done += PIECE)
    madvise((char *)heap + done, PIECE, MADV_POPULATE_WRITE);
  return NULL;
}
#endif

void lh_memory_keep_freed(void) {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 48 << 20);
#endif
}

void lh_memory_prepare(void) {
#if defined __GLIBC__ && defined MADV_POPULATE_WRITE
  g_autofree gpointer heap = g_malloc(FIRST_FRAME);
  g_thread_unref(g_thread_new("lh-memory", map_pages, heap));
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
