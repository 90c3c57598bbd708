/* The top of a presentation: the scenario's title, its place among the slides, and the controls.
 * Its buttons use the window's actions `previous-slide`, `next-slide`, `present-examples`,
 * `present-folder`, `page` and `present`. */
#pragma once

#include "app/window.h"

#define LH_TYPE_SLIDE_BAR (lh_slide_bar_get_type())
G_DECLARE_FINAL_TYPE(LhSlideBar, lh_slide_bar, LH, SLIDE_BAR, GtkBox)

GtkWidget *lh_slide_bar_new(LhWindow *window);

/* `index` is −1 when the scenario is not one of the slides. */
void lh_slide_bar_show_place(LhSlideBar *self, int index, int count);
