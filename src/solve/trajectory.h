/* A solved run. It is immutable, reference-counted, and safe to read from any thread. */
#pragma once

#include "model/cancel.h"
#include "model/scenario.h"
#include "solve/flow.h"
#include "solve/piece.h"

typedef struct LhTrajectory LhTrajectory;

/* Runs the scenario with its method, events, extinction rule and noise. Never NULL: a run that
 * cannot reach its end keeps the part computed, which holds the start at least, and is finite. */
LhTrajectory *lh_solve(const LhScenario *scenario, const LhCancel *cancel);

LhTrajectory *lh_trajectory_ref(LhTrajectory *run);
void lh_trajectory_unref(LhTrajectory *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhTrajectory, lh_trajectory_unref)

/* From knot `first` to its end, a run repeats itself every `steps` knots; unless that is 0. */
typedef struct {
  gsize first, steps;
} LhLap;

/* The knot that ends the `count`th lap. */
static inline gsize lh_lap_end(LhLap lap, gsize count) {
  return lap.first + count * lap.steps;
}

/* The solver's own steps. Times never decrease; an event gives two knots at one time. */
typedef struct {
  gsize count;
  guint n_variables;
  const double *times;
  const double *states; /* knot k's begins at [k * n_variables] */
  /* Whether the run curves between knots. If not (Euler, noise, discrete), they are all there is,
   * and states between them are on the straight line. */
  gboolean curved;
  LhLap lap;
} LhKnots;

/* How many later knots, short of the last, are copies of this one. */
static inline gsize lh_knots_copies(const LhKnots *knots, gsize knot) {
  LhLap lap = knots->lap;
  return lap.steps && knot > lap.first ? (knots->count - 2 - knot) / lap.steps : 0;
}

LhKnots lh_trajectory_knots(const LhTrajectory *run);
const LhModel *lh_trajectory_model(const LhTrajectory *run);

/* From the first time to the last one reached. */
LhRange lh_trajectory_span(const LhTrajectory *run);

/* At any time, which is clamped to the span. At an event, these give the state after it. */
void lh_trajectory_state_at(const LhTrajectory *run, double time, double *state);
void lh_trajectory_rates_at(const LhTrajectory *run, double time, double *rates);
void lh_trajectory_auxiliaries_at(const LhTrajectory *run, double time, double *values);

/* The states at many times, one after another in `states`. Times in order need no search. */
void lh_trajectory_sample(const LhTrajectory *run, const double *times, gsize count,
                          double *states);

/* One variable at a time between knot `knot` and the next, without a search. */
double lh_trajectory_value_in(const LhTrajectory *run, gsize knot, double time, guint variable);

/* One variable's rate at a knot that has a later one after it. */
double lh_trajectory_knot_rate(const LhTrajectory *run, gsize knot, guint variable);

/* The curves from knot `knot` to the next, one for each variable, if the run is `curved`. Those of
 * the next knot follow in memory. Between two knots at one time they mean nothing. */
const LhPiece *lh_trajectory_pieces(const LhTrajectory *run, gsize knot);

/* The parameters in force at `time`, after any event there. */
const double *lh_trajectory_parameters_at(const LhTrajectory *run, double time);

/* The last knot at or before `time`, or the first knot. */
gsize lh_trajectory_knot_at(const LhTrajectory *run, double time);

LhStop lh_trajectory_stop(const LhTrajectory *run);
/* Why the run ended early, as a translated sentence, or NULL. */
const char *lh_trajectory_stop_reason(const LhTrajectory *run);
