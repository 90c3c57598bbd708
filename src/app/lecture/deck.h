/* The scenarios that a presentation steps through: the examples, or a folder's scenario files. */
#pragma once

#include "app/history.h"

typedef struct LhDeck LhDeck;

LhDeck *lh_deck_of_examples(void);
/* Its .lynxhare and .ode files in natural order, so that "2" comes before "10". */
LhDeck *lh_deck_of_folder(GFile *folder, GError **error);
void lh_deck_free(LhDeck *deck);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhDeck, lh_deck_free)

/* NULL for the examples. */
GFile *lh_deck_folder(const LhDeck *deck);
int lh_deck_count(const LhDeck *deck);

/* The index of the slide that `origin` was opened from, or −1. */
int lh_deck_find(const LhDeck *deck, const LhOrigin *origin);

/* Loads the first slide that can be read, going from `index` in steps of `by` (1 or −1). Why each
 * one before it could not is added to `skipped`, as text to g_free. FALSE if none could. */
gboolean lh_deck_load(const LhDeck *deck, int index, int by, LhStep *opened, GPtrArray *skipped);
