/* Choosing the model, by name or by the two switches of the classic family. */
#include "app/widgets.h"
#include "app/window.h"
#include "model/classic.h"

static void switch_to(LhWindow *window, const LhModel *model) {
  g_autoptr(GError) error = NULL;
  if (!lh_session_switch_model(lh_window_session(window), model, &error))
    lh_window_alert(window, _("The Model Was Not Changed"), error->message);
}

static void choose(G_GNUC_UNUSED GSimpleAction *action, GVariant *id, gpointer window) {
  const LhModel *model = lh_model_find(g_variant_get_string(id, NULL), NULL);
  if (model)
    switch_to(window, model);
}

static gboolean has(LhWindow *window, const char *parameter) {
  const LhModel *model = lh_session_scenario(lh_window_session(window))->model;
  return lh_model_is_classic(model) && lh_model_parameter_index(model, parameter) >= 0;
}

static void set_crowding(G_GNUC_UNUSED GSimpleAction *action, GVariant *on, gpointer window) {
  switch_to(window, lh_classic_model(g_variant_get_boolean(on), has(window, "kappa")));
}

static void set_handling(G_GNUC_UNUSED GSimpleAction *action, GVariant *on, gpointer window) {
  switch_to(window, lh_classic_model(has(window, "K"), g_variant_get_boolean(on)));
}

static void on_changed(LhWindow *window) {
  const LhModel *model = lh_session_scenario(lh_window_session(window))->model;
  lh_window_set_state(window, "model", g_variant_new_string(model->id));
  lh_window_set_state(window, "crowding", g_variant_new_boolean(has(window, "K")));
  lh_window_set_state(window, "handling", g_variant_new_boolean(has(window, "kappa")));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"model", NULL, "s", "''", .change_state = choose},
      {"crowding", .state = "true", .change_state = set_crowding},
      {"handling", .state = "true", .change_state = set_handling},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  lh_connect(lh_window_session(window), "changed", on_changed, window);
  on_changed(window);
}

const LhFeature lh_feature_models = {0, attach};
