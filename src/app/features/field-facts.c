/* Working out the parameters from field facts. */
#include "app/course/facts-dialog.h"

static void open_facts(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  gtk_window_present(lh_facts_dialog_new(window));
}

static void attach(LhWindow *window) {
  static const GActionEntry action = {"field-facts", .activate = open_facts};
  g_action_map_add_action_entries(G_ACTION_MAP(window), &action, 1, window);
}

const LhFeature lh_feature_field_facts = {0, attach};
