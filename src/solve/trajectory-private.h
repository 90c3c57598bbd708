/* A trajectory while it is being written, and the methods that write one. */
#pragma once

#include "solve/trajectory.h"

/* The parameters from `time` on. */
typedef struct {
  double time;
  double parameters[LH_MAX_PARAMETERS];
} LhEra;

struct LhTrajectory {
  const LhModel *model;
  guint n;
  gboolean curved;
  gboolean staggered; /* its variables step in turn, so a step's slope is the rate at no state */
  gsize count, room;
  gsize most; /* knots that fit in the memory allowed */
  double *times, *states;
  LhPiece *pieces; /* knot k's lead from it to the next */
  LhLap lap;
  GArray *eras;
  LhStop stop;
  char *reason;
};

/* A run that holds the scenario's start. */
LhTrajectory *lh_trajectory_new(const LhScenario *scenario, gboolean curved);
void lh_trajectory_reserve(LhTrajectory *run, gsize room);

/* Adds a knot, and in a curved run the `pieces` that lead to it, which are NULL for a jump. */
void lh_trajectory_add(LhTrajectory *run, double time, const double *state, const LhPiece *pieces);
void lh_trajectory_add_era(LhTrajectory *run, double time, const double *parameters);

/* Records why the run ends. `reason` is taken over. */
void lh_trajectory_end(LhTrajectory *run, LhStop stop, char *reason);

/* For LhMoment, with the run as its history. Before the start, the past is the typed model's. */
double lh_trajectory_past(const LhMoment *moment, guint variable, double lag);

static inline double lh_trajectory_last_time(const LhTrajectory *run) {
  return run->times[run->count - 1];
}

/* The methods with a fixed step. This adds to a run up to the scenario's end, or says why it
 * could not. */
LhStop lh_solve_stepped(LhTrajectory *run, const LhScenario *scenario, const LhCancel *cancel);

/* The adaptive method, which does the same up to `end`, and can then be driven further. */
typedef struct LhDrive LhDrive;
LhDrive *lh_drive_new(LhTrajectory *run, const LhScenario *scenario);
void lh_drive_free(LhDrive *drive);
LhStop lh_drive_to(LhDrive *drive, double end, const LhCancel *cancel);
