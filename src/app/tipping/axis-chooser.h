/* Chooses the parameter along one axis of a sweep, and its range. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define LH_TYPE_AXIS_CHOOSER (lh_axis_chooser_get_type())
G_DECLARE_FINAL_TYPE(LhAxisChooser, lh_axis_chooser, LH, AXIS_CHOOSER, GtkBox)

/* `axis` is 0 for across, or 1 for up. */
GtkWidget *lh_axis_chooser_new(LhSession *session, guint axis);
