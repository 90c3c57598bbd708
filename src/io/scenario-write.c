/* A scenario as text. The model, its values and the duration are always there, and the rest only
 * where it differs from the default. */
#include "io/scenario-fields.h"
#include "io/scenario-file.h"
#include "model/number.h"
#include "model/typed.h"

#include <math.h>

typedef void (*SectionWriter)(GString *out, const LhScenario *scenario, const LhScenario *defaults);

static void write_scenario(GString *out, const LhScenario *scenario, const LhScenario *defaults) {
  lh_fields_write(out, lh_text_fields, scenario, defaults);
  if (!scenario->model->source)
    g_string_append_printf(out, "model=%s\n", scenario->model->id);
  lh_fields_write(out, lh_run_fields, scenario, defaults);
}

static void write_equations(GString *out, const LhScenario *scenario,
                            G_GNUC_UNUSED const LhScenario *defaults) {
  g_auto(GStrv) lines = g_strsplit(scenario->model->source ? scenario->model->source : "", "\n", 0);
  for (guint i = 0; lines[i]; i++) {
    g_string_append(out, *lines[i] ? "line= " : "line=");
    lh_key_append_text(out, lines[i]);
    g_string_append_c(out, '\n');
  }
}

/* Repeating what typed equations already say would silently override an edit to them. */
static void write_parameters(GString *out, const LhScenario *scenario, const LhScenario *defaults) {
  const LhModel *model = scenario->model;
  for (guint i = 0; i < model->n_parameters; i++)
    if (!model->source || scenario->parameters[i] != defaults->parameters[i])
      lh_field_write_numbers(out, model->parameters[i].name, &scenario->parameters[i], 1);
  for (guint i = 0; i < model->n_variables; i++)
    if (!model->source || scenario->initial[i] != defaults->initial[i])
      lh_field_write_numbers(out, model->variables[i].start.name, &scenario->initial[i], 1);
}

static void write_shelved(GString *out, const LhScenario *scenario,
                          G_GNUC_UNUSED const LhScenario *defaults) {
  for (guint i = 0; i < scenario->n_shelved; i++)
    lh_field_write_numbers(out, scenario->shelved[i].name, &scenario->shelved[i].value, 1);
}

static void write_events(GString *out, const LhScenario *scenario,
                         G_GNUC_UNUSED const LhScenario *defaults) {
  for (guint i = 0; i < scenario->n_events; i++) {
    const LhEvent *event = &scenario->events[i];
    gboolean sets = event->kind == LH_EVENT_SET;
    g_string_append_printf(out, "event=at %s %s %s %s %s\n", lh_number_exact(event->time).text,
                           sets ? "set" : "multiply", event->name, sets ? "to" : "by",
                           lh_number_exact(event->value).text);
  }
}

static void write_view(GString *out, const LhScenario *scenario, const LhScenario *defaults) {
  const LhViewChoices *view = &scenario->view;
  lh_fields_write(out, lh_view_fields, scenario, defaults);
  if (view->pair[0] != defaults->view.pair[0] || view->pair[1] != defaults->view.pair[1])
    g_string_append_printf(out, "axes=%s %s\n", scenario->model->variables[view->pair[0]].name,
                           scenario->model->variables[view->pair[1]].name);
  if (view->zoomed) {
    double ends[] = {view->zoom[0].low, view->zoom[0].high, view->zoom[1].low, view->zoom[1].high};
    lh_field_write_numbers(out, "zoom", ends, 4);
  } else if (defaults->view.zoomed) {
    g_string_append(out, "zoom=\n");
  }
  for (guint i = 0; i < scenario->n_orbits; i++)
    lh_field_write_numbers(out, "orbit", scenario->orbits[i], 2);
}

static void write_sweep(GString *out, const LhScenario *scenario, const LhScenario *defaults) {
  lh_fields_write(out, lh_sweep_fields, scenario, defaults);
}

static void write_facts(GString *out, const LhScenario *scenario, const LhScenario *defaults) {
  for (guint i = 0; i < LH_N_FACTS; i++)
    if (scenario->facts[i] != defaults->facts[i])
      lh_field_write_numbers(out, lh_facts[i].name, &scenario->facts[i], 1);
}

static void write_fit(GString *out, const LhScenario *scenario, const LhScenario *defaults) {
  lh_fields_write(out, lh_fit_fields, scenario, defaults);
}

static void write_observations(GString *out, const LhScenario *scenario,
                               G_GNUC_UNUSED const LhScenario *defaults) {
  const LhObservations *data = scenario->observations;
  if (!data)
    return;
  lh_fields_write(out, lh_observation_fields, data, &(LhObservations){0});
  g_string_append(out, "# time, prey, predators; NA is missing\n");
  for (gsize row = 0; row < data->n_rows; row++) {
    double values[] = {data->times[row], data->counts[0][row], data->counts[1][row]};
    lh_field_write_numbers(out, "row", values, 3);
  }
}

static const struct {
  const char *name;
  SectionWriter write;
} sections[] = {
    {"Scenario", write_scenario},
    {"Equations", write_equations},
    {"Parameters", write_parameters},
    {"Switched off", write_shelved},
    {"Events", write_events},
    {"View", write_view},
    {"Sweep", write_sweep},
    {"Field facts", write_facts},
    {"Fit", write_fit},
    {"Observations", write_observations},
};

/* What the reader starts from. For a typed model that includes its @ options. */
static LhScenario *new_defaults(const LhModel *model) {
  LhScenario *defaults = model->source ? lh_typed_scenario_new(model->source, NULL, NULL) : NULL;
  if (!defaults)
    defaults = lh_scenario_new(model);
  defaults->duration = NAN;
  return defaults;
}

static void write_sections(GString *out, const LhScenario *scenario, guint pin) {
  g_autoptr(LhScenario) defaults = new_defaults(scenario->model);
  for (guint i = 0; i < G_N_ELEMENTS(sections); i++) {
    g_autofree char *name = lh_section_name(pin, sections[i].name);
    gsize before = out->len;
    g_string_append_printf(out, "\n[%s]\n", name);
    gsize empty = out->len;
    sections[i].write(out, scenario, defaults);
    if (out->len == empty)
      g_string_truncate(out, before);
  }
}

char *lh_scenario_to_text(const LhScenario *scenario) {
  GString *out = g_string_new(NULL);
  g_string_printf(out, "[LynxHare]\nversion=%d\nend_marker=true\n", LH_SCENARIO_VERSION);
  write_sections(out, scenario, 0);
  for (guint i = 0; i < scenario->n_pins; i++)
    write_sections(out, scenario->pins[i], i + 1);
  g_string_append(out, "\n[End]\n");
  return g_string_free(out, FALSE);
}
