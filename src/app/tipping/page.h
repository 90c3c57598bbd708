/* The Tipping Points page: the diagram or the map, with the present run small beside it. */
#pragma once

#include "app/stage.h"

#define LH_TYPE_TIPPING_PAGE (lh_tipping_page_get_type())
G_DECLARE_FINAL_TYPE(LhTippingPage, lh_tipping_page, LH, TIPPING_PAGE, GtkBox)

GtkWidget *lh_tipping_page_new(LhStage *stage);

void lh_tipping_page_show_map(LhTippingPage *self, gboolean map);
