/* Text to a grid. */
#pragma once

#include "io/table/grid.h"

/* Finds the separator of `text`, which is UTF-8 with "\n" line ends, and splits it. */
LhGrid *lh_delimited_parse(const char *text, LhCellStore *store, GError **error);
