/* The run as a table, in a window that stays open beside the sliders and follows them. */
#pragma once

#include "app/window.h"

#define LH_TYPE_TABLE_WINDOW (lh_table_window_get_type())
G_DECLARE_FINAL_TYPE(LhTableWindow, lh_table_window, LH, TABLE_WINDOW, AdwWindow)

GtkWindow *lh_table_window_new(LhWindow *window);
