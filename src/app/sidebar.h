/* The model, its equations and a slider for each of its numbers.
 *
 *   void slider-added(LhSidebar *sidebar, LhSlider *slider, gpointer data)
 */
#pragma once

#include "app/slider.h"

#define LH_TYPE_SIDEBAR (lh_sidebar_get_type())
G_DECLARE_FINAL_TYPE(LhSidebar, lh_sidebar, LH, SIDEBAR, AdwBin)

GtkWidget *lh_sidebar_new(LhSession *session);

/* The sliders of the model's parameters, its starts and the duration, as LhSlider. */
const GPtrArray *lh_sidebar_sliders(LhSidebar *self);

/* Shows or hides the choice of model and its typeset equations. */
void lh_sidebar_show_model(LhSidebar *self, gboolean show);

/* The boxes above and below the sliders, for further settings. */
GtkBox *lh_sidebar_lead(LhSidebar *self);
GtkBox *lh_sidebar_foot(LhSidebar *self);
