/* GLib abandons its first table of quarks on purpose, once GTK has filled it. The stack of that
 * allocation names only g_malloc(), so no suppression can single it out. Instead LeakSanitizer
 * passes over what the libraries allocate as they are loaded, before any of our code has run. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

static void before_libraries(void) {
  __lsan_disable();
}

__attribute__((used,
               section(".preinit_array"))) static void (*const first)(void) = before_libraries;

__attribute__((constructor(101))) static void after_libraries(void) {
  __lsan_enable();
}
#endif
