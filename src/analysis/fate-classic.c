/* The long run of the classic family, from closed forms. */
#include "analysis/fate-private.h"
#include "analysis/stationary-private.h"
#include "model/classic.h"

#include <math.h>

typedef struct {
  LhOutcome outcome;
  double hares, lynx; /* where they settle, or what they circle; NaN if not known */
} Ending;

static Ending settled(double hares, double lynx) {
  if (isinf(hares))
    return (Ending){LH_OUTCOME_UNBOUNDED, hares, lynx};
  if (lynx != 0)
    return (Ending){LH_OUTCOME_STEADY, hares, lynx};
  return (Ending){hares > 0 ? LH_OUTCOME_LYNX_EXTINCT : LH_OUTCOME_BOTH_EXTINCT, hares, 0};
}

static gboolean is_close(double a, double b) {
  return isfinite(b) && fabs(a - b) <= 1e-13 * b;
}

/* With α = 0, orbits are V = V₀ − (ε − βκ)(U − U₀) + (β/γ) ln(U/U₀), as in an epidemic. Some hares
 * are left when V reaches 0. */
static double hares_left_uneaten(const LhClassic *c, double hares, double lynx) {
  double surplus = c->gamma * c->epsilon - c->beta * c->saturation;
  LhRange log_share = {-700, 0};
  for (guint i = 0; i < 64; i++) {
    double middle = (log_share.low + log_share.high) / 2;
    if (c->gamma * lynx - surplus * hares * expm1(middle) + c->beta * middle > 0)
      log_share.high = middle;
    else
      log_share.low = middle;
  }
  return fmax(hares * exp(log_share.high), G_MINDOUBLE);
}

/* With β = ε = 0 lynx never change, and hares rise where (1 − U/K)(1 + sU) > γV/α. */
static double hares_under_constant_lynx(const LhClassic *c, double hares, double lynx) {
  double a = c->saturation / c->capacity, b = c->saturation - 1 / c->capacity;
  double lead = 1 - c->gamma * lynx / c->alpha;
  gboolean rising = lead + hares * (b - a * hares) > 0;
  if (isinf(c->capacity))
    return rising ? INFINITY : 0;
  double root = sqrt(b * b + 4 * a * lead);
  double upper = b > 0 ? (b + root) / (2 * a) : 2 * lead / (root - b);
  return upper > 0 && (rising || hares >= upper) ? upper : 0;
}

/* How much faster than the best-fed lynx hares can multiply, if nothing else holds them back. */
static double hares_lead(const LhClassic *c) {
  if (isfinite(c->capacity) || c->saturation == 0)
    return -INFINITY;
  return c->alpha - (c->epsilon * c->gamma / c->saturation - c->beta);
}

/* With β = 0 lynx only gain, until they have eaten the last hare, unless the hares get away first.
 * Which it is, and how many lynx remain, has no closed form. */
static Ending race(const LhScenario *scenario, const LhClassic *c) {
  g_autoptr(LhFlow) flow = lh_flow_new(scenario->model, 1e-9);
  double state[LH_MAX_VARIABLES];
  lh_flow_begin(flow, scenario->parameters, 0, scenario->initial);
  for (guint steps = 0; steps < 5000 && lh_flow_step(flow, 1e30) == LH_STOP_NONE; steps++) {
    lh_flow_state_at(flow, lh_flow_time(flow), state);
    double hares = state[LH_HARE], lynx = state[LH_LYNX];
    if (c->gamma * lynx < hares_lead(c) * c->saturation * hares)
      return settled(INFINITY, INFINITY);
    double losses = c->gamma * lynx / (1 + c->saturation * hares);
    if (losses > c->alpha && c->epsilon * hares * losses < 1e-9 * lynx * (losses - c->alpha))
      return settled(0, lynx);
  }
  return settled(0, NAN);
}

static Ending without_lynx_deaths(const LhScenario *scenario, const LhClassic *c,
                                  gboolean with_range) {
  double hares = scenario->initial[LH_HARE], lynx = scenario->initial[LH_LYNX];
  if (c->alpha == 0)
    return settled(0, lynx + c->epsilon * hares);
  if (c->epsilon == 0)
    return settled(hares_under_constant_lynx(c, hares, lynx), lynx);
  return with_range || hares_lead(c) > 0 ? race(scenario, c) : settled(0, NAN);
}

/* At coexistence the trace is α U (s − 1/K − 2sU/K)/(1 + sU), and the determinant is
 * α β (1 − U/K)/(1 + sU). */
static Ending coexisting(const LhClassic *c, double hares, const double *start) {
  double room = 1 - hares / c->capacity, busy = 1 + c->saturation * hares;
  double lynx = c->alpha / c->gamma * room * busy;
  if (is_close(start[LH_HARE], hares) && is_close(start[LH_LYNX], lynx))
    return settled(hares, lynx);
  if (hares_lead(c) > 0)
    return settled(INFINITY, INFINITY);
  if (isinf(c->capacity))
    return (Ending){c->saturation > 0 ? LH_OUTCOME_GROWING_CYCLES : LH_OUTCOME_NEUTRAL_CYCLES,
                    hares, lynx};

  double release = c->saturation * room / busy, crowding = 1 / c->capacity;
  if (release > crowding * (1 + LH_HAIR))
    return (Ending){LH_OUTCOME_LIMIT_CYCLE, hares, lynx};
  double trace = c->alpha * hares * (release - crowding);
  gboolean swings = trace * trace < 4 * c->alpha * c->beta * room / busy;
  return (Ending){swings ? LH_OUTCOME_DAMPED_CYCLES : LH_OUTCOME_STEADY, hares, lynx};
}

static Ending ending_of(const LhScenario *scenario, gboolean with_range) {
  LhClassic c = scenario->model->classic(scenario->parameters);
  double hares = scenario->initial[LH_HARE], lynx = scenario->initial[LH_LYNX];
  double hares_alone = hares > 0 && c.alpha > 0 ? c.capacity : hares;
  if (hares == 0 || lynx == 0 || c.gamma == 0)
    return settled(hares_alone, c.beta > 0 ? 0 : lynx);
  if (c.beta == 0)
    return without_lynx_deaths(scenario, &c, with_range);
  if (c.alpha == 0)
    return settled(with_range ? hares_left_uneaten(&c, hares, lynx) : hares, 0);
  double break_even = lh_classic_break_even(&c);
  if (break_even * (1 + LH_HAIR) >= c.capacity)
    return settled(hares_alone, 0);
  return coexisting(&c, break_even, scenario->initial);
}

void lh_fate_from_closed_forms(LhFate *fate, const LhScenario *scenario, gboolean with_range) {
  Ending ending = ending_of(scenario, with_range);
  fate->outcome = ending.outcome;
  if (!with_range || isnan(ending.hares) || isnan(ending.lynx))
    return;
  lh_fate_settle_at(fate, 2, (const double[]){ending.hares, ending.lynx});
  fate->resting = is_close(scenario->initial[LH_HARE], ending.hares) &&
                  is_close(scenario->initial[LH_LYNX], ending.lynx);
}
