/* Opening a scenario from any of the files that can hold one, and saving it. */
#include "io/scenario-file.h"

#include "io/file-write.h"
#include "io/png-text.h"
#include "io/text.h"
#include "model/error.h"
#include "model/typed.h"

#include <glib/gi18n.h>
#include <string.h>

#define LARGEST_FILE ((gsize)512 << 20) /* the largest figure's pixels, uncompressed, fit in it */

static LhScenario *from_equations(const char *text, GPtrArray *warnings, GError **error) {
  g_autoptr(GArray) remarks = lh_remarks_new();
  LhScenario *scenario = lh_typed_scenario_new(text, remarks, error);
  for (guint i = 0; scenario && i < remarks->len; i++) {
    const LhRemark *remark = &g_array_index(remarks, LhRemark, i);
    g_ptr_array_add(warnings, g_strdup_printf(_("Line %u: %s"), remark->line, remark->message));
  }
  return scenario;
}

static char *decode(GBytes *bytes, GPtrArray *warnings, GError **error) {
  if (g_bytes_get_size(bytes) == 0) {
    lh_fail(error, LH_ERROR_INVALID, _("The file is empty."));
    return NULL;
  }
  if (g_bytes_get_size(bytes) > LH_LARGEST_SCENARIO) {
    lh_fail(error, LH_ERROR_LIMIT, _("The file is too large to be a scenario."));
    return NULL;
  }
  g_autofree char *guessed = NULL;
  char *text = lh_text_decode(bytes, &guessed, error);
  if (text && guessed)
    g_ptr_array_add(warnings, g_strdup_printf(_("The file is not in UTF-8, and was read as %s. "
                                                "Check its accented letters."),
                                              guessed));
  return text;
}

/* Notepad adds .txt to the names that it does not know. */
static gboolean names_equations(const char *name) {
  g_autofree char *lower = g_ascii_strdown(name, -1);
  return g_str_has_suffix(lower, ".ode") || g_str_has_suffix(lower, ".ode.txt");
}

static LhScenario *parse(GBytes *bytes, const char *name, GPtrArray *warnings, GError **error) {
  gboolean figure = lh_is_png(bytes);
  g_autofree char *text =
      figure ? lh_png_scenario_text(bytes, error) : decode(bytes, warnings, error);
  if (!text)
    return NULL;
  if (!figure && names_equations(name))
    return from_equations(text, warnings, error);
  return lh_scenario_from_text(text, warnings, error);
}

LhScenario *lh_scenario_from_bytes(GBytes *bytes, const char *name, GPtrArray *warnings,
                                   GError **error) {
  g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
  LhScenario *scenario = parse(bytes, name, found, error);
  if (!scenario)
    g_prefix_error(error, "%s: ", name);
  for (guint i = 0; scenario && warnings && i < found->len; i++)
    g_ptr_array_add(warnings, g_strconcat(name, ": ", found->pdata[i], NULL));
  return scenario;
}

LhScenario *lh_scenario_load(GFile *file, GPtrArray *warnings, GError **error) {
  g_autoptr(GBytes) bytes = lh_file_read(file, LARGEST_FILE, error);
  if (!bytes)
    return NULL;
  g_autofree char *path = g_file_get_parse_name(file);
  g_autofree char *name = g_path_get_basename(path);
  return lh_scenario_from_bytes(bytes, name, warnings, error);
}

gboolean lh_scenario_save(const LhScenario *scenario, GFile *file, GError **error) {
  char *text = lh_scenario_to_text(scenario);
  g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
  if (g_bytes_get_size(bytes) > LH_LARGEST_SCENARIO)
    return lh_fail(error, LH_ERROR_LIMIT, _("The scenario is too large to save."));
  return lh_file_write(file, bytes, error);
}
