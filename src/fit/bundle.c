/* Dormand and Prince's 5(4) pair. */
#include "fit/bundle.h"

#include "fit/past.h"
#include "model/classic.h"
#include "solve/agenda.h"

#include <math.h>
#include <string.h>

typedef double Pair __attribute__((vector_size(16), aligned(8), may_alias));

enum { N_STAGES = 7, CLASSIC_PAIRS = LH_CLASSIC_LANES / 2 };
#define TURN 0.02 /* the share by which a population must come back for a turn to count */
#define LARGEST 1e100
#define SMALLEST 1e-250 /* below it is 0: subnormal numbers are very slow */

/* The classic family, with crowding = α/K. */
typedef struct {
  Pair alpha, beta, gamma, epsilon, crowding, saturation;
} ClassicPair;

/* Watches lane 0's prey for peaks. */
typedef struct {
  gboolean rising;
  double extreme, extreme_time; /* since the last turn */
  double last_peak;
  guint n_hasty;
} Pulse;

struct LhBundle {
  const LhScenario *scenario;
  const LhModel *model;
  double tolerance, shortest_cycle;
  Pulse pulse;
  guint n_lanes, width; /* the width is the lanes made even; a state is [variable × width + lane] */
  double *parameters;   /* [lane × n_parameters + index] */
  ClassicPair classic[CLASSIC_PAIRS];

  double time, step;
  double *state, *trial, *stages[N_STAGES];
  double *shown;                    /* a discrete run's state between two steps */
  double largest[LH_MAX_VARIABLES]; /* so far, in lane 0 */
  gboolean primed;                  /* stages[0] holds the rates at `state` */
  LhAgenda agenda;
  LhPast history; /* if the model is delayed */
  double storage[];
};

LhBundle *lh_bundle_new(const LhScenario *scenario, guint most_lanes, double tolerance,
                        double shortest_cycle) {
  const LhModel *model = scenario->model;
  gsize width = MAX(most_lanes + 1, LH_CLASSIC_LANES), size = width * model->n_variables;
  gsize n_doubles = (N_STAGES + 3) * size + width * model->n_parameters;
  LhBundle *bundle = g_malloc0(sizeof *bundle + n_doubles * sizeof(double));
  bundle->scenario = scenario;
  bundle->model = model;
  bundle->tolerance = tolerance;
  bundle->shortest_cycle = shortest_cycle;
  for (guint i = 0; i < N_STAGES; i++)
    bundle->stages[i] = bundle->storage + i * size;
  bundle->state = bundle->storage + N_STAGES * size;
  bundle->trial = bundle->state + size;
  bundle->shown = bundle->trial + size;
  bundle->parameters = bundle->shown + size;

  LhScenario endless = *scenario;
  endless.duration = INFINITY;
  lh_agenda_init(&bundle->agenda, &endless);
  return bundle;
}

void lh_bundle_free(LhBundle *bundle) {
  if (bundle)
    lh_past_clear(&bundle->history);
  g_free(bundle);
}

static double *lane_parameters(const LhBundle *bundle, gsize lane) {
  return bundle->parameters + lane * bundle->model->n_parameters;
}

static double *lanes_of(const LhBundle *bundle, double *state, gsize variable) {
  return state + variable * bundle->width;
}

void lh_bundle_begin(LhBundle *bundle, const double *parameters, const double *initial,
                     guint n_lanes, double step) {
  const LhModel *model = bundle->model;
  bundle->n_lanes = model->classic ? LH_CLASSIC_LANES : n_lanes;
  bundle->width = bundle->n_lanes + bundle->n_lanes % 2;
  bundle->time = bundle->scenario->start;
  bundle->step = step;
  bundle->primed = FALSE;
  bundle->agenda.done = 0;
  bundle->pulse = (Pulse){.extreme = initial[0], .last_peak = -INFINITY};
  if (model->delayed)
    lh_past_begin(&bundle->history, model->n_variables, bundle->width);
  memset(bundle->largest, 0, sizeof bundle->largest);
  for (guint lane = 0; lane < bundle->width; lane++) {
    memcpy(lane_parameters(bundle, lane), parameters, model->n_parameters * sizeof(double));
    for (guint i = 0; i < model->n_variables; i++)
      lanes_of(bundle, bundle->state, i)[lane] = initial[i];
  }
}

void lh_bundle_vary(LhBundle *bundle, guint lane, gboolean is_start, guint index, double value) {
  if (is_start)
    lanes_of(bundle, bundle->state, index)[lane] = value;
  else
    lane_parameters(bundle, lane)[index] = value;
}

const double *lh_bundle_values(const LhBundle *bundle, guint variable) {
  return lanes_of(bundle, bundle->model->discrete ? bundle->shown : bundle->state, variable);
}

static void load_classic(LhBundle *bundle) {
  for (guint lane = 0; lane < LH_CLASSIC_LANES; lane++) {
    LhClassic c = bundle->model->classic(lane_parameters(bundle, lane));
    ClassicPair *pair = &bundle->classic[lane / 2];
    pair->alpha[lane % 2] = c.alpha;
    pair->beta[lane % 2] = c.beta;
    pair->gamma[lane % 2] = c.gamma;
    pair->epsilon[lane % 2] = c.epsilon;
    pair->crowding[lane % 2] = c.alpha / c.capacity;
    pair->saturation[lane % 2] = c.saturation;
  }
}

static inline void classic_rates(const LhBundle *bundle, const Pair *state, Pair *rates) {
  for (guint i = 0; i < CLASSIC_PAIRS; i++) {
    const ClassicPair *c = &bundle->classic[i];
    Pair hares = state[i], lynx = state[CLASSIC_PAIRS + i];
    Pair kills = c->gamma * hares * lynx / (1 + c->saturation * hares);
    rates[i] = hares * (c->alpha - c->crowding * hares) - kills;
    rates[CLASSIC_PAIRS + i] = c->epsilon * kills - c->beta * lynx;
  }
}

static void each_lane(LhBundle *bundle, LhModelFunc function, double time, double *state,
                      double *out) {
  guint n = bundle->model->n_variables;
  for (guint lane = 0; lane < bundle->n_lanes; lane++) {
    double own[LH_MAX_VARIABLES], result[LH_MAX_VARIABLES];
    for (guint i = 0; i < n; i++)
      own[i] = lanes_of(bundle, state, i)[lane];
    LhMoment moment = {.time = time, .state = own, .parameters = lane_parameters(bundle, lane)};
    LhLanePast past = {&bundle->history, lane};
    if (bundle->model->delayed) {
      moment.past = lh_past_value;
      moment.history = &past;
    }
    function(bundle->model, &moment, result);
    for (guint i = 0; i < n; i++)
      lanes_of(bundle, out, i)[lane] = result[i];
  }
}

G_ALWAYS_INLINE static inline void find_rates(LhBundle *bundle, gboolean classic, double time,
                                              double *state, double *rates) {
  if (classic)
    classic_rates(bundle, (const Pair *)state, (Pair *)rates);
  else
    each_lane(bundle, lh_model_rates, time, state, rates);
}

/* Leaves the new state in `trial`, and its rates in the last stage. Inlined, so that the classic
 * family gets loops of a known length. */
G_ALWAYS_INLINE static inline void run_stages(LhBundle *bundle, gboolean classic, double h) {
  static const double nodes[] = {0, 0.2, 0.3, 0.8, 8. / 9, 1, 1};
  static const double weights[N_STAGES][N_STAGES - 1] = {
      {0},
      {0.2},
      {3. / 40, 9. / 40},
      {44. / 45, -56. / 15, 32. / 9},
      {19372. / 6561, -25360. / 2187, 64448. / 6561, -212. / 729},
      {9017. / 3168, -355. / 33, 46732. / 5247, 49. / 176, -5103. / 18656},
      {35. / 384, 0, 500. / 1113, 125. / 192, -2187. / 6784, 11. / 84}};
  guint n_pairs = classic ? LH_CLASSIC_LANES : bundle->model->n_variables * bundle->width / 2;
  double *stages[N_STAGES], *trial = bundle->trial;
  const Pair *state = (const Pair *)bundle->state;
  memcpy(stages, bundle->stages, sizeof stages);
#pragma GCC unroll 6
  for (guint stage = 1; stage < N_STAGES; stage++) {
    for (guint i = 0; i < n_pairs; i++) {
      Pair sum = state[i];
#pragma GCC unroll 6
      for (guint j = 0; j < stage; j++)
        sum += h * weights[stage][j] * ((const Pair *)stages[j])[i];
      ((Pair *)trial)[i] = sum;
    }
    find_rates(bundle, classic, bundle->time + nodes[stage] * h, trial, stages[stage]);
  }
}

/* In tolerances. A population's error counts against its own size, however small: the depth of a
 * trough sets the time of the next peak. */
static double step_error(const LhBundle *bundle, double h) {
  static const double weights[N_STAGES] = {71. / 57600,      0,         -71. / 16695, 71. / 1920,
                                           -17253. / 339200, 22. / 525, -1. / 40};
  double worst = 0;
  for (guint i = 0; i < bundle->model->n_variables; i++) {
    guint at = i * bundle->width;
    double error = 0, size = (fabs(bundle->state[at]) + fabs(bundle->trial[at])) / 2 + SMALLEST;
    for (guint stage = 0; stage < N_STAGES; stage++)
      error += weights[stage] * bundle->stages[stage][at];
    if (!bundle->model->variables[i].proportional)
      size += 1e-3 * bundle->largest[i];
    error = fabs(h * error) / (size * bundle->tolerance);
    if (!(error < LARGEST))
      return LARGEST;
    worst = MAX(worst, error);
  }
  return worst;
}

static void swap(double **a, double **b) {
  double *held = *a;
  *a = *b;
  *b = held;
}

static gboolean accept_trial(LhBundle *bundle) {
  swap(&bundle->state, &bundle->trial);
  for (guint i = 0; i < bundle->model->n_variables; i++) {
    double *lanes = lanes_of(bundle, bundle->state, i), size = fabs(lanes[0]);
    if (!(size < LARGEST))
      return FALSE;
    if (size < SMALLEST && size > 0) {
      memset(lanes, 0, bundle->width * sizeof(double));
      bundle->primed = FALSE;
    }
    bundle->largest[i] = MAX(bundle->largest[i], size);
  }
  return TRUE;
}

static gboolean cycles_too_fast(LhBundle *bundle) {
  Pulse *pulse = &bundle->pulse;
  double prey = bundle->state[0];
  double retreat = pulse->rising ? pulse->extreme - prey : prey - pulse->extreme;
  if (retreat > TURN * fabs(pulse->extreme)) {
    if (pulse->rising) {
      pulse->n_hasty += pulse->extreme_time - pulse->last_peak < bundle->shortest_cycle;
      pulse->last_peak = pulse->extreme_time;
    }
    pulse->rising = !pulse->rising;
  } else if (retreat >= 0) {
    return FALSE;
  }
  pulse->extreme = prey;
  pulse->extreme_time = bundle->time;
  return pulse->n_hasty > 1;
}

static void remember(LhBundle *bundle) {
  if (bundle->model->delayed)
    lh_past_add(&bundle->history, bundle->time, bundle->state, bundle->stages[0]);
}

static gboolean flow_to(LhBundle *bundle, double time, gint64 *steps_left) {
  gboolean classic = bundle->model->classic != NULL;
  while (bundle->time < time) {
    if (--*steps_left < 0)
      return FALSE;
    if (!bundle->primed) {
      if (classic)
        load_classic(bundle);
      find_rates(bundle, classic, bundle->time, bundle->state, bundle->stages[0]);
      bundle->primed = TRUE;
      remember(bundle);
    }
    double left = time - bundle->time;
    gboolean lands = left <= 1.1 * bundle->step;
    double h = lands ? left : MIN(bundle->step, left / 2);
    if (classic)
      run_stages(bundle, TRUE, h);
    else
      run_stages(bundle, FALSE, h);

    /* The fourth root is near enough to the fifth, and far cheaper. */
    double error = step_error(bundle, h), factor = 0.85 / sqrt(sqrt(error + 1e-12));
    double cap = MAX(4 * h, bundle->step);
    bundle->step = CLAMP(h * factor, h / 5, cap);
    if (error > 1)
      continue;
    bundle->time = lands ? time : bundle->time + h;
    swap(&bundle->stages[0], &bundle->stages[N_STAGES - 1]);
    if (!accept_trial(bundle) || cycles_too_fast(bundle))
      return FALSE;
    remember(bundle);
  }
  return TRUE;
}

static void apply_events(LhBundle *bundle) {
  for (const LhChange *change; (change = lh_agenda_take(&bundle->agenda, bundle->time));) {
    for (guint lane = 0; lane < bundle->n_lanes; lane++) {
      if (change->kind == LH_EVENT_SET)
        lane_parameters(bundle, lane)[change->index] = change->value;
      else
        lanes_of(bundle, bundle->state, change->index)[lane] *= change->value;
    }
    bundle->primed = FALSE;
  }
}

static gboolean iterate_to(LhBundle *bundle, double time, gint64 *steps_left) {
  const LhModel *model = bundle->model;
  apply_events(bundle);
  while (bundle->time < time) {
    each_lane(bundle, model->next, bundle->time, bundle->state, bundle->trial);
    bundle->time++;
    if (--*steps_left < 0 || !accept_trial(bundle))
      return FALSE;
    for (guint i = 0; i < model->n_variables; i++)
      if (model->variables[i].population && lanes_of(bundle, bundle->state, i)[0] < 0)
        return FALSE;
    apply_events(bundle);
  }
  /* `trial` now holds the step before. */
  double back = bundle->time - time;
  for (guint i = 0; i < model->n_variables * bundle->width; i++)
    bundle->shown[i] =
        back > 0 ? (1 - back) * bundle->state[i] + back * bundle->trial[i] : bundle->state[i];
  return TRUE;
}

gboolean lh_bundle_advance(LhBundle *bundle, double time, gint64 *steps_left) {
  if (bundle->model->discrete)
    return iterate_to(bundle, time, steps_left);
  while (lh_agenda_next_time(&bundle->agenda) <= time) {
    if (!flow_to(bundle, lh_agenda_next_time(&bundle->agenda), steps_left))
      return FALSE;
    apply_events(bundle);
  }
  return flow_to(bundle, time, steps_left);
}
