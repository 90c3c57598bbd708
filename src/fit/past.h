/* The past of a bundle of runs, for models with a delay. */
#pragma once

#include "model/model.h"

typedef struct {
  guint width, size; /* a state is `size` numbers, at [variable × width + lane] */
  GArray *knots;     /* doubles: for each step its time, state and rates */
  gsize count;       /* of knots */
  gsize recent;      /* the knot last looked up, which the next look-up usually wants */
} LhPast;

/* What an LhMoment's `history` points to. */
typedef struct {
  LhPast *history;
  guint lane;
} LhLanePast;

/* Empties it. It must start as zeros. */
void lh_past_begin(LhPast *history, guint n_variables, guint width);
void lh_past_clear(LhPast *history);

void lh_past_add(LhPast *history, double time, const double *state, const double *rates);

/* An LhMoment's `past`. Before the first knot, the state is that of the first knot. */
double lh_past_value(const LhMoment *moment, guint variable, double lag);
