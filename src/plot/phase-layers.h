/* The layers under the orbit, for a model that has a fixed plane. */
#pragma once

#include "plot/figure.h"

/* The layers (LhLayer) that mean something for the scenario; and those that the figure shows. */
guint lh_phase_layers_usable(const LhScenario *scenario);
guint lh_phase_layers(const LhFigure *figure);

void lh_phase_layers_list(LhLegend *legend, const LhStyle *style, const LhFigure *figure);
void lh_phase_layers_draw(LhCanvas *canvas, const LhFrame *frame, const LhFigure *figure);
