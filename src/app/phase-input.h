/* The pointer, touch and keys in the phase plane: set the start, add an orbit, zoom and pan. */
#pragma once

#include "app/phase-chart.h"

void lh_phase_input_attach(LhPhaseChart *chart, LhStage *stage);

/* The start that a click at `at` gives: no finer than a pixel, and never a negative population. */
void lh_phase_start_at(const LhFrame *frame, const LhScenario *scenario, LhPoint at,
                       double start[2]);
