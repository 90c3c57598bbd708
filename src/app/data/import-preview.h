/* A reading's first rows, as understood and as they are in the file, above a small plot. */
#pragma once

#include "io/table/table.h"

#include <adwaita.h>

#define LH_TYPE_IMPORT_PREVIEW (lh_import_preview_get_type())
G_DECLARE_FINAL_TYPE(LhImportPreview, lh_import_preview, LH, IMPORT_PREVIEW, GtkBox)

GtkWidget *lh_import_preview_new(void);
void lh_import_preview_show(LhImportPreview *self, const LhTableReading *reading);

/* Its heading, or "Column 3". `column` is from 0. */
char *lh_table_column_title(const LhTableReading *reading, guint column);
