#include "io/analysis-json.h"

#include "analysis/verdict.h"

void lh_json_parameters(JsonBuilder *json, const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  lh_json_object(json, "parameters");
  for (guint i = 0; i < model->n_parameters; i++)
    lh_json_number(json, model->parameters[i].name, scenario->parameters[i]);
  for (guint i = 0; i < model->n_variables; i++)
    lh_json_number(json, model->variables[i].start.name, scenario->initial[i]);
  json_builder_end_object(json);
}

static void add_point(JsonBuilder *json, const LhModel *model, const LhStationaryPoint *point) {
  lh_json_object(json, NULL);
  lh_json_object(json, "state");
  for (guint i = 0; i < model->n_variables; i++)
    lh_json_number(json, model->variables[i].name, point->state[i]);
  json_builder_end_object(json);

  lh_json_array(json, "eigenvalues");
  for (guint i = 0; i < model->n_variables; i++)
    lh_json_numbers(json, NULL, (double[]){point->eigenvalues[i].re, point->eigenvalues[i].im}, 2);
  json_builder_end_array(json);
  lh_json_string(json, "kind", lh_point_kind_id(point->kind));

  if (model->n_variables == 2) {
    lh_json_array(json, "jacobian");
    lh_json_numbers(json, NULL, point->jacobian, 2);
    lh_json_numbers(json, NULL, point->jacobian + 2, 2);
    json_builder_end_array(json);
  } else {
    lh_json_null(json, "jacobian");
  }
  lh_json_number(json, "trace", point->trace);
  lh_json_number(json, "determinant", point->determinant);
  json_builder_end_object(json);
}

void lh_json_stationary_points(JsonBuilder *json, const LhModel *model, const GArray *points) {
  lh_json_array(json, "stationary_points");
  for (guint i = 0; i < points->len; i++)
    add_point(json, model, &g_array_index(points, LhStationaryPoint, i));
  json_builder_end_array(json);
}

void lh_json_limit_cycle(JsonBuilder *json, const LhModel *model, const LhCycle *cycle) {
  if (!cycle) {
    lh_json_null(json, "limit_cycle");
    return;
  }
  lh_json_object(json, "limit_cycle");
  lh_json_number(json, "period", cycle->period);
  lh_json_object(json, "variables");
  for (guint i = 0; i < model->n_variables; i++) {
    lh_json_object(json, model->variables[i].name);
    lh_json_number(json, "min", cycle->extent[i].low);
    lh_json_number(json, "max", cycle->extent[i].high);
    json_builder_end_object(json);
  }
  json_builder_end_object(json);
  json_builder_end_object(json);
}

static void add_variable(JsonBuilder *json, const char *name, const LhVariableMeasures *measures) {
  lh_json_object(json, name);
  lh_json_number(json, "min", measures->min.value);
  lh_json_number(json, "max", measures->max.value);
  lh_json_number(json, "amplitude", measures->amplitude);
  lh_json_number(json, "max_growth", measures->max_growth.value);
  lh_json_number(json, "max_rate", measures->max_rate.value);
  lh_json_array(json, "peak_times");
  for (guint i = 0; i < measures->peaks->len; i++)
    lh_json_number(json, NULL, g_array_index(measures->peaks, LhMark, i).time);
  json_builder_end_array(json);
  lh_json_number(json, "time_below", measures->time_below);
  lh_json_number(json, "time_below_per_cycle", measures->time_below_per_cycle);
  json_builder_end_object(json);
}

static void add_measures(JsonBuilder *json, const LhModel *model, const LhMeasures *measures) {
  lh_json_object(json, "variables");
  for (guint i = 0; i < model->n_variables; i++)
    add_variable(json, model->variables[i].name, &measures->variables[i]);
  json_builder_end_object(json);
  lh_json_number(json, "period", measures->period.high - measures->period.low);
  lh_json_number(json, "first_period", measures->first_period.high - measures->first_period.low);
  lh_json_number(json, "lag", measures->lag.high - measures->lag.low);
}

static void add_stop(JsonBuilder *json, const LhTrajectory *run) {
  if (lh_trajectory_stop(run) == LH_STOP_NONE) {
    lh_json_null(json, "stopped");
    return;
  }
  lh_json_object(json, "stopped");
  lh_json_number(json, "time", lh_trajectory_span(run).high);
  lh_json_string(json, "reason", lh_trajectory_stop_reason(run));
  json_builder_end_object(json);
}

static void add_ensemble(JsonBuilder *json, const LhModel *model, const LhEnsemble *ensemble) {
  lh_json_object(json, "ensemble");
  lh_json_number(json, "runs", ensemble->n_runs);
  lh_json_number(json, "any_died_out", ensemble->any_died_out);
  lh_json_object(json, "died_out");
  for (guint i = 0; i < model->n_variables; i++)
    lh_json_number(json, model->variables[i].name, ensemble->died_out[i]);
  json_builder_end_object(json);
  json_builder_end_object(json);
}

char *lh_result_to_json(const LhResult *result) {
  const LhModel *model = result->scenario->model;
  g_autofree char *summary = lh_verdict(result);
  g_autoptr(JsonBuilder) json = json_builder_new();
  lh_json_object(json, NULL);
  lh_json_string(json, "model", model->id);
  lh_json_parameters(json, result->scenario);
  lh_json_string(json, "outcome", lh_outcome_id(result->fate->outcome));
  lh_json_string(json, "summary", summary);
  lh_json_stationary_points(json, model, result->fate->points);
  add_measures(json, model, result->measures);
  lh_json_limit_cycle(json, model, result->fate->cycle);
  add_stop(json, result->run);
  if (result->ensemble)
    add_ensemble(json, model, result->ensemble);
  json_builder_end_object(json);
  return lh_json_text(json);
}
