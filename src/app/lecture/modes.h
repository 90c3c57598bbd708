/* What the window's modes for teaching (play, predict, compare, present) have in common. Each is a
 * boolean action. */
#pragma once

#include "app/window.h"

gboolean lh_mode_is_on(LhWindow *window, const char *mode);
/* As if the user had asked for it. */
void lh_mode_request(LhWindow *window, const char *mode, gboolean on);
/* Records the state, for the mode's own handler. */
void lh_mode_record(LhWindow *window, const char *mode, gboolean on);

/* Adds a button for the mode to the toolbar. */
void lh_mode_add_button(LhWindow *window, const char *action, const char *label,
                        const char *tooltip);

/* Makes the keys in `trigger` activate `action` before any widget has them, whenever `applies` says
 * so, but not in a popover. `action` must be a literal. */
void lh_capture_keys(LhWindow *window, const char *trigger, const char *action,
                     gboolean (*applies)(LhWindow *window));
