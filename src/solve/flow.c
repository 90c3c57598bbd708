#include "solve/flow-private.h"

#include <float.h>
#include <gsl/gsl_errno.h>
#include <string.h>

#define ACCURATE_TOLERANCE 1e-11
#define STEP_BUDGET 600000
#define CRAWL_BUDGET 20000
#define LONGEST_PULSED_STEP 0.1 /* at rest, nothing else would make a step notice the seasons */

void lh_gsl_init(void) {
  static gsize done = 0;
  if (g_once_init_enter(&done)) {
    gsl_set_error_handler_off();
    g_once_init_leave(&done, 1);
  }
}

LhFlow *lh_flow_new(const LhModel *model, double tolerance) {
  lh_gsl_init();
  LhFlow *flow = g_new0(LhFlow, 1);
  lh_system_init(&flow->system, lh_model_ref(model));
  lh_stepper_init(&flow->stepper, &flow->system,
                  tolerance > 0 ? MAX(tolerance, 1e-14) : ACCURATE_TOLERANCE);
  flow->longest_step = model->pulsed ? LONGEST_PULSED_STEP : INFINITY;
  return flow;
}

void lh_flow_free(LhFlow *flow) {
  if (!flow)
    return;
  lh_stepper_clear(&flow->stepper);
  lh_model_unref(flow->system.model);
  g_free(flow);
}

void lh_flow_resume(LhFlow *flow) {
  LhSystem *system = &flow->system;
  LhPoint *now = lh_flow_point(flow, 0);
  flow->n_points = 1;
  flow->stop = lh_check_numbers(flow->state, system->n, LH_BLOW_UP);
  if (!flow->stop && !lh_system_rates(system, now->time, now->levels, now->rates))
    flow->stop = LH_STOP_UNDEFINED;
  if (flow->stop)
    return;

  double jacobian[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  lh_system_jacobian(system, now->time, now->levels, jacobian);
  flow->resting = !system->model->forced && !system->moment.past &&
                  lh_system_rests(system, now->levels, now->rates, jacobian);
  lh_stepper_restart(&flow->stepper, now, jacobian);
}

void lh_flow_begin(LhFlow *flow, const double *parameters, double time, const double *state) {
  LhSystem *system = &flow->system;
  LhPoint *now = lh_flow_point(flow, 0);
  for (guint i = 0; i < system->model->n_parameters; i++)
    system->parameters[i] = parameters[i];
  now->time = time;
  for (guint i = 0; i < system->n; i++) {
    flow->state[i] = state[i];
    now->levels[i] = lh_system_place(system, i, state[i]);
  }
  flow->stepper.budget = STEP_BUDGET;
  lh_flow_resume(flow);
}

void lh_flow_multiply(LhFlow *flow, guint variable, double factor) {
  double *level = &lh_flow_point(flow, 0)->levels[variable];
  flow->state[variable] = flow->state[variable] * factor + 0.0;
  *level = lh_system_multiply(&flow->system, variable, *level, factor, flow->state[variable]);
}

void lh_flow_cut(LhFlow *flow, double time) {
  LhPoint *now = lh_flow_point(flow, 0);
  double place = lh_piece_place(lh_flow_point(flow, 1)->time, now->time, time);
  lh_flow_pieces(flow);
  lh_flow_state_at(flow, time, flow->state);
  now->time = time;
  for (guint i = 0; i < flow->system.n; i++) {
    now->levels[i] = lh_piece_level(&flow->pieces[i], place);
    lh_piece_shorten(&flow->pieces[i], place);
  }
}

/* Makes the point after the newest, which has been filled in, the newest. */
static void accept(LhFlow *flow, LhStepKind kind) {
  flow->newest = (flow->newest + 1) % LH_FLOW_MEMORY;
  flow->n_points = MIN(flow->n_points + 1, LH_FLOW_MEMORY - 1);
  flow->kind = kind;
  flow->interpolated = FALSE;
  flow->stop = lh_check_numbers(flow->state, flow->system.n, LH_BLOW_UP);
}

static void keep_state(LhFlow *flow, double *state) {
  memcpy(state, flow->system.state, flow->system.n * sizeof *state);
}

/* An outbreak can be over in less time than separates one double from the next. This crosses such
 * a gap by steps on a clock of its own, which the caller sees as one. */
static LhStop crawl(LhFlow *flow, LhPoint *next, double limit) {
  LhStepper *stepper = &flow->stepper;
  LhPoint here = *lh_flow_point(flow, 0);
  double left = next->time - here.time, state[LH_MAX_VARIABLES];
  /* The rates see one time throughout, so a switch in time falls between two crawls. */
  here.time = next->time;
  if (!lh_system_rates(&flow->system, here.time, here.levels, here.rates))
    return LH_STOP_UNDEFINED;
  stepper->trouble = LH_STOP_NONE;
  for (guint tries = 0; tries < CRAWL_BUDGET && stepper->size > 1e-300; tries++) {
    double size = copysign(MIN(stepper->size, fabs(left)), left);
    if (!lh_stepper_try(stepper, &here, next, size))
      continue;
    keep_state(flow, state);
    lh_stepper_review(stepper, next, fabs(limit - here.time));
    left -= size;
    if (left == 0) {
      memcpy(flow->state, state, flow->system.n * sizeof *state);
      accept(flow, LH_STEP_STRAIGHT);
      return LH_STOP_NONE;
    }
    if (lh_check_numbers(state, flow->system.n, LH_BLOW_UP))
      return LH_STOP_BLOW_UP;
    memcpy(here.levels, next->levels, sizeof here.levels);
    memcpy(here.rates, next->rates, sizeof here.rates);
  }
  if (lh_check_numbers(here.rates, flow->system.n, 1e100))
    return LH_STOP_BLOW_UP;
  if (stepper->trouble)
    return stepper->trouble;
  return stepper->size < 1e-20 * fabs(left) ? LH_STOP_UNDEFINED : LH_STOP_BUDGET;
}

static LhStop advance(LhFlow *flow, const LhPoint *now, LhPoint *next, double limit) {
  LhStepper *stepper = &flow->stepper;
  double span = limit - now->time;
  double shortest = MAX(16 * DBL_EPSILON * fabs(now->time), 1e-200);
  while (stepper->budget > 0) {
    stepper->size = MIN(stepper->size, flow->longest_step);
    double size = MAX(stepper->size, shortest);
    next->time = 1.05 * size >= fabs(span) ? limit : now->time + copysign(size, span);
    if (stepper->size < shortest)
      return crawl(flow, next, limit);
    LhStepKind kind = lh_stepper_kind(stepper);
    if (lh_stepper_try(stepper, now, next, next->time - now->time)) {
      keep_state(flow, flow->state);
      accept(flow, kind);
      lh_stepper_review(stepper, next, fabs(limit - next->time));
      return LH_STOP_NONE;
    }
  }
  return LH_STOP_BUDGET;
}

LhStop lh_flow_step(LhFlow *flow, double limit) {
  LhPoint *now = lh_flow_point(flow, 0), *next = lh_flow_point(flow, LH_FLOW_MEMORY - 1);
  if (flow->stop || limit == now->time)
    return flow->stop;
  if (flow->n_points > 1 && (limit > now->time) != (now->time > lh_flow_point(flow, 1)->time))
    lh_flow_resume(flow); /* Time turns round, so the points behind are now ahead. */
  if (flow->resting) {
    *next = *now;
    next->time = limit;
    accept(flow, LH_STEP_STRAIGHT);
    return LH_STOP_NONE;
  }
  LhStop stop = advance(flow, now, next, limit);
  if (stop)
    flow->stop = stop;
  return stop;
}

double lh_flow_time(const LhFlow *flow) {
  return flow->points[flow->newest].time;
}

void lh_flow_state_at(LhFlow *flow, double time, double *state) {
  const LhSystem *system = &flow->system;
  if (flow->n_points < 2 || time == lh_flow_time(flow)) {
    memmove(state, flow->state, system->n * sizeof *state);
    return;
  }
  const LhPiece *pieces = lh_flow_pieces(flow);
  double place = lh_piece_place(lh_flow_point(flow, 1)->time, lh_flow_time(flow), time);
  for (guint i = 0; i < system->n; i++)
    state[i] = lh_level_value(&system->model->variables[i], pieces[i].scale,
                              lh_piece_level(&pieces[i], CLAMP(place, -1, 1)));
}
