/* The time plot and the phase plane together. */
#pragma once

#include "plot/figure.h"

/* Divides `bounds` between them: side by side, or one above the other when it is tall. */
void lh_both_plots_split(LhRect bounds, double gap, LhRect *time, LhRect *phase);

/* Draws the time plot alone if the model has no phase plane. */
void lh_both_plots_draw(LhCanvas *canvas, const LhFigure *figure, LhRect bounds);
