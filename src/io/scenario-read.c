/* A scenario from text. The key file keeps the first problem, so each part reads on regardless. */
#include "io/pelts.h"
#include "io/scenario-fields.h"
#include "io/scenario-file.h"
#include "model/typed.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  LhKeyFile *file;
  GPtrArray *warnings; /* or NULL */
  guint pin;           /* which pin is being read, from 1, or 0 */
  LhScenario *scenario;
} Reader;

static LhSection *section(const Reader *reader, const char *name) {
  g_autofree char *full = lh_section_name(reader->pin, name);
  return lh_key_file_section(reader->file, full);
}

static gboolean has_room(const Reader *reader, const LhKey *key, guint count, guint most) {
  return count < most ||
         lh_key_file_refuse(reader->file, key->line, _("“%s” is past the limit of %u entries."),
                            key->name, most);
}

/* Says at which line of the file the equations' own error is. */
static void refuse_equations(const Reader *reader, LhSection *equations, const GArray *remarks,
                             const GError *error) {
  for (guint i = 0; equations && i < remarks->len; i++) {
    const LhRemark *remark = &g_array_index(remarks, LhRemark, i);
    if (remark->is_error && remark->line >= 1 && remark->line <= equations->keys->len)
      lh_key_file_refuse(reader->file, g_array_index(equations->keys, LhKey, remark->line - 1).line,
                         "%s", remark->message);
  }
  lh_key_file_refuse(reader->file, equations ? equations->line : 0, "%s", error->message);
}

static char *join_lines(LhSection *equations) {
  GString *source = g_string_new(NULL);
  const char *separator = "";
  const LhKey *key;
  for (guint at = 0; (key = lh_section_next(equations, "line", &at)); separator = "\n") {
    g_autofree char *line = lh_key_text(key);
    g_string_append(g_string_append(source, separator), line);
  }
  return g_string_free(source, FALSE);
}

static LhScenario *new_typed(const Reader *reader, LhSection *equations, const char *fallback) {
  g_autofree char *source = equations ? join_lines(equations) : g_strdup(fallback);
  g_autoptr(GArray) remarks = lh_remarks_new();
  g_autoptr(GError) error = NULL;
  LhScenario *scenario = lh_typed_scenario_new(source, remarks, &error);
  if (!scenario)
    refuse_equations(reader, equations, remarks, error);
  return scenario;
}

static LhScenario *new_built_in(const Reader *reader, const LhKey *key) {
  g_auto(GStrv) words = lh_key_words(key);
  g_autoptr(GError) error = NULL;
  const LhModel *model = lh_model_find(g_strv_length(words) == 1 ? words[0] : key->value, &error);
  if (!model)
    lh_key_file_refuse(reader->file, key->line, "%s", error->message);
  return model ? lh_scenario_new(model) : NULL;
}

static LhScenario *new_defaults(const Reader *reader, const char *fallback) {
  LhSection *head = section(reader, "Scenario"), *equations = section(reader, "Equations");
  const LhKey *model = lh_section_key(reader->file, head, "model");
  if (model && equations)
    lh_key_file_refuse(reader->file, model->line,
                       _("A scenario has either a “model” or [Equations], not both."));
  else if (model)
    return new_built_in(reader, model);
  else if (equations || fallback)
    return new_typed(reader, equations, fallback);
  else
    lh_key_file_refuse(reader->file, head ? head->line : 0,
                       _("No model is named. [Scenario] needs a line such as "
                         "“model=logistic-holling”."));
  return NULL;
}

/* A parameter or a start, with its place among the parameters and then the starts; or NULL. */
static const LhParameter *find_value(const LhModel *model, const char *name, guint *place) {
  for (*place = 0; *place < model->n_parameters + model->n_variables; (*place)++) {
    const LhParameter *value = *place < model->n_parameters
                                   ? &model->parameters[*place]
                                   : &model->variables[*place - model->n_parameters].start;
    if (lh_model_names_match(model, value->name, name))
      return value;
  }
  return NULL;
}

static void read_parameters(const Reader *reader) {
  LhScenario *scenario = reader->scenario;
  guint n_parameters = scenario->model->n_parameters;
  const LhKey *given[LH_MAX_PARAMETERS + LH_MAX_VARIABLES] = {0}, *key;
  LhSection *values = section(reader, "Parameters");
  for (guint at = 0, place = 0; (key = lh_section_next(values, NULL, &at));) {
    const LhParameter *description = find_value(scenario->model, key->name, &place);
    if (!description) {
      lh_key_file_refuse(reader->file, key->line,
                         _("The model %s has no parameter or starting value “%s”."),
                         scenario->model->id, key->name);
      return;
    }
    if (given[place])
      lh_key_file_refuse_repeat(reader->file, key, given[place]);
    given[place] = key;
    lh_field_read_number(reader->file, key, description,
                         place < n_parameters ? &scenario->parameters[place]
                                              : &scenario->initial[place - n_parameters]);
  }
}

static void read_shelved(const Reader *reader) {
  LhScenario *scenario = reader->scenario;
  LhSection *values = section(reader, "Switched off");
  const LhKey *key;
  for (guint at = 0; (key = lh_section_next(values, NULL, &at)) &&
                     has_room(reader, key, scenario->n_shelved, LH_MAX_SHELVED);) {
    int index = lh_model_parameter_index(&lh_logistic_holling, key->name);
    if (index < 0) {
      lh_key_file_refuse(reader->file, key->line, _("“%s” cannot be switched off."), key->name);
      return;
    }
    lh_section_key(reader->file, values, key->name);
    const LhParameter *description = &lh_logistic_holling.parameters[index];
    LhShelved *shelved = &scenario->shelved[scenario->n_shelved++];
    g_strlcpy(shelved->name, description->name, sizeof shelved->name);
    shelved->value = description->value;
    lh_field_read_number(reader->file, key, description, &shelved->value);
  }
}

static gboolean check_event(const Reader *reader, const LhKey *key, const LhEvent *event) {
  const LhModel *model = reader->scenario->model;
  gboolean sets = event->kind == LH_EVENT_SET;
  int index = (sets ? lh_model_parameter_index : lh_model_variable_index)(model, event->name);
  if (index < 0) {
    /* Editing typed equations can leave such an event behind, and its file must still open. */
    if (reader->warnings)
      g_ptr_array_add(reader->warnings,
                      g_strdup_printf(_("Line %u: This event does nothing, because the model has "
                                        "no “%s” that it could change."),
                                      key->line, event->name));
    return TRUE;
  }
  LhParameter factor = {.name = _("The factor")};
  g_autoptr(GError) error = NULL;
  return lh_parameter_check(sets ? &model->parameters[index] : &factor, event->value, &error) ||
         lh_key_file_refuse(reader->file, key->line, "%s", error->message);
}

static gboolean read_event(const Reader *reader, const LhKey *key, LhEvent *event) {
  enum { AT, TIME, VERB, NAME, JOINER, VALUE, N_WORDS };
  g_auto(GStrv) words = lh_key_words(key);
  g_autofree char *frame = g_strv_length(words) == N_WORDS
                               ? g_strjoin(" ", words[AT], words[VERB], words[JOINER], NULL)
                               : g_strdup("");
  gboolean sets = g_ascii_strcasecmp(frame, "at set to") == 0;
  if (!sets && g_ascii_strcasecmp(frame, "at multiply by") != 0)
    return lh_key_file_refuse(reader->file, key->line, _("An event reads like “%s” or “%s”."),
                              "at 20 set beta to 5", "at 20 multiply lynx by 0.5");
  event->kind = sets ? LH_EVENT_SET : LH_EVENT_SCALE;
  return lh_key_word_number(reader->file, key, words[TIME], &event->time) &&
         lh_field_read_name(reader->file, key, words[NAME], event->name) &&
         lh_key_word_number(reader->file, key, words[VALUE], &event->value) &&
         check_event(reader, key, event);
}

static void read_events(const Reader *reader) {
  LhScenario *scenario = reader->scenario;
  LhSection *events = section(reader, "Events");
  const LhKey *key;
  for (guint at = 0; (key = lh_section_next(events, "event", &at)) &&
                     has_room(reader, key, scenario->n_events, LH_MAX_EVENTS) &&
                     read_event(reader, key, &scenario->events[scenario->n_events]);)
    scenario->n_events++;
}

static void read_axes(const Reader *reader, const LhKey *key) {
  g_auto(GStrv) names = lh_key_words(key);
  gboolean two = g_strv_length(names) == 2;
  for (guint i = 0; i < 2; i++) {
    int index = two ? lh_model_variable_index(reader->scenario->model, names[i]) : -1;
    if (index < 0)
      lh_key_file_refuse(reader->file, key->line,
                         _("“%s” needs two of the model’s variables, not “%s”."), key->name,
                         key->value);
    else
      reader->scenario->view.pair[i] = (guint)index;
  }
}

static void read_zoom(const Reader *reader, const LhKey *key) {
  LhViewChoices *view = &reader->scenario->view;
  double ends[2][2] = {0};
  view->zoomed = *key->value && lh_key_numbers(reader->file, key, (double *)ends, 4);
  for (guint i = 0; view->zoomed && i < 2; i++) {
    view->zoom[i] = (LhRange){ends[i][0], ends[i][1]};
    if (ends[i][0] >= ends[i][1] || !isfinite(ends[i][1] - ends[i][0]))
      lh_key_file_refuse(reader->file, key->line,
                         _("Each axis of the zoom must run from a lower number to a higher one."));
  }
}

static gboolean read_orbit(const Reader *reader, const LhKey *key, double start[2]) {
  const LhScenario *scenario = reader->scenario;
  if (!lh_key_numbers(reader->file, key, start, 2))
    return FALSE;
  for (guint i = 0; i < 2; i++) {
    g_autoptr(GError) error = NULL;
    const LhVariable *variable = &scenario->model->variables[scenario->view.pair[i]];
    if (!lh_parameter_check(&variable->start, start[i], &error))
      return lh_key_file_refuse(reader->file, key->line, "%s", error->message);
  }
  return TRUE;
}

static void read_view(const Reader *reader) {
  LhScenario *scenario = reader->scenario;
  LhSection *view = section(reader, "View");
  lh_fields_read(reader->file, view, lh_view_fields, scenario);
  const LhKey *key = lh_section_key(reader->file, view, "axes");
  if (key)
    read_axes(reader, key);
  key = lh_section_key(reader->file, view, "zoom");
  if (key)
    read_zoom(reader, key);
  for (guint at = 0; reader->pin == 0 && (key = lh_section_next(view, "orbit", &at)) &&
                     has_room(reader, key, scenario->n_orbits, LH_MAX_ORBITS) &&
                     read_orbit(reader, key, scenario->orbits[scenario->n_orbits]);)
    scenario->n_orbits++;
}

static void read_facts(const Reader *reader) {
  LhSection *facts = section(reader, "Field facts");
  for (guint i = 0; i < LH_N_FACTS; i++) {
    const LhKey *key = lh_section_key(reader->file, facts, lh_facts[i].name);
    if (key)
      lh_field_read_number(reader->file, key, &lh_facts[i], &reader->scenario->facts[i]);
  }
}

static gboolean read_row(LhKeyFile *file, const LhKey *key, LhObservations *data, gsize row) {
  g_auto(GStrv) words = lh_key_words(key);
  if (g_strv_length(words) != 3)
    return lh_key_file_refuse(file, key->line,
                              _("A row needs a time and two counts, with spaces between. Write NA "
                                "for a missing count."));
  if (!lh_key_word_number(file, key, words[0], &data->times[row]))
    return FALSE;
  if (row > 0 && data->times[row] < data->times[row - 1])
    return lh_key_file_refuse(file, key->line, _("This row is earlier than the one before it."));
  for (guint species = 0; species < 2; species++) {
    double *count = &data->counts[species][row];
    if (g_ascii_strcasecmp(words[species + 1], "NA") == 0)
      *count = NAN;
    else if (!lh_key_word_number(file, key, words[species + 1], count))
      return FALSE;
    else if (*count < 0)
      return lh_key_file_refuse(file, key->line, _("A count cannot be negative."));
  }
  return TRUE;
}

static void read_observations(const Reader *reader) {
  LhSection *table = section(reader, "Observations");
  if (!table)
    return;
  gsize n_rows = 0;
  for (guint at = 0; lh_section_next(table, "row", &at);)
    n_rows++;
  if (n_rows == 0)
    lh_key_file_refuse(reader->file, table->line, _("The observations have no rows."));

  LhObservations *data = reader->scenario->observations = lh_observations_new(n_rows);
  lh_fields_read(reader->file, table, lh_observation_fields, data);
  guint at = 0;
  for (gsize row = 0; row < n_rows && !reader->file->error; row++)
    read_row(reader->file, lh_section_next(table, "row", &at), data, row);
}

/* All that a pin has too. NULL if there is no model to read the rest by. */
static LhScenario *read_run(Reader *reader, const char *equations) {
  LhScenario *scenario = reader->scenario = new_defaults(reader, equations);
  if (!scenario)
    return NULL;
  lh_fields_read(reader->file, section(reader, "Scenario"), lh_text_fields, scenario);
  lh_fields_read(reader->file, section(reader, "Scenario"), lh_run_fields, scenario);
  read_parameters(reader);
  read_shelved(reader);
  read_events(reader);
  read_view(reader);
  lh_fields_read(reader->file, section(reader, "Sweep"), lh_sweep_fields, scenario);
  read_facts(reader);
  lh_fields_read(reader->file, section(reader, "Fit"), lh_fit_fields, scenario);
  return scenario;
}

static void read_pins(const Reader *reader, const char *equations) {
  LhScenario *scenario = reader->scenario;
  for (guint number = 1; number <= LH_MAX_PINS; number++) {
    Reader pin = {reader->file, reader->warnings, number, NULL};
    if (section(&pin, "Scenario") && read_run(&pin, equations))
      scenario->pins[scenario->n_pins++] = pin.scenario;
  }
}

/* Its place in the gallery means nothing in a user's copy of an example, but its data does. */
static void read_example(const Reader *reader) {
  LhSection *example = section(reader, "Example");
  lh_section_key(reader->file, example, "section");
  lh_section_key(reader->file, example, "order");
  const LhKey *data = lh_section_key(reader->file, example, "data");
  if (!data || reader->scenario->observations)
    return;
  reader->scenario->observations = lh_pelts_load(data->value);
  if (!reader->scenario->observations)
    lh_key_file_refuse(reader->file, data->line, _("There is no built-in record “%s”."),
                       data->value);
}

/* A newer version explains whatever else seems wrong, so it is reported first. */
static void check_version(LhKeyFile *file, LhSection *head) {
  g_autoptr(GError) syntax = g_steal_pointer(&file->error);
  const LhKey *key = lh_section_key(file, head, "version");
  double version = 0;
  if (key && lh_key_numbers(file, key, &version, 1)) {
    if (version > LH_SCENARIO_VERSION)
      lh_key_file_refuse(file, 0,
                         _("This file is of version %s, and needs a newer LynxHare. This one reads "
                           "version %d."),
                         key->value, LH_SCENARIO_VERSION);
    else if (version != LH_SCENARIO_VERSION)
      lh_key_file_refuse(file, key->line, _("There is no version %s."), key->value);
  }
  if (syntax && head)
    lh_key_file_refuse(file, 0, "%s", syntax->message);
  if (!key)
    lh_key_file_refuse(file, head ? head->line : 1,
                       _("A scenario file begins with the lines “[LynxHare]” and “version=1”."));
}

static void check_whole(LhKeyFile *file, LhSection *head) {
  static const LhField fields[] = {{"end_marker", LH_FIELD_SWITCH, 0, NULL}, {0}};
  gboolean promised = FALSE;
  lh_fields_read(file, head, fields, &promised);
  if (lh_key_file_section(file, "End") || !promised)
    return;
  const LhSection *last = file->sections->pdata[file->sections->len - 1];
  guint n_keys = last->keys->len;
  lh_key_file_refuse(file, n_keys ? g_array_index(last->keys, LhKey, n_keys - 1).line : last->line,
                     _("The file stops here, without its last line “[End]”. It seems to have been "
                       "cut short."));
}

LhScenario *lh_scenario_from_keys(LhKeyFile *file, const char *equations, GPtrArray *warnings,
                                  GError **error) {
  LhSection *head = lh_key_file_section(file, "LynxHare");
  check_version(file, head);
  check_whole(file, head);

  Reader reader = {file, warnings, 0, NULL};
  g_autoptr(LhScenario) scenario = file->error ? NULL : read_run(&reader, equations);
  if (scenario) {
    read_observations(&reader);
    read_pins(&reader, equations);
    read_example(&reader);
    lh_key_file_refuse_unused(file);
  }
  if (!file->error)
    return g_steal_pointer(&scenario);
  g_propagate_error(error, g_steal_pointer(&file->error));
  return NULL;
}

LhScenario *lh_scenario_from_text(const char *text, GPtrArray *warnings, GError **error) {
  g_autoptr(LhKeyFile) file = lh_key_file_new(text);
  return lh_scenario_from_keys(file, NULL, warnings, error);
}
