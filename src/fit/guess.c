#include "fit/guess.h"

#include "fit/descent.h"
#include "fit/observe.h"
#include "fit/score.h"
#include "fit/units.h"
#include "model/classic.h"

#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

/* A member of the classic family, by what can be seen of it. */
typedef struct {
  double hares, lynx; /* at coexistence */
  double frequency;   /* ω of small cycles */
  double ratio;       /* of the hares' pace to the lynx's */
  double crowding;    /* U* / K */
  double satiety;     /* the share of their time that lynx spend handling prey at U* */
} Shape;

static void put(LhScenario *scenario, const char *name, double value) {
  int index = lh_model_parameter_index(scenario->model, name);
  if (index >= 0 && value > 0 && !lh_scenario_is_fixed(scenario, name))
    scenario->parameters[index] = fmin(value, LH_LARGEST_VALUE);
}

static gboolean has_feature(const LhModel *model, const char *name) {
  return model == &lh_rosenzweig_macarthur || lh_model_parameter_index(model, name) >= 0;
}

/* ω² = α (1 − crowding) × β (1 − satiety), and both nullclines pass through the point. */
static void take_shape(LhScenario *scenario, Shape shape) {
  double room = has_feature(scenario->model, "K") ? 1 - shape.crowding : 1;
  double searching = has_feature(scenario->model, "kappa") ? 1 - shape.satiety : 1;
  double alpha = shape.frequency * sqrt(shape.ratio) / room;
  double beta = shape.frequency / sqrt(shape.ratio) / searching;
  double gamma = alpha * room / (searching * shape.lynx);
  double epsilon = beta / (searching * gamma * shape.hares);
  double half_saturation = shape.hares * searching / shape.satiety;
  gboolean greek = lh_model_is_classic(scenario->model);
  put(scenario, greek ? "alpha" : "r", alpha);
  put(scenario, greek ? "beta" : "d", beta);
  put(scenario, greek ? "epsilon" : "b", epsilon);
  put(scenario, greek ? "K" : "k", shape.hares / shape.crowding);
  put(scenario, greek ? "gamma" : "a", greek ? gamma : gamma * half_saturation);
  put(scenario, greek ? "kappa" : "c", greek ? 1 / (gamma * half_saturation) : half_saturation);
}

/* A species that was never counted is taken to be as numerous as the other. */
static double level_of(const LhObservations *observations, guint species) {
  double own = lh_observations_mean(observations, species);
  double other = lh_observations_mean(observations, 1 - species);
  return own > 0 ? own : other > 0 ? other : 1;
}

static void take_units(LhScenario *centre, double period) {
  const LhModel *model = centre->model;
  g_autoptr(LhScenario) moved = model->source ? lh_scenario_copy(centre) : lh_scenario_new(model);
  if (!model->source)
    lh_scenario_observe(moved, centre->observations);
  lh_scenario_change_units(moved, lh_units_toward_observations(moved, period));
  for (guint i = 0; i < model->n_parameters; i++)
    if (!lh_scenario_is_fixed(centre, model->parameters[i].name))
      centre->parameters[i] = moved->parameters[i];
  for (guint i = 0; i < model->n_variables; i++)
    if (!lh_scenario_is_fixed(centre, model->variables[i].start.name))
      centre->initial[i] = moved->initial[i];
}

LhScenario *lh_central_guess(const LhScenario *scenario, double period) {
  LhScenario *centre = lh_scenario_copy(scenario);
  const LhObservations *observations = scenario->observations;
  const LhModel *model = scenario->model;
  if (model->classic) {
    double frequency = 2 * G_PI / (period > 0 ? period : lh_observations_span(observations));
    take_shape(centre, (Shape){level_of(observations, 0), level_of(observations, 1), frequency, 1,
                               0.3, 0.3});
  } else {
    take_units(centre, period);
  }
  for (guint i = 0; i < MIN(2, model->n_variables); i++)
    if ((model->classic || lh_observations_mean(observations, i) > 0) &&
        !lh_scenario_is_fixed(scenario, model->variables[i].start.name))
      centre->initial[i] = fmin(level_of(observations, i), LH_LARGEST_VALUE);
  return centre;
}

LhGuesser lh_guesser(const LhProblem *problem, const LhRhythm *rhythm) {
  const LhScenario *centre = &problem->centre;
  LhGuesser guesser = {.problem = problem, .rhythm = rhythm};
  for (guint i = 0; i < 2; i++) {
    double mean = lh_observations_mean(centre->observations, i);
    guesser.level[i] = mean > 0 ? mean : NAN;
    guesser.first[i] = lh_observations_first(centre->observations, i, TRUE);
  }
  return guesser;
}

static double around(gsl_rng *random, double value, double spread) {
  return value * gsl_ran_lognormal(random, 0, spread);
}

static void guess_starts(const LhGuesser *guesser, gsl_rng *random, LhScenario *scenario) {
  gboolean near_first = gsl_rng_uniform(random) < 0.5;
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    if (i < 2 && near_first && guesser->first[i] > 0)
      scenario->initial[i] = around(random, guesser->first[i], 0.3);
    else
      scenario->initial[i] = around(random, scenario->initial[i], 0.7);
  }
}

/* The average of a species, or failing that the central guess at its start. */
static double resting_level(const LhGuesser *guesser, guint variable) {
  return variable < 2 && guesser->level[variable] > 0 ? guesser->level[variable]
                                                      : guesser->problem->centre.initial[variable];
}

/* Any frequency of the periodogram, the stronger the likelier; `fallback` if it has none. */
static double draw_frequency(const LhRhythm *rhythm, gsl_rng *random, double fallback) {
  const double *power = rhythm->power[gsl_rng_uniform_int(random, 2)];
  double total = 0;
  for (gsize i = 0; power && i < rhythm->n_frequencies; i++)
    total += power[i] * power[i];
  double left = total * gsl_rng_uniform(random);
  for (gsize i = 0; power && i < rhythm->n_frequencies; i++)
    if ((left -= power[i] * power[i]) < 0)
      return rhythm->frequencies[i];
  return fallback;
}

/* In radians. Large cycles are slower than small ones, so it leans upward. */
static double guess_frequency(const LhGuesser *guesser, gsl_rng *random) {
  double frequency = 1 / guesser->problem->period, choice = gsl_rng_uniform(random);
  if (choice < 0.2)
    return around(random, 1.5 * 2 * G_PI * frequency, 0.8);
  if (choice < 0.4)
    frequency = draw_frequency(guesser->rhythm, random, frequency);
  return around(random, 1.1 * 2 * G_PI * frequency, 0.12);
}

static Shape guess_shape(const LhGuesser *guesser, gsl_rng *random) {
  Shape shape;
  shape.hares = around(random, resting_level(guesser, LH_HARE), 0.25);
  shape.lynx = around(random, resting_level(guesser, LH_LYNX), guesser->level[1] > 0 ? 0.25 : 2);
  shape.frequency = guess_frequency(guesser, random);
  shape.ratio = around(random, 1.5, 1.8);
  shape.satiety = gsl_ran_flat(random, 0.02, 0.8);
  /* Cycles neither grow nor fade at crowding = satiety / (1 + satiety). */
  double odds = around(random, shape.satiety, 0.4);
  shape.crowding = odds / (1 + odds);
  if (!has_feature(guesser->problem->centre.model, "kappa"))
    shape.crowding *= gsl_rng_uniform(random);
  if (!has_feature(guesser->problem->centre.model, "K"))
    shape.satiety *= gsl_rng_uniform(random) / 2;
  return shape;
}

/* For a model of unknown form: the least change to a guess that puts a stationary point at `state`,
 * with cycles of about `frequency` that change by `growth` for each radian. */
typedef struct {
  const LhProblem *problem;
  double state[2], frequency, growth;
  const double *guess;
} Balance;

static int imbalance(const gsl_vector *x, void *data, gsl_vector *out) {
  const Balance *balance = data;
  LhScenario scenario = balance->problem->centre;
  const LhModel *model = scenario.model;
  guint n = model->n_variables;
  lh_problem_write(balance->problem, x->data, scenario.parameters, scenario.initial);
  memcpy(scenario.initial, balance->state, MIN(n, 2) * sizeof(double));

  double rates[LH_MAX_VARIABLES], jacobian[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  LhMoment moment = {scenario.start, scenario.initial, scenario.parameters, NULL, NULL, NULL};
  lh_model_rates(model, &moment, rates);
  lh_model_jacobian(model, &moment, jacobian);
  double omega = balance->frequency, residuals[LH_MAX_VARIABLES + 2 + LH_MAX_UNKNOWNS];
  for (guint i = 0; i < n; i++)
    residuals[i] = asinh(rates[i] / (omega * (fabs(scenario.initial[i]) + 1e-300)));
  residuals[n] = residuals[n + 1] = 0;
  if (n == 2 && !model->delayed) {
    double determinant = (jacobian[0] * jacobian[3] - jacobian[1] * jacobian[2]) / (omega * omega);
    double trace =
        (jacobian[0] + jacobian[3]) / omega + (model->discrete ? determinant * omega : 0);
    residuals[n] = asinh(determinant - 1);
    residuals[n + 1] = 0.5 * asinh(trace - 2 * balance->growth);
  }
  for (gsize k = 0; k < x->size; k++)
    residuals[n + 2 + k] = 0.02 * (x->data[k] - balance->guess[k]);
  /* `out` may be a column of GSL's Jacobian, whose entries are not side by side. */
  gboolean finite = TRUE;
  for (gsize i = 0; i < out->size; i++) {
    gsl_vector_set(out, i, residuals[i]);
    finite &= isfinite(residuals[i]) != 0;
  }
  return finite ? GSL_SUCCESS : GSL_EBADFUNC;
}

static void guess_freely(const LhGuesser *guesser, gsl_rng *random, double *x) {
  const LhProblem *problem = guesser->problem;
  guint p = problem->n_unknowns, n = problem->centre.model->n_variables;
  double spread = gsl_ran_flat(random, 0.1, 1.5), guess[LH_MAX_UNKNOWNS];
  for (guint k = 0; k < p; k++)
    guess[k] = x[k] += problem->unknowns[k].is_start ? 0 : gsl_ran_gaussian(random, spread);
  if (gsl_rng_uniform(random) < 0.2)
    return;

  Balance balance = {.problem = problem, .guess = guess};
  for (guint i = 0; i < MIN(n, 2); i++)
    balance.state[i] = around(random, resting_level(guesser, i), 0.25);
  balance.frequency = guess_frequency(guesser, random);
  balance.growth = gsl_ran_gaussian(random, 0.1);
  gsl_multifit_nlinear_fdf function = {.f = imbalance, .n = n + 2 + p, .p = p, .params = &balance};
  lh_least_squares(&function, (LhDescent){.most_iterations = 12, .least_gain = 0.01}, x);
}

void lh_guess(const LhGuesser *guesser, gsl_rng *random, double *x) {
  LhScenario scenario = guesser->problem->centre;
  guess_starts(guesser, random, &scenario);
  if (scenario.model->classic)
    take_shape(&scenario, guess_shape(guesser, random));
  lh_problem_read(guesser->problem, &scenario, x);
  if (!scenario.model->classic)
    guess_freely(guesser, random, x);
}
