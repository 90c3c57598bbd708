/* The Data page once there are observations: the plots or the report, between a bar with the Fit
 * button and a row of live figures. */
#pragma once

#include "app/data/fitting.h"
#include "app/stage.h"

#define LH_TYPE_DATA_PAGE (lh_data_page_get_type())
G_DECLARE_FINAL_TYPE(LhDataPage, lh_data_page, LH, DATA_PAGE, GtkBox)

GtkWidget *lh_data_page_new(LhStage *stage, LhFitting *fitting);

/* Shows the report in place of the plots, or the plots again. `pane` is "estimates", "residuals",
 * "period", "models" or "forecast"; NULL is whichever was last shown. */
void lh_data_page_show_report(LhDataPage *self, gboolean shown, const char *pane);
