/* The period, the lag and each variable's range, in one row. Each has a slot whose width does not
 * depend on its value, and slots that do not fit are left out from the end. */
#pragma once

#include "app/course/spotlight.h"

#define LH_TYPE_MEASURE_ROW (lh_measure_row_get_type())
G_DECLARE_FINAL_TYPE(LhMeasureRow, lh_measure_row, LH, MEASURE_ROW, GtkWidget)

GtkWidget *lh_measure_row_new(LhSpotlight *spotlight);
