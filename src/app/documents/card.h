/* An example in the gallery: a thumbnail, which it solves and draws in the background when it is
 * first shown, then its title and notes. */
#pragma once

#include "io/examples.h"

#include <adwaita.h>

#define LH_TYPE_CARD (lh_card_get_type())
G_DECLARE_FINAL_TYPE(LhCard, lh_card, LH, CARD, GtkFlowBoxChild)

/* The threads that cards draw on. Free it with g_thread_pool_free(), and let it finish. */
GThreadPool *lh_card_painters_new(void);

GtkWidget *lh_card_new(const LhExample *example, GThreadPool *painters);

const char *lh_card_id(LhCard *self);

/* Whether each word of `query` begins one of its own, whatever their case and accents. */
gboolean lh_card_matches(LhCard *self, const char *query);
