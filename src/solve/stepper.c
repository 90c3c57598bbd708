/* One step: by the model's Taylor series if it has one, and otherwise by Prince and Dormand's
 * explicit pair of orders 8 and 7; or by backward differentiation (BDF) while it is stiff. */
#include "solve/flow-private.h"

#include <float.h>
#include <gsl/gsl_errno.h>
#include <string.h>

#define REVIEW_EVERY 8     /* steps between looks at the Jacobian */
#define USUAL_PATIENCE 3   /* signs of stiffness in a row before the change to BDF */
#define BDF_RUN_UP 64      /* steps that BDF needs to reach its full order and stride */
#define WORTH_CHANGING 300 /* explicit steps still to go */
#define MOST_REFUSALS 3    /* of a typed model's series in a row, before Runge–Kutta takes over */
#define RESPITE 32         /* and the steps that it then takes */
#define CURVE_ALLOWANCE 500 /* the error between a step's ends, which does not build up */

static int gsl_rates(double time, const double *levels, double *rates, void *data) {
  LhStepper *stepper = data;
  if (G_LIKELY(lh_system_rates(stepper->system, stepper->origin + time, levels, rates)))
    return GSL_SUCCESS;
  guint n = stepper->system->n;
  gboolean huge = lh_check_numbers(stepper->system->state, n, 1e100) == LH_STOP_BLOW_UP;
  gboolean undefined = lh_check_numbers(rates, n, DBL_MAX) == LH_STOP_UNDEFINED;
  stepper->trouble = undefined && !huge ? LH_STOP_UNDEFINED : LH_STOP_BLOW_UP;
  return GSL_EDOM;
}

/* BDF makes no use of the derivative by time. */
static int gsl_jacobian(double time, const double *levels, double *jacobian, double *by_time,
                        void *data) {
  LhStepper *stepper = data;
  lh_system_jacobian(stepper->system, stepper->origin + time, levels, jacobian);
  memset(by_time, 0, stepper->system->n * sizeof *by_time);
  return GSL_SUCCESS;
}

static int gsl_allowance(void *data, double level, G_GNUC_UNUSED double rate,
                         G_GNUC_UNUSED double size, size_t variable, double *allowance) {
  *allowance = lh_stepper_allowance(data, (guint)variable, level);
  return GSL_SUCCESS;
}

void lh_stepper_init(LhStepper *stepper, LhSystem *system, double tolerance) {
  static const gsl_odeiv2_control_type control_type = {.name = "levels", .errlevel = gsl_allowance};
  *stepper = (LhStepper){
      .system = system,
      .equations = {gsl_rates, gsl_jacobian, system->n, stepper},
      .runge_kutta = gsl_odeiv2_step_alloc(gsl_odeiv2_step_rk8pd, system->n),
      .control = {&control_type, stepper},
      .driver = {.sys = &stepper->equations, .c = &stepper->control},
      .tolerance = tolerance,
  };
}

void lh_stepper_clear(LhStepper *stepper) {
  g_clear_pointer(&stepper->runge_kutta, gsl_odeiv2_step_free);
  g_clear_pointer(&stepper->bdf, gsl_odeiv2_step_free);
}

static double eighth_root(double x) {
  return sqrt(sqrt(sqrt(x)));
}

/* A population keeps its relative accuracy however rare it gets. A variable that can pass through
 * 0 cannot, and is held to a share of the largest size that it has had. */
static double floor_for(const LhVariable *variable, double size) {
  if (variable->proportional)
    return 1;
  return fmax(size * (variable->population ? 1e-20 : 1e-3), 1e-280);
}

void lh_stepper_restart(LhStepper *stepper, const LhPoint *point, const double *jacobian) {
  const LhSystem *system = stepper->system;
  double pace = lh_system_fastest_rate(system, jacobian);
  for (guint i = 0; i < system->n; i++) {
    double size = system->in_logs[i] || point->levels[i] == 0 ? 1 : fabs(point->levels[i]);
    stepper->floor[i] = floor_for(&system->model->variables[i], size);
    pace = MAX(pace, fabs(point->rates[i]) / size);
  }
  stepper->size = 3 * eighth_root(stepper->tolerance) / CLAMP(pace, 0.1, 1e250);
  stepper->last_size = 0;
  stepper->stiff = FALSE;
  stepper->age = stepper->signs = stepper->refusals = stepper->respite = 0;
  stepper->patience = USUAL_PATIENCE;
}

static void start_bdf(LhStepper *stepper, double time) {
  if (!stepper->bdf) {
    stepper->bdf = gsl_odeiv2_step_alloc(gsl_odeiv2_step_msbdf, stepper->system->n);
    stepper->driver.s = stepper->bdf;
    gsl_odeiv2_step_set_driver(stepper->bdf, &stepper->driver);
  }
  gsl_odeiv2_step_reset(stepper->bdf);
  stepper->origin = time;
  stepper->elapsed = 0;
}

/* The step's error as a share of what is allowed; infinite if it failed. */
static double apply(LhStepper *stepper, const LhPoint *from, LhPoint *to, double size) {
  guint n = stepper->system->n;
  if (!stepper->stiff) {
    stepper->origin = from->time;
    stepper->elapsed = 0;
  } else if (fabs(size) < 1e-13 * fabs(stepper->elapsed)) {
    start_bdf(stepper, from->time);
  }
  gsl_odeiv2_step *method = stepper->stiff ? stepper->bdf : stepper->runge_kutta;
  stepper->order = gsl_odeiv2_step_order(method);

  double errors[LH_MAX_VARIABLES], worst = 0;
  memcpy(to->levels, from->levels, n * sizeof(double));
  int status = gsl_odeiv2_step_apply(method, stepper->elapsed, size, to->levels, errors,
                                     from->rates, NULL, &stepper->equations);
  if (status != GSL_SUCCESS) {
    if (stepper->stiff && status != GSL_FAILURE) /* anything but Newton's method not converging */
      start_bdf(stepper, from->time);
    return INFINITY;
  }
  for (guint i = 0; i < n; i++) {
    double error = fabs(errors[i]) / lh_step_allowance(stepper, from, to, i);
    if (isnan(error) || !isfinite(to->levels[i]))
      return INFINITY;
    worst = MAX(worst, error);
  }
  return worst;
}

/* Completes `to`. A step far past the blow-up limit is refused, so that runs end close to it. */
static gboolean arrive(LhStepper *stepper, LhPoint *to) {
  LhSystem *system = stepper->system;
  stepper->trouble = LH_STOP_NONE;
  double origin = stepper->origin;
  stepper->origin = to->time;
  int status = gsl_rates(0, to->levels, to->rates, stepper);
  stepper->origin = origin;
  if (status == GSL_SUCCESS)
    stepper->trouble = lh_check_numbers(system->state, system->n, 2 * LH_BLOW_UP);
  return stepper->trouble == LH_STOP_NONE;
}

static void raise_floors(LhStepper *stepper, const LhPoint *to) {
  const LhSystem *system = stepper->system;
  for (guint i = 0; i < system->n; i++)
    if (!system->in_logs[i])
      stepper->floor[i] =
          fmax(stepper->floor[i], floor_for(&system->model->variables[i], fabs(to->levels[i])));
}

/* How far the series' slope at the step's end is from the rates there. */
static double defect(const LhStepper *stepper, const LhPoint *from, const LhPoint *to,
                     double size) {
  double worst = 0;
  LhBoth slope = {0};
  for (guint i = 0; i < stepper->system->n; i++) {
    if (i % 2 == 0)
      slope = lh_series_slope(&stepper->series[i / 2], 1);
    double error =
        fabs(size * to->rates[i] - slope[i % 2]) / lh_step_allowance(stepper, from, to, i);
    worst = isnan(error) ? INFINITY : MAX(worst, error);
  }
  return worst;
}

/* A series without poles, such as a sine's, stays true for longer than a piece can follow it. The
 * square makes this error grow with the step as the defect does. */
static double curve_error(const LhStepper *stepper, const LhPoint *from, const LhPoint *to) {
  double worst = 0;
  LhBoth missed = {0};
  for (guint i = 0; i < stepper->system->n; i++) {
    if (i % 2 == 0)
      missed = lh_series_beyond_piece(&stepper->series[i / 2]);
    double error = missed[i % 2] / (CURVE_ALLOWANCE * lh_step_allowance(stepper, from, to, i));
    worst = MAX(worst, error * error);
  }
  return worst;
}

/* The error is judged by the defect at the end. The series' last terms would not do: they miss a
 * rare species that grows by many powers of ten within the step. */
static double apply_series(LhStepper *stepper, const LhPoint *from, LhPoint *to, double size) {
  LhSystem *system = stepper->system;
  if (system->model->classic)
    lh_series_of_classic(stepper->series, system, from->levels, size);
  else
    lh_series_of_typed(stepper->series, system, (LhRange){from->time, to->time}, from->levels,
                       size);
  double sum = 0;
  for (guint i = 0; i < system->n; i++)
    sum += to->levels[i] = from->levels[i] + stepper->series[i / 2].change[i % 2];
  if (!isfinite(sum)) {
    stepper->trouble = system->model->classic ? LH_STOP_BLOW_UP : stepper->trouble;
    return INFINITY;
  }
  if (!arrive(stepper, to))
    return INFINITY;
  double error = defect(stepper, from, to, size);
  return system->model->classic ? error : fmax(error, curve_error(stepper, from, to));
}

/* Typed rates can have points with no series, which shorter steps do not mend. */
static void weigh_series(LhStepper *stepper, gboolean by_series, double error) {
  if (!by_series) {
    stepper->respite -= stepper->respite > 0 && error <= 1;
    return;
  }
  stepper->refusals = error > 1 ? stepper->refusals + 1 : 0;
  if (stepper->refusals == MOST_REFUSALS) {
    stepper->refusals = 0;
    stepper->respite = RESPITE;
  }
}

/* Gustafsson's controller: when the error is rising from step to step, expect it to go on. */
static double explicit_factor(LhStepper *stepper, double size, double error) {
  double root = eighth_root(MAX(error, 1e-12));
  double safety = 0.85;
  if (lh_stepper_kind(stepper) == LH_STEP_SERIES) { /* Its error grows as about the 16th power. */
    root = sqrt(root);
    safety = 0.9;
  }
  double factor = safety / root;
  if (error <= 1) {
    if (stepper->last_size > 0)
      factor *= MIN(1, size / stepper->last_size * MAX(stepper->last_error, 0.6) / root);
    stepper->last_size = size;
    stepper->last_error = root;
  }
  return CLAMP(factor, 0.2, 5);
}

/* BDF is most stable, and cheapest, when its step seldom changes. */
static double implicit_factor(const LhStepper *stepper, double error) {
  double factor = pow(6 * MAX(error, 1e-12), -1.0 / (stepper->order + 1));
  if (error > 1)
    return MAX(factor, 0.2);
  return factor >= 1.3 ? MIN(factor, 2) : error > 0.6 ? factor : 1;
}

gboolean lh_stepper_try(LhStepper *stepper, const LhPoint *from, LhPoint *to, double size) {
  stepper->budget -= stepper->stiff ? 2 : 1;
  gboolean by_series = lh_stepper_kind(stepper) == LH_STEP_SERIES;
  double error = (by_series ? apply_series : apply)(stepper, from, to, size);
  if (!by_series && error <= 1 && !arrive(stepper, to))
    error = INFINITY;

  double length = fabs(size);
  gboolean cut_short = error <= 1 && length < 0.9 * stepper->size;
  double next = length * (stepper->stiff ? implicit_factor(stepper, error)
                                         : explicit_factor(stepper, length, error));
  if (cut_short && !stepper->stiff) { /* to land on a limit, which says nothing of the next step */
    next = MAX(next, stepper->size);
    stepper->last_size = 0;
  }
  stepper->size = next;
  weigh_series(stepper, by_series, error);
  if (error > 1)
    return FALSE;
  stepper->elapsed += size;
  raise_floors(stepper, to);
  return TRUE;
}

static void change_stepper(LhStepper *stepper, double time) {
  stepper->stiff = !stepper->stiff;
  stepper->age = stepper->signs = 0;
  stepper->last_size = 0;
  if (stepper->stiff) {
    stepper->best_gain = 0;
    start_bdf(stepper, time);
  } else { /* A change that did not pay makes the next one wait longer. */
    stepper->patience = stepper->best_gain > 10 ? USUAL_PATIENCE : MIN(2 * stepper->patience, 4096);
  }
}

/* An explicit step cannot span more than about 5 of the fastest time scale, however smooth the
 * solution. One that is limited by accuracy spans well under 1. At a tight tolerance, though,
 * stiffness itself can hold it near 1, so a long stretch of such steps counts too. */
static double stiff_gain(const LhStepper *stepper) {
  return stepper->age < 200 ? 1.5 : MIN(1.5, 15 * eighth_root(stepper->tolerance));
}

/* Stiffness is fast decay. Where motion grows instead, as at a pole, BDF can leap anywhere. */
static gboolean contracts(const LhStepper *stepper, const double *jacobian) {
  double trace = 0;
  for (guint i = 0, n = stepper->system->n; i < n; i++)
    trace += jacobian[i * n + i];
  return trace < 0;
}

void lh_stepper_review(LhStepper *stepper, const LhPoint *point, double remaining) {
  if (++stepper->age % REVIEW_EVERY != 0 ||
      (!stepper->stiff && remaining < WORTH_CHANGING * stepper->size))
    return;
  double jacobian[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  lh_system_jacobian(stepper->system, point->time, point->levels, jacobian);
  double gain = stepper->size * lh_system_fastest_rate(stepper->system, jacobian);

  if (stepper->stiff) {
    stepper->best_gain = MAX(stepper->best_gain, gain);
  }
  gboolean sign = stepper->stiff ? stepper->age > BDF_RUN_UP && gain < 2
                                 : gain > stiff_gain(stepper) && contracts(stepper, jacobian);
  stepper->signs = sign ? stepper->signs + 1 : 0;
  if (stepper->signs >= (stepper->stiff ? USUAL_PATIENCE : stepper->patience))
    change_stepper(stepper, point->time);
}
