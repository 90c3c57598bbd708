/* The files last opened or saved, which all windows share, and their menu. */
#pragma once

#include "app/window.h"

/* Fills the menu, whose items activate open-file. */
void lh_recent_show(LhWindow *window);

void lh_recent_add(LhWindow *window, GFile *file);
void lh_recent_forget_if_gone(LhWindow *window, GFile *file);
void lh_recent_clear(LhWindow *window);
