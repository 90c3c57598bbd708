#include "support/suite.h"

#include <math.h>
#include <stdlib.h>

void lh_check_close(double got, double expected, double tolerance, const char *what,
                    const char *file, int line) {
  if (!(fabs(got - expected) <= tolerance * fabs(expected)))
    ck_abort_msg("%s:%d: %s is %.12g, not %.12g within %g", file, line, what, got, expected,
                 tolerance);
}

void lh_test_set(LhScenario *scenario, const char *settings) {
  g_auto(GStrv) words = g_strsplit(settings, " ", -1);
  for (char **word = words; *word; word++) {
    g_autoptr(GError) error = NULL;
    if (!lh_scenario_assign(scenario, *word, &error))
      ck_abort_msg("%s: %s", *word, error->message);
  }
}

LhScenario *lh_test_scenario(const char *model_id, const char *settings) {
  const LhModel *model = lh_model_find(model_id, NULL);
  ck_assert_ptr_nonnull(model);
  LhScenario *scenario = lh_scenario_new(model);
  lh_test_set(scenario, settings);
  return scenario;
}
