#include "fit/search.h"

#include "fit/guess.h"

#include <gsl/gsl_randist.h>
#include <math.h>

enum { ROUND = 32, FEWEST_ROUNDS = 4, USUAL_ROUNDS = 32, CONVINCING_HITS = 10 };
enum { MOST_OUTRUN = ROUND / 4 }; /* descents of the first round */
/* The usual effort, in nominal nanoseconds, and how many times that an unconvinced search takes. */
#define CLASSIC_WORK 1e9
#define CLASSIC_PATIENCE 3.0
#define GENERAL_WORK 3e9
#define GENERAL_PATIENCE 1.7
#define SAME_COST 2e-4 /* as a share */
#define CLOSE_FIT 0.2  /* of a flat line's cost */

typedef struct {
  const LhSearch *search;
  LhGuesser guesser;
  LhLeaders *leaders;
  guint round;
  guint hits;   /* fresh guesses that have reached the best minimum */
  int n_outrun; /* in the first round; atomic */
  LhCandidate found[ROUND];
} Rounds;

void lh_run_tasks(const LhFitOptions *options, guint count, LhPieceFunc task, gpointer data) {
  if (!options->one_thread)
    lh_parallel_for(count, task, data, options->background, NULL);
  for (guint i = 0; options->one_thread && i < count; i++)
    task(i, data);
}

gsl_rng *lh_task_random(double seed, guint task) {
  /* SplitMix64's finaliser, so that neighbouring seeds and tasks share nothing. */
  guint64 bits = ((guint64)seed << 32 | task) + 0x9e3779b97f4a7c15U;
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
  gsl_rng *random = gsl_rng_alloc(gsl_rng_taus2);
  gsl_rng_set(random, (guint32)(bits >> 32));
  return random;
}

void lh_descend_growing(const LhProblem *problem, const LhTargets *targets, double span,
                        LhDescent descent, LhCandidate *candidate) {
  LhDescent briefly = {descent.precision, 4, 1e-2, 0};
  for (;;) {
    LhTargets head = lh_targets_head(targets, span, problem->n_unknowns + 2);
    if (3 * head.n_rows > 2 * targets->n_rows)
      break;
    lh_descend(problem, &head, briefly, candidate);
    span = 2 * fmax(span, lh_targets_span(&head));
  }
  lh_descend(problem, targets, descent, candidate);
}

static gboolean is_fresh(const Rounds *rounds, guint task) {
  return task % 4 != 0 || rounds->leaders->count == 0;
}

/* A leader shaken, or given the starts of a fresh guess, which shifts its phase. */
static void vary_leader(const Rounds *rounds, gsl_rng *random, double *x) {
  const LhProblem *problem = rounds->search->problem;
  const LhLeaders *leaders = rounds->leaders;
  const double *leader = leaders->best[(guint)(pow(gsl_rng_uniform(random), 2) * leaders->count)].x;
  gboolean rephase = gsl_rng_uniform(random) < 0.3;
  double spread = exp(gsl_ran_flat(random, log(0.03), log(0.6)));
  for (guint k = 0; k < problem->n_unknowns; k++) {
    /* One that has drifted far away no longer feels the data, and is brought back. */
    if (fabs(leader[k]) < 5 && !(rephase && problem->unknowns[k].is_start))
      x[k] = leader[k] + gsl_ran_gaussian(random, spread);
  }
}

/* The count only rises, so the order in which threads finish cannot change the final answer. */
static gboolean is_outrun(const Rounds *rounds) {
  return g_atomic_int_get(&rounds->n_outrun) > MOST_OUTRUN;
}

static void run_task(guint task, gpointer data) {
  Rounds *rounds = data;
  const LhSearch *search = rounds->search;
  const LhProblem *problem = search->problem;
  LhCandidate *candidate = &rounds->found[task];
  *candidate = (LhCandidate){.cost = INFINITY};
  if (lh_cancelled(problem->cancel) || is_outrun(rounds))
    return;

  gsl_rng *random = lh_task_random(problem->centre.seed, rounds->round * ROUND + task);
  lh_guess(&rounds->guesser, random, candidate->x);
  if (!is_fresh(rounds, task))
    vary_leader(rounds, random, candidate->x);
  double span = task % 2 ? problem->period * exp(gsl_ran_flat(random, log(0.4), log(5))) : INFINITY;
  gsl_rng_free(random);

  double to_beat = rounds->leaders->count > 0 ? 1.02 * rounds->leaders->best[0].cost : 0;
  LhDescent descent = {search->precision, 60, 3e-5, to_beat};
  lh_descend_growing(problem, search->targets, span, descent, candidate);
  if (candidate->outrun && rounds->round == 0)
    g_atomic_int_inc(&rounds->n_outrun);
}

static gboolean same_minimum(const LhCandidate *a, const LhCandidate *b) {
  return fabs(a->cost - b->cost) <= SAME_COST * b->cost + 1e-6;
}

static void admit(LhLeaders *leaders, const LhCandidate *candidate) {
  guint leaving = leaders->count;
  for (guint i = 0; i < leaders->count && leaving == leaders->count; i++)
    if (same_minimum(candidate, &leaders->best[i]))
      leaving = i;
  leaving = MIN(leaving, LH_N_LEADERS - 1);
  if (leaving == leaders->count)
    leaders->count++;
  else if (candidate->cost >= leaders->best[leaving].cost)
    return;
  for (; leaving > 0 && leaders->best[leaving - 1].cost > candidate->cost; leaving--)
    leaders->best[leaving] = leaders->best[leaving - 1];
  leaders->best[leaving] = *candidate;
}

/* A search will exploit the errors of a rough integrator, so a new best is checked by a better one
 * before it sets the bar for the rest. */
static void confirm(const LhSearch *search, LhCandidate *candidate) {
  if (search->precision == LH_PRECISION_ROUGH)
    lh_descend(search->problem, search->targets, (LhDescent){LH_PRECISION_MEDIUM, 10, 1e-5, 0},
               candidate);
}

/* Returns the round's work. */
static double merge_round(Rounds *rounds) {
  LhLeaders *leaders = rounds->leaders;
  double work = 0;
  for (guint task = 0; task < ROUND; task++) {
    LhCandidate *candidate = &rounds->found[task];
    gboolean again = leaders->count > 0 && same_minimum(candidate, &leaders->best[0]);
    if (!again && (leaders->count == 0 || candidate->cost < leaders->best[0].cost)) {
      confirm(rounds->search, candidate);
      if (leaders->count > 0 && candidate->cost < 0.99 * leaders->best[0].cost)
        rounds->hits = 0;
    }
    work += candidate->work;
    rounds->hits += again && is_fresh(rounds, task);
    if (isfinite(candidate->cost))
      admit(leaders, candidate);
  }
  return work;
}

static double flat_cost(const LhTargets *targets) {
  double cost = 0;
  for (guint species = 0; species < 2; species++) {
    double total = 0, mean = 0;
    for (gsize row = 0; row < targets->n_rows; row++) {
      double weight = pow(targets->weights[species][row], 2), value = targets->values[species][row];
      double deviation = value - mean;
      total += weight;
      mean += weight > 0 ? deviation * weight / total : 0;
      cost += weight * deviation * (value - mean);
    }
  }
  return cost;
}

gboolean lh_search(const LhSearch *search, LhLeaders *leaders) {
  const LhProblem *problem = search->problem;
  g_autofree Rounds *rounds = g_new0(Rounds, 1);
  rounds->search = search;
  rounds->guesser = lh_guesser(problem, search->rhythm);
  rounds->leaders = leaders;
  leaders->count = 0;
  gboolean classic = problem->centre.model->classic != NULL;
  double close_cost = CLOSE_FIT * flat_cost(search->targets), work = 0, done = 0;
  while (done < 1 && !lh_cancelled(problem->cancel)) {
    lh_run_tasks(search->options, ROUND, run_task, rounds);
    if (is_outrun(rounds))
      return FALSE;
    work += merge_round(rounds);
    double count = ++rounds->round, conviction = (double)rounds->hits / CONVINCING_HITS;
    double effort = fmax(work / (classic ? CLASSIC_WORK : GENERAL_WORK), count / USUAL_ROUNDS);
    done = fmax(done, effort / (classic ? CLASSIC_PATIENCE : GENERAL_PATIENCE));
    /* Only a close fit may end the search early: a poor one can hide a narrow, better valley. */
    if (leaders->count > 0 && leaders->best[0].cost < close_cost)
      effort = fmax(effort, count / FEWEST_ROUNDS);
    done = fmax(done, fmin(effort, conviction));
    if (!search->progress(fmin(done, 1), leaders, search->data))
      break;
  }
  return TRUE;
}
