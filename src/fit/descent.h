/* Down to the nearest minimum, by GSL's Levenberg–Marquardt method. */
#pragma once

#include "fit/misfit.h"

#include <gsl/gsl_multifit_nlinear.h>

typedef struct {
  double x[LH_MAX_UNKNOWNS];
  double cost;     /* the sum of squared residuals; infinite if the run fails */
  double work;     /* spent on it so far */
  gboolean outrun; /* a run needed too many steps at LH_PRECISION_STIFF, so it is abandoned */
} LhCandidate;

typedef struct {
  LhPrecision precision;
  guint most_iterations;
  double least_gain; /* it stops once steps lower the cost by less than this share */
  /* It gives up once its present pace would leave it far above this cost; 0 for never. */
  double to_beat;
} LhDescent;

void lh_descend(const LhProblem *problem, const LhTargets *targets, LhDescent descent,
                LhCandidate *candidate);

/* The same for any function, moving `x`. Returns the cost. */
double lh_least_squares(gsl_multifit_nlinear_fdf *function, LhDescent descent, double *x);
