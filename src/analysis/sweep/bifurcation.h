/* Finding the bifurcations along one track. */
#pragma once

#include "analysis/sweep/branches.h"
#include "analysis/sweep/track.h"

typedef struct {
  double position; /* as for lh_track_at() */
  LhBifurcation bifurcation;
} LhCrossing;

/* An array of LhCrossing, in order along the track. */
GArray *lh_track_crossings(const LhTracker *tracker, const LhTrack *track);

LhStability lh_track_stability(const LhTracker *tracker, const LhTrack *track, double position);
