/* How near a scenario comes to its observations. It costs one run and one pass over the rows. */
#pragma once

#include "solve/trajectory.h"

typedef struct {
  gsize n_rows;
  /* A value for each row of the observations. A residual is observed − fitted, or the difference
   * of their natural logs, and is NaN where nothing was counted or the run has not begun. */
  double *fitted[2], *residuals[2];
  gsize n_counts; /* residuals that are not NaN */
  guint n_free;   /* parameters and starts that are not held fixed */

  double sse, species_sse[2];
  double flat_sse;  /* of a flat line at each species' mean */
  double r_squared; /* 1 − sse / flat_sse; NaN if the counts never vary */
  double aic;       /* n ln(sse / n) + 2 (n_free + 1) */

  gsize n_zeros; /* counts of 0 that log errors replaced */
  LhStop stop;   /* if the run ended before the observations do */
  GStrv notes;   /* translated sentences on zeros, rows left out, noise and an early stop */
} LhScore;

/* NULL if the scenario has no observations. */
LhScore *lh_score_new(const LhScenario *scenario, const LhCancel *cancel);
void lh_score_free(LhScore *score);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhScore, lh_score_free)

/* Whether a fit holds this parameter or start still. */
gboolean lh_scenario_is_fixed(const LhScenario *scenario, const char *name);
void lh_scenario_set_fixed(LhScenario *scenario, const char *name, gboolean fixed);
guint lh_scenario_count_free(const LhScenario *scenario);

/* What log errors take a count of 0 to be: half the species' smallest count above 0, or NaN. */
double lh_zero_stand_in(const LhObservations *observations, guint species);
/* An expected count on the scale of the errors. Finite, and small enough to square and sum. */
double lh_error_scale(double expected, gboolean log_errors);
