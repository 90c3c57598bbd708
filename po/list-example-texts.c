/* Prints the examples' texts as a gettext template. They come from the same readers as the
 * programs use, so each is exactly what will be looked up. No locale is set, so none is translated.
 */
#include "io/examples.h"

#include <stdio.h>

static void print_text(GHashTable *seen, const char *id, const char *text) {
  if (!text || !*text || !g_hash_table_add(seen, g_strdup(text)))
    return;
  g_autoptr(GString) escaped = g_string_new(text);
  g_string_replace(escaped, "\\", "\\\\", 0);
  g_string_replace(escaped, "\"", "\\\"", 0);
  g_string_replace(escaped, "\n", "\\n", 0);
  printf("\n#: resources/examples/%s.lynxhare\n#, no-c-format\nmsgid \"%s\"\nmsgstr \"\"\n", id,
         escaped->str);
}

static void print_parameter(GHashTable *seen, const char *id, const LhParameter *parameter) {
  print_text(seen, id, parameter->title);
  print_text(seen, id, parameter->unit);
  print_text(seen, id, parameter->help);
}

/* The words of a typed model are in the comments of its equations. */
static void print_model(GHashTable *seen, const char *id, const LhModel *model) {
  print_text(seen, id, model->title);
  for (guint i = 0; i < model->n_parameters; i++)
    print_parameter(seen, id, &model->parameters[i]);
  for (guint i = 0; i < model->n_variables + model->n_auxiliaries; i++) {
    gboolean auxiliary = i >= model->n_variables;
    const LhVariable *variable =
        auxiliary ? &model->auxiliaries[i - model->n_variables] : &model->variables[i];
    print_text(seen, id, variable->title);
    print_text(seen, id, variable->unit);
    if (!auxiliary)
      print_parameter(seen, id, &variable->start);
  }
}

int main(void) {
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GPtrArray) examples = lh_examples_list();
  printf("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n");
  for (guint i = 0; i < examples->len; i++) {
    const LhExample *example = examples->pdata[i];
    g_autoptr(GError) error = NULL;
    g_autoptr(LhScenario) scenario = lh_example_load(example->id, &error);
    if (!scenario) {
      g_printerr("%s: %s\n", example->id, error->message);
      return 1;
    }
    print_text(seen, example->id, example->section);
    print_text(seen, example->id, scenario->title);
    print_text(seen, example->id, scenario->notes);
    print_text(seen, example->id, scenario->try_this);
    if (scenario->model->source)
      print_model(seen, example->id, scenario->model);
  }
  return 0;
}
