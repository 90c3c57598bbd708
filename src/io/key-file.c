#include "io/key-file.h"

#include "model/error.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_SECTIONS 200
#define LONGEST_MESSAGE 400 /* characters; a damaged line can be of any length */
#define DIGITS "0123456789"

/* Each escape's letter, and the character that it stands for. */
static const char escape_letters[] = "sntr\\", escaped_characters[] = " \n\t\r\\";

gboolean lh_key_file_refuse(LhKeyFile *file, guint line, const char *format, ...) {
  if (file->error)
    return FALSE;
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  if (g_utf8_strlen(message, -1) > LONGEST_MESSAGE + 3)
    g_strlcpy(g_utf8_offset_to_pointer(message, LONGEST_MESSAGE), "…", sizeof "…");
  if (line == 0)
    return lh_fail(&file->error, LH_ERROR_INVALID, "%s", message);
  return lh_fail(&file->error, LH_ERROR_INVALID, _("Line %u: %s"), line, message);
}

static void free_section(gpointer data) {
  LhSection *section = data;
  g_array_unref(section->keys);
  g_free(section);
}

static LhSection *find_section(const LhKeyFile *file, const char *name) {
  for (guint i = 0; i < file->sections->len; i++) {
    LhSection *section = file->sections->pdata[i];
    if (g_ascii_strcasecmp(section->name, name) == 0)
      return section;
  }
  return NULL;
}

/* The width in bytes of the space that begins `text`, or 0. Text pasted from a web page brings
 * no-break spaces, and joined files bring byte-order marks. */
static gsize space_at(const char *text) {
  gunichar c = g_utf8_get_char(text);
  return g_unichar_isspace(c) || c == 0xfeff ? (gsize)(g_utf8_next_char(text) - text) : 0;
}

static char *trim(char *text) {
  while (space_at(text))
    text += space_at(text);
  for (char *last = text + strlen(text);
       (last = g_utf8_find_prev_char(text, last)) != NULL && space_at(last);)
    *last = '\0';
  return text;
}

static gboolean add_section(LhKeyFile *file, char *text, guint line) {
  char *end = strchr(text, ']');
  const char *rest = end ? trim(end + 1) : text;
  if (!end || (*rest && *rest != '#'))
    return lh_key_file_refuse(file, line, _("“%s” is not of the form [Section]."), text);
  *end = '\0';
  const char *name = trim(text + 1);
  const LhSection *earlier = find_section(file, name);
  if (earlier)
    return lh_key_file_refuse(file, line, _("The section [%s] already began on line %u."), name,
                              earlier->line);
  if (file->sections->len == MOST_SECTIONS)
    return lh_key_file_refuse(file, line, _("There are too many sections."));
  LhSection section = {name, line, FALSE, g_array_new(FALSE, FALSE, sizeof(LhKey))};
  g_ptr_array_add(file->sections, g_memdup2(&section, sizeof section));
  return TRUE;
}

static gboolean add_line(LhKeyFile *file, char *text, guint line) {
  if (!*text || *text == '#' || *text == ';')
    return TRUE;
  if (*text == '[')
    return add_section(file, text, line);
  char *equals = strchr(text, '=');
  if (!equals || equals == text)
    return lh_key_file_refuse(file, line, _("“%s” is not of the form key=value."), text);
  if (file->sections->len == 0)
    return lh_key_file_refuse(file, line, _("“%s” comes before any [Section]."), text);
  *equals = '\0';
  LhKey key = {trim(text), trim(equals + 1), line, FALSE};
  const LhSection *section = file->sections->pdata[file->sections->len - 1];
  g_array_append_val(section->keys, key);
  return TRUE;
}

LhKeyFile *lh_key_file_new(const char *text) {
  LhKeyFile *file = g_new0(LhKeyFile, 1);
  file->text = g_utf8_make_valid(text, -1);
  file->sections = g_ptr_array_new_with_free_func(free_section);
  char *rest = file->text;
  for (guint line = 1; rest && add_line(file, trim(strsep(&rest, "\n")), line);)
    line++;
  return file;
}

void lh_key_file_free(LhKeyFile *file) {
  g_free(file->text);
  g_ptr_array_unref(file->sections);
  g_clear_error(&file->error);
  g_free(file);
}

LhSection *lh_key_file_section(LhKeyFile *file, const char *name) {
  LhSection *section = find_section(file, name);
  if (section)
    section->used = TRUE;
  return section;
}

LhKey *lh_section_next(LhSection *section, const char *name, guint *position) {
  while (section && *position < section->keys->len) {
    LhKey *key = &g_array_index(section->keys, LhKey, (*position)++);
    if (!name || g_ascii_strcasecmp(key->name, name) == 0) {
      key->used = TRUE;
      return key;
    }
  }
  return NULL;
}

gboolean lh_key_file_refuse_repeat(LhKeyFile *file, const LhKey *key, const LhKey *earlier) {
  return lh_key_file_refuse(file, key->line, _("“%s” was already given on line %u."), key->name,
                            earlier->line);
}

LhKey *lh_section_key(LhKeyFile *file, LhSection *section, const char *name) {
  guint position = 0;
  LhKey *key = lh_section_next(section, name, &position);
  const LhKey *again = lh_section_next(section, name, &position);
  if (key && again)
    lh_key_file_refuse_repeat(file, again, key);
  return key;
}

void lh_key_file_refuse_unused(LhKeyFile *file) {
  for (guint i = 0; i < file->sections->len; i++) {
    const LhSection *section = file->sections->pdata[i];
    if (!section->used)
      lh_key_file_refuse(file, section->line, _("The section [%s] is unknown."), section->name);
    for (guint k = 0; k < section->keys->len; k++) {
      const LhKey *key = &g_array_index(section->keys, LhKey, k);
      if (!key->used)
        lh_key_file_refuse(file, key->line, _("The section [%s] has no key “%s”."), section->name,
                           key->name);
    }
  }
}

/* The character that “uXXXX” at the start of `text` names, or 0. */
static gunichar code_point(const char *text) {
  if (*text != 'u')
    return 0;
  gunichar c = 0;
  for (guint i = 1; i <= 4; i++) {
    if (!g_ascii_isxdigit(text[i]))
      return 0;
    c = c * 16 + (gunichar)g_ascii_xdigit_value(text[i]);
  }
  return g_unichar_validate(c) ? c : 0;
}

char *lh_key_text(const LhKey *key) {
  GString *text = g_string_new(NULL);
  for (const char *c = key->value; *c; c++) {
    const char *letter = *c == '\\' && c[1] ? strchr(escape_letters, c[1]) : NULL;
    if (letter) {
      g_string_append_c(text, escaped_characters[letter - escape_letters]);
      c++;
    } else if (*c == '\\' && code_point(c + 1)) {
      g_string_append_unichar(text, code_point(c + 1));
      c += strlen("uXXXX");
    } else {
      g_string_append_c(text, *c);
    }
  }
  return g_string_free(text, FALSE);
}

/* Editors drop or change these, or show nothing for them. */
static gboolean is_invisible(gunichar c) {
  return g_unichar_iscntrl(c) || c == 0x2028 || c == 0x2029 || c == 0xfeff || c == 0xfffe ||
         c == 0xffff;
}

void lh_key_append_text(GString *out, const char *text) {
  g_autofree char *valid = g_utf8_make_valid(text, -1);
  for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
    gunichar c = g_utf8_get_char(at);
    gboolean outer_space = (at == valid || !*g_utf8_next_char(at)) && space_at(at);
    const char *known = strchr(escaped_characters, *at);
    if (known && (c != ' ' || outer_space))
      g_string_append_printf(out, "\\%c", escape_letters[known - escaped_characters]);
    else if (outer_space || is_invisible(c))
      g_string_append_printf(out, "\\u%04x", c);
    else
      g_string_append_unichar(out, c);
  }
}

GStrv lh_key_words(const LhKey *key) {
  GPtrArray *words = g_ptr_array_new();
  for (const char *at = key->value; *at && *at != '#';) {
    const char *word = at;
    while (*at && !space_at(at))
      at = g_utf8_next_char(at);
    g_ptr_array_add(words, g_strndup(word, (gsize)(at - word)));
    while (space_at(at))
      at += space_at(at);
  }
  g_ptr_array_add(words, NULL);
  return (GStrv)g_ptr_array_free(words, FALSE);
}

gboolean lh_unambiguous_number(const char *text, double *value, GError **error) {
  const char *digits = text + strspn(text, " +-");
  gsize whole = strspn(digits, DIGITS);
  const char *rest = digits + whole;
  if (whole >= 1 && whole <= 3 && *digits != '0' && *rest == ',' && strspn(rest + 1, DIGITS) == 3 &&
      !rest[4])
    return lh_fail(error, LH_ERROR_INVALID,
                   _("“%s” can be read in two ways. Leave out the comma, or use a decimal point."),
                   text);
  return lh_number_parse(text, value, error);
}

gboolean lh_key_word_number(LhKeyFile *file, const LhKey *key, const char *word, double *value) {
  g_autoptr(GError) error = NULL;
  return lh_unambiguous_number(word, value, &error) ||
         lh_key_file_refuse(file, key->line, "%s: %s", key->name, error->message);
}

gboolean lh_key_numbers(LhKeyFile *file, const LhKey *key, double *values, guint count) {
  g_auto(GStrv) words = lh_key_words(key);
  if (g_strv_length(words) != count)
    return lh_key_file_refuse(file, key->line,
                              ngettext("“%s” needs %u number, not “%s”.",
                                       "“%s” needs %u numbers with spaces between, not “%s”.",
                                       count),
                              key->name, count, key->value);
  for (guint i = 0; i < count; i++)
    if (!lh_key_word_number(file, key, words[i], &values[i]))
      return FALSE;
  return TRUE;
}
