#include "io/resources.h"

/* From the generated file. The resource is NULL until registered, which may be done only once. */
void lh_io_register_resource(void);
GResource *lh_io_get_resource(void);

GResource *lh_io_resources(void) {
  static gsize registered;
  if (g_once_init_enter(&registered)) {
    lh_io_register_resource();
    g_once_init_leave(&registered, TRUE);
  }
  return lh_io_get_resource();
}
