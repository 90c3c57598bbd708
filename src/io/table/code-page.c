#include "io/table/code-page.h"

#include "io/table/words.h"
#include "io/text.h"

#include <string.h>

enum { SAMPLE_BYTES = 4096 };

static guint count_known_names(const char *data, gsize size, const char *code_page) {
  gsize read = 0; /* asking for it allows a last character that is cut short */
  g_autofree char *text =
      g_convert(data, (gssize)MIN(size, SAMPLE_BYTES), "UTF-8", code_page, &read, NULL, NULL);
  g_auto(GStrv) cells = g_strsplit_set(text ? text : "", ",;|\t\r\n ", -1);
  guint n_known = 0;
  for (char **cell = cells; *cell; cell++) {
    if (g_str_is_ascii(*cell))
      continue;
    LhMeaning meaning = lh_words_meaning(*cell);
    n_known += (meaning.flags & LH_WORD_ROLES) && meaning.n_words == 1 &&
               g_unichar_isalnum(g_utf8_get_char(g_utf8_prev_char(*cell + strlen(*cell))));
  }
  return n_known;
}

char *lh_table_decode(GBytes *bytes, char **guessed, GError **error) {
  static const char *const code_pages[] = {
      "WINDOWS-1252", "WINDOWS-1250", "WINDOWS-1251", "WINDOWS-1253", "MACINTOSH", "CP850",
      "KOI8-R",       "CP866",        "GB18030",      "CP932",        "CP949"};
  g_autofree char *text = lh_text_decode(bytes, guessed, error);
  if (!text || !*guessed || g_str_has_prefix(*guessed, "UTF"))
    return g_steal_pointer(&text);
  gsize size = 0, length = 0;
  const char *data = g_bytes_get_data(bytes, &size), *best = NULL;
  guint most = count_known_names(data, size, *guessed);
  for (guint i = 0; i < G_N_ELEMENTS(code_pages); i++) {
    guint n_known = count_known_names(data, size, code_pages[i]);
    best = n_known > most ? code_pages[i] : best;
    most = MAX(most, n_known);
  }
  char *better = best ? g_convert(data, (gssize)size, "UTF-8", best, NULL, &length, NULL) : NULL;
  if (!better)
    return g_steal_pointer(&text);
  g_free(*guessed);
  *guessed = g_strdup(best);
  g_autoptr(GBytes) recoded = g_bytes_new_take(better, length);
  return lh_text_decode(recoded, NULL, error);
}
