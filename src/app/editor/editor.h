/* The model as text. What is typed becomes the model as soon as it makes sense, and while the
 * editor shows, the text follows the sliders. Text with an error is kept until the model is
 * replaced from elsewhere. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define LH_TYPE_EDITOR (lh_editor_get_type())
G_DECLARE_FINAL_TYPE(LhEditor, lh_editor, LH, EDITOR, AdwBin)

GtkWidget *lh_editor_new(LhSession *session);

/* Applies what has just been typed, and says whether the text is free of errors. */
gboolean lh_editor_finish(LhEditor *self);
