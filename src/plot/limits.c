#include "plot/limits.h"

#include "plot/axis.h"

#define PLANE_MARGIN 0.03 /* keeps what lies along an axis clear of the frame */
#define FEW_ORBITS 4      /* these are shown whole; more are there to fill the view as it is */
#define FAR_POINT 4       /* a point this many run-widths away would squash the run */

typedef struct {
  guint n_variables;
  gboolean log; /* only positive values count */
  LhRange of[LH_MAX_VARIABLES];
} Extents;

static void include(Extents *extents, guint variable, double value) {
  if (variable < extents->n_variables && (!extents->log || value > 0))
    lh_range_include(&extents->of[variable], value);
}

static void include_knots(Extents *extents, const LhTrajectory *run) {
  if (!run)
    return;
  LhKnots knots = lh_trajectory_knots(run);
  for (gsize k = 0; k < knots.count; k++)
    for (guint i = 0; i < knots.n_variables; i++)
      include(extents, i, knots.states[k * knots.n_variables + i]);
}

static void include_run(Extents *extents, const LhResult *result) {
  gboolean reaches_zero = FALSE;
  for (guint i = 0; i < result->measures->n_variables; i++) {
    include(extents, i, result->measures->variables[i].min.value);
    include(extents, i, result->measures->variables[i].max.value);
    reaches_zero |= result->measures->variables[i].min.value <= 0;
  }
  if (extents->log && reaches_zero)
    include_knots(extents, result->run);
}

static void include_company(Extents *extents, const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  include_knots(extents, result->accurate);
  include_knots(extents, result->undisturbed);
  for (guint i = 0; i < scenario->n_pins; i++)
    include_run(extents, result->pins[i]);
  const LhObservations *observations = scenario->observations;
  for (gsize row = 0; observations && row < observations->n_rows; row++)
    for (guint i = 0; i < 2; i++)
      include(extents, i, observations->counts[i][row]);
  const LhEnsemble *band = result->ensemble;
  for (guint k = 0; band && k < band->n_variables * band->n_times; k++) {
    include(extents, k / band->n_times, band->low[k]);
    include(extents, k / band->n_times, band->high[k]);
  }
}

static Extents measure(const LhResult *const *results, guint count, gboolean log) {
  Extents extents = {.n_variables = results[0]->scenario->model->n_variables, .log = log};
  for (guint i = 0; i < extents.n_variables; i++) {
    extents.of[i] = LH_EMPTY_RANGE;
    if (results[0]->scenario->model->variables[i].population)
      include(&extents, i, 0);
  }
  for (guint i = 0; i < count; i++) {
    include_run(&extents, results[i]);
    include_company(&extents, results[i]);
  }
  return extents;
}

/* Rounds ranges to one number of steps, so that they can share a grid, wasting the least room. */
static void round_together(const LhRange *tight, guint count, LhRange *rounded) {
  double best = -1;
  for (guint intervals = 4; intervals <= 8; intervals++) {
    LhRange tried[LH_MAX_VARIABLES];
    double used = 1;
    for (guint i = 0; i < count; i++) {
      double air = 0.015 * (tight[i].high - tight[i].low);
      tried[i] = lh_range_round((LhRange){tight[i].low, tight[i].high + air}, intervals);
      if (air > 0)
        used *= (tight[i].high - tight[i].low) / (tried[i].high - tried[i].low);
    }
    for (guint i = 0; i < count && used > best; i++)
      rounded[i] = tried[i];
    best = fmax(best, used);
  }
}

static LhRange round_decades(LhRange range) {
  if (!(range.low <= range.high))
    return (LhRange){0.1, 10};
  double low = fmax(floor(log10(range.low) - 0.01), -307);
  return (LhRange){pow(10, low), pow(10, fmax(ceil(log10(range.high) + 0.01), low + 1))};
}

static void fit_values(Extents extents, LhScale scale, LhRange *values) {
  if (scale == LH_SCALE_OWN && extents.n_variables <= 2) {
    round_together(extents.of, extents.n_variables, values);
    return;
  }
  LhRange all = LH_EMPTY_RANGE;
  for (guint i = 0; i < extents.n_variables; i++) {
    lh_range_include(&all, extents.of[i].low);
    lh_range_include(&all, extents.of[i].high);
  }
  for (guint i = 0; i < extents.n_variables; i++) {
    if (scale == LH_SCALE_LOG)
      values[i] = round_decades(all);
    else
      round_together(scale == LH_SCALE_OWN ? &extents.of[i] : &all, 1, &values[i]);
  }
}

static void include_landmarks(Extents *extents, const LhResult *result) {
  const LhFate *fate = result->fate;
  for (guint i = 0; fate->cycle && i < extents->n_variables; i++) {
    include(extents, i, fate->cycle->extent[i].low);
    include(extents, i, fate->cycle->extent[i].high);
  }
  Extents run = *extents;
  for (guint k = 0; k < fate->points->len; k++) {
    const double *state = g_array_index(fate->points, LhStationaryPoint, k).state;
    gboolean near = TRUE;
    for (guint i = 0; i < run.n_variables; i++) {
      double width = run.of[i].high - run.of[i].low;
      near &= width == 0 || (state[i] <= run.of[i].low + FAR_POINT * width &&
                             state[i] >= run.of[i].high - FAR_POINT * width);
    }
    for (guint i = 0; i < run.n_variables && (near || (int)k == fate->focus); i++)
      include(extents, i, state[i]);
  }
}

static void include_orbits(Extents *extents, const LhResult *result) {
  for (guint i = 0; i < result->scenario->n_orbits; i++)
    include_knots(extents, result->orbits[i]);
}

static void fit_plane(const LhResult *const *results, guint count, Extents extents,
                      LhRange plane[2]) {
  const LhScenario *scenario = results[0]->scenario;
  const LhViewChoices *view = &scenario->view;
  for (guint i = 0; i < count; i++)
    include_landmarks(&extents, results[i]);
  if (scenario->n_orbits <= FEW_ORBITS)
    include_orbits(&extents, results[0]);
  for (guint axis = 0; axis < 2; axis++) {
    LhRange tight = extents.of[view->pair[axis]];
    for (guint i = 0; i < scenario->n_orbits; i++)
      lh_range_include(&tight, scenario->orbits[i][axis]);
    /* A run at rest has no extent of its own, and belongs in the middle. */
    const LhVariableMeasures *run = &results[0]->measures->variables[view->pair[axis]];
    if (run->amplitude < 1e-3 * run->max.value)
      lh_range_include(&tight, 1.8 * run->max.value);
    double air = PLANE_MARGIN * (tight.high - tight.low);
    LhRange rounded = lh_range_round(tight, 12);
    double step = (rounded.high - rounded.low) / 12;
    while (air > 0 && rounded.high - step >= tight.high)
      rounded.high -= step;
    air = PLANE_MARGIN * (rounded.high - rounded.low);
    plane[axis] =
        view->zoomed ? view->zoom[axis] : (LhRange){rounded.low - air, rounded.high + air};
  }
}

static LhRange fit_time(const LhScenario *scenario) {
  /* A run too short to show beside its first year still needs an axis of some length. */
  double length = fmax(scenario->duration, fmax(1e-12 * fabs(scenario->start), 1e-300));
  LhRange time = {scenario->start, scenario->start + length};
  const LhObservations *observations = scenario->observations;
  if (observations && observations->n_rows) {
    lh_range_include(&time, observations->times[0]);
    lh_range_include(&time, observations->times[observations->n_rows - 1]);
  }
  return time;
}

LhLimits lh_limits_fit_all(const LhResult *const *results, guint count) {
  const LhScenario *scenario = results[0]->scenario;
  LhScale scale = scenario->view.scale;
  LhLimits limits = {.time = fit_time(scenario)};
  Extents extents = measure(results, count, FALSE);
  fit_values(scale == LH_SCALE_LOG ? measure(results, count, TRUE) : extents, scale, limits.values);
  fit_plane(results, count, extents, limits.plane);
  return limits;
}

LhLimits lh_limits_fit(const LhResult *result) {
  return lh_limits_fit_all(&result, 1);
}

static LhRange hold(LhRange held, LhRange run, LhRange fitted) {
  return (LhRange){run.low < held.low ? fitted.low : held.low,
                   run.high > held.high ? fitted.high : held.high};
}

LhLimits lh_limits_hold(const LhLimits *held, const LhResult *result) {
  const LhViewChoices *view = &result->scenario->view;
  LhLimits limits = lh_limits_fit(result);
  Extents run = measure(&result, 1, view->scale == LH_SCALE_LOG);
  LhRange all = LH_EMPTY_RANGE;
  for (guint i = 0; i < run.n_variables; i++) {
    lh_range_include(&all, run.of[i].low);
    lh_range_include(&all, run.of[i].high);
  }
  for (guint i = 0; i < run.n_variables; i++)
    limits.values[i] =
        hold(held->values[i], view->scale == LH_SCALE_OWN ? run.of[i] : all, limits.values[i]);
  for (guint axis = 0; axis < 2 && !view->zoomed; axis++) {
    const LhVariableMeasures *measures = &result->measures->variables[view->pair[axis]];
    limits.plane[axis] = hold(
        held->plane[axis], (LhRange){measures->min.value, measures->max.value}, limits.plane[axis]);
  }
  return limits;
}

/* Ends of one sign move in ratios, which looks even however far they have to go. */
static double blend_end(double from, double to, double share) {
  if (from == to || share >= 1)
    return to;
  if ((from > 0 && to > 0) || (from < 0 && to < 0))
    return copysign(exp(log(fabs(from)) + share * (log(fabs(to)) - log(fabs(from)))), to);
  return from + share * (to - from);
}

static LhRange blend(LhRange from, LhRange to, double share) {
  LhRange range = {blend_end(from.low, to.low, share), blend_end(from.high, to.high, share)};
  return range.low < range.high ? range : to;
}

LhLimits lh_limits_blend(const LhLimits *from, const LhLimits *to, double share) {
  LhLimits limits = {.time = blend(from->time, to->time, share)};
  for (guint i = 0; i < LH_MAX_VARIABLES; i++)
    limits.values[i] = blend(from->values[i], to->values[i], share);
  for (guint axis = 0; axis < 2; axis++)
    limits.plane[axis] = blend(from->plane[axis], to->plane[axis], share);
  return limits;
}

static gboolean same_ranges(const LhRange *a, const LhRange *b, guint count) {
  for (guint i = 0; i < count; i++)
    if (a[i].low != b[i].low || a[i].high != b[i].high)
      return FALSE;
  return TRUE;
}

gboolean lh_limits_equal(const LhLimits *a, const LhLimits *b) {
  return same_ranges(&a->time, &b->time, 1) && same_ranges(a->plane, b->plane, 2) &&
         same_ranges(a->values, b->values, LH_MAX_VARIABLES);
}

gboolean lh_limits_carry_over(const LhScenario *a, const LhScenario *b) {
  return a->model->n_variables == b->model->n_variables && a->view.scale == b->view.scale &&
         a->view.pair[0] == b->view.pair[0] && a->view.pair[1] == b->view.pair[1];
}
