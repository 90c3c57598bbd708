/* Field facts in, the working shown, and the classic models' parameters out. */
#pragma once

#include "app/window.h"

#define LH_TYPE_FACTS_DIALOG (lh_facts_dialog_get_type())
G_DECLARE_FINAL_TYPE(LhFactsDialog, lh_facts_dialog, LH, FACTS_DIALOG, AdwWindow)

GtkWindow *lh_facts_dialog_new(LhWindow *window);
