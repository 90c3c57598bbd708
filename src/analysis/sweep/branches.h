/* Stationary points followed across the range of one parameter, and where they change in kind. */
#pragma once

#include "analysis/stationary.h"
#include "analysis/sweep/varied.h"
#include "model/cancel.h"

typedef enum {
  LH_BIFURCATION_TRANSCRITICAL,
  LH_BIFURCATION_NODE_FOCUS,
  LH_BIFURCATION_HOPF,
  LH_BIFURCATION_FOLD,
  LH_BIFURCATION_FLIP,
  LH_BIFURCATION_NEIMARK_SACKER,
} LhBifurcationKind;

const char *lh_bifurcation_id(LhBifurcationKind kind);      /* "node-focus" */
const char *lh_bifurcation_title(LhBifurcationKind kind);   /* "Node to focus", translated */
const char *lh_bifurcation_meaning(LhBifurcationKind kind); /* a translated sentence */

typedef struct {
  LhBifurcationKind kind;
  double value;
  double state[LH_MAX_VARIABLES];
  double period; /* of the cycle born at a Hopf or Neimark–Sacker point; otherwise NaN */
} LhBifurcation;

typedef enum {
  LH_BRANCH_STABLE,
  LH_BRANCH_NEUTRAL, /* a centre */
  LH_BRANCH_UNSTABLE,
} LhStability;

/* A polyline. Where stability changes, one ends and the next begins at the same point. */
typedef struct {
  LhStability stability;
  guint count;
  double *values; /* of the parameter; they may turn back */
  double *states; /* point k's begins at [k * n_variables] */
} LhBranch;

typedef struct {
  GArray *lines;        /* LhBranch */
  GArray *bifurcations; /* LhBifurcation, by rising value */
} LhBranches;

/* Why the model's stationary points cannot be followed, as a translated sentence; or NULL. */
const char *lh_branches_obstacle(const LhModel *model);

/* NULL only if cancelled. Both arrays are empty if there is an obstacle. */
LhBranches *lh_branches_new(const LhScenario *scenario, const LhVaried *varied,
                            const LhCancel *cancel);
void lh_branches_free(LhBranches *branches);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhBranches, lh_branches_free)
