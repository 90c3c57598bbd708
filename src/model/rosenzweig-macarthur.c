/* Crowding and appetite in Rosenzweig and MacArthur's notation:
 * α = r, K = k, κ = 1/a, γ = a/c, ε = b, β = d. */
#include "model/classic.h"

static const LhParameter parameters[] = {
    {"r", "r", N_("Growth rate"), N_("/yr"),
     N_("How fast hares multiply with plenty of food and no lynx."), LH_GROUP_HARES, .value = 1.6,
     .low = 0, .high = 4},
    {"k", "k", N_("Carrying capacity"), N_("/km²"),
     N_("The most hares the land can feed. Without lynx, they level off here."), LH_GROUP_HARES,
     LH_PARAMETER_POSITIVE, .value = 125, .low = 20, .high = 300},
    {"a", "a", N_("Greatest kill rate"), N_("/yr"),
     N_("How many hares a lynx eats in a year when hares are everywhere."), LH_GROUP_PREDATION,
     .value = 3.2, .low = 1.25, .high = 4},
    {"b", "b", N_("Conversion"), N_("lynx/hare"),
     N_("Conversion efficiency: the kittens raised for each hare eaten."), LH_GROUP_LYNX,
     .value = 0.6, .low = 0, .high = 1.5},
    {"c", "c", N_("Half saturation"), N_("/km²"),
     N_("The hare density at which a lynx eats half as many as it could."), LH_GROUP_PREDATION,
     LH_PARAMETER_POSITIVE, .value = 50, .low = 5, .high = 150},
    {"d", "d", N_("Death rate"), N_("/yr"), N_("How fast lynx die with no hares to eat."),
     LH_GROUP_LYNX, .value = 0.56, .low = 0, .high = 2.5},
};

static const LhVariable variables[] = {
    LH_HARES("H", N_("/km²"), .value = 20, .low = 0, .high = 150),
    LH_LYNXES("L", N_("/km²"), .value = 20, .low = 0, .high = 100),
};

#define H "\\var{0}{H}"
#define L "\\var{1}{L}"

static const char *const formulas[] = {
    "\\frac{\\text{d}" H "}{\\text{d}t} = r" H "(1 − \\frac{" H "}{k}) − \\frac{a" H L "}{c + " H
    "}",
    "\\frac{\\text{d}" L "}{\\text{d}t} = \\frac{ba" H L "}{c + " H "} − d" L, NULL};

static LhClassic as_classic(const double *p) {
  double r = p[0], k = p[1], a = p[2], b = p[3], c = p[4], d = p[5];
  return (LhClassic){
      .alpha = r, .beta = d, .gamma = a / c, .epsilon = b, .capacity = k, .saturation = 1 / c};
}

const LhModel lh_rosenzweig_macarthur = {
    .id = "rosenzweig-macarthur",
    .title = N_("Rosenzweig–MacArthur"),
    .n_parameters = G_N_ELEMENTS(parameters),
    .parameters = parameters,
    .n_variables = G_N_ELEMENTS(variables),
    .variables = variables,
    .duration = 70,
    .formulas = formulas,
    LH_CLASSIC_FUNCTIONS(as_classic),
};
