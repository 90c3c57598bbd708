#include "fit/fit.h"

#include "fit/guess.h"
#include "fit/observe.h"
#include "fit/rhythm.h"
#include "fit/score.h"
#include "fit/search.h"
#include "model/error.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* The search sees the first cycles of a long record, in a few averaged rows each. Finalists are
 * refined on more and more of it, and the winner on every row. */
enum { SEARCH_CYCLES = 64, SEARCH_ROWS = 128, ROWS_PER_CYCLE = 8, FINAL_ROWS = 2000 };
enum { MOST_FINALISTS = 6, MOST_EXHAUSTED = 3 };
#define SEARCH_SHARE 0.9    /* of the progress */
#define IN_THE_RUNNING 1.05 /* times the best cost */

typedef struct {
  const LhFitOptions *options;
  LhProblem *problem;
  LhTargets *search_targets, *final_targets;
  LhCandidate *finalists;
  LhScenario *best;
  double best_sse, shown_cost;
  gboolean best_stops; /* before the observations end */
  guint n_exhausted;   /* runs of the accurate solver that ran out of steps */
  gboolean outrun;     /* the search gave up */
} Fit;

static gboolean is_hopeless(const Fit *fit) {
  return fit->outrun || (fit->best_stops && fit->n_exhausted >= MOST_EXHAUSTED);
}

gboolean lh_fit_check(const LhScenario *scenario, GError **error) {
  const LhObservations *observations = scenario->observations;
  if (!observations)
    return lh_fail(error, LH_ERROR_INVALID, _("There are no observations to fit."));
  double span = lh_observations_span(observations), largest = 0;
  if (!(span > 0))
    return lh_fail(error, LH_ERROR_INVALID, _("A fit needs observations at more than one time."));
  if (span > LH_LONGEST_DURATION)
    return lh_fail(error, LH_ERROR_LIMIT,
                   _("The observations span %s units of time, and a run can last %s at most. Give "
                     "the times in a larger unit."),
                   lh_number(span, 4).text, lh_number(LH_LONGEST_DURATION, 4).text);

  gulong n_counts = 0;
  for (guint species = 0; species < MIN(2, scenario->model->n_variables); species++) {
    gboolean usable = !scenario->log_errors || !isnan(lh_zero_stand_in(observations, species));
    for (gsize row = 0; usable && row < observations->n_rows; row++) {
      n_counts += !isnan(observations->counts[species][row]);
      largest = fmax(largest, fabs(observations->counts[species][row]));
    }
  }
  if (largest == 0)
    return lh_fail(error, LH_ERROR_INVALID, _("A fit needs some counts above 0."));
  if (largest > LH_LARGEST_VALUE)
    return lh_fail(error, LH_ERROR_LIMIT,
                   _("A count of %s is beyond the limit of %s. Give the counts in a larger unit."),
                   lh_number(largest, 4).text, lh_number(LH_LARGEST_VALUE, 4).text);
  guint n_free = lh_scenario_count_free(scenario);
  if (n_counts <= n_free)
    return lh_fail(error, LH_ERROR_INVALID,
                   _("A fit needs more counts (%lu here) than values to find (%u). Add rows, or "
                     "hold some values fixed."),
                   n_counts, n_free);
  return TRUE;
}

/* Scores the scenario by the accurate solver, and keeps a copy if it is the best yet. A run that
 * reaches the end beats any that does not. */
static void judge(Fit *fit, const LhScenario *scenario) {
  g_autoptr(LhScore) score = lh_score_new(scenario, fit->options->cancel);
  gboolean stops = score->stop != LH_STOP_NONE;
  fit->n_exhausted += score->stop == LH_STOP_BUDGET;
  if (fit->best && (stops == fit->best_stops ? score->sse >= fit->best_sse : stops))
    return;
  LhScenario *copy = lh_scenario_copy(scenario);
  lh_scenario_free(fit->best);
  fit->best = copy;
  fit->best_sse = score->sse;
  fit->best_stops = stops;
}

static void judge_candidate(Fit *fit, const LhCandidate *candidate) {
  LhScenario scenario = *fit->best;
  lh_problem_write(fit->problem, candidate->x, scenario.parameters, scenario.initial);
  if (isfinite(candidate->cost))
    judge(fit, &scenario);
}

static void report_progress(const Fit *fit, double fraction) {
  if (fit->options->progress && !lh_cancelled(fit->options->cancel))
    fit->options->progress(fraction, fit->best, fit->best_sse, fit->options->data);
}

static gboolean searched(double fraction, const LhLeaders *leaders, gpointer data) {
  Fit *fit = data;
  if (leaders->count > 0 && leaders->best[0].cost < 0.999 * fit->shown_cost) {
    fit->shown_cost = leaders->best[0].cost;
    judge_candidate(fit, &leaders->best[0]);
  }
  report_progress(fit, SEARCH_SHARE * fraction);
  return !is_hopeless(fit);
}

/* One that ran before, but is too stiff to run finely, is left to the accurate solver. */
static void polish(const Fit *fit, const LhTargets *targets, guint iterations, gboolean has_run,
                   LhCandidate *candidate) {
  LhDescent descent = {LH_PRECISION_FINE, iterations, 1e-11, 0};
  lh_descend(fit->problem, targets, descent, candidate);
  if (isinf(candidate->cost) && has_run) {
    descent = (LhDescent){LH_PRECISION_SOLVER, MIN(iterations, 20), 1e-8, 0};
    lh_descend(fit->problem, targets, descent, candidate);
  }
}

static void refine_finalist(guint index, gpointer data) {
  Fit *fit = data;
  const LhProblem *problem = fit->problem;
  LhCandidate *finalist = &fit->finalists[index];
  gboolean has_run = finalist->work > 0;
  double cycles = lh_targets_span(fit->final_targets) / problem->period;
  guint iterations = (guint)CLAMP((problem->centre.model->classic ? 4000 : 1000) / cycles, 8, 300);
  lh_descend_growing(problem, fit->final_targets, 2 * lh_targets_span(fit->search_targets),
                     (LhDescent){LH_PRECISION_MEDIUM, iterations, 1e-8, 0}, finalist);
  polish(fit, fit->final_targets, iterations / 4 + 2, has_run, finalist);
}

/* The search's leaders, and the best scenario so far, which may be the caller's. */
static void run_final(Fit *fit, const LhLeaders *leaders) {
  g_autofree LhCandidate *finalists = g_new0(LhCandidate, MOST_FINALISTS + 1);
  guint n = 0;
  for (; n < MIN(leaders->count, MOST_FINALISTS); n++) {
    if (leaders->best[n].cost > IN_THE_RUNNING * leaders->best[0].cost)
      break;
    finalists[n] = leaders->best[n];
  }
  lh_problem_read(fit->problem, fit->best, finalists[n++].x);
  fit->finalists = finalists;
  lh_run_tasks(fit->options, n, refine_finalist, fit);
  for (guint i = 0; i < n; i++)
    judge_candidate(fit, &finalists[i]);

  if (fit->final_targets->n_rows < fit->best->observations->n_rows) {
    report_progress(fit, (1 + SEARCH_SHARE) / 2);
    g_autoptr(LhTargets) every_row = lh_targets_new(fit->problem, INFINITY, G_MAXSIZE);
    lh_problem_read(fit->problem, fit->best, finalists[0].x);
    polish(fit, every_row, (guint)CLAMP(1000000 / every_row->n_rows, 3, 30), TRUE, &finalists[0]);
    judge_candidate(fit, &finalists[0]);
  }
  fit->finalists = NULL;
}

static void search_and_refine(Fit *fit) {
  g_autoptr(LhRhythm) rhythm = lh_rhythm_new(fit->best->observations);
  g_autoptr(LhScenario) centre = lh_central_guess(fit->best, rhythm->period);
  g_autofree LhProblem *problem = lh_problem_new(centre, rhythm->period, fit->options->cancel);
  double cycles = lh_observations_span(centre->observations) / problem->period;
  g_autoptr(LhTargets) search_targets =
      lh_targets_new(problem, SEARCH_CYCLES * problem->period,
                     (gsize)fmax(SEARCH_ROWS, ROWS_PER_CYCLE * fmin(cycles, SEARCH_CYCLES)));
  g_autoptr(LhTargets) final_targets =
      lh_targets_new(problem, INFINITY, (gsize)fmax(FINAL_ROWS, 4 * ROWS_PER_CYCLE * cycles));
  fit->problem = problem;
  fit->search_targets = search_targets;
  fit->final_targets = final_targets;

  g_autofree LhLeaders *leaders = g_new0(LhLeaders, 1);
  LhSearch search = {problem,  rhythm, search_targets, LH_PRECISION_ROUGH, fit->options,
                     searched, fit};
  lh_search(&search, leaders);
  if (leaders->count == 0) {
    search.precision = LH_PRECISION_STIFF;
    fit->outrun = !lh_search(&search, leaders);
  }
  if (!is_hopeless(fit))
    run_final(fit, leaders);
}

static void judge_as_given(Fit *fit, const LhScenario *scenario, const LhScenario *values) {
  g_autoptr(LhScenario) given = lh_scenario_copy(scenario);
  memcpy(given->parameters, values->parameters, sizeof given->parameters);
  memcpy(given->initial, values->initial, sizeof given->initial);
  given->method = LH_METHOD_ADAPTIVE;
  lh_scenario_observe(given, scenario->observations);
  judge(fit, given);
}

LhScenario *lh_fit_against(const LhScenario *scenario, LhScenario *const *rivals, guint n_rivals,
                           const LhFitOptions *options, GError **error) {
  if (!lh_fit_check(scenario, error))
    return NULL;
  const LhFitOptions defaults = {0};
  Fit fit = {.options = options ? options : &defaults, .shown_cost = INFINITY};
  judge_as_given(&fit, scenario, scenario);
  for (guint i = 0; i < n_rivals; i++)
    judge_as_given(&fit, scenario, rivals[i]);
  if (lh_scenario_count_free(scenario) > 0)
    search_and_refine(&fit);
  report_progress(&fit, 1);

  g_autoptr(LhScenario) best = fit.best;
  if (lh_cancelled(fit.options->cancel))
    lh_fail(error, LH_ERROR_CANCELLED, _("The fit was cancelled."));
  else if (is_hopeless(&fit))
    lh_fail(error, LH_ERROR_LIMIT,
            _("The fit gave up because the model needs too many steps: its rates are far too fast "
              "for these observations. Check the equations and any values that are held fixed."));
  else if (fit.best_stops)
    lh_fail(error, LH_ERROR_INVALID,
            _("No values were found with which the model runs to the end of the observations. "
              "Check the equations and any values that are held fixed."));
  else
    return g_steal_pointer(&best);
  return NULL;
}

LhScenario *lh_fit(const LhScenario *scenario, const LhFitOptions *options, GError **error) {
  return lh_fit_against(scenario, NULL, 0, options, error);
}
