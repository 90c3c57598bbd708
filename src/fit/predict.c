#include "fit/predict.h"

#include "solve/solver.h"

#include <math.h>

#define KNOT_WORK 1500.0
#define ROW_WORK 100.0

#define FORWARD(function)                                                                  \
  static void calm_##function(const LhModel *model, const LhMoment *moment, double *out) { \
    const LhModel *noisy = ((const LhCalmModel *)model)->noisy;                            \
    LhMoment calm = *moment;                                                               \
    calm.noise = NULL;                                                                     \
    noisy->function(noisy, &calm, out);                                                    \
  }

FORWARD(growth)
FORWARD(growth_jacobian)
FORWARD(next)

const LhModel *lh_calm_model(const LhModel *model, LhCalmModel *storage) {
  if (model->n_noises == 0)
    return model;
  *storage = (LhCalmModel){*model, model};
  LhModel *calm = &storage->model;
  calm->n_noises = calm->n_auxiliaries = 0;
  calm->growth = calm_growth;
  calm->growth_jacobian = calm_growth_jacobian;
  calm->next = calm_next;
  calm->auxiliary = NULL;
  calm->clear = NULL;
  return calm;
}

LhStop lh_predict_within(gsize most_steps, const LhScenario *scenario, const double *times, gsize n,
                         double *const expected[2], const LhCancel *cancel, double *work) {
  LhCalmModel calm;
  LhScenario spanning = *scenario;
  spanning.model = lh_calm_model(scenario->model, &calm);
  if (n > 0 && times[n - 1] > scenario->start) {
    double span = times[n - 1] - scenario->start;
    spanning.duration = scenario->model->discrete ? ceil(span) : span;
  }

  g_auto(LhSolver) solver = {.most_knots = most_steps};
  lh_solver_solve(&solver, &spanning, cancel);
  const LhTrajectory *run = solver.run;
  for (gsize i = 0; i < n; i++) {
    double state[LH_MAX_VARIABLES];
    lh_trajectory_state_at(run, times[i], state);
    for (guint species = 0; species < 2; species++)
      expected[species][i] = species < scenario->model->n_variables ? state[species] : NAN;
  }
  if (work)
    *work += KNOT_WORK * lh_trajectory_knots(run).count + ROW_WORK * n;
  return lh_trajectory_stop(run);
}

LhStop lh_predict(const LhScenario *scenario, const double *times, gsize n,
                  double *const expected[2], const LhCancel *cancel, double *work) {
  return lh_predict_within(0, scenario, times, n, expected, cancel, work);
}
