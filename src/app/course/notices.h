/* Two small buttons for the headline, which show only when they have something to say, and explain
 * it in a popover. */
#pragma once

#include "app/course/spotlight.h"

/* A population revives from below the threshold, or the extinction rule is on. */
GtkWidget *lh_revival_notice_new(LhSpotlight *spotlight);

/* The run is computed by one of Euler's methods. */
GtkWidget *lh_method_notice_new(LhSpotlight *spotlight);
