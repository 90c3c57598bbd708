/* The popover that edits one event. Each change takes effect at once. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define LH_TYPE_EVENT_EDITOR (lh_event_editor_get_type())
G_DECLARE_FINAL_TYPE(LhEventEditor, lh_event_editor, LH, EVENT_EDITOR, GtkPopover)

/* Opens it on event `index`, pointing at `place` in `host`. The host keeps the popover as a child,
 * so it must have a layout manager and unparent all its children, as a box or an overlay does. */
void lh_event_edit(LhSession *session, guint index, GtkWidget *host, GdkRectangle place,
                   GtkPositionType side);

/* Adds an event and gives its index; or −1, having told the user why not. */
int lh_event_create(LhSession *session, GtkWidget *host, double time);

void lh_event_delete(LhSession *session, guint index);
