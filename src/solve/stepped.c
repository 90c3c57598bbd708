/* The methods with a fixed step: Euler's two, discrete maps, and models with noise. */
#include "solve/agenda.h"
#include "solve/system.h"
#include "solve/trajectory-private.h"

#include <gsl/gsl_randist.h>
#include <string.h>

#define FINE_STEP 0.005 /* up to here, second order is as good as a noisy run needs */

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_rng, gsl_rng_free)

typedef struct Walk Walk;

/* Moves the walk's state on from `time` by `size`. */
typedef LhStop (*Method)(Walk *walk, double time, double size);

struct Walk {
  LhTrajectory *run;
  const LhModel *model;
  Method method;
  LhAgenda agenda;
  LhSystem system;                 /* holds the state and the parameters */
  double levels[LH_MAX_VARIABLES]; /* of the state, for the methods that work in levels */
  double step;
  gsl_rng *random; /* or NULL */
  double noise[LH_MAX_NOISES];
};

/* Whether only the step's length or its noise could take the variable below 0. In a typed model, a
 * negative start or parameter can make a population something else. */
static gboolean is_population(const Walk *walk, guint variable) {
  const LhSystem *system = &walk->system;
  const LhVariable *description = &walk->model->variables[variable];
  const double *last = &walk->run->states[(walk->run->count - 1) * system->n];
  if (!description->population || last[variable] < 0)
    return FALSE;
  if (description->proportional)
    return TRUE;
  double state[LH_MAX_VARIABLES], rates[LH_MAX_VARIABLES];
  memcpy(state, last, system->n * sizeof *state);
  state[variable] = 0;
  LhMoment at_zero = system->moment;
  at_zero.state = state;
  at_zero.noise = NULL;
  walk->model->growth(walk->model, &at_zero, rates);
  return !(rates[variable] < 0);
}

/* Coursework clamps a population at 0. Noise is no reason for one to end, so a step that it would
 * take below 0 follows the exponential that Euler's step approximates. */
static double euler_value(const Walk *walk, guint i, double growth, double size) {
  const LhVariable *variable = &walk->model->variables[i];
  double value = walk->system.state[i];
  if (variable->proportional && value == 0)
    return 0;
  double next = value + size * (variable->proportional ? value * growth : growth);
  if (!(next <= 0) || !is_population(walk, i))
    return next;
  return walk->random && variable->proportional ? value * exp(size * growth) : 0;
}

static LhStop euler(Walk *walk, double time, double size) {
  double growth[LH_MAX_VARIABLES];
  walk->system.moment.time = time;
  walk->model->growth(walk->model, &walk->system.moment, growth);
  for (guint i = 0; i < walk->system.n; i++)
    walk->system.state[i] = euler_value(walk, i, growth[i], size);
  return LH_STOP_NONE;
}

/* Each variable sees the new values of those before it. */
static LhStop euler_sequential(Walk *walk, double time, double size) {
  double growth[LH_MAX_VARIABLES];
  walk->system.moment.time = time;
  for (guint i = 0; i < walk->system.n; i++) {
    walk->model->growth(walk->model, &walk->system.moment, growth);
    walk->system.state[i] = euler_value(walk, i, growth[i], size);
  }
  return LH_STOP_NONE;
}

static LhStop iterate(Walk *walk, double time, G_GNUC_UNUSED double size) {
  double next[LH_MAX_VARIABLES];
  walk->system.moment.time = time;
  walk->model->next(walk->model, &walk->system.moment, next);
  for (guint i = 0; i < walk->system.n; i++) {
    if (next[i] < 0 && is_population(walk, i)) {
      if (!walk->random)
        return LH_STOP_NEGATIVE;
      next[i] = 0;
    }
    walk->system.state[i] = next[i] + 0.0;
  }
  return LH_STOP_NONE;
}

/* A Runge–Kutta method in which each stage follows the rates of the one before. GSL's fixed-step
 * methods all estimate their error too, at three times the cost. */
typedef struct {
  guint n_stages;
  double places[4], weights[4];
} Stages;

static double not_below_zero(const Walk *walk, guint variable, double level) {
  return !walk->system.in_logs[variable] && level < 0 && is_population(walk, variable) ? 0 : level;
}

/* The noise holds still over the step, which makes it an ordinary one, in levels. */
static LhStop runge_kutta(Walk *walk, double time, double size) {
  static const Stages midpoint = {2, {0, 0.5}, {0, 1}};
  static const Stages classical = {4, {0, 0.5, 0.5, 1}, {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0}};
  const Stages *stages = walk->step <= FINE_STEP ? &midpoint : &classical;
  LhSystem *system = &walk->system;
  guint n = system->n;
  double from[LH_MAX_VARIABLES], trial[LH_MAX_VARIABLES], rates[LH_MAX_VARIABLES];
  for (guint i = 0; i < n; i++)
    from[i] = trial[i] = walk->levels[i];
  for (guint s = 0; s < stages->n_stages; s++) {
    if (!lh_system_rates(system, time + size * stages->places[s], trial, rates))
      return lh_check_numbers(system->state, n, 1e100) ? LH_STOP_BLOW_UP : LH_STOP_UNDEFINED;
    for (guint i = 0; i < n; i++) {
      walk->levels[i] += size * stages->weights[s] * rates[i];
      trial[i] = not_below_zero(walk, i, from[i] + size * stages->places[(s + 1) % 4] * rates[i]);
    }
  }
  for (guint i = 0; i < n; i++) {
    walk->levels[i] = not_below_zero(walk, i, walk->levels[i]);
    system->state[i] =
        lh_level_value(&walk->model->variables[i], system->scale[i], walk->levels[i]);
  }
  return LH_STOP_NONE;
}

static Method method_for(const LhScenario *scenario) {
  if (scenario->model->discrete)
    return iterate;
  if (scenario->method == LH_METHOD_ADAPTIVE)
    return runge_kutta;
  return scenario->method == LH_METHOD_EULER ? euler : euler_sequential;
}

static void multiply(Walk *walk, guint variable, double factor) {
  double *value = &walk->system.state[variable];
  *value = *value * factor + 0.0;
  walk->levels[variable] =
      lh_system_multiply(&walk->system, variable, walk->levels[variable], factor, *value);
}

static gboolean apply_extinction(Walk *walk) {
  gboolean changed = FALSE;
  for (guint i = 0; walk->agenda.threshold > 0 && i < walk->system.n; i++) {
    if (lh_agenda_dies_out(&walk->agenda, i, walk->system.state[i])) {
      multiply(walk, i, 0);
      changed = TRUE;
    }
  }
  return changed;
}

static LhStop record(Walk *walk, double time) {
  LhStop stop = lh_check_numbers(walk->system.state, walk->system.n, LH_BLOW_UP);
  if (!stop)
    lh_trajectory_add(walk->run, time, walk->system.state, NULL);
  return stop;
}

/* Applies the changes due by `due`, at `time`. */
static LhStop interrupt(Walk *walk, double time, double due) {
  gboolean changed = FALSE;
  for (const LhChange *change; (change = lh_agenda_take(&walk->agenda, due)); changed = TRUE) {
    if (change->kind == LH_EVENT_SCALE) {
      multiply(walk, change->index, change->value);
    } else {
      walk->system.parameters[change->index] = change->value;
      lh_trajectory_add_era(walk->run, time, walk->system.parameters);
    }
  }
  changed |= apply_extinction(walk);
  return changed ? record(walk, time) : LH_STOP_NONE;
}

/* White noise averaged over a step is N(0, 1)/√step. */
static void draw_noise(Walk *walk) {
  for (guint i = 0; i < walk->model->n_noises; i++)
    walk->noise[i] = gsl_ran_gaussian_ziggurat(walk->random, 1 / sqrt(walk->step));
}

/* Takes the step from `time` to `until`, in parts if an event or the end falls inside it. One that
 * is within rounding of `until` takes its place, so that no sliver of a step is left. */
static LhStop cross(Walk *walk, double time, double until) {
  double slack = MIN(1e-9 * walk->step + 4e-16 * fabs(until), 0.25 * walk->step);
  slack = MIN(slack, 1e-6 * (walk->agenda.end - walk->run->times[0]));
  for (gboolean whole = TRUE;; whole = FALSE) {
    double due = lh_agenda_next_time(&walk->agenda);
    double next = due <= until + slack ? due : until;
    gboolean last = next >= until - slack;
    LhStop stop = walk->method(walk, time, whole && last ? walk->step : next - time);
    if (!stop)
      stop = record(walk, next);
    if (!stop)
      stop = interrupt(walk, next, next);
    if (stop || last || next >= walk->agenda.end)
      return stop;
    time = next;
  }
}

static void begin(Walk *walk, const LhScenario *scenario) {
  LhSystem *system = &walk->system;
  lh_agenda_init(&walk->agenda, scenario);
  lh_system_init(system, walk->model);
  memcpy(system->parameters, scenario->parameters, sizeof system->parameters);
  memcpy(system->state, &walk->run->states[(walk->run->count - 1) * system->n],
         system->n * sizeof *system->state);
  for (guint i = 0; i < system->n; i++)
    walk->levels[i] = lh_system_place(system, i, system->state[i]);
  system->moment.past = lh_trajectory_past;
  system->moment.history = walk->run;
  if (walk->random) {
    gsl_rng_set(walk->random, (gulong)scenario->seed + 1); /* GSL reads 0 as its default seed. */
    system->moment.noise = walk->noise;
  }
  double steps = MIN(scenario->duration / walk->step, (double)walk->run->most);
  lh_trajectory_reserve(walk->run, (gsize)steps + 2 * (gsize)(LH_MAX_EVENTS + LH_MAX_VARIABLES));
}

LhStop lh_solve_stepped(LhTrajectory *run, const LhScenario *scenario, const LhCancel *cancel) {
  const LhModel *model = scenario->model;
  lh_gsl_init();
  g_autoptr(gsl_rng) random = model->n_noises ? gsl_rng_alloc(gsl_rng_mt19937) : NULL;
  Walk walk = {.run = run,
               .model = model,
               .method = method_for(scenario),
               .step = model->discrete ? 1 : scenario->step,
               .random = random};
  begin(&walk, scenario);

  gsize first = run->count;
  LhStop stop = interrupt(&walk, scenario->start, scenario->start);
  for (gsize k = first; !stop && lh_trajectory_last_time(run) < walk.agenda.end; k++) {
    double time = lh_trajectory_last_time(run), until = scenario->start + (double)k * walk.step;
    if (lh_cancelled(cancel))
      return LH_STOP_CANCELLED;
    if (run->count >= run->most || !(until > time))
      return LH_STOP_BUDGET;
    draw_noise(&walk);
    stop = cross(&walk, time, until);
  }
  return stop;
}
