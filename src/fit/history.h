/* The past of a bundle of runs, for models with a delay. */
#pragma once

#include "model/model.h"

typedef struct {
  guint width, size; /* a state is `size` numbers, at [variable × width + lane] */
  GArray *knots;     /* doubles: for each step its time, state and rates */
  gsize count;       /* of knots */
  gsize recent;      /* the knot last looked up, which the next look-up usually wants */
} LhHistory;

/* What an LhMoment's `history` points to. */
typedef struct {
  LhHistory *history;
  guint lane;
} LhLaneHistory;

/* Empties it. It must start as zeros. */
void lh_history_begin(LhHistory *history, guint n_variables, guint width);
void lh_history_clear(LhHistory *history);

void lh_history_add(LhHistory *history, double time, const double *state, const double *rates);

/* An LhMoment's `past`. Before the first knot, the state is that of the first knot. */
double lh_history_past(const LhMoment *moment, guint variable, double lag);
