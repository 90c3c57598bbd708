/* What the two plots show: the time plot's scale, and the phase plane's layers, axes and zoom. */
#include "app/widgets.h"
#include "app/window.h"
#include "plot/phase-layers.h"

static const char *const scales[] = {"own", "shared", "log"};

/* In the order of LhLayer's bits. */
static const char *const layers[] = {"show-flow",    "show-nullclines",   "show-points",
                                     "show-cycle",   "show-eigenvectors", "show-saddle-curves",
                                     "show-regions", "show-accurate"};

static void set_scale(G_GNUC_UNUSED GSimpleAction *action, GVariant *id, gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  for (guint i = 0; i < G_N_ELEMENTS(scales); i++)
    if (g_str_equal(scales[i], g_variant_get_string(id, NULL)))
      draft->view.scale = i;
  lh_session_commit(lh_window_session(window), draft);
}

static void set_layer(GSimpleAction *action, GVariant *on, gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  for (guint i = 0; i < G_N_ELEMENTS(layers); i++)
    if (g_str_equal(layers[i], g_action_get_name(G_ACTION(action))))
      draft->view.layers = (draft->view.layers & ~(1U << i)) | (guint)g_variant_get_boolean(on)
                                                                   << i;
  lh_session_commit(lh_window_session(window), draft);
}

/* Choosing the other axis's variable swaps the two. The zoom and orbits were for the old pair. */
static void set_axis(GSimpleAction *action, GVariant *index, gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  guint axis = g_str_equal(g_action_get_name(G_ACTION(action)), "plane-up");
  guint variable = g_variant_get_uint32(index), *pair = draft->view.pair;
  if (variable < draft->model->n_variables && variable != pair[axis]) {
    if (pair[!axis] == variable)
      pair[!axis] = pair[axis];
    pair[axis] = variable;
    draft->view.zoomed = FALSE;
    draft->n_orbits = 0;
  }
  lh_session_commit(lh_window_session(window), draft);
}

static void reset_view(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  draft->view.zoomed = FALSE;
  lh_session_commit(lh_window_session(window), draft);
}

static void on_changed(LhWindow *window) {
  const LhScenario *scenario = lh_session_scenario(lh_window_session(window));
  const LhViewChoices *view = &scenario->view;
  guint usable = lh_phase_layers_usable(scenario);
  lh_window_set_state(window, "scale", g_variant_new_string(scales[view->scale]));
  lh_window_set_state(window, "plane-across", g_variant_new_uint32(view->pair[0]));
  lh_window_set_state(window, "plane-up", g_variant_new_uint32(view->pair[1]));
  lh_window_set_enabled(window, "reset-view", view->zoomed);
  for (guint i = 0; i < G_N_ELEMENTS(layers); i++) {
    lh_window_set_state(window, layers[i], g_variant_new_boolean((view->layers >> i & 1) != 0));
    lh_window_set_enabled(window, layers[i], (usable >> i & 1) != 0);
  }
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"scale", NULL, "s", "'own'", .change_state = set_scale},
      {"plane-across", NULL, "u", "@u 0", .change_state = set_axis},
      {"plane-up", NULL, "u", "@u 1", .change_state = set_axis},
      {"reset-view", .activate = reset_view},
  };
  GActionMap *map = G_ACTION_MAP(window);
  g_action_map_add_action_entries(map, actions, G_N_ELEMENTS(actions), window);
  for (guint i = 0; i < G_N_ELEMENTS(layers); i++)
    g_action_map_add_action_entries(
        map, &(GActionEntry){layers[i], .state = "false", .change_state = set_layer}, 1, window);
  lh_connect(lh_window_session(window), "changed", on_changed, window);
  on_changed(window);
}

const LhFeature lh_feature_plot_options = {0, attach};
