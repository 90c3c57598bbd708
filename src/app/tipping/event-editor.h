/* The popover that edits one event. Each change takes effect at once. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define LH_TYPE_EVENT_EDITOR (lh_event_editor_get_type())
G_DECLARE_FINAL_TYPE(LhEventEditor, lh_event_editor, LH, EVENT_EDITOR, GtkPopover)

/* Opens it on event `index`, pointing at `place` in `anchor`, which is in the session's window. */
void lh_event_edit(LhSession *session, guint index, GtkWidget *anchor, GdkRectangle place,
                   GtkPositionType side);

/* Adds an event and gives its index; or −1, having told the user why not. */
int lh_event_create(LhSession *session, GtkWidget *anchor, double time);

void lh_event_delete(LhSession *session, guint index);
