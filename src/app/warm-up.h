/* Shortens the way to the first frame, chiefly by having another core read what it will need. */
#pragma once

#include <glib.h>

/* Starts GTK, and gives whether there is a display. It changes the environment for a moment, so it
 * must come before any thread of ours. */
gboolean lh_warm_up_toolkit(void);
/* Once the application has added its own, which makes GTK forget those that it has read. */
void lh_warm_up_icons(void);
