#include "app/tipping/events.h"

#include "analysis/verdict-words.h"
#include "plot/figure.h"

#include <glib/gi18n.h>

#define PLACES 80 /* at the least, where an event can be put along the run */

static double time_grain(const LhScenario *scenario) {
  double grain = pow(10, floor(log10(fmax(scenario->duration, 1e-280) / PLACES)));
  return scenario->model->discrete ? fmax(grain, 1) : grain;
}

double lh_event_time_near(const LhScenario *scenario, double time) {
  double grain = time_grain(scenario), origin = scenario->model->discrete ? scenario->start : 0;
  time = lh_number_round(origin + grain * round((time - origin) / grain), 15);
  return CLAMP(time, scenario->start, scenario->start + scenario->duration);
}

double lh_event_time_step(const LhScenario *scenario) {
  double grain = time_grain(scenario);
  return scenario->duration / grain > 2.5 * PLACES ? 5 * grain : grain;
}

double lh_event_free_time(const LhScenario *scenario) {
  double end = scenario->start + scenario->duration;
  LhRange longest = {end, end};
  for (guint i = 0; i <= scenario->n_events; i++) {
    LhRange gap = {i ? fmax(scenario->events[i - 1].time, scenario->start) : scenario->start, end};
    for (guint k = 0; k < scenario->n_events; k++)
      if (scenario->events[k].time > gap.low)
        gap.high = fmin(gap.high, scenario->events[k].time);
    if (gap.high - gap.low >= longest.high - longest.low)
      longest = gap;
  }
  return (longest.low + longest.high) / 2;
}

int lh_event_add(LhScenario *scenario, double time) {
  if (scenario->n_events == LH_MAX_EVENTS)
    return -1;
  LhEvent event = {.time = lh_event_time_near(scenario, time)};
  guint index = scenario->n_events++;
  for (; index > 0 && scenario->events[index - 1].time > event.time; index--)
    scenario->events[index] = scenario->events[index - 1];
  scenario->events[index] = event;
  lh_event_choose(scenario, index, scenario->model->n_variables > 1 ? 2 * LH_LYNX : 0);
  return (int)index;
}

void lh_event_remove(LhScenario *scenario, guint index) {
  for (scenario->n_events--; index < scenario->n_events; index++)
    scenario->events[index] = scenario->events[index + 1];
}

GStrv lh_event_choices(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  GStrv choices = g_new0(char *, 2 * model->n_variables + model->n_parameters + 1), next = choices;
  for (guint i = 0; i < model->n_variables; i++) {
    *next++ = g_strdup_printf(_("Remove %s"), lh_phrase_noun(scenario, i).text);
    *next++ = g_strdup_printf(_("Add %s"), lh_phrase_noun(scenario, i).text);
  }
  for (guint i = 0; i < model->n_parameters; i++) {
    const LhParameter *parameter = &model->parameters[i];
    g_autofree char *name = lh_axis_title(parameter->symbol, lh_translate(parameter->title));
    *next++ = g_strdup_printf(_("Change %s"), name);
  }
  return choices;
}

int lh_event_choice(const LhModel *model, const LhEvent *event) {
  if (event->kind == LH_EVENT_SET) {
    int parameter = lh_model_parameter_index(model, event->name);
    return parameter < 0 ? -1 : 2 * (int)model->n_variables + parameter;
  }
  int variable = lh_model_variable_index(model, event->name);
  return variable < 0 ? -1 : 2 * variable + (event->value > 1);
}

/* The value that a parameter has just before event `index`. */
static double value_before(const LhScenario *scenario, guint index, guint parameter) {
  double value = scenario->parameters[parameter], since = scenario->start;
  for (guint i = 0; i < scenario->n_events; i++) {
    const LhEvent *event = &scenario->events[i];
    if (i != index && event->kind == LH_EVENT_SET && event->time >= since &&
        event->time <= scenario->events[index].time &&
        lh_model_parameter_index(scenario->model, event->name) == (int)parameter) {
      value = event->value;
      since = event->time;
    }
  }
  return value;
}

static double other_value(const LhParameter *parameter, double value) {
  double scale = lh_parameter_scale(parameter);
  double other = value * (1.5 * value <= parameter->high ? 1.5 : 0.5);
  if (value == 0)
    other = parameter->high / 2;
  other = lh_number_round(other * scale, 2) / scale;
  return lh_parameter_check(parameter, other, NULL) ? other : value;
}

void lh_event_choose(LhScenario *scenario, guint index, guint choice) {
  const LhModel *model = scenario->model;
  LhEvent *event = &scenario->events[index];
  if (choice < 2 * model->n_variables) {
    *event = (LhEvent){event->time, LH_EVENT_SCALE, .value = choice % 2 ? 1.5 : 0.5};
    g_strlcpy(event->name, model->variables[choice / 2].name, sizeof event->name);
    return;
  }
  guint place = choice - 2 * model->n_variables;
  const LhParameter *parameter = &model->parameters[place];
  *event = (LhEvent){event->time, LH_EVENT_SET,
                     .value = other_value(parameter, value_before(scenario, index, place))};
  g_strlcpy(event->name, parameter->name, sizeof event->name);
}

double lh_event_amount(const LhEvent *event) {
  if (event->kind == LH_EVENT_SET)
    return event->value;
  return lh_number_round(100 * fabs(event->value - 1), 12);
}

void lh_event_set_amount(LhEvent *event, double amount) {
  if (event->kind == LH_EVENT_SET)
    event->value = amount;
  else
    event->value = lh_number_round((event->value > 1 ? 100 + amount : 100 - amount) / 100, 12);
}

char *lh_event_caption(const LhScenario *scenario, const LhEvent *event) {
  g_autofree char *when = lh_moment_title(scenario, event->time);
  g_autofree char *what = lh_event_title(scenario, event);
  return g_strdup_printf(_("%s: %s"), when, what);
}
