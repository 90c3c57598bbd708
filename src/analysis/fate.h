/* What happens in the long run. It follows from stability, not from how a short run looks. */
#pragma once

#include "analysis/cycle.h"
#include "analysis/stationary.h"

typedef enum {
  LH_OUTCOME_NEUTRAL_CYCLES,
  LH_OUTCOME_DAMPED_CYCLES,
  LH_OUTCOME_STEADY,
  LH_OUTCOME_LIMIT_CYCLE,
  LH_OUTCOME_GROWING_CYCLES,
  LH_OUTCOME_LYNX_EXTINCT,
  LH_OUTCOME_BOTH_EXTINCT,
  LH_OUTCOME_UNBOUNDED,
  LH_OUTCOME_IRREGULAR, /* lasting change that never repeats: chaos or noise */
  LH_OUTCOME_UNKNOWN,
  LH_N_OUTCOMES,
} LhOutcome;

const char *lh_outcome_id(LhOutcome outcome); /* "damped-cycles" */
/* "Damped cycles", translated. Only a model with lynx speaks of them. */
const char *lh_outcome_title(const LhModel *model, LhOutcome outcome);

typedef struct {
  LhOutcome outcome;
  GArray *points; /* LhStationaryPoint */
  int focus;      /* the index of the point that the run settles on or circles, or −1 */
  LhCycle *cycle; /* or NULL */

  double period;   /* of the long-run cycles, lasting or not, or NaN */
  gboolean ranged; /* whether `range` is known */
  /* Where each variable ends up: one value if it settles. Infinite if it grows without limit. */
  LhRange range[LH_MAX_VARIABLES];
  gboolean resting; /* the start is itself stationary */
  gboolean crashes; /* a discrete population overshoots to below 0 */
  gboolean noisy;   /* noise disturbs it; the rest describes the model without noise */
} LhFate;

/* The fate of the scenario's model, parameters and start; its events and method play no part.
 * `box` is as for lh_stationary_points(), but NULL lets a trial run choose it. */
LhFate *lh_fate_new(const LhScenario *scenario, const LhRange *box, const LhCancel *cancel);
void lh_fate_free(LhFate *fate);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhFate, lh_fate_free)

/* The outcome alone, in nanoseconds for a model that has `classic`. */
LhOutcome lh_outcome_of(const LhScenario *scenario, const LhCancel *cancel);
