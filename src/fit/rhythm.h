/* The observations' own period and lag, from a Lomb–Scargle periodogram. Times may be uneven and
 * counts missing. It depends on the observations alone, so work it out once for a table. */
#pragma once

#include "model/observations.h"

typedef struct {
  gsize n_frequencies; /* 0 if there are too few rows */
  double *frequencies; /* cycles per unit of time, rising from one per record to Nyquist's */
  /* The share of a species' variance that a sine wave explains; NULL if it has no variance. */
  double *power[2];

  /* Each is NaN if there is no cycle to see. */
  double species_period[2];
  double period; /* of both together */
  double lag;    /* from a peak of the prey's wave to the next of the predators' */
} LhRhythm;

LhRhythm *lh_rhythm_new(const LhObservations *observations);
void lh_rhythm_free(LhRhythm *rhythm);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhRhythm, lh_rhythm_free)
