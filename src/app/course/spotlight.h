/* What the measures have in common: the result that they may show, and the one reading that is
 * pointed at or focused, which it marks on both plots.
 *
 *   void changed(LhSpotlight *spotlight, gpointer data)
 *     the result to show, or the colours to show it in, are different
 */
#pragma once

#include "analysis/readings.h"
#include "app/window.h"

#define LH_TYPE_SPOTLIGHT (lh_spotlight_get_type())
G_DECLARE_FINAL_TYPE(LhSpotlight, lh_spotlight, LH, SPOTLIGHT, GObject)

/* The window's own, which lasts as long as the window. */
LhSpotlight *lh_spotlight_of(LhWindow *window);

LhSession *lh_spotlight_session(LhSpotlight *self);

/* NULL before the first result, and while the answer is hidden for a prediction. */
const LhResult *lh_spotlight_result(LhSpotlight *self);

/* Calls `update(widget)` when the widget comes on screen, and at each change while it is there. */
void lh_spotlight_follow(LhSpotlight *self, gpointer widget, GCallback update);

/* Marks `reading` while `widget` has the pointer or holds the focus. */
void lh_spotlight_watch(LhSpotlight *self, GtkWidget *widget, LhReading reading);
