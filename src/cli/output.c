/* Output goes through stdio as UTF-8, since g_print() would recode it and hide failed writes. */
#include "cli/command.h"
#include "model/error.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

static gboolean refuse_output(GError **error) {
  int code = errno;
  g_set_error(error, G_IO_ERROR, g_io_error_from_errno(code),
              _("The output could not be written: %s."), g_strerror(code));
  return FALSE;
}

gboolean lh_print(const char *text, GError **error) {
  return fputs(text, stdout) != EOF || refuse_output(error);
}

gboolean lh_print_flush(GError **error) {
  return (fflush(stdout) == 0 && !ferror(stdout)) || refuse_output(error);
}

GFile *lh_output_file(const char *name, GError **error) {
  if (name && *name)
    return g_file_new_for_commandline_arg(name);
  lh_fail(error, LH_ERROR_USAGE, _("Name the file to write, with -o FILE."));
  return NULL;
}

void lh_warn(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  fprintf(stderr, _("Warning: %s\n"), message);
}

void lh_warn_all(const GPtrArray *warnings) {
  for (guint i = 0; i < warnings->len; i++)
    lh_warn("%s", (const char *)warnings->pdata[i]);
}
