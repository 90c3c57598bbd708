/* H(n+1) = H + H (r − cH − aL),  L(n+1) = L + L (−s + bH), on real numbers. */
#include "model/classic.h"

#include <math.h>

enum { R, S, A, B, C };

static const LhParameter parameters[] = {
    {"r", "r", N_("Growth rate"), N_("/step"),
     N_("The share by which hares increase in one step, with plenty of food and no lynx."),
     LH_GROUP_HARES, LH_PARAMETER_LOG, .value = 0.06, .low = 0.01, .high = 3},
    {"s", "s", N_("Death rate"), N_("/step"),
     N_("The share of lynx that die in one step with no hares to eat."), LH_GROUP_LYNX,
     LH_PARAMETER_LOG, .value = 0.03, .low = 0.003, .high = 1},
    {"a", "a", N_("Predation rate"), N_("/lynx"),
     N_("The share of the hares that each lynx eats in one step."), LH_GROUP_PREDATION,
     LH_PARAMETER_LOG, .value = 0.001, .low = 0.0001, .high = 0.01},
    {"b", "b", N_("Birth rate"), N_("/hare"),
     N_("The share by which each hare makes the lynx increase in one step."), LH_GROUP_LYNX,
     LH_PARAMETER_LOG, .value = 0.0002, .low = 0.00002, .high = 0.005},
    {"c", "c", N_("Crowding"), N_("/hare"),
     N_("How much each hare slows the growth of the others. Without lynx, hares level off at r/c."),
     LH_GROUP_HARES, LH_PARAMETER_LOG, .value = 0.0001, .low = 0.00001, .high = 0.003},
};

static const LhVariable variables[] = {
    LH_HARES("H", NULL, .value = 200, .low = 0, .high = 600),
    LH_LYNXES("L", NULL, .value = 15, .low = 0, .high = 120),
};

#define H(n) "\\var{0}{H_{" n "}}"
#define L(n) "\\var{1}{L_{" n "}}"

static const char *const formulas[] = {
    H("n+1") " = " H("n") " + " H("n") "(r − c" H("n") " − a" L("n") ")",
    L("n+1") " = " L("n") " + " L("n") "(−s + b" H("n") ")", NULL};

static void growth(G_GNUC_UNUSED const LhModel *model, const LhMoment *moment, double *out) {
  const double *p = moment->parameters, *state = moment->state;
  out[LH_HARE] = p[R] - p[C] * state[LH_HARE] - p[A] * state[LH_LYNX];
  out[LH_LYNX] = -p[S] + p[B] * state[LH_HARE];
}

static void growth_jacobian(G_GNUC_UNUSED const LhModel *model, const LhMoment *moment,
                            double *out) {
  const double *p = moment->parameters;
  out[0] = -p[C];
  out[1] = -p[A];
  out[2] = p[B];
  out[3] = 0;
}

static void next(const LhModel *model, const LhMoment *moment, double *out) {
  double change[2];
  growth(model, moment, change);
  for (guint i = 0; i < 2; i++)
    out[i] = moment->state[i] + moment->state[i] * change[i];
}

static guint stationary_states(G_GNUC_UNUSED const LhModel *model, const double *p,
                               double *states) {
  double *end = states;
  *end++ = 0;
  *end++ = 0;
  double capacity = p[R] / p[C];
  if (capacity > 0 && isfinite(capacity)) {
    *end++ = capacity;
    *end++ = 0;
  }
  double hares = p[S] / p[B], lynx = (p[R] - p[C] * hares) / p[A];
  if (isfinite(hares) && lynx > 0 && isfinite(lynx)) {
    *end++ = hares;
    *end++ = lynx;
  }
  return (guint)(end - states) / 2;
}

const LhModel lh_discrete = {
    .id = "discrete",
    .title = N_("Discrete steps"),
    .n_parameters = G_N_ELEMENTS(parameters),
    .parameters = parameters,
    .n_variables = G_N_ELEMENTS(variables),
    .variables = variables,
    .duration = 500,
    .discrete = TRUE,
    .formulas = formulas,
    .growth = growth,
    .growth_jacobian = growth_jacobian,
    .next = next,
    .stationary_states = stationary_states,
};
