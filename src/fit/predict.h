/* What a scenario expects at given times, by the accurate solver. */
#pragma once

#include "solve/trajectory.h"

/* A model with its noise turned off: observations are compared with what is expected, and not with
 * the luck of one run. */
typedef struct {
  LhModel model;
  const LhModel *noisy;
} LhCalmModel;

/* `model` itself if it has no noise, and otherwise a model that lives in `storage`. */
const LhModel *lh_calm_model(const LhModel *model, LhCalmModel *storage);

/* Fills expected[species][i] for `n` times in order, running as long as they need. A variable that
 * the model lacks is NaN. If the run stops early, its last state stands for the rest. The cost
 * in nominal nanoseconds is added to `work`, unless that is NULL. */
LhStop lh_predict(const LhScenario *scenario, const double *times, gsize n,
                  double *const expected[2], const LhCancel *cancel, double *work);
/* The same, but the run stops after `most_steps`, unless that is 0. */
LhStop lh_predict_within(gsize most_steps, const LhScenario *scenario, const double *times, gsize n,
                         double *const expected[2], const LhCancel *cancel, double *work);
