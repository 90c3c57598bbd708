#include "plot/compare.h"

#include "analysis/verdict.h"
#include "model/classic.h"
#include "model/error.h"

#define MOST_FLATTENING 2.5 /* of the bounded runs, to make room for one that is not */

gboolean lh_comparison_restate(LhScenario *scenario, GError **error) {
  if (scenario->model->classic)
    return lh_scenario_switch_model(scenario, &lh_logistic_holling, error);
  return lh_fail(error, LH_ERROR_INVALID,
                 _("The comparison gives one set of values to the four classic models, and the "
                   "values of “%s” have no equivalent in them. Choose a classic model or "
                   "Rosenzweig–MacArthur first."),
                 lh_translate(scenario->model->title));
}

/* Each pin is shown as its own values would run in `model`, if it has such values. */
static LhScenario *variant_of(const LhScenario *full, const LhModel *model) {
  LhScenario *variant = lh_scenario_copy(full);
  lh_scenario_switch_model(variant, model, NULL);
  for (guint i = variant->n_pins; i-- > 0;)
    if (!variant->pins[i]->model->classic ||
        !lh_scenario_switch_model(variant->pins[i], model, NULL))
      lh_scenario_unpin(variant, i);
  return variant;
}

LhComparison *lh_comparison_new(const LhScenario *scenario, const LhComparison *previous,
                                const LhCancel *cancel, GError **error) {
  g_autoptr(LhScenario) full = lh_scenario_copy(scenario);
  if (!lh_comparison_restate(full, error))
    return NULL;
  g_autoptr(LhComparison) comparison = g_new0(LhComparison, 1);
  for (guint i = 0; i < LH_N_COMPARED; i++) {
    g_autoptr(LhScenario) variant = variant_of(full, lh_classic_model(i % 2 == 1, i >= 2));
    comparison->results[i] = lh_result_new(variant, previous ? previous->results[i] : NULL, cancel);
    if (!comparison->results[i])
      return lh_fail_cancelled(error);
  }
  return g_steal_pointer(&comparison);
}

LhComparison *lh_comparison_copy(const LhComparison *comparison) {
  LhComparison *copy = g_new(LhComparison, 1);
  for (guint i = 0; i < LH_N_COMPARED; i++)
    copy->results[i] = lh_result_ref(comparison->results[i]);
  return copy;
}

void lh_comparison_free(LhComparison *comparison) {
  for (guint i = 0; i < LH_N_COMPARED; i++)
    g_clear_pointer(&comparison->results[i], lh_result_unref);
  g_free(comparison);
}

static gboolean is_bounded(const LhResult *result) {
  LhOutcome outcome = result->fate->outcome;
  return outcome != LH_OUTCOME_GROWING_CYCLES && outcome != LH_OUTCOME_UNBOUNDED &&
         !(result->fate->ranged && isinf(result->fate->range[LH_HARE].high));
}

LhLimits lh_comparison_fit(const LhComparison *comparison) {
  const LhResult *bounded[LH_N_COMPARED];
  guint count = 0;
  for (guint i = 0; i < LH_N_COMPARED; i++)
    if (is_bounded(comparison->results[i]))
      bounded[count++] = comparison->results[i];
  LhLimits all = lh_limits_fit_all((const LhResult *const *)comparison->results, LH_N_COMPARED);
  if (count == 0)
    return all;
  LhLimits limits = lh_limits_fit_all(bounded, count);
  for (guint i = 0; i < 2; i++)
    if (all.values[i].high > MOST_FLATTENING * limits.values[i].high)
      return limits;
  return all;
}

gboolean lh_comparison_outgrows(const LhResult *result, const LhLimits *shared, LhLimits *own) {
  const LhVariableMeasures *measures = result->measures->variables;
  if (is_bounded(result) || !(measures[LH_HARE].max.value > shared->values[LH_HARE].high ||
                              measures[LH_LYNX].max.value > shared->values[LH_LYNX].high))
    return FALSE;
  *own = lh_limits_fit(result);
  return TRUE;
}

LhLimits lh_comparison_hold(const LhComparison *comparison, const LhLimits *held) {
  LhLimits limits = *held;
  for (guint i = 0; i < LH_N_COMPARED; i++)
    if (is_bounded(comparison->results[i]))
      limits = lh_limits_hold(&limits, comparison->results[i]);
  return limits;
}

char *lh_comparison_summary(const LhComparison *comparison) {
  GString *summary = g_string_new(NULL);
  for (guint i = 0; i < LH_N_COMPARED; i++) {
    const LhResult *result = comparison->results[i];
    g_autofree char *verdict = lh_verdict(result);
    g_string_append(summary, i ? " " : "");
    g_string_append_printf(summary, _("%s: %s"), lh_translate(result->scenario->model->title),
                           verdict);
  }
  return g_string_free(summary, FALSE);
}
