#include "fit/ranking.h"

#include "fit/observe.h"
#include "fit/score.h"
#include "model/classic.h"
#include "model/range.h"

#include <glib/gi18n.h>
#include <math.h>

/* In the order of fitting: each model after its special cases. */
enum { PLAIN, CROWDED, HANDLED, FULL, RESTATED };
#define CLEARLY_BETTER 2.0 /* in AIC */

/* The numbers that mean the same in both notations, so that holding one holds the other. */
static const char *const synonyms[][2] = {
    {"alpha", "r"}, {"beta", "d"}, {"epsilon", "b"}, {"K", "k"}, {"kappa", "a"}};

typedef struct {
  const LhFitOptions *options;
  guint stage;
} Stage;

static void staged_progress(double fraction, const LhScenario *best, double sse, gpointer data) {
  const Stage *stage = data;
  if (stage->options->progress && stage->stage < RESTATED)
    stage->options->progress((stage->stage + fraction) / RESTATED, best, sse, stage->options->data);
}

static gboolean is_held(const LhScenario *scenario, const char *name) {
  for (guint i = 0; i < G_N_ELEMENTS(synonyms); i++)
    if (g_str_equal(name, synonyms[i][0]) || g_str_equal(name, synonyms[i][1]))
      name = synonyms[i][scenario->model == &lh_rosenzweig_macarthur];
  return scenario->model->classic && lh_model_parameter_index(scenario->model, name) >= 0 &&
         lh_scenario_is_fixed(scenario, name);
}

/* The same observations and choices, for another model. */
static LhScenario *recast(const LhScenario *scenario, const LhModel *model) {
  LhScenario *copy = lh_scenario_copy(scenario);
  if (!lh_scenario_switch_model(copy, model, NULL))
    lh_scenario_restart_with(copy, model);
  copy->log_errors = scenario->log_errors;
  copy->seed = scenario->seed;
  copy->forecast = scenario->forecast;
  g_clear_pointer(&copy->fixed, g_strfreev);
  for (guint i = 0; i < model->n_parameters; i++)
    lh_scenario_set_fixed(copy, model->parameters[i].name,
                          is_held(scenario, model->parameters[i].name));
  for (guint i = 0; i < MIN(2, scenario->model->n_variables); i++) {
    if (lh_scenario_is_fixed(scenario, scenario->model->variables[i].start.name)) {
      lh_scenario_set_fixed(copy, model->variables[i].start.name, TRUE);
      copy->initial[i] = fabs(scenario->initial[i]);
    }
  }
  lh_scenario_observe(copy, scenario->observations);
  return copy;
}

/* A simpler model's fit as a case of `general`, with the features it lacks turned off. */
static LhScenario *as_special_case(const LhScenario *general, const LhScenario *simpler) {
  LhScenario *special = lh_scenario_copy(general);
  for (guint i = 0; i < general->model->n_parameters; i++) {
    const char *name = general->model->parameters[i].name;
    double off = g_str_equal(name, "K") ? LH_LARGEST_VALUE : 0;
    double value = lh_scenario_get(simpler, name);
    if (!lh_scenario_is_fixed(general, name))
      special->parameters[i] = isnan(value) ? off : value;
  }
  special->initial[LH_HARE] = simpler->initial[LH_HARE];
  special->initial[LH_LYNX] = simpler->initial[LH_LYNX];
  return special;
}

static LhScenario *fit_stage(const LhRanking *ranking, const LhScenario *scenario, Stage stage,
                             GError **error) {
  g_autoptr(LhScenario) start = recast(scenario, lh_models()[stage.stage]);
  g_autoptr(GPtrArray) rivals = g_ptr_array_new_with_free_func((GDestroyNotify)lh_scenario_free);
  for (guint simpler = PLAIN; simpler < stage.stage && stage.stage != RESTATED; simpler++)
    if (simpler == PLAIN || stage.stage == FULL)
      g_ptr_array_add(rivals, as_special_case(start, ranking->models[simpler].scenario));
  LhFitOptions options = *stage.options;
  options.progress = staged_progress;
  options.data = &stage;
  return lh_fit_against(start, (LhScenario **)rivals->pdata, rivals->len, &options, error);
}

static void score_entry(LhRanked *entry) {
  g_autoptr(LhScore) score = lh_score_new(entry->scenario, NULL);
  entry->n_free = score->n_free;
  entry->sse = score->sse;
  entry->r_squared = score->r_squared;
  entry->aic = score->aic;
}

/* A model does at least as well as its special cases; a last digit that says otherwise is the
 * solver's rounding. */
static void settle_rounding(LhRanked *general, const LhRanked *special) {
  if (general->sse <= special->sse || general->sse > special->sse * (1 + 1e-7))
    return;
  general->sse = special->sse;
  general->r_squared = special->r_squared;
  general->aic = special->aic + 2 * ((double)general->n_free - special->n_free);
}

/* a = 1/κ and c = 1/(γκ), so no handling time becomes the least that the limits allow. */
static LhRanked restated(const LhRanked *full) {
  g_autoptr(LhScenario) finite = lh_scenario_copy(full->scenario);
  double gamma = fmax(lh_scenario_get(finite, "gamma"), 1e-20);
  double least = 2 * fmax(1, 1 / gamma) / LH_LARGEST_VALUE;
  lh_scenario_set(finite, "gamma", gamma, NULL);
  lh_scenario_set(finite, "kappa", fmax(lh_scenario_get(finite, "kappa"), least), NULL);
  LhRanked entry = *full;
  entry.scenario = recast(finite, &lh_rosenzweig_macarthur);
  entry.same_as = full->scenario->model;
  return entry;
}

static int by_aic(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer data) {
  const LhRanked *x = a, *y = b;
  return lh_compare_numbers(x->aic, y->aic);
}

static void compare(LhRanking *ranking) {
  g_qsort_with_data(ranking->models, (int)ranking->count, sizeof(LhRanked), by_aic, NULL);
  double total = 0;
  for (LhRanked *entry = ranking->models; entry < ranking->models + ranking->count; entry++) {
    entry->delta_aic = entry->aic - ranking->models[0].aic;
    total += entry->same_as ? 0 : exp(-entry->delta_aic / 2);
  }
  for (guint i = 0; i < ranking->count; i++)
    ranking->models[i].weight = exp(-ranking->models[i].delta_aic / 2) / total;
}

static GStrv write_notes(const LhRanking *ranking) {
  g_autoptr(GStrvBuilder) notes = g_strv_builder_new();
  const LhRanked *best = &ranking->models[0];
  const LhRanked *second = &ranking->models[ranking->models[1].same_as ? 2 : 1];
  const char *title = lh_translate(best->scenario->model->title);
  g_autofree char *verdict =
      second->delta_aic < CLEARLY_BETTER
          ? g_strdup_printf(_("“%s” ranks first, but the data cannot tell it from “%s”."), title,
                            lh_translate(second->scenario->model->title))
          : g_strdup_printf(_("“%s” ranks first, allowing for its number of parameters."), title);
  g_autofree char *twins = g_strdup_printf(_("“%s” and “%s” are one model in two notations."),
                                           lh_translate(lh_logistic_holling.title),
                                           lh_translate(lh_rosenzweig_macarthur.title));
  g_strv_builder_add_many(notes, verdict, twins, NULL);
  return g_strv_builder_end(notes);
}

LhRanking *lh_ranking_new(const LhScenario *scenario, const LhFitOptions *options, GError **error) {
  const LhFitOptions defaults = {0};
  g_autoptr(LhRanking) ranking = g_new0(LhRanking, 1);
  for (guint stage = PLAIN; stage <= RESTATED; stage++) {
    LhRanked *entry = &ranking->models[ranking->count++];
    /* Holding c is the one choice that the other notation cannot express. */
    if (stage == RESTATED && !is_held(scenario, "c")) {
      *entry = restated(&ranking->models[FULL]);
      break;
    }
    entry->scenario =
        fit_stage(ranking, scenario, (Stage){options ? options : &defaults, stage}, error);
    if (!entry->scenario)
      return NULL;
    score_entry(entry);
    for (guint simpler = PLAIN; simpler < stage; simpler++)
      settle_rounding(entry, &ranking->models[simpler]);
  }
  compare(ranking);
  ranking->notes = write_notes(ranking);
  return g_steal_pointer(&ranking);
}

void lh_ranking_free(LhRanking *ranking) {
  if (!ranking)
    return;
  for (guint i = 0; i < ranking->count; i++)
    lh_scenario_free(ranking->models[i].scenario);
  g_strfreev(ranking->notes);
  g_free(ranking);
}
