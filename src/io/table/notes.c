#include "io/table/notes.h"

#include "model/error.h"

#include <glib/gi18n-lib.h>

void lh_note(LhTableReading *reading, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_ptr_array_add(reading->notes, g_strdup_vprintf(format, arguments));
  va_end(arguments);
}

gboolean lh_ask(LhTableReading *reading, LhTableQuestion question, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  reading->error = g_error_new_valist(LH_ERROR, LH_ERROR_INVALID, format, arguments);
  va_end(arguments);
  reading->question = question;
  return FALSE;
}

void lh_tally_add(LhTally *tally, guint line, const char *cell) {
  if (tally->count++ == 0)
    tally->first_cell = cell;
  if (tally->n_runs > 0 && line - tally->runs[tally->n_runs - 1][1] <= 1) {
    tally->runs[tally->n_runs - 1][1] = line;
  } else if (tally->n_runs < LH_TALLY_RUNS) {
    tally->runs[tally->n_runs][0] = tally->runs[tally->n_runs][1] = line;
    tally->n_runs++;
  } else {
    tally->has_more = TRUE;
  }
}

LhLines lh_tally_lines(const LhTally *tally) {
  g_autoptr(GString) list = g_string_new(NULL);
  guint n_lines = 0;
  for (guint i = 0; i < tally->n_runs; i++) {
    g_string_append_printf(list, "%s%u", i ? ", " : "", tally->runs[i][0]);
    if (tally->runs[i][1] > tally->runs[i][0])
      g_string_append_printf(list, "–%u", tally->runs[i][1]);
    n_lines += tally->runs[i][1] - tally->runs[i][0] + 1;
  }
  if (tally->has_more)
    g_string_append(list, ", …");
  LhLines lines;
  g_snprintf(lines.text, sizeof lines.text,
             g_dngettext(GETTEXT_PACKAGE, "line %s", "lines %s", n_lines), list->str);
  return lines;
}
