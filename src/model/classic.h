/* The family that holds every built-in continuous model:
 *
 *   dU/dt = α U (1 − U/K) − Γ V      Γ = γ U / (1 + s U), with s = γκ
 *   dV/dt = ε Γ V − β V
 */
#pragma once

#include "model/model.h"

#include <glib/gi18n.h>

struct LhClassic {
  double alpha, beta, gamma, epsilon;
  double capacity;   /* K; infinite when hares do not compete */
  double saturation; /* s = γκ; 0 when lynx need no time to eat */
};

/* The one of the four classic models that has these two features. */
const LhModel *lh_classic_model(gboolean crowding, gboolean handling);
gboolean lh_model_is_classic(const LhModel *model);

/* U* = β / (γε − βs), the hare density at which lynx just break even; infinite if none does. */
double lh_classic_break_even(const LhClassic *classic);

/* The functions of any model that has `classic`. */
void lh_classic_growth(const LhModel *model, const LhMoment *moment, double *growth);
void lh_classic_growth_jacobian(const LhModel *model, const LhMoment *moment, double *jacobian);
guint lh_classic_stationary_states(const LhModel *model, const double *parameters, double *states);

#define LH_CLASSIC_FUNCTIONS(coefficients)                                    \
  .growth = lh_classic_growth, .growth_jacobian = lh_classic_growth_jacobian, \
  .stationary_states = lh_classic_stationary_states, .classic = (coefficients)

/* Hares and lynx as variables, given their symbol, unit, and the start's default and range. */
#define LH_POPULATION(id, label, letter, units, ...)                                           \
  {                                                                                            \
    .name = (id), .symbol = (letter), .title = (label), .unit = (units), .proportional = TRUE, \
    .population = TRUE, .start = {                                                             \
      .group = LH_GROUP_START,                                                                 \
      .unit = (units),                                                                         \
      __VA_ARGS__                                                                              \
    }                                                                                          \
  }
#define LH_HARES(letter, units, ...)                                                        \
  LH_POPULATION("hare", N_("Hares"), letter, units, .name = "hare0", .symbol = letter "₀",  \
                .title = N_("Hares"), .help = N_("How many hares there are at the start."), \
                __VA_ARGS__)
#define LH_LYNXES(letter, units, ...)                                                     \
  LH_POPULATION("lynx", N_("Lynx"), letter, units, .name = "lynx0", .symbol = letter "₀", \
                .title = N_("Lynx"), .help = N_("How many lynx there are at the start."), \
                __VA_ARGS__)
