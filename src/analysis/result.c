#include "analysis/result.h"

#include "analysis/last-stretch.h"
#include "model/range.h"

#include <math.h>
#include <string.h>

#define ERROR_SAMPLES 8192

/* A part that one result made and later ones may borrow, in a reference-counted box. */
typedef struct {
  gpointer data;
  GDestroyNotify free;
} Part;

typedef struct {
  LhResult result;
  Part *measures, *fate, *ensemble;
  LhRange box[LH_MAX_VARIABLES]; /* where stationary points were looked for */
} Owner;

static Part *part_new(gpointer data, GDestroyNotify free_data) {
  Part *part = g_atomic_rc_box_new(Part);
  *part = (Part){data, free_data};
  return part;
}

static void part_clear(gpointer data) {
  Part *part = data;
  if (part->data)
    part->free(part->data);
}

static void part_unref(Part *part) {
  g_atomic_rc_box_release_full(part, part_clear);
}

static void owner_clear(gpointer data) {
  Owner *owner = data;
  LhResult *result = &owner->result;
  g_clear_pointer(&owner->measures, part_unref);
  g_clear_pointer(&owner->fate, part_unref);
  g_clear_pointer(&owner->ensemble, part_unref);
  g_clear_pointer(&result->run, lh_trajectory_unref);
  g_clear_pointer(&result->accurate, lh_trajectory_unref);
  g_clear_pointer(&result->undisturbed, lh_trajectory_unref);
  for (guint i = 0; i < LH_MAX_ORBITS; i++)
    g_clear_pointer(&result->orbits[i], lh_trajectory_unref);
  for (guint i = 0; i < LH_MAX_PINS; i++)
    g_clear_pointer(&result->pins[i], lh_result_unref);
  lh_scenario_free(result->last_stretch);
  lh_scenario_free(result->scenario);
}

LhResult *lh_result_ref(LhResult *result) {
  return g_atomic_rc_box_acquire(result);
}

void lh_result_unref(LhResult *result) {
  g_atomic_rc_box_release_full(result, owner_clear);
}

/* Scenarios held by value in this file are views: they borrow all that they point to. */

static void choose_box(const LhResult *result, LhRange *box) {
  const LhViewChoices *view = &result->scenario->view;
  guint n = result->scenario->model->n_variables;
  for (guint i = 0; i < n; i++)
    box[i] = (LhRange){result->measures->variables[i].min.value,
                       result->measures->variables[i].max.value};
  for (guint k = 0; k < 2 && view->zoomed && view->pair[k] < n; k++)
    box[view->pair[k]] = lh_range_union(box[view->pair[k]], view->zoom[k]);
}

/* The search goes half a box beyond its box, so only a view that goes farther needs another. */
static gboolean search_covers(const Owner *old, const LhRange *box) {
  const LhModel *model = old->result.scenario->model;
  for (guint i = 0; i < model->n_variables && !model->stationary_states; i++) {
    double margin = (old->box[i].high - old->box[i].low) / 2;
    if (box[i].low < old->box[i].low - margin || (box[i].low < 0) != (old->box[i].low < 0) ||
        box[i].high > old->box[i].high + margin)
      return FALSE;
  }
  return TRUE;
}

/* `twin` is an earlier result with the same run, or NULL. */
static void add_analysis(Owner *owner, const Owner *twin, const LhCancel *cancel) {
  LhResult *result = &owner->result;
  const LhScenario *scenario = result->scenario;
  owner->measures = twin ? g_atomic_rc_box_acquire(twin->measures)
                         : part_new(lh_measures_new(result->run, scenario->threshold),
                                    (GDestroyNotify)lh_measures_free);
  result->measures = owner->measures->data;
  result->last_stretch = lh_last_stretch_new(scenario, result->run);

  choose_box(result, owner->box);
  if (twin && search_covers(twin, owner->box)) {
    owner->fate = g_atomic_rc_box_acquire(twin->fate);
    memcpy(owner->box, twin->box, sizeof owner->box);
  } else {
    owner->fate =
        part_new(lh_last_stretch_fate(result, owner->box, cancel), (GDestroyNotify)lh_fate_free);
  }
  result->fate = owner->fate->data;

  owner->ensemble =
      twin && twin->result.scenario->ensemble == scenario->ensemble
          ? g_atomic_rc_box_acquire(twin->ensemble)
          : part_new(lh_ensemble_new(scenario, cancel), (GDestroyNotify)lh_ensemble_free);
  result->ensemble = owner->ensemble->data;
}

typedef LhScenario (*Variant)(const LhResult *result, guint index);

static LhScenario solved_accurately(const LhResult *result, G_GNUC_UNUSED guint index) {
  LhScenario variant = *result->scenario;
  variant.method = LH_METHOD_ADAPTIVE;
  variant.step = 1; /* unused, and so no reason to solve again */
  return variant;
}

static LhScenario without_events(const LhResult *result, G_GNUC_UNUSED guint index) {
  LhScenario variant = *result->scenario;
  variant.n_events = 0;
  return variant;
}

/* Further starts belong to the phase plane, and so to the last stretch. */
static LhScenario from_other_start(const LhResult *result, guint index) {
  const LhScenario *scenario = result->scenario;
  LhScenario variant = *result->last_stretch;
  variant.duration = scenario->duration;
  for (guint k = 0; k < 2; k++)
    if (scenario->view.pair[k] < scenario->model->n_variables)
      variant.initial[scenario->view.pair[k]] = scenario->orbits[index][k];
  return variant;
}

/* Solves a variant of the result's scenario, unless one of `previous`'s `count` runs is the same.
 */
static LhTrajectory *solve_variant(Variant variant, const LhResult *result, guint index,
                                   const LhResult *previous, LhTrajectory *const *runs, guint count,
                                   const LhCancel *cancel) {
  LhScenario wanted = variant(result, index);
  for (guint k = 0; k < count; k++) {
    guint nearest = (index + k) % count;
    LhScenario known = variant(previous, nearest);
    if (runs[nearest] && lh_scenario_same_run(&wanted, &known))
      return lh_trajectory_ref(runs[nearest]);
  }
  return lh_solve(&wanted, cancel);
}

static void measure_method_error(LhResult *result) {
  LhKnots knots = lh_trajectory_knots(result->run);
  double end = lh_trajectory_span(result->accurate).high;
  gsize stride = 1 + knots.count / ERROR_SAMPLES;
  for (gsize k = (knots.count - 1) % stride; k < knots.count && knots.times[k] <= end;
       k += stride) {
    if (k + 1 < knots.count && knots.times[k + 1] == knots.times[k])
      continue; /* just before an event */
    double truth[LH_MAX_VARIABLES];
    lh_trajectory_state_at(result->accurate, knots.times[k], truth);
    for (guint i = 0; i < knots.n_variables; i++)
      result->method_error[i] =
          fmax(result->method_error[i], fabs(knots.states[k * knots.n_variables + i] - truth[i]));
  }
}

static void add_companions(LhResult *result, const LhResult *previous, const LhCancel *cancel) {
  const LhScenario *scenario = result->scenario;
  const LhModel *model = scenario->model;
  if (scenario->method != LH_METHOD_ADAPTIVE && scenario->view.layers & LH_LAYER_ACCURATE &&
      !model->discrete && model->n_noises == 0) {
    result->accurate = solve_variant(solved_accurately, result, 0, previous,
                                     previous ? &previous->accurate : NULL, !!previous, cancel);
    if (previous && previous->accurate == result->accurate && previous->run == result->run)
      memcpy(result->method_error, previous->method_error, sizeof result->method_error);
    else
      measure_method_error(result);
  }
  if (scenario->n_events > 0)
    result->undisturbed = solve_variant(without_events, result, 0, previous,
                                        !previous                          ? NULL
                                        : previous->scenario->n_events > 0 ? &previous->undisturbed
                                                                           : &previous->run,
                                        !!previous, cancel);
  for (guint i = 0; i < scenario->n_orbits; i++)
    result->orbits[i] =
        solve_variant(from_other_start, result, i, previous, previous ? previous->orbits : NULL,
                      previous ? previous->scenario->n_orbits : 0, cancel);
}

/* `previous` or one of its pins, if it holds the scenario's run. */
static const LhResult *find_twin(const LhScenario *scenario, const LhResult *previous) {
  if (!previous || lh_scenario_same_run(scenario, previous->scenario))
    return previous;
  for (guint k = 0; k < previous->scenario->n_pins; k++)
    if (lh_scenario_same_run(scenario, previous->pins[k]->scenario))
      return previous->pins[k];
  return NULL;
}

static LhResult *result_of_pin(const LhScenario *pin, const LhResult *previous,
                               const LhCancel *cancel) {
  for (guint k = 0; previous && k < previous->scenario->n_pins; k++)
    if (lh_scenario_equal(pin, previous->pins[k]->scenario))
      return lh_result_ref(previous->pins[k]);
  return lh_result_new(pin, previous, cancel);
}

LhResult *lh_result_new(const LhScenario *scenario, const LhResult *previous,
                        const LhCancel *cancel) {
  g_autoptr(LhResult) result = &g_atomic_rc_box_new0(Owner)->result;
  const LhResult *twin = find_twin(scenario, previous);
  result->scenario = lh_scenario_copy(scenario);
  result->run = twin ? lh_trajectory_ref(twin->run) : lh_solve(scenario, cancel);
  if (lh_cancelled(cancel))
    return NULL;
  add_analysis((Owner *)result, (const Owner *)twin, cancel);
  add_companions(result, previous, cancel);
  for (guint i = 0; i < scenario->n_pins; i++)
    result->pins[i] = result_of_pin(scenario->pins[i], previous, cancel);
  return lh_cancelled(cancel) ? NULL : g_steal_pointer(&result);
}
