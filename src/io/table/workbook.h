/* An .xlsx workbook to a grid for each sheet. */
#pragma once

#include "io/table/grid.h"

/* Whether the bytes are a spreadsheet's container, even one that cannot be read. */
gboolean lh_workbook_detect(GBytes *bytes);

/* Adds at least one LhGrid to `sheets`. Dates become ISO 8601 text. */
gboolean lh_workbook_parse(GBytes *bytes, LhCellStore *store, GPtrArray *sheets, GError **error);
