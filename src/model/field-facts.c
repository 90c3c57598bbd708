#include "model/field-facts.h"

#include <glib/gi18n.h>
#include <math.h>

const LhParameter lh_facts[LH_N_FACTS] = {
    {"young", .title = N_("Young per female per year"), .value = 18},
    {"female_share", .title = N_("Share of females"), .value = 0.5, .most = 1},
    {"first_month_survival", .title = N_("Survival of the first month"), .value = 0.33, .most = 1},
    {"monthly_survival", .title = N_("Survival of each later month"), .value = 0.95, .most = 1},
    {"months_to_maturity", .title = N_("Age at maturity"), .unit = N_("months"), .value = 12,
     .flags = LH_PARAMETER_POSITIVE | LH_PARAMETER_WHOLE},
    {"lynx_monthly_deaths", .title = N_("Share dying per month with no hares"), .value = 0.3,
     .most = 1},
    {"daily_kills", .title = N_("Hares eaten per lynx per day"), .value = 1},
    {"hare_density", .title = N_("At a hare density of"), .unit = N_("/km²"), .value = 1000,
     .flags = LH_PARAMETER_POSITIVE},
    {"hare_mass", .title = N_("Mass of a hare"), .unit = N_("kg"), .value = 1.5},
    {"lynx_mass", .title = N_("Mass of a lynx"), .unit = N_("kg"), .value = 10,
     .flags = LH_PARAMETER_POSITIVE},
    {"kitten_share", .title = N_("Share of food that becomes kittens"), .value = 0.1, .most = 1},
    {"handling_hours", .title = N_("Handling time"), .unit = N_("hours"), .value = 4},
    {"capacity", .title = N_("Carrying capacity"), .unit = N_("/km²"), .value = 3000,
     .flags = LH_PARAMETER_POSITIVE},
};

LhWorking lh_facts_work_out(const double facts[LH_N_FACTS]) {
  LhWorking working;
  double survival = facts[LH_FACT_MONTHLY_SURVIVAL];
  working.births = facts[LH_FACT_YOUNG] * facts[LH_FACT_FEMALE_SHARE] *
                   facts[LH_FACT_FIRST_MONTH_SURVIVAL] *
                   pow(survival, facts[LH_FACT_MONTHS_TO_MATURITY] - 1);
  working.adult_deaths = 1 - pow(survival, 12);
  /* The 1 is the hare that was already there. */
  working.alpha = log(1 + working.births - working.adult_deaths);

  double lynx_survival = 1 - facts[LH_FACT_LYNX_MONTHLY_DEATHS];
  working.lynx_deaths = 1 - pow(lynx_survival, 12);
  working.beta = -12 * log(lynx_survival) + 0.0;

  working.gamma = 365 * facts[LH_FACT_DAILY_KILLS] / facts[LH_FACT_HARE_DENSITY];
  working.epsilon =
      facts[LH_FACT_KITTEN_SHARE] * facts[LH_FACT_HARE_MASS] / facts[LH_FACT_LYNX_MASS];
  working.kappa = facts[LH_FACT_HANDLING_HOURS] / 8760;
  working.capacity = facts[LH_FACT_CAPACITY];
  return working;
}
