/* Moves a figure's axis limits, at once or smoothly. */
#pragma once

#include "plot/limits.h"

#include <adwaita.h>

typedef struct LhEasing LhEasing;

/* Keeps `limits` up to date by the clock of `widget`, and calls `moved(owner)` at each change. */
LhEasing *lh_easing_new(GtkWidget *widget, LhLimits *limits, void (*moved)(gpointer owner),
                        gpointer owner);
void lh_easing_free(LhEasing *easing);

void lh_easing_jump(LhEasing *easing, LhLimits to);
/* The time axis jumps even so: a run is never shown against another's years. */
void lh_easing_glide(LhEasing *easing, LhLimits to);
