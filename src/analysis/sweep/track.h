/* One stationary point followed as a parameter changes. */
#pragma once

#include "analysis/sweep/varied.h"
#include "model/cancel.h"

typedef struct {
  double value; /* of the parameter */
  double state[LH_MAX_VARIABLES];
} LhNode;

/* What every track of one sweep shares. */
typedef struct {
  LhScenario *scenario; /* scratch: `slot` points into it */
  double *slot;
  LhVaried varied;
  LhRuler ruler;
  double scale[LH_MAX_VARIABLES]; /* each variable's typical size */
  const LhCancel *cancel;
} LhTracker;

/* Along a track, each proportional variable is either absent throughout or has a rate per head of
 * 0. Tracks that cross at a transcritical point therefore solve different equations. */
typedef struct {
  guint32 absent; /* a bit for each variable */
  GArray *nodes;  /* LhNode: two or more, in order along the curve */
} LhTrack;

/* An array of LhTrack, which frees their nodes. This sets the tracker's `scale`. */
GArray *lh_tracks_new(LhTracker *tracker);

/* The stationary point at a position along the track, where node k is at k. */
gboolean lh_track_at(const LhTracker *tracker, const LhTrack *track, double position, LhNode *node);

/* The same, a `share` of the way between two of its points that are at most a step apart. */
gboolean lh_track_between(const LhTracker *tracker, const LhTrack *track, const LhNode *from,
                          const LhNode *to, double share, LhNode *node);

/* For a model without closed forms (continuation.c). */

/* The stationary point across from a `share` of the way between two close nodes. */
gboolean lh_continue_between(const LhTracker *tracker, guint32 absent, const LhNode *from,
                             const LhNode *to, double share, LhNode *node);
/* Whether `node` is on the curve between two close nodes. */
gboolean lh_continue_passes(const LhTracker *tracker, guint32 absent, const LhNode *from,
                            const LhNode *to, const LhNode *node);
/* Adds nodes after the track's last, setting out toward higher values if `direction` is 1 and lower
 * if −1, around any folds, for as far as the curve goes. TRUE if it closed into a loop. */
gboolean lh_continue(const LhTracker *tracker, LhTrack *track, int direction);
