/* Brings the last scenario back at start-up, after a crash too. */
#pragma once

#include "app/window.h"

typedef struct LhAutosave LhAutosave;

/* Takes over what earlier runs have left. */
LhAutosave *lh_autosave_new(void);

/* Gives the step to begin with, if there is one. Unsaved changes to a file come before the last
 * scenario. */
gboolean lh_autosave_resume(LhAutosave *self, LhStep *first);

/* From now on it belongs to the window, and keeps its scenario. Unsaved changes that were not
 * resumed are offered, and stay where they are unless the user takes them. */
void lh_autosave_attach(LhAutosave *self, LhWindow *window);
