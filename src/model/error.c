#include "model/error.h"

G_DEFINE_QUARK(lh_error, lh_error)

gboolean lh_fail(GError **error, LhErrorCode code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(LH_ERROR, (int)code, format, arguments));
  va_end(arguments);
  return FALSE;
}
