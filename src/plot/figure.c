#include "plot/figure.h"

#include "analysis/verdict.h"

#include <glib/gi18n.h>

LhFigure lh_figure(const LhResult *result) {
  return (LhFigure){.result = result, .limits = lh_limits_fit(result), .until = INFINITY};
}

LhFigure lh_figure_for_chart(const LhFigure *figure, LhRect bounds, double legend_height) {
  enum { LOWEST_WITH_LEGEND = 280 }; /* pixels */
  LhFigure fitted = *figure;
  fitted.no_legend = bounds.height < LOWEST_WITH_LEGEND;
  fitted.legend_height = fitted.no_legend ? 0 : legend_height;
  return fitted;
}

LhPanel lh_figure_panel(LhCanvas *canvas, const LhFigure *figure, const LhLegend *legend,
                        LhRect bounds) {
  const LhStyle *style = canvas->style;
  LhPanel panel = {bounds, bounds, bounds, 0};
  gboolean headed = !figure->heading || *figure->heading;
  panel.heading.height = headed ? lh_heading_height(style) : style->em;
  if (!figure->no_legend)
    panel.legend_wanted = fmin(lh_legend_height(canvas, legend, bounds.width), bounds.height / 3);
  panel.legend.height = fmax(panel.legend_wanted, figure->legend_height);
  panel.legend.y += bounds.height - panel.legend.height;
  panel.body.y += panel.heading.height;
  panel.body.height -= panel.heading.height + panel.legend.height;
  return panel;
}

void lh_figure_draw_panel(LhCanvas *canvas, const LhFigure *figure, const LhPanel *panel,
                          const LhLegend *legend, const char *name) {
  lh_heading_draw(canvas, panel->heading, figure->heading ? figure->heading : name);
  if (!figure->no_legend)
    lh_legend_draw(canvas, legend, panel->legend);
}

static LhGhost ghost(const LhTrajectory *run, LhColour colour, const char *label,
                     LhLegend *legend) {
  LhGhost made = {run, {colour, 0.7, LH_SOLID}};
  if (legend)
    lh_legend_add(legend, label, (LhLegendEntry){.stroke = made.stroke});
  return made;
}

guint lh_figure_ghosts(const LhFigure *figure, const LhStyle *style, LhGhost ghosts[LH_MAX_GHOSTS],
                       LhLegend *legend) {
  const LhResult *result = figure->result;
  const LhScenario *scenario = result->scenario;
  guint count = 0;
  for (guint i = 0; i < scenario->n_pins; i++) {
    if (scenario->pins[i]->model->n_variables != scenario->model->n_variables)
      continue;
    g_autofree char *label = legend ? lh_pin_label(scenario->pins[i], scenario) : NULL;
    ghosts[count++] = ghost(result->pins[i]->run, lh_style_pin(style, i), label, legend);
  }
  if (result->undisturbed && !figure->hidden)
    ghosts[count++] = ghost(result->undisturbed, lh_colour_mix(style->paper, style->ink, 0.42),
                            _("Without events"), legend);
  if (result->accurate && !figure->hidden)
    ghosts[count++] = ghost(result->accurate, lh_colour_mix(style->paper, style->ink, 0.58),
                            _("Accurate run"), legend);
  return count;
}

gboolean lh_is_counted(const LhObservations *observations, guint species) {
  for (gsize row = 0; observations && row < observations->n_rows; row++)
    if (!isnan(observations->counts[species][row]))
      return TRUE;
  return FALSE;
}

char *lh_variable_axis_title(const LhScenario *scenario, guint variable) {
  return lh_axis_title(lh_scenario_variable_title(scenario, variable),
                       lh_scenario_variable_unit(scenario, variable));
}

static gboolean in_years(const LhScenario *scenario) {
  return g_str_equal(lh_scenario_time_unit(scenario), _("years"));
}

char *lh_time_axis_title(const LhScenario *scenario) {
  if (in_years(scenario) && scenario->start >= 1000)
    return g_strdup(_("Year"));
  return lh_axis_title(_("Time"), lh_scenario_time_unit(scenario));
}

char *lh_moment_title(const LhScenario *scenario, double time) {
  /* Three figures of the run's length, wherever it starts. */
  double digits = 3 + floor(log10(fabs(time) + 1e-300)) - floor(log10(scenario->duration) - 0.3);
  LhNumber number = lh_number(time, (int)CLAMP(digits, 1, 12));
  if (in_years(scenario))
    return g_strdup_printf(_("Year %s"), number.text);
  if (scenario->model->discrete && !scenario->observations)
    return g_strdup_printf(_("Step %s"), number.text);
  return g_strdup_printf("%s %s", number.text, lh_scenario_time_unit(scenario));
}

char *lh_event_title(const LhScenario *scenario, const LhEvent *event) {
  const LhModel *model = scenario->model;
  int parameter = lh_model_parameter_index(model, event->name);
  int variable = lh_model_variable_index(model, event->name);
  if (event->kind == LH_EVENT_SET && parameter >= 0)
    return lh_scenario_format_setting(scenario, &model->parameters[parameter], event->value);
  if (event->kind == LH_EVENT_SCALE && variable >= 0)
    return g_strdup_printf("%s %s%s%%", lh_scenario_variable_title(scenario, (guint)variable),
                           event->value >= 1 ? "+" : "",
                           lh_number(100 * (event->value - 1), 3).text);
  return g_strdup(event->name);
}

void lh_readout_add(LhLegend *rows, const LhStyle *style, const LhScenario *scenario,
                    guint variable, double value) {
  g_autofree char *label =
      g_strdup_printf("%s  %s %s", lh_scenario_variable_title(scenario, variable),
                      lh_number(value, 4).text, lh_scenario_variable_unit(scenario, variable));
  lh_legend_add(rows, label,
                (LhLegendEntry){.stroke.colour = lh_style_variable(style, variable),
                                .marker = lh_variable_marker(variable)});
}

void lh_figure_draw_readout(LhCanvas *canvas, const LhFigure *figure, LhRect bounds, LhPoint at,
                            double time) {
  const LhScenario *scenario = figure->result->scenario;
  double state[LH_MAX_VARIABLES];
  LhLegend rows = {0};
  lh_trajectory_state_at(figure->result->run, time, state);
  for (guint i = 0; i < scenario->model->n_variables; i++)
    lh_readout_add(&rows, canvas->style, scenario, i, state[i]);
  g_autofree char *heading = lh_moment_title(scenario, time);
  lh_draw_readout(canvas, bounds, at, heading, &rows);
}
