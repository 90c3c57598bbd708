/* Fills the phase plane with well-spaced orbits, and removes them. */
#include "analysis/spread.h"
#include "app/widgets.h"
#include "app/window.h"
#include "app/worker.h"

#include <glib/gi18n.h>

typedef struct {
  LhScenario *scenario;
  LhRange view[2];
  guint count;
  double starts[LH_MOST_SPREAD][2];
} Filling;

static void free_filling(gpointer data) {
  Filling *filling = data;
  g_clear_pointer(&filling->scenario, lh_scenario_free);
  g_free(filling);
}

static gpointer find_starts(gpointer input, LhJob *job) {
  const Filling *request = input;
  g_autoptr(LhResult) result = lh_result_new(request->scenario, NULL, lh_job_cancel(job));
  if (!result)
    return NULL;
  Filling *filling = g_new0(Filling, 1);
  filling->count = lh_spread_orbits(result, request->view, filling->starts, lh_job_cancel(job));
  return filling;
}

static void add_orbits(gpointer output, G_GNUC_UNUSED gboolean final, gpointer window) {
  g_autofree Filling *filling = output;
  if (filling->count == 0) {
    lh_window_toast(window, _("There is no room for more orbits in this view"));
    return;
  }
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  draft->n_orbits = filling->count;
  memcpy(draft->orbits, filling->starts, filling->count * sizeof draft->orbits[0]);
  lh_session_commit(lh_window_session(window), draft);
}

static void fill(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                 gpointer window) {
  static const LhWorkerKind kind = {find_starts, add_orbits, free_filling, free_filling,
                                    .patience = 0};
  const LhFigure *figure = lh_stage_figure(lh_window_stage(window));
  if (!figure)
    return;
  Filling *request = g_new0(Filling, 1);
  request->scenario = lh_session_draft(lh_window_session(window));
  request->scenario->n_orbits = 0;
  memcpy(request->view, figure->limits.plane, sizeof request->view);
  LhWorker *worker = lh_worker_new(&kind, window);
  g_object_set_data_full(window, "filler", worker, (GDestroyNotify)lh_worker_free);
  lh_worker_submit(worker, request);
}

static void clear(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                  gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  draft->n_orbits = 0;
  lh_session_commit(lh_window_session(window), draft);
}

static void cancel(LhWindow *window) {
  LhWorker *worker = g_object_get_data(G_OBJECT(window), "filler");
  if (worker && lh_worker_is_busy(worker))
    lh_worker_cancel(worker);
}

/* Starts that were being found for the scenario as it was would not suit it now. */
static void on_changed(LhWindow *window) {
  const LhScenario *scenario = lh_session_scenario(lh_window_session(window));
  cancel(window);
  lh_window_set_enabled(window, "fill-orbits", lh_phase_plot_applies(scenario));
  lh_window_set_enabled(window, "clear-orbits", scenario->n_orbits > 0);
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"fill-orbits", .activate = fill},
      {"clear-orbits", .activate = clear},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  lh_connect(lh_window_session(window), "changed", on_changed, window);
  g_signal_connect(window, "unrealize", G_CALLBACK(cancel), NULL);
  on_changed(window);
}

const LhFeature lh_feature_orbits = {0, attach};
