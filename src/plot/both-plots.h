/* The time plot and the phase plane together. */
#pragma once

#include "plot/figure.h"

/* Divides `bounds` between them: side by side, or one above the other when it is tall. */
void lh_both_plots_split(LhRect bounds, double gap, LhRect *time, LhRect *phase);

/* The room for legends that brings the two plots' axes level, and keeps them still when a drag or
 * the end of a prediction brings a limit cycle. */
double lh_both_plots_legend_height(LhCanvas *canvas, const LhFigure *figure, LhRect time,
                                   LhRect phase);

/* Draws the time plot alone if the model has no phase plane. */
void lh_both_plots_draw(LhCanvas *canvas, const LhFigure *figure, LhRect bounds);
