#include "app/documents/names.h"

#include <glib/gi18n.h>
#include <string.h>

#define LONGEST_TITLE 120 /* characters */
#define LONGEST_STEM 60   /* characters, which at four bytes each still fit in a file's name */

char *lh_file_name(GFile *file) {
  g_autofree char *name = g_file_get_basename(file);
  return g_filename_display_name(name ? name : "");
}

gboolean lh_file_has_suffix(GFile *file, const char *const *suffixes) {
  g_autofree char *name = lh_file_name(file);
  g_autofree char *lower = g_ascii_strdown(name, -1);
  for (; *suffixes; suffixes++) {
    g_autofree char *ending = g_strconcat(".", *suffixes, NULL);
    if (g_str_has_suffix(lower, ending))
      return TRUE;
  }
  return FALSE;
}

static char *one_line(const char *text, guint longest) {
  GString *line = g_string_new(NULL);
  for (guint i = 0; *text && i < longest; i++, text = g_utf8_next_char(text)) {
    gunichar letter = g_utf8_get_char(text);
    gboolean breaks = g_unichar_iscntrl(letter) || letter == 0x2028 || letter == 0x2029;
    g_string_append_unichar(line, breaks ? ' ' : letter);
  }
  return g_strstrip(g_string_free(line, FALSE));
}

static char *stem(GFile *file) {
  char *name = lh_file_name(file), *dot = strrchr(name, '.');
  if (dot && dot != name)
    *dot = '\0';
  return name;
}

char *lh_step_title(const LhStep *step) {
  char *title = one_line(step->scenario->title ? step->scenario->title : "", LONGEST_TITLE);
  if (*title)
    return title;
  g_free(title);
  return one_line(lh_translate(step->scenario->model->title), LONGEST_TITLE);
}

char *lh_step_file_name(const LhStep *step) {
  g_autofree char *title = step->origin->file ? stem(step->origin->file) : lh_step_title(step);
  g_autofree char *name = one_line(title, LONGEST_STEM);
  /* These are not allowed on a memory stick, and a leading dot would hide the file. */
  g_strstrip(g_strdelimit(name, "/\\:*?\"<>|", ' '));
  const char *visible = name + strspn(name, ". ");
  return g_strconcat(*visible ? visible : _("Scenario"), ".lynxhare", NULL);
}
