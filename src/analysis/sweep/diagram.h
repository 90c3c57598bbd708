/* The bifurcation diagram: immutable, and made off the main thread. */
#pragma once

#include "analysis/sweep/bands.h"
#include "analysis/sweep/branches.h"

/* The attracting limit cycle over one unbroken stretch of the parameter. One that is born at a Hopf
 * point has that point as an end, with no width. */
typedef struct {
  /* Or else neutral cycles, for the orbit through the start; or irregular, for the range of a long
   * run, whose periods may be NaN. */
  LhOutcome outcome;
  guint count;
  double *values; /* rising */
  double *periods;
  LhRange *extents; /* point k's begin at [k * n_variables] */
} LhCycleBranch;

/* The states that a discrete model keeps visiting, where it does not come to rest. */
typedef struct {
  guint count;
  double *values;
  double *states; /* point k's begins at [k * n_variables] */
} LhOrbitDots;

typedef struct {
  LhScenario *scenario; /* as swept; its value of the varied parameter means nothing */
  LhVaried varied;
  LhBranches *branches;
  LhBands bands;
  GArray *cycles; /* LhCycleBranch */
  LhOrbitDots dots;
  /* For each variable, what is worth showing: a branch that soars far above the rest is cut short.
   */
  LhRange view[LH_MAX_VARIABLES];
} LhDiagram;

/* Over lh_sweep_resolve()'s first axis. NULL if cancelled, or if the model has no parameter. */
LhDiagram *lh_diagram_new(const LhScenario *scenario, const LhCancel *cancel);
void lh_diagram_unref(LhDiagram *diagram);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhDiagram, lh_diagram_unref)
