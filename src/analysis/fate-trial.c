/* The fate of a model without closed forms: ever longer trial runs, until one is plainly headed for
 * a stable point or a cycle, or the budget is spent. */
#include "analysis/fate-trial.h"
#include "analysis/stationary-private.h"
#include "solve/solver.h"

#include <math.h>
#include <string.h>

/* A run with more knots than this must give an answer. */
#define ENOUGH_KNOTS 2000
#define ENOUGH_STEPS 8000
/* Stiff or slow laps may show nothing by then, and get this many. */
#define MOST_KNOTS 20000
#define MOST_STEPS 200000
#define LONGEST_TRIAL 1e7

LhMoment lh_trial_last_moment(const LhTrial *trial) {
  return (LhMoment){.time = lh_trajectory_span(trial->run).high,
                    .state = trial->end,
                    .parameters = trial->scenario.parameters};
}

static void extent_of(const LhTrial *trial, double from_share, double to_share, LhRange *extent) {
  LhRange span = lh_trajectory_span(trial->run);
  double length = span.high - span.low, state[LH_MAX_VARIABLES];
  double from = span.low + from_share * length, to = span.low + to_share * length;
  guint n = trial->knots.n_variables;
  lh_trajectory_state_at(trial->run, from, state);
  for (guint i = 0; i < n; i++)
    extent[i] = (LhRange){state[i], state[i]};
  lh_trajectory_state_at(trial->run, to, state);
  gsize first = lh_trajectory_knot_at(trial->run, from) + 1;
  gsize beyond = lh_trajectory_knot_at(trial->run, to) + 1;
  for (guint i = 0; i < n; i++) {
    double low = MIN(extent[i].low, state[i]), high = MAX(extent[i].high, state[i]);
    for (gsize k = first; k < beyond; k++) {
      low = MIN(low, trial->knots.states[k * n + i]);
      high = MAX(high, trial->knots.states[k * n + i]);
    }
    extent[i] = (LhRange){low, high};
  }
}

/* Each run is four times as long as the one before, but a flow's last is just long enough. */
static double lengthening(const LhTrial *trial) {
  double needed = 1.15 * ENOUGH_KNOTS / (double)trial->knots.count;
  const LhModel *model = trial->scenario.model;
  return trial->final || model->discrete ? 4 : CLAMP(needed, 1.2, 4);
}

static gboolean can_go_on(const LhTrial *trial) {
  return trial->knots.count < (trial->scenario.model->discrete ? MOST_STEPS : MOST_KNOTS) &&
         trial->scenario.duration <= LONGEST_TRIAL &&
         lh_trajectory_stop(trial->run) == LH_STOP_NONE;
}

static void run_trial(LhTrial *trial, LhSolver *solver) {
  lh_solver_solve(solver, &trial->scenario, trial->cancel);
  trial->run = solver->run;
  trial->knots = lh_trajectory_knots(trial->run);
  trial->end = &trial->knots.states[(trial->knots.count - 1) * trial->knots.n_variables];
  trial->final =
      trial->knots.count > (trial->scenario.model->discrete ? ENOUGH_STEPS : ENOUGH_KNOTS) ||
      !can_go_on(trial);
  extent_of(trial, 0, 1, trial->whole);
  extent_of(trial, 0.25, 0.5, trial->early);
  extent_of(trial, 0.75, 1, trial->late);
}

/* Some tens of the fastest time scale at the start. Only the user knows how long forcing or a delay
 * takes to show itself. */
static double first_duration(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  if (model->forced || model->delayed)
    return scenario->duration;
  if (model->discrete)
    return 256;
  guint n = model->n_variables;
  double jacobian[LH_MAX_VARIABLES * LH_MAX_VARIABLES], fastest = 0;
  lh_model_jacobian(
      model, &(LhMoment){.state = scenario->initial, .parameters = scenario->parameters}, jacobian);
  for (guint i = 0; i < n; i++)
    for (guint j = 0; j <= i; j++)
      fastest = fmax(fastest, sqrt(fabs(jacobian[i * n + j] * jacobian[j * n + i])));
  return fastest > 0 ? CLAMP(60 / fastest, 1e-30, 4 * scenario->duration) : scenario->duration;
}

/* A run that explodes says nothing of where the stationary points are, so the box is kept within
 * reach of the start. */
static void find_points(LhTrial *trial, const LhRange *box) {
  const LhScenario *scenario = &trial->scenario;
  guint n = scenario->model->n_variables;
  LhRange near[LH_MAX_VARIABLES];
  double reach = 100;
  for (guint i = 0; i < n; i++)
    reach = fmax(reach, 100 * fabs(scenario->initial[i]));
  for (guint i = 0; i < n; i++)
    near[i] = (LhRange){CLAMP(box[i].low, -reach, reach), CLAMP(box[i].high, -reach, reach)};
  trial->fate->points = lh_stationary_points(scenario->model, scenario->parameters, near);
}

static int index_near(const LhTrial *trial, const double *state, double tolerance) {
  const GArray *points = trial->fate->points;
  for (guint k = 0; k < points->len; k++) {
    const double *other = g_array_index(points, LhStationaryPoint, k).state;
    gboolean same = TRUE;
    for (guint i = 0; i < trial->knots.n_variables && same; i++)
      same = fabs(state[i] - other[i]) <=
             tolerance * fabs(other[i]) + (other[i] == 0 && tolerance > 1e-9 ? 1e-12 : 0);
    if (same)
      return (int)k;
  }
  return -1;
}

int lh_trial_locate(const LhTrial *trial, const double *state) {
  const LhModel *model = trial->scenario.model;
  double refined[LH_MAX_VARIABLES], scale[LH_MAX_VARIABLES];
  for (guint i = 0; i < model->n_variables; i++) {
    refined[i] = state[i];
    scale[i] = state[i] != 0 ? fabs(state[i]) : 1;
  }
  if (model->forced || !lh_stationary_refine(model, trial->scenario.parameters, scale, refined))
    return -1;
  if (!model->stationary_states && index_near(trial, refined, 1e-6) < 0)
    lh_stationary_add(trial->fate->points, model, trial->scenario.parameters, refined, scale);
  return index_near(trial, refined, 1e-6);
}

gboolean lh_trial_is_dying(const LhTrial *trial, guint variable) {
  double late = lh_range_size(trial->late[variable]);
  return trial->scenario.model->variables[variable].population &&
         late <= 1e-6 * lh_range_size(trial->whole[variable]) &&
         late <= 0.7 * lh_range_size(trial->early[variable]);
}

static void settle(const LhTrial *trial, const double *state, int index) {
  LhFate *fate = trial->fate;
  lh_fate_settle_at(fate, trial->knots.n_variables, state);
  fate->focus = index;
  if (index >= 0 && !fate->resting) {
    const LhStationaryPoint *point = &g_array_index(fate->points, LhStationaryPoint, index);
    if (point->kind != LH_POINT_SADDLE)
      fate->period = lh_point_period(trial->scenario.model, point);
  }
  fate->outcome = fate->period > 0 ? LH_OUTCOME_DAMPED_CYCLES : LH_OUTCOME_STEADY;
}

static gboolean judge_rest(const LhTrial *trial) {
  int index = index_near(trial, trial->scenario.initial, 1e-13);
  if (index < 0)
    return FALSE;
  trial->fate->resting = TRUE;
  settle(trial, trial->scenario.initial, index);
  return TRUE;
}

static double distance_from(LhRange range, double value) {
  return lh_range_size((LhRange){range.low - value, range.high - value});
}

static gboolean is_closing_on(const LhTrial *trial, const LhStationaryPoint *point) {
  gboolean stable = lh_point_is_stable(point->kind);
  if (!stable && !(trial->final && point->kind == LH_POINT_DEGENERATE))
    return FALSE;
  for (guint i = 0; i < trial->knots.n_variables; i++) {
    double target = point->state[i];
    double scale = target != 0 ? fabs(target) : lh_range_size(trial->whole[i]);
    double late = distance_from(trial->late[i], target);
    if (late > 0.01 * scale || late > 0.9 * distance_from(trial->early[i], target) + 1e-9 * scale)
      return FALSE;
  }
  return TRUE;
}

static gboolean judge_approach(const LhTrial *trial) {
  const GArray *points = trial->fate->points;
  for (guint k = 0; k < points->len; k++) {
    const LhStationaryPoint *point = &g_array_index(points, LhStationaryPoint, k);
    if (is_closing_on(trial, point)) {
      settle(trial, point->state, (int)k);
      return TRUE;
    }
  }
  return FALSE;
}

/* Swings around a centre that are too slight to have peaks. */
static gboolean judge_tremor(const LhTrial *trial) {
  LhFate *fate = trial->fate;
  int index = index_near(trial, trial->end, 1e-5);
  const LhStationaryPoint *point =
      index < 0 ? NULL : &g_array_index(fate->points, LhStationaryPoint, index);
  if (!point || point->kind != LH_POINT_CENTRE ||
      index_near(trial, trial->scenario.initial, 1e-5) != index)
    return FALSE;
  LhCycle swing = {.period = lh_point_period(trial->scenario.model, point)};
  memcpy(swing.extent, trial->whole, sizeof swing.extent);
  lh_fate_set_swing(fate, &swing);
  fate->focus = index;
  fate->outcome = LH_OUTCOME_NEUTRAL_CYCLES;
  return TRUE;
}

/* A population too small to see, but growing, only seems to have gone. */
static gboolean is_recovering(const LhTrial *trial, guint variable, double growth) {
  const LhModel *model = trial->scenario.model;
  return trial->scenario.initial[variable] != 0 &&
         !(model->discrete && trial->end[variable] == 0) && growth * trial->usual_duration > 1e-6 &&
         (!model->forced || trial->end[variable] > 1e-100);
}

/* Coming to rest where stability did not foretell it: on a line of stationary points, on a saddle
 * with a species missing, or after forcing has ended. */
static gboolean judge_stillness(const LhTrial *trial) {
  const LhModel *model = trial->scenario.model;
  double state[LH_MAX_VARIABLES] = {0}, growth[LH_MAX_VARIABLES];
  if (trial->scenario.duration < trial->usual_duration)
    return FALSE;
  gboolean moved = FALSE;
  for (guint i = 0; i < model->n_variables; i++) {
    LhRange late = trial->late[i];
    double size = lh_range_size(late), before = lh_range_size(trial->early[i]);
    gboolean gone = size <= 1e-9 * lh_range_size(trial->whole[i]) && size <= 0.7 * before;
    if (!gone && late.high - late.low > 1e-8 * size)
      return FALSE;
    state[i] = gone ? 0 : trial->end[i];
    moved = moved || trial->whole[i].high > trial->whole[i].low;
  }
  LhMoment moment = lh_trial_last_moment(trial);
  moment.state = state;
  model->growth(model, &moment, growth);
  for (guint i = 0; i < model->n_variables; i++)
    if (model->variables[i].proportional && is_recovering(trial, i, growth[i]))
      return FALSE;
  trial->fate->resting = !moved;
  lh_trial_locate(trial, state);
  settle(trial, state, index_near(trial, state, 1e-5));
  return TRUE;
}

/* When the run is too slow to tell, a lone stable point is where it is going. */
static void trust_stability(const LhTrial *trial) {
  const GArray *points = trial->fate->points;
  guint n_stable = 0, stable = 0;
  for (guint k = 0; k < points->len; k++)
    if (lh_point_is_stable(g_array_index(points, LhStationaryPoint, k).kind)) {
      n_stable++;
      stable = k;
    }
  if (n_stable == 1)
    settle(trial, g_array_index(points, LhStationaryPoint, stable).state, (int)stable);
}

static gboolean is_gone(const LhFate *fate, const LhModel *model, guint variable) {
  return model->variables[variable].population && lh_range_size(fate->range[variable]) == 0;
}

/* The predator is the variable called lynx, or else the second of two populations. */
static void name_extinctions(LhFate *fate, const LhModel *model) {
  if (!fate->ranged || fate->outcome == LH_OUTCOME_UNBOUNDED)
    return;
  guint n_gone = 0;
  for (guint i = 0; i < model->n_variables; i++)
    n_gone += is_gone(fate, model, i);
  int lynx = lh_model_variable_index(model, "lynx");
  if (lynx < 0 && model->n_variables == 2 && model->variables[LH_HARE].population)
    lynx = LH_LYNX;
  if (n_gone == model->n_variables)
    fate->outcome = LH_OUTCOME_BOTH_EXTINCT;
  else if (lynx >= 0 && is_gone(fate, model, lynx))
    fate->outcome = LH_OUTCOME_LYNX_EXTINCT;
}

static gboolean judge(const LhTrial *trial) {
  LhStop stop = lh_trajectory_stop(trial->run);
  if (stop == LH_STOP_CANCELLED || judge_rest(trial))
    return TRUE;
  if (stop != LH_STOP_NONE && stop != LH_STOP_BUDGET)
    return lh_trial_judge_stop(trial);
  return judge_approach(trial) || judge_tremor(trial) || judge_stillness(trial) ||
         lh_trial_judge_swings(trial) || (!can_go_on(trial) && lh_trial_judge_stop(trial));
}

void lh_fate_from_trial(LhFate *fate, const LhScenario *scenario, const LhRange *box,
                        const LhCancel *cancel) {
  LhTrial trial = {.fate = fate,
                   .scenario = lh_fate_plain_scenario(scenario),
                   .usual_duration = scenario->duration,
                   .cancel = cancel};
  g_auto(LhSolver) solver = {.most_knots = scenario->model->discrete ? 0 : 5 * MOST_KNOTS};
  trial.scenario.start = scenario->model->forced ? scenario->start : 0;
  trial.scenario.duration = first_duration(scenario);
  run_trial(&trial, &solver);
  find_points(&trial, box ? box : trial.whole);
  while (!judge(&trial) && can_go_on(&trial)) {
    trial.scenario.duration *= lengthening(&trial);
    run_trial(&trial, &solver);
  }
  LhStop stop = lh_trajectory_stop(trial.run);
  if (fate->outcome == LH_OUTCOME_UNKNOWN && (stop == LH_STOP_NONE || stop == LH_STOP_BUDGET))
    trust_stability(&trial);
  name_extinctions(fate, scenario->model);
}
