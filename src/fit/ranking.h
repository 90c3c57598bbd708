/* Every continuous built-in model fitted to the same observations, and compared by AIC. */
#pragma once

#include "fit/fit.h"

#define LH_N_RANKED 5

typedef struct {
  LhScenario *scenario; /* fitted */
  guint n_free;
  double sse, r_squared, aic;
  double delta_aic;       /* above the best */
  double weight;          /* Akaike's; one model in two notations has it twice over */
  const LhModel *same_as; /* the model that this one restates, or NULL */
} LhRanked;

typedef struct {
  guint count;
  LhRanked models[LH_N_RANKED]; /* the lowest AIC first */
  GStrv notes;                  /* translated sentences */
} LhRanking;

/* Uses the scenario's observations, errors, seed and fixed starts, and its fixed parameters in each
 * model that has them. Progress shows the best fit of the model in hand. */
LhRanking *lh_ranking_new(const LhScenario *scenario, const LhFitOptions *options, GError **error);
void lh_ranking_free(LhRanking *ranking);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhRanking, lh_ranking_free)
