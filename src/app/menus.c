#include "app/menus.h"

static void build(GtkMenuButton *button, gpointer menu) {
  if (!gtk_menu_button_get_popover(button))
    gtk_menu_button_set_menu_model(button, menu);
}

GtkMenuButton *lh_menu_attach(gpointer button, gpointer menu) {
  GtkMenuButton *opener =
      GTK_MENU_BUTTON(ADW_IS_SPLIT_BUTTON(button) ? gtk_widget_get_last_child(button) : button);
  gtk_menu_button_set_create_popup_func(opener, build, g_object_ref(menu), g_object_unref);
  return opener;
}
