/* New equations for an existing scenario. */
#include "model/typed.h"

#include <string.h>

typedef struct {
  const LhScenario *old;    /* as the user left it */
  const LhScenario *before; /* as the previous text has it */
  const LhScenario *after;  /* as the new text has it */
  LhScenario *result;
} Edit;

/* A built-in model's names are matched as typed ones are, in any case. */
static int parameter_in(const LhModel *model, const char *name) {
  for (guint i = 0; i < model->n_parameters; i++)
    if (g_ascii_strcasecmp(model->parameters[i].name, name) == 0)
      return (int)i;
  return -1;
}

static int variable_in(const LhModel *model, const char *name) {
  for (guint i = 0; i < model->n_variables; i++)
    if (g_ascii_strcasecmp(model->variables[i].name, name) == 0)
      return (int)i;
  return -1;
}

static double merged(double old, double before, double after) {
  return before == after ? old : after;
}

static void merge_values(const Edit *edit) {
  const LhModel *model = edit->after->model;
  for (guint i = 0; i < model->n_parameters; i++) {
    int old = parameter_in(edit->old->model, model->parameters[i].name);
    int before = parameter_in(edit->before->model, model->parameters[i].name);
    if (old >= 0 && before >= 0)
      edit->result->parameters[i] = merged(
          edit->old->parameters[old], edit->before->parameters[before], edit->after->parameters[i]);
  }
  for (guint i = 0; i < model->n_variables; i++) {
    int old = variable_in(edit->old->model, model->variables[i].name);
    int before = variable_in(edit->before->model, model->variables[i].name);
    if (old < 0 || before < 0)
      continue;
    double start =
        merged(edit->old->initial[old], edit->before->initial[before], edit->after->initial[i]);
    if (lh_parameter_check(&model->variables[i].start, start, NULL))
      edit->result->initial[i] = start;
  }
}

static void merge_settings(const Edit *edit) {
  const LhScenario *old = edit->old, *before = edit->before, *after = edit->after;
  LhScenario *result = edit->result;
  if (old->model->discrete == after->model->discrete) {
    result->duration = merged(old->duration, before->duration, after->duration);
    result->start = merged(old->start, before->start, after->start);
    result->step = merged(old->step, before->step, after->step);
    result->method = before->method == after->method ? old->method : after->method;
  }
  result->seed = merged(old->seed, before->seed, after->seed);
  result->ensemble = after->model->n_noises > 0 ? old->ensemble : 0;
  result->threshold = old->threshold;
  result->extinction = old->extinction;
  result->log_errors = old->log_errors;
  result->forecast = old->forecast;
}

static const char *variable_name(const LhScenario *scenario, guint axis) {
  return scenario->model->variables[scenario->view.pair[axis]].name;
}

static gboolean same_axes(const LhScenario *a, const LhScenario *b) {
  return g_ascii_strcasecmp(variable_name(a, 0), variable_name(b, 0)) == 0 &&
         g_ascii_strcasecmp(variable_name(a, 1), variable_name(b, 1)) == 0;
}

static gboolean same_zoom(const LhViewChoices *a, const LhViewChoices *b) {
  for (guint i = 0; i < 2 && a->zoomed; i++)
    if (a->zoom[i].low != b->zoom[i].low || a->zoom[i].high != b->zoom[i].high)
      return FALSE;
  return a->zoomed == b->zoomed;
}

static void merge_view(const Edit *edit) {
  const LhScenario *old = edit->old;
  LhScenario *result = edit->result;
  int x = variable_in(result->model, variable_name(old, 0));
  int y = variable_in(result->model, variable_name(old, 1));
  result->view = old->view;
  if (x >= 0 && y >= 0 && x != y && same_axes(edit->before, edit->after) &&
      same_zoom(&edit->before->view, &edit->after->view)) {
    result->view.pair[0] = x;
    result->view.pair[1] = y;
  } else {
    result->view = edit->after->view;
    result->view.scale = old->view.scale;
    result->view.layers = old->view.layers;
  }
  if (same_axes(old, result)) {
    result->n_orbits = old->n_orbits;
    memcpy(result->orbits, old->orbits, sizeof old->orbits);
  }
}

static void keep_events(const LhScenario *old, LhScenario *result) {
  const LhModel *model = result->model;
  for (guint i = 0; i < old->n_events; i++) {
    const LhEvent *event = &old->events[i];
    gboolean sets = event->kind == LH_EVENT_SET;
    int index = sets ? parameter_in(model, event->name) : variable_in(model, event->name);
    if (index < 0)
      continue;
    LhEvent *kept = &result->events[result->n_events++];
    *kept = *event;
    g_strlcpy(kept->name, sets ? model->parameters[index].name : model->variables[index].name,
              sizeof kept->name);
  }
}

/* Those of `names` that the scenario has, as it spells them; NULL if there are none. */
static GStrv surviving(GStrv names, const LhScenario *scenario) {
  g_autoptr(GStrvBuilder) kept = g_strv_builder_new();
  gboolean any = FALSE;
  for (; names && *names; names++) {
    const LhParameter *parameter = lh_scenario_describe(scenario, *names);
    if (parameter)
      g_strv_builder_add(kept, parameter->name);
    any |= parameter != NULL;
  }
  return any ? g_strv_builder_end(kept) : NULL;
}

static void keep_choices(const LhScenario *old, LhScenario *result) {
  result->fixed = surviving(old->fixed, result);
  result->presented = surviving(old->presented, result);
  result->sweep.shading = old->sweep.shading;
  for (guint i = 0; i < G_N_ELEMENTS(old->sweep.axes); i++) {
    const LhParameter *varied = lh_scenario_describe(result, old->sweep.axes[i].name);
    if (varied) {
      g_strlcpy(result->sweep.axes[i].name, varied->name, LH_NAME_SIZE);
      result->sweep.axes[i].range = old->sweep.axes[i].range;
    }
  }
}

gboolean lh_scenario_apply_equations(LhScenario *scenario, const char *text, const char *previous,
                                     GArray *remarks, GError **error) {
  g_autoptr(LhScenario) after = lh_typed_scenario_new(text, remarks, error);
  if (!after)
    return FALSE;
  g_autoptr(LhScenario) before = previous ? lh_typed_scenario_new(previous, NULL, NULL) : NULL;
  if (!before) {
    g_autofree char *present = lh_scenario_equations(scenario);
    before = lh_typed_scenario_new(present, NULL, NULL);
  }
  g_autoptr(LhScenario) old = lh_scenario_copy(scenario);
  lh_scenario_restart_with(scenario, after->model);
  scenario->start = after->start;
  Edit edit = {old, before ? before : old, after, scenario};
  merge_values(&edit);
  merge_settings(&edit);
  merge_view(&edit);
  keep_events(old, scenario);
  keep_choices(old, scenario);
  return TRUE;
}
