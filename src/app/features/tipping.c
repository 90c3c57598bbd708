/* The Tipping Points page, and the action that chooses between its diagram and its map. */
#include "app/tipping/page.h"
#include "app/widgets.h"
#include "app/window.h"

#include <glib/gi18n.h>

/* The action's state is the id of the view, which `holder` keeps until it has a page. */
static void show_view(GAction *action, AdwBin *holder) {
  g_autoptr(GVariant) state = g_action_get_state(action);
  const char *view = g_variant_get_string(state, NULL);
  GtkWidget *page = adw_bin_get_child(holder);
  lh_page_set_view(GTK_WIDGET(holder), view);
  if (page)
    lh_tipping_page_show_map(LH_TIPPING_PAGE(page), g_str_equal(view, "map"));
}

static void change_view(GSimpleAction *action, GVariant *view, gpointer holder) {
  if (!g_strv_contains((const char *[]){"bifurcation", "map", NULL},
                       g_variant_get_string(view, NULL)))
    return;
  g_simple_action_set_state(action, view);
  show_view(G_ACTION(action), holder);
}

static void build_page(LhWindow *window, AdwBin *holder) {
  if (adw_bin_get_child(holder))
    return;
  adw_bin_set_child(holder, lh_tipping_page_new(lh_window_stage(window)));
  show_view(g_action_map_lookup_action(G_ACTION_MAP(window), "tipping-view"), holder);
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {{"tipping-view", .parameter_type = "s",
                                          .state = "'bifurcation'", .change_state = change_view}};
  GtkWidget *holder = adw_bin_new();
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), holder);
  lh_connect(holder, "map", build_page, window);
  lh_window_add_page(window, holder, "tipping-points", _("Tipping Points"), "lh-tipping-symbolic",
                     "bifurcation");
}

const LhFeature lh_feature_tipping = {10, attach};
