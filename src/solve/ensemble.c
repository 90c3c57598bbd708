/* Only one run exists at a time: each leaves just its values at the band's times. */
#include "solve/ensemble.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>

#define MOST_TIMES 601        /* about one for every two pixels of a plot */
#define MOST_SAMPLES 4000000U /* 32 MB */

typedef struct {
  guint n_runs, n_times, n_variables;
  double *times;
  guint *reached; /* how many runs got as far as each time */
  double *values;
} Samples;

static double *samples_at(const Samples *samples, guint variable, guint time) {
  return &samples->values[((gsize)variable * samples->n_times + time) * samples->n_runs];
}

static Samples samples_for(const LhScenario *scenario) {
  Samples samples = {.n_runs = (guint)scenario->ensemble,
                     .n_variables = scenario->model->n_variables};
  gboolean discrete = scenario->model->discrete;
  guint most = MIN(MOST_TIMES, MOST_SAMPLES / (samples.n_runs * samples.n_variables));
  samples.n_times = discrete ? (guint)MIN(most, scenario->duration + 1) : most;
  samples.times = g_new(double, samples.n_times);
  for (guint k = 0; k < samples.n_times; k++) {
    double elapsed = scenario->duration * ((double)k / MAX(samples.n_times - 1, 1));
    samples.times[k] = scenario->start + (discrete ? round(elapsed) : elapsed);
  }
  samples.reached = g_new0(guint, samples.n_times);
  samples.values = g_new(double, (gsize)samples.n_runs *samples.n_times *samples.n_variables);
  return samples;
}

static void sample(Samples *samples, const LhTrajectory *run) {
  double end = lh_trajectory_span(run).high, state[LH_MAX_VARIABLES];
  for (guint k = 0; k < samples->n_times && samples->times[k] <= end; k++) {
    lh_trajectory_state_at(run, samples->times[k], state);
    for (guint i = 0; i < samples->n_variables; i++)
      samples_at(samples, i, k)[samples->reached[k]] = state[i];
    samples->reached[k]++;
  }
}

/* A population that was never there, or never above the threshold, has not died out. */
static gboolean falls_below(LhKnots knots, guint variable, double threshold) {
  gboolean above = FALSE;
  for (gsize k = 0; k < knots.count; k++) {
    double value = knots.states[k * knots.n_variables + variable];
    gboolean gone = value < threshold || value == 0;
    if (gone && above)
      return TRUE;
    above = !gone;
  }
  return FALSE;
}

static void count_deaths(LhEnsemble *ensemble, const LhTrajectory *run, double threshold) {
  gboolean any = FALSE;
  for (guint i = 0; i < ensemble->n_variables; i++) {
    if (lh_trajectory_model(run)->variables[i].population &&
        falls_below(lh_trajectory_knots(run), i, threshold)) {
      ensemble->died_out[i]++;
      any = TRUE;
    }
  }
  ensemble->any_died_out += any;
}

/* The band ends where more than half of the runs have stopped. */
static void summarise(LhEnsemble *ensemble, const Samples *samples) {
  guint n_times = 1;
  while (n_times < samples->n_times && 2 * samples->reached[n_times] >= samples->n_runs)
    n_times++;
  gsize size = (gsize)n_times * samples->n_variables;
  ensemble->n_times = n_times;
  ensemble->times = g_memdup2(samples->times, n_times * sizeof(double));
  ensemble->low = g_new(double, size);
  ensemble->median = g_new(double, size);
  ensemble->high = g_new(double, size);
  for (guint i = 0; i < samples->n_variables; i++) {
    for (guint k = 0; k < n_times; k++) {
      double *values = samples_at(samples, i, k);
      guint count = samples->reached[k], at = i * n_times + k;
      gsl_sort(values, 1, count);
      ensemble->low[at] = gsl_stats_quantile_from_sorted_data(values, 1, count, 0.05);
      ensemble->median[at] = gsl_stats_quantile_from_sorted_data(values, 1, count, 0.5);
      ensemble->high[at] = gsl_stats_quantile_from_sorted_data(values, 1, count, 0.95);
    }
    ensemble->died_out[i] /= samples->n_runs;
  }
  ensemble->any_died_out /= samples->n_runs;
}

/* The first run is the one on show. The stride, 2³² over the golden ratio, keeps the runs of one
 * seed apart from those of the seeds near it. */
static double seed_of_run(double seed, guint run) {
  return (guint32)((guint32)seed + run * 0x9e3779b9U);
}

LhEnsemble *lh_ensemble_new(const LhScenario *scenario, const LhCancel *cancel) {
  if (scenario->model->n_noises == 0 || !(scenario->ensemble >= 1))
    return NULL;
  Samples samples = samples_for(scenario);
  g_autoptr(LhEnsemble) ensemble = g_new0(LhEnsemble, 1);
  ensemble->n_runs = samples.n_runs;
  ensemble->n_variables = samples.n_variables;

  LhScenario member = *scenario;
  for (guint r = 0; r < samples.n_runs && !lh_cancelled(cancel); r++) {
    member.seed = seed_of_run(scenario->seed, r);
    g_autoptr(LhTrajectory) run = lh_solve(&member, cancel);
    sample(&samples, run);
    count_deaths(ensemble, run, scenario->threshold);
  }
  gboolean complete = !lh_cancelled(cancel);
  if (complete)
    summarise(ensemble, &samples);
  g_free(samples.times);
  g_free(samples.reached);
  g_free(samples.values);
  return complete ? g_steal_pointer(&ensemble) : NULL;
}

void lh_ensemble_free(LhEnsemble *ensemble) {
  if (!ensemble)
    return;
  g_free(ensemble->times);
  g_free(ensemble->low);
  g_free(ensemble->median);
  g_free(ensemble->high);
  g_free(ensemble);
}
