/* The measures and their details, with the choices made there: the method and the extinction rule.
 */
#include "app/course/details.h"
#include "app/course/notices.h"
#include "app/widgets.h"

static void set_method(G_GNUC_UNUSED GSimpleAction *action, GVariant *id, gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  for (guint i = 0; lh_method_ids[i]; i++)
    if (g_str_equal(lh_method_ids[i], g_variant_get_string(id, NULL)))
      draft->method = i;
  lh_session_commit(lh_window_session(window), draft);
}

static void set_extinction(G_GNUC_UNUSED GSimpleAction *action, GVariant *on, gpointer window) {
  LhScenario *draft = lh_session_draft(lh_window_session(window));
  draft->extinction = g_variant_get_boolean(on);
  lh_session_commit(lh_window_session(window), draft);
}

static void on_changed(LhWindow *window) {
  const LhScenario *scenario = lh_session_scenario(lh_window_session(window));
  lh_window_set_state(window, "method", g_variant_new_string(lh_method_ids[scenario->method]));
  lh_window_set_enabled(window, "method", !scenario->model->discrete);
  lh_window_set_state(window, "extinction", g_variant_new_boolean(scenario->extinction));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"method", NULL, "s", "'adaptive'", .change_state = set_method},
      {"extinction", .state = "false", .change_state = set_extinction},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  gtk_box_append(lh_window_part(window, "details"), lh_details_new(window));
  GtkBox *notices = lh_window_part(window, "notices");
  gtk_box_append(notices, lh_revival_notice_new(lh_spotlight_of(window)));
  gtk_box_append(notices, lh_method_notice_new(lh_spotlight_of(window)));
  lh_connect(lh_window_session(window), "changed", on_changed, window);
  on_changed(window);
}

const LhFeature lh_feature_details = {0, attach};
