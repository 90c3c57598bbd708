#include "analysis/sweep/branches.h"

#include "analysis/sweep/bifurcation.h"
#include "model/range.h"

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

static void add_point(LhBranch *line, gsize n_variables, double value, const double *state) {
  line->values[line->count] = value;
  memcpy(&line->states[line->count++ * n_variables], state, n_variables * sizeof(double));
}

/* Adds the part of a track between two changes of stability; NULL is the track's own end. */
static void add_line(const LhTracker *tracker, const LhTrack *track, const LhCrossing *first,
                     const LhCrossing *last, GArray *lines) {
  gsize n = tracker->scenario->model->n_variables;
  double from = first ? first->position : 0, to = last ? last->position : track->nodes->len - 1;
  gsize room = (gsize)(to - from) + 4, numbers = room * n;
  /* Off the middle, where a symmetrical curve is often degenerate. */
  LhBranch line = {lh_track_stability(tracker, track, from + 0.382 * (to - from)), 0,
                   g_new(double, room), g_new(double, numbers)};
  if (first)
    add_point(&line, n, first->bifurcation.value, first->bifurcation.state);
  for (guint k = first ? (guint)from + 1 : 0; k <= to; k++) {
    const LhNode *node = &g_array_index(track->nodes, LhNode, k);
    add_point(&line, n, node->value, node->state);
  }
  if (last)
    add_point(&line, n, last->bifurcation.value, last->bifurcation.state);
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
  const LhCrossing *from = NULL;
  for (guint k = 0; k < crossings->len; k++) {
    const LhCrossing *crossing = &g_array_index(crossings, LhCrossing, k);
    if (!is_known(tracker, branches->bifurcations, &crossing->bifurcation))
      g_array_append_val(branches->bifurcations, crossing->bifurcation);
    if (crossing->bifurcation.kind != LH_BIFURCATION_NODE_FOCUS) {
      add_line(tracker, track, from, crossing, branches->lines);
      from = crossing;
    }
  }
  add_line(tracker, track, from, NULL, branches->lines);
}

static int by_value(gconstpointer a, gconstpointer b) {
  const LhBifurcation *x = a, *y = b;
  return lh_compare_numbers(x->value, y->value);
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
