/* The row of measures, and the panel that unfolds under it. */
#pragma once

#include "app/course/spotlight.h"

#define LH_TYPE_DETAILS (lh_details_get_type())
G_DECLARE_FINAL_TYPE(LhDetails, lh_details, LH, DETAILS, GtkBox)

/* Also gives `window` the actions `details`, which folds and unfolds the panel, and `details-page`,
 * which unfolds it at "measures", "stability" or "method". */
GtkWidget *lh_details_new(LhWindow *window);
