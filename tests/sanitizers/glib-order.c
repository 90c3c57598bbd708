/* GLib's locks are futexes in a library that ThreadSanitizer has not compiled, so it cannot see the
 * order that they give. The linker sends our calls here, and each states the order that GLib
 * promises for that one object, and no more. Nothing is suppressed. */
#include <glib.h>
#include <sanitizer/tsan_interface.h>

#define WRAP(name)                \
  __typeof__(name) __real_##name; \
  __typeof__(name) __wrap_##name

/* Between these, GLib's own list nodes and counters, which its lock guards, go unrecorded. None of
 * our code runs there. */
void AnnotateIgnoreWritesBegin(const char *file, int line);
void AnnotateIgnoreWritesEnd(const char *file, int line);
#define INSIDE_GLIB(statement)                     \
  do {                                             \
    AnnotateIgnoreWritesBegin(__FILE__, __LINE__); \
    statement;                                     \
    AnnotateIgnoreWritesEnd(__FILE__, __LINE__);   \
  } while (0)

WRAP(g_mutex_lock);
void __wrap_g_mutex_lock(GMutex *mutex) {
  __real_g_mutex_lock(mutex);
  __tsan_acquire(mutex);
}

WRAP(g_mutex_unlock);
void __wrap_g_mutex_unlock(GMutex *mutex) {
  __tsan_release(mutex);
  __real_g_mutex_unlock(mutex);
}

WRAP(g_once_init_enter);
gboolean __wrap_g_once_init_enter(volatile void *location) {
  gboolean first;
  INSIDE_GLIB(first = __real_g_once_init_enter(location));
  __tsan_acquire((void *)location);
  return first;
}

WRAP(g_once_init_leave);
void __wrap_g_once_init_leave(volatile void *location, gsize result) {
  __tsan_release((void *)location);
  INSIDE_GLIB(__real_g_once_init_leave(location, result));
}

/* Pushing an item comes before popping that item. */
WRAP(g_async_queue_push);
void __wrap_g_async_queue_push(GAsyncQueue *queue, gpointer item) {
  __tsan_release(item);
  INSIDE_GLIB(__real_g_async_queue_push(queue, item));
}

WRAP(g_async_queue_try_pop);
gpointer __wrap_g_async_queue_try_pop(GAsyncQueue *queue) {
  gpointer item;
  INSIDE_GLIB(item = __real_g_async_queue_try_pop(queue));
  if (item)
    __tsan_acquire(item);
  return item;
}

WRAP(g_async_queue_timeout_pop);
gpointer __wrap_g_async_queue_timeout_pop(GAsyncQueue *queue, guint64 timeout) {
  gpointer item;
  INSIDE_GLIB(item = __real_g_async_queue_timeout_pop(queue, timeout));
  if (item)
    __tsan_acquire(item);
  return item;
}

/* Pushing a task comes before running it, and that before freeing the pool. */
typedef struct {
  GFunc func;
  gpointer data;
} Pool;

static void run_task(gpointer task, gpointer data) {
  __tsan_acquire(task);
  Pool *pool = data;
  pool->func(task, pool->data);
  __tsan_release(pool);
}

WRAP(g_thread_pool_new);
GThreadPool *__wrap_g_thread_pool_new(GFunc func, gpointer data, int most, gboolean exclusive,
                                      GError **error) {
  Pool *pool = g_memdup2(&(Pool){func, data}, sizeof(Pool));
  GThreadPool *threads;
  INSIDE_GLIB(threads = __real_g_thread_pool_new(run_task, pool, most, exclusive, error));
  return threads;
}

WRAP(g_thread_pool_push);
gboolean __wrap_g_thread_pool_push(GThreadPool *threads, gpointer task, GError **error) {
  gboolean pushed;
  __tsan_release(task);
  INSIDE_GLIB(pushed = __real_g_thread_pool_push(threads, task, error));
  return pushed;
}

WRAP(g_thread_pool_free);
void __wrap_g_thread_pool_free(GThreadPool *threads, gboolean immediate, gboolean wait) {
  Pool *pool;
  INSIDE_GLIB(pool = threads->user_data);
  INSIDE_GLIB(__real_g_thread_pool_free(threads, immediate, wait));
  if (wait) {
    __tsan_acquire(pool);
    g_free(pool);
  }
}

/* Every owner's release comes before the last one clears the box. */
static _Thread_local GDestroyNotify clear_box;

static void acquire_and_clear(gpointer box) {
  __tsan_acquire(box);
  if (clear_box)
    clear_box(box);
}

WRAP(g_atomic_rc_box_release_full);
void __wrap_g_atomic_rc_box_release_full(gpointer box, GDestroyNotify clear) {
  clear_box = clear;
  __tsan_release(box);
  __real_g_atomic_rc_box_release_full(box, acquire_and_clear);
}

WRAP(g_atomic_rc_box_release);
void __wrap_g_atomic_rc_box_release(gpointer box) {
  __wrap_g_atomic_rc_box_release_full(box, NULL);
}
