/* Logs a window's frames to standard output, a line each:
 *
 *   WHEN_PAINTED NEWEST_INPUT_SHOWN
 *
 * Both are milliseconds on the monotonic clock, which is also the X server's. */
#pragma once

#include <gtk/gtk.h>

/* The window must be realized. `shown` gives the time of the newest input that the window shows, 0
 * if none has changed it, or a negative number while it has no picture. */
void lh_probe_attach(GtkWidget *window, double (*shown)(GtkWidget *window));

/* When the pointer last moved in the window. */
double lh_probe_last_input(void);
