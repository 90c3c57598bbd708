/* A saddle's curves: the orbits that leave along its eigenvectors, forward or backward in time. */
#include "analysis/plane.h"
#include "solve/flow.h"

#include <math.h>

#define MOST_STEPS 500
#define MOST_POINTS 2500
/* These three are in widths and heights of the view. */
#define FIRST_OFFSET 1e-5
#define LONGEST_CHORD 0.01
#define FARTHEST 3

typedef struct {
  LhFlow *flow;
  double size[2];
  LhRange bounds[2]; /* the view and the saddle, with room for the curve to leave and return */
  const LhRange *view;
  GArray *lines;
  guint limit; /* of `lines->len` */
} Tracer;

static LhPoint last_point(const Tracer *tracer) {
  return g_array_index(tracer->lines, LhPoint, tracer->lines->len - 1);
}

static double gap(const Tracer *tracer, LhPoint a, LhPoint b) {
  return hypot((a.x - b.x) / tracer->size[0], (a.y - b.y) / tracer->size[1]);
}

static gboolean misses(const LhRange *box, LhPoint a, LhPoint b) {
  return fmax(a.x, b.x) < box[0].low || fmin(a.x, b.x) > box[0].high ||
         fmax(a.y, b.y) < box[1].low || fmin(a.y, b.y) > box[1].high;
}

/* Adds the part of the last step between two times, in chords that are short where they show. */
static void add_span(Tracer *tracer, double from, double to, guint splits) {
  double state[LH_MAX_VARIABLES];
  lh_flow_state_at(tracer->flow, to, state);
  LhPoint point = {state[0], state[1]}, last = last_point(tracer);
  if (!isfinite(point.x + point.y) || tracer->lines->len >= tracer->limit)
    return;
  double length = gap(tracer, last, point);
  if (length > LONGEST_CHORD && splits < 12 && (splits < 2 || !misses(tracer->view, last, point))) {
    add_span(tracer, from, (from + to) / 2, splits + 1);
    add_span(tracer, (from + to) / 2, to, splits + 1);
  } else if (length > LONGEST_CHORD / 20) {
    g_array_append_val(tracer->lines, point);
  }
}

static void follow(Tracer *tracer, double horizon) {
  tracer->limit = tracer->lines->len + MOST_POINTS;
  for (guint steps = 0; steps < MOST_STEPS && tracer->lines->len < tracer->limit; steps++) {
    double from = lh_flow_time(tracer->flow);
    if (from == horizon || lh_flow_step(tracer->flow, horizon) != LH_STOP_NONE)
      break;
    add_span(tracer, from, lh_flow_time(tracer->flow), 0);
    if (misses(tracer->bounds, last_point(tracer), last_point(tracer)))
      break;
  }
  g_array_append_vals(tracer->lines, &(LhPoint){NAN, NAN}, 1);
}

GArray *lh_saddle_curves(const LhModel *model, const double *parameters,
                         const LhStationaryPoint *saddle, gboolean stable, const LhRange view[2]) {
  GArray *lines = g_array_new(FALSE, FALSE, sizeof(LhPoint));
  if (model->discrete || !lh_model_has_plane(model) || saddle->kind != LH_POINT_SADDLE)
    return lines;
  g_autoptr(LhFlow) flow = lh_flow_new(model, 1e-7);
  Tracer tracer = {.flow = flow, .view = view, .lines = lines};
  const double *origin = saddle->state, *along = saddle->eigenvectors[stable ? 1 : 0];
  for (guint i = 0; i < 2; i++) {
    tracer.size[i] = view[i].high - view[i].low;
    LhRange both = {fmin(view[i].low, origin[i]), fmax(view[i].high, origin[i])};
    double margin = FARTHEST * fmax(both.high - both.low, fabs(origin[i]));
    tracer.bounds[i] = (LhRange){both.low - margin, both.high + margin};
  }
  double offset = FIRST_OFFSET / hypot(along[0] / tracer.size[0], along[1] / tracer.size[1]);
  double slowest = fmin(saddle->eigenvalues[0].re, -saddle->eigenvalues[1].re);

  for (int side = 1; side >= -1 && isnormal(offset); side -= 2) {
    double start[LH_MAX_VARIABLES] = {origin[0] + side * offset * along[0],
                                      origin[1] + side * offset * along[1]};
    if ((start[0] < 0 && lh_variable_is_unsigned(&model->variables[0])) ||
        (start[1] < 0 && lh_variable_is_unsigned(&model->variables[1])))
      continue;
    g_array_append_vals(lines, &(LhPoint){origin[0], origin[1]}, 1);
    lh_flow_begin(flow, parameters, 0, start);
    follow(&tracer, (stable ? -1 : 1) * fmin(300 / slowest, 1e30));
  }
  return lines;
}
