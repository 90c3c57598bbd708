/* The global fit. It blocks while it uses every core, so a window calls it from a thread. */
#pragma once

#include "model/cancel.h"
#include "model/scenario.h"

/* `fraction` rises from 0 to 1. `best` is the best scenario so far, or NULL; copy it to keep it.
 * Called some tens of times, always on the thread that asked for the fit. */
typedef void (*LhFitProgress)(double fraction, const LhScenario *best, double sse, gpointer data);

/* All zeros will do, as will NULL in its place. */
typedef struct {
  const LhCancel *cancel;
  LhFitProgress progress;
  gpointer data;
  gboolean background; /* the work gives way to other threads, such as a window's */
  gboolean one_thread; /* rather than every core; the answer is the same */
} LhFitOptions;

/* Whether the scenario has enough observations to fit what it leaves free. */
gboolean lh_fit_check(const LhScenario *scenario, GError **error);

/* A copy of the scenario with the parameters and starts that fit its observations best. It honours
 * `fixed`, `log_errors`, `seed` and the events, begins at the first observation, and uses the
 * adaptive method. It does not look for cycles too fast for the observations to show. NULL on
 * failure, with LH_ERROR_CANCELLED if it was cancelled. */
LhScenario *lh_fit(const LhScenario *scenario, const LhFitOptions *options, GError **error);

/* The same, sure to do as well as `n_rivals` other scenarios of the same model. */
LhScenario *lh_fit_against(const LhScenario *scenario, LhScenario *const *rivals, guint n_rivals,
                           const LhFitOptions *options, GError **error);
