/* What the words in a header mean. */
#pragma once

#include "io/table/table.h"

typedef enum {
  LH_WORD_TIME = 1 << LH_ROLE_TIME,
  LH_WORD_PREY = 1 << LH_ROLE_PREY,
  LH_WORD_PREDATOR = 1 << LH_ROLE_PREDATOR,
  LH_WORD_PREY_SYMBOL = 1 << 3, /* x, N */
  LH_WORD_PREDATOR_SYMBOL = 1 << 4,
  LH_WORD_DATE = 1 << 5,
  LH_WORD_YEAR = 1 << 6,
  LH_WORD_MONTH = 1 << 7,
  LH_WORD_DAY = 1 << 8,
  LH_WORD_SPECIES = 1 << 9, /* heads a column of species' names */
  LH_WORD_COUNT = 1 << 10,
  LH_WORD_UNIT = 1 << 11,
  LH_WORD_SUMMARY = 1 << 12,   /* total, mean */
  LH_WORD_NOT_COUNT = 1 << 13, /* id, temperature, standard error */
  LH_WORD_DEFAULT = 1 << 14,   /* just “hare” or “lynx” */
  LH_WORD_PROSE = 1 << 15,     /* and, of: the mark of a sentence */
  LH_WORD_ANIMALS = LH_WORD_PREY | LH_WORD_PREDATOR,
  LH_WORD_ROLES = LH_WORD_TIME | LH_WORD_ANIMALS,
} LhWordFlags;

typedef struct {
  guint flags;           /* LhWordFlags; at most one of LH_WORD_ROLES */
  guint n_words;         /* outside brackets */
  guint n_count_words;   /* such as “number” */
  const char *time_unit; /* untranslated, such as "days"; NULL if none is named */
} LhMeaning;

/* `text` may be NULL. Case, accents and plurals make no difference. */
LhMeaning lh_words_meaning(const char *text);

/* Splits “algae (cells/ml)” into new strings. Either is NULL if it would be empty. */
void lh_words_split_unit(const char *text, char **name, char **unit);

/* The same for spellings that differ only in case, accents, punctuation or a plural’s s. */
char *lh_words_key(const char *text);

/* Whether two names differ in case and accents at most. */
gboolean lh_words_equal(const char *a, const char *b);
