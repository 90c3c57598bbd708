#include "model/error.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(lh_error, lh_error)

gboolean lh_fail(GError **error, LhErrorCode code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(LH_ERROR, (int)code, format, arguments));
  va_end(arguments);
  return FALSE;
}

gpointer lh_fail_cancelled(GError **error) {
  lh_fail(error, LH_ERROR_CANCELLED, _("Cancelled."));
  return NULL;
}
