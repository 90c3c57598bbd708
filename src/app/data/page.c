#include "app/data/page.h"

#include "app/data/choices.h"
#include "app/data/fit-plots.h"
#include "app/data/panes.h"
#include "app/widgets.h"
#include "io/pelts.h"

#include <glib/gi18n.h>

struct _LhDataPage {
  GtkBox parent;
  LhSession *session;
  LhFitting *fitting;
  LhAssessment *assessment;
  LhObservations *described;

  GtkLabel *title, *about, *message, *sse_title, *sse, *r_squared;
  GtkLabel *period_title, *period, *lag_title, *lag;
  GtkMenuButton *choices;
  GtkButton *fit;
  GtkProgressBar *progress;
  GtkStack *views, *panes;
  GtkWidget *strip, *read_cautions;
  GtkBox *overview;
  GMenu *records;
};

G_DEFINE_FINAL_TYPE(LhDataPage, lh_data_page, GTK_TYPE_BOX)

static char *describe(const LhScenario *scenario) {
  const LhObservations *observations = scenario->observations;
  gulong n = observations->n_rows;
  g_autofree char *extent = g_strdup_printf(
      ngettext("%lu row, from %s to %s (%s).", "%lu rows, from %s to %s (%s).", n), n,
      lh_number(observations->times[0], 6).text, lh_number(observations->times[n - 1], 6).text,
      lh_scenario_time_unit(scenario));
  gboolean pelts = observations->credit && lh_pelts_identify(observations);
  return g_strjoin("\n\n", extent, observations->credit, pelts ? lh_pelts_caveats() : NULL, NULL);
}

static void show_source(LhDataPage *self, const LhScenario *scenario) {
  LhObservations *observations = scenario->observations;
  if (observations == self->described)
    return;
  g_clear_pointer(&self->described, lh_observations_unref);
  self->described = lh_observations_ref(observations);
  g_autofree char *about = describe(scenario);
  lh_set_text(self->title, observations->title ? observations->title : _("Your table"));
  lh_set_text(self->about, about);
}

static void show_pair(GtkLabel *title, const char *name, const char *unit, GtkLabel *label,
                      double observed, double modelled) {
  g_autofree char *heading = lh_axis_title(name, unit);
  g_autofree char *markup = g_markup_printf_escaped(
      "<span weight='normal'>%s</span> %s   <span weight='normal'>%s</span> %s", _("data"),
      lh_number(observed, 3).text, _("model"), lh_number(modelled, 3).text);
  lh_set_text(title, heading);
  if (!g_str_equal(markup, gtk_label_get_label(label)))
    gtk_label_set_markup(label, markup);
}

static void show_figures(LhDataPage *self, const LhScenario *scenario) {
  const LhFittingProgress *progress = lh_fitting_progress(self->fitting);
  const LhRhythm *rhythm = lh_assessment_rhythm(self->assessment);
  const char *unit = lh_scenario_time_unit(scenario);
  gboolean searching = progress->best != NULL;
  lh_set_text(self->sse_title, scenario->log_errors ? _("Log error (SSE)") : _("Error (SSE)"));
  lh_set_text(self->sse,
              lh_number(searching ? progress->sse : lh_assessment_sse(self->assessment), 6).text);
  lh_set_text(self->r_squared,
              lh_number(searching ? NAN : lh_assessment_r_squared(self->assessment), 3).text);
  show_pair(self->period_title, _("Period"), unit, self->period, rhythm ? rhythm->period : NAN,
            searching ? NAN : lh_assessment_model_period(self->assessment));
  show_pair(self->lag_title, _("Lag"), unit, self->lag, rhythm ? rhythm->lag : NAN,
            searching ? NAN : lh_assessment_model_lag(self->assessment));
}

static void say(LhDataPage *self, const char *lead, const char *rest, gboolean cautious) {
  g_autofree char *markup = g_markup_printf_escaped("<b>%s</b> %s", lead, rest);
  if (!g_str_equal(markup, gtk_label_get_label(self->message)))
    gtk_label_set_markup(self->message, markup);
  (cautious ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(self->strip, "cautious");
  gtk_widget_set_visible(self->read_cautions, cautious);
}

/* There is room for the notes, or for the first caution. */
static void judge_fit(LhDataPage *self, const LhFitReport *report) {
  g_autoptr(GString) rest = g_string_new(NULL);
  guint n_cautions = 0;
  for (guint i = 0; i < report->findings->len; i++) {
    const LhFinding *finding = &g_array_index(report->findings, LhFinding, i);
    if (finding->kind != LH_FINDING_NOTE && n_cautions++ == 0)
      g_string_assign(rest, finding->text);
    else if (n_cautions == 0)
      g_string_append_printf(rest, "%s ", finding->text);
  }
  g_autofree char *lead =
      n_cautions ? g_strdup_printf(ngettext("Fitted, with %u caution.", "Fitted, with %u cautions.",
                                            n_cautions),
                                   n_cautions)
      : isnan(report->score->r_squared)
          ? g_strdup(_("Fitted."))
          : g_strdup_printf(_("Fitted: the model explains %d%% of the variation in the counts."),
                            (int)round(100 * report->score->r_squared));
  say(self, lead, rest->str, n_cautions > 0);
}

static void show_message(LhDataPage *self) {
  const LhFitReport *report = lh_assessment_report(self->assessment);
  if (report && !lh_scenario_same_fit(report->scenario, lh_session_scenario(self->session)))
    report = NULL;
  const LhFittingProgress *progress = lh_fitting_progress(self->fitting);
  gboolean just_fitted = !isnan(lh_fitting_sse_before(self->fitting));
  if (progress->task == LH_FITTING_ALL)
    say(self, _("Fitting every model…"),
        progress->best ? lh_translate(progress->best->model->title) : "", FALSE);
  else if (progress->task == LH_FITTING_ONE)
    say(self, _("Searching…"), _("The plots show the best curve so far."), FALSE);
  else if (report && (just_fitted || report->at_minimum) && report->score->n_free > 0)
    judge_fit(self, report);
  else if (!report && just_fitted)
    say(self, _("Fitted."), _("Working out the statistics…"), FALSE);
  else
    say(self, _("How close can you get?"),
        _("Move the sliders to bring the curves to the points, or let Fit search for you."), FALSE);
}

static void refresh(LhDataPage *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  if (!scenario->observations)
    return;
  show_source(self, scenario);
  show_figures(self, scenario);
  show_message(self);
}

static void show_progress(LhDataPage *self) {
  const LhFittingProgress *progress = lh_fitting_progress(self->fitting);
  gboolean idle = progress->task == LH_FITTING_IDLE;
  GtkWidget *button = GTK_WIDGET(self->fit);
  gtk_widget_set_visible(GTK_WIDGET(self->progress), !idle);
  gtk_progress_bar_set_fraction(self->progress, progress->fraction);
  if (idle != gtk_widget_has_css_class(button, "suggested-action")) {
    (idle ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(button, "suggested-action");
    gtk_button_set_label(self->fit, idle ? _("Fit") : _("Cancel"));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), idle ? "win.fit" : "win.cancel-fit");
  }
  refresh(self);
}

static void add_panes(LhDataPage *self) {
  LhAssessment *assessment = self->assessment;
  GtkStack *panes = self->panes;
  gtk_stack_add_titled(panes, lh_estimates_pane_new(assessment, self->fitting), "estimates",
                       _("Estimates"));
  gtk_stack_add_titled(panes, lh_residuals_pane_new(assessment), "residuals", _("Residuals"));
  gtk_stack_add_titled(panes, lh_periodogram_pane_new(assessment), "period", _("Periodogram"));
  gtk_stack_add_titled(panes, lh_ranking_pane_new(self->session, self->fitting), "models",
                       _("Models"));
  gtk_stack_add_titled(panes, lh_forecast_pane_new(assessment), "forecast", _("Forecast"));
}

void lh_data_page_show_report(LhDataPage *self, gboolean shown, const char *pane) {
  if (shown && !gtk_widget_get_first_child(GTK_WIDGET(self->panes)))
    add_panes(self);
  if (shown && pane && gtk_stack_get_child_by_name(self->panes, pane))
    gtk_stack_set_visible_child_name(self->panes, pane);
  gtk_stack_set_visible_child_name(self->views, shown ? "report" : "plots");
}

static void list_records(GMenu *menu) {
  for (guint i = 0; i < LH_N_PELT_RECORDS; i++) {
    g_autoptr(LhObservations) record = lh_pelts_load(lh_pelts_id(i));
    g_autofree char *action = g_strconcat("win.use-record::", lh_pelts_id(i), NULL);
    g_menu_append(menu, record->title, action);
  }
}

GtkWidget *lh_data_page_new(LhStage *stage, LhFitting *fitting) {
  LhDataPage *self = g_object_new(LH_TYPE_DATA_PAGE, NULL);
  GtkWidget *plots = lh_fit_plots_new(stage, fitting);
  self->session = lh_stage_session(stage);
  self->fitting = fitting;
  self->assessment = lh_assessment_new(self->session, GTK_WIDGET(self));
  gtk_widget_set_vexpand(plots, TRUE);
  gtk_box_append(self->overview, plots);
  gtk_menu_button_set_popover(self->choices, lh_fit_choices_new(self->session));
  list_records(self->records);
  lh_connect(self->assessment, "changed", refresh, self);
  lh_connect(fitting, "progressed", show_progress, self);
  show_progress(self);
  return GTK_WIDGET(self);
}

static void lh_data_page_dispose(GObject *object) {
  LhDataPage *self = LH_DATA_PAGE(object);
  if (self->assessment)
    g_object_run_dispose(G_OBJECT(self->assessment));
  G_OBJECT_CLASS(lh_data_page_parent_class)->dispose(object);
  g_clear_object(&self->assessment);
  g_clear_pointer(&self->described, lh_observations_unref);
}

static void lh_data_page_class_init(LhDataPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_data_page_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/data-page.ui");
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, title);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, about);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, message);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, sse_title);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, sse);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, r_squared);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, period_title);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, period);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, lag_title);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, lag);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, choices);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, fit);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, progress);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, views);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, panes);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, strip);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, read_cautions);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, overview);
  gtk_widget_class_bind_template_child(widget_class, LhDataPage, records);
}

static void lh_data_page_init(LhDataPage *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
