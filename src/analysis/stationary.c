#include "analysis/stationary-private.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MOST_POINTS 128

static const struct {
  const char *id, *title;
} kinds[] = {
    [LH_POINT_SADDLE] = {"saddle", N_("Saddle")},
    [LH_POINT_STABLE_NODE] = {"stable-node", N_("Stable node")},
    [LH_POINT_UNSTABLE_NODE] = {"unstable-node", N_("Unstable node")},
    [LH_POINT_STABLE_FOCUS] = {"stable-focus", N_("Stable focus")},
    [LH_POINT_UNSTABLE_FOCUS] = {"unstable-focus", N_("Unstable focus")},
    [LH_POINT_CENTRE] = {"centre", N_("Centre")},
    [LH_POINT_DEGENERATE] = {"degenerate", N_("Degenerate")},
    [LH_POINT_UNDETERMINED] = {"undetermined", N_("Stability not determined")},
};

const char *lh_point_kind_id(LhPointKind kind) {
  return kinds[kind].id;
}

const char *lh_point_kind_title(LhPointKind kind) {
  return _(kinds[kind].title);
}

gboolean lh_point_is_stable(LhPointKind kind) {
  return kind == LH_POINT_STABLE_NODE || kind == LH_POINT_STABLE_FOCUS;
}

gboolean lh_variable_is_unsigned(const LhVariable *variable) {
  return variable->population &&
         (variable->said_unsigned || !(variable->start.flags & LH_PARAMETER_SIGNED));
}

double lh_point_period(const LhModel *model, const LhStationaryPoint *point) {
  LhComplex leading = point->eigenvalues[0];
  double turning = fabs(model->discrete ? atan2(leading.im, leading.re) : leading.im);
  return turning > 0 ? 2 * G_PI / turning : NAN;
}

/* Whether no growth rate can tell this variable from 0, as at a transcritical bifurcation. */
static gboolean is_negligible(const LhModel *model, const double *parameters, const double *state,
                              guint variable) {
  guint n = model->n_variables;
  double without[LH_MAX_VARIABLES], growth[LH_MAX_VARIABLES];
  double slopes[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  memcpy(without, state, n * sizeof *state);
  without[variable] = 0;
  LhMoment moment = {.state = without, .parameters = parameters};
  model->growth(model, &moment, growth);
  model->growth_jacobian(model, &moment, slopes);
  for (guint i = 0; i < n; i++) {
    if (model->variables[i].proportional && state[i] == 0)
      continue;
    double terms = 0;
    for (guint j = 0; j < n; j++)
      terms += fabs(slopes[i * n + j] * without[j]);
    if (!(fabs(growth[i]) <= LH_HAIR * terms) || isinf(terms))
      return FALSE;
  }
  return TRUE;
}

static gboolean is_listed(const GArray *points, guint n, const double *state, const double *scale) {
  for (guint k = 0; k < points->len; k++) {
    const double *other = g_array_index(points, LhStationaryPoint, k).state;
    gboolean same = TRUE;
    for (guint i = 0; i < n && same; i++)
      same = fabs(state[i] - other[i]) <= (scale ? 1e-6 * fabs(state[i]) : 0);
    if (same)
      return TRUE;
  }
  return FALSE;
}

void lh_stationary_add(GArray *points, const LhModel *model, const double *parameters,
                       const double *state, const double *scale) {
  guint n = model->n_variables;
  if (points->len >= MOST_POINTS || is_listed(points, n, state, scale))
    return;
  double tidy[LH_MAX_VARIABLES] = {0};
  memcpy(tidy, state, n * sizeof *state);
  for (guint i = 0; i < n; i++) {
    gboolean small = !scale || fabs(tidy[i]) < 1e-6 * scale[i];
    if (tidy[i] == 0 || (small && is_negligible(model, parameters, tidy, i)) ||
        (scale && !model->variables[i].proportional && fabs(tidy[i]) < 1e-14 * scale[i]))
      tidy[i] = 0;
    if (tidy[i] < 0 && lh_variable_is_unsigned(&model->variables[i]))
      return;
  }
  if (is_listed(points, n, tidy, scale))
    return;
  LhStationaryPoint point = lh_stationary_point_at(model, parameters, tidy);
  g_array_append_val(points, point);
}

/* The order of the closed forms: by the last variable first, so those with no lynx lead. */
static int compare_points(gconstpointer a, gconstpointer b) {
  const double *x = ((const LhStationaryPoint *)a)->state;
  const double *y = ((const LhStationaryPoint *)b)->state;
  for (guint i = LH_MAX_VARIABLES; i-- > 0;)
    if (x[i] != y[i])
      return x[i] < y[i] ? -1 : 1;
  return 0;
}

GArray *lh_stationary_points(const LhModel *model, const double *parameters, const LhRange *box) {
  GArray *points = g_array_sized_new(FALSE, FALSE, sizeof(LhStationaryPoint), LH_MAX_CLOSED_FORMS);
  if (model->stationary_states) {
    double states[LH_MAX_CLOSED_FORMS][2];
    guint count = model->stationary_states(model, parameters, &states[0][0]);
    for (guint k = 0; k < count; k++)
      lh_stationary_add(points, model, parameters, states[k], NULL);
  } else if (!model->forced) {
    lh_stationary_search(points, model, parameters, box);
    g_array_sort(points, compare_points);
  }
  return points;
}
