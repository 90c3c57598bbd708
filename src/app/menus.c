#include "app/menus.h"

typedef struct {
  GMenuModel *model;
  LhMenuOpening on_opening;
  gpointer data;
} Menu;

static void free_menu(gpointer menu) {
  g_object_unref(((Menu *)menu)->model);
  g_free(menu);
}

static void prepare(GtkMenuButton *button, gpointer data) {
  const Menu *menu = data;
  if (menu->on_opening)
    menu->on_opening(menu->data);
  if (!gtk_menu_button_get_popover(button))
    gtk_menu_button_set_menu_model(button, menu->model);
}

GtkMenuButton *lh_menu_attach_full(gpointer button, gpointer model, LhMenuOpening on_opening,
                                   gpointer data) {
  GtkMenuButton *opener =
      GTK_MENU_BUTTON(ADW_IS_SPLIT_BUTTON(button) ? gtk_widget_get_last_child(button) : button);
  Menu *menu = g_new(Menu, 1);
  *menu = (Menu){g_object_ref(model), on_opening, data};
  gtk_menu_button_set_create_popup_func(opener, prepare, menu, free_menu);
  return opener;
}

GtkMenuButton *lh_menu_attach(gpointer button, gpointer model) {
  return lh_menu_attach_full(button, model, NULL, NULL);
}
