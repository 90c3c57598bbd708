#include "app/chart.h"
#include "app/data/panes.h"
#include "app/number-entry.h"
#include "app/widgets.h"
#include "app/worker.h"
#include "fit/observe.h"
#include "plot/figure.h"
#include "plot/fit-series.h"

#include <glib/gi18n.h>

#define CYCLES_AHEAD 2 /* at first */

G_DECLARE_FINAL_TYPE(LhForecastPane, lh_forecast_pane, LH, FORECAST_PANE, AdwBin)

/* One or the other. */
typedef struct {
  LhFitSeries *series;
  GError *error;
} Outlook;

struct _LhForecastPane {
  AdwBin parent;
  LhAssessment *assessment;
  LhSession *session;
  LhWorker *worker;
  LhScenario *asked;
  Outlook *outlook;
  GtkStack *stack;
  AdwBin *entry_slot, *chart_slot;
  GtkLabel *unit, *remark;
  GtkSpinner *spinner;
  GtkWidget *begin, *remove;
  LhNumberEntry *entry;
  LhChart *chart;
};

G_DEFINE_FINAL_TYPE(LhForecastPane, lh_forecast_pane, ADW_TYPE_BIN)

static void free_outlook(gpointer data) {
  Outlook *outlook = data;
  g_clear_pointer(&outlook->series, lh_fit_series_free);
  g_clear_error(&outlook->error);
  g_free(outlook);
}

static gpointer look_ahead(gpointer scenario, LhJob *job) {
  Outlook *outlook = g_new0(Outlook, 1);
  outlook->series =
      lh_fit_series_new(scenario, &(LhFitOptions){.cancel = lh_job_cancel(job)}, &outlook->error);
  return outlook;
}

static char *summarise(const LhFitSeries *series) {
  const LhForecast *forecast = series->forecast;
  gsize last = forecast->n_times - 1;
  g_autofree char *when = lh_moment_title(series->scenario, forecast->times[last]);
  GString *summary = g_string_new(NULL);
  guint species[2], n = lh_observed_species(series->scenario, species);
  for (guint i = 0; i < n; i++)
    g_string_append_printf(summary, _("%s, %s: about %s, and probably from %s to %s. "), when,
                           lh_scenario_variable_title(series->scenario, species[i]),
                           lh_number(forecast->expected[species[i]][last], 3).text,
                           lh_number(forecast->low[species[i]][last], 3).text,
                           lh_number(forecast->high[species[i]][last], 3).text);
  return g_string_free(summary, FALSE);
}

static void receive(gpointer output, G_GNUC_UNUSED gboolean final, gpointer owner) {
  LhForecastPane *self = owner;
  g_clear_pointer(&self->outlook, free_outlook);
  self->outlook = output;
  g_autofree char *summary = self->outlook->series ? summarise(self->outlook->series)
                                                   : g_strdup(self->outlook->error->message);
  lh_chart_set_summary(self->chart, summary);
  lh_chart_invalidate(self->chart);
  gtk_spinner_set_spinning(self->spinner, lh_worker_is_busy(self->worker));
}

static const LhWorkerKind forecaster = {look_ahead, receive, (GDestroyNotify)lh_scenario_free,
                                        free_outlook, .patience = 100};

static void draw(LhForecastPane *self, LhCanvas *canvas) {
  LhRect bounds = lh_chart_bounds(self->chart);
  if (self->outlook && self->outlook->series)
    lh_fit_series_draw(canvas, self->outlook->series, bounds);
  else
    lh_canvas_text(canvas, (LhPoint){bounds.width / 2, bounds.height / 2},
                   self->outlook ? self->outlook->error->message
                                 : _("Refitting the model to resampled counts…"),
                   (LhText){canvas->style->muted, .across = 0.5, .down = 0.5, .width = bounds.width,
                            .lines = 4});
}

/* Work in hand is given up, to be asked for again. */
static void stop(LhForecastPane *self) {
  if (self->worker && lh_worker_is_busy(self->worker)) {
    lh_worker_cancel(self->worker);
    g_clear_pointer(&self->asked, lh_scenario_free);
  }
  gtk_spinner_stop(self->spinner);
}

static void request(LhForecastPane *self, const LhScenario *scenario) {
  if (lh_scenario_same_fit(self->asked, scenario) && self->asked->forecast == scenario->forecast)
    return;
  const LhFitSeries *shown = self->outlook ? self->outlook->series : NULL;
  if (!shown || shown->scenario->observations != scenario->observations) {
    g_clear_pointer(&self->outlook, free_outlook);
    lh_chart_invalidate(self->chart);
  }
  lh_scenario_free(self->asked);
  self->asked = lh_scenario_copy(scenario);
  lh_worker_submit(self->worker, lh_scenario_copy(scenario));
  gtk_spinner_start(self->spinner);
}

static void refresh(LhForecastPane *self) {
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  const LhScenario *scenario = lh_session_scenario(self->session);
  gboolean wanted = scenario->observations && scenario->forecast > 0;
  gtk_stack_set_visible_child_name(self->stack, wanted ? "forecast" : "offer");
  if (!wanted) {
    stop(self);
    return;
  }
  lh_number_entry_set_value(self->entry, scenario->forecast);
  lh_set_text(self->unit, lh_scenario_time_unit(scenario));
  request(self, scenario);
}

static void show_remark(LhForecastPane *self) {
  const LhFitReport *report = lh_assessment_report(self->assessment);
  lh_set_text(self->remark,
              report && !report->at_minimum ? _("Fit first: the bands assume a best fit.") : "");
}

static void set_reach(LhForecastPane *self, double reach) {
  LhScenario *draft = lh_session_draft(self->session);
  draft->forecast = reach;
  lh_session_commit(self->session, draft);
}

static void on_begin(LhForecastPane *self) {
  const LhRhythm *rhythm = lh_assessment_rhythm(self->assessment);
  double span = lh_observations_span(lh_session_scenario(self->session)->observations);
  double reach = rhythm && !isnan(rhythm->period) ? CYCLES_AHEAD * rhythm->period : span / 4;
  reach = CLAMP(reach, span / 10, span);
  set_reach(self, reach > 0 ? fmin(lh_number_round(reach, 1), LH_LONGEST_DURATION) : 1);
}

static void on_remove(LhForecastPane *self) {
  set_reach(self, 0);
}

GtkWidget *lh_forecast_pane_new(LhAssessment *assessment) {
  LhForecastPane *self = g_object_new(lh_forecast_pane_get_type(), NULL);
  self->assessment = assessment;
  self->session = lh_assessment_session(assessment);
  lh_connect(self->session, "changed", refresh, self);
  lh_connect(assessment, "changed", show_remark, self);
  show_remark(self);
  return GTK_WIDGET(self);
}

static void lh_forecast_pane_dispose(GObject *object) {
  LhForecastPane *self = LH_FORECAST_PANE(object);
  g_clear_pointer(&self->worker, lh_worker_free);
  g_clear_pointer(&self->outlook, free_outlook);
  g_clear_pointer(&self->asked, lh_scenario_free);
  G_OBJECT_CLASS(lh_forecast_pane_parent_class)->dispose(object);
}

static void lh_forecast_pane_class_init(LhForecastPaneClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_forecast_pane_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/data-forecast.ui");
  gtk_widget_class_bind_template_child(widget_class, LhForecastPane, stack);
  gtk_widget_class_bind_template_child(widget_class, LhForecastPane, entry_slot);
  gtk_widget_class_bind_template_child(widget_class, LhForecastPane, chart_slot);
  gtk_widget_class_bind_template_child(widget_class, LhForecastPane, unit);
  gtk_widget_class_bind_template_child(widget_class, LhForecastPane, remark);
  gtk_widget_class_bind_template_child(widget_class, LhForecastPane, spinner);
  gtk_widget_class_bind_template_child(widget_class, LhForecastPane, begin);
  gtk_widget_class_bind_template_child(widget_class, LhForecastPane, remove);
}

static void lh_forecast_pane_init(LhForecastPane *self) {
  g_autoptr(LhScenario) plain = lh_scenario_new(&lh_lotka_volterra);
  gtk_widget_init_template(GTK_WIDGET(self));
  self->worker = lh_worker_new(&forecaster, self);
  self->entry = LH_NUMBER_ENTRY(lh_number_entry_new(lh_scenario_describe(plain, "forecast")));
  self->chart = LH_CHART(lh_chart_new(_("Forecast with its bands")));
  gtk_widget_add_css_class(GTK_WIDGET(self->chart), "report-chart");
  adw_bin_set_child(self->entry_slot, GTK_WIDGET(self->entry));
  adw_bin_set_child(self->chart_slot, GTK_WIDGET(self->chart));
  lh_connect(self->entry, "entered", set_reach, self);
  lh_connect(self->chart, "draw", draw, self);
  lh_connect(self->begin, "clicked", on_begin, self);
  lh_connect(self->remove, "clicked", on_remove, self);
  g_signal_connect(self, "map", G_CALLBACK(refresh), NULL);
  g_signal_connect(self, "unmap", G_CALLBACK(stop), NULL);
}
