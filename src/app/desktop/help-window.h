/* The help: what to try, how to read the phase plane, and what each page is for. */
#pragma once

#include "app/window.h"

/* It is not modal, so that its advice can be followed; closing only hides it. */
GtkWindow *lh_help_window_new(LhWindow *window);
