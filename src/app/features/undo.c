/* Undo and redo, and returning to the scenario as it was opened. */
#include "app/widgets.h"
#include "app/window.h"

static void travel(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, gpointer window) {
  lh_session_travel(lh_window_session(window),
                    g_str_equal(g_action_get_name(G_ACTION(action)), "undo") ? -1 : 1);
}

static void reset_all(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                      gpointer window) {
  LhSession *session = lh_window_session(window);
  lh_session_commit(session, lh_scenario_copy(lh_session_origin(session)->scenario));
}

static void on_changed(LhWindow *window) {
  LhSession *session = lh_window_session(window);
  lh_window_set_enabled(window, "undo", lh_session_can_travel(session, -1));
  lh_window_set_enabled(window, "redo", lh_session_can_travel(session, 1));
  lh_window_set_enabled(window, "reset-all", lh_session_is_modified(session));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {{"undo", .activate = travel},
                                         {"redo", .activate = travel},
                                         {"reset-all", .activate = reset_all}};
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  lh_connect(lh_window_session(window), "changed", on_changed, window);
  on_changed(window);
}

const LhFeature lh_feature_undo = {0, attach};
