/* What interrupts a run, whatever its method: the scenario's events, and the extinction rule. */
#pragma once

#include "model/scenario.h"

typedef struct {
  double time;
  LhEventKind kind;
  guint index; /* of the parameter or the variable */
  double value;
} LhChange;

typedef struct {
  LhChange changes[LH_MAX_EVENTS]; /* in order of time */
  guint count, done;
  double end;

  const LhModel *model;
  double threshold; /* 0 without the extinction rule */
  /* The populations that the rule would end. One that others feed must first reach the threshold,
   * or it could never come back. */
  gboolean at_risk[LH_MAX_VARIABLES];
} LhAgenda;

/* Leaves out events that are outside the run, name nothing, or have an impossible value. */
void lh_agenda_init(LhAgenda *agenda, const LhScenario *scenario);

/* The time of the next change, or the run's end. */
static inline double lh_agenda_next_time(const LhAgenda *agenda) {
  return agenda->done < agenda->count ? agenda->changes[agenda->done].time : agenda->end;
}

/* The next change that is due by `time`, or NULL. */
static inline const LhChange *lh_agenda_take(LhAgenda *agenda, double time) {
  gboolean due = agenda->done < agenda->count && agenda->changes[agenda->done].time <= time;
  return due ? &agenda->changes[agenda->done++] : NULL;
}

/* Notes a variable's new value, and tells whether the extinction rule makes it 0. */
gboolean lh_agenda_dies_out(LhAgenda *agenda, guint variable, double value);
