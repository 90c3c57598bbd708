/* With u = U/U* = eˣ, v = V/V* = eʸ, σ = sU*, c = U* / K and the clock dτ = dt / (1 + σu),
 *
 *   dx/dτ = α [(1 − cu)(1 + σu) − (1 − c)(1 + σ) v]      dy/dτ = β (u − 1)
 *
 * These are polynomials in u and v, so a Taylor series of high order costs two exponentials a step,
 * and is its own interpolant. A lap runs from one lynx peak (x = 0, y = height) to the next. */
#include "analysis/sweep/classic-orbit.h"

#include <math.h>

enum { ORDER = 12, MOST_STEPS = 3000, MOST_LAPS = 40 };

typedef struct {
  double constant, by_u, by_uu, by_v; /* the terms of dx/dτ */
  double beta, sigma;
  double hares, lynx; /* U*, V* */
  double negligible;  /* an x or y under this has no effect on the rates */
} Scaled;

typedef struct {
  double x[ORDER + 1], y[ORDER + 1];
  double u_integral[ORDER + 1], uu_integral[ORDER + 1];
} Series;

typedef enum { HARE_TROUGH, LYNX_TROUGH, HARE_PEAK, LYNX_PEAK, N_TURNS } Turn;

typedef struct {
  double turns[N_TURNS]; /* x or y at each */
  double period;
  double slope; /* of the next height against this one */
} Lap;

static Scaled scale(const LhClassic *classic) {
  double hares = lh_classic_break_even(classic), alpha = classic->alpha;
  double sigma = classic->saturation * hares, crowding = hares / classic->capacity;
  double predation = alpha * (1 - crowding) * (1 + sigma);
  return (Scaled){.constant = alpha,
                  .by_u = alpha * (sigma - crowding),
                  .by_uu = -alpha * sigma * crowding,
                  .by_v = -predation,
                  .beta = classic->beta,
                  .sigma = sigma,
                  .hares = hares,
                  .lynx = predation / classic->gamma,
                  .negligible = -30 - log1p(sigma)};
}

/* Term by term, from du/dτ = u dx/dτ and dv/dτ = v dy/dτ. */
static void expand(const Scaled *model, double x, double y, Series *series) {
  double u[ORDER + 1] = {exp(x)}, v[ORDER + 1] = {exp(y)}, dx[ORDER], dy[ORDER];
  series->x[0] = x;
  series->y[0] = y;
  series->u_integral[0] = series->uu_integral[0] = 0;
#pragma GCC unroll 12
  for (int k = 0; k < ORDER; k++) {
    double uu = 0, du = 0, dv = 0, share = 1.0 / (k + 1);
#pragma GCC unroll 12
    for (int j = k / 2; j >= 0; j--)
      uu += (2 * j == k ? 1 : 2) * u[j] * u[k - j];
    dx[k] = (k ? 0 : model->constant) + model->by_u * u[k] + model->by_v * v[k] + model->by_uu * uu;
    dy[k] = model->beta * (k ? u[k] : u[k] - 1);
#pragma GCC unroll 12
    for (int j = 0; j <= k; j++) {
      du += dx[j] * u[k - j];
      dv += dy[j] * v[k - j];
    }
    u[k + 1] = du * share;
    v[k + 1] = dv * share;
    series->x[k + 1] = dx[k] * share;
    series->y[k + 1] = dy[k] * share;
    series->u_integral[k + 1] = u[k] * share;
    series->uu_integral[k + 1] = uu * share;
  }
}

static inline double sum(const double *terms, double at) {
  double total = terms[ORDER];
#pragma GCC unroll 12
  for (int k = ORDER - 1; k >= 0; k--)
    total = total * at + terms[k];
  return total;
}

static void differentiate(const double *terms, double *slope) {
  for (int k = 0; k < ORDER; k++)
    slope[k] = (k + 1) * terms[k + 1];
  slope[ORDER] = 0;
}

/* Where the series, of sign `before` at 0, crosses zero on its way to `end`. */
static double root(const double *terms, double before, double end) {
  double slope[ORDER + 1], low = 0, high = end, at = end / 2;
  differentiate(terms, slope);
  for (int i = 0; i < 60; i++) {
    double value = sum(terms, at), next = at - value / sum(slope, at);
    if (fabs(next - at) < 1e-7 * end)
      return CLAMP(next, 0, end);
    *(value * before > 0 ? &low : &high) = at;
    at = next > low && next < high ? next : (low + high) / 2;
  }
  return at;
}

/* The last terms bound the error, but not that of a rare species which is growing fast: its
 * exponential is far beyond its series. So it may only grow a little, or stay negligible. */
static double step_length(const Scaled *model, const Series *series, double error, double longest) {
  double last = fabs(series->x[ORDER]) + fabs(series->y[ORDER]);
  double before = fabs(series->x[ORDER - 1]) + fabs(series->y[ORDER - 1]);
  double step = fmin(longest, pow(error / last, 1.0 / ORDER));
  if (before * pow(step, ORDER - 1) > 16 * error)
    step = pow(16 * error / before, 1.0 / (ORDER - 1));
  while (sum(series->x, step) > fmax(series->x[0] + 4, model->negligible) ||
         sum(series->y, step) > fmax(series->y[0] + 4, model->negligible))
    step *= 0.7;
  return step;
}

/* Records the turns within a step, and returns how far into it the lap goes. */
static double pass_turns(const Series *series, double step, Turn *turn, Lap *lap) {
  double dx[ORDER + 1];
  differentiate(series->x, dx);
  for (; *turn < N_TURNS; (*turn)++) {
    gboolean of_hares = *turn == HARE_TROUGH || *turn == HARE_PEAK;
    const double *watched = of_hares ? dx : series->x;
    double before = *turn <= LYNX_TROUGH ? -1 : 1;
    if (sum(watched, step) * before >= 0)
      break;
    double at = root(watched, before, step);
    lap->turns[*turn] = sum(of_hares ? series->x : series->y, at);
    if (*turn == LYNX_PEAK)
      step = at;
  }
  return step;
}

static gboolean run_lap(const Scaled *model, double height, double tolerance, Lap *lap) {
  double x = 0, y = height, clock = 0, u_integral = 0, uu_integral = 0, step = INFINITY;
  double error = tolerance * fmin(height, 1);
  Turn turn = HARE_TROUGH;
  for (int i = 0; i < MOST_STEPS && turn < N_TURNS; i++) {
    Series series;
    expand(model, x, y, &series);
    step = step_length(model, &series, error, 4 * step);
    if (!(step > 0) || !isfinite(step + sum(series.x, step)))
      return FALSE;
    step = pass_turns(&series, step, &turn, lap);
    x = sum(series.x, step);
    y = sum(series.y, step);
    u_integral += sum(series.u_integral, step);
    uu_integral += sum(series.uu_integral, step);
    clock += step;
  }
  lap->period = clock + model->sigma * u_integral;
  /* Liouville: areas grow by the exponential of the integral of the divergence. */
  lap->slope =
      expm1(height) / expm1(y) * exp(model->by_u * u_integral + 2 * model->by_uu * uu_integral);
  return turn == N_TURNS && y > 0 && isfinite(lap->period);
}

static LhClassicOrbit orbit_of(const Scaled *model, const Lap *lap, double height) {
  const double *turns = lap->turns;
  return (LhClassicOrbit){
      lap->period,
      {{model->hares * exp(turns[HARE_TROUGH]), model->hares * exp(turns[HARE_PEAK])},
       {model->lynx * exp(turns[LYNX_TROUGH]), model->lynx * exp(turns[LYNX_PEAK])}},
      height};
}

/* Newton's step. Near the Hopf point the gain per lap is linear in height², not in height. */
static double better_height(double height, const Lap *lap) {
  double reached = lap->turns[LYNX_PEAK], gain = reached / height - 1;
  if (lap->slope < 0.3)
    return height + (reached - height) / (1 - lap->slope);
  return height * sqrt(1 + 2 * gain / (gain + 1 - lap->slope));
}

gboolean lh_classic_limit_cycle(const LhClassic *classic, double height, double tolerance,
                                LhClassicOrbit *orbit) {
  Scaled model = scale(classic);
  double low = 0, high = INFINITY, error = tolerance / 10;
  height = height > 0 ? height : 1;
  for (int i = 0; i < MOST_LAPS; i++) {
    Lap lap;
    if (!run_lap(&model, height, error, &lap))
      return FALSE;
    /* A weak pull toward the cycle magnifies each lap's error. */
    double wanted = fmax(tolerance * fabs(1 - lap.slope), 1e-14);
    if (wanted < error / 3) {
      error = wanted;
      continue;
    }
    double reached = lap.turns[LYNX_PEAK], next = better_height(height, &lap);
    if (fabs(next - height) < tolerance * fmin(height, 1) ||
        fabs(reached - height) < 1e-14 * fmax(height, 1)) {
      *orbit = orbit_of(&model, &lap, next > 0 ? next : height);
      return TRUE;
    }
    /* Orbits cannot cross, so the cycle lies at or beyond the height reached. */
    *(reached > height ? &low : &high) = height;
    if (next > low && next < high)
      height = fmin(next, fmax(reached, height + 2));
    else
      height = isfinite(high) ? (low + high) / 2 : fmax(reached, 1.5 * height);
  }
  return FALSE;
}

static double excess(double x) {
  return expm1(x) - x;
}

/* β excess(x) + α excess(y) is conserved, which gives the height. */
gboolean lh_classic_neutral_orbit(const LhClassic *classic, const double *state, double tolerance,
                                  LhClassicOrbit *orbit) {
  Scaled model = scale(classic);
  double energy = excess(log(state[LH_HARE] / model.hares)) * classic->beta / classic->alpha +
                  excess(log(state[LH_LYNX] / model.lynx));
  double height = log1p(energy + sqrt(2 * energy));
  Lap lap = {.period = 2 * G_PI / sqrt(classic->alpha * classic->beta)};
  if (energy > 1e-16) {
    for (int i = 0; i < 6; i++)
      height -= (excess(height) - energy) / expm1(height);
    if (!run_lap(&model, height, tolerance / 10, &lap))
      return FALSE;
  }
  *orbit = orbit_of(&model, &lap, height);
  return isfinite(energy + orbit->period);
}
