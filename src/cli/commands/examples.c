#include "io/examples.h"
#include "cli/command.h"

#include <glib/gi18n.h>

static gboolean run(LhCall *call, GError **error) {
  if (!lh_call_parse(call, NULL, FALSE, error))
    return FALSE;
  g_autoptr(GPtrArray) examples = lh_examples_list();
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint i = 0; i < examples->len; i++) {
    const LhExample *example = examples->pdata[i];
    g_string_append_printf(text, "%s\t%s\n", example->id, example->title);
  }
  return lh_print(text->str, error);
}

const LhCommand lh_command_examples = {"examples", "", N_("List the examples by id and title."),
                                       run};
