#include "cli/command.h"
#include "cli/sweep-options.h"
#include "fit/fit.h"
#include "io/key-file.h"
#include "model/error.h"
#include "plot/export.h"

#include <glib/gi18n.h>
#include <locale.h>

static gboolean read_size(const char *text, LhExportOptions *figure, GError **error) {
  g_auto(GStrv) sides = g_regex_split_simple("[xX×]", text, 0, 0);
  guint64 width = 0, height = 0;
  if (g_strv_length(sides) != 2 ||
      !g_ascii_string_to_unsigned(sides[0], 10, 0, G_MAXUINT64, &width, NULL) ||
      !g_ascii_string_to_unsigned(sides[1], 10, 0, G_MAXUINT64, &height, NULL))
    return lh_fail(error, LH_ERROR_INVALID, _("“%s” is not a size in pixels, such as 1600x900."),
                   text);
  figure->width = (int)MIN(width, G_MAXINT);
  figure->height = (int)MIN(height, G_MAXINT);
  return TRUE;
}

static gboolean read_preset(const char *id, LhExportOptions *figure, GError **error) {
  LhPreset preset = LH_PRESET_SLIDE;
  if (!lh_preset_from_id(id, &preset, error))
    return FALSE;
  lh_export_apply_preset(figure, preset);
  return TRUE;
}

/* The figure of a fit to fresh data shows the best fit. One that a scenario holds is left as is. */
static LhScenario *subject(const LhCall *call, const LhScenario *scenario, gboolean search,
                           const LhExportOptions *figure, GError **error) {
  if (!lh_export_check(figure, error))
    return NULL;
  return search && call->has_data && g_str_equal(figure->view, "fit")
             ? lh_fit(scenario, NULL, error)
             : lh_scenario_copy(scenario);
}

static gboolean run(LhCall *call, GError **error) {
  LhExportOptions figure = lh_export_defaults();
  g_autofree char *output = NULL, *view = NULL, *preset = NULL, *size = NULL, *dpi = NULL,
                  *shading = NULL;
  g_auto(GStrv) axes = NULL;
  gboolean search = TRUE;
  const GOptionEntry options[] = {
      {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("The PNG, SVG or PDF file to write"),
       N_("FILE")},
      {"view", 0, 0, G_OPTION_ARG_STRING, &view,
       N_("What to draw: both, time, phase, compare, bifurcation, map or fit"), N_("VIEW")},
      {"preset", 0, 0, G_OPTION_ARG_STRING, &preset, N_("A size and resolution for a purpose"),
       "slide|column|handout"},
      {"size", 0, 0, G_OPTION_ARG_STRING, &size, N_("The width and height, in pixels"), "WxH"},
      {"dpi", 0, 0, G_OPTION_ARG_STRING, &dpi, N_("Pixels per inch, which give the size on paper"),
       "N"},
      {"title", 0, 0, G_OPTION_ARG_NONE, &figure.title, N_("Add the scenario’s title"), NULL},
      {"equations", 0, 0, G_OPTION_ARG_NONE, &figure.equations, N_("Add the equations"), NULL},
      {"no-caption", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &figure.caption,
       N_("Leave out the parameter values"), NULL},
      {"greyscale", 0, 0, G_OPTION_ARG_NONE, &figure.greyscale, N_("Draw without colour"), NULL},
      {"transparent", 0, 0, G_OPTION_ARG_NONE, &figure.transparent,
       N_("Leave the background clear"), NULL},
      {"no-search", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &search,
       N_("With --view fit and --data, draw the scenario as it is, without fitting"), NULL},
      {"vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &axes,
       N_("An axis of the bifurcation diagram or the map; repeat for the map’s second"),
       N_("NAME[=FROM:TO]")},
      {"shading", 0, 0, G_OPTION_ARG_STRING, &shading,
       N_("What the map shows: outcome, period or lowest-lynx"), N_("SHADING")},
      G_OPTION_ENTRY_NULL};
  g_autoptr(LhScenario) scenario = lh_call_scenario_with_data(call, options, error);
  if (view)
    figure.view = view;
  if (!scenario || (preset && !read_preset(preset, &figure, error)) ||
      (size && !read_size(size, &figure, error)))
    return FALSE;
  if (dpi && !lh_unambiguous_number(dpi, &figure.dpi, error)) {
    g_prefix_error(error, "--dpi: ");
    return FALSE;
  }
  if (!lh_sweep_options_apply(scenario, figure.view, axes, shading, error))
    return FALSE;
  g_autoptr(GFile) file = lh_output_file(output, error);
  g_autoptr(LhScenario) shown = file ? subject(call, scenario, search, &figure, error) : NULL;
  /* A figure is read by people, so its numbers are written as their language has them. */
  setlocale(LC_NUMERIC, "");
  return shown && lh_export_save(shown, &figure, file, NULL, error);
}

const LhCommand lh_command_plot = {"plot", N_("[SCENARIO] -o FILE [OPTION…]"),
                                   N_("Draw a figure as PNG, SVG or PDF."), run};
