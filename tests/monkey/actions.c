/* Any of the window's actions, with any target that a menu, button or shortcut gives it. */
#include "monkey/monkey.h"

static void offer(GPtrArray *offers, const char *action, GVariant *target) {
  if (action && target && g_str_has_prefix(action, "win."))
    g_ptr_array_add(offers, g_action_print_detailed_name(action + 4, target));
}

static void offer_menu(GPtrArray *offers, GMenuModel *menu) {
  for (int i = 0; menu && i < g_menu_model_get_n_items(menu); i++) {
    g_autofree char *action = NULL;
    g_menu_model_get_item_attribute(menu, i, "action", "s", &action);
    g_autoptr(GVariant) target = g_menu_model_get_item_attribute_value(menu, i, "target", NULL);
    offer(offers, action, target);
    g_autoptr(GMenuLinkIter) links = g_menu_model_iterate_item_links(menu, i);
    for (GMenuModel *link; g_menu_link_iter_get_next(links, NULL, &link); g_object_unref(link))
      offer_menu(offers, link);
  }
}

/* Detailed names, such as "page::data". */
static GPtrArray *list_offers(LhWindow *window) {
  GPtrArray *offers = g_ptr_array_new_with_free_func(g_free);
  g_auto(GStrv) names = g_action_group_list_actions(G_ACTION_GROUP(window));
  for (char **name = names; *name; name++)
    if (!g_action_group_get_action_parameter_type(G_ACTION_GROUP(window), *name))
      g_ptr_array_add(offers, g_strdup(*name));

  g_auto(GStrv) keyed =
      gtk_application_list_action_descriptions(gtk_window_get_application(GTK_WINDOW(window)));
  for (char **name = keyed; *name; name++)
    if (g_str_has_prefix(*name, "win."))
      g_ptr_array_add(offers, g_strdup(*name + 4));

  g_autoptr(GPtrArray) widgets = monkey_widgets(window, FALSE);
  for (guint i = 0; i < widgets->len; i++) {
    gpointer widget = widgets->pdata[i];
    if (GTK_IS_MENU_BUTTON(widget))
      offer_menu(offers, gtk_menu_button_get_menu_model(widget));
    else if (GTK_IS_ACTIONABLE(widget))
      offer(offers, gtk_actionable_get_action_name(widget),
            gtk_actionable_get_action_target_value(widget));
  }
  return offers;
}

gboolean monkey_activate(Monkey *monkey, const char *detailed) {
  g_autofree char *name = NULL;
  g_autoptr(GVariant) target = NULL;
  g_assert_true(g_action_parse_detailed_name(detailed, &name, &target, NULL));
  GActionGroup *actions = G_ACTION_GROUP(monkey->window);
  if (!g_action_group_get_action_enabled(actions, name))
    return FALSE;
  monkey_note("action %s", detailed);
  g_action_group_activate_action(actions, name, target);
  return TRUE;
}

gboolean monkey_activate_any(Monkey *monkey) {
  GtkWindow *dialog = monkey_dialog(monkey);
  if (dialog && gtk_window_get_modal(dialog))
    return FALSE;
  g_autoptr(GPtrArray) offers = list_offers(monkey->window);
  return monkey_activate(monkey, monkey_pick(monkey, offers));
}

void monkey_activate_all(Monkey *monkey) {
  g_autoptr(GPtrArray) offers = list_offers(monkey->window);
  for (guint i = 0; i < offers->len; i++) {
    monkey_activate(monkey, offers->pdata[i]);
    if (monkey_dialog(monkey))
      monkey_pause(100);
    monkey_clear_dialogs(monkey);
  }
}
