/* The sums over the rows come from Fourier transforms of the counts spread onto an even mesh (Press
 * and Rybicki's method), so the cost is n log n. Peaks are then placed by the exact sums. */
#include "fit/rhythm.h"

#include "fit/observe.h"

#include <complex.h>
#include <gsl/gsl_fft_real.h>
#include <math.h>

enum { FEWEST_COUNTS = 4, MOST_FREQUENCIES = 1 << 17, SMOOTH_DRAWING = 512 };

typedef struct {
  gsize n;
  double *times;      /* from the first row's */
  double *deviations; /* from the mean, with squares that sum to 1 */
} Series;

static void series_clear(Series *series) {
  g_free(series->times);
  g_free(series->deviations);
}

/* Empty if there is nothing to analyse. */
static Series series_of(const LhObservations *observations, guint species) {
  gsize n_rows = observations->n_rows;
  Series series = {0, g_new(double, n_rows), g_new(double, n_rows)};
  double mean = lh_observations_mean(observations, species), squares = 0;
  for (gsize row = 0; row < n_rows; row++) {
    double deviation = observations->counts[species][row] - mean;
    if (isnan(deviation))
      continue;
    series.times[series.n] = observations->times[row] - observations->times[0];
    series.deviations[series.n++] = deviation;
    squares += deviation * deviation;
  }
  if (series.n < FEWEST_COUNTS || !(squares > 1e-20 * mean * mean * series.n) || isinf(squares))
    series.n = 0;
  for (gsize i = 0; i < series.n; i++)
    series.deviations[i] /= sqrt(squares);
  return series;
}

/* The least-squares wave a cos ωt + b sin ωt as a + ib, from Σ y e^{iωt} and Σ e^{2iωt}. */
static double complex best_wave(double complex sum, double complex doubled, double n) {
  double determinant = n * n - creal(doubled * conj(doubled));
  return determinant > 1e-3 * n * n ? 2 * (n * sum - doubled * conj(sum)) / determinant : sum / n;
}

static double explained(double complex wave, double complex sum) {
  return fmin(creal(wave * conj(sum)), 1);
}

static double complex exact_wave(const Series *series, double frequency, double *power) {
  double complex sum = 0, doubled = 0;
  for (gsize i = 0; i < series->n; i++) {
    double angle = 2 * G_PI * frequency * series->times[i];
    double complex turn = cos(angle) + I * sin(angle);
    sum += series->deviations[i] * turn;
    doubled += turn * turn;
  }
  double complex wave = series->n > 0 ? best_wave(sum, doubled, series->n) : 0;
  *power = explained(wave, sum);
  return wave;
}

/* Shares `value` among the four nearest points of a circular mesh, with Lagrange's weights. */
static void spread(double *mesh, gsize size, double place, double value) {
  double x = place - floor(place);
  double weights[] = {-x * (x - 1) * (x - 2) / 6, (x + 1) * (x - 1) * (x - 2) / 2,
                      -(x + 1) * x * (x - 2) / 2, (x + 1) * x * (x - 1) / 6};
  for (gsize i = 0; i < 4; i++)
    mesh[((gsize)place + size + i - 1) & (size - 1)] += value * weights[i];
}

/* At the frequencies (first + i) × spacing. */
static double *periodogram(const Series *series, double spacing, gsize first, gsize count) {
  gsize size = (gsize)1 << g_bit_storage(8 * (first + count) - 1);
  g_autofree double *values = g_new0(double, size);
  g_autofree double *ones = g_new0(double, size);
  for (gsize i = 0; i < series->n; i++) {
    double place = series->times[i] * spacing * size;
    spread(values, size, place, series->deviations[i]);
    spread(ones, size, 2 * place, 1);
  }
  gsl_fft_real_radix2_transform(values, 1, size);
  gsl_fft_real_radix2_transform(ones, 1, size);

  double *power = g_new(double, count);
  for (gsize i = 0; i < count; i++) {
    gsize k = first + i;
    double complex sum = values[k] - I * values[size - k];
    power[i] = explained(best_wave(sum, ones[k] - I * ones[size - k], series->n), sum);
  }
  return power;
}

static double exact_power(const Series *series, guint n_series, double frequency) {
  double total = 0, power;
  for (guint i = 0; i < n_series; i++) {
    exact_wave(&series[i], frequency, &power);
    total += power;
  }
  return total;
}

/* The period at the highest peak of one or two species' summed power. A highest point at the slow
 * end is a trend and not a cycle. */
static double peak_period(const LhRhythm *rhythm, const Series *series, double *const *power,
                          guint n_series) {
  gsize best = 0;
  double highest = 0;
  for (gsize i = 0; i < rhythm->n_frequencies; i++) {
    double total = 0;
    for (guint s = 0; s < n_series; s++)
      total += power[s] ? power[s][i] : 0;
    if (total > highest) {
      highest = total;
      best = i;
    }
  }
  if (best == 0)
    return NAN;

  /* The top of a parabola through the exact power on either side, and then of a narrower one. */
  double frequency = rhythm->frequencies[best];
  double reach = (frequency - rhythm->frequencies[best - 1]) / 2;
  for (guint pass = 0; pass < 2; pass++, reach /= 8) {
    double below = exact_power(series, n_series, frequency - reach);
    double above = exact_power(series, n_series, frequency + reach);
    double bend = below + above - 2 * exact_power(series, n_series, frequency);
    double shift = bend < 0 ? (below - above) / (2 * bend) : 0;
    frequency += reach * CLAMP(shift, -2, 2);
  }
  return 1 / frequency;
}

static double lag_at(const Series series[2], double period) {
  if (series[0].n == 0 || series[1].n == 0 || isnan(period))
    return NAN;
  double power;
  double complex prey = exact_wave(&series[0], 1 / period, &power);
  double turns = carg(exact_wave(&series[1], 1 / period, &power) * conj(prey)) / (2 * G_PI);
  return period * (turns - floor(turns));
}

LhRhythm *lh_rhythm_new(const LhObservations *observations) {
  LhRhythm *rhythm = g_new(LhRhythm, 1);
  *rhythm = (LhRhythm){.species_period = {NAN, NAN}, .period = NAN, .lag = NAN};
  gsize n_gaps = 0;
  for (gsize row = 1; row < observations->n_rows; row++)
    n_gaps += observations->times[row] > observations->times[row - 1];
  gsize oversampling = MAX(4, (gsize)2 * SMOOTH_DRAWING / MAX(n_gaps, 1));
  double spacing = 1 / (lh_observations_span(observations) * oversampling);
  if (n_gaps + 1 < FEWEST_COUNTS || !isnormal(spacing))
    return rhythm;

  rhythm->n_frequencies = MIN(oversampling * n_gaps / 2, MOST_FREQUENCIES) - oversampling;
  rhythm->frequencies = g_new(double, rhythm->n_frequencies);
  for (gsize i = 0; i < rhythm->n_frequencies; i++)
    rhythm->frequencies[i] = (oversampling + i) * spacing;

  Series series[2] = {series_of(observations, 0), series_of(observations, 1)};
  for (guint s = 0; s < 2; s++) {
    if (series[s].n > 0)
      rhythm->power[s] = periodogram(&series[s], spacing, oversampling, rhythm->n_frequencies);
    rhythm->species_period[s] = peak_period(rhythm, &series[s], &rhythm->power[s], 1);
  }
  rhythm->period = peak_period(rhythm, series, rhythm->power, 2);
  rhythm->lag = lag_at(series, rhythm->period);
  series_clear(&series[0]);
  series_clear(&series[1]);
  return rhythm;
}

void lh_rhythm_free(LhRhythm *rhythm) {
  if (!rhythm)
    return;
  g_free(rhythm->frequencies);
  g_free(rhythm->power[0]);
  g_free(rhythm->power[1]);
  g_free(rhythm);
}
