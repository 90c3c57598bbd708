#include "fit/problem.h"

#include "fit/observe.h"
#include "fit/score.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define FURTHEST 23.0 /* an unknown stays within a factor of 10¹⁰ of its centre */

/* A number keeps its sign unless its usual range has both: a rate that a typed model would let go
 * negative is still a rate. */
static void add_unknown(LhProblem *problem, const LhParameter *description, gboolean is_start,
                        guint index, double value) {
  if (lh_scenario_is_fixed(&problem->centre, description->name))
    return;
  const LhModel *model = problem->centre.model;
  gboolean is_signed = (description->flags & LH_PARAMETER_SIGNED) != 0;
  gboolean either_sign =
      is_signed && (is_start ? !model->variables[index].population
                             : value == 0 || (description->low < 0 && description->high > 0));
  double unit = value != 0 ? value : fmax(fabs(description->high), 1e-6) / 10;
  if (either_sign || is_start)
    unit = fabs(unit);
  problem->unknowns[problem->n_unknowns++] =
      (LhUnknown){description, is_start, index, either_sign, either_sign ? unit / 4 : unit};
}

/* The lower quartile of the gaps between times: uneven counts can see faster cycles. */
static double usual_gap(const LhObservations *observations) {
  g_autofree double *gaps = g_new(double, observations->n_rows);
  gsize n = 0;
  for (gsize row = 1; row < observations->n_rows; row++)
    if (observations->times[row] > observations->times[row - 1])
      gaps[n++] = observations->times[row] - observations->times[row - 1];
  return n > 0 ? gsl_stats_select(gaps, 1, n, n / 4) : 0;
}

LhProblem *lh_problem_new(const LhScenario *centre, double period, const LhCancel *cancel) {
  lh_gsl_init();
  LhProblem *problem = g_new0(LhProblem, 1);
  const LhModel *model = centre->model;
  const LhObservations *observations = centre->observations;
  problem->centre = *centre;
  problem->centre.model = lh_calm_model(model, &problem->calm);
  problem->cancel = cancel;
  /* Seasons may drive cycles that are faster than the counts, and real. */
  problem->shortest_cycle = model->forced ? 0 : 1.9 * usual_gap(observations);
  problem->period = period > 0 ? period : fmax(lh_observations_span(observations), 1e-300);
  for (guint i = 0; i < model->n_parameters; i++)
    add_unknown(problem, &model->parameters[i], FALSE, i, centre->parameters[i]);
  for (guint i = 0; i < model->n_variables; i++)
    add_unknown(problem, &model->variables[i].start, TRUE, i, centre->initial[i]);

  double size = fmax(lh_observations_mean(observations, 0), lh_observations_mean(observations, 1));
  problem->error_unit = !centre->log_errors && size > 0 ? size : 1;
  return problem;
}

double lh_unknown_value(const LhUnknown *unknown, double x) {
  x = CLAMP(x, -FURTHEST, FURTHEST);
  double value = unknown->unit * (unknown->either_sign ? sinh(x) : exp(x));
  double most = unknown->description->most > 0 ? unknown->description->most : LH_LARGEST_VALUE;
  return CLAMP(value, -most, most);
}

double lh_unknown_slope(const LhUnknown *unknown, double x) {
  return unknown->unit * (unknown->either_sign ? cosh(x) : exp(x));
}

void lh_problem_write(const LhProblem *problem, const double *x, double *parameters,
                      double *initial) {
  for (guint k = 0; k < problem->n_unknowns; k++) {
    const LhUnknown *unknown = &problem->unknowns[k];
    (unknown->is_start ? initial : parameters)[unknown->index] = lh_unknown_value(unknown, x[k]);
  }
}

void lh_problem_read(const LhProblem *problem, const LhScenario *scenario, double *x) {
  for (guint k = 0; k < problem->n_unknowns; k++) {
    const LhUnknown *unknown = &problem->unknowns[k];
    const double *values = unknown->is_start ? scenario->initial : scenario->parameters;
    double ratio = values[unknown->index] / unknown->unit;
    double place = unknown->either_sign ? asinh(ratio) : log(fmax(ratio, 1e-300));
    x[k] = CLAMP(place, -FURTHEST, FURTHEST);
  }
}

/* Makes one target of the rows from `first` up to `end`. */
static void add_target(LhTargets *targets, const LhProblem *problem, const double zeros[2],
                       gsize first, gsize end) {
  const LhObservations *observations = problem->centre.observations;
  double offset = 0;
  for (gsize row = first; row < end; row++)
    offset += (observations->times[row] - observations->times[first]) / (end - first);
  targets->times[targets->n_rows] = observations->times[first] + offset;

  for (guint species = 0; species < MIN(2, problem->centre.model->n_variables); species++) {
    double sum = 0, n = 0;
    for (gsize row = first; row < end; row++) {
      double count = observations->counts[species][row];
      double value = problem->centre.log_errors ? log(count <= 0 ? zeros[species] : count) : count;
      sum += isnan(value) ? 0 : value;
      n += !isnan(value);
    }
    targets->values[species][targets->n_rows] = n > 0 ? sum / n : 0;
    targets->weights[species][targets->n_rows] = sqrt(n) / problem->error_unit;
  }
  targets->n_rows++;
}

LhTargets *lh_targets_new(const LhProblem *problem, double span, gsize most_rows) {
  const LhObservations *observations = problem->centre.observations;
  const double *times = observations->times;
  gsize first = 0, end = observations->n_rows;
  while (first < end && times[first] < problem->centre.start)
    first++;
  while (end > first + 1 && times[end - 1] - times[first] > span)
    end--;

  LhTargets *targets = g_new0(LhTargets, 1);
  double zeros[2];
  targets->times = g_new0(double, end - first);
  for (guint species = 0; species < 2; species++) {
    targets->values[species] = g_new0(double, end - first);
    targets->weights[species] = g_new0(double, end - first);
    zeros[species] = lh_zero_stand_in(observations, species);
  }
  /* The odd factor keeps even times off the bins' edges, where rounding would decide. */
  double width =
      end - first > most_rows ? 1.000123 * (times[end - 1] - times[first]) / most_rows : 0;
  for (gsize row = first, next; row < end; row = next) {
    next = row + 1;
    while (next < end && times[next] - times[row] < width)
      next++;
    add_target(targets, problem, zeros, row, next);
  }
  return targets;
}

void lh_targets_free(LhTargets *targets) {
  if (!targets)
    return;
  g_free(targets->times);
  for (guint species = 0; species < 2; species++) {
    g_free(targets->values[species]);
    g_free(targets->weights[species]);
  }
  g_free(targets);
}

LhTargets lh_targets_head(const LhTargets *targets, double span, gsize fewest_rows) {
  LhTargets head = *targets;
  head.n_rows = MIN(fewest_rows, targets->n_rows);
  while (head.n_rows < targets->n_rows && head.times[head.n_rows] - head.times[0] <= span)
    head.n_rows++;
  return head;
}

double lh_targets_span(const LhTargets *targets) {
  return targets->n_rows > 0 ? targets->times[targets->n_rows - 1] - targets->times[0] : 0;
}
