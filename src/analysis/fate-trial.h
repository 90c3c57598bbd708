/* A trial run, for the fate of a model without closed forms. */
#pragma once

#include "analysis/fate-private.h"
#include "model/range.h"

typedef struct {
  LhFate *fate;
  LhScenario scenario; /* plain, and without noise */
  double usual_duration;
  const LhCancel *cancel;

  const LhTrajectory *run;
  LhKnots knots;
  gboolean final; /* long enough to judge by its trend */
  const double *end;
  /* Extents over the whole run, its second quarter and its last quarter. */
  LhRange whole[LH_MAX_VARIABLES], early[LH_MAX_VARIABLES], late[LH_MAX_VARIABLES];
} LhTrial;

LhMoment lh_trial_last_moment(const LhTrial *trial);

/* Whether a variable ends farther from 0 than it has ever been, and has not levelled off. */
gboolean lh_trial_runs_away(const LhTrial *trial, guint variable);

/* Whether a run that cannot go on was swinging ever wider. `runaway` is its largest variable. */
gboolean lh_trial_swings_grow(const LhTrial *trial, guint runaway);

/* Whether a population has all but vanished and is still falling. */
gboolean lh_trial_is_dying(const LhTrial *trial, guint variable);

/* The index of the stationary point nearest `state`, by Newton's method, or −1. It is added to the
 * fate's points if the search missed it. */
int lh_trial_locate(const LhTrial *trial, const double *state);

/* Each returns whether it could name the outcome. */
gboolean lh_trial_judge_swings(const LhTrial *trial);
gboolean lh_trial_judge_stop(const LhTrial *trial);
