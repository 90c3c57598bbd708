#include "fit/score.h"

#include "fit/predict.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>

gboolean lh_scenario_is_fixed(const LhScenario *scenario, const char *name) {
  for (GStrv held = scenario->fixed; held && *held; held++)
    if (lh_model_names_match(scenario->model, name, *held))
      return TRUE;
  return FALSE;
}

void lh_scenario_set_fixed(LhScenario *scenario, const char *name, gboolean fixed) {
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();
  for (GStrv held = scenario->fixed; held && *held; held++)
    if (!lh_model_names_match(scenario->model, name, *held))
      g_strv_builder_add(names, *held);
  if (fixed)
    g_strv_builder_add(names, name);
  g_strfreev(scenario->fixed);
  scenario->fixed = g_strv_builder_end(names);
  if (!*scenario->fixed)
    g_clear_pointer(&scenario->fixed, g_strfreev);
}

double lh_zero_stand_in(const LhObservations *observations, guint species) {
  double smallest = NAN;
  for (gsize row = 0; row < observations->n_rows; row++)
    if (observations->counts[species][row] > 0)
      smallest = fmin(smallest, observations->counts[species][row]);
  return smallest / 2;
}

double lh_error_scale(double expected, gboolean log_errors) {
  return log_errors ? log(CLAMP(expected, 1e-300, 1e300)) : CLAMP(expected, -1e100, 1e100);
}

guint lh_scenario_count_free(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  guint n = 0;
  for (guint i = 0; i < model->n_parameters; i++)
    n += !lh_scenario_is_fixed(scenario, model->parameters[i].name);
  for (guint i = 0; i < model->n_variables; i++)
    n += !lh_scenario_is_fixed(scenario, model->variables[i].start.name);
  return n;
}

static void compare_species(LhScore *score, const LhScenario *scenario, guint species) {
  const LhObservations *observations = scenario->observations;
  double zero = scenario->log_errors ? lh_zero_stand_in(observations, species) : 0;
  double n = 0, mean = 0;
  for (gsize row = 0; row < score->n_rows; row++) {
    double count = observations->counts[species][row];
    double observed = scenario->log_errors ? log(count <= 0 ? zero : count) : count;
    double residual = observed - lh_error_scale(score->fitted[species][row], scenario->log_errors);
    if (observations->times[row] < scenario->start)
      residual = NAN;
    score->residuals[species][row] = residual;
    if (isnan(residual))
      continue;
    score->n_counts++;
    score->n_zeros += scenario->log_errors && count <= 0;
    score->species_sse[species] += residual * residual;
    /* Welford's running sum of squares about the mean. */
    double deviation = observed - mean;
    mean += deviation / ++n;
    score->flat_sse += deviation * (observed - mean);
  }
}

static GStrv write_notes(const LhScore *score, const LhScenario *scenario) {
  GPtrArray *notes = g_ptr_array_new();
  const LhObservations *observations = scenario->observations;
  if (score->n_zeros > 0)
    g_ptr_array_add(
        notes, g_strdup_printf(ngettext("Zero has no logarithm, so %lu count of 0 is taken as half "
                                        "the smallest other count of its species.",
                                        "Zero has no logarithm, so %lu counts of 0 are taken as "
                                        "half the smallest other count of their species.",
                                        score->n_zeros),
                               (gulong)score->n_zeros));
  if (score->n_rows > 0 && observations->times[0] < scenario->start)
    g_ptr_array_add(notes, g_strdup_printf(_("Counts from before the run begins, at %s, are left "
                                             "out of the error."),
                                           lh_number(scenario->start, 6).text));
  if (scenario->model->n_noises > 0)
    g_ptr_array_add(notes,
                    g_strdup(_("The counts are compared with the model without its noise.")));
  if (score->stop != LH_STOP_NONE)
    g_ptr_array_add(notes, g_strdup(_("The run stops before the observations end, so its last "
                                      "values stand for the rest.")));
  g_ptr_array_add(notes, NULL);
  return (GStrv)g_ptr_array_free(notes, FALSE);
}

LhScore *lh_score_new(const LhScenario *scenario, const LhCancel *cancel) {
  const LhObservations *observations = scenario->observations;
  if (!observations)
    return NULL;
  LhScore *score = g_new0(LhScore, 1);
  score->n_rows = observations->n_rows;
  for (guint species = 0; species < 2; species++) {
    score->fitted[species] = g_new(double, score->n_rows);
    score->residuals[species] = g_new(double, score->n_rows);
  }
  score->stop =
      lh_predict(scenario, observations->times, score->n_rows, score->fitted, cancel, NULL);
  for (guint species = 0; species < 2; species++)
    compare_species(score, scenario, species);

  double n = score->n_counts;
  score->n_free = lh_scenario_count_free(scenario);
  score->sse = score->species_sse[0] + score->species_sse[1];
  score->r_squared = score->flat_sse > 0 ? 1 - score->sse / score->flat_sse : NAN;
  score->aic = n * log(fmax(score->sse / n, 1e-300)) + 2 * (score->n_free + 1);
  score->notes = write_notes(score, scenario);
  return score;
}

void lh_score_free(LhScore *score) {
  if (!score)
    return;
  for (guint species = 0; species < 2; species++) {
    g_free(score->fitted[species]);
    g_free(score->residuals[species]);
  }
  g_strfreev(score->notes);
  g_free(score);
}
