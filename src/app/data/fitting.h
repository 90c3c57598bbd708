/* The search for a best fit, on a thread of its own. The session is left alone until it ends, so a
 * fit is one undo step and a cancelled one is none. A change to what is being fitted stops it.
 *
 * Signals:
 *   progressed                      it began, went on or ended
 *   interrupted                     a change to the scenario stopped it
 *   failed(const char *reason)
 */
#pragma once

#include "app/session.h"
#include "fit/ranking.h"

#define LH_TYPE_FITTING (lh_fitting_get_type())
G_DECLARE_FINAL_TYPE(LhFitting, lh_fitting, LH, FITTING, GObject)

typedef enum {
  LH_FITTING_IDLE,
  LH_FITTING_ONE, /* the scenario's own model */
  LH_FITTING_ALL, /* every continuous built-in model, for a ranking */
} LhFittingTask;

typedef struct {
  LhFittingTask task;
  double fraction;
  LhScenario *best; /* so far, or NULL */
  double sse;       /* of `best` */
} LhFittingProgress;

LhFitting *lh_fitting_new(LhSession *session);

void lh_fitting_start(LhFitting *self, LhFittingTask task);
void lh_fitting_cancel(LhFitting *self);
const LhFittingProgress *lh_fitting_progress(LhFitting *self);

/* The error before the last fit, while the scenario is still what that fit gave; otherwise NaN. */
double lh_fitting_sse_before(LhFitting *self);

/* The last ranking, while the observations and the kind of errors are the same; otherwise NULL. */
const LhRanking *lh_fitting_ranking(LhFitting *self);
/* Takes up the model at `place` in it, with its fitted values, in one undo step. */
void lh_fitting_adopt(LhFitting *self, guint place);

/* Whether the two have the same run, observations and fit options. Either may be NULL. */
gboolean lh_scenario_same_fit(const LhScenario *a, const LhScenario *b);
