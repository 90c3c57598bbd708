/* A bifurcation is where the count of unstable eigenvalues changes, or where the least stable
 * becomes complex. Counting, rather than watching the trace, is not fooled by a saddle whose
 * eigenvalues sum to zero. */
#include "analysis/sweep/bifurcation.h"

#include "model/range.h"

#include <glib/gi18n.h>
#include <math.h>

static const struct {
  const char *id, *title, *meaning;
} kinds[] = {
    [LH_BIFURCATION_TRANSCRITICAL] = {"transcritical", N_("Transcritical"),
                                      N_("Two stationary points cross and exchange stability, as "
                                         "when lynx can first make a living.")},
    [LH_BIFURCATION_NODE_FOCUS] = {"node-focus", N_("Node to focus"),
                                   N_("On one side of this value the populations swing around the "
                                      "stationary point, and on the other they do not.")},
    [LH_BIFURCATION_HOPF] = {"hopf", N_("Hopf"),
                             N_("Swings stop dying down here, and a cycle is born.")},
    [LH_BIFURCATION_FOLD] = {"fold", N_("Fold"),
                             N_("Two stationary points meet and vanish, so the populations may "
                                "jump far away.")},
    [LH_BIFURCATION_FLIP] = {"flip", N_("Flip"),
                             N_("The populations begin to alternate between high and low at each "
                                "step.")},
    [LH_BIFURCATION_NEIMARK_SACKER] = {"neimark-sacker", N_("Neimark–Sacker"),
                                       N_("Swings stop dying down here, and the steps begin to "
                                          "trace a ring.")},
};

const char *lh_bifurcation_id(LhBifurcationKind kind) {
  return kinds[kind].id;
}

const char *lh_bifurcation_title(LhBifurcationKind kind) {
  return _(kinds[kind].title);
}

const char *lh_bifurcation_meaning(LhBifurcationKind kind) {
  return _(kinds[kind].meaning);
}

/* The eigenvalues at one position, summed up. */
typedef struct {
  double position;
  LhNode node;
  guint n_unstable;
  gboolean swings;
  gboolean doubtful;  /* within rounding of neutral, as a centre always is */
  LhComplex critical; /* the eigenvalue nearest to changing stability */
  double margin;      /* and how near */
} Reading;

typedef struct {
  const LhTracker *tracker;
  const LhTrack *track;
  GArray *crossings;
} Search;

static gboolean read_node(const Search *search, double position, const LhNode *node,
                          Reading *reading) {
  const LhScenario *scenario = search->tracker->scenario;
  gboolean discrete = scenario->model->discrete;
  *search->tracker->slot = node->value;
  LhStationaryPoint point =
      lh_stationary_point_at(scenario->model, scenario->parameters, node->state);
  if (point.kind == LH_POINT_UNDETERMINED)
    return FALSE;
  LhComplex leading = point.eigenvalues[0];
  *reading = (Reading){position, *node, .margin = INFINITY,
                       .swings = fabs(leading.im) > 1e-7 * fabs(leading.re - discrete)};
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    LhComplex value = point.eigenvalues[i];
    double growth = discrete ? hypot(value.re, value.im) - 1 : value.re;
    double size = hypot(value.re - discrete, value.im);
    reading->n_unstable += growth > 0;
    reading->doubtful |= fabs(growth) <= 1e-10 * size + (discrete ? 1e-15 : 0);
    if (fabs(growth) < reading->margin) {
      reading->margin = fabs(growth);
      reading->critical = value;
    }
  }
  return TRUE;
}

static gboolean take_reading(const Search *search, double position, Reading *reading) {
  LhNode node;
  return lh_track_at(search->tracker, search->track, position, &node) &&
         read_node(search, position, &node, reading);
}

/* The closer the two readings, the better the guess that they give. */
static gboolean read_between(const Search *search, const Reading *a, const Reading *b, double share,
                             Reading *reading) {
  double position = a->position + share * (b->position - a->position);
  LhNode node;
  if (b->position - a->position > 1)
    return take_reading(search, position, reading);
  return lh_track_between(search->tracker, search->track, &a->node, &b->node, share, &node) &&
         read_node(search, position, &node, reading);
}

static gboolean alike(const Reading *a, const Reading *b) {
  return a->n_unstable == b->n_unstable && a->swings == b->swings;
}

static gboolean turns_back(const Search *search, double position, double value) {
  LhNode before, after;
  return lh_track_at(search->tracker, search->track, position - 0.05, &before) &&
         lh_track_at(search->tracker, search->track, position + 0.05, &after) &&
         (before.value - value) * (after.value - value) > 0;
}

static void name_crossing(const Search *search, LhComplex critical, LhCrossing *crossing) {
  gboolean discrete = search->tracker->scenario->model->discrete;
  LhBifurcation *found = &crossing->bifurcation;
  if (critical.im != 0) {
    found->kind = discrete ? LH_BIFURCATION_NEIMARK_SACKER : LH_BIFURCATION_HOPF;
    found->period = 2 * G_PI / fabs(discrete ? atan2(critical.im, critical.re) : critical.im);
  } else if (discrete && critical.re < 0) {
    found->kind = LH_BIFURCATION_FLIP;
  } else {
    found->kind = turns_back(search, crossing->position, found->value)
                      ? LH_BIFURCATION_FOLD
                      : LH_BIFURCATION_TRANSCRITICAL;
  }
}

/* `a` and `b` are on either side of a change, and as close as they can be. `usual` is the margin
 * a whole step away. */
static void record(const Search *search, const Reading *a, const Reading *b, double usual) {
  double share = a->margin > 0 ? a->margin / (a->margin + b->margin) : 0;
  LhCrossing crossing = {a->position, {LH_BIFURCATION_NODE_FOCUS, .period = NAN}};
  crossing.bifurcation.value = a->node.value + share * (b->node.value - a->node.value);
  for (guint i = 0; i < search->tracker->scenario->model->n_variables; i++)
    crossing.bifurcation.state[i] =
        a->node.state[i] + share * (b->node.state[i] - a->node.state[i]);
  if (a->n_unstable != b->n_unstable) {
    /* An eigenvalue that jumps, at a pole or a switch, has crossed nothing. */
    if (fmin(a->margin, b->margin) > 1e-3 * usual)
      return;
    name_crossing(search, a->critical, &crossing);
  } else if (a->n_unstable > 0 && a->n_unstable < search->tracker->scenario->model->n_variables) {
    return; /* a saddle is neither node nor focus */
  }
  g_array_append_val(search->crossings, crossing);
}

static void narrow(const Search *search, const Reading *a, const Reading *b, double usual) {
  Reading middle;
  if (alike(a, b))
    return;
  if (b->position - a->position < 1e-11 ||
      !(read_between(search, a, b, 0.5, &middle) || read_between(search, a, b, 0.3, &middle))) {
    record(search, a, b, usual);
    return;
  }
  narrow(search, a, &middle, usual);
  narrow(search, &middle, b, usual);
}

/* Two crossings within one step undo each other. They show as a dip in the margin, at `lowest`. */
static void search_dip(const Search *search, const Reading *before, Reading lowest,
                       const Reading *after) {
  double low = before->position, high = after->position;
  double usual = fmax(before->margin, after->margin);
  if (!alike(before, &lowest) || !alike(&lowest, after) || lowest.margin > usual / 2 ||
      lowest.margin >= before->margin || lowest.margin > after->margin)
    return;
  for (int i = 0; i < 30; i++) {
    gboolean leftward = lowest.position - low > high - lowest.position;
    Reading trial;
    if (!take_reading(search, lowest.position + 0.382 * ((leftward ? low : high) - lowest.position),
                      &trial))
      return;
    if (trial.n_unstable != lowest.n_unstable && !trial.doubtful) {
      narrow(search, before, &trial, usual);
      narrow(search, &trial, after, usual);
      return;
    }
    if (trial.margin < lowest.margin) {
      *(leftward ? &high : &low) = lowest.position;
      lowest = trial;
    } else {
      *(leftward ? &low : &high) = trial.position;
    }
  }
}

static int by_position(gconstpointer a, gconstpointer b) {
  const LhCrossing *x = a, *y = b;
  return lh_compare_numbers(x->position, y->position);
}

GArray *lh_track_crossings(const LhTracker *tracker, const LhTrack *track) {
  Search search = {tracker, track, g_array_new(FALSE, FALSE, sizeof(LhCrossing))};
  Reading older = {0}, old = {0}, now;
  for (guint k = 0, count = 0; k < track->nodes->len && !lh_cancelled(tracker->cancel); k++) {
    if (!take_reading(&search, k, &now) || now.doubtful)
      continue;
    if (count > 0)
      narrow(&search, &old, &now, fmax(old.margin, now.margin));
    if (count++ > 1)
      search_dip(&search, &older, old, &now);
    older = old;
    old = now;
  }
  g_array_sort(search.crossings, by_position);
  return search.crossings;
}

LhStability lh_track_stability(const LhTracker *tracker, const LhTrack *track, double position) {
  Search search = {tracker, track, NULL};
  Reading reading;
  if (!take_reading(&search, position, &reading))
    return LH_BRANCH_UNSTABLE;
  gboolean is_pair = reading.critical.im != 0;
  if (reading.doubtful && reading.n_unstable <= (is_pair ? 2 : 0))
    return LH_BRANCH_NEUTRAL;
  return reading.n_unstable > 0 ? LH_BRANCH_UNSTABLE : LH_BRANCH_STABLE;
}
