/* Actions that need only the window. */
#pragma once

#include "app/widgets.h"
#include "app/window.h"

/* Adds an action that calls `handler(window, parameter)`. `type` is NULL for no parameter. */
static inline void lh_add_command(LhWindow *window, const char *name, const GVariantType *type,
                                  GCallback handler) {
  g_autoptr(GSimpleAction) action = g_simple_action_new(name, type);
  lh_connect(action, "activate", handler, window);
  g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
}
