#include "analysis/sweep/attractors.h"

#include "analysis/sweep/long-run.h"

#include <math.h>

enum { CLASSIC_CYCLES = 96, TRIAL_CYCLES = 48, COLUMNS = 400, TRANSIENT = 1500, DOTS = 100 };

#define TOLERANCE 1e-7

typedef struct {
  guint n_variables;
  GArray *values, *periods, *extents;
  GArray *branches;
  LhOutcome outcome;
} Builder;

static void cycle_branch_clear(gpointer data) {
  LhCycleBranch *branch = data;
  g_free(branch->values);
  g_free(branch->periods);
  g_free(branch->extents);
}

static void add_cycle(Builder *builder, double value, double period, const LhRange *extent) {
  g_array_append_val(builder->values, value);
  g_array_append_val(builder->periods, period);
  g_array_append_vals(builder->extents, extent, builder->n_variables);
}

static void end_branch(Builder *builder) {
  guint count = builder->values->len;
  LhCycleBranch branch = {builder->outcome, count, g_array_steal(builder->values, NULL),
                          g_array_steal(builder->periods, NULL),
                          g_array_steal(builder->extents, NULL)};
  if (count >= 2)
    g_array_append_val(builder->branches, branch);
  else
    cycle_branch_clear(&branch);
}

static const LhBifurcation *hopf_at(const LhDiagram *diagram, double value) {
  const GArray *bifurcations = diagram->branches->bifurcations;
  for (guint i = 0; i < bifurcations->len; i++) {
    const LhBifurcation *point = &g_array_index(bifurcations, LhBifurcation, i);
    if (point->kind == LH_BIFURCATION_HOPF && fabs(point->value - value) <= 1e-6 * fabs(value))
      return point;
  }
  return NULL;
}

/* Past a subcritical Hopf point the populations jump to a cycle that is already wide. One that is
 * born there has a width that grows as the square root of the distance. */
static gboolean is_born_at(const LhBifurcation *hopf, const Builder *builder, guint near,
                           guint far) {
  const double *values = &g_array_index(builder->values, double, 0);
  double expected = sqrt((values[near] - hopf->value) / (values[far] - hopf->value));
  for (guint i = 0; i < builder->n_variables; i++) {
    LhRange a = g_array_index(builder->extents, LhRange, near * builder->n_variables + i);
    LhRange b = g_array_index(builder->extents, LhRange, far * builder->n_variables + i);
    if (a.high - a.low > (1 + expected) / 2 * (b.high - b.low) + 1e-9 * fabs(a.high))
      return FALSE;
  }
  return TRUE;
}

/* Runs the branch being built down to `hopf`, at its beginning or its end. */
static void join_hopf(Builder *builder, const LhBifurcation *hopf, gboolean at_end) {
  guint count = builder->values->len, at = at_end ? count : 0;
  if (!hopf || count < 2 ||
      !is_born_at(hopf, builder, at_end ? count - 1 : 0, at_end ? count - 2 : 1))
    return;
  LhRange extent[LH_MAX_VARIABLES];
  for (guint i = 0; i < builder->n_variables; i++)
    extent[i] = (LhRange){hopf->state[i], hopf->state[i]};
  g_array_insert_val(builder->values, at, hopf->value);
  g_array_insert_val(builder->periods, at, hopf->period);
  g_array_insert_vals(builder->extents, at * builder->n_variables, extent, builder->n_variables);
}

/* Samples crowd toward a Hopf point as the square, which spaces them evenly in width. */
static double crowded(double share, gboolean at_low, gboolean at_high) {
  double from = at_low ? 0 : G_PI / 2, to = at_high ? G_PI : G_PI / 2;
  if (from == to)
    return share;
  return (cos(from) - cos(from + share * (to - from))) / (cos(from) - cos(to));
}

/* Irregular and regular cycles alternate more finely than bands do, and make one envelope. A run in
 * which some variable has outgrown every limit has none. */
static gboolean belongs(const LhLongRun *run, LhOutcome outcome, guint n_variables) {
  for (guint i = 0; i < n_variables; i++)
    if (run->extent[i].low > LH_LARGEST_VALUE)
      return FALSE;
  gboolean lasting = run->outcome == LH_OUTCOME_LIMIT_CYCLE || run->outcome == LH_OUTCOME_IRREGULAR;
  return (run->outcome == outcome || (lasting && outcome != LH_OUTCOME_NEUTRAL_CYCLES)) &&
         isfinite(run->extent[0].high);
}

static void follow_band(const LhDiagram *diagram, LhBand band, Builder *builder,
                        const LhCancel *cancel) {
  LhScenario scratch = *diagram->scenario;
  LhVaried within = {diagram->varied.parameter, band.range};
  const LhBifurcation *first = hopf_at(diagram, band.range.low);
  const LhBifurcation *last = hopf_at(diagram, band.range.high);
  double width = lh_varied_travel(&diagram->varied, band.range.high) -
                 lh_varied_travel(&diagram->varied, band.range.low);
  int count = scratch.model->classic ? CLASSIC_CYCLES
                                     : MAX((int)(TRIAL_CYCLES * width), first || last ? 32 : 6);
  double heights[2] = {NAN, NAN};
  builder->outcome = band.outcome;
  for (int k = first ? 1 : 0; k <= count - (last ? 1 : 0) && !lh_cancelled(cancel); k++) {
    double value = lh_varied_value(&within, crowded((double)k / count, !!first, !!last));
    LhLongRun run;
    *lh_sweep_slot(&scratch, within.parameter) = value;
    lh_long_run(&scratch, 2 * heights[1] - heights[0], TOLERANCE, cancel, &run);
    heights[0] = heights[1];
    heights[1] = run.height;
    if (belongs(&run, band.outcome, builder->n_variables)) {
      add_cycle(builder, value, run.period, run.extent);
    } else if (builder->values->len > 0 && k < count - 3) {
      join_hopf(builder, g_steal_pointer(&first), FALSE);
      end_branch(builder);
    }
  }
  join_hopf(builder, first, FALSE);
  join_hopf(builder, last, TRUE);
  end_branch(builder);
}

GArray *lh_cycle_branches_new(const LhDiagram *diagram, const LhCancel *cancel) {
  const LhModel *model = diagram->scenario->model;
  g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(double));
  g_autoptr(GArray) periods = g_array_new(FALSE, FALSE, sizeof(double));
  g_autoptr(GArray) extents = g_array_new(FALSE, FALSE, sizeof(LhRange));
  Builder builder = {model->n_variables, values, periods, extents,
                     .branches = g_array_new(FALSE, FALSE, sizeof(LhCycleBranch))};
  g_array_set_clear_func(builder.branches, cycle_branch_clear);
  for (guint i = 0; i < diagram->bands.count && !model->discrete; i++) {
    LhBand band = diagram->bands.bands[i];
    if (band.outcome == LH_OUTCOME_LIMIT_CYCLE || band.outcome == LH_OUTCOME_NEUTRAL_CYCLES ||
        band.outcome == LH_OUTCOME_IRREGULAR)
      follow_band(diagram, band, &builder, cancel);
  }
  return builder.branches;
}

/* FALSE if the run cannot go on. */
static gboolean iterate(const LhScenario *scenario, int step, double *state) {
  const LhModel *model = scenario->model;
  double next[LH_MAX_VARIABLES];
  model->next(model, &(LhMoment){scenario->start + step, state, .parameters = scenario->parameters},
              next);
  for (guint i = 0; i < model->n_variables; i++) {
    if (!isfinite(next[i]) || (model->variables[i].population && next[i] < 0))
      return FALSE;
    /* Subnormal numbers are slow, and are 0 to any eye. */
    state[i] = fabs(next[i]) < 1e-300 ? 0 : next[i];
  }
  return TRUE;
}

static gboolean same_state(const double *a, const double *b, guint n) {
  for (guint i = 0; i < n; i++)
    if (fabs(a[i] - b[i]) > 1e-7 * fabs(a[i]) + 1e-30)
      return FALSE;
  return TRUE;
}

/* Writes the distinct states after the transient, and returns how many: 0 if the run ends. */
static guint visit(const LhScenario *scenario, double *states) {
  gsize n = scenario->model->n_variables;
  double state[LH_MAX_VARIABLES];
  memcpy(state, scenario->initial, sizeof state);
  guint count = 0;
  for (int step = 0; count < DOTS; step++) {
    if (!iterate(scenario, step, state))
      return 0;
    if (count > 0 && same_state(state, states, n))
      break;
    if (step >= TRANSIENT)
      memcpy(&states[count++ * n], state, n * sizeof(double));
  }
  return count;
}

/* States that only ever creep one way are the tail of a slow transient. */
static gboolean keeps_turning(const double *states, guint count, gsize n) {
  for (gsize k = 2 * n; k < count * n; k++)
    if ((states[k] - states[k - n]) * (states[k - n] - states[k - 2 * n]) < 0)
      return TRUE;
  return count > 1 && count < DOTS;
}

/* Where the run comes to rest the branches say so exactly, and dots would only add a smear. */
static gboolean rests_at(const LhBands *bands, double value) {
  guint i = 0;
  while (i + 1 < bands->count && value > bands->bands[i].range.high)
    i++;
  LhOutcome outcome = bands->bands[i].outcome;
  return outcome == LH_OUTCOME_STEADY || outcome == LH_OUTCOME_DAMPED_CYCLES;
}

LhOrbitDots lh_orbit_dots(const LhDiagram *diagram, const LhCancel *cancel) {
  LhScenario scratch = *diagram->scenario;
  gsize n = scratch.model->n_variables, room = (gsize)(COLUMNS + 1) * DOTS;
  if (!scratch.model->discrete)
    return (LhOrbitDots){0};
  LhOrbitDots dots = {0, g_new(double, room), g_new(double, room *n)};
  for (int column = 0; column <= COLUMNS && !lh_cancelled(cancel); column++) {
    double value = lh_varied_value(&diagram->varied, (double)column / COLUMNS);
    if (rests_at(&diagram->bands, value))
      continue;
    *lh_sweep_slot(&scratch, diagram->varied.parameter) = value;
    double *states = &dots.states[dots.count * n];
    guint count = visit(&scratch, states);
    if (!keeps_turning(states, count, n))
      continue;
    for (guint i = 0; i < count; i++)
      dots.values[dots.count++] = value;
  }
  return dots;
}
