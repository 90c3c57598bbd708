#include "analysis/sweep/diagram.h"

#include "analysis/sweep/attractors.h"
#include "analysis/sweep/long-run.h"
#include "model/range.h"

#include <math.h>

static void diagram_clear(gpointer data) {
  LhDiagram *diagram = data;
  lh_scenario_free(diagram->scenario);
  lh_branches_free(diagram->branches);
  g_clear_pointer(&diagram->cycles, g_array_unref);
  g_free(diagram->dots.values);
  g_free(diagram->dots.states);
}

void lh_diagram_unref(LhDiagram *diagram) {
  g_atomic_rc_box_release_full(diagram, diagram_clear);
}

/* All of a line, unless an end soars to many times what the line reaches away from its ends. */
static void hold_line(const LhDiagram *diagram, const LhBranch *line, guint variable,
                      LhRange *view) {
  guint n = diagram->scenario->model->n_variables;
  double largest = 0, inner = 0;
  double first = lh_varied_travel(&diagram->varied, line->values[0]);
  double last = lh_varied_travel(&diagram->varied, line->values[line->count - 1]);
  for (guint k = 0; k < line->count; k++) {
    double size = fabs(line->states[k * n + variable]);
    double travel = lh_varied_travel(&diagram->varied, line->values[k]);
    largest = fmax(largest, size);
    if (fmin(fabs(travel - first), fabs(travel - last)) >= 0.1 * fabs(last - first))
      inner = fmax(inner, size);
  }
  double limit = largest > 20 * inner ? 2 * inner : largest;
  for (guint k = 0; k < line->count; k++)
    lh_range_widen(view, CLAMP(line->states[k * n + variable], -limit, limit));
}

static LhRange choose_view(const LhDiagram *diagram, guint variable) {
  const LhModel *model = diagram->scenario->model;
  guint n = model->n_variables;
  LhRange view = {INFINITY, -INFINITY}, unstable = view;
  for (guint i = 0; i < diagram->branches->lines->len; i++) {
    const LhBranch *line = &g_array_index(diagram->branches->lines, LhBranch, i);
    hold_line(diagram, line, variable, line->stability == LH_BRANCH_UNSTABLE ? &unstable : &view);
  }
  for (guint i = 0; i < diagram->cycles->len; i++) {
    const LhCycleBranch *cycle = &g_array_index(diagram->cycles, LhCycleBranch, i);
    for (guint k = 0; k < cycle->count; k++) {
      lh_range_widen(&view, cycle->extents[k * n + variable].low);
      lh_range_widen(&view, cycle->extents[k * n + variable].high);
    }
  }
  for (guint k = 0; k < diagram->dots.count; k++)
    lh_range_widen(&view, diagram->dots.states[k * n + variable]);
  /* Unstable branches must not dwarf where the populations really go. */
  double size = fmax(fabs(view.low), fabs(view.high)), limit = size > 0 ? 2 * size : INFINITY;
  if (unstable.low <= unstable.high) {
    lh_range_widen(&view, CLAMP(unstable.low, -limit, limit));
    lh_range_widen(&view, CLAMP(unstable.high, -limit, limit));
  }
  if (!(view.low < view.high)) {
    lh_range_widen(&view, model->variables[variable].start.low);
    lh_range_widen(&view, model->variables[variable].start.high);
  }
  return view;
}

LhDiagram *lh_diagram_new(const LhScenario *scenario, const LhCancel *cancel) {
  LhVaried varied[2];
  if (lh_sweep_resolve(scenario, varied) == 0)
    return NULL;
  g_autoptr(LhDiagram) diagram = g_atomic_rc_box_new0(LhDiagram);
  diagram->scenario = lh_sweep_scenario_new(scenario);
  diagram->varied = varied[0];
  diagram->branches = lh_branches_new(diagram->scenario, varied, cancel);
  if (!diagram->branches)
    return NULL;
  diagram->bands =
      lh_bands_among(diagram->scenario, varied, diagram->branches->bifurcations, cancel);
  diagram->cycles = lh_cycle_branches_new(diagram, cancel);
  diagram->dots = lh_orbit_dots(diagram, cancel);
  for (guint i = 0; i < scenario->model->n_variables; i++)
    diagram->view[i] = choose_view(diagram, i);
  return lh_cancelled(cancel) ? NULL : g_steal_pointer(&diagram);
}
