#include "model/scenario.h"

static gboolean same_numbers(const double *a, const double *b, guint count) {
  for (guint i = 0; i < count; i++)
    if (a[i] != b[i])
      return FALSE;
  return TRUE;
}

static gboolean same_names(GStrv a, GStrv b) {
  return a && b ? g_strv_equal((const char *const *)a, (const char *const *)b) : a == b;
}

static gboolean same_range(LhRange a, LhRange b) {
  return a.low == b.low && a.high == b.high;
}

static gboolean same_events(const LhScenario *a, const LhScenario *b) {
  if (a->n_events != b->n_events)
    return FALSE;
  for (guint i = 0; i < a->n_events; i++) {
    const LhEvent *x = &a->events[i], *y = &b->events[i];
    if (x->time != y->time || x->kind != y->kind || x->value != y->value ||
        !g_str_equal(x->name, y->name))
      return FALSE;
  }
  return TRUE;
}

gboolean lh_scenario_same_run(const LhScenario *a, const LhScenario *b) {
  return lh_model_equal(a->model, b->model) &&
         same_numbers(a->parameters, b->parameters, a->model->n_parameters) &&
         same_numbers(a->initial, b->initial, a->model->n_variables) && a->start == b->start &&
         a->duration == b->duration && a->method == b->method && a->step == b->step &&
         a->threshold == b->threshold && a->extinction == b->extinction && a->seed == b->seed &&
         same_events(a, b);
}

static gboolean same_lists(const LhScenario *a, const LhScenario *b) {
  if (a->n_orbits != b->n_orbits || a->n_pins != b->n_pins || a->n_shelved != b->n_shelved)
    return FALSE;
  for (guint i = 0; i < a->n_orbits; i++)
    if (!same_numbers(a->orbits[i], b->orbits[i], 2))
      return FALSE;
  for (guint i = 0; i < a->n_pins; i++)
    if (!lh_scenario_equal(a->pins[i], b->pins[i]))
      return FALSE;
  for (guint i = 0; i < a->n_shelved; i++)
    if (a->shelved[i].value != b->shelved[i].value ||
        !g_str_equal(a->shelved[i].name, b->shelved[i].name))
      return FALSE;
  return TRUE;
}

static gboolean same_views(const LhScenario *a, const LhScenario *b) {
  for (guint i = 0; i < 2; i++)
    if (a->view.pair[i] != b->view.pair[i] ||
        (a->view.zoomed && !same_range(a->view.zoom[i], b->view.zoom[i])) ||
        !g_str_equal(a->sweep.axes[i].name, b->sweep.axes[i].name) ||
        !same_range(a->sweep.axes[i].range, b->sweep.axes[i].range))
      return FALSE;
  return a->view.scale == b->view.scale && a->view.layers == b->view.layers &&
         a->view.zoomed == b->view.zoomed && a->sweep.shading == b->sweep.shading;
}

gboolean lh_scenario_equal(const LhScenario *a, const LhScenario *b) {
  return lh_scenario_same_run(a, b) && a->ensemble == b->ensemble && same_lists(a, b) &&
         same_views(a, b) && same_numbers(a->facts, b->facts, LH_N_FACTS) &&
         lh_observations_equal(a->observations, b->observations) &&
         same_names(a->fixed, b->fixed) && a->log_errors == b->log_errors &&
         a->forecast == b->forecast && same_names(a->presented, b->presented) &&
         !g_strcmp0(a->title, b->title) && !g_strcmp0(a->notes, b->notes) &&
         !g_strcmp0(a->try_this, b->try_this);
}
