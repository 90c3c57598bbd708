/* Models typed as text, in the .ode format of XPPAUT. */
#pragma once

#include "model/scenario.h"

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

/* The scenario's model as text, holding its present values and duration. */
char *lh_scenario_equations(const LhScenario *scenario);
