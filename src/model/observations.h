/* Counts of prey and predators. Filled in once, then immutable and shared by reference. */
#pragma once

#include <glib.h>

/* Any of the texts may be NULL. They are plain text, ready to show. */
typedef struct {
  gsize n_rows;
  double *times;     /* never decreasing */
  double *counts[2]; /* prey, then predators; NaN where missing */
  char *names[2];
  char *units[2];
  char *time_unit; /* NULL means years */
  char *title;
  char *credit;
} LhObservations;

LhObservations *lh_observations_new(gsize n_rows);
LhObservations *lh_observations_ref(LhObservations *observations);
void lh_observations_unref(LhObservations *observations);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhObservations, lh_observations_unref)

/* Either may be NULL. */
gboolean lh_observations_equal(const LhObservations *a, const LhObservations *b);
