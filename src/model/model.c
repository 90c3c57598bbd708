#include "model/model.h"

#include "model/error.h"

#include <glib/gi18n.h>

const LhModel *const *lh_models(void) {
  static const LhModel *const models[] = {
      &lh_lotka_volterra,       &lh_logistic, &lh_holling, &lh_logistic_holling,
      &lh_rosenzweig_macarthur, &lh_discrete, NULL};
  return models;
}

const LhModel *lh_model_find(const char *id, GError **error) {
  g_autoptr(GString) known = g_string_new(NULL);
  for (const LhModel *const *model = lh_models(); *model; model++) {
    if (g_str_equal((*model)->id, id))
      return *model;
    g_string_append_printf(known, "%s%s", known->len ? ", " : "", (*model)->id);
  }
  lh_fail(error, LH_ERROR_INVALID, _("There is no model “%s”. The models are: %s."), id,
          known->str);
  return NULL;
}

const LhModel *lh_model_ref(const LhModel *model) {
  return model->clear ? g_atomic_rc_box_acquire((gpointer)model) : model;
}

void lh_model_unref(const LhModel *model) {
  if (model->clear)
    g_atomic_rc_box_release_full((gpointer)model, model->clear);
}

gboolean lh_model_equal(const LhModel *a, const LhModel *b) {
  return a == b || (a->source && b->source && g_str_equal(a->source, b->source));
}

gboolean lh_model_names_match(const LhModel *model, const char *own, const char *name) {
  return model->source ? g_ascii_strcasecmp(own, name) == 0 : g_str_equal(own, name);
}

int lh_model_parameter_index(const LhModel *model, const char *name) {
  for (guint i = 0; i < model->n_parameters; i++)
    if (lh_model_names_match(model, model->parameters[i].name, name))
      return (int)i;
  return -1;
}

int lh_model_variable_index(const LhModel *model, const char *name) {
  for (guint i = 0; i < model->n_variables; i++)
    if (lh_model_names_match(model, model->variables[i].name, name))
      return (int)i;
  return -1;
}

void lh_model_rates(const LhModel *model, const LhMoment *moment, double *rates) {
  model->growth(model, moment, rates);
  for (guint i = 0; i < model->n_variables; i++)
    if (model->variables[i].proportional)
      rates[i] *= moment->state[i];
}

/* For a rate xᵢgᵢ, the derivative by xⱼ is xᵢ ∂gᵢ/∂xⱼ, plus gᵢ on the diagonal. */
void lh_model_jacobian(const LhModel *model, const LhMoment *moment, double *jacobian) {
  guint n = model->n_variables;
  double growth[LH_MAX_VARIABLES];
  model->growth(model, moment, growth);
  model->growth_jacobian(model, moment, jacobian);
  for (guint i = 0; i < n; i++) {
    if (!model->variables[i].proportional)
      continue;
    for (guint j = 0; j < n; j++)
      jacobian[i * n + j] *= moment->state[i];
    jacobian[i * n + i] += growth[i];
  }
}
