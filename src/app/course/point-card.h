/* One stationary point: what it is in words, and its Jacobian and eigenvalues. */
#pragma once

#include "app/course/spotlight.h"

#define LH_TYPE_POINT_CARD (lh_point_card_get_type())
G_DECLARE_FINAL_TYPE(LhPointCard, lh_point_card, LH, POINT_CARD, GtkBox)

/* For the fate's `index`th point. It shows nothing until it is updated. */
LhPointCard *lh_point_card_new(LhSpotlight *spotlight, guint index);

/* The result must have such a point. */
void lh_point_card_update(LhPointCard *self, const LhResult *result);
