/* The export dialog: a preview of the figure beside the choices that shape it. */
#pragma once

#include "app/window.h"

#define LH_TYPE_EXPORT_DIALOG (lh_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(LhExportDialog, lh_export_dialog, LH, EXPORT_DIALOG, AdwWindow)

/* It begins with the view that `window` shows, and the other choices as they were last left. */
GtkWindow *lh_export_dialog_new(LhWindow *window);
