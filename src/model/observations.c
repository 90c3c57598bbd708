#include "model/observations.h"

#include <math.h>

LhObservations *lh_observations_new(gsize n_rows) {
  LhObservations *observations = g_atomic_rc_box_new0(LhObservations);
  observations->n_rows = n_rows;
  observations->times = g_new0(double, n_rows);
  for (guint species = 0; species < 2; species++)
    observations->counts[species] = g_new0(double, n_rows);
  return observations;
}

LhObservations *lh_observations_ref(LhObservations *observations) {
  return g_atomic_rc_box_acquire(observations);
}

static void clear(gpointer data) {
  LhObservations *observations = data;
  g_free(observations->times);
  for (guint species = 0; species < 2; species++) {
    g_free(observations->counts[species]);
    g_free(observations->names[species]);
    g_free(observations->units[species]);
  }
  g_free(observations->time_unit);
  g_free(observations->title);
  g_free(observations->credit);
}

void lh_observations_unref(LhObservations *observations) {
  g_atomic_rc_box_release_full(observations, clear);
}

static gboolean same_column(const double *a, const double *b, gsize n_rows) {
  for (gsize row = 0; row < n_rows; row++)
    if (a[row] != b[row] && !(isnan(a[row]) && isnan(b[row])))
      return FALSE;
  return TRUE;
}

gboolean lh_observations_equal(const LhObservations *a, const LhObservations *b) {
  if (a == b)
    return TRUE;
  if (!a || !b || a->n_rows != b->n_rows)
    return FALSE;
  for (guint species = 0; species < 2; species++)
    if (!same_column(a->counts[species], b->counts[species], a->n_rows) ||
        g_strcmp0(a->names[species], b->names[species]) != 0 ||
        g_strcmp0(a->units[species], b->units[species]) != 0)
      return FALSE;
  return same_column(a->times, b->times, a->n_rows) && !g_strcmp0(a->time_unit, b->time_unit) &&
         !g_strcmp0(a->title, b->title) && !g_strcmp0(a->credit, b->credit);
}
