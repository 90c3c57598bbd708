/* The one error domain. Every message is a translated sentence that names the cause. */
#pragma once

#include <glib.h>

#define LH_ERROR (lh_error_quark())
GQuark lh_error_quark(void);

typedef enum {
  LH_ERROR_INVALID,   /* a value, name or file that cannot be used */
  LH_ERROR_LIMIT,     /* past a stated limit */
  LH_ERROR_USAGE,     /* a malformed command line */
  LH_ERROR_CANCELLED, /* the caller lost interest */
} LhErrorCode;

/* Sets `error` and returns FALSE, for `return lh_fail(…)`. */
gboolean lh_fail(GError **error, LhErrorCode code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Sets `error` to say that the work was cancelled, and returns NULL. */
gpointer lh_fail_cancelled(GError **error);
