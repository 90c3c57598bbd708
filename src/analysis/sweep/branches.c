#include "analysis/sweep/branches.h"

#include "analysis/sweep/bifurcation.h"

#include <glib/gi18n.h>
#include <math.h>

const char *lh_branches_obstacle(const LhModel *model) {
  if (model->forced)
    return _("These equations change with time, so they have no stationary points to follow.");
  if (model->delayed && model->discrete)
    return _("Stability is not worked out for steps with a delay, so stationary points are not "
             "followed.");
  return NULL;
}

static void branch_clear(gpointer data) {
  LhBranch *branch = data;
  g_free(branch->values);
  g_free(branch->states);
}

/* Adds the part of a track between two positions, in which stability does not change. */
static void add_line(const LhTracker *tracker, const LhTrack *track, double from, double to,
                     GArray *lines) {
  gsize n = tracker->scenario->model->n_variables;
  guint room = (guint)(ceil(to) - floor(from)) + 1;
  /* Off the middle, where a symmetrical curve is often degenerate. */
  LhBranch line = {lh_track_stability(tracker, track, from + 0.382 * (to - from)), 0,
                   g_new(double, room), g_new(double, room *n)};
  for (guint k = 0; k < room; k++) {
    LhNode node;
    if (!lh_track_at(tracker, track, CLAMP(floor(from) + k, from, to), &node))
      continue;
    line.values[line.count] = node.value;
    memcpy(&line.states[line.count++ * n], node.state, n * sizeof(double));
  }
  g_array_append_val(lines, line);
}

/* Both of the tracks that cross at a point may report it. */
static gboolean is_known(const LhTracker *tracker, const GArray *known, const LhBifurcation *new) {
  for (guint k = 0; k < known->len; k++) {
    const LhBifurcation *old = &g_array_index(known, LhBifurcation, k);
    gboolean same = old->kind == new->kind &&fabs(old->value - new->value) <=
                                     1e-7 * hypot(tracker->ruler.knee, new->value);
    for (guint i = 0; same && i < tracker->scenario->model->n_variables; i++)
      same = fabs(old->state[i] - new->state[i]) <= 1e-3 * hypot(tracker->scale[i], new->state[i]);
    if (same)
      return TRUE;
  }
  return FALSE;
}

static void add_track(const LhTracker *tracker, const LhTrack *track, LhBranches *branches) {
  g_autoptr(GArray) crossings = lh_track_crossings(tracker, track);
  double from = 0;
  for (guint k = 0; k < crossings->len; k++) {
    const LhCrossing *crossing = &g_array_index(crossings, LhCrossing, k);
    if (!is_known(tracker, branches->bifurcations, &crossing->bifurcation))
      g_array_append_val(branches->bifurcations, crossing->bifurcation);
    if (crossing->bifurcation.kind != LH_BIFURCATION_NODE_FOCUS && crossing->position > from) {
      add_line(tracker, track, from, crossing->position, branches->lines);
      from = crossing->position;
    }
  }
  add_line(tracker, track, from, track->nodes->len - 1, branches->lines);
}

static int by_value(gconstpointer a, gconstpointer b) {
  double gap = ((const LhBifurcation *)a)->value - ((const LhBifurcation *)b)->value;
  return (gap > 0) - (gap < 0);
}

LhBranches *lh_branches_new(const LhScenario *scenario, const LhVaried *varied,
                            const LhCancel *cancel) {
  g_autoptr(LhBranches) branches = g_new(LhBranches, 1);
  branches->lines = g_array_new(FALSE, FALSE, sizeof(LhBranch));
  g_array_set_clear_func(branches->lines, branch_clear);
  branches->bifurcations = g_array_new(FALSE, FALSE, sizeof(LhBifurcation));
  if (!lh_branches_obstacle(scenario->model)) {
    g_autoptr(LhScenario) scratch = lh_sweep_scenario_new(scenario);
    LhTracker tracker = {scratch, lh_sweep_slot(scratch, varied->parameter), *varied,
                         lh_ruler(varied), .cancel = cancel};
    g_autoptr(GArray) tracks = lh_tracks_new(&tracker);
    for (guint i = 0; i < tracks->len; i++)
      add_track(&tracker, &g_array_index(tracks, LhTrack, i), branches);
    g_array_sort(branches->bifurcations, by_value);
  }
  return lh_cancelled(cancel) ? NULL : g_steal_pointer(&branches);
}

void lh_branches_free(LhBranches *branches) {
  if (!branches)
    return;
  g_array_unref(branches->lines);
  g_array_unref(branches->bifurcations);
  g_free(branches);
}
