/* A moving-block bootstrap. Each replicate adds blocks of the residuals, drawn at random, to the
 * fitted curve, and fits again. Blocks keep the likeness between neighbouring residuals, and
 * between the species, which independent draws would lose, making the band too narrow. */
#include "fit/forecast.h"

#include "fit/observe.h"
#include "fit/rhythm.h"
#include "fit/score.h"
#include "fit/search.h"
#include "model/error.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

enum { MOST_RUNS = 200, FEWEST_RUNS = 40, BATCH = 20, DRAWS = 10, MOST_ROWS = 1000 };
enum { FEWEST_TIMES = 200, MOST_TIMES = 2000, TIMES_PER_CYCLE = 30 };
#define MOST_WORK 4e9 /* nominal nanoseconds */
#define FURTHEST 50   /* times the observations' span */
#define TAIL 0.05

typedef struct {
  const LhProblem *problem;
  const LhScore *score;
  const LhTargets *targets;
  const double *residuals; /* of the targets, weighted: expected − observed */
  double inflation;        /* fitting leaves residuals smaller than the errors */
  LhForecast *forecast;
  guint first_run; /* of this batch */
  double work[MOST_RUNS];
  double *curves; /* [(run × 2 + species) × n_times + time] */
} Bootstrap;

static double *curve_of(const Bootstrap *bootstrap, gsize run, guint species) {
  return bootstrap->curves + (2 * run + species) * bootstrap->forecast->n_times;
}

static void resample(const Bootstrap *bootstrap, gsl_rng *random, double *const values[2]) {
  const LhTargets *targets = bootstrap->targets;
  gsize n = targets->n_rows, block = (gsize)ceil(cbrt(n)), from = 0;
  for (gsize row = 0; row < n; row++) {
    from = row % block == 0 ? gsl_rng_uniform_int(random, n) : (from + 1) % n;
    for (guint species = 0; species < 2; species++) {
      const double *weights = targets->weights[species];
      values[species][row] = targets->values[species][row];
      if (weights[row] == 0)
        continue;
      gsize donor = from;
      while (weights[donor] == 0)
        donor = gsl_rng_uniform_int(random, n);
      values[species][row] += (bootstrap->residuals[2 * row + species] -
                               bootstrap->inflation * bootstrap->residuals[2 * donor + species]) /
                              weights[row];
    }
  }
}

static void run_replicate(guint index, gpointer data) {
  Bootstrap *bootstrap = data;
  const LhProblem *problem = bootstrap->problem;
  const LhForecast *forecast = bootstrap->forecast;
  guint run = bootstrap->first_run + index;
  LhScenario scenario = problem->centre;
  LhCandidate candidate = {0};
  if (problem->n_unknowns > 0) {
    LhTargets targets = *bootstrap->targets;
    g_autofree double *values = g_new(double, 2 * targets.n_rows);
    targets.values[0] = values;
    targets.values[1] = values + targets.n_rows;
    gsl_rng *random = lh_task_random(scenario.seed, run);
    resample(bootstrap, random, targets.values);
    gsl_rng_free(random);
    lh_problem_read(problem, &scenario, candidate.x);
    lh_descend(problem, &targets, (LhDescent){LH_PRECISION_MEDIUM, 30, 1e-5, 0}, &candidate);
    if (isinf(candidate.cost))
      lh_descend(problem, &targets, (LhDescent){LH_PRECISION_SOLVER, 8, 1e-4, 0}, &candidate);
    lh_problem_write(problem, candidate.x, scenario.parameters, scenario.initial);
  }
  double *curves[2] = {curve_of(bootstrap, run, 0), curve_of(bootstrap, run, 1)};
  lh_predict(&scenario, forecast->times, forecast->n_times, curves, problem->cancel,
             &candidate.work);
  bootstrap->work[run] = candidate.work;
}

static void run_replicates(Bootstrap *bootstrap, const LhFitOptions *options) {
  guint *n_runs = &bootstrap->forecast->n_runs;
  for (double work = 0, done = 0; done < 1 && !lh_cancelled(options->cancel);) {
    bootstrap->first_run = *n_runs;
    lh_run_tasks(options, BATCH, run_replicate, bootstrap);
    for (guint i = 0; i < BATCH; i++)
      work += bootstrap->work[(*n_runs)++];
    done = CLAMP(work / MOST_WORK, (double)*n_runs / MOST_RUNS, (double)*n_runs / FEWEST_RUNS);
    if (options->progress)
      options->progress(fmin(done, 1), NULL, NAN, options->data);
  }
}

static void find_tails(double *values, gsize n, double *low, double *high) {
  *low = gsl_stats_select(values, 1, n, (gsize)round(TAIL * (n - 1)));
  *high = gsl_stats_select(values, 1, n, (gsize)round((1 - TAIL) * (n - 1)));
}

/* DRAWS residuals for each run, the same at every time, so that the band is smooth. */
static double *draw_scatter(const Bootstrap *bootstrap, guint species) {
  const LhScore *score = bootstrap->score;
  g_autofree double *known = g_new(double, score->n_rows);
  gsize n_known = 0, n = (gsize)DRAWS * bootstrap->forecast->n_runs;
  for (gsize row = 0; row < score->n_rows; row++)
    if (!isnan(score->residuals[species][row]))
      known[n_known++] = bootstrap->inflation * score->residuals[species][row];
  double *scatter = g_new0(double, n);
  gsl_rng *random = lh_task_random(bootstrap->problem->centre.seed, MOST_RUNS + species);
  for (gsize i = 0; i < n && n_known > 0; i++)
    scatter[i] = known[gsl_rng_uniform_int(random, n_known)];
  gsl_rng_free(random);
  return scatter;
}

static void make_bands(const Bootstrap *bootstrap, guint species) {
  LhForecast *forecast = bootstrap->forecast;
  const LhScenario *scenario = &bootstrap->problem->centre;
  gsize n_runs = forecast->n_runs, n_draws = DRAWS * n_runs;
  g_autofree double *scatter = draw_scatter(bootstrap, species);
  g_autofree double *values = g_new(double, n_draws);
  double least = scenario->model->variables[species].population ? 0 : -INFINITY;
  for (gsize time = 0; time < forecast->n_times; time++) {
    for (gsize run = 0; run < n_runs; run++) {
      double value = lh_error_scale(curve_of(bootstrap, run, species)[time], FALSE);
      for (gsize i = run * DRAWS; i < (run + 1) * DRAWS; i++)
        values[i] = fmax(least, scenario->log_errors ? value * exp(fmin(scatter[i], 200))
                                                     : value + scatter[i]);
    }
    find_tails(values, n_draws, &forecast->low[species][time], &forecast->high[species][time]);
    for (gsize run = 0; run < n_runs; run++)
      values[run] = curve_of(bootstrap, run, species)[time];
    find_tails(values, n_runs, &forecast->curve_low[species][time],
               &forecast->curve_high[species][time]);
  }
}

enum { N_CURVES = 5 }; /* for each species */

/* With its expected curves, or NULL if the run stops short. */
static LhForecast *forecast_alloc(const LhProblem *problem) {
  const LhScenario *scenario = &problem->centre;
  const LhObservations *observations = scenario->observations;
  LhForecast *forecast = g_new0(LhForecast, 1);
  double wanted = TIMES_PER_CYCLE * scenario->forecast / problem->period;
  gsize n = forecast->n_times = 1 + (gsize)CLAMP(wanted, FEWEST_TIMES, MOST_TIMES);
  forecast->times = g_new0(double, (1 + 2 * N_CURVES) * n);
  for (gsize i = 0; i < n; i++)
    forecast->times[i] =
        observations->times[observations->n_rows - 1] + scenario->forecast * i / (n - 1);

  double **curves[N_CURVES] = {forecast->expected, forecast->curve_low, forecast->curve_high,
                               forecast->low, forecast->high};
  for (guint i = 0; i < 2 * N_CURVES; i++)
    curves[i / 2][i % 2] = forecast->times + (i + 1) * n;
  if (lh_predict(scenario, forecast->times, n, forecast->expected, problem->cancel, NULL)) {
    lh_forecast_free(forecast);
    return NULL;
  }
  for (guint i = 0; i < N_CURVES && scenario->model->n_variables < 2; i++)
    curves[i][1] = NULL;
  return forecast;
}

static LhForecast *bootstrap_forecast(const LhProblem *problem, const LhScore *score,
                                      const LhFitOptions *options) {
  double cycles = lh_observations_span(problem->centre.observations) / problem->period;
  g_autoptr(LhTargets) targets =
      lh_targets_new(problem, INFINITY, (gsize)fmax(MOST_ROWS, 16 * cycles));
  g_autoptr(LhMisfit) misfit = lh_misfit_new(problem, targets, LH_PRECISION_SOLVER);
  double x[LH_MAX_UNKNOWNS];
  lh_problem_read(problem, &problem->centre, x);
  Bootstrap bootstrap = {.problem = problem, .score = score, .targets = targets};
  bootstrap.residuals = lh_misfit_residuals(misfit, x);
  if (!bootstrap.residuals)
    return NULL;

  LhForecast *forecast = bootstrap.forecast = forecast_alloc(problem);
  if (!forecast)
    return NULL;
  g_autofree double *curves = g_new0(double, forecast->n_times * 2 * MOST_RUNS);
  bootstrap.curves = curves;
  bootstrap.inflation = sqrt((double)score->n_counts / (score->n_counts - score->n_free));
  run_replicates(&bootstrap, options);
  for (guint species = 0; species < 2 && !lh_cancelled(options->cancel); species++)
    if (forecast->expected[species])
      make_bands(&bootstrap, species);
  return forecast;
}

static gboolean check_reach(const LhScenario *scenario, GError **error) {
  double limit = FURTHEST * lh_observations_span(scenario->observations);
  if (!(scenario->forecast > 0))
    return lh_fail(error, LH_ERROR_INVALID,
                   _("A forecast must look some way past the observations."));
  if (scenario->forecast > limit)
    return lh_fail(error, LH_ERROR_LIMIT,
                   _("A forecast can reach %s past these observations at most, which is %d times "
                     "their span."),
                   lh_number(limit, 4).text, FURTHEST);
  return TRUE;
}

LhForecast *lh_forecast_new(const LhScenario *scenario, const LhFitOptions *options,
                            GError **error) {
  const LhFitOptions defaults = {0};
  options = options ? options : &defaults;
  if (!lh_fit_check(scenario, error) || !check_reach(scenario, error))
    return NULL;
  g_autoptr(LhRhythm) rhythm = lh_rhythm_new(scenario->observations);
  g_autoptr(LhScore) score = lh_score_new(scenario, options->cancel);
  g_autofree LhProblem *problem = lh_problem_new(scenario, rhythm->period, options->cancel);
  g_autoptr(LhForecast) forecast =
      score->n_counts > score->n_free ? bootstrap_forecast(problem, score, options) : NULL;
  if (lh_cancelled(options->cancel))
    lh_fail(error, LH_ERROR_CANCELLED, _("The forecast was cancelled."));
  else if (!forecast)
    lh_fail(error, LH_ERROR_INVALID,
            _("The run does not last from the observations to the end of the forecast. Fit "
              "the model first, or look less far ahead."));
  else
    return g_steal_pointer(&forecast);
  return NULL;
}

void lh_forecast_free(LhForecast *forecast) {
  if (forecast)
    g_free(forecast->times);
  g_free(forecast);
}
