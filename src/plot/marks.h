/* Shows where a measure comes from, over plots that are already drawn. A reading that the result
 * does not have draws nothing, and so does any while the figure is hidden. */
#pragma once

#include "analysis/readings.h"
#include "plot/phase-plot.h"
#include "plot/time-plot.h"

void lh_mark_time_plot(const LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                       LhReading reading);
void lh_mark_phase_plot(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                        LhReading reading);

/* A point's eigenvalues in the complex plane, with the stable part tinted: the left half, or for a
 * discrete model the unit disc. */
void lh_draw_eigenvalues(LhCanvas *canvas, LhRect bounds, const LhModel *model,
                         const LhStationaryPoint *point);
