/* A fit as a least-squares problem: what is unknown, and what the model has to match.
 *
 * Unknowns are logarithms of ratios to a central guess, and residuals are shares of the counts'
 * size, so the search is the same in any units. */
#pragma once

#include "fit/predict.h"

#define LH_MAX_UNKNOWNS (LH_MAX_PARAMETERS + LH_MAX_VARIABLES)

typedef struct {
  const LhParameter *description;
  gboolean is_start;
  guint index;          /* among the parameters, or the variables */
  gboolean either_sign; /* its value is unit × sinh x, and otherwise unit × exp x */
  double unit;
} LhUnknown;

typedef struct {
  gsize n_rows;
  double *times;
  double *values[2];  /* on the scale of the errors */
  double *weights[2]; /* what multiplies a residual; 0 where there is no count */
} LhTargets;

typedef struct {
  LhScenario centre; /* a shallow copy, without noise */
  LhCalmModel calm;
  guint n_unknowns;
  LhUnknown unknowns[LH_MAX_UNKNOWNS];
  double period;     /* of the observations, or their span if they have none */
  double error_unit; /* a sum of squared residuals times its square is an SSE */
  /* Counted once a year, a cycle of 0.9 years passes for one of 9. Runs with cycles shorter than
   * this are such impostors, however low their error. */
  double shortest_cycle;
  const LhCancel *cancel;
} LhProblem;

/* `centre` must outlive the problem. `period` may be NaN. */
LhProblem *lh_problem_new(const LhScenario *centre, double period, const LhCancel *cancel);

double lh_unknown_value(const LhUnknown *unknown, double x);
/* d(value)/dx */
double lh_unknown_slope(const LhUnknown *unknown, double x);

/* Between coordinates and the free numbers of a scenario. */
void lh_problem_write(const LhProblem *problem, const double *x, double *parameters,
                      double *initial);
void lh_problem_read(const LhProblem *problem, const LhScenario *scenario, double *x);

/* The observations in the first `span` of the run. When there are more than `most_rows` of them,
 * those close in time are averaged, and weighted by their number. */
LhTargets *lh_targets_new(const LhProblem *problem, double span, gsize most_rows);
void lh_targets_free(LhTargets *targets);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhTargets, lh_targets_free)

/* A view of those in the first `span`, but no fewer than `fewest_rows`. */
LhTargets lh_targets_head(const LhTargets *targets, double span, gsize fewest_rows);
double lh_targets_span(const LhTargets *targets);
