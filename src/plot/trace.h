/* Draws a run, following it as finely as the pixels need however long it is. */
#pragma once

#include "plot/frame.h"
#include "solve/trajectory.h"

/* One variable against time, up to the time `until`. A discrete run is drawn as points. */
void lh_trace_series(LhCanvas *canvas, const LhFrame *frame, const LhTrajectory *run,
                     guint variable, double until, LhStroke stroke);

/* One variable against another, with up to `arrows` arrowheads that show the direction. */
void lh_trace_orbit(LhCanvas *canvas, const LhFrame *frame, const LhTrajectory *run,
                    const guint pair[2], double until, LhStroke stroke, guint arrows);
