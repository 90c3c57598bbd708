/* The one place where files are written. */
#pragma once

#include <gio/gio.h>

/* Replaces `file` with `bytes` in one step: after any failure or crash it is the old file or the
 * new one, whole. A symbolic link is followed, and permissions are kept. The error is a translated
 * sentence that names the file and the cause. */
gboolean lh_file_write(GFile *file, GBytes *bytes, GError **error);
