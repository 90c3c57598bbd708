#include "app/data/attach.h"

#include "fit/guess.h"
#include "fit/observe.h"

typedef struct {
  LhScenario *before, *after;
  LhObservations *observations;
  LhWindow *window; /* NULL once it is gone */
} Attachment;

static void free_attachment(gpointer data) {
  Attachment *attachment = data;
  lh_scenario_free(attachment->before);
  lh_scenario_free(attachment->after);
  lh_observations_unref(attachment->observations);
  g_free(attachment);
}

/* The field values make lopsided cycles at the observations' size, so a model that has a central
 * guess begins there. Pins and orbits in the old units would squash the points against an axis. */
static void start_afresh(LhScenario *scenario) {
  if (scenario->model->classic) {
    g_autoptr(LhRhythm) rhythm = lh_rhythm_new(scenario->observations);
    g_autoptr(LhScenario) guess = lh_central_guess(scenario, rhythm->period);
    for (guint i = 0; i < scenario->model->n_parameters; i++)
      scenario->parameters[i] = lh_number_round(guess->parameters[i], 2);
  }
  scenario->n_orbits = 0;
  while (scenario->n_pins > 0)
    lh_scenario_unpin(scenario, 0);
}

static void approach(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                     G_GNUC_UNUSED GCancellable *cancellable) {
  Attachment *attachment = data;
  LhScenario *scenario = attachment->after;
  lh_scenario_observe(scenario, attachment->observations);
  for (guint i = 0; i < scenario->n_events; i++)
    scenario->events[i].time += scenario->start - attachment->before->start;
  if (lh_scenario_approach_observations(scenario))
    start_afresh(scenario);
  lh_scenario_start_at_observations(scenario);
  scenario->view.zoomed = FALSE;
  if (!lh_observations_equal(attachment->before->observations, attachment->observations))
    scenario->forecast = 0;
  g_task_return_boolean(task, TRUE);
}

static void on_approached(G_GNUC_UNUSED GObject *source, G_GNUC_UNUSED GAsyncResult *task,
                          gpointer data) {
  Attachment *attachment = data;
  LhWindow *window = attachment->window;
  g_clear_weak_pointer(&attachment->window);
  g_application_release(g_application_get_default());
  if (!window || !gtk_widget_get_visible(GTK_WIDGET(window)))
    return;
  LhSession *session = lh_window_session(window);
  gtk_widget_set_cursor(GTK_WIDGET(window), NULL);
  if (!lh_scenario_equal(attachment->before, lh_session_scenario(session))) {
    lh_data_attach(window, attachment->observations);
    return;
  }
  lh_session_commit(session, g_steal_pointer(&attachment->after));
  adw_view_stack_set_visible_child_name(lh_window_part(window, "pages"), "data");
}

void lh_data_attach(LhWindow *window, LhObservations *observations) {
  LhSession *session = lh_window_session(window);
  Attachment *attachment = g_new(Attachment, 1);
  *attachment = (Attachment){lh_session_draft(session), lh_session_draft(session),
                             lh_observations_ref(observations), NULL};
  g_set_weak_pointer(&attachment->window, window);
  g_autoptr(GTask) task = g_task_new(NULL, NULL, on_approached, attachment);
  g_task_set_task_data(task, attachment, free_attachment);
  gtk_widget_set_cursor_from_name(GTK_WIDGET(window), "progress");
  g_application_hold(g_application_get_default());
  g_task_run_in_thread(task, approach);
}

void lh_data_remove(LhSession *session) {
  LhScenario *draft = lh_session_draft(session);
  lh_scenario_observe(draft, NULL);
  draft->forecast = 0;
  lh_session_commit(session, draft);
}
