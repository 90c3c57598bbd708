/* “What If”: the scenario's events, a button each, and one to add another. On an event's button,
 * Left and Right move it in time and Delete removes it. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define LH_TYPE_EVENT_LIST (lh_event_list_get_type())
G_DECLARE_FINAL_TYPE(LhEventList, lh_event_list, LH, EVENT_LIST, GtkBox)

GtkWidget *lh_event_list_new(LhSession *session);

/* Adds an event and opens its editor beside the list, which must be showing. */
void lh_event_list_add(LhEventList *self, double time);
