/* A model in the coordinates that the solver integrates, which we call levels. A proportional
 * variable is scale · exp(level), so it keeps its sign, a scale of 0 keeps it at 0, and it can come
 * back from far below the smallest double. Any other variable is its own level. */
#pragma once

#include "solve/flow.h"
#include "solve/piece.h"

typedef struct {
  const LhModel *model;
  guint n;
  LhMoment moment; /* its `state` and `parameters` are those below */
  gboolean in_logs[LH_MAX_VARIABLES];
  double scale[LH_MAX_VARIABLES];
  double state[LH_MAX_VARIABLES]; /* at the latest evaluation */
  double parameters[LH_MAX_PARAMETERS];
} LhSystem;

/* A system points into itself, so it must not be moved. */
void lh_system_init(LhSystem *system, const LhModel *model);

/* Chooses the variable's scale to suit `value`, and returns its level. */
double lh_system_place(LhSystem *system, guint variable, double value);

/* The level of a variable that was at `level` before it was multiplied by `factor` to `value`. */
double lh_system_multiply(LhSystem *system, guint variable, double level, double factor,
                          double value);

/* Sets the moment and its state. */
static inline void lh_system_move_to(LhSystem *system, double time, const double *levels) {
  system->moment.time = time;
  for (guint i = 0; i < system->n; i++)
    system->state[i] = lh_level_value(&system->model->variables[i], system->scale[i], levels[i]);
}

/* d(levels)/dt. Returns whether all are finite. */
gboolean lh_system_rates(LhSystem *system, double time, const double *levels, double *rates);

/* Their Jacobian by rows, with 0 for any entry that is not finite. */
void lh_system_jacobian(LhSystem *system, double time, const double *levels, double *jacobian);

/* The size of the Jacobian's largest eigenvalue, roughly. */
double lh_system_fastest_rate(const LhSystem *system, const double *jacobian);

/* Whether rounding the state could account for all of `rates`. */
gboolean lh_system_rests(const LhSystem *system, const double *levels, const double *rates,
                         const double *jacobian);

/* LH_STOP_NONE if all the numbers are within `limit` of 0, or else what is wrong with them. */
LhStop lh_check_numbers(const double *numbers, guint count, double limit);
