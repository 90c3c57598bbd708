#include "analysis/verdict-words.h"
#include "app/chart.h"
#include "app/data/panes.h"
#include "app/widgets.h"
#include "plot/fit-checks.h"
#include "plot/fit-series.h"

#include <glib/gi18n.h>

static void draw_residuals(LhChart *chart, LhCanvas *canvas, LhAssessment *assessment) {
  const LhFitReport *report = lh_assessment_report(assessment);
  LhRect bounds = lh_chart_bounds(chart);
  if (!report) {
    lh_canvas_text(canvas, (LhPoint){bounds.width / 2, bounds.height / 2},
                   _("Working out the statistics…"),
                   (LhText){canvas->style->muted, .across = 0.5, .down = 0.5});
    return;
  }
  lh_residual_plots_draw(canvas, report, bounds);

  g_autoptr(GString) summary = g_string_new(NULL);
  guint species[2], n = lh_observed_species(report->scenario, species);
  for (guint i = 0; i < n; i++) {
    const LhResidualCheck *check = &report->checks[species[i]];
    g_autofree char *normality = lh_normality_text(check);
    g_string_append_printf(summary, _("%s: standard deviation %s, autocorrelation %s, %s. "),
                           lh_scenario_variable_title(report->scenario, species[i]),
                           lh_number(check->deviation, 3).text,
                           lh_number(check->autocorrelation, 2).text, normality);
  }
  lh_chart_set_summary(chart, summary->str);
}

static void draw_periodogram(LhChart *chart, LhCanvas *canvas, LhAssessment *assessment) {
  const LhScenario *scenario = lh_session_scenario(lh_assessment_session(assessment));
  const LhRhythm *rhythm = lh_assessment_rhythm(assessment);
  if (!rhythm)
    return;
  lh_periodogram_draw(canvas, scenario, rhythm, lh_assessment_model_period(assessment),
                      lh_chart_bounds(chart));
  g_autofree char *summary =
      isnan(rhythm->period)
          ? g_strdup(_("The observations show no clear cycle."))
          : g_strdup_printf(_("The strongest cycle in the observations lasts %s %s."),
                            lh_number(rhythm->period, 3).text,
                            lh_phrase_time_unit(scenario, rhythm->period, 3));
  lh_chart_set_summary(chart, summary);
}

static GtkWidget *chart_new(const char *label, GCallback draw, LhAssessment *assessment) {
  GtkWidget *chart = lh_chart_new(label);
  gtk_widget_add_css_class(chart, "report-chart");
  g_signal_connect_object(chart, "draw", draw, assessment, 0);
  lh_connect(assessment, "changed", lh_chart_invalidate, chart);
  return chart;
}

GtkWidget *lh_residuals_pane_new(LhAssessment *assessment) {
  return chart_new(_("Residual plots"), G_CALLBACK(draw_residuals), assessment);
}

GtkWidget *lh_periodogram_pane_new(LhAssessment *assessment) {
  return chart_new(_("Periodogram of the observations"), G_CALLBACK(draw_periodogram), assessment);
}
