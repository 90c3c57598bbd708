/* The steps' curves give a first estimate of the period. Two trial laps of finer steps then land
 * on it: the first to shed the error of earlier steps, and the second to be copied if it closes.
 *
 * Distances are between levels, relative to their size as the stepper judges it. */
#include "solve/repeat.h"

#include <string.h>

#define NEAR 1e-6        /* a return that is worth a trial */
#define STEP_ERROR 1e-13 /* the gap that each of a lap's steps may leave */
#define MOST_DRIFT 1e-7  /* that all the copied laps may leave out */
#define FAINTEST 1e-8    /* of the lap's size, which a dying spiral's gap never is */
#define NEWTON_ROUNDS 6

/* An offset from the origin, split into a time along the flow there and a distance beside it. */
typedef struct {
  double ahead, beside, size;
} Offset;

static Offset offset_of(const LhLapWatch *watch, const LhFlow *flow, const double *levels) {
  double gap[LH_MAX_VARIABLES], rate[LH_MAX_VARIABLES], along = 0, speed = 0;
  guint n = flow->system.n;
  for (guint i = 0; i < n; i++) {
    double unit =
        lh_stepper_allowance(&flow->stepper, i, watch->origin.levels[i]) / flow->stepper.tolerance;
    gap[i] = (levels[i] - watch->origin.levels[i]) / unit;
    rate[i] = watch->origin.rates[i] / unit;
    along += gap[i] * rate[i];
    speed += rate[i] * rate[i];
  }
  Offset offset = {along / speed, 0, 0};
  for (guint i = 0; i < n; i++) {
    offset.beside = MAX(offset.beside, fabs(gap[i] - offset.ahead * rate[i]));
    offset.size = MAX(offset.size, fabs(gap[i]));
  }
  return offset;
}

static void begin_lap(LhLapWatch *watch, LhFlow *flow, const LhTrajectory *run) {
  *watch = (LhLapWatch){*lh_flow_point(flow, 0), run->count - 1, .patience = run->count * 5 / 4};
}

/* The time in the last step at which the run passed through the origin, or NaN if it missed. */
static double time_of_return(const LhLapWatch *watch, LhFlow *flow) {
  const LhPiece *pieces = lh_flow_pieces(flow);
  double from = lh_flow_point(flow, 1)->time, to = lh_flow_time(flow), time = (from + to) / 2;
  Offset offset = {0};
  for (guint round = 0; round < NEWTON_ROUNDS; round++) {
    double levels[LH_MAX_VARIABLES];
    for (guint i = 0; i < flow->system.n; i++)
      levels[i] = lh_piece_level(&pieces[i], lh_piece_place(from, to, time));
    offset = offset_of(watch, flow, levels);
    time = CLAMP(time - offset.ahead, from, to);
  }
  return offset.size < NEAR ? time : NAN;
}

static gboolean closes(const LhLapWatch *watch, Offset gap, const LhTrajectory *run, double end) {
  double steps = (double)(run->count - 1 - watch->first);
  double laps = (end - watch->due) / (watch->due - watch->origin.time);
  double last_step = watch->due - run->times[run->count - 2];
  return (double)run->count + (laps + 1) * steps < (double)run->most && gap.size < NEAR &&
         fabs(gap.ahead) < last_step / 1000 && gap.beside <= steps * STEP_ERROR &&
         gap.beside * laps <= MOST_DRIFT && gap.beside < FAINTEST * watch->reach;
}

static void begin_trial(LhLapWatch *watch, LhFlow *flow, const LhTrajectory *run, double period,
                        guint trial) {
  begin_lap(watch, flow, run);
  watch->due = lh_flow_time(flow) + period;
  watch->trial = trial;
}

static gboolean end_trial(LhLapWatch *watch, LhFlow *flow, LhTrajectory *run, Offset gap,
                          double end) {
  if (watch->trial == 1 && gap.size < NEAR) {
    begin_trial(watch, flow, run, watch->due - gap.ahead - watch->origin.time, 2);
    return FALSE;
  }
  watch->trial = 0;
  watch->failed = !closes(watch, gap, run, end);
  if (!watch->failed)
    run->times[run->count - 1] -= gap.ahead;
  return !watch->failed;
}

gboolean lh_lap_watch(LhLapWatch *watch, LhFlow *flow, LhTrajectory *run, double end) {
  if (!watch->trial && run->count >= watch->patience)
    begin_lap(watch, flow, run);
  if (watch->failed)
    return FALSE;
  Offset offset = offset_of(watch, flow, lh_flow_point(flow, 0)->levels);
  gboolean passed = watch->ahead < 0 && offset.ahead >= 0;
  watch->ahead = offset.ahead;
  watch->reach = MAX(watch->reach, offset.size);
  if (watch->trial)
    return lh_flow_time(flow) == watch->due && end_trial(watch, flow, run, offset, end);
  double period = passed ? time_of_return(watch, flow) - watch->origin.time : NAN;
  if (lh_flow_time(flow) + 4 * period < end)
    begin_trial(watch, flow, run, period, 1);
  return FALSE;
}

/* Takes back the last step's part after `end`. */
static void cut(LhTrajectory *run, double end) {
  gsize last = run->count - 1;
  double place = lh_piece_place(run->times[last - 1], run->times[last], end);
  for (guint i = 0; i < run->n; i++) {
    run->states[last * run->n + i] = lh_trajectory_value_in(run, last - 1, end, i);
    lh_piece_shorten(&run->pieces[(last - 1) * run->n + i], place);
  }
  run->times[last] = end;
}

void lh_lap_repeat(const LhLapWatch *watch, LhTrajectory *run, double end) {
  gsize first = watch->first, steps = run->count - 1 - first, n = run->n;
  double period = lh_trajectory_last_time(run) - run->times[first];
  double laps = ceil((end - run->times[first]) / period) + 1;
  lh_trajectory_reserve(run, first + (gsize)laps * steps + 1);
  run->lap = (LhLap){first, steps};
  memcpy(&run->states[(first + steps) * n], &run->states[first * n], n * sizeof(double));

  for (gsize lap = 1; lh_trajectory_last_time(run) < end; lap++) {
    gsize knot = run->count;
    memcpy(&run->states[knot * n], &run->states[(first + 1) * n], steps * n * sizeof(double));
    memcpy(&run->pieces[(knot - 1) * n], &run->pieces[first * n], steps * n * sizeof(LhPiece));
    for (gsize k = 1; k <= steps && lh_trajectory_last_time(run) < end; k++)
      run->times[run->count++] = run->times[first + k] + (double)lap * period;
  }
  cut(run, end);
}
