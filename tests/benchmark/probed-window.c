/* The real program, with the probe on its window. */
#include "app/launch.h"
#include "app/widgets.h"
#include "app/window.h"
#include "benchmark/probe.h"
#include "io/language.h"

typedef struct {
  double alpha, input;
} Change;

static GArray *changes;

static void on_changed(LhWindow *window) {
  Change change = {lh_session_scenario(lh_window_session(window))->parameters[0],
                   lh_probe_last_input()};
  g_array_append_val(changes, change);
}

static double shown(GtkWidget *window) {
  const LhResult *result = lh_session_result(lh_window_session(LH_WINDOW(window)));
  for (guint i = changes->len; result && i-- > 0;)
    if (g_array_index(changes, Change, i).alpha == result->scenario->parameters[0])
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
  g_type_class_ref(GTK_TYPE_WIDGET);
  g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, on_realize, NULL,
                             NULL);
  return lh_launch(argc, argv);
}
