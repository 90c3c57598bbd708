/* The four classic models. Their defaults are what the default field facts give. */
#include "model/classic.h"

#include <math.h>

#define ALPHA                                                                                    \
  {                                                                                              \
    "alpha", "α", N_("Growth rate"), N_("/yr"),                                                  \
        N_("How fast hares multiply with plenty of food and no lynx. At 0.69 they double every " \
           "year."),                                                                             \
        LH_GROUP_HARES, .value = 0.8018654155393147, .low = 0, .high = 3                         \
  }
#define BETA                                                                             \
  {                                                                                      \
    "beta", "β", N_("Death rate"), N_("/yr"),                                            \
        N_("How fast lynx die with no hares to eat. At 4.3, 30 in 100 die each month."), \
        LH_GROUP_LYNX, .value = 4.280099327264789, .low = 0, .high = 10                  \
  }
#define GAMMA                                                                                   \
  {                                                                                             \
    "gamma", "γ", N_("Predation rate"), N_("km²/yr"),                                           \
        N_("How good a hunter a lynx is: the area it clears of hares in a year of searching."), \
        LH_GROUP_PREDATION, LH_PARAMETER_LOG, .value = 0.365, .low = 0.01, .high = 10           \
  }
#define EPSILON                                                                              \
  {                                                                                          \
    "epsilon", "ε", N_("Conversion"), N_("lynx/hare"),                                       \
        N_("Conversion efficiency: the kittens raised for each hare eaten."), LH_GROUP_LYNX, \
        LH_PARAMETER_LOG, .value = 0.015, .low = 0.001, .high = 1                            \
  }
#define KAPPA                                                                                     \
  {                                                                                               \
    "kappa", "κ", N_("Handling time"), N_("hours"),                                               \
        N_("The time a lynx spends on each hare before it hunts again. It limits how many it "    \
           "can eat, however many there are."),                                                   \
        LH_GROUP_PREDATION, .value = 4.0 / 8760, .low = 0, .high = 36.0 / 8760, .shown_per = 8760 \
  }
#define CAPACITY                                                                             \
  {                                                                                          \
    "K", "K", N_("Carrying capacity"), N_("/km²"),                                           \
        N_("The most hares the land can feed. Without lynx, they level off here."),          \
        LH_GROUP_HARES, LH_PARAMETER_LOG | LH_PARAMETER_POSITIVE, .value = 3000, .low = 300, \
                                                                  .high = 30000              \
  }

static const LhVariable variables[] = {
    LH_HARES("U", N_("/km²"), .flags = LH_PARAMETER_LOG, .value = 400, .low = 10, .high = 10000),
    LH_LYNXES("V", N_("/km²"), .flags = LH_PARAMETER_LOG, .value = 1, .low = 0.01, .high = 100),
};

#define U "\\var{0}{U}"
#define V "\\var{1}{V}"
#define HARES_GROW "\\frac{\\text{d}" U "}{\\text{d}t} = α" U
#define LYNX_GROW "\\frac{\\text{d}" V "}{\\text{d}t} = "
#define CROWDING "(1 − \\frac{" U "}{K})"
#define SATURATING(kills) "\\frac{" kills "}{1 + γκ" U "}"

#define CLASSIC_MODEL(parameter_table, coefficients, hare_formula, lynx_formula)            \
  .n_parameters = G_N_ELEMENTS(parameter_table), .parameters = (parameter_table),           \
  .n_variables = 2, .variables = variables, .duration = 40,                                 \
  .formulas = (const char *const[]){HARES_GROW hare_formula, LYNX_GROW lynx_formula, NULL}, \
  LH_CLASSIC_FUNCTIONS(coefficients)

static const LhParameter plain[] = {ALPHA, BETA, GAMMA, EPSILON};
static const LhParameter crowded[] = {ALPHA, BETA, GAMMA, EPSILON, CAPACITY};
static const LhParameter handled[] = {ALPHA, BETA, GAMMA, EPSILON, KAPPA};
static const LhParameter both[] = {ALPHA, BETA, GAMMA, EPSILON, KAPPA, CAPACITY};

static LhClassic plain_classic(const double *p) {
  return (LhClassic){p[0], p[1], p[2], p[3], INFINITY, 0};
}

static LhClassic crowded_classic(const double *p) {
  return (LhClassic){p[0], p[1], p[2], p[3], p[4], 0};
}

static LhClassic handled_classic(const double *p) {
  return (LhClassic){p[0], p[1], p[2], p[3], INFINITY, p[2] * p[4]};
}

static LhClassic both_classic(const double *p) {
  return (LhClassic){p[0], p[1], p[2], p[3], p[5], p[2] * p[4]};
}

const LhModel lh_lotka_volterra = {
    "lotka-volterra", N_("Lotka–Volterra"),
    CLASSIC_MODEL(plain, plain_classic, " − γ" U V, "εγ" U V " − β" V)};

const LhModel lh_logistic = {
    "logistic", N_("Crowding"),
    CLASSIC_MODEL(crowded, crowded_classic, CROWDING " − γ" U V, "εγ" U V " − β" V)};

const LhModel lh_holling = {"holling", N_("Appetite"),
                            CLASSIC_MODEL(handled, handled_classic, " − " SATURATING("γ" U V),
                                          SATURATING("εγ" U V) " − β" V)};

const LhModel lh_logistic_holling = {"logistic-holling", N_("Crowding and appetite"),
                                     CLASSIC_MODEL(both, both_classic,
                                                   CROWDING " − " SATURATING("γ" U V),
                                                   SATURATING("εγ" U V) " − β" V)};

const LhModel *lh_classic_model(gboolean crowding, gboolean handling) {
  if (crowding)
    return handling ? &lh_logistic_holling : &lh_logistic;
  return handling ? &lh_holling : &lh_lotka_volterra;
}

gboolean lh_model_is_classic(const LhModel *model) {
  return model->variables == variables;
}
