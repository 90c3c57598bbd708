#include "model/field-working.h"

#include "model/classic.h"
#include "model/error.h"
#include "model/number.h"

#include <math.h>
#include <string.h>

#define DIGITS 7
#define SHOWN(value) (lh_number(value, DIGITS).text)

LhTopic lh_fact_topic(LhFact fact) {
  static const LhFact first[LH_N_TOPICS] = {LH_FACT_YOUNG,          LH_FACT_LYNX_MONTHLY_DEATHS,
                                            LH_FACT_DAILY_KILLS,    LH_FACT_HARE_MASS,
                                            LH_FACT_HANDLING_HOURS, LH_FACT_CAPACITY};
  LhTopic topic = LH_TOPIC_CAPACITY;
  while (first[topic] > fact)
    topic--;
  return topic;
}

static LhNumber raised(double whole) {
  static const char *const digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  LhNumber plain, power = {""};
  g_snprintf(plain.text, sizeof plain.text, "%.0f", whole);
  for (const char *c = plain.text; g_ascii_isdigit(*c); c++)
    g_strlcat(power.text, digits[*c - '0'], sizeof power.text);
  return power;
}

/* Takes `sum`. */
static void add_step(LhTopicWorking *out, const char *title, char *sum, double answer,
                     const char *unit) {
  out->steps[out->n_steps].title = title;
  out->steps[out->n_steps].sum = sum;
  out->steps[out->n_steps++].answer = g_strchomp(g_strdup_printf("%s %s", SHOWN(answer), unit));
}

static char *describe_slip(double gain) {
  if (!(gain > 0))
    return NULL;
  return g_strdup_printf(_("The 1 is the hare that was already there. A common slip leaves it "
                           "out: ln(B − D) would give %s."),
                         lh_number(log(gain), 4).text);
}

static void work_out_alpha(const double *facts, const LhWorking *all, LhTopicWorking *out) {
  double survival = facts[LH_FACT_MONTHLY_SURVIVAL];
  add_step(out, _("Young that reach maturity, per hare per year"),
           g_strdup_printf("B = %s × %s × %s × %s%s", SHOWN(facts[LH_FACT_YOUNG]),
                           SHOWN(facts[LH_FACT_FEMALE_SHARE]),
                           SHOWN(facts[LH_FACT_FIRST_MONTH_SURVIVAL]),
                           lh_number_editable(survival, DIGITS).text,
                           raised(facts[LH_FACT_MONTHS_TO_MATURITY] - 1).text),
           all->births, "");
  add_step(out, _("Share of adults that die in a year"),
           g_strdup_printf("D = 1 − %s¹²", lh_number_editable(survival, DIGITS).text),
           all->adult_deaths, "");
  add_step(out, _("In a year each hare becomes 1 + B − D hares"),
           g_strdup_printf("α = ln(1 + %s − %s)", SHOWN(all->births), SHOWN(all->adult_deaths)),
           all->alpha, _("/yr"));
  out->value = all->alpha;
  if (all->alpha >= 0)
    out->remark = describe_slip(all->births - all->adult_deaths);
  else
    out->problem = g_strdup_printf(
        _("These hares shrink even with no lynx: each raises %s young a year, too few to replace "
          "the %s that die. So α is negative, and there is nothing for lynx to live on. Raise the "
          "number of young or their survival."),
        lh_number(all->births, 4).text, lh_number(all->adult_deaths, 4).text);
}

static void work_out_beta(const double *facts, const LhWorking *all, LhTopicWorking *out) {
  double deaths = facts[LH_FACT_LYNX_MONTHLY_DEATHS];
  add_step(out, _("Share of lynx that die in a year"),
           g_strdup_printf("1 − (1 − %s)¹²", SHOWN(deaths)), all->lynx_deaths, "");
  add_step(out, _("The steady rate that kills as many"),
           g_strdup_printf("β = −12 ln(1 − %s)", SHOWN(deaths)), all->beta, _("/yr"));
  out->value = all->beta;
  if (isinf(all->beta))
    out->problem = g_strdup(_("No death rate kills every lynx within a month: a steady rate always "
                              "leaves some alive, so β would be infinite. Use a share below 1."));
}

static void work_out_gamma(const double *facts, const LhWorking *all, LhTopicWorking *out) {
  add_step(out, _("A year’s kills, divided by the hares on offer"),
           g_strdup_printf("γ = 365 × %s / %s", SHOWN(facts[LH_FACT_DAILY_KILLS]),
                           SHOWN(facts[LH_FACT_HARE_DENSITY])),
           all->gamma, _("km²/yr"));
  out->value = all->gamma;
}

static void work_out_epsilon(const double *facts, const LhWorking *all, LhTopicWorking *out) {
  add_step(out, _("The part of a hare that becomes kitten, divided by a whole lynx"),
           g_strdup_printf("ε = %s × %s / %s", SHOWN(facts[LH_FACT_KITTEN_SHARE]),
                           SHOWN(facts[LH_FACT_HARE_MASS]), SHOWN(facts[LH_FACT_LYNX_MASS])),
           all->epsilon, _("lynx/hare"));
  out->value = all->epsilon;
}

static void work_out_kappa(const double *facts, const LhWorking *all, LhTopicWorking *out) {
  add_step(out, _("A year has 8760 hours"),
           g_strdup_printf("κ = %s / 8760", SHOWN(facts[LH_FACT_HANDLING_HOURS])), all->kappa,
           _("years"));
  out->value = all->kappa;
}

static void work_out_capacity(G_GNUC_UNUSED const double *facts, const LhWorking *all,
                              LhTopicWorking *out) {
  add_step(out, _("The most hares the land can feed"), g_strdup("K"), all->capacity, _("/km²"));
  out->value = all->capacity;
}

LhTopicWorking lh_topic_work_out(const double facts[LH_N_FACTS], LhTopic topic) {
  static const struct {
    const char *name;
    void (*work_out)(const double *facts, const LhWorking *all, LhTopicWorking *out);
  } topics[LH_N_TOPICS] = {{"alpha", work_out_alpha}, {"beta", work_out_beta},
                           {"gamma", work_out_gamma}, {"epsilon", work_out_epsilon},
                           {"kappa", work_out_kappa}, {"K", work_out_capacity}};
  const LhModel *model = &lh_logistic_holling;
  LhWorking all = lh_facts_work_out(facts);
  LhTopicWorking out = {
      .parameter = &model->parameters[lh_model_parameter_index(model, topics[topic].name)]};
  topics[topic].work_out(facts, &all, &out);
  g_autoptr(GError) error = NULL;
  if (!out.problem && !lh_parameter_check(out.parameter, out.value, &error))
    out.problem = g_strdup(error->message);
  return out;
}

void lh_topic_working_clear(LhTopicWorking *working) {
  for (guint i = 0; i < working->n_steps; i++) {
    g_free(working->steps[i].sum);
    g_free(working->steps[i].answer);
  }
  g_free(working->remark);
  g_free(working->problem);
}

gboolean lh_scenario_apply_facts(LhScenario *scenario, const double facts[LH_N_FACTS],
                                 GError **error) {
  g_autoptr(LhScenario) worked = lh_scenario_new(&lh_logistic_holling);
  for (guint topic = 0; topic < LH_N_TOPICS; topic++) {
    g_auto(LhTopicWorking) working = lh_topic_work_out(facts, topic);
    if (working.problem)
      return lh_fail(error, LH_ERROR_INVALID, "%s", working.problem);
    lh_scenario_set(worked, working.parameter->name, working.value, NULL);
  }
  memmove(scenario->facts, facts, sizeof scenario->facts);
  if (!lh_model_is_classic(scenario->model))
    lh_scenario_restart_with(scenario, &lh_logistic_holling);
  lh_scenario_switch_model(worked, scenario->model, NULL); /* never fails among classic models */
  memcpy(scenario->parameters, worked->parameters, sizeof scenario->parameters);
  memcpy(scenario->shelved, worked->shelved, sizeof scenario->shelved);
  scenario->n_shelved = worked->n_shelved;
  return TRUE;
}
