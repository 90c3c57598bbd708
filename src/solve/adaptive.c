/* Drives a flow through a scenario: its events, its extinction rule and its delays. */
#include "solve/agenda.h"
#include "solve/repeat.h"

#include <string.h>

/* Error builds up with the number of steps, so a run's first ones can be held less tightly. Most
 * runs have no others. A series is quick enough without. */
#define FIRST_STEPS 500
#define FIRST_TOLERANCE 1e-10

#define MANY_STEPS 1000
#define MOST_LAGS 8
#define ECHOES 5 /* A kink returns after each lag, one derivative smoother each time. */

/* The lags that the model has asked for. They are expressions, so only running it tells. */
typedef struct {
  double first[MOST_LAGS]; /* those at the last restart */
  guint count;
  gboolean listing;
  gboolean reached[LH_MAX_VARIABLES]; /* the variables that they apply to */
  double shortest;                    /* since the last step began */
} Lags;

struct LhDrive {
  LhTrajectory *run;
  LhFlow *flow;
  LhAgenda agenda;
  Lags *lags;
  LhLapWatch watch;
  double tolerance;
  double restart;           /* the time of the last kink */
  double shortest, longest; /* bounds on the longest step */
};

static double past(const LhMoment *moment, guint variable, double lag) {
  const LhDrive *drive = moment->history;
  Lags *lags = drive->lags;
  if (lag > 0) {
    lags->reached[variable] = TRUE;
    lags->shortest = MIN(lags->shortest, lag);
    if (lags->listing && lags->count < MOST_LAGS)
      lags->first[lags->count++] = lag;
  }
  LhMoment in_run = *moment;
  in_run.history = drive->run;
  return lh_trajectory_past(&in_run, variable, lag);
}

static void resume(LhDrive *drive) {
  *drive->lags = (Lags){.listing = TRUE, .shortest = INFINITY};
  drive->restart = lh_flow_time(drive->flow);
  lh_flow_resume(drive->flow);
  drive->lags->listing = FALSE;
}

/* A step that is no longer than the lag needs only the past that is already known. It also stops
 * at the echoes of the last kink, which no polynomial could follow. */
static double limit_by_lags(LhDrive *drive, double limit) {
  Lags *lags = drive->lags;
  drive->flow->longest_step = CLAMP(0.95 * lags->shortest, drive->shortest, drive->longest);
  lags->shortest = INFINITY;
  double now = lh_flow_time(drive->flow);
  for (guint i = 0; i < lags->count; i++) {
    for (guint echo = 1; echo <= ECHOES; echo++) {
      double time = drive->restart + echo * lags->first[i];
      if (time > now)
        limit = MIN(limit, time);
    }
  }
  return limit;
}

/* When, in the last step, a population first falls through the threshold; or infinity. */
static double time_of_fall(LhDrive *drive, guint variable) {
  const LhPiece *piece = &lh_flow_pieces(drive->flow)[variable];
  double threshold = drive->agenda.threshold, places[LH_PIECE_DEGREE];
  double level =
      drive->flow->system.in_logs[variable] ? log(threshold) - log(piece->scale) : threshold;
  double from = lh_trajectory_last_time(drive->run), to = lh_flow_time(drive->flow);
  guint count = lh_piece_crossings(piece, level, places);
  for (guint i = 0; i < count; i++)
    if (lh_piece_slope(piece, places[i]) < 0)
      return fmax(lh_piece_time(from, to, places[i]), nextafter(from, to));
  return INFINITY;
}

/* Cuts the last step short where a population dies out, and returns which; or −1. */
static int cut_at_extinction(LhDrive *drive) {
  int dying = -1;
  double first = INFINITY;
  for (guint i = 0; i < drive->run->n; i++) {
    double time = drive->agenda.at_risk[i] ? time_of_fall(drive, i) : INFINITY;
    if (time < first) {
      first = time;
      dying = (int)i;
    }
  }
  if (dying >= 0) {
    lh_flow_cut(drive->flow, first);
    drive->flow->state[dying] = drive->agenda.threshold;
  }
  return dying;
}

/* Applies all that is due now. `dying` is a population that has just reached the threshold, or −1.
 */
static LhStop interrupt(LhDrive *drive, int dying) {
  LhFlow *flow = drive->flow;
  double time = lh_flow_time(flow);
  gboolean changed = FALSE;
  for (const LhChange *change; (change = lh_agenda_take(&drive->agenda, time)); changed = TRUE) {
    if (change->kind == LH_EVENT_SCALE) {
      lh_flow_multiply(flow, change->index, change->value);
    } else {
      flow->system.parameters[change->index] = change->value;
      lh_trajectory_add_era(drive->run, time, flow->system.parameters);
    }
  }
  for (guint i = 0; drive->agenda.threshold > 0 && i < drive->run->n; i++) {
    if (lh_agenda_dies_out(&drive->agenda, i, (int)i == dying ? 0 : flow->state[i])) {
      lh_flow_multiply(flow, i, 0);
      changed = TRUE;
    }
  }
  if (!changed)
    return LH_STOP_NONE;
  if (lh_check_numbers(flow->state, drive->run->n, 2 * LH_BLOW_UP))
    return LH_STOP_BLOW_UP;
  lh_trajectory_add(drive->run, time, flow->state, NULL);
  resume(drive);
  return LH_STOP_NONE;
}

static LhStop step(LhDrive *drive) {
  LhFlow *flow = drive->flow;
  double limit = lh_lap_limit(&drive->watch, lh_agenda_next_time(&drive->agenda));
  if (drive->run->model->delayed && !flow->resting)
    limit = limit_by_lags(drive, limit);
  LhStop stop = lh_flow_step(flow, limit);
  if (stop)
    return stop;
  int dying = drive->agenda.threshold > 0 ? cut_at_extinction(drive) : -1;
  const LhPiece *pieces = lh_flow_pieces(flow);
  lh_trajectory_add(drive->run, lh_flow_time(flow), flow->state, pieces);
  return interrupt(drive, dying);
}

/* Whether the past that the lags reach is the start, judged at a few times. */
static gboolean past_is_steady(const LhDrive *drive) {
  const LhTrajectory *run = drive->run;
  LhMoment start = {.time = run->times[0], .state = run->states, .history = run};
  for (guint lag = 0; lag < drive->lags->count; lag++)
    for (guint k = 0; k < 8; k++)
      for (guint i = 0; i < run->n; i++)
        if (drive->lags->reached[i] &&
            lh_trajectory_past(&start, i, drive->lags->first[lag] * exp(-0.4 * k)) !=
                run->states[i])
          return FALSE;
  return TRUE;
}

static void begin(LhDrive *drive, const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  LhFlow *flow = drive->flow;
  double duration = scenario->duration;
  /* A step samples the rates at most a sixth of its length apart, so it sees a brief pulse. */
  drive->longest = model->pulsed ? fmax(fmin(duration / 1000, 0.25), duration / 4e5) : INFINITY;
  drive->longest = fmax(drive->longest, 1e-14 * fabs(scenario->start) + 1e-200);
  drive->shortest = fmin(duration / 2e4, drive->longest);
  flow->longest_step = drive->longest;

  /* Without `past`, the past equals the present, which lets the flow see whether it
   * begins at rest. */
  lh_flow_begin(flow, scenario->parameters, scenario->start, scenario->initial);
  if (model->delayed) {
    gboolean resting = flow->resting;
    flow->system.moment.past = past;
    flow->system.moment.history = drive;
    resume(drive);
    flow->resting = resting && past_is_steady(drive);
  }
  /* Enough for 100,000 years of cycles, yet soon spent on a short run that will never end. */
  double steps = CLAMP(20 * duration, (double)flow->stepper.budget, 2e6);
  flow->stepper.budget = (gint64)(steps * MIN(1, 4.0 / model->n_variables));
}

/* Room for the steps to come, at the pace so far. Doubling would copy a long run over and over. */
static void reserve_for_the_rest(LhTrajectory *run, double end) {
  double growth = 1.1 * (end - run->times[0]) / (lh_trajectory_last_time(run) - run->times[0]);
  growth = growth < 64 ? MAX(growth, 1.5) : 64;
  lh_trajectory_reserve(run, MIN((gsize)(growth * (double)run->count), run->most + 2));
}

/* A short run is not worth watching. */
static gboolean has_closed_a_lap(LhDrive *drive) {
  const LhModel *model = drive->run->model;
  const LhAgenda *agenda = &drive->agenda;
  return drive->run->count >= MANY_STEPS && !model->forced && !model->delayed &&
         agenda->done == agenda->count && agenda->threshold == 0 &&
         lh_lap_watch(&drive->watch, drive->flow, drive->run, agenda->end);
}

LhDrive *lh_drive_new(LhTrajectory *run, const LhScenario *scenario) {
  LhDrive *drive = g_new0(LhDrive, 1);
  drive->run = run;
  drive->flow = lh_flow_new(scenario->model, LH_ACCURATE);
  drive->tolerance = drive->flow->stepper.tolerance;
  drive->lags = g_new0(Lags, 1);
  lh_agenda_init(&drive->agenda, scenario);
  begin(drive, scenario);
  return drive;
}

void lh_drive_free(LhDrive *drive) {
  lh_flow_free(drive->flow);
  g_free(drive->lags);
  g_free(drive);
}

LhStop lh_drive_to(LhDrive *drive, double end, const LhCancel *cancel) {
  LhTrajectory *run = drive->run;
  LhFlow *flow = drive->flow;
  drive->agenda.end = end;
  LhStop stop = interrupt(drive, -1);
  while (!stop && lh_flow_time(flow) < end) {
    if (lh_cancelled(cancel))
      return LH_STOP_CANCELLED;
    if (has_closed_a_lap(drive)) {
      lh_lap_repeat(&drive->watch, run, end);
      break;
    }
    if (run->count == run->room && run->count >= MANY_STEPS)
      reserve_for_the_rest(run, end);
    gboolean early = run->count < FIRST_STEPS && lh_stepper_kind(&flow->stepper) != LH_STEP_SERIES;
    flow->stepper.tolerance =
        early ? FIRST_TOLERANCE : lh_lap_tolerance(&drive->watch, drive->tolerance);
    stop = run->count < run->most ? step(drive) : LH_STOP_BUDGET;
  }
  return stop;
}
