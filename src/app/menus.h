/* Menus that are built when first opened. Together they have nearly as many widgets as the rest of
 * the first screen. */
#pragma once

#include <adwaita.h>

/* Gives a GtkMenuButton or an AdwSplitButton its GMenuModel, and returns the GtkMenuButton. */
GtkMenuButton *lh_menu_attach(gpointer button, gpointer model);

/* The same, for a model that `on_opening` brings up to date each time. */
typedef void (*LhMenuOpening)(gpointer data);
GtkMenuButton *lh_menu_attach_full(gpointer button, gpointer model, LhMenuOpening on_opening,
                                   gpointer data);
