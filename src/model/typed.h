/* Models typed as text, in the .ode format of XPPAUT. */
#pragma once

#include "model/scenario.h"

#define LH_LONGEST_TEXT 100000    /* bytes */
#define LH_LONGEST_STATEMENT 2000 /* bytes in a line, with its continuations */
#define LH_LONGEST_NAME 24        /* leaves room in LH_NAME_SIZE for the name of a start */
#define LH_DEEPEST_NESTING 64     /* of brackets, and of definitions that use each other */
#define LH_MAX_ARGUMENTS 20
#define LH_MAX_OPTIONS 200
#define LH_MAX_TERMS 50000 /* with functions written out, and derivatives */
#define LH_MAX_AUXILIARIES 32

typedef struct {
  gboolean is_error;    /* otherwise a warning */
  guint line;           /* from 1 */
  guint column, length; /* in characters, from 0 */
  char *message;        /* translated; it does not name the line */
} LhRemark;

/* An empty array of LhRemark, which frees their messages. */
GArray *lh_remarks_new(void);

/* The scenario that UTF-8 `text` describes: its model, values and @ options. On failure `error`
 * names the line. Warnings, and the error, are added to `remarks` unless that is NULL. */
LhScenario *lh_typed_scenario_new(const char *text, GArray *remarks, GError **error);

/* A delayed variable of a typed model at a `time` before the run's start. */
double lh_typed_history(const LhModel *model, const double *parameters, const double *initial,
                        guint variable, double time);

/* The scenario's model as text, holding its present values and duration. */
char *lh_scenario_equations(const LhScenario *scenario);

/* Gives `scenario` the model of `text`, an edit of `previous`: the text last applied, or the one
 * that lh_scenario_equations() gave the editor. NULL stands for the latter as it is now. A value
 * follows the text if the edit changed it, and otherwise stays where the user left it.
 * Observations, texts and pins stay, as do the events and choices whose names still exist. A
 * refused text leaves the scenario as it was. */
gboolean lh_scenario_apply_equations(LhScenario *scenario, const char *text, const char *previous,
                                     GArray *remarks, GError **error);
