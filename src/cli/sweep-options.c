#include "cli/sweep-options.h"

#include "io/sweep-json.h"
#include "model/error.h"

#include <glib/gi18n.h>
#include <math.h>

/* A figure chooses its own samples, so `sweep`'s count is accepted but not needed. */
static gboolean read_axis(LhGrid *grid, const LhModel *model, const char *text, LhSweepAxis *axis,
                          GError **error) {
  g_auto(GStrv) fields = g_strsplit(text, ":", -1);
  guint count = g_strv_length(fields);
  gboolean ranged = strchr(text, '=') != NULL;
  if (ranged ? count != 2 && count != 3 : count != 1)
    return lh_fail(error, LH_ERROR_USAGE, _("“%s” is not of the form NAME or NAME=FROM:TO."), text);
  g_autofree char *full =
      ranged ? g_strdup_printf("%s:%s:2", fields[0], fields[1]) : g_strdup_printf("%s=1:1:1", text);
  if (!lh_grid_add(grid, model, full, error))
    return FALSE;
  const LhGridAxis *read = &grid->axes[grid->n_axes - 1];
  if (ranged && read->from == read->to)
    return lh_fail(error, LH_ERROR_INVALID, _("The range of %s must have two different ends."),
                   read->parameter->name);
  *axis = (LhSweepAxis){0};
  g_strlcpy(axis->name, read->parameter->name, sizeof axis->name);
  if (ranged)
    axis->range = (LhRange){fmin(read->from, read->to), fmax(read->from, read->to)};
  return TRUE;
}

static gboolean read_shading(const char *text, LhMapShading *shading, GError **error) {
  static const char *const ids[] = {"outcome", "period", "lowest-lynx"};
  for (guint i = 0; i < G_N_ELEMENTS(ids); i++) {
    if (g_str_equal(text, ids[i])) {
      *shading = i;
      return TRUE;
    }
  }
  return lh_fail(error, LH_ERROR_INVALID,
                 _("“%s” is not a shading. Choose outcome, period or lowest-lynx."), text);
}

gboolean lh_sweep_options_apply(LhScenario *scenario, const char *view, GStrv axes,
                                const char *shading, GError **error) {
  guint count = axes ? g_strv_length(axes) : 0;
  gboolean map = g_str_equal(view, "map");
  if (count > (map ? 2U : g_str_equal(view, "bifurcation")))
    return lh_fail(error, LH_ERROR_USAGE,
                   _("Give --vary once with --view bifurcation, or up to twice with --view map."));
  if (shading && !map)
    return lh_fail(error, LH_ERROR_USAGE, _("--shading needs --view map."));
  LhGrid grid = {0};
  for (guint i = 0; i < count; i++)
    if (!read_axis(&grid, scenario->model, axes[i], &scenario->sweep.axes[i], error))
      return FALSE;
  return !shading || read_shading(shading, &scenario->sweep.shading, error);
}
