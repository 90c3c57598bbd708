/* Moves a scale without the layout of the window that GTK would ask for. On X11 each layout waits
 * for ten replies from the server, which can take a fifth of a frame. */
#pragma once

#include <gtk/gtk.h>

/* As gtk_range_set_value(), but the range emits no "value-changed". */
void lh_range_slide(GtkRange *range, double value);
