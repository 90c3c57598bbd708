#include "model/typed.h"
#include "solve/trajectory-private.h"

#include <string.h>

#define MEMORY_LIMIT ((gsize)256 << 20) /* bytes in one run */
#define FIRST_ROOM 256

LhTrajectory *lh_trajectory_new(const LhScenario *scenario, gboolean curved) {
  LhTrajectory *run = g_atomic_rc_box_new0(LhTrajectory);
  run->model = lh_model_ref(scenario->model);
  run->n = run->model->n_variables;
  run->curved = curved;
  run->staggered = scenario->method == LH_METHOD_EULER_SEQUENTIAL && !run->model->discrete &&
                   !run->model->n_noises;
  run->most =
      MEMORY_LIMIT / (sizeof(double) + run->n * (sizeof(double) + (curved ? sizeof(LhPiece) : 0)));
  run->eras = g_array_new(FALSE, FALSE, sizeof(LhEra));
  lh_trajectory_reserve(run, FIRST_ROOM);
  lh_trajectory_add(run, scenario->start, scenario->initial, NULL);
  lh_trajectory_add_era(run, scenario->start, scenario->parameters);
  return run;
}

void lh_trajectory_reserve(LhTrajectory *run, gsize room) {
  run->room = MAX(room, run->count);
  run->times = g_renew(double, run->times, run->room);
  run->states = g_renew(double, run->states, run->room * run->n);
  if (run->curved)
    run->pieces = g_renew(LhPiece, run->pieces, run->room * run->n);
}

void lh_trajectory_add(LhTrajectory *run, double time, const double *state, const LhPiece *pieces) {
  if (run->count == run->room)
    lh_trajectory_reserve(run, MIN(2 * run->room, MAX(run->most, run->room) + FIRST_ROOM));
  gsize knot = run->count++;
  run->times[knot] = time;
  for (guint i = 0; i < run->n; i++)
    run->states[knot * run->n + i] = state[i];
  if (!run->curved || knot == 0)
    return;
  for (guint i = 0; i < run->n; i++)
    run->pieces[(knot - 1) * run->n + i] = pieces ? pieces[i] : (LhPiece){0};
}

void lh_trajectory_add_era(LhTrajectory *run, double time, const double *parameters) {
  LhEra era = {.time = time};
  memcpy(era.parameters, parameters, run->model->n_parameters * sizeof *parameters);
  g_array_append_val(run->eras, era);
}

void lh_trajectory_end(LhTrajectory *run, LhStop stop, char *reason) {
  run->stop = stop;
  run->reason = reason;
  if (run->room > run->count + FIRST_ROOM)
    lh_trajectory_reserve(run, run->count);
}

static void clear(gpointer data) {
  LhTrajectory *run = data;
  lh_model_unref(run->model);
  g_free(run->times);
  g_free(run->states);
  g_free(run->pieces);
  g_array_unref(run->eras);
  g_free(run->reason);
}

LhTrajectory *lh_trajectory_ref(LhTrajectory *run) {
  return g_atomic_rc_box_acquire(run);
}

void lh_trajectory_unref(LhTrajectory *run) {
  if (run)
    g_atomic_rc_box_release_full(run, clear);
}

LhKnots lh_trajectory_knots(const LhTrajectory *run) {
  return (LhKnots){run->count, run->n, run->times, run->states, run->curved, run->lap};
}

const LhModel *lh_trajectory_model(const LhTrajectory *run) {
  return run->model;
}

LhRange lh_trajectory_span(const LhTrajectory *run) {
  return (LhRange){run->times[0], lh_trajectory_last_time(run)};
}

LhStop lh_trajectory_stop(const LhTrajectory *run) {
  return run->stop;
}

const char *lh_trajectory_stop_reason(const LhTrajectory *run) {
  return run->reason;
}

const LhPiece *lh_trajectory_pieces(const LhTrajectory *run, gsize knot) {
  return run->curved ? &run->pieces[knot * run->n] : NULL;
}

const double *lh_trajectory_parameters_at(const LhTrajectory *run, double time) {
  guint era = run->eras->len - 1;
  while (era > 0 && g_array_index(run->eras, LhEra, era).time > MAX(time, run->times[0]))
    era--;
  return g_array_index(run->eras, LhEra, era).parameters;
}

static gsize knot_among_last(const LhTrajectory *run, gsize count, double time) {
  gsize low = run->count - count;
  for (gsize width = count; width > 1; width -= width / 2)
    low += run->times[low + width / 2] <= time ? width / 2 : 0;
  return low;
}

gsize lh_trajectory_knot_at(const LhTrajectory *run, double time) {
  return knot_among_last(run, run->count, time);
}

/* The same, but quicker near the end, where a delay looks while the run is being solved. */
static gsize recent_knot_at(const LhTrajectory *run, double time) {
  gsize count = 2;
  while (count < run->count && run->times[run->count - count] > time)
    count *= 4;
  return knot_among_last(run, MIN(count, run->count), time);
}

double lh_trajectory_value_in(const LhTrajectory *run, gsize knot, double time, guint variable) {
  gsize here = knot * run->n + variable;
  if (knot + 1 >= run->count || !(time > run->times[knot]))
    return run->states[here];
  double from = run->times[knot], to = run->times[knot + 1];
  if (time >= to)
    return run->states[here + run->n];
  if (!run->curved)
    return run->states[here] +
           (run->states[here + run->n] - run->states[here]) * ((time - from) / (to - from));
  const LhPiece *piece = &run->pieces[here];
  return lh_level_value(&run->model->variables[variable], piece->scale,
                        lh_piece_level(piece, lh_piece_place(from, to, time)));
}

static double within_span(const LhTrajectory *run, double time) {
  return time > run->times[0] ? MIN(time, lh_trajectory_last_time(run)) : run->times[0];
}

static inline void state_in(const LhTrajectory *run, gsize knot, double time, double *state) {
  if (!run->curved || !(time > run->times[knot])) {
    for (guint i = 0; i < run->n; i++)
      state[i] = lh_trajectory_value_in(run, knot, time, i);
    return;
  }
  double place = lh_piece_place(run->times[knot], run->times[knot + 1], time);
  const LhPiece *pieces = &run->pieces[knot * run->n];
  for (guint i = 0; i < run->n; i++)
    state[i] = lh_level_value(&run->model->variables[i], pieces[i].scale,
                              lh_piece_level(&pieces[i], place));
}

void lh_trajectory_state_at(const LhTrajectory *run, double time, double *state) {
  time = within_span(run, time);
  state_in(run, lh_trajectory_knot_at(run, time), time, state);
}

void lh_trajectory_sample(const LhTrajectory *run, const double *times, gsize count,
                          double *states) {
  gsize knot = 0;
  for (gsize k = 0; k < count; k++) {
    double time = within_span(run, times[k]);
    if (knot + 1 < run->count && run->times[knot + 1] <= time)
      knot++;
    if (time < run->times[knot] || (knot + 1 < run->count && run->times[knot + 1] <= time))
      knot = lh_trajectory_knot_at(run, time);
    state_in(run, knot, time, &states[k * run->n]);
  }
}

/* The curve's own slope, rather than the model's rate on the curve: a stiff model would magnify
 * the curve's error, and Euler's steps and noise have slopes of their own. */
static double rate_in(const LhTrajectory *run, gsize knot, double time, guint variable) {
  gsize here = knot * run->n + variable;
  double from = run->times[knot], to = run->times[knot + 1];
  if (!run->curved)
    return (run->states[here + run->n] - run->states[here]) / (to - from);
  double rate = 2 * lh_piece_slope(&run->pieces[here], lh_piece_place(from, to, time));
  if (run->model->variables[variable].proportional)
    rate *= lh_trajectory_value_in(run, knot, time, variable);
  return rate / (to - from);
}

double lh_trajectory_past(const LhMoment *moment, guint variable, double lag) {
  const LhTrajectory *run = moment->history;
  double time = moment->time - lag, last = lh_trajectory_last_time(run);
  if (!(lag > 0))
    return moment->state[variable];
  if (time < run->times[0] && run->model->source)
    return lh_typed_history(run->model, g_array_index(run->eras, LhEra, 0).parameters, run->states,
                            variable, time);
  if (time <= last)
    return lh_trajectory_value_in(run, recent_knot_at(run, time), time, variable);

  /* The lag is shorter than the step being taken, so its end lies between the last knot and now. */
  double known = run->states[(run->count - 1) * run->n + variable];
  double step = moment->time - last, share = (time - last) / step;
  double rise = moment->state[variable] - known, tangent = rise;
  if (run->curved && run->count > 1 && run->times[run->count - 2] < last)
    tangent = step * rate_in(run, run->count - 2, last, variable);
  return known + share * (tangent + share * (rise - tangent));
}

static LhMoment moment_at(const LhTrajectory *run, double time, const double *state) {
  return (LhMoment){.time = time,
                    .state = state,
                    .parameters = lh_trajectory_parameters_at(run, time),
                    .past = lh_trajectory_past,
                    .history = run};
}

void lh_trajectory_rates_at(const LhTrajectory *run, double time, double *rates) {
  time = within_span(run, time);
  gsize knot = lh_trajectory_knot_at(run, time);
  if (knot > 0 && knot + 1 == run->count && !run->model->discrete)
    knot--;
  if (!run->staggered && knot + 1 < run->count && run->times[knot] < run->times[knot + 1]) {
    for (guint i = 0; i < run->n; i++)
      rates[i] = rate_in(run, knot, time, i);
  } else {
    double state[LH_MAX_VARIABLES];
    lh_trajectory_state_at(run, time, state);
    LhMoment moment = moment_at(run, time, state);
    lh_model_rates(run->model, &moment, rates);
  }
  for (guint i = 0; i < run->n; i++)
    rates[i] = isnan(rates[i]) ? 0 : CLAMP(rates[i], -G_MAXDOUBLE, G_MAXDOUBLE);
}

double lh_trajectory_knot_rate(const LhTrajectory *run, gsize knot, guint variable) {
  if (!run->staggered)
    return rate_in(run, knot, run->times[knot], variable);
  double rates[LH_MAX_VARIABLES];
  LhMoment moment = moment_at(run, run->times[knot], &run->states[knot * run->n]);
  lh_model_rates(run->model, &moment, rates);
  return rates[variable];
}

void lh_trajectory_auxiliaries_at(const LhTrajectory *run, double time, double *values) {
  if (run->model->n_auxiliaries == 0)
    return;
  double state[LH_MAX_VARIABLES];
  lh_trajectory_state_at(run, time, state);
  LhMoment moment = moment_at(run, within_span(run, time), state);
  run->model->auxiliary(run->model, &moment, values);
}
