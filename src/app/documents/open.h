/* Opening another scenario in the window, which can be undone. Each of these first asks about
 * unsaved changes to a file; with none to ask about, a scenario or example opens at once. */
#pragma once

#include "app/window.h"

/* Takes `opened`, from lh_step_opened(). */
void lh_open_scenario(LhWindow *window, LhStep opened);

/* Reads the file in the background, and shows any error or warnings. Of several files being read,
 * the last one asked for wins. A table goes to the action import-file. */
void lh_open_file(LhWindow *window, GFile *file);

void lh_open_example(LhWindow *window, const char *id);

/* Asks which file to open. */
void lh_open_chosen_file(LhWindow *window);

/* Whether the file's name is that of a table of counts. */
gboolean lh_names_table(GFile *file);

/* Tells the user how reading a file went: `error` and `warnings` may each be NULL. */
void lh_open_report(LhWindow *window, const GError *error, const GPtrArray *warnings);
