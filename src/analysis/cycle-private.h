/* What the files behind cycle.h share: one lap, from a section back to it. */
#pragma once

#include "analysis/cycle.h"

#include <gsl/gsl_roots.h>

struct LhCycleFinder {
  const LhModel *model;
  LhFlow *flow;
  gsl_root_fsolver *roots;
  double precision; /* to which a cycle is located */

  /* Of the search under way. */
  const double *parameters;
  const LhCancel *cancel;
  guint steps_left;
};

/* A lap ends where `variable` crosses `level` in the given direction. */
typedef struct {
  guint variable;
  double level;
  double direction;    /* 1 is upward, −1 downward */
  double earliest;     /* crossings before this time are passed by */
  double longest_step; /* or infinity */
} LhSection;

/* Goes once around from `start`. The lap's `state` is where it ends; its extent is filled in only
 * if `measure` is set. */
gboolean lh_cycle_lap(LhCycleFinder *finder, const LhSection *section, const double *start,
                      gboolean measure, LhCycle *lap);

/* Newton's method on the return map, in any number of variables. */
gboolean lh_cycle_shoot(LhCycleFinder *finder, const LhCycle *guess, LhCycle *cycle);
