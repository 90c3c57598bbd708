#include "io/language.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <locale.h>

char *lh_program_data_folder(const char *name) {
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  if (!program)
    return NULL;
  g_autofree char *folder = g_path_get_dirname(program);
  static const char *const places[] = {".", "../share"};
  for (guint i = 0; i < G_N_ELEMENTS(places); i++) {
    g_autofree char *path = g_build_filename(folder, places[i], name, NULL);
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
      return g_canonicalize_filename(path, NULL);
  }
  return NULL;
}

void lh_language_init(void) {
  setlocale(LC_ALL, "");
  /* In the C locale, GLib would refuse an argument such as “lièvre”. */
  if (g_str_equal(nl_langinfo(CODESET), "ANSI_X3.4-1968"))
    setlocale(LC_CTYPE, "C.UTF-8");

  g_autofree char *catalogues = lh_program_data_folder("locale");
  if (catalogues)
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  textdomain(GETTEXT_PACKAGE);
}
