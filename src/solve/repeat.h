/* Notices that a long run has come back to where it was, on a closed orbit or a limit cycle, and
 * finishes it by copying that lap. Only for equations that nothing will change or interrupt. */
#pragma once

#include "solve/flow-private.h"
#include "solve/trajectory-private.h"

/* Begin with zeros. */
typedef struct {
  LhPoint origin;  /* of the lap being watched */
  gsize first;     /* its knot, or 0 before any */
  gsize patience;  /* the knot at which a new origin is taken */
  double due;      /* when a trial lap should close */
  guint trial;     /* 1 or 2 while this lap is one, or else 0 */
  gboolean failed; /* its trial, so that nothing is tried until the next origin */
  double ahead;    /* how far the last knot was beyond the origin, along the flow there */
  double reach;    /* the farthest that the lap has been from the origin */
} LhLapWatch;

/* The time that the next step must not pass, given that it must not pass `limit`. */
static inline double lh_lap_limit(const LhLapWatch *watch, double limit) {
  return watch->trial ? MIN(watch->due, limit) : limit;
}

/* The error of a lap that is copied builds up faster than that of fresh ones, which partly cancel.
 */
static inline double lh_lap_tolerance(const LhLapWatch *watch, double tolerance) {
  return watch->trial ? tolerance / 100 : tolerance;
}

/* To be called after each step. Gives whether the run now ends with a whole lap. */
gboolean lh_lap_watch(LhLapWatch *watch, LhFlow *flow, LhTrajectory *run, double end);

/* Repeats that lap until `end`. */
void lh_lap_repeat(const LhLapWatch *watch, LhTrajectory *run, double end);
