/* A scenario's notes and its "try this", side by side. Long ones scroll. */
#pragma once

#include "model/scenario.h"

#include <adwaita.h>

#define LH_TYPE_NOTES_STRIP (lh_notes_strip_get_type())
G_DECLARE_FINAL_TYPE(LhNotesStrip, lh_notes_strip, LH, NOTES_STRIP, GtkWidget)

GtkWidget *lh_notes_strip_new(void);
void lh_notes_strip_show(LhNotesStrip *self, const LhScenario *scenario);

/* Whether there is anything to show. */
gboolean lh_scenario_has_notes(const LhScenario *scenario);
