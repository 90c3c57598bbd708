#include "analysis/sweep/track.h"

#include "analysis/stationary.h"
#include "model/range.h"
#include "solve/trajectory.h"

#include <gsl/gsl_statistics.h>
#include <math.h>

enum { SAMPLES = 160, SEARCHES = 12, MOST_TRACKS = 64 };

static guint32 absent_from(const LhModel *model, const double *state) {
  guint32 absent = 0;
  for (guint i = 0; i < model->n_variables; i++)
    if (model->variables[i].proportional && state[i] == 0)
      absent |= 1U << i;
  return absent;
}

static LhTrack track_new(guint32 absent) {
  return (LhTrack){absent, g_array_new(FALSE, FALSE, sizeof(LhNode))};
}

static void track_clear(gpointer track) {
  g_array_unref(((LhTrack *)track)->nodes);
}

static void keep_if_a_line(GArray *tracks, LhTrack track) {
  if (track.nodes->len >= 2)
    g_array_append_val(tracks, track);
  else
    track_clear(&track);
}

/* Closed forms. There is at most one stationary point for each choice of absent species. */

static gboolean closed_form_at(const LhTracker *tracker, guint32 absent, double value,
                               LhNode *node) {
  const LhModel *model = tracker->scenario->model;
  double states[LH_MAX_CLOSED_FORMS][2];
  *tracker->slot = value;
  guint count = model->stationary_states(model, tracker->scenario->parameters, states[0]);
  for (guint i = 0; i < count; i++) {
    if (absent_from(model, states[i]) == absent) {
      *node = (LhNode){value, {states[i][0], states[i][1]}};
      return TRUE;
    }
  }
  return FALSE;
}

/* Adds the point just short of where it ceases to exist: at the very end, rounding would decide
 * its stability. */
static void add_end(const LhTracker *tracker, LhTrack *track, double inside, double outside) {
  double reached = inside;
  LhNode node;
  for (int i = 0; i < 50; i++) {
    double middle = (reached + outside) / 2;
    *(closed_form_at(tracker, track->absent, middle, &node) ? &reached : &outside) = middle;
  }
  double margin = fmax(1e-9 * fabs(reached), 1e-9 * fabs(inside - reached));
  if (margin < fabs(inside - reached) &&
      closed_form_at(tracker, track->absent, reached + copysign(margin, inside - reached), &node))
    g_array_append_val(track->nodes, node);
}

static void add_closed_form(const LhTracker *tracker, guint32 absent, const double *values,
                            guint count, GArray *tracks) {
  LhTrack track = track_new(absent);
  for (guint k = 0; k < count; k++) {
    LhNode node;
    if (closed_form_at(tracker, absent, values[k], &node)) {
      if (k > 0 && track.nodes->len == 0)
        add_end(tracker, &track, values[k], values[k - 1]);
      g_array_append_val(track.nodes, node);
    } else if (track.nodes->len > 0) {
      add_end(tracker, &track, values[k - 1], values[k]);
      keep_if_a_line(tracks, track);
      track = track_new(absent);
    }
  }
  keep_if_a_line(tracks, track);
}

static void add_closed_forms(const LhTracker *tracker, GArray *tracks) {
  double values[2 * SAMPLES];
  guint count = lh_varied_samples(&tracker->varied, SAMPLES, values);
  for (guint32 absent = 0; absent < 4; absent++)
    add_closed_form(tracker, absent, values, count, tracks);
}

/* Continuation, from the points that a search finds at a few values. */

/* The starts' sliders, and all that a run from the present start covers. */
static void search_box(const LhTracker *tracker, LhRange *box) {
  g_autoptr(LhTrajectory) run = lh_solve(tracker->scenario, tracker->cancel);
  LhKnots knots = lh_trajectory_knots(run);
  gsize count = lh_trajectory_stop(run) == LH_STOP_NONE ? knots.count : 1;
  for (guint i = 0; i < knots.n_variables; i++) {
    const LhParameter *start = &tracker->scenario->model->variables[i].start;
    gsl_stats_minmax(&box[i].low, &box[i].high, knots.states + i, knots.n_variables, count);
    box[i] = lh_range_union(box[i], (LhRange){start->low, start->high});
  }
}

static GArray *find_seeds(const LhTracker *tracker) {
  GArray *seeds = g_array_new(FALSE, FALSE, sizeof(LhNode));
  for (int k = 0; k <= SEARCHES && !lh_cancelled(tracker->cancel); k++) {
    /* Off the round numbers, where a model is often degenerate. */
    double place = CLAMP((k - 0.382) / (SEARCHES - 1), 1e-6, 1 - 1e-6);
    LhNode node = {.value = lh_ruler_value(&tracker->ruler, place)};
    LhRange box[LH_MAX_VARIABLES];
    *tracker->slot = node.value;
    search_box(tracker, box);
    g_autoptr(GArray) points =
        lh_stationary_points(tracker->scenario->model, tracker->scenario->parameters, box);
    for (guint i = 0; i < points->len; i++) {
      memcpy(node.state, g_array_index(points, LhStationaryPoint, i).state, sizeof node.state);
      g_array_append_val(seeds, node);
    }
  }
  return seeds;
}

static double typical_size(const GArray *seeds, guint variable, const LhParameter *start) {
  g_autofree double *sizes = g_new(double, seeds->len + 1);
  double usual = fmax(fabs(start->low), fabs(start->high));
  gsize count = 0;
  for (guint k = 0; k < seeds->len; k++) {
    sizes[count] = fabs(g_array_index(seeds, LhNode, k).state[variable]);
    count += sizes[count] > 1e-9 * usual;
  }
  if (count == 0)
    return usual > 0 ? usual : 1;
  return gsl_stats_median(sizes, 1, count);
}

static gboolean is_tracked(const LhTracker *tracker, const GArray *tracks, guint32 absent,
                           const LhNode *seed) {
  for (guint i = 0; i < tracks->len; i++) {
    const LhTrack *track = &g_array_index(tracks, LhTrack, i);
    const LhNode *nodes = &g_array_index(track->nodes, LhNode, 0);
    for (guint k = 0; track->absent == absent && k + 1 < track->nodes->len; k++) {
      double span = fabs(nodes[k + 1].value - nodes[k].value) + 1e-3 * tracker->ruler.knee;
      if (fabs(seed->value - nodes[k].value) <= 2 * span &&
          lh_continue_passes(tracker, absent, &nodes[k], &nodes[k + 1], seed))
        return TRUE;
    }
  }
  return FALSE;
}

static void reverse(GArray *nodes) {
  for (guint i = 0, j = nodes->len - 1; i < j; i++, j--) {
    LhNode node = g_array_index(nodes, LhNode, i);
    g_array_index(nodes, LhNode, i) = g_array_index(nodes, LhNode, j);
    g_array_index(nodes, LhNode, j) = node;
  }
}

static void add_continued(LhTracker *tracker, GArray *tracks) {
  const LhModel *model = tracker->scenario->model;
  g_autoptr(GArray) seeds = find_seeds(tracker);
  for (guint i = 0; i < model->n_variables; i++)
    tracker->scale[i] = typical_size(seeds, i, &model->variables[i].start);
  for (guint k = 0; k < seeds->len && tracks->len < MOST_TRACKS; k++) {
    const LhNode *seed = &g_array_index(seeds, LhNode, k);
    guint32 absent = absent_from(model, seed->state);
    if (is_tracked(tracker, tracks, absent, seed))
      continue;
    LhTrack track = track_new(absent);
    g_array_append_vals(track.nodes, seed, 1);
    if (!lh_continue(tracker, &track, -1)) {
      reverse(track.nodes);
      lh_continue(tracker, &track, 1);
    }
    keep_if_a_line(tracks, track);
  }
}

GArray *lh_tracks_new(LhTracker *tracker) {
  GArray *tracks = g_array_new(FALSE, FALSE, sizeof(LhTrack));
  g_array_set_clear_func(tracks, track_clear);
  if (tracker->scenario->model->stationary_states)
    add_closed_forms(tracker, tracks);
  else
    add_continued(tracker, tracks);
  return tracks;
}

gboolean lh_track_between(const LhTracker *tracker, const LhTrack *track, const LhNode *from,
                          const LhNode *to, double share, LhNode *node) {
  if (!tracker->scenario->model->stationary_states)
    return lh_continue_between(tracker, track->absent, from, to, share, node);
  return closed_form_at(tracker, track->absent, from->value + share * (to->value - from->value),
                        node);
}

gboolean lh_track_at(const LhTracker *tracker, const LhTrack *track, double position,
                     LhNode *node) {
  position = CLAMP(position, 0, track->nodes->len - 1);
  const LhNode *from = &g_array_index(track->nodes, LhNode, (guint)position);
  double share = position - floor(position);
  *node = *from;
  return share == 0 || lh_track_between(tracker, track, from, from + 1, share, node);
}
