/* The program with the window. Each run is its own process with its own scenario. */
#pragma once

#include <adwaita.h>

/* Registers our resources too, so it comes before any of our widgets. NULL if there is no
 * display. */
GtkApplication *lh_application_new(void);
