/* Making a file or a clipboard image in the background, and telling the user how it went. Closing
 * the window or dialog cancels a slow computation, but what has been computed is still written. */
#pragma once

#include "app/chooser.h"
#include "app/export/order.h"
#include "app/window.h"

/* `dialog` is NULL, or an AdwWindow that is busy meanwhile, closes on success and stays after a
 * failure. These take `order`. */
void lh_deliver_figure(LhWindow *window, GtkWindow *dialog, LhOrder *order, GFile *file);
void lh_deliver_to_clipboard(LhWindow *window, GtkWindow *dialog, LhOrder *order);

/* The session's run, as CSV. */
void lh_deliver_run(LhWindow *window, GFile *file);

/* Asks where to save. It suggests the scenario's name with the first of `suffixes`, in the folder
 * of the last export. */
void lh_choose_destination(LhWindow *window, GtkWindow *parent, LhChoice choice,
                           LhChosenFunc chosen);
