/* Whether one species' residuals look like independent, normal errors. */
#pragma once

#include <glib.h>

#define LH_SHAPIRO_MOST 5000 /* residuals for which Royston's approximation holds */

/* A figure that needs more residuals, or more spread, than there is, is NaN. */
typedef struct {
  gsize count;
  /* The normal Q–Q plot: the residuals in rising order against Blom's normal quantiles. Normal
   * errors lie on the line mean + deviation × quantile. */
  double *quantiles, *sorted;
  double mean, deviation;

  double shapiro_w, shapiro_p; /* of an even sample, when there are over LH_SHAPIRO_MOST */
  double autocorrelation;      /* between each residual and the next */
  gboolean autocorrelated;     /* positively, beyond chance at the 5% level */
} LhResidualCheck;

/* `residuals` are in order of time, and those that are NaN are skipped. */
LhResidualCheck lh_residuals_check(const double *residuals, gsize n_rows);
void lh_residual_check_clear(LhResidualCheck *check);
