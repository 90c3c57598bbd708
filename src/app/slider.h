/* One of the scenario's numbers: its symbol, name and unit, a slider, a field and a reset.
 *
 *   void range-changed(LhSlider *slider, gpointer data)
 */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define LH_TYPE_SLIDER (lh_slider_get_type())
G_DECLARE_FINAL_TYPE(LhSlider, lh_slider, LH, SLIDER, GtkWidget)

/* `name` is any that lh_scenario_describe() knows. The slider follows the session, and hides
 * itself while the model has no such number. */
GtkWidget *lh_slider_new(LhSession *session, const char *name);

const char *lh_slider_name(LhSlider *self);
LhRange lh_slider_range(LhSlider *self);

/* Puts `band` under the track, exactly as wide as the knob's travel. */
void lh_slider_set_band(LhSlider *self, GtkWidget *band);
