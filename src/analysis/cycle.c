/* Cycles in the plane. The section is the half-line straight up from the point that they surround,
 * which in the classic family is where lynx peak, far from the depths that a crash reaches. The
 * return map takes a height r on it to P(r), and the cycle is the root of the gain P(r)/r − 1. */
#include "analysis/cycle-private.h"

#include <math.h>
#include <string.h>

#define MOST_STEPS 120000
#define MOST_LAPS 80
#define SURVEYED_HEIGHTS 6
#define MOST_SURVEY_STEPS 2000
/* Below this height, rounding hides the gain, but the normal form g₀ − a r² holds. */
#define LEAST_PROBE 3e-4

void lh_cycle_free(LhCycle *cycle) {
  if (cycle)
    g_clear_pointer(&cycle->lap, lh_trajectory_unref);
  g_free(cycle);
}

LhCycleFinder *lh_cycle_finder_new(const LhModel *model, double tolerance) {
  LhCycleFinder *finder = g_new0(LhCycleFinder, 1);
  finder->model = lh_model_ref(model);
  finder->flow = lh_flow_new(model, tolerance);
  finder->roots = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
  finder->precision = fmax(1e-9, 30 * tolerance);
  return finder;
}

void lh_cycle_finder_free(LhCycleFinder *finder) {
  if (!finder)
    return;
  gsl_root_fsolver_free(finder->roots);
  lh_flow_free(finder->flow);
  lh_model_unref(finder->model);
  g_free(finder);
}

typedef struct {
  LhCycleFinder *finder;
  const double *foot;
  LhSection section;
  double unit;          /* of height; 0 when height is ln(y/y*) */
  double linear_period; /* NaN around a node */
} HalfLine;

typedef struct {
  double from, to; /* r and P(r) */
  double gain;
} Return;

static LhSection upper_half_line(const LhStationaryPoint *foot) {
  return (LhSection){.level = foot->state[0],
                     .direction = copysign(1, foot->jacobian[1]),
                     .longest_step = INFINITY};
}

static double height_of(const HalfLine *line, double y) {
  return line->unit > 0 ? (y - line->foot[1]) / line->unit : log(y / line->foot[1]);
}

static gboolean lap_from(const HalfLine *line, double r, gboolean measure, LhCycle *lap) {
  const double *foot = line->foot;
  double start[2] = {foot[0], line->unit > 0 ? foot[1] + r * line->unit : foot[1] * exp(r)};
  /* The solver's tolerance is relative to the state, so a small orbit needs shorter steps. */
  double steps = line->finder->precision > 1e-8 ? 12 : r < 0.3 ? 64 : 32;
  LhSection section = line->section;
  if (r < 0.8 && line->linear_period > 0)
    section.longest_step = line->linear_period / steps;
  return isfinite(start[1]) && lh_cycle_lap(line->finder, &section, start, measure, lap) &&
         lap->state[1] > foot[1];
}

/* The secant step: on P itself where it contracts strongly, and otherwise on the gain against r²,
 * which is a straight line near a Hopf point. */
static double extrapolate(Return a, Return b) {
  double contraction = (b.to - a.to) / (b.from - a.from);
  if (a.from > 0 && contraction < 0.5)
    return b.from + (b.to - b.from) / (1 - contraction);
  double a2 = a.from * a.from, b2 = b.from * b.from;
  return sqrt(b2 - b.gain * (b2 - a2) / (b.gain - a.gain));
}

/* Orbits cannot cross, so each P(r) bounds the cycle on the same side as r. */
static double find_height(const HalfLine *line, double first_gain, double r) {
  double precision = line->finder->precision;
  double least = precision > 1e-8 ? 10 * LEAST_PROBE : LEAST_PROBE;
  LhRange bounds = {0, INFINITY};
  Return origin = {.gain = first_gain}, last = origin;
  gboolean enclosed = FALSE;
  guint failures = 0;
  for (guint laps = 0; laps < MOST_LAPS && failures < 4; laps++) {
    LhCycle lap;
    r = fmax(r, least);
    if (!lap_from(line, r, FALSE, &lap)) {
      failures++;
      bounds.high = r;
      enclosed = FALSE;
      r = (bounds.low + r) / 2;
      continue;
    }
    Return now = {.from = r, .to = height_of(line, lap.state[1])};
    now.gain = now.to / r - 1;
    if (now.gain <= 0 && r == least)
      return extrapolate(origin, now);
    if (now.gain > 0)
      bounds.low = now.to;
    else
      bounds.high = now.to;
    enclosed = enclosed || now.gain <= 0;

    double next = extrapolate(last, now);
    if (fabs(next - r) < precision)
      return next;
    if (bounds.high - bounds.low < precision)
      return enclosed ? now.to : NAN;
    double reach = fmin(bounds.high, bounds.low + fmin(3 * r, 2));
    if (fabs(next - now.to) < 1e3 * precision)
      next = CLAMP(next, bounds.low, bounds.high);
    else if (!(next >= bounds.low && next <= (enclosed ? bounds.high : reach)))
      next = last.from == 0 && fabs(now.gain) > 0.05 ? now.to
             : isfinite(bounds.high)                 ? (bounds.low + bounds.high) / 2
                                                     : reach;
    last = now;
    r = next;
  }
  return NAN;
}

static HalfLine half_line_from(LhCycleFinder *finder, const LhStationaryPoint *around,
                               const LhCycle *guess) {
  const double *foot = around->state;
  HalfLine line = {finder, foot, upper_half_line(around), 0,
                   lh_point_period(finder->model, around)};
  if (!finder->model->variables[1].proportional || foot[1] <= 0) {
    line.unit = fmax(fabs(foot[1]), guess ? guess->extent[1].high - guess->extent[1].low : 1);
    line.unit = line.unit > 0 ? line.unit : 1;
  }
  return line;
}

/* The limit of the gain as r goes to 0. */
static double linear_gain(const HalfLine *line, const LhStationaryPoint *around) {
  return fmin(expm1(around->eigenvalues[0].re * line->linear_period), 1e6);
}

static gboolean find_in_plane(LhCycleFinder *finder, const LhStationaryPoint *around,
                              const LhCycle *guess, LhCycle *cycle) {
  HalfLine line = half_line_from(finder, around, guess);
  double first_gain = linear_gain(&line, around);
  double r = guess ? height_of(&line, guess->extent[1].high) : NAN;
  r = find_height(&line, first_gain, r > 0 ? r : fmin(3 * sqrt(first_gain), 1));
  return r > 0 && lap_from(&line, r, TRUE, cycle) &&
         fabs(height_of(&line, cycle->state[1]) - r) < 1e3 * finder->precision + 1e-5 * r;
}

static void begin_search(LhCycleFinder *finder, const double *parameters, const LhCancel *cancel) {
  finder->parameters = parameters;
  finder->cancel = cancel;
  finder->steps_left = MOST_STEPS;
}

gboolean lh_cycle_find(LhCycleFinder *finder, const double *parameters,
                       const LhStationaryPoint *around, const LhCycle *guess, LhCycle *cycle,
                       const LhCancel *cancel) {
  begin_search(finder, parameters, cancel);
  if (guess && !(guess->period > 0))
    guess = NULL;
  gboolean planar = finder->model->n_variables == 2 && around && around->eigenvalues[1].re > 0;
  LhCycle found = {0};
  if (planar ? !find_in_plane(finder, around, guess, &found)
             : !guess || !lh_cycle_shoot(finder, guess, &found))
    return FALSE;
  *cycle = found;
  return TRUE;
}

/* To touch 0 between two heights, a smooth gain must first shrink from one height to the next. */
gboolean lh_cycle_absent(LhCycleFinder *finder, const double *parameters,
                         const LhStationaryPoint *around, const LhCycle *swing,
                         const LhCancel *cancel) {
  begin_search(finder, parameters, cancel);
  finder->steps_left = MOST_SURVEY_STEPS;
  HalfLine line = half_line_from(finder, around, swing);
  LhCycle lap;
  if (!lh_cycle_lap(finder, &line.section, swing->state, FALSE, &lap))
    return FALSE;
  double top = height_of(&line, lap.state[1]), inner = linear_gain(&line, around);
  for (guint k = 1; k <= SURVEYED_HEIGHTS && top > 0; k++) {
    double r = top * k / SURVEYED_HEIGHTS;
    if (!lap_from(&line, r, FALSE, &lap))
      return FALSE;
    double gain = height_of(&line, lap.state[1]) / r - 1;
    if (!(gain < 0.6 * inner && gain * r < -10 * finder->precision))
      return FALSE;
    inner = gain;
  }
  return top > 0;
}

gboolean lh_cycle_through(LhCycleFinder *finder, const double *parameters,
                          const LhStationaryPoint *around, const double *state, LhCycle *cycle,
                          const LhCancel *cancel) {
  begin_search(finder, parameters, cancel);
  LhSection section = upper_half_line(around);
  if (hypot(state[0] / around->state[0] - 1, state[1] / around->state[1] - 1) < 0.1)
    section.longest_step = fmin(lh_point_period(finder->model, around) / 16, INFINITY);
  LhCycle approach = {0}, found = {0};
  if (!lh_cycle_lap(finder, &section, state, FALSE, &approach))
    return FALSE;
  approach.state[0] = section.level;
  if (!lh_cycle_lap(finder, &section, approach.state, TRUE, &found))
    return FALSE;
  *cycle = found;
  return TRUE;
}
