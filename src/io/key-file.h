/* The syntax of scenario files: [sections] of key=value lines. Unlike GKeyFile, this knows each
 * key's line, notices duplicates and unused keys, and lets a key repeat to make a list. */
#pragma once

#include <glib.h>

typedef struct {
  const char *name;
  char *value; /* as written, less the white space around it */
  guint line;
  gboolean used;
} LhKey;

typedef struct {
  const char *name;
  guint line;
  gboolean used;
  GArray *keys; /* LhKey */
} LhSection;

typedef struct {
  char *text;          /* holds every name and value */
  GPtrArray *sections; /* LhSection */
  GError *error;       /* the first problem; later ones are dropped */
} LhKeyFile;

/* Never NULL: a syntax error is left in `error`, beside what came before it. */
LhKeyFile *lh_key_file_new(const char *text);
void lh_key_file_free(LhKeyFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhKeyFile, lh_key_file_free)

/* Records a problem on `line` (0 for none in particular), and returns FALSE. */
gboolean lh_key_file_refuse(LhKeyFile *file, guint line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
gboolean lh_key_file_refuse_repeat(LhKeyFile *file, const LhKey *key, const LhKey *earlier);

/* These ignore case, mark what they find as used, and give NULL when there is none. `section` may
 * be NULL. lh_section_next() goes through a list (all keys if `name` is NULL), with `*position`
 * starting at 0. */
LhSection *lh_key_file_section(LhKeyFile *file, const char *name);
LhKey *lh_section_key(LhKeyFile *file, LhSection *section, const char *name);
LhKey *lh_section_next(LhSection *section, const char *name, guint *position);

/* Refuses the first section or key that nothing has asked for. */
void lh_key_file_refuse_unused(LhKeyFile *file);

/* A value as text, with its escapes undone. */
char *lh_key_text(const LhKey *key);
/* A value as words, up to any # comment. */
GStrv lh_key_words(const LhKey *key);

/* Like lh_number_parse(), but refuses 3,000, which some mean as 3 and others as 3000. */
gboolean lh_unambiguous_number(const char *text, double *value, GError **error);

/* One word of a value, or the whole value, as numbers. */
gboolean lh_key_word_number(LhKeyFile *file, const LhKey *key, const char *word, double *value);
gboolean lh_key_numbers(LhKeyFile *file, const LhKey *key, double *values, guint count);

/* Appends `text`, escaped so that it stays one line and lh_key_text() gives it back. */
void lh_key_append_text(GString *out, const char *text);
