/* Farthest-point seeding of streamlines. Places and distances are shares of the view. */
#include "analysis/spread.h"

#include "analysis/plane.h"

#include <math.h>
#include <string.h>

#define CELLS 96          /* along each side of the view */
#define SMALLEST_GAP 0.05 /* from a new start to the nearest orbit */
#define MOST_INK 0.42 /* of the cells; spirals darken the view long before they close its gaps */
#define NEAR (0.75 / CELLS) /* a cell this close to an orbit is on it */
#define MOST_KNOTS 4000     /* of one run that are looked at */
#define MOST_STEPS 400      /* taken upstream */
#define SAMPLES 16          /* in each of the solver's steps */

typedef struct {
  LhScenario scenario; /* borrowed from the result, with the start being tried */
  LhRange view[2];
  float gap[CELLS][CELLS]; /* from each cell to the nearest orbit */
} Spread;

static LhPoint place_of(const Spread *spread, const double *state) {
  const guint *pair = spread->scenario.view.pair;
  const LhRange *view = spread->view;
  return (LhPoint){(state[pair[0]] - view[0].low) / (view[0].high - view[0].low),
                   (state[pair[1]] - view[1].low) / (view[1].high - view[1].low)};
}

static float *gap_at(Spread *spread, LhPoint at) {
  gboolean inside = at.x >= 0 && at.x < 1 && at.y >= 0 && at.y < 1;
  return inside ? &spread->gap[(int)(at.x * CELLS)][(int)(at.y * CELLS)] : NULL;
}

static void occupy(Spread *spread, LhPoint at) {
  const float *own = gap_at(spread, at);
  if (!own || *own < NEAR)
    return;
  for (int i = 0; i < CELLS; i++) {
    for (int j = 0; j < CELLS; j++) {
      double dx = (i + 0.5) / CELLS - at.x, dy = (j + 0.5) / CELLS - at.y;
      if (dx * dx + dy * dy < spread->gap[i][j] * spread->gap[i][j])
        spread->gap[i][j] = (float)sqrt(dx * dx + dy * dy);
    }
  }
}

static void occupy_run(Spread *spread, const LhTrajectory *run) {
  LhKnots knots = lh_trajectory_knots(run);
  gsize stride = 1 + knots.count / MOST_KNOTS;
  guint samples = spread->scenario.model->discrete ? 1 : SAMPLES;
  for (gsize k = 0; k < knots.count; k += stride) {
    double length = knots.times[MIN(k + stride, knots.count - 1)] - knots.times[k];
    for (guint i = 0; i < samples; i++) {
      double state[LH_MAX_VARIABLES];
      lh_trajectory_state_at(run, knots.times[k] + length * i / samples, state);
      occupy(spread, place_of(spread, state));
    }
  }
}

static double inked_share(const Spread *spread) {
  int inked = 0;
  for (int i = 0; i < CELLS * CELLS; i++)
    inked += spread->gap[i / CELLS][i % CELLS] < NEAR;
  return (double)inked / (CELLS * CELLS);
}

/* An orbit that only clips a corner shows little, so the edges count as orbits a gap outside. */
static double find_emptiest(const Spread *spread, LhPoint *emptiest) {
  double widest = 0;
  for (int i = 0; i < CELLS; i++) {
    for (int j = 0; j < CELLS; j++) {
      LhPoint at = {(i + 0.5) / CELLS, (j + 0.5) / CELLS};
      double edge = 0.5 - fmax(fabs(at.x - 0.5), fabs(at.y - 0.5));
      double gap = fmin(spread->gap[i][j], edge + SMALLEST_GAP / 2);
      if (gap > widest) {
        widest = gap;
        *emptiest = at;
      }
    }
  }
  return widest;
}

/* Moves the start back along its orbit to where that comes into view, so that the gap is crossed
 * from end to end by one orbit. It stays if the orbit comes from near another, or is closed. */
static void move_upstream(Spread *spread) {
  LhScenario *scenario = &spread->scenario;
  const LhModel *model = scenario->model;
  if (!lh_model_has_plane(model) || model->discrete)
    return;
  g_autoptr(LhFlow) flow = lh_flow_new(model, 1e-8);
  double last[2] = {scenario->initial[0], scenario->initial[1]}, time = 0;
  double limit = -scenario->duration / 4;
  lh_flow_begin(flow, scenario->parameters, 0, last);
  for (guint step = 0; step < MOST_STEPS && time > limit && !lh_flow_step(flow, limit); step++) {
    for (guint i = 1; i <= SAMPLES; i++) {
      double state[2];
      lh_flow_state_at(flow, time + (lh_flow_time(flow) - time) * i / SAMPLES, state);
      const float *gap = gap_at(spread, place_of(spread, state));
      if (!gap)
        memcpy(scenario->initial, last, sizeof last);
      if (!gap || *gap < SMALLEST_GAP / 4)
        return;
      memcpy(last, state, sizeof last);
    }
    time = lh_flow_time(flow);
  }
}

/* Cuts the view down to the values that a start can have; FALSE if there are none. */
static gboolean set_view(Spread *spread, const LhRange view[2]) {
  const LhScenario *scenario = &spread->scenario;
  for (guint axis = 0; axis < 2; axis++) {
    gboolean population = scenario->model->variables[scenario->view.pair[axis]].population;
    double margin = 0.04 * (view[axis].high - view[axis].low); /* so that the axes need not grow */
    spread->view[axis] =
        (LhRange){fmax(view[axis].low + margin / 2, population ? 0 : -LH_LARGEST_VALUE),
                  fmin(view[axis].high - margin, LH_LARGEST_VALUE)};
    if (!(spread->view[axis].low < spread->view[axis].high))
      return FALSE;
  }
  return TRUE;
}

static void add_orbit(Spread *spread, LhPoint at, double start[2], const LhCancel *cancel) {
  LhScenario *scenario = &spread->scenario;
  const guint *pair = scenario->view.pair;
  const LhRange *view = spread->view;
  for (guint axis = 0; axis < 2; axis++)
    scenario->initial[pair[axis]] =
        view[axis].low + (axis ? at.y : at.x) * (view[axis].high - view[axis].low);
  move_upstream(spread);
  for (guint axis = 0; axis < 2; axis++)
    start[axis] = scenario->initial[pair[axis]];
  g_autoptr(LhTrajectory) run = lh_solve(scenario, cancel);
  occupy_run(spread, run);
  occupy(spread, at);
}

guint lh_spread_orbits(const LhResult *result, const LhRange view[2],
                       double starts[LH_MOST_SPREAD][2], const LhCancel *cancel) {
  g_autofree Spread *spread = g_new(Spread, 1);
  spread->scenario = *result->last_stretch;
  spread->scenario.duration = result->scenario->duration;
  if (spread->scenario.model->n_variables < 2 || !set_view(spread, view))
    return 0;
  for (int i = 0; i < CELLS * CELLS; i++)
    spread->gap[i / CELLS][i % CELLS] = 2;
  occupy_run(spread, result->run);
  const GArray *points = result->fate->points;
  for (guint i = 0; i < points->len; i++)
    occupy(spread, place_of(spread, g_array_index(points, LhStationaryPoint, i).state));

  guint count = 0;
  LhPoint at = {0};
  while (count < LH_MOST_SPREAD && !lh_cancelled(cancel) &&
         (count < 3 || inked_share(spread) < MOST_INK) &&
         find_emptiest(spread, &at) >= SMALLEST_GAP)
    add_orbit(spread, at, starts[count++], cancel);
  return count;
}
