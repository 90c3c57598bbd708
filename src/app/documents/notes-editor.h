/* A dialog for the scenario's title, notes and "try this". Applying them is one undo step. */
#pragma once

#include "app/window.h"

#define LH_TYPE_NOTES_EDITOR (lh_notes_editor_get_type())
G_DECLARE_FINAL_TYPE(LhNotesEditor, lh_notes_editor, LH, NOTES_EDITOR, AdwWindow)

void lh_notes_editor_show(LhWindow *window);
