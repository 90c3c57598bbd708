/* The sliders along the foot of a presentation, and the list in which the teacher picks them. */
#pragma once

#include "app/window.h"

#define LH_TYPE_SLIDER_STRIP (lh_slider_strip_get_type())
G_DECLARE_FINAL_TYPE(LhSliderStrip, lh_slider_strip, LH, SLIDER_STRIP, GtkGrid)

GtkWidget *lh_slider_strip_new(LhWindow *window);

/* A popover with a check box for each of the model's sliders. */
GtkWidget *lh_slider_picker_new(LhSession *session);
