/* A figure as it will be exported, drawn in the background to fit the widget.
 *
 *   void drawn(LhPreview *preview, const char *problem, gpointer data)
 *     the latest order is on show, or else `problem` says why it cannot be drawn
 */
#pragma once

#include "app/export/order.h"

#include <adwaita.h>

#define LH_TYPE_PREVIEW (lh_preview_get_type())
G_DECLARE_FINAL_TYPE(LhPreview, lh_preview, LH, PREVIEW, GtkWidget)

/* Takes `order`. The last picture stays until the new one is ready, faded if it is of another
 * subject. */
void lh_preview_show(LhPreview *self, LhOrder *order);
