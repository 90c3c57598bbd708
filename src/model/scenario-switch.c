/* Changing a scenario's model. */
#include "model/classic.h"
#include "model/error.h"
#include "model/range.h"
#include "model/scenario.h"

#include <math.h>
#include <string.h>

/* The order of logistic-holling's parameters, through which every conversion passes. */
enum { ALPHA, BETA, GAMMA, EPSILON, KAPPA, CAPACITY, N_FULL };

static double shelved_or(const LhScenario *scenario, const char *name, double fallback) {
  for (guint i = 0; i < scenario->n_shelved; i++)
    if (g_str_equal(scenario->shelved[i].name, name))
      return scenario->shelved[i].value;
  return fallback;
}

static void read_full(const LhScenario *scenario, double full[N_FULL]) {
  if (scenario->model == &lh_rosenzweig_macarthur) {
    LhClassic c = scenario->model->classic(scenario->parameters);
    double a = lh_scenario_get(scenario, "a");
    double values[] = {c.alpha, c.beta, c.gamma, c.epsilon, a > 0 ? 1 / a : 0, c.capacity};
    memcpy(full, values, sizeof values);
    return;
  }
  for (guint i = 0; i < N_FULL; i++) {
    const LhParameter *parameter = &lh_logistic_holling.parameters[i];
    int index = lh_model_parameter_index(scenario->model, parameter->name);
    full[i] = index >= 0 ? scenario->parameters[index]
                         : shelved_or(scenario, parameter->name, parameter->value);
  }
}

static void write_full(LhScenario *scenario, const double full[N_FULL]) {
  memset(scenario->parameters, 0, sizeof scenario->parameters);
  scenario->n_shelved = 0;
  if (scenario->model == &lh_rosenzweig_macarthur) {
    double a = 1 / full[KAPPA];
    double values[] = {full[ALPHA], full[CAPACITY], a, full[EPSILON], a / full[GAMMA], full[BETA]};
    memcpy(scenario->parameters, values, sizeof values);
    return;
  }
  for (guint i = 0; i < N_FULL; i++) {
    const LhParameter *parameter = &lh_logistic_holling.parameters[i];
    int index = lh_model_parameter_index(scenario->model, parameter->name);
    if (index >= 0) {
      scenario->parameters[index] = full[i];
    } else if (full[i] != parameter->value) {
      LhShelved *shelved = &scenario->shelved[scenario->n_shelved++];
      g_strlcpy(shelved->name, parameter->name, sizeof shelved->name);
      shelved->value = full[i];
    }
  }
}

/* Puts the values of `from` into `to`, a shallow copy of it with another continuous model. */
static void convert(const LhScenario *from, LhScenario *to) {
  double full[N_FULL];
  read_full(from, full);
  write_full(to, full);
}

/* Restates a change of parameter in the notation of `to`, which can take two events. `before` is
 * the old scenario as it stands just before the event, and is moved past it. */
static void convert_event(const LhEvent *event, LhScenario *before, LhScenario *to) {
  LhScenario old = *to, changed = *to;
  convert(before, &old);
  lh_scenario_set(before, event->name, event->value, NULL);
  convert(before, &changed);
  for (guint i = 0; i < to->model->n_parameters && to->n_events < LH_MAX_EVENTS; i++) {
    const LhParameter *parameter = &to->model->parameters[i];
    double value = changed.parameters[i];
    if (fabs(value - old.parameters[i]) <= 1e-14 * old.parameters[i] ||
        !lh_parameter_check(parameter, value, NULL))
      continue;
    LhEvent *added = &to->events[to->n_events++];
    *added = (LhEvent){.time = event->time, .kind = LH_EVENT_SET, .value = value};
    g_strlcpy(added->name, parameter->name, sizeof added->name);
  }
}

static int by_time(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer data) {
  const LhEvent *x = a, *y = b;
  return lh_compare_numbers(x->time, y->time);
}

static void convert_events(const LhScenario *from, LhScenario *to) {
  LhScenario before = *from;
  g_qsort_with_data(before.events, (int)before.n_events, sizeof(LhEvent), by_time, NULL);
  to->n_events = 0;
  for (guint i = 0; i < before.n_events && to->n_events < LH_MAX_EVENTS; i++) {
    if (before.events[i].kind == LH_EVENT_SET)
      convert_event(&before.events[i], &before, to);
    else
      to->events[to->n_events++] = before.events[i];
  }
}

void lh_scenario_restart_with(LhScenario *scenario, const LhModel *model) {
  g_autoptr(LhScenario) old = g_memdup2(scenario, sizeof *scenario);
  g_autofree LhScenario *fresh = lh_scenario_new(model);
  *scenario = *fresh;

  scenario->observations = g_steal_pointer(&old->observations);
  scenario->title = g_steal_pointer(&old->title);
  scenario->notes = g_steal_pointer(&old->notes);
  scenario->try_this = g_steal_pointer(&old->try_this);
  memcpy(scenario->facts, old->facts, sizeof old->facts);
  memcpy(scenario->pins, old->pins, sizeof old->pins);
  scenario->n_pins = old->n_pins;
  old->n_pins = 0;
  if (scenario->observations)
    scenario->start = old->start;
}

gboolean lh_scenario_switch_model(LhScenario *scenario, const LhModel *model, GError **error) {
  if (lh_model_equal(scenario->model, model))
    return TRUE;
  if (!scenario->model->classic || !model->classic) {
    lh_scenario_restart_with(scenario, model);
    return TRUE;
  }

  LhScenario switched = *scenario;
  switched.model = model;
  convert(scenario, &switched);
  for (guint i = 0; i < model->n_parameters; i++)
    if (!lh_parameter_check(&model->parameters[i], switched.parameters[i], NULL))
      return lh_fail(error, LH_ERROR_INVALID,
                     _("These values have no equivalent in the other notation: a = 1/κ and "
                       "c = a/γ need a handling time and a predation rate above 0."));
  convert_events(scenario, &switched);
  *scenario = switched;
  return TRUE;
}
