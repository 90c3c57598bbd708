/* The band under a slider: the outcome that each of its values would give. */
#pragma once

#include "app/slider.h"
#include "app/stage.h"

/* Gives any slider its band and the tooltip that explains it. The band keeps itself up to date,
 * hides during a prediction, and stays empty for a number that cannot be swept. CSS gives its
 * height, as the min-height of `outcomes`. */
void lh_slider_add_outcomes(LhSlider *slider, LhStage *stage);
