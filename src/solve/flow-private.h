/* The inside of a flow, shared by the files that step it, interpolate it and drive it. */
#pragma once

#include "solve/piece.h"
#include "solve/series.h"

#include <gsl/gsl_odeiv2.h>

#define LH_FLOW_MEMORY 8 /* points kept: the six that BDF interpolates, and room to try a step */

typedef struct {
  double time;
  double levels[LH_MAX_VARIABLES], rates[LH_MAX_VARIABLES];
} LhPoint;

/* How the last step was taken, which decides how to interpolate it. */
typedef enum {
  LH_STEP_STRAIGHT, /* at rest, or too brief to have times inside it */
  LH_STEP_SERIES,
  LH_STEP_EXPLICIT,
  LH_STEP_IMPLICIT,
} LhStepKind;

/* GSL's steppers, the choice between them, and the size of the next step. */
typedef struct {
  LhSystem *system;
  gsl_odeiv2_system equations;
  gsl_odeiv2_step *runge_kutta, *bdf;    /* the second is made when first needed */
  LhSeries series[LH_MAX_VARIABLES / 2]; /* of the last step, where it stood in for Runge–Kutta */
  gsl_odeiv2_control control;
  gsl_odeiv2_driver driver;
  double tolerance;
  double floor[LH_MAX_VARIABLES]; /* below it, a variable's error is absolute */

  double size;            /* of the next step, always positive */
  double last_size;       /* of the last accepted one, or 0 */
  double last_error;      /* its error, as a share of what is allowed, to the power 1/8 */
  double origin, elapsed; /* GSL's clock counts from `origin`, where it resolves tiny steps */
  gboolean stiff;
  guint refusals;        /* of a typed model's series, in a row */
  guint respite;         /* steps that Runge–Kutta is still to take in its place */
  guint order;           /* of the last step */
  guint age;             /* steps since the last change of stepper */
  guint signs, patience; /* that a change would pay: how many in a row, and needed for BDF */
  double best_gain;      /* the longest implicit step, in units of the fastest time scale */
  gint64 budget;         /* the work left, in explicit steps */
  LhStop trouble;        /* what was wrong with the last step tried, besides its error */
} LhStepper;

struct LhFlow {
  LhSystem system;
  LhStepper stepper;
  double longest_step;
  LhStop stop;
  gboolean resting;

  LhPoint points[LH_FLOW_MEMORY];
  guint newest, n_points; /* those on one smooth stretch */
  double state[LH_MAX_VARIABLES];

  LhStepKind kind;
  gboolean interpolated; /* whether `pieces` are those of the last step */
  LhPiece pieces[LH_MAX_VARIABLES];
};

/* The point `age` steps ago. */
static inline LhPoint *lh_flow_point(LhFlow *flow, guint age) {
  return &flow->points[(flow->newest - age) % LH_FLOW_MEMORY];
}

/* flow.c */

/* Starts a new smooth stretch from the present levels, after a change to them or the parameters. */
void lh_flow_resume(LhFlow *flow);
/* Multiplies a variable. Resume afterwards. */
void lh_flow_multiply(LhFlow *flow, guint variable, double factor);
/* Takes back the last step's part after `time`. Resume afterwards. */
void lh_flow_cut(LhFlow *flow, double time);

/* flow-dense.c */

/* The curves over the last step, one for each variable. */
const LhPiece *lh_flow_pieces(LhFlow *flow);

/* stepper.c */

void lh_stepper_init(LhStepper *stepper, LhSystem *system, double tolerance);
void lh_stepper_clear(LhStepper *stepper);
void lh_stepper_restart(LhStepper *stepper, const LhPoint *point, const double *jacobian);

/* The error that one step may make in a variable that is at `level`. */
static inline double lh_stepper_allowance(const LhStepper *stepper, guint variable, double level) {
  /* A huge logarithm cannot be held to the tolerance: its own rounding is larger. */
  double relative = stepper->system->in_logs[variable] ? 1e-3 : 1;
  return stepper->tolerance * (stepper->floor[variable] + relative * fabs(level));
}

static inline double lh_step_allowance(const LhStepper *stepper, const LhPoint *from,
                                       const LhPoint *to, guint variable) {
  double level = MAX(fabs(from->levels[variable]), fabs(to->levels[variable]));
  return lh_stepper_allowance(stepper, variable, level);
}

/* That of the next step. */
static inline LhStepKind lh_stepper_kind(const LhStepper *stepper) {
  const LhModel *model = stepper->system->model;
  if (stepper->stiff)
    return LH_STEP_IMPLICIT;
  return model->classic || (model->recurrence && stepper->respite == 0) ? LH_STEP_SERIES
                                                                        : LH_STEP_EXPLICIT;
}

/* Tries a step of `size`, which may be negative, and chooses the next size. On success it fills in
 * the levels and rates of `to`, at the time that `to` has, and the system holds that state. */
gboolean lh_stepper_try(LhStepper *stepper, const LhPoint *from, LhPoint *to, double size);

/* After a step to `point`, changes between the explicit and implicit steppers if that would pay
 * over the time `remaining`. */
void lh_stepper_review(LhStepper *stepper, const LhPoint *point, double remaining);
