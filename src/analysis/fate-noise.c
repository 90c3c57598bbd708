/* The fate of a noisy model is that of the same model without noise, and what noise does to it. */
#include "analysis/fate-private.h"

typedef struct {
  LhModel model;
  const LhModel *noisy;
} Calm;

static const LhModel *original(const LhModel *model) {
  return ((const Calm *)model)->noisy;
}

static void call_calmly(LhModelFunc function, const LhModel *model, const LhMoment *moment,
                        double *out) {
  LhMoment calm = *moment;
  calm.noise = NULL;
  function(original(model), &calm, out);
}

static void calm_growth(const LhModel *model, const LhMoment *moment, double *out) {
  call_calmly(original(model)->growth, model, moment, out);
}

static void calm_jacobian(const LhModel *model, const LhMoment *moment, double *out) {
  call_calmly(original(model)->growth_jacobian, model, moment, out);
}

static void calm_next(const LhModel *model, const LhMoment *moment, double *out) {
  call_calmly(original(model)->next, model, moment, out);
}

static void clear_calm(gpointer calm) {
  lh_model_unref(original(calm));
}

static const LhModel *without_noise(const LhModel *noisy) {
  Calm *calm = g_atomic_rc_box_new(Calm);
  *calm = (Calm){*noisy, lh_model_ref(noisy)};
  calm->model.n_noises = calm->model.n_auxiliaries = 0;
  calm->model.growth = calm_growth;
  calm->model.growth_jacobian = calm_jacobian;
  calm->model.next = calm_next;
  calm->model.auxiliary = NULL;
  calm->model.clear = clear_calm;
  return &calm->model;
}

static gboolean noise_acts(const LhScenario *scenario, const double *state) {
  const LhModel *model = scenario->model;
  double noise[LH_MAX_NOISES], calm[LH_MAX_VARIABLES], shaken[LH_MAX_VARIABLES];
  for (guint k = 0; k < model->n_noises; k++)
    noise[k] = 1 / (k + G_SQRT2); /* all different, so that no two cancel */
  LhMoment moment = {.time = scenario->start, .state = state, .parameters = scenario->parameters};
  lh_model_rates(model, &moment, calm);
  moment.noise = noise;
  lh_model_rates(model, &moment, shaken);
  for (guint i = 0; i < model->n_variables; i++)
    if (shaken[i] != calm[i])
      return TRUE;
  return FALSE;
}

void lh_fate_with_noise(LhFate *fate, const LhScenario *scenario, const LhRange *box,
                        const LhCancel *cancel) {
  LhScenario calm = lh_fate_plain_scenario(scenario);
  calm.model = without_noise(scenario->model);
  lh_fate_from_trial(fate, &calm, box, cancel);
  lh_model_unref(calm.model);
  if (!fate->ranged || fate->outcome == LH_OUTCOME_UNBOUNDED)
    return;

  double ending[LH_MAX_VARIABLES];
  for (guint i = 0; i < scenario->model->n_variables; i++)
    ending[i] = fate->range[i].high;
  fate->noisy = noise_acts(scenario, ending);
  fate->resting = fate->resting && !fate->noisy;
  if (fate->noisy && fate->outcome != LH_OUTCOME_LIMIT_CYCLE &&
      fate->outcome != LH_OUTCOME_LYNX_EXTINCT)
    fate->outcome = LH_OUTCOME_IRREGULAR;
}
