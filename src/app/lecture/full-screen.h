/* Filling the screen for a while, and going back. */
#pragma once

#include <gtk/gtk.h>

void lh_full_screen_begin(GtkWindow *window);

/* A window that filled the screen before it began stays so. */
void lh_full_screen_end(GtkWindow *window);
