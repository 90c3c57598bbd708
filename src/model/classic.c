#include "model/classic.h"

#include <math.h>

double lh_classic_break_even(const LhClassic *classic) {
  double surplus = classic->gamma * classic->epsilon - classic->beta * classic->saturation;
  return surplus > 0 ? classic->beta / surplus : INFINITY;
}

void lh_classic_growth(const LhModel *model, const LhMoment *moment, double *growth) {
  LhClassic c = model->classic(moment->parameters);
  double hares = moment->state[LH_HARE], lynx = moment->state[LH_LYNX];
  double attack = c.gamma / (1 + c.saturation * hares);
  growth[LH_HARE] = c.alpha * (1 - hares / c.capacity) - attack * lynx;
  growth[LH_LYNX] = c.epsilon * attack * hares - c.beta;
}

void lh_classic_growth_jacobian(const LhModel *model, const LhMoment *moment, double *jacobian) {
  LhClassic c = model->classic(moment->parameters);
  double hares = moment->state[LH_HARE], lynx = moment->state[LH_LYNX];
  double searching = 1 / (1 + c.saturation * hares); /* the share of a lynx's time */
  double attack = c.gamma * searching;
  jacobian[0] = -c.alpha / c.capacity + attack * c.saturation * searching * lynx;
  jacobian[1] = -attack;
  jacobian[2] = c.epsilon * attack * searching;
  jacobian[3] = 0;
}

guint lh_classic_stationary_states(const LhModel *model, const double *parameters, double *states) {
  LhClassic c = model->classic(parameters);
  double *next = states;
  *next++ = 0;
  *next++ = 0;
  if (isfinite(c.capacity)) {
    *next++ = c.capacity;
    *next++ = 0;
  }
  double hares = lh_classic_break_even(&c);
  double lynx = c.alpha / c.gamma * (1 - hares / c.capacity) * (1 + c.saturation * hares);
  if (hares < c.capacity && lynx > 0 && isfinite(lynx)) {
    *next++ = hares;
    *next++ = lynx;
  }
  return (guint)(next - states) / 2;
}
