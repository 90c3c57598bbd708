/* Pseudo-arclength continuation: step along the tangent, then return to the curve at right angles.
 * It works on spots, whose coordinates are asinh(variable / scale) and, last, the parameter's place
 * on the ruler, so that all are near 1 whatever the units. */
#include "analysis/sweep/track.h"

#include <gsl/gsl_linalg.h>
#include <math.h>

enum { MOST = LH_MAX_VARIABLES + 1, MOST_NODES = 4000 };

#define FARTHEST 30.0 /* a coordinate past this has run off to infinity */

typedef struct {
  double at[MOST];
} Spot;

static guint last_of(const LhTracker *tracker) {
  return tracker->scenario->model->n_variables;
}

static Spot spot_of(const LhTracker *tracker, const LhNode *node) {
  Spot spot = {0};
  for (guint i = 0; i < last_of(tracker); i++)
    spot.at[i] = asinh(node->state[i] / tracker->scale[i]);
  spot.at[last_of(tracker)] = lh_ruler_place(&tracker->ruler, node->value);
  return spot;
}

static LhNode node_of(const LhTracker *tracker, const Spot *spot) {
  LhNode node = {.value = lh_ruler_value(&tracker->ruler, spot->at[last_of(tracker)])};
  for (guint i = 0; i < last_of(tracker); i++)
    node.state[i] = tracker->scale[i] * sinh(spot->at[i]);
  return node;
}

static double dot(const LhTracker *tracker, const Spot *a, const Spot *b) {
  double total = 0;
  for (guint i = 0; i <= last_of(tracker); i++)
    total += a->at[i] * b->at[i];
  return total;
}

static Spot moved(const LhTracker *tracker, Spot from, double times, const Spot *by) {
  for (guint i = 0; i <= last_of(tracker); i++)
    from.at[i] += times * by->at[i];
  return from;
}

/* The equations' residuals, and their derivatives as all but the last row of `matrix`. */
static void linearise(const LhTracker *tracker, guint32 absent, const Spot *spot, Spot *residual,
                      double *matrix) {
  const LhModel *model = tracker->scenario->model;
  guint n = model->n_variables;
  LhNode node = node_of(tracker, spot);
  LhMoment moment = {.state = node.state, .parameters = tracker->scenario->parameters};
  double size = hypot(tracker->ruler.knee, node.value);
  double nudge = (spot->at[n] < 0.5 ? 1e-8 : -1e-8) * size;
  double nudged[LH_MAX_VARIABLES], jacobian[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  *tracker->slot = node.value + nudge;
  model->growth(model, &moment, nudged);
  *tracker->slot = node.value;
  model->growth(model, &moment, residual->at);
  model->growth_jacobian(model, &moment, jacobian);
  for (guint i = 0; i < n; i++) {
    double *row = &matrix[(gsize)i * (n + 1)];
    gboolean held = (absent >> i & 1) != 0;
    for (guint j = 0; j < n; j++)
      row[j] = held ? i == j : jacobian[i * n + j] * hypot(tracker->scale[j], node.state[j]);
    row[n] = held ? 0 : (nudged[i] - residual->at[i]) / nudge * size * tracker->ruler.length;
    if (held)
      residual->at[i] = 0;
  }
}

/* Solves in place, with `border` as the matrix's last row. */
static gboolean solve(const LhTracker *tracker, guint32 absent, double *matrix, const Spot *border,
                      Spot *right) {
  gsize n = last_of(tracker) + 1, order[MOST];
  memcpy(&matrix[(n - 1) * n], border->at, n * sizeof(double));
  gsl_matrix_view lu = gsl_matrix_view_array(matrix, n, n);
  gsl_vector_view unknown = gsl_vector_view_array(right->at, n);
  gsl_permutation permutation = {n, order};
  int sign;
  gsl_linalg_LU_decomp(&lu.matrix, &permutation, &sign);
  for (gsize i = 0; i < n; i++)
    if (!isnormal(matrix[i * n + i]))
      return FALSE;
  gsl_linalg_LU_svx(&lu.matrix, &permutation, &unknown.vector);
  for (gsize i = 0; i + 1 < n; i++)
    if (absent >> i & 1)
      right->at[i] = 0;
  return isfinite(dot(tracker, right, right));
}

/* Newton's method, moving at right angles to `normal`. */
static gboolean correct(const LhTracker *tracker, guint32 absent, const Spot *normal, Spot *spot) {
  for (int i = 0; i < 12; i++) {
    double matrix[MOST * MOST];
    Spot change = {0};
    linearise(tracker, absent, spot, &change, matrix);
    if (dot(tracker, &change, &change) == 0)
      return TRUE;
    if (!solve(tracker, absent, matrix, normal, &change))
      return FALSE;
    *spot = moved(tracker, *spot, -1, &change);
    if (dot(tracker, &change, &change) < 1e-20)
      return TRUE;
  }
  return FALSE;
}

/* The unit tangent that points the same way as `heading`. */
static gboolean find_tangent(const LhTracker *tracker, guint32 absent, const Spot *spot,
                             const Spot *heading, Spot *tangent) {
  double matrix[MOST * MOST];
  Spot residual, along = {0};
  linearise(tracker, absent, spot, &residual, matrix);
  along.at[last_of(tracker)] = 1;
  if (!solve(tracker, absent, matrix, heading, &along))
    return FALSE;
  *tangent = moved(tracker, (Spot){0}, 1 / sqrt(dot(tracker, &along, &along)), &along);
  return TRUE;
}

gboolean lh_continue_between(const LhTracker *tracker, guint32 absent, const LhNode *from,
                             const LhNode *to, double share, LhNode *node) {
  Spot first = spot_of(tracker, from), chord = moved(tracker, spot_of(tracker, to), -1, &first);
  Spot spot = moved(tracker, first, share, &chord);
  Spot tangent;
  if (!correct(tracker, absent, &chord, &spot))
    return FALSE;
  *node = node_of(tracker, &spot);
  /* Where two curves cross, Newton's method may have landed on the other. */
  return !find_tangent(tracker, absent, &spot, &chord, &tangent) ||
         dot(tracker, &tangent, &chord) >= 0.99 * sqrt(dot(tracker, &chord, &chord));
}

gboolean lh_continue_passes(const LhTracker *tracker, guint32 absent, const LhNode *from,
                            const LhNode *to, const LhNode *node) {
  Spot first = spot_of(tracker, from), chord = moved(tracker, spot_of(tracker, to), -1, &first);
  Spot spot = spot_of(tracker, node), offset = moved(tracker, spot, -1, &first);
  double square = dot(tracker, &chord, &chord), share = dot(tracker, &offset, &chord) / square;
  Spot foot = moved(tracker, first, share, &chord);
  if (!(share >= -0.01 && share <= 1.01) || dot(tracker, &offset, &offset) > 2 * square ||
      !correct(tracker, absent, &chord, &foot))
    return FALSE;
  Spot gap = moved(tracker, spot, -1, &foot);
  return dot(tracker, &gap, &gap) < 1e-10;
}

/* The x of x′ = m − x² is a population only while m ≥ 0, and its branch goes on below 0. */
static gboolean stays_a_population(const LhTracker *tracker, LhNode node, guint variable) {
  const LhModel *model = tracker->scenario->model;
  const double ends[2] = {tracker->varied.range.low, tracker->varied.range.high};
  for (guint i = 0; i < model->n_variables; i++)
    if (model->variables[i].population)
      node.state[i] = fmax(node.state[i], 0);
  for (int end = 0; end < 2; end++) {
    double rates[LH_MAX_VARIABLES];
    *tracker->slot = ends[end];
    lh_model_rates(model,
                   &(LhMoment){.state = node.state, .parameters = tracker->scenario->parameters},
                   rates);
    if (rates[variable] < 0)
      return FALSE;
  }
  return TRUE;
}

static gboolean has_negative_population(const LhTracker *tracker, const LhNode *node) {
  for (guint i = 0; i < last_of(tracker); i++) {
    const LhVariable *variable = &tracker->scenario->model->variables[i];
    double rounding = variable->proportional ? 0 : 1e-12 * tracker->scale[i];
    if (variable->population && node->state[i] < -rounding && stays_a_population(tracker, *node, i))
      return TRUE;
  }
  return FALSE;
}

/* The last point on the way from `inside` to `outside` that has no negative population. */
static LhNode last_inside(const LhTracker *tracker, guint32 absent, const LhNode *inside,
                          const LhNode *outside) {
  LhNode best = *inside, trial;
  double reached = 0;
  for (int i = 1; i <= 26; i++) {
    double share = reached + ldexp(1, -i);
    if (lh_continue_between(tracker, absent, inside, outside, share, &trial) &&
        !has_negative_population(tracker, &trial)) {
      reached = share;
      best = trial;
    }
  }
  return best;
}

/* Short enough to draw smoothly, and to keep neighbouring bifurcations apart. */
static double longest_step(const LhTracker *tracker, const Spot *spot, const Spot *tangent) {
  guint last = last_of(tracker);
  double step = 1 / (128 * fabs(tangent->at[last]));
  for (guint i = 0; i < last; i++)
    step = fmin(step, 0.03 * fmax(1, fabs(spot->at[i])) / fabs(tangent->at[i]));
  return step;
}

/* Moves `spot` and `tangent` on by `step`, or less to land on the end of the range. */
static gboolean advance(const LhTracker *tracker, guint32 absent, double step, Spot *spot,
                        Spot *tangent) {
  guint last = last_of(tracker);
  Spot guess = moved(tracker, *spot, step, tangent), normal = *tangent, turned;
  double end = CLAMP(guess.at[last], 0, 1);
  gboolean landing = end != guess.at[last];
  if (landing) {
    guess = moved(tracker, *spot, (end - spot->at[last]) / tangent->at[last], tangent);
    guess.at[last] = end;
    normal = (Spot){0};
    normal.at[last] = 1;
  }
  Spot next = guess;
  if (!correct(tracker, absent, &normal, &next) ||
      !find_tangent(tracker, absent, &next, tangent, &turned))
    return FALSE;
  if (landing)
    next.at[last] = end;
  /* A sharp turn or a long correction may be a jump to another curve. A kink passes in the end. */
  Spot slip = moved(tracker, next, -1, &guess);
  if (step > 1e-7 &&
      (dot(tracker, tangent, &turned) < 0.995 || dot(tracker, &slip, &slip) > 0.01 * step * step))
    return FALSE;
  if (next.at[last] < 0 || next.at[last] > 1 || dot(tracker, &slip, &slip) > 100 * step * step)
    return FALSE;
  *spot = next;
  *tangent = turned;
  return TRUE;
}

static gboolean is_leaving(const LhTracker *tracker, const Spot *spot, const Spot *tangent) {
  guint last = last_of(tracker);
  for (guint i = 0; i < last; i++)
    if (fabs(spot->at[i]) > FARTHEST)
      return TRUE;
  return tangent->at[last] > 0 ? spot->at[last] >= 1 : spot->at[last] <= 0;
}

gboolean lh_continue(const LhTracker *tracker, LhTrack *track, int direction) {
  const LhNode seed = g_array_index(track->nodes, LhNode, track->nodes->len - 1);
  LhNode previous = seed;
  Spot spot = spot_of(tracker, &seed), heading = {0}, tangent;
  heading.at[last_of(tracker)] = direction;
  if (!find_tangent(tracker, track->absent, &spot, &heading, &tangent))
    return FALSE;
  /* The search keeps a point below 0 where the variable may be signed, and so does its branch. */
  gboolean living = !has_negative_population(tracker, &seed);
  double step = 1;
  for (guint count = 0; count < MOST_NODES && step > 1e-9 && !lh_cancelled(tracker->cancel) &&
                        !is_leaving(tracker, &spot, &tangent);) {
    step = fmin(step, longest_step(tracker, &spot, &tangent));
    if (!advance(tracker, track->absent, step, &spot, &tangent)) {
      step /= 2;
      continue;
    }
    LhNode node = node_of(tracker, &spot);
    gboolean died_out = living && has_negative_population(tracker, &node);
    gboolean closed =
        ++count > 8 && lh_continue_passes(tracker, track->absent, &previous, &node, &seed);
    if (closed || died_out)
      node = closed ? seed : last_inside(tracker, track->absent, &previous, &node);
    g_array_append_val(track->nodes, node);
    if (closed || died_out)
      return closed;
    previous = node;
    step *= 1.5;
  }
  return FALSE;
}
