/* Menus that are built when first opened. Together they have nearly as many widgets as the rest of
 * the first screen. */
#pragma once

#include <adwaita.h>

/* Gives a GtkMenuButton or an AdwSplitButton its GMenuModel, and returns the GtkMenuButton. */
GtkMenuButton *lh_menu_attach(gpointer button, gpointer menu);
