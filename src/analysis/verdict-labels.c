/* Words for stationary points and pins. */
#include "analysis/verdict.h"

#include "analysis/verdict-words.h"
#include "model/classic.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_DIFFERENCES 3

const char *lh_point_name(const LhScenario *scenario, const LhStationaryPoint *point) {
  const LhModel *model = scenario->model;
  guint present = 0;
  for (guint i = 0; i < model->n_variables; i++) {
    if (!model->variables[i].population || point->state[i] < 0)
      return _("Stationary point");
    present += point->state[i] > 0;
  }
  if (present == 0)
    return _("No animals");
  if (present == model->n_variables && present > 1)
    return _("Coexistence");
  if (model->n_variables != 2 || point->state[LH_HARE] == 0)
    return _("Stationary point");
  if (g_str_equal(lh_phrase_noun(scenario, LH_HARE).text, _("hares")))
    return _("Hares alone");
  return model->source ? _("Stationary point") : _("Prey alone");
}

/* The absent populations that would grow if a few arrived, as bits. */
static guint32 invaders_at(const LhModel *model, const LhStationaryPoint *point) {
  guint32 invaders = 0;
  for (gsize i = 0; i < 2 && model->n_variables == 2; i++)
    if (model->variables[i].proportional && model->variables[i].population &&
        point->state[i] == 0 && point->jacobian[3 * i] > model->discrete)
      invaders |= 1U << i;
  return invaders;
}

static char *say_meaning(const LhScenario *scenario, const LhStationaryPoint *point) {
  const LhModel *model = scenario->model;
  double period = lh_point_period(model, point);
  g_autofree char *every = lh_phrase_duration(scenario, period);
  g_autofree char *invaders = lh_phrase_nouns(scenario, invaders_at(model, point));
  switch (point->kind) {
  case LH_POINT_SADDLE:
    return *invaders ? g_strdup_printf(_("numbers can come near, but the least trace of %s will "
                                         "multiply and carry them away"),
                                       invaders)
                     : g_strdup(_("numbers are drawn in from some directions, but pushed away in "
                                  "others"));
  case LH_POINT_STABLE_NODE:
    return g_strdup(period > 0 ? _("after a nudge, numbers zigzag back to here")
                               : _("after a nudge, numbers return here without cycling"));
  case LH_POINT_UNSTABLE_NODE:
    return g_strdup(period > 0 ? _("after a nudge, numbers zigzag away from here")
                               : _("after a nudge, numbers move away from here without cycling"));
  case LH_POINT_STABLE_FOCUS:
    return g_strdup_printf(_("after a nudge, numbers return here in shrinking cycles of %s"),
                           every);
  case LH_POINT_UNSTABLE_FOCUS:
    return g_strdup_printf(_("after a nudge, numbers leave here in growing cycles of %s"), every);
  case LH_POINT_CENTRE:
    return g_strdup_printf(_("after a small nudge, numbers circle this point every %s, neither "
                             "returning nor leaving"),
                           every);
  case LH_POINT_DEGENERATE:
    return g_strdup(_("this is a borderline case, in which the eigenvalues cannot tell whether a "
                      "nudge grows or fades"));
  default:
    return g_strdup(_("the eigenvalues cannot be computed here, so only a run can show whether a "
                      "nudge grows or fades"));
  }
}

char *lh_point_meaning(const LhScenario *scenario, const LhStationaryPoint *point) {
  g_autofree char *clause = say_meaning(scenario, point);
  return lh_phrase_sentence(scenario, clause);
}

/* Numbers that the other model lacks are part of the difference between the models. A pin has no
 * observations of its own, so its units are the scenario's. */
static void compare_setting(GPtrArray *differences, const LhScenario *pin,
                            const LhScenario *scenario, const char *name) {
  double value = lh_scenario_get(pin, name), other = lh_scenario_get(scenario, name);
  if (value != other && !isnan(other))
    g_ptr_array_add(differences,
                    lh_scenario_format_setting(scenario, lh_scenario_describe(pin, name), value));
}

static void compare_events(GPtrArray *differences, const LhScenario *pin,
                           const LhScenario *scenario) {
  LhScenario with_other_events = *pin;
  with_other_events.n_events = scenario->n_events;
  for (guint k = 0; k < scenario->n_events; k++)
    with_other_events.events[k] = scenario->events[k];
  if (!lh_scenario_same_run(pin, &with_other_events))
    g_ptr_array_add(differences, g_strdup(pin->n_events == 0        ? _("No events")
                                          : scenario->n_events == 0 ? _("With events")
                                                                    : _("Other events")));
}

static void compare_solving(GPtrArray *differences, const LhScenario *pin,
                            const LhScenario *scenario) {
  static const char *const methods[] = {N_("Accurate method"), N_("Euler"), N_("Sequential Euler")};
  if (pin->method != scenario->method)
    g_ptr_array_add(differences, g_strdup(_(methods[pin->method])));
  if (pin->extinction != scenario->extinction)
    g_ptr_array_add(differences,
                    g_strdup(pin->extinction ? _("With extinction") : _("Without extinction")));
  if (pin->method != LH_METHOD_ADAPTIVE || pin->model->n_noises > 0)
    compare_setting(differences, pin, scenario, "step");
  if (pin->model->n_noises > 0)
    compare_setting(differences, pin, scenario, "seed");
  if (pin->extinction)
    compare_setting(differences, pin, scenario, "threshold");
}

char *lh_pin_label(const LhScenario *pin, const LhScenario *scenario) {
  const LhModel *model = pin->model;
  g_autoptr(GPtrArray) differences = g_ptr_array_new_null_terminated(4, g_free, TRUE);
  gboolean same_model = lh_model_equal(model, scenario->model);
  if (!same_model)
    g_ptr_array_add(differences, g_strdup(model->source && scenario->model->source
                                              ? _("Other equations")
                                              : lh_translate(model->title)));
  if (same_model || (lh_model_is_classic(model) && lh_model_is_classic(scenario->model))) {
    for (guint i = 0; i < model->n_parameters; i++)
      compare_setting(differences, pin, scenario, model->parameters[i].name);
    for (guint i = 0; i < model->n_variables; i++)
      compare_setting(differences, pin, scenario, model->variables[i].start.name);
    compare_events(differences, pin, scenario);
    compare_solving(differences, pin, scenario);
  }
  if (differences->len == 0) {
    compare_setting(differences, pin, scenario, "start");
    compare_setting(differences, pin, scenario, "duration");
  }
  if (differences->len == 0)
    return g_strdup(_("Same as now"));
  if (differences->len > MOST_DIFFERENCES) {
    g_ptr_array_set_size(differences, MOST_DIFFERENCES - 1);
    g_ptr_array_add(differences, g_strdup("…"));
  }
  return g_strjoinv(", ", (char **)differences->pdata);
}
