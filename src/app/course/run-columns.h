/* The columns of a view whose model is an LhRunRows. */
#pragma once

#include "app/course/run-rows.h"

/* Gives the view a column for the time and each of the scenario's variables and auxiliaries. */
void lh_run_columns_update(GtkColumnView *view, const LhScenario *scenario);
