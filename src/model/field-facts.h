/* From what a field biologist can measure to the classic models' parameters. */
#pragma once

#include "model/parameter.h"

typedef enum {
  LH_FACT_YOUNG,
  LH_FACT_FEMALE_SHARE,
  LH_FACT_FIRST_MONTH_SURVIVAL,
  LH_FACT_MONTHLY_SURVIVAL,
  LH_FACT_MONTHS_TO_MATURITY,
  LH_FACT_LYNX_MONTHLY_DEATHS,
  LH_FACT_DAILY_KILLS,
  LH_FACT_HARE_DENSITY,
  LH_FACT_HARE_MASS,
  LH_FACT_LYNX_MASS,
  LH_FACT_KITTEN_SHARE,
  LH_FACT_HANDLING_HOURS,
  LH_FACT_CAPACITY,
  LH_N_FACTS,
} LhFact;

extern const LhParameter lh_facts[LH_N_FACTS];

/* Each step of the working, per year. `alpha` is negative when hares shrink even without lynx, and
 * `beta` is infinite when every lynx dies within a month. */
typedef struct {
  double births, adult_deaths, alpha;
  double lynx_deaths, beta;
  double gamma, epsilon, kappa, capacity;
} LhWorking;

LhWorking lh_facts_work_out(const double facts[LH_N_FACTS]);
