#include "app/lecture/presented.h"

#define DEFAULT_COUNT 3

GStrv lh_presentable_sliders(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();
  for (guint i = 0; i < model->n_parameters; i++)
    g_strv_builder_add(names, model->parameters[i].name);
  for (guint i = 0; i < model->n_variables; i++)
    g_strv_builder_add(names, model->variables[i].start.name);
  if (lh_model_parameter_index(model, "duration") < 0)
    g_strv_builder_add(names, "duration");
  if (scenario->method != LH_METHOD_ADAPTIVE && lh_model_parameter_index(model, "step") < 0)
    g_strv_builder_add(names, "step");
  return g_strv_builder_end(names);
}

static gboolean has_word(const char *text, const char *word) {
  g_autofree char *escaped = g_regex_escape_string(word, -1);
  g_autofree char *pattern = g_strdup_printf("(?<![\\pL\\pN’'])%s(?![\\pL\\pN’'])", escaped);
  return text && g_regex_match_simple(pattern, text, 0, 0);
}

/* The carrying capacity and the handling time are what tell the classic models apart. */
static int interest_of(const char *name, const LhScenario *scenario, const LhScenario *opened) {
  const LhParameter *parameter = lh_scenario_describe(scenario, name);
  gboolean own = lh_model_parameter_index(scenario->model, name) >= 0;
  if (!own && g_str_equal(name, "step"))
    return 8;
  gboolean changed =
      own && opened->model == scenario->model && lh_scenario_get(opened, name) != parameter->value;
  gboolean telling = g_ascii_strcasecmp(name, "K") == 0 || g_str_equal(name, "kappa");
  return 4 * has_word(opened->try_this, parameter->symbol) + 2 * changed + telling;
}

/* Marks the few of most interest; the earlier wins a tie. */
static void choose_defaults(char *const *names, guint count, const LhScenario *scenario,
                            const LhScenario *opened, gboolean *chosen) {
  g_autofree int *interest = g_new(int, count);
  for (guint i = 0; i < count; i++)
    interest[i] = interest_of(names[i], scenario, opened);
  for (guint i = 0; i < count; i++) {
    guint ahead = 0;
    for (guint k = 0; k < count; k++)
      ahead += interest[k] > interest[i] || (interest[k] == interest[i] && k < i);
    chosen[i] = ahead < DEFAULT_COUNT;
  }
}

GStrv lh_presented_sliders(const LhScenario *scenario, const LhScenario *opened) {
  g_auto(GStrv) names = lh_presentable_sliders(scenario);
  guint count = g_strv_length(names);
  g_autofree gboolean *chosen = g_new0(gboolean, count);
  if (!scenario->presented)
    choose_defaults(names, count, scenario, opened, chosen);
  g_autoptr(GStrvBuilder) shown = g_strv_builder_new();
  for (guint i = 0; i < count; i++) {
    for (char **picked = scenario->presented; picked && *picked; picked++)
      chosen[i] |= lh_model_names_match(scenario->model, names[i], *picked);
    if (chosen[i])
      g_strv_builder_add(shown, names[i]);
  }
  return g_strv_builder_end(shown);
}
