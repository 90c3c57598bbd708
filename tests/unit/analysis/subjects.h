/* Scenarios that the suites on the long run share. */
#pragma once

#include "model/typed.h"
#include "support/suite.h"

#include <math.h>

#define HUDSON_BAY                                                                               \
  "r=0.8861 k=131.9805 a=2.0543 b=0.9905 c=42.9626 d=1.0246 hare0=19.58 lynx0=30.09 start=1845 " \
  "duration=90"
#define DELAYED_CROWDING \
  "n'=r*n*(1-delay(n,tau)/K)\npar r=0.9,tau=2.3,K=1\ninit n=0.5\n@ total=100,delay=10\n"
#define FOOD_CHAIN                                                                     \
  "u'=u-0.2*u*v/(1+0.05*u)\nv'=-v+0.2*u*v/(1+0.05*u)-v*w\nw'=-10*(w-0.006)+v*w\ninit " \
  "u=10,v=5,w=0.1\n"
#define N_BUILT_IN 6

/* `model` is the id of a built-in model, or equations. */
static inline LhScenario *subject(const char *model, const char *settings) {
  if (lh_model_find(model, NULL))
    return lh_test_scenario(model, settings);
  g_autoptr(GError) error = NULL;
  LhScenario *scenario = lh_typed_scenario_new(model, NULL, &error);
  ck_assert_msg(scenario, "%s", error ? error->message : "");
  lh_test_set(scenario, settings);
  return scenario;
}

static inline LhScenario *typed_twin(const LhScenario *scenario) {
  g_autofree char *text = lh_scenario_equations(scenario);
  return subject(text, "");
}

/* The model's defaults, each multiplied or divided by up to `factor`. */
static inline LhScenario *random_subject(const LhModel *model, GRand *luck, double factor) {
  LhScenario *scenario = lh_scenario_new(model);
  for (guint i = 0; i < model->n_parameters; i++)
    scenario->parameters[i] *= pow(factor, g_rand_double_range(luck, -1, 1));
  for (guint i = 0; i < model->n_variables; i++)
    scenario->initial[i] *= pow(factor, g_rand_double_range(luck, -1, 1));
  return scenario;
}
