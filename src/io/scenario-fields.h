/* The keys of a scenario file that each hold one member of a struct. Reader and writer share these
 * tables, so they cannot disagree. */
#pragma once

#include "io/key-file.h"
#include "model/scenario.h"

typedef enum {
  LH_FIELD_TEXT,    /* char *, or NULL */
  LH_FIELD_SETTING, /* double, checked as the setting of the same name */
  LH_FIELD_SWITCH,  /* gboolean */
  LH_FIELD_CHOICE,  /* an enum, by `ids` */
  LH_FIELD_FLAGS,   /* guint, whose bits are `ids` */
  LH_FIELD_NAME,    /* char[LH_NAME_SIZE] */
  LH_FIELD_NAMES,   /* GStrv, or NULL */
  LH_FIELD_RANGE,   /* LhRange */
} LhFieldKind;

typedef struct {
  const char *key; /* NULL ends a table */
  LhFieldKind kind;
  gsize offset;
  const char *const *ids;
} LhField;

/* Of an LhScenario, but for the last, which is of LhObservations. */
extern const LhField lh_text_fields[], lh_run_fields[], lh_view_fields[], lh_sweep_fields[];
extern const LhField lh_fit_fields[], lh_observation_fields[];

/* The name of a section of pin number `pin` (from 1), or of the scenario itself (0). */
char *lh_section_name(guint pin, const char *section);

void lh_fields_read(LhKeyFile *file, LhSection *section, const LhField *fields, gpointer owner);

/* Writes a line for each field in which `owner` differs from `defaults`. */
void lh_fields_write(GString *out, const LhField *fields, gconstpointer owner,
                     gconstpointer defaults);

/* Reads one number that `description` must accept. */
void lh_field_read_number(LhKeyFile *file, const LhKey *key, const LhParameter *description,
                          double *value);
/* Reads a name that fits. */
gboolean lh_field_read_name(LhKeyFile *file, const LhKey *key, const char *word,
                            char name[LH_NAME_SIZE]);

void lh_field_write_numbers(GString *out, const char *key, const double *values, guint count);

/* The scenario in `file`, whose model is `equations` (which may be NULL) if it names none. */
LhScenario *lh_scenario_from_keys(LhKeyFile *file, const char *equations, GPtrArray *warnings,
                                  GError **error);
