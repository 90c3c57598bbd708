/* A problem's residuals and their derivatives, at a chosen precision. For one thread at a time. */
#pragma once

#include "fit/problem.h"

typedef enum {
  LH_PRECISION_ROUGH,  /* enough to tell one valley from another */
  LH_PRECISION_MEDIUM, /* errors far below any real scatter */
  LH_PRECISION_FINE,   /* as good as the accurate solver, and follows every rule that it does */
  LH_PRECISION_STIFF,  /* the accurate solver, which copes with stiffness, on a ration of steps */
  LH_PRECISION_SOLVER, /* the same, for as long as it takes */
} LhPrecision;

typedef struct LhMisfit LhMisfit;

LhMisfit *lh_misfit_new(const LhProblem *problem, const LhTargets *targets, LhPrecision precision);
void lh_misfit_free(LhMisfit *misfit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhMisfit, lh_misfit_free)

/* Weighted expected − observed, two for each row. NULL if the run fails or is cancelled. */
const double *lh_misfit_residuals(LhMisfit *misfit, const double *x);
/* Their derivatives by the unknowns, a row for each residual. NULL likewise. */
const double *lh_misfit_jacobian(LhMisfit *misfit, const double *x);

/* Whether a run has used up its ration at LH_PRECISION_STIFF. Every later one fails at once. */
gboolean lh_misfit_is_outrun(const LhMisfit *misfit);

/* The work done so far, in nominal nanoseconds. It is counted and not timed, so a search that stops
 * by it is repeatable. */
double lh_misfit_work(const LhMisfit *misfit);
