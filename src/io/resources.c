#include "io/resources.h"

void lh_io_register_resource(void); /* from the generated file; it may be called only once */

/* Lookups then go through GLib's list, which is locked. Asking for the resource itself gives NULL
 * while another thread is halfway through adding it to that list. */
static void register_once(void) {
  static gsize registered;
  if (g_once_init_enter(&registered)) {
    lh_io_register_resource();
    g_once_init_leave(&registered, TRUE);
  }
}

GBytes *lh_io_resource(const char *path) {
  register_once();
  return g_resources_lookup_data(path, 0, NULL);
}

GStrv lh_io_resource_names(const char *folder) {
  register_once();
  return g_resources_enumerate_children(folder, 0, NULL);
}
