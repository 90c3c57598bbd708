/* Where a running program keeps its scenario for the next one: ID.autosave in the user's state
 * folder. The program holds a lock on ID.lock, so a slot that can be locked has been left. */
#pragma once

#include "app/history.h"

typedef struct LhSlot LhSlot;

/* An empty one, or NULL if the folder cannot be written. */
LhSlot *lh_slot_new(void);
/* Unlocks it, and leaves its files. */
void lh_slot_free(LhSlot *slot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhSlot, lh_slot_free)

/* Takes over every slot that has been left: those with unsaved changes first, then by age. */
GPtrArray *lh_slots_claim(void);

/* The first file to which the slot held unsaved changes when it was claimed, or NULL. */
GFile *lh_slot_unsaved_file(const LhSlot *slot);

/* Replaces its contents in one step, from any thread. `steps` is an array of LhStep: the present
 * one, then any unsaved changes to other files. Only their files and examples are read from the
 * origins, which must not change meanwhile. */
gboolean lh_slot_write(const LhSlot *slot, const GArray *steps);

/* The steps, with their files and examples read afresh; NULL if the slot is damaged. This counts
 * as a try until lh_slot_trust(), and a slot that has twice brought the program down is damaged. */
GArray *lh_slot_read(LhSlot *slot);
void lh_slot_trust(LhSlot *slot);

/* Both take the slot out of use. The second keeps any unsaved changes, as ID.failed. */
void lh_slot_delete(LhSlot *slot);
void lh_slot_set_aside(LhSlot *slot);
