#include "analysis/verdict-words.h"

#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MOST_LISTED 3

static const char *observed_name(const LhScenario *scenario, guint variable) {
  return scenario->observations && variable < 2 ? scenario->observations->names[variable] : NULL;
}

/* The plural of one of our own two species, or NULL. */
static const char *own_species(const char *name) {
  if (g_ascii_strcasecmp(name, "hare") == 0 || g_ascii_strcasecmp(name, "hares") == 0)
    return _("hares");
  return g_ascii_strcasecmp(name, "lynx") == 0 ? _("lynx") : NULL;
}

/* The title that a comment in the equations gives a variable, translated, or NULL. */
static const char *typed_title(const LhScenario *scenario, guint variable) {
  const char *title = scenario->model->variables[variable].start.title;
  return scenario->model->source && title && *title ? _(title) : NULL;
}

/* “Hares, west” would break up a list, so it becomes “hares (west)”. */
static char *title_as_noun(const char *title) {
  g_autoptr(GString) noun = g_string_new(title);
  if (g_ascii_islower(title[1]))
    noun->str[0] = g_ascii_tolower(title[0]);
  if (g_string_replace(noun, ", ", " (", 1))
    g_string_append_c(noun, ')');
  return g_strdup(noun->str);
}

LhNoun lh_phrase_noun(const LhScenario *scenario, guint variable) {
  const char *name = observed_name(scenario, variable), *title = typed_title(scenario, variable);
  g_autofree char *titled = title ? title_as_noun(title) : NULL;
  if (!name)
    name = titled ? titled : scenario->model->variables[variable].name;
  name = own_species(name) ? own_species(name) : name;

  LhNoun noun;
  g_utf8_strncpy(noun.text, name, LH_LONGEST_NOUN);
  if (strlen(noun.text) < strlen(name))
    g_strlcat(noun.text, "…", sizeof noun.text);
  return noun;
}

/* Whether "3 wolves" reads well, as "3 x" does not. */
static gboolean is_countable(const LhScenario *scenario, guint variable) {
  const LhVariable *described = &scenario->model->variables[variable];
  return observed_name(scenario, variable) || own_species(described->name) ||
         (described->population && typed_title(scenario, variable));
}

/* Takes `items`. */
static char *list_of(GPtrArray *items) {
  g_autoptr(GPtrArray) owned = items;
  if (items->len > MOST_LISTED) {
    guint more = items->len - (MOST_LISTED - 1);
    g_ptr_array_set_size(items, MOST_LISTED - 1);
    g_ptr_array_add(items, g_strdup_printf(ngettext("%u more", "%u more", more), more));
  }
  char **item = (char **)owned->pdata;
  if (items->len == 3)
    return g_strdup_printf(_("%s, %s and %s"), item[0], item[1], item[2]);
  if (items->len == 2)
    return g_strdup_printf(_("%s and %s"), item[0], item[1]);
  return g_strdup(items->len ? item[0] : "");
}

char *lh_phrase_nouns(const LhScenario *scenario, guint32 chosen) {
  GPtrArray *items = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < scenario->model->n_variables; i++)
    if (chosen >> i & 1)
      g_ptr_array_add(items, g_strdup(lh_phrase_noun(scenario, i).text));
  return list_of(items);
}

static char *with_unit(const char *text, const char *unit) {
  return g_strconcat(text, *unit ? " " : NULL, unit, NULL);
}

char *lh_phrase_level(const LhScenario *scenario, guint variable, double value) {
  return with_unit(lh_number(value, 2).text, lh_scenario_variable_unit(scenario, variable));
}

/* Whether all the chosen are animals per km², so that the unit can be said once, at the end. */
static gboolean share_density_unit(const LhScenario *scenario, guint32 chosen) {
  for (guint i = 0; i < scenario->model->n_variables; i++)
    if (chosen >> i & 1 && (!is_countable(scenario, i) ||
                            !g_str_equal(lh_scenario_variable_unit(scenario, i), _("per km²"))))
      return FALSE;
  return TRUE;
}

static char *amount_of(const LhScenario *scenario, guint variable, double value, gboolean bare) {
  LhNoun named = lh_phrase_noun(scenario, variable);
  const char *noun = named.text;
  g_autofree char *level = lh_phrase_level(scenario, variable, value);
  if (!is_countable(scenario, variable))
    return g_strdup_printf("%s\u00a0=\u00a0%s", noun, level);
  if (bare || !*lh_scenario_variable_unit(scenario, variable))
    /* Translators: a number and a species, as in “899 hares”. */
    return g_strdup_printf(C_("amount", "%s %s"), lh_number(value, 2).text, noun);
  return g_strdup_printf("%s (%s)", level, noun);
}

char *lh_phrase_amounts(const LhScenario *scenario, guint32 chosen, const LhRange *values) {
  gboolean shared = share_density_unit(scenario, chosen);
  GPtrArray *items = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < scenario->model->n_variables; i++)
    if (chosen >> i & 1)
      g_ptr_array_add(items, amount_of(scenario, i, values[i].low, shared));
  gboolean partial = items->len > MOST_LISTED;
  if (partial)
    g_ptr_array_set_size(items, MOST_LISTED - 1);
  g_autofree char *list = list_of(items);
  g_autofree char *text = with_unit(list, shared ? _("per km²") : "");
  return partial ? g_strdup_printf(_("%s, among others"), text) : g_steal_pointer(&text);
}

char *lh_phrase_between(const LhScenario *scenario, guint variable, LhRange range) {
  int digits = 2;
  while (digits < 8 &&
         g_str_equal(lh_number(range.low, digits).text, lh_number(range.high, digits).text))
    digits++;
  LhNumber low = lh_number(range.low, digits), high = lh_number(range.high, digits);
  gboolean vanishing = scenario->model->variables[variable].proportional && range.low >= 0 &&
                       range.low < 1e-9 * range.high;
  g_autofree char *text = vanishing ? g_strdup_printf(_("between almost 0 and %s"), high.text)
                                    : g_strdup_printf(_("between %s and %s"), low.text, high.text);
  return with_unit(text, lh_scenario_variable_unit(scenario, variable));
}

static gboolean has_own_time_unit(const LhScenario *scenario) {
  return scenario->observations && scenario->observations->time_unit;
}

const char *lh_phrase_time_unit(const LhScenario *scenario, double duration, int digits) {
  LhNumber number = lh_number(duration, digits);
  /* Fractions under 2 count as 0, which is plural in English and singular in French. */
  gulong count = g_str_equal(number.text, "1")                    ? 1
                 : duration < 2 && !g_str_equal(number.text, "2") ? 0
                                                                  : 2;
  const char *unit = lh_scenario_time_unit(scenario);
  if (g_str_equal(unit, _("years")))
    return ngettext("year", "years", count);
  return g_str_equal(unit, _("steps")) ? ngettext("step", "steps", count) : unit;
}

char *lh_phrase_duration(const LhScenario *scenario, double duration) {
  int digits = duration >= 10 && !scenario->model->discrete ? 3 : 2;
  return with_unit(lh_number(duration, digits).text,
                   lh_phrase_time_unit(scenario, duration, digits));
}

char *lh_phrase_moment(const LhScenario *scenario, double time) {
  LhNumber number = lh_number(time, fabs(time) >= 1000 ? 5 : 4);
  if (has_own_time_unit(scenario))
    return with_unit(number.text, lh_scenario_time_unit(scenario));
  return g_strdup_printf(scenario->model->discrete ? _("step %s") : _("year %s"), number.text);
}

/* Only a short name is a symbol whose case matters: “x”, but “Coyotes”. */
static gboolean begins_with_symbol(const LhScenario *scenario, const char *text) {
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    const char *name = scenario->model->variables[i].name;
    if (strlen(name) <= 3 && g_str_has_prefix(text, name) && !g_ascii_isalnum(text[strlen(name)]))
      return TRUE;
  }
  return FALSE;
}

char *lh_phrase_sentence(const LhScenario *scenario, const char *text) {
  gunichar first = g_utf8_get_char(text);
  g_autoptr(GString) body = g_string_new(NULL);
  g_string_append_unichar(body,
                          begins_with_symbol(scenario, text) ? first : g_unichar_totitle(first));
  g_string_append(body, g_utf8_next_char(text));
  /* Translators: the full stop that ends a sentence. */
  return g_strdup_printf(C_("sentence", "%s."), body->str);
}
