#include "io/examples.h"

#include "io/resources.h"
#include "io/scenario-fields.h"
#include "model/error.h"

#include <glib/gi18n.h>
#include <string.h>

#define FOLDER LH_RESOURCE_ROOT "examples/"
#define SUFFIX ".lynxhare"

/* NULL if there is no such file. */
static char *read_text(const char *id, const char *suffix) {
  g_autofree char *path = g_strconcat(FOLDER, id, suffix, NULL);
  g_autoptr(GBytes) bytes = lh_io_resource(path);
  return bytes ? g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)) : NULL;
}

static void translate(char **text) {
  g_autofree char *original = *text;
  *text = original ? g_strdup(lh_translate(original)) : NULL;
}

static char *translated(LhKeyFile *file, const char *section, const char *name) {
  const LhKey *key = lh_section_key(file, lh_key_file_section(file, section), name);
  char *text = key ? lh_key_text(key) : g_strdup("");
  translate(&text);
  return text;
}

static LhExample *new_example(const char *file_name) {
  LhExample *example = g_new0(LhExample, 1);
  example->id = g_strndup(file_name, strlen(file_name) - strlen(SUFFIX));
  g_autofree char *text = read_text(example->id, SUFFIX);
  g_autoptr(LhKeyFile) file = lh_key_file_new(text);
  example->section = translated(file, "Example", "section");
  example->title = translated(file, "Scenario", "title");
  example->notes = translated(file, "Scenario", "notes");
  const LhKey *order = lh_section_key(file, lh_key_file_section(file, "Example"), "order");
  if (order)
    lh_key_numbers(file, order, &example->order, 1);
  return example;
}

static void free_example(gpointer data) {
  LhExample *example = data;
  g_free(example->id);
  g_free(example->section);
  g_free(example->title);
  g_free(example->notes);
  g_free(example);
}

static int by_order(gconstpointer a, gconstpointer b) {
  const LhExample *x = *(LhExample *const *)a, *y = *(LhExample *const *)b;
  return x->order != y->order ? (x->order > y->order) - (x->order < y->order)
                              : strcmp(x->id, y->id);
}

/* Each section stands where its first example does. */
static void gather_sections(GPtrArray *examples) {
  for (guint next = 1; next < examples->len; next++) {
    const LhExample *last = examples->pdata[next - 1];
    for (guint i = next; i < examples->len; i++) {
      if (g_str_equal(((LhExample *)examples->pdata[i])->section, last->section)) {
        g_ptr_array_insert(examples, (int)next, g_ptr_array_steal_index(examples, i));
        break;
      }
    }
  }
}

GPtrArray *lh_examples_list(void) {
  GPtrArray *examples = g_ptr_array_new_with_free_func(free_example);
  g_auto(GStrv) names = lh_io_resource_names(FOLDER);
  for (guint i = 0; names && names[i]; i++)
    if (g_str_has_suffix(names[i], SUFFIX))
      g_ptr_array_add(examples, new_example(names[i]));
  g_ptr_array_sort(examples, by_order);
  gather_sections(examples);
  return examples;
}

static void refuse_id(const char *id, GError **error) {
  g_autoptr(GPtrArray) examples = lh_examples_list();
  g_autoptr(GString) known = g_string_new(NULL);
  for (guint i = 0; i < examples->len; i++)
    g_string_append_printf(known, "%s%s", i ? ", " : "", ((LhExample *)examples->pdata[i])->id);
  lh_fail(error, LH_ERROR_INVALID, _("There is no example “%s”. The examples are: %s."), id,
          known->str);
}

LhScenario *lh_example_load(const char *id, GError **error) {
  g_autofree char *text = read_text(id, SUFFIX);
  if (!text) {
    refuse_id(id, error);
    return NULL;
  }
  g_autofree char *equations = read_text(id, ".ode");
  g_autoptr(LhKeyFile) file = lh_key_file_new(text);
  LhScenario *scenario = lh_scenario_from_keys(file, equations, NULL, error);
  if (scenario) {
    translate(&scenario->title);
    translate(&scenario->notes);
    translate(&scenario->try_this);
  }
  return scenario;
}
