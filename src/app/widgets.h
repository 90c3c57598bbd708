/* Small conveniences for building widgets. */
#pragma once

#include <adwaita.h>

/* The start of every path in our resources. */
#define LH_RESOURCES "/io/github/lynxhare/LynxHare"

/* Calls `handler(object, …)` on the signal, for as long as `object` lives. */
#define lh_connect(source, signal, handler, object) \
  g_signal_connect_object(source, signal, G_CALLBACK(handler), object, G_CONNECT_SWAPPED)

/* Sets the accessible name of any widget. */
void lh_set_label(gpointer widget, const char *label);

/* From now on, buttons with a mnemonic are named by their plain text. GTK 4.8 would have a screen
 * reader say “_Cancel Cancel”. */
void lh_mend_button_names(void);

/* Sets a label's plain text, without the cost of a new layout if it is the same. */
void lh_set_text(GtkLabel *label, const char *text);

/* For tooltips on the first screen, or by the dozen. GTK would ask the display where the pointer is
 * for each, even before the widget is in a window, unless it is hidden. */
void lh_set_tooltip(GtkWidget *widget, const char *text);

/* For a widget that holds a text field. GTK 4.8 does not tell a field that it has lost the focus
 * by being disabled, so this takes the focus away first. */
void lh_set_sensitive(gpointer widget, gboolean sensitive);

/* Adds an event controller or gesture, and gives it back. */
gpointer lh_add_controller(GtkWidget *widget, gpointer controller);

/* Lets the wheel pass over a scale or spin button, to the scrolled window around it. */
void lh_ignore_wheel(GtkWidget *widget);

/* Unparents them, as a custom widget's dispose must. */
void lh_remove_children(GtkWidget *widget);

/* For a widget that is about to move or go: GTK cannot place a popover that is left behind. */
void lh_close_popovers(GtkWidget *widget);

/* Whether the scrolled window around it, if any, shows none of it. */
gboolean lh_is_scrolled_away(GtkWidget *widget);
