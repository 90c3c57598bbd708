/* Hides two leaks of the libraries from LeakSanitizer. GLib has no frame pointers, so a suppression
 * could not tell them from ours. */
#include <gtk/gtk.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#define IF_SANITIZED(call) call

#define FIRST_QUARKS (2048 * sizeof(char *))

/* GLib abandons its first table of quarks when that is full. It is made before main(). */
void __sanitizer_malloc_hook(void *block, size_t size);
void __sanitizer_malloc_hook(void *block, size_t size) {
  static void *volatile table;
  if (size == FIRST_QUARKS && !table)
    table = block;
}
#else
#define IF_SANITIZED(call)
#endif

/* GTK 4.8 leaks the task if the clipboard holds nothing of that type. The linker sends it here. */
__typeof__(gdk_clipboard_read_value_async) __wrap_gdk_clipboard_read_value_async,
    __real_gdk_clipboard_read_value_async;
void __wrap_gdk_clipboard_read_value_async(GdkClipboard *clipboard, GType type, int priority,
                                           GCancellable *cancellable, GAsyncReadyCallback callback,
                                           gpointer data) {
  IF_SANITIZED(__lsan_disable());
  __real_gdk_clipboard_read_value_async(clipboard, type, priority, cancellable, callback, data);
  IF_SANITIZED(__lsan_enable());
}
