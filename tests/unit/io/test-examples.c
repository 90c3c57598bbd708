#include "analysis/sweep/branches.h"
#include "io/examples.h"
#include "support/suite.h"

static void assert_not_below_zero(const char *id, const LhScenario *scenario,
                                  const LhParameter *parameter) {
  LhVaried varied = {parameter, {parameter->low, parameter->high}};
  g_autoptr(LhBranches) branches = lh_branches_new(scenario, &varied, NULL);
  guint n = scenario->model->n_variables;
  for (guint i = 0; i < branches->lines->len; i++) {
    const LhBranch *line = &g_array_index(branches->lines, LhBranch, i);
    for (guint k = 0; k < line->count * n; k++)
      if (line->states[k] < -1e-9)
        ck_abort_msg("%s: %s is %g where %s is %g", id, scenario->model->variables[k % n].name,
                     line->states[k], parameter->name, line->values[k / n]);
  }
}

START_TEST(no_diagram_has_a_negative_population) {
  g_autoptr(GPtrArray) examples = lh_examples_list();
  ck_assert_uint_gt(examples->len, 0);
  for (guint i = 0; i < examples->len; i++) {
    const LhExample *example = examples->pdata[i];
    g_autoptr(LhScenario) scenario = lh_example_load(example->id, NULL);
    for (guint k = 0; k < scenario->model->n_parameters; k++)
      assert_not_below_zero(example->id, scenario, &scenario->model->parameters[k]);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, no_diagram_has_a_negative_population);
}
