/* A run at a glance, with no axes or words: the populations over time, and the orbit beside. */
#pragma once

#include "analysis/result.h"
#include "plot/canvas.h"

void lh_thumbnail_draw(LhCanvas *canvas, const LhResult *result, LhRect bounds);
