/* The real program, with the probe on its window. SIGUSR1 starts fits in the background, one after
 * another: those of the Data page stop as soon as a slider moves. */
#include "app/launch.h"
#include "app/widgets.h"
#include "app/window.h"
#include "benchmark/probe.h"
#include "fit/fit.h"
#include "fit/observe.h"
#include "io/language.h"
#include "io/pelts.h"

#include <glib-unix.h>

typedef struct {
  double sum, input;
} Change;

static GArray *changes;

/* Tells apart the scenarios of a drag on any one parameter. */
static double sum_of(const LhScenario *scenario) {
  double sum = 0;
  for (guint i = 0; i < scenario->model->n_parameters; i++)
    sum += scenario->parameters[i];
  return sum;
}

static gpointer keep_fitting(G_GNUC_UNUSED gpointer data) {
  g_autoptr(LhObservations) pelts = lh_pelts_load("hudson-bay-1845-1935");
  g_autoptr(LhScenario) scenario = lh_scenario_new(lh_model_find("rosenzweig-macarthur", NULL));
  lh_scenario_observe(scenario, pelts);
  for (;; scenario->seed++)
    lh_scenario_free(lh_fit(scenario, &(LhFitOptions){.background = TRUE}, NULL));
  return NULL;
}

static gboolean start_fitting(G_GNUC_UNUSED gpointer data) {
  g_thread_unref(g_thread_new("fits", keep_fitting, NULL));
  return G_SOURCE_REMOVE;
}

static void on_changed(LhWindow *window) {
  Change change = {sum_of(lh_session_scenario(lh_window_session(window))), lh_probe_last_input()};
  g_array_append_val(changes, change);
}

static double shown(GtkWidget *window) {
  const LhResult *result = lh_session_result(lh_window_session(LH_WINDOW(window)));
  for (guint i = changes->len; result && i-- > 0;)
    if (g_array_index(changes, Change, i).sum == sum_of(result->scenario))
      return g_array_index(changes, Change, i).input;
  return result ? 0 : -1;
}

static gboolean on_realize(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED guint count,
                           const GValue *values, G_GNUC_UNUSED gpointer data) {
  gpointer widget = g_value_get_object(values);
  if (!LH_IS_WINDOW(widget))
    return TRUE;
  lh_probe_attach(widget, shown);
  lh_connect(lh_window_session(widget), "changed", on_changed, widget);
  return FALSE;
}

int main(int argc, char **argv) {
  lh_language_init();
  changes = g_array_new(FALSE, FALSE, sizeof(Change));
  g_unix_signal_add(SIGUSR1, start_fitting, NULL);
  g_type_class_ref(GTK_TYPE_WIDGET);
  g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, on_realize, NULL,
                             NULL);
  return lh_launch(argc, argv);
}
