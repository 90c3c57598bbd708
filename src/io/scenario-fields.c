#include "io/scenario-fields.h"

#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define IDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define AT(member) .offset = offsetof(LhScenario, member)
#define OBSERVED(member) LH_FIELD_TEXT, .offset = offsetof(LhObservations, member)

const LhField lh_text_fields[] = {
    {"title", LH_FIELD_TEXT, AT(title)},
    {"notes", LH_FIELD_TEXT, AT(notes)},
    {"try", LH_FIELD_TEXT, AT(try_this)}, /* xgettext reads no key that has an underscore */
    {0},
};

const LhField lh_run_fields[] = {
    {"duration", LH_FIELD_SETTING, AT(duration)},
    {"start", LH_FIELD_SETTING, AT(start)},
    {"method", LH_FIELD_CHOICE, AT(method), lh_method_ids},
    {"step", LH_FIELD_SETTING, AT(step)},
    {"threshold", LH_FIELD_SETTING, AT(threshold)},
    {"extinction", LH_FIELD_SWITCH, AT(extinction)},
    {"seed", LH_FIELD_SETTING, AT(seed)},
    {"ensemble", LH_FIELD_SETTING, AT(ensemble)},
    {0},
};

const LhField lh_view_fields[] = {
    {"scale", LH_FIELD_CHOICE, AT(view.scale), IDS("own", "shared", "log")},
    {"layers", LH_FIELD_FLAGS, AT(view.layers),
     IDS("flow", "nullclines", "points", "cycle", "eigenvectors", "saddle-curves", "regions",
         "accurate")},
    {"presented", LH_FIELD_NAMES, AT(presented)},
    {0},
};

const LhField lh_sweep_fields[] = {
    {"x", LH_FIELD_NAME, AT(sweep.axes[0].name)},
    {"x_range", LH_FIELD_RANGE, AT(sweep.axes[0].range)},
    {"y", LH_FIELD_NAME, AT(sweep.axes[1].name)},
    {"y_range", LH_FIELD_RANGE, AT(sweep.axes[1].range)},
    {"shading", LH_FIELD_CHOICE, AT(sweep.shading), IDS("outcome", "period", "lowest-lynx")},
    {0},
};

const LhField lh_fit_fields[] = {
    {"fixed", LH_FIELD_NAMES, AT(fixed)},
    {"errors", LH_FIELD_CHOICE, AT(log_errors), IDS("linear", "log")},
    {"forecast", LH_FIELD_SETTING, AT(forecast)},
    {0},
};

const LhField lh_observation_fields[] = {
    {"title", OBSERVED(title)},
    {"credit", OBSERVED(credit)},
    {"time_unit", OBSERVED(time_unit)},
    {"prey", OBSERVED(names[0])},
    {"prey_unit", OBSERVED(units[0])},
    {"predator", OBSERVED(names[1])},
    {"predator_unit", OBSERVED(units[1])},
    {0},
};

static const char *const switch_ids[] = {"false", "true", NULL};

/* Choices and switches are all read and written as a guint. */
G_STATIC_ASSERT(sizeof(LhMethod) == sizeof(guint) && sizeof(gboolean) == sizeof(guint));

char *lh_section_name(guint pin, const char *section) {
  if (pin == 0)
    return g_strdup(section);
  if (g_str_equal(section, "Scenario"))
    return g_strdup_printf("Pin %u", pin);
  return g_strdup_printf("Pin %u %s", pin, section);
}

void lh_field_read_number(LhKeyFile *file, const LhKey *key, const LhParameter *description,
                          double *value) {
  double read = 0;
  g_autoptr(GError) error = NULL;
  if (!lh_key_numbers(file, key, &read, 1) || read == *value)
    return;
  if (lh_parameter_check(description, read, &error))
    *value = read;
  else
    lh_key_file_refuse(file, key->line, "%s", error->message);
}

gboolean lh_field_read_name(LhKeyFile *file, const LhKey *key, const char *word,
                            char name[LH_NAME_SIZE]) {
  if (strlen(word) >= LH_NAME_SIZE)
    return lh_key_file_refuse(file, key->line, _("The name “%s” is too long."), word);
  g_strlcpy(name, word, LH_NAME_SIZE);
  return TRUE;
}

/* A typed model may call a parameter `step` too, so the description is asked of a built-in one. */
static const LhParameter *describe_setting(const LhScenario *scenario, const char *name) {
  LhScenario built_in = {.model = scenario->model->discrete ? &lh_discrete : &lh_lotka_volterra};
  return lh_scenario_describe(&built_in, name);
}

static guint read_id(LhKeyFile *file, const LhKey *key, const char *word, const char *const *ids) {
  for (guint i = 0; ids[i]; i++)
    if (g_ascii_strcasecmp(ids[i], word) == 0)
      return i;
  g_autofree char *known = g_strjoinv(", ", (GStrv)ids);
  lh_key_file_refuse(file, key->line, _("%s cannot be “%s”. It can be: %s."), key->name, word,
                     known);
  return 0;
}

static void read_field(LhKeyFile *file, const LhKey *key, const LhField *field, gpointer owner) {
  gpointer member = G_STRUCT_MEMBER_P(owner, field->offset);
  g_auto(GStrv) words = lh_key_words(key);
  const char *word = g_strv_length(words) == 1 ? words[0] : key->value;
  double ends[2] = {0};
  switch (field->kind) {
  case LH_FIELD_TEXT:
    g_free(*(char **)member);
    *(char **)member = lh_key_text(key);
    break;
  case LH_FIELD_SETTING:
    lh_field_read_number(file, key, describe_setting(owner, field->key), member);
    break;
  case LH_FIELD_SWITCH:
  case LH_FIELD_CHOICE:
    *(guint *)member = read_id(file, key, word, field->ids ? field->ids : switch_ids);
    break;
  case LH_FIELD_FLAGS:
    *(guint *)member = 0;
    for (guint i = 0; words[i]; i++)
      *(guint *)member |= 1U << read_id(file, key, words[i], field->ids);
    break;
  case LH_FIELD_NAME:
    lh_field_read_name(file, key, word, member);
    break;
  case LH_FIELD_NAMES:
    g_strfreev(*(GStrv *)member);
    *(GStrv *)member = g_steal_pointer(&words);
    break;
  case LH_FIELD_RANGE:
    if (lh_key_numbers(file, key, ends, 2))
      *(LhRange *)member = (LhRange){ends[0], ends[1]};
    break;
  }
}

void lh_fields_read(LhKeyFile *file, LhSection *section, const LhField *fields, gpointer owner) {
  for (const LhField *field = fields; field->key; field++) {
    const LhKey *key = lh_section_key(file, section, field->key);
    if (key)
      read_field(file, key, field, owner);
  }
}

void lh_field_write_numbers(GString *out, const char *key, const double *values, guint count) {
  g_string_append(out, key);
  for (guint i = 0; i < count; i++) {
    g_string_append_c(out, i == 0 ? '=' : ' ');
    g_string_append(out, isnan(values[i]) ? "NA" : lh_number_exact(values[i]).text);
  }
  g_string_append_c(out, '\n');
}

/* NULL for a member that is absent. */
static char *format_field(const LhField *field, gconstpointer owner) {
  gconstpointer member = G_STRUCT_MEMBER_P(owner, field->offset);
  g_autoptr(GString) text = g_string_new(NULL);
  switch (field->kind) {
  case LH_FIELD_TEXT:
    if (!*(char *const *)member)
      return NULL;
    lh_key_append_text(text, *(char *const *)member);
    break;
  case LH_FIELD_SETTING:
    return g_strdup(lh_number_exact(*(const double *)member).text);
  case LH_FIELD_SWITCH:
    return g_strdup(switch_ids[*(const gboolean *)member != FALSE]);
  case LH_FIELD_CHOICE:
    return g_strdup(field->ids[*(const guint *)member]);
  case LH_FIELD_FLAGS:
    for (guint i = 0; field->ids[i]; i++)
      if (*(const guint *)member & (1U << i))
        g_string_append_printf(text, "%s%s", text->len ? " " : "", field->ids[i]);
    break;
  case LH_FIELD_NAME:
    return g_strdup(member);
  case LH_FIELD_NAMES:
    return *(const GStrv *)member ? g_strjoinv(" ", *(const GStrv *)member) : NULL;
  case LH_FIELD_RANGE:
    return g_strjoin(" ", lh_number_exact(((const LhRange *)member)->low).text,
                     lh_number_exact(((const LhRange *)member)->high).text, NULL);
  }
  return g_strdup(text->str);
}

void lh_fields_write(GString *out, const LhField *fields, gconstpointer owner,
                     gconstpointer defaults) {
  for (const LhField *field = fields; field->key; field++) {
    g_autofree char *value = format_field(field, owner);
    g_autofree char *usual = format_field(field, defaults);
    if (value && g_strcmp0(value, usual) != 0)
      g_string_append_printf(out, "%s=%s\n", field->key, value);
  }
}
