/* The Shapiro–Wilk test follows Royston (1992), Statistics and Computing 2:117. */
#include "fit/residuals.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_poly.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define POLYNOMIAL(x, ...) \
  gsl_poly_eval((const double[]){__VA_ARGS__}, sizeof((double[]){__VA_ARGS__}) / sizeof(double), x)

static double *normal_quantiles(gsize n) {
  double *quantiles = g_new0(double, n);
  for (gsize i = 0; i < n; i++)
    quantiles[i] = gsl_cdf_ugaussian_Pinv((i + 0.625) / (n + 0.25));
  return quantiles;
}

/* The quantiles scaled to unit length, with the outer one or two at each end corrected. */
static double *shapiro_weights(gsize n) {
  double *weights = normal_quantiles(n);
  if (n == 3)
    return weights;
  double squares = gsl_stats_tss_m(weights, 1, n, 0), u = 1 / sqrt(n);
  double outer[] = {weights[n - 1] / sqrt(squares) +
                        POLYNOMIAL(u, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056),
                    weights[n - 2] / sqrt(squares) +
                        POLYNOMIAL(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)};
  gsize n_outer = n > 5 ? 2 : 1;
  double share = 1;
  for (gsize i = 0; i < n_outer; i++) {
    squares -= 2 * weights[i] * weights[i];
    share -= 2 * outer[i] * outer[i];
    weights[i] = -outer[i];
    weights[n - 1 - i] = outer[i];
  }
  for (gsize i = n_outer; i < n - n_outer; i++)
    weights[i] *= sqrt(share / squares);
  return weights;
}

static double shapiro_p(double w, gsize n) {
  if (n == 3)
    return fmax(0, 6 / G_PI * (asin(sqrt(w)) - G_PI / 3));
  double y = log1p(-w);
  if (n > 11)
    return gsl_cdf_gaussian_Q(y - POLYNOMIAL(log(n), -1.5861, -0.31082, -0.083751, 0.0038915),
                              exp(POLYNOMIAL(log(n), -0.4803, -0.082676, 0.0030302)));
  double room = -2.273 + 0.459 * n - y;
  if (room <= 0)
    return 0;
  return gsl_cdf_gaussian_Q(-log(room) - POLYNOMIAL(n, 0.5440, -0.39978, 0.025054, -0.0006714),
                            exp(POLYNOMIAL(n, 1.3822, -0.77857, 0.062767, -0.0020322)));
}

static void test_normality(LhResidualCheck *check, const double *in_time_order) {
  gsize n = MIN(check->count, LH_SHAPIRO_MOST);
  g_autofree double *sample = g_new(double, n);
  for (gsize i = 0; i < n; i++)
    sample[i] = in_time_order[(guint64)i * check->count / n];
  gsl_sort(sample, 1, n);
  g_autofree double *weights = shapiro_weights(n);
  double correlation = gsl_stats_correlation(weights, 1, sample, 1, n);
  if (!isfinite(correlation))
    return;
  check->shapiro_w = fmin(correlation * correlation, 1);
  check->shapiro_p = shapiro_p(check->shapiro_w, n);
}

LhResidualCheck lh_residuals_check(const double *residuals, gsize n_rows) {
  LhResidualCheck check = {
      .mean = NAN, .deviation = NAN, .shapiro_w = NAN, .shapiro_p = NAN, .autocorrelation = NAN};
  check.sorted = g_new(double, n_rows);
  for (gsize row = 0; row < n_rows; row++)
    if (!isnan(residuals[row]))
      check.sorted[check.count++] = residuals[row];
  check.quantiles = normal_quantiles(check.count);
  if (check.count >= 2) {
    check.mean = gsl_stats_mean(check.sorted, 1, check.count);
    check.deviation = gsl_stats_sd_m(check.sorted, 1, check.count, check.mean);
  }
  if (check.count >= 3 && check.deviation > 0) {
    check.autocorrelation = gsl_stats_lag1_autocorrelation(check.sorted, 1, check.count);
    check.autocorrelated = check.autocorrelation > 1.96 / sqrt(check.count);
    test_normality(&check, check.sorted);
  }
  gsl_sort(check.sorted, 1, check.count);
  return check;
}

void lh_residual_check_clear(LhResidualCheck *check) {
  g_clear_pointer(&check->quantiles, g_free);
  g_clear_pointer(&check->sorted, g_free);
}
