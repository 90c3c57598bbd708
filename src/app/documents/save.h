/* Saving, and asking about unsaved changes. Files are written in the background, in the order of
 * the requests. One made while a question is on screen is dropped. */
#pragma once

#include "app/window.h"

/* Asks for a name unless the scenario has a .lynxhare file. */
void lh_save(LhWindow *window);
void lh_save_as(LhWindow *window);

/* `saved` is whether any file was written on the way. */
typedef void (*LhProceedFunc)(LhWindow *window, gboolean saved, gpointer data);

/* Asks about each file that has unsaved changes, and then calls `proceed`: at once if there is
 * none, and never if the user cancels or a save fails. `free_data` may be NULL. */
void lh_ask_to_save(LhWindow *window, LhProceedFunc proceed, gpointer data,
                    GDestroyNotify free_data);
