/* The adaptive integrator, one step at a time, for continuous models without delay or noise.
 * A flow allocates once and can be restarted cheaply. Use it from one thread at a time. */
#pragma once

#include "model/model.h"

/* Why a run cannot go on. */
typedef enum {
  LH_STOP_NONE,
  LH_STOP_BLOW_UP,   /* a variable grew past what can be computed */
  LH_STOP_UNDEFINED, /* a rate is not a number */
  LH_STOP_BUDGET,    /* too many steps */
  LH_STOP_NEGATIVE,  /* a discrete population would go below 0 */
  LH_STOP_CANCELLED,
} LhStop;

#define LH_ACCURATE 0.0 /* as a tolerance: as accurate as lh_solve(), or more */

#define LH_BLOW_UP 1e200 /* a run ends when a variable is larger than this */

/* Turns GSL's aborting error handler off, once. Any thread may call it; lh_flow_new() does. */
void lh_gsl_init(void);

typedef struct LhFlow LhFlow;

/* `tolerance` is the relative error allowed in one step. */
LhFlow *lh_flow_new(const LhModel *model, double tolerance);
void lh_flow_free(LhFlow *flow);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhFlow, lh_flow_free)

/* Copies `parameters` and `state`. */
void lh_flow_begin(LhFlow *flow, const double *parameters, double time, const double *state);

/* Takes one step toward `limit`, and lands on it exactly rather than pass it. A limit before the
 * beginning runs time backward. After a stop, no step was taken, and none will be until the flow
 * begins again. The budget is some 600,000 steps from each beginning. */
LhStop lh_flow_step(LhFlow *flow, double limit);

double lh_flow_time(const LhFlow *flow);

/* The state at any time within the last step, or at the beginning before the first. */
void lh_flow_state_at(LhFlow *flow, double time, double *state);
