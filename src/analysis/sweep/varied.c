#include "analysis/sweep/varied.h"

#include <math.h>

/* The parameters whose usual ranges show the most. Each pair's map holds ten-year cycles. */
static const struct {
  const LhModel *model;
  const char *names[2];
} favourites[] = {
    {&lh_lotka_volterra, {"alpha", "beta"}}, {&lh_logistic, {"K", "alpha"}},
    {&lh_holling, {"kappa", "alpha"}},       {&lh_logistic_holling, {"K", "alpha"}},
    {&lh_rosenzweig_macarthur, {"a", "k"}},  {&lh_discrete, {"r", "b"}},
};

const LhParameter *lh_sweep_find(const LhModel *model, const char *name) {
  int index = lh_model_parameter_index(model, name);
  if (index >= 0)
    return &model->parameters[index];
  for (guint i = 0; i < model->n_variables; i++)
    if (lh_model_names_match(model, model->variables[i].start.name, name))
      return &model->variables[i].start;
  return NULL;
}

/* The most telling parameter other than `taken`, or NULL. */
static const LhParameter *favourite(const LhModel *model, const LhParameter *taken) {
  for (guint i = 0; i < G_N_ELEMENTS(favourites); i++) {
    if (favourites[i].model != model)
      continue;
    const LhParameter *first = lh_sweep_find(model, favourites[i].names[0]);
    return first != taken ? first : lh_sweep_find(model, favourites[i].names[1]);
  }
  for (guint i = 0; i < model->n_parameters; i++)
    if (&model->parameters[i] != taken)
      return &model->parameters[i];
  return NULL;
}

static gboolean is_usable(const LhParameter *parameter, LhRange range) {
  return range.low < range.high && lh_parameter_check(parameter, range.low, NULL) &&
         lh_parameter_check(parameter, range.high, NULL);
}

guint lh_sweep_resolve(const LhScenario *scenario, LhVaried varied[2]) {
  const LhSweepAxis *axes = scenario->sweep.axes;
  const LhParameter *asked[2] = {lh_sweep_find(scenario->model, axes[0].name),
                                 lh_sweep_find(scenario->model, axes[1].name)};
  if (asked[1] == asked[0])
    asked[1] = NULL;
  const LhParameter *other = asked[1];
  for (guint i = 0; i < 2; i++) {
    const LhParameter *parameter = asked[i] ? asked[i] : favourite(scenario->model, other);
    if (!parameter)
      return i;
    varied[i] = (LhVaried){parameter, axes[i].range};
    if (!asked[i] || !is_usable(parameter, axes[i].range))
      varied[i].range = lh_parameter_range(parameter, lh_scenario_get(scenario, parameter->name));
    other = parameter;
  }
  return 2;
}

double lh_varied_value(const LhVaried *varied, double travel) {
  if (travel <= 0 || travel >= 1)
    return travel <= 0 ? varied->range.low : varied->range.high;
  return lh_parameter_from_travel(varied->parameter, varied->range, travel);
}

double lh_varied_travel(const LhVaried *varied, double value) {
  return lh_parameter_to_travel(varied->parameter, varied->range, value);
}

gboolean lh_varied_in_ratios(const LhVaried *varied) {
  return (varied->parameter->flags & LH_PARAMETER_LOG) && varied->range.low > 0;
}

double *lh_sweep_slot(LhScenario *scenario, const LhParameter *parameter) {
  const LhModel *model = scenario->model;
  for (guint i = 0; i < model->n_variables; i++)
    if (parameter == &model->variables[i].start)
      return &scenario->initial[i];
  return &scenario->parameters[parameter - model->parameters];
}

LhScenario *lh_sweep_scenario_new(const LhScenario *scenario) {
  LhScenario bare = *scenario;
  bare.n_events = bare.n_orbits = bare.n_pins = 0;
  bare.observations = NULL;
  bare.fixed = bare.presented = NULL;
  bare.title = bare.notes = bare.try_this = NULL;
  return lh_scenario_copy(&bare);
}

static gboolean same_but_varied(const LhParameter *parameter, double a, double b,
                                const LhVaried *varied, guint count) {
  return a == b || parameter == varied[0].parameter || parameter == varied[count - 1].parameter;
}

/* A typed model's fate comes from a trial run, which these settings shape. */
static gboolean same_trial(const LhScenario *a, const LhScenario *b) {
  return !a->model->source || (a->start == b->start && a->duration == b->duration &&
                               a->step == b->step && a->seed == b->seed);
}

gboolean lh_sweep_holds(const LhScenario *swept, const LhVaried *varied, guint count,
                        gboolean uses_start, const LhScenario *scenario) {
  const LhModel *model = swept->model;
  LhVaried wanted[2];
  if (!lh_model_equal(model, scenario->model) || !same_trial(swept, scenario) ||
      lh_sweep_resolve(scenario, wanted) < count)
    return FALSE;
  for (guint i = 0; i < count; i++)
    if (!g_str_equal(wanted[i].parameter->name, varied[i].parameter->name) ||
        wanted[i].range.low != varied[i].range.low || wanted[i].range.high != varied[i].range.high)
      return FALSE;
  for (guint i = 0; i < model->n_parameters; i++)
    if (!same_but_varied(&model->parameters[i], swept->parameters[i], scenario->parameters[i],
                         varied, count))
      return FALSE;
  for (guint i = 0; i < model->n_variables; i++) {
    double was = swept->initial[i], now = scenario->initial[i];
    /* Whether a species is there at all always matters. */
    if (!same_but_varied(&model->variables[i].start, uses_start ? was : was > 0,
                         uses_start ? now : now > 0, varied, count))
      return FALSE;
  }
  return TRUE;
}

/* Places are even in asinh(value / knee): linear below the knee and logarithmic above it. */
LhRuler lh_ruler(const LhVaried *varied) {
  LhRange range = varied->range;
  double nearest = fmax(range.low, -range.high), farthest = fmax(-range.low, range.high);
  double usual = fmax(fabs(varied->parameter->low), fabs(varied->parameter->high));
  double knee = fmin(farthest, usual > 0 ? usual : 1) / 8;
  if (varied->parameter->flags & LH_PARAMETER_LOG)
    knee = fmin(knee, varied->parameter->low / 8);
  if (nearest > 0)
    knee = fmin(knee, fmax(nearest, knee * 1e-3));
  knee = fmax(knee, 1e-280);
  double first = asinh(range.low / knee);
  return (LhRuler){range, knee, first, fmax(asinh(range.high / knee) - first, DBL_MIN)};
}

double lh_ruler_value(const LhRuler *ruler, double place) {
  if (place == 0 || place == 1)
    return place == 0 ? ruler->range.low : ruler->range.high;
  return ruler->knee * sinh(ruler->first + place * ruler->length);
}

double lh_ruler_place(const LhRuler *ruler, double value) {
  return (asinh(value / ruler->knee) - ruler->first) / ruler->length;
}

guint lh_varied_samples(const LhVaried *varied, guint count, double *values) {
  LhRuler ruler = lh_ruler(varied);
  gboolean alike = lh_varied_in_ratios(varied) || ruler.length < 0.5;
  double by_travel = varied->range.low, by_ruler = alike ? INFINITY : by_travel;
  guint written = 0;
  for (guint travels = 0, places = 0; travels < count || isfinite(by_ruler);) {
    double value = fmin(by_travel, by_ruler);
    if (value < varied->range.high && (written == 0 || value > values[written - 1]))
      values[written++] = value;
    if (by_travel <= by_ruler)
      by_travel = ++travels < count ? lh_varied_value(varied, (double)travels / count) : INFINITY;
    else
      by_ruler = ++places < count ? lh_ruler_value(&ruler, (double)places / count) : INFINITY;
  }
  values[written++] = varied->range.high;
  return written;
}
