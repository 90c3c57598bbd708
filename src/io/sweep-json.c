#include "io/sweep-json.h"

#include "analysis/parallel.h"
#include "analysis/sweep/branches.h"
#include "io/analysis-json.h"
#include "model/error.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>

enum { BATCH = 256 };

static guint count_points(const LhGrid *grid) {
  guint count = 1;
  for (guint i = 0; i < grid->n_axes; i++)
    count *= grid->axes[i].count;
  return count;
}

static const LhParameter *find_parameter(const LhGrid *grid, const LhModel *model, const char *name,
                                         GError **error) {
  const LhParameter *parameter = lh_sweep_find(model, name);
  if (!parameter) {
    g_autoptr(GString) known = g_string_new(NULL);
    for (guint i = 0; i < model->n_parameters; i++)
      g_string_append_printf(known, "%s, ", model->parameters[i].name);
    for (guint i = 0; i < model->n_variables; i++)
      g_string_append_printf(known, "%s%s", i ? ", " : "", model->variables[i].start.name);
    lh_fail(error, LH_ERROR_INVALID, _("“%s” cannot be varied. This model has: %s."), name,
            known->str);
  }
  for (guint i = 0; i < grid->n_axes; i++) {
    if (grid->axes[i].parameter == parameter) {
      lh_fail(error, LH_ERROR_INVALID, _("%s is varied twice."), name);
      return NULL;
    }
  }
  return parameter;
}

static gboolean read_end(const LhParameter *parameter, const char *text, double *value,
                         GError **error) {
  return lh_number_parse(text, value, error) && lh_parameter_check(parameter, *value, error);
}

static gboolean read_count(const LhGrid *grid, const char *text, LhGridAxis *axis, GError **error) {
  double count;
  if (!lh_number_parse(text, &count, error))
    return FALSE;
  if (count != floor(count) || count < (axis->from == axis->to ? 1 : 2))
    return lh_fail(error, LH_ERROR_INVALID,
                   _("The count for %s must be a whole number, and at least 2 to hold both ends."),
                   axis->parameter->name);
  if (count * count_points(grid) > LH_MAX_GRID_POINTS)
    return lh_fail(error, LH_ERROR_LIMIT, _("A sweep is limited to %d points in all."),
                   LH_MAX_GRID_POINTS);
  axis->count = (guint)count;
  return TRUE;
}

gboolean lh_grid_add(LhGrid *grid, const LhModel *model, const char *text, GError **error) {
  g_auto(GStrv) sides = g_strsplit(text, "=", 2);
  g_auto(GStrv) fields = g_strsplit(sides[0] && sides[1] ? sides[1] : "", ":", -1);
  if (g_strv_length(fields) != 3)
    return lh_fail(error, LH_ERROR_USAGE, _("“%s” is not of the form NAME=FROM:TO:COUNT."), text);
  if (grid->n_axes == LH_MAX_GRID_AXES)
    return lh_fail(error, LH_ERROR_LIMIT, _("A sweep is limited to %d parameters."),
                   LH_MAX_GRID_AXES);
  LhGridAxis axis = {.parameter = find_parameter(grid, model, g_strstrip(sides[0]), error)};
  if (!axis.parameter || !read_end(axis.parameter, fields[0], &axis.from, error) ||
      !read_end(axis.parameter, fields[1], &axis.to, error) ||
      !read_count(grid, fields[2], &axis, error))
    return FALSE;
  grid->axes[grid->n_axes++] = axis;
  return TRUE;
}

static double axis_value(const LhGridAxis *axis, guint index) {
  if (index == 0 || index == axis->count - 1)
    return index == 0 ? axis->from : axis->to;
  double value = axis->from + (axis->to - axis->from) * index / (axis->count - 1);
  /* 0.3, not 0.30000000000000004. */
  return CLAMP(lh_number_round(value, 15), fmin(axis->from, axis->to), fmax(axis->from, axis->to));
}

typedef struct {
  const LhScenario *scenario;
  const LhGrid *grid;
  guint first;
  char *texts[BATCH];
} Batch;

static void describe_point(guint piece, gpointer data) {
  Batch *batch = data;
  const LhGrid *grid = batch->grid;
  LhScenario scratch = *batch->scenario;
  g_autoptr(JsonBuilder) json = json_builder_new();
  lh_json_object(json, NULL);
  lh_json_object(json, "values");
  guint stride = count_points(grid);
  for (const LhGridAxis *axis = grid->axes; axis < grid->axes + grid->n_axes; axis++) {
    stride /= axis->count;
    double value = axis_value(axis, (batch->first + piece) / stride % axis->count);
    *lh_sweep_slot(&scratch, axis->parameter) = value;
    lh_json_number(json, axis->parameter->name, value);
  }
  json_builder_end_object(json);
  g_autoptr(LhFate) fate = lh_fate_new(&scratch, NULL, NULL);
  lh_json_string(json, "outcome", lh_outcome_id(fate->outcome));
  lh_json_stationary_points(json, scratch.model, fate->points);
  lh_json_limit_cycle(json, scratch.model, fate->cycle);
  json_builder_end_object(json);
  g_autofree char *text = g_strchomp(lh_json_text(json));
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  batch->texts[piece] = g_strjoinv("\n    ", lines);
}

static void add_bifurcations(JsonBuilder *json, const LhScenario *scenario,
                             const LhGridAxis *axis) {
  const LhModel *model = scenario->model;
  LhVaried varied = {axis->parameter, {fmin(axis->from, axis->to), fmax(axis->from, axis->to)}};
  g_autoptr(LhBranches) branches =
      axis->from == axis->to ? NULL : lh_branches_new(scenario, &varied, NULL);
  lh_json_array(json, "bifurcations");
  for (guint k = 0; branches && k < branches->bifurcations->len; k++) {
    const LhBifurcation *point = &g_array_index(branches->bifurcations, LhBifurcation, k);
    lh_json_object(json, NULL);
    lh_json_string(json, "kind", lh_bifurcation_id(point->kind));
    lh_json_number(json, "value", point->value);
    lh_json_object(json, "state");
    for (guint i = 0; i < model->n_variables; i++)
      lh_json_number(json, model->variables[i].name, point->state[i]);
    json_builder_end_object(json);
    json_builder_end_object(json);
  }
  json_builder_end_array(json);
}

/* All that comes before the points, with the object left open. */
static char *describe_sweep(const LhScenario *scenario, const LhGrid *grid) {
  g_autoptr(JsonBuilder) json = json_builder_new();
  lh_json_object(json, NULL);
  lh_json_string(json, "model", scenario->model->id);
  lh_json_parameters(json, scenario);
  if (grid->n_axes == 1)
    add_bifurcations(json, scenario, grid->axes);
  json_builder_end_object(json);
  char *text = g_strchomp(lh_json_text(json));
  text[strlen(text) - 1] = '\0';
  return g_strchomp(text);
}

gboolean lh_sweep_write_json(const LhScenario *scenario, const LhGrid *grid, LhTextSink sink,
                             GError **error) {
  g_autoptr(LhScenario) bare = lh_sweep_scenario_new(scenario);
  g_autofree char *head = describe_sweep(bare, grid);
  gboolean written = sink(head, error) && sink(",\n  \"points\": [", error);
  Batch batch = {bare, grid, .first = 0};
  for (guint total = count_points(grid); written && batch.first < total; batch.first += BATCH) {
    guint count = MIN(BATCH, total - batch.first);
    lh_parallel_for(count, describe_point, &batch, FALSE, NULL);
    for (guint i = 0; i < count; i++) {
      g_autofree char *text = batch.texts[i];
      written = written && sink(batch.first + i ? ",\n    " : "\n    ", error) && sink(text, error);
    }
  }
  return written && sink("\n  ]\n}\n", error);
}
