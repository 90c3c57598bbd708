/* The preview of the user's own table, where columns are reassigned and ambiguities settled. */
#pragma once

#include "app/data/table-source.h"
#include "app/window.h"

#define LH_TYPE_IMPORT_DIALOG (lh_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(LhImportDialog, lh_import_dialog, LH, IMPORT_DIALOG, AdwWindow)

/* Takes `source`. */
void lh_import_dialog_present(LhWindow *window, LhTableSource *source);
