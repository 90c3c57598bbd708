/* The table of the run. A window has one at most. */
#include "app/course/table-window.h"

static void open_table(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  GListModel *windows = gtk_window_get_toplevels();
  for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
    g_autoptr(GtkWindow) other = g_list_model_get_item(windows, i);
    if (LH_IS_TABLE_WINDOW(other) && gtk_window_get_transient_for(other) == window) {
      gtk_window_present(other);
      return;
    }
  }
  gtk_window_present(lh_table_window_new(window));
}

static void attach(LhWindow *window) {
  static const GActionEntry action = {"table", .activate = open_table};
  g_action_map_add_action_entries(G_ACTION_MAP(window), &action, 1, window);
}

const LhFeature lh_feature_table = {0, attach};
