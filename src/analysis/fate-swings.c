/* Trial runs that do not settle: cycles of each sort, and chaos. */
#include "analysis/fate-trial.h"
#include "analysis/measures.h"

#include <math.h>
#include <string.h>

#define MOST_PEAKS_A_CYCLE 8
#define MOST_STEPS_A_CYCLE 64
#define SURVEY_TOLERANCE 1e-9

typedef struct {
  const LhTrial *trial;
  const LhModel *model;
  const LhMeasures *measures;
  guint lead;                /* the variable whose peaks mark the time */
  const LhMark *peaks;       /* its peaks */
  guint n_peaks, first_late; /* how many, and the first in the run's second half */
  const LhStationaryPoint *circled;
} Swings;

static gboolean is_plain_flow(const LhModel *model) {
  return !model->discrete && !model->delayed && !model->forced;
}

static gboolean choose_lead(Swings *swings) {
  LhRange span = lh_trajectory_span(swings->trial->run);
  for (guint i = 0; i < swings->model->n_variables; i++) {
    const GArray *peaks = swings->measures->variables[i].peaks;
    if (peaks->len < 3)
      continue;
    const LhMark *marks = &g_array_index(peaks, LhMark, 0);
    guint first = peaks->len;
    while (first > 0 && marks[first - 1].time > (span.low + span.high) / 2)
      first--;
    gboolean lively = peaks->len - first >= 3 && !lh_trial_is_dying(swings->trial, i);
    if (lively || !swings->peaks) {
      swings->lead = i;
      swings->peaks = marks;
      swings->n_peaks = peaks->len;
      swings->first_late = first;
    }
    if (lively)
      return TRUE;
  }
  return FALSE;
}

/* The stationary point within the swings, whose index becomes the fate's focus. */
static const LhStationaryPoint *find_circled(const LhTrial *trial, const LhRange *extent) {
  LhFate *fate = trial->fate;
  guint n = trial->knots.n_variables;
  fate->focus = -1;
  for (guint k = 0; k < fate->points->len; k++) {
    const LhStationaryPoint *point = &g_array_index(fate->points, LhStationaryPoint, k);
    gboolean inside = n != 2 || trial->scenario.model->discrete || trial->scenario.model->delayed ||
                      point->kind != LH_POINT_SADDLE;
    for (guint i = 0; i < n && inside; i++)
      inside = (point->state[i] >= extent[i].low && point->state[i] <= extent[i].high) ||
               (point->state[i] == 0 && lh_trial_is_dying(trial, i));
    if (inside)
      fate->focus = (int)k;
  }
  return fate->focus < 0 ? NULL : &g_array_index(fate->points, LhStationaryPoint, fate->focus);
}

static const LhStationaryPoint *find_or_add_circled(const LhTrial *trial) {
  if (!find_circled(trial, trial->late)) {
    double middle[LH_MAX_VARIABLES];
    for (guint i = 0; i < trial->knots.n_variables; i++)
      middle[i] = lh_trial_is_dying(trial, i) ? 0 : (trial->late[i].low + trial->late[i].high) / 2;
    lh_trial_locate(trial, middle);
  }
  return find_circled(trial, trial->late);
}

/* The time `back` beats before the last, where a beat is a peak, or a step if time is discrete. */
static double beat(const Swings *swings, guint back) {
  if (swings->model->discrete)
    return lh_trajectory_span(swings->trial->run).high - back;
  return swings->peaks[swings->n_peaks - 1 - back].time;
}

/* How far the state is from what it was `back` beats before, as a share of the swing. */
static double mismatch(const Swings *swings, guint back) {
  const LhTrial *trial = swings->trial;
  double now[LH_MAX_VARIABLES], then[LH_MAX_VARIABLES], worst = 0;
  lh_trajectory_state_at(trial->run, beat(swings, 0), now);
  lh_trajectory_state_at(trial->run, beat(swings, back), then);
  for (guint i = 0; i < swings->model->n_variables; i++) {
    LhRange late = trial->late[i];
    if (!lh_trial_is_dying(trial, i))
      worst =
          fmax(worst, fabs(now[i] - then[i]) / (late.high - late.low + 1e-4 * lh_range_size(late)));
  }
  return worst;
}

static void include_marks(LhRange *range, const GArray *marks, double from) {
  for (guint k = marks->len; k-- > 0 && g_array_index(marks, LhMark, k).time >= from;)
    lh_range_widen(range, g_array_index(marks, LhMark, k).value);
}

/* The cycle that the run shows, with its extent since the time `from`. */
static LhCycle observed_cycle(const Swings *swings, double period, double from) {
  LhCycle cycle = {.period = period};
  lh_trajectory_state_at(swings->trial->run, beat(swings, 0), cycle.state);
  for (guint i = 0; i < swings->model->n_variables; i++) {
    if (lh_trial_is_dying(swings->trial, i)) {
      cycle.state[i] = 0;
      continue;
    }
    cycle.extent[i] = (LhRange){cycle.state[i], cycle.state[i]};
    include_marks(&cycle.extent[i], swings->measures->variables[i].peaks, from);
    include_marks(&cycle.extent[i], swings->measures->variables[i].troughs, from);
  }
  return cycle;
}

static LhCycle last_cycle(const Swings *swings, guint beats) {
  double period = beat(swings, 0) - beat(swings, beats);
  return observed_cycle(swings, period, beat(swings, beats) - swings->model->discrete);
}

static LhCycle average_cycle(const Swings *swings) {
  double from = swings->peaks[swings->first_late].time;
  double period =
      (swings->peaks[swings->n_peaks - 1].time - from) / (swings->n_peaks - 1 - swings->first_late);
  return observed_cycle(swings, period, from);
}

static gboolean conclude(const Swings *swings, LhOutcome outcome, const LhCycle *cycle) {
  const LhTrial *trial = swings->trial;
  LhFate *fate = trial->fate;
  fate->outcome = outcome;
  if (outcome == LH_OUTCOME_LIMIT_CYCLE) {
    double time = swings->model->forced ? beat(swings, 0) : 0;
    lh_fate_set_cycle(fate, &trial->scenario, cycle, time, trial->cancel);
  } else if (outcome == LH_OUTCOME_DAMPED_CYCLES) {
    lh_fate_settle_at(fate, swings->model->n_variables, swings->circled->state);
    fate->period = lh_point_period(swings->model, swings->circled);
  } else if (outcome != LH_OUTCOME_GROWING_CYCLES) {
    lh_fate_set_swing(fate, cycle);
  }
  return TRUE;
}

static gboolean judge_neutral(const Swings *swings) {
  if (swings->model->discrete || !swings->circled || swings->circled->kind != LH_POINT_CENTRE ||
      mismatch(swings, swings->n_peaks - 1) > 1e-7)
    return FALSE;
  LhCycle cycle = last_cycle(swings, 1);
  return conclude(swings, LH_OUTCOME_NEUTRAL_CYCLES, &cycle);
}

/* A run that closes in from alternate sides first repeats after two laps. */
static void undo_doubling(const Swings *swings, LhCycleFinder *finder, LhCycle *cycle) {
  LhCycle half = *cycle;
  half.period /= 2;
  if (lh_cycle_find(finder, swings->trial->scenario.parameters, NULL, &half, &half,
                    swings->trial->cancel) &&
      fabs(2 * half.period - cycle->period) < 1e-6 * cycle->period)
    *cycle = half;
}

/* A run that nearly repeats is a good enough guess for the return map. In the plane, any is worth a
 * last try. */
static gboolean judge_by_return_map(const Swings *swings) {
  const LhTrial *trial = swings->trial;
  guint most = swings->model->n_variables == 2 ? 1 : MOST_PEAKS_A_CYCLE, attempts = 0;
  for (guint beats = 1; beats <= most && beats < swings->n_peaks && attempts < 2; beats++) {
    if (mismatch(swings, beats) > 0.03 && !(most == 1 && trial->final))
      continue;
    attempts++;
    g_autoptr(LhCycleFinder) finder = lh_cycle_finder_new(swings->model, LH_ACCURATE);
    LhCycle cycle = last_cycle(swings, beats);
    if (!lh_cycle_find(finder, trial->scenario.parameters, swings->circled, &cycle, &cycle,
                       trial->cancel))
      continue;
    if (beats % 2 == 0)
      undo_doubling(swings, finder, &cycle);
    return conclude(swings, LH_OUTCOME_LIMIT_CYCLE, &cycle);
  }
  return FALSE;
}

/* The shortest likely period must be the one that repeats, or a multiple would pass for it. */
static gboolean judge_by_repetition(const Swings *swings, double tolerance) {
  gboolean discrete = swings->model->discrete;
  guint most = discrete ? MOST_STEPS_A_CYCLE : MIN(MOST_PEAKS_A_CYCLE, swings->n_peaks - 1);
  for (guint beats = 1 + discrete; beats <= most; beats++) {
    double miss = mismatch(swings, beats);
    if (miss > 1e-3)
      continue;
    if (miss > tolerance)
      return FALSE;
    LhCycle cycle = last_cycle(swings, beats);
    gboolean neutral = swings->circled && swings->circled->kind == LH_POINT_CENTRE;
    return conclude(swings, neutral ? LH_OUTCOME_NEUTRAL_CYCLES : LH_OUTCOME_LIMIT_CYCLE, &cycle);
  }
  return FALSE;
}

/* The mean logarithm of the stretch per step over the run's second half: positive in chaos. A
 * population's gap is relative, or its climb out of a deep trough would count as stretch. */
static double lyapunov_exponent(const LhTrial *trial) {
  const LhKnots *knots = &trial->knots;
  guint n = knots->n_variables;
  double gap[LH_MAX_VARIABLES], jacobian[LH_MAX_VARIABLES * LH_MAX_VARIABLES], sum = 0;
  for (guint i = 0; i < n; i++)
    gap[i] = trial->end[i];
  for (gsize k = knots->count / 2; k + 1 < knots->count; k++) {
    LhMoment moment = {.time = knots->times[k],
                       .state = &knots->states[k * n],
                       .parameters = trial->scenario.parameters};
    lh_model_jacobian(trial->scenario.model, &moment, jacobian);
    double next[LH_MAX_VARIABLES], length = 0;
    for (guint i = 0; i < n; i++) {
      next[i] = gap[i];
      for (guint j = 0; j < n; j++)
        next[i] += jacobian[i * n + j] * gap[j];
      double value = knots->states[(k + 1) * n + i];
      gboolean relative = trial->scenario.model->variables[i].proportional && fabs(value) > 1e-290;
      length += fabs(next[i] / (relative ? value : 1));
    }
    for (guint i = 0; i < n; i++)
      gap[i] = next[i] / length;
    sum += k > knots->count / 2 ? log(length) : 0;
  }
  return 2 * sum / knots->count;
}

static LhOutcome trend_of_steps(const Swings *swings) {
  LhRange early = swings->trial->early[swings->lead], late = swings->trial->late[swings->lead];
  double growth = (late.high - late.low) / (early.high - early.low);
  LhPointKind kind = swings->circled ? swings->circled->kind : LH_POINT_UNDETERMINED;
  if (lyapunov_exponent(swings->trial) > 2e-3)
    return growth > 2 ? LH_OUTCOME_GROWING_CYCLES : LH_OUTCOME_IRREGULAR;
  if (growth > 1.05)
    return LH_OUTCOME_GROWING_CYCLES;
  if (lh_point_is_stable(kind) && growth < 0.999)
    return LH_OUTCOME_DAMPED_CYCLES;
  return kind == LH_POINT_CENTRE ? LH_OUTCOME_NEUTRAL_CYCLES : LH_OUTCOME_LIMIT_CYCLE;
}

/* Whether each peak from `first` on is beyond the one before, upward if `direction` is 1. */
static gboolean peaks_keep_moving(const Swings *swings, guint first, double direction) {
  for (guint k = first + 1; k < swings->n_peaks; k++) {
    double rise = swings->peaks[k].value - swings->peaks[k - 1].value;
    if (direction * rise < -1e-10 * fabs(swings->peaks[k].value))
      return FALSE;
  }
  return TRUE;
}

static gboolean is_dying_down(const Swings *swings) {
  return swings->circled && lh_point_is_stable(swings->circled->kind) &&
         peaks_keep_moving(swings, swings->first_late, -1);
}

/* Weak damping takes thousands of laps to watch, but in the plane a few tell where it ends. */
static gboolean judge_spiral(const Swings *swings) {
  const LhTrial *trial = swings->trial;
  if (swings->model->n_variables != 2 || !swings->model->recurrence || !is_dying_down(swings) ||
      swings->circled->kind != LH_POINT_STABLE_FOCUS)
    return FALSE;
  g_autoptr(LhCycleFinder) finder = lh_cycle_finder_new(swings->model, SURVEY_TOLERANCE);
  LhCycle swing = last_cycle(swings, 1);
  return lh_cycle_absent(finder, trial->scenario.parameters, swings->circled, &swing,
                         trial->cancel) &&
         conclude(swings, LH_OUTCOME_DAMPED_CYCLES, &swing);
}

/* Swings that shrink toward a stable point seldom stop at a cycle, so that search comes last. */
static gboolean judge_flow(const Swings *swings) {
  return judge_spiral(swings) ||
         ((swings->trial->final || !is_dying_down(swings)) && judge_by_return_map(swings));
}

static LhOutcome trend_of_peaks(const Swings *swings) {
  LhPointKind kind = swings->circled ? swings->circled->kind : LH_POINT_UNDETERMINED;
  const LhMark *first = &swings->peaks[swings->first_late];
  const LhMark *last = &swings->peaks[swings->n_peaks - 1];
  gboolean slowing = fabs(last[0].value - last[-1].value) < fabs(first[1].value - first[0].value);
  gboolean planar = is_plain_flow(swings->model) && swings->model->n_variables == 2;
  gboolean falling = peaks_keep_moving(swings, swings->first_late, -1);
  LhRange late = swings->trial->late[swings->lead];
  if (kind == LH_POINT_CENTRE && fabs(last->value - first->value) < 1e-7 * (late.high - late.low))
    return LH_OUTCOME_NEUTRAL_CYCLES;
  if (falling && (lh_point_is_stable(kind) || kind == LH_POINT_CENTRE))
    return LH_OUTCOME_DAMPED_CYCLES;
  /* In the plane, the return map would have found any cycle that rising peaks were closing on. */
  if (peaks_keep_moving(swings, swings->first_late, 1))
    return slowing && !planar ? LH_OUTCOME_LIMIT_CYCLE : LH_OUTCOME_GROWING_CYCLES;
  if (planar && kind == LH_POINT_CENTRE)
    return LH_OUTCOME_NEUTRAL_CYCLES;
  /* A plane has no room for chaos. */
  return falling || planar ? LH_OUTCOME_LIMIT_CYCLE : LH_OUTCOME_IRREGULAR;
}

/* Whether some variable climbs away, with no peak in the second half, while the others swing. */
static gboolean drifts_off(const Swings *swings) {
  LhRange span = lh_trajectory_span(swings->trial->run);
  for (guint i = 0; i < swings->model->n_variables; i++) {
    const GArray *peaks = swings->measures->variables[i].peaks;
    gboolean peaks_late = peaks->len > 0 && g_array_index(peaks, LhMark, peaks->len - 1).time >
                                                (span.low + span.high) / 2;
    if (!peaks_late && lh_trial_runs_away(swings->trial, i))
      return TRUE;
  }
  return FALSE;
}

gboolean lh_trial_judge_swings(const LhTrial *trial) {
  const LhModel *model = trial->scenario.model;
  g_autoptr(LhMeasures) measures = lh_measures_new(trial->run, 0);
  Swings swings = {.trial = trial, .model = model, .measures = measures};
  if (!choose_lead(&swings))
    return FALSE;
  swings.circled = find_or_add_circled(trial);
  gboolean has_return_map = is_plain_flow(model);
  double tolerance = model->discrete ? 1e-9 : trial->final ? 1e-4 : 1e-6;
  if (judge_neutral(&swings) ||
      (has_return_map ? judge_flow(&swings) : judge_by_repetition(&swings, tolerance)))
    return TRUE;
  if (!trial->final || drifts_off(&swings))
    return FALSE;
  LhOutcome trend = model->discrete ? trend_of_steps(&swings) : trend_of_peaks(&swings);
  /* Where a kink in the rates spoils the return map, repetition still tells. */
  if (has_return_map && trend != LH_OUTCOME_DAMPED_CYCLES && judge_by_repetition(&swings, 1e-8))
    return TRUE;
  LhCycle cycle = average_cycle(&swings);
  return conclude(&swings, trend, &cycle);
}

/* Whether another population is gaining on the one that runs away, and so will bring it down. */
static gboolean is_being_caught(const LhTrial *trial, guint runaway) {
  const LhModel *model = trial->scenario.model;
  double growth[LH_MAX_VARIABLES];
  LhMoment moment = lh_trial_last_moment(trial);
  model->growth(model, &moment, growth);
  for (guint i = 0; i < model->n_variables; i++)
    if (model->variables[i].proportional && trial->scenario.initial[i] > 0 &&
        growth[i] > growth[runaway] && model->variables[runaway].proportional)
      return TRUE;
  return FALSE;
}

gboolean lh_trial_swings_grow(const LhTrial *trial, guint runaway) {
  const LhStationaryPoint *circled = find_circled(trial, trial->whole);
  const LhModel *model = trial->scenario.model;
  g_autoptr(LhMeasures) measures = lh_measures_new(trial->run, 0);
  Swings swings = {.trial = trial, .model = model, .measures = measures};
  gboolean lively = choose_lead(&swings);
  if (lively && peaks_keep_moving(&swings, swings.first_late, 1))
    return TRUE;
  if (!circled || circled->eigenvalues[0].im == 0 || lh_point_is_stable(circled->kind) ||
      circled->kind == LH_POINT_CENTRE)
    return FALSE;
  if (lh_trajectory_stop(trial->run) == LH_STOP_NEGATIVE)
    return swings.peaks != NULL;
  return is_being_caught(trial, runaway) ||
         (measures->variables[runaway].peaks->len > 0 && !lh_trial_runs_away(trial, runaway));
}
