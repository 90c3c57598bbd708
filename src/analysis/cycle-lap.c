#include "analysis/cycle-private.h"
#include "model/range.h"

#include <float.h>
#include <gsl/gsl_errno.h>
#include <math.h>
#include <string.h>

#define MOST_STEPS_A_LAP 20000
#define LONGEST_LAP 1e30

/* Something whose zero is looked for within the flow's last step. */
typedef struct {
  LhCycleFinder *finder;
  guint variable;
  double level;
} Watch;

static double height(double time, void *data) {
  const Watch *watch = data;
  double state[LH_MAX_VARIABLES];
  lh_flow_state_at(watch->finder->flow, time, state);
  return state[watch->variable] - watch->level;
}

static void growth_at(const LhCycleFinder *finder, const double *state, double *growth) {
  const LhModel *model = finder->model;
  model->growth(model, &(LhMoment){.state = state, .parameters = finder->parameters}, growth);
}

static double slope(double time, void *data) {
  const Watch *watch = data;
  double state[LH_MAX_VARIABLES], growth[LH_MAX_VARIABLES];
  lh_flow_state_at(watch->finder->flow, time, state);
  growth_at(watch->finder, state, growth);
  return growth[watch->variable];
}

static double time_of_zero(double (*function)(double, void *), Watch *watch, LhRange step,
                           double precision) {
  gsl_root_fsolver *roots = watch->finder->roots;
  gsl_function wrapped = {function, watch};
  if (gsl_root_fsolver_set(roots, &wrapped, step.low, step.high) != GSL_SUCCESS)
    return step.high;
  for (guint i = 0; i < 100 && gsl_root_fsolver_iterate(roots) == GSL_SUCCESS; i++)
    if (gsl_root_test_interval(gsl_root_fsolver_x_lower(roots), gsl_root_fsolver_x_upper(roots),
                               precision * (step.high - step.low), DBL_EPSILON) == GSL_SUCCESS)
      break;
  return gsl_root_fsolver_root(roots);
}

/* `growth` is that at the step's beginning, and becomes that at its end. */
static void measure_step(LhCycleFinder *finder, LhRange step, double *growth, LhCycle *lap) {
  double after[LH_MAX_VARIABLES];
  growth_at(finder, lap->state, after);
  for (guint i = 0; i < finder->model->n_variables; i++) {
    lh_range_widen(&lap->extent[i], lap->state[i]);
    if ((growth[i] > 0) != (after[i] > 0)) {
      Watch watch = {finder, i, 0};
      lh_range_widen(&lap->extent[i], height(time_of_zero(slope, &watch, step, 1e-7), &watch));
    }
    growth[i] = after[i];
  }
}

gboolean lh_cycle_lap(LhCycleFinder *finder, const LhSection *section, const double *start,
                      gboolean measure, LhCycle *lap) {
  guint n = finder->model->n_variables, across = section->variable;
  double growth[LH_MAX_VARIABLES], direction = section->direction;
  growth_at(finder, start, growth);
  lh_flow_begin(finder->flow, finder->parameters, 0, start);
  for (guint i = 0; i < n; i++) {
    lap->state[i] = start[i];
    lap->extent[i] = (LhRange){start[i], start[i]};
  }

  LhRange step = {0, 0};
  for (guint count = 0; count < MOST_STEPS_A_LAP && step.high < LONGEST_LAP; count++) {
    if (finder->steps_left == 0 || lh_cancelled(finder->cancel))
      return FALSE;
    finder->steps_left--;
    gboolean behind = direction * (lap->state[across] - section->level) < 0;
    if (lh_flow_step(finder->flow, fmin(step.high + section->longest_step, LONGEST_LAP)))
      return FALSE;
    step = (LhRange){step.high, lh_flow_time(finder->flow)};
    lh_flow_state_at(finder->flow, step.high, lap->state);

    gboolean home = behind && direction * (lap->state[across] - section->level) >= 0 &&
                    step.high > section->earliest;
    if (home) {
      step.high = time_of_zero(height, &(Watch){finder, across, section->level}, step, 1e-13);
      lh_flow_state_at(finder->flow, step.high, lap->state);
    }
    if (measure)
      measure_step(finder, step, growth, lap);
    if (home) {
      lap->period = step.high;
      lap->lap = NULL;
      return TRUE;
    }
  }
  return FALSE;
}
