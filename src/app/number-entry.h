/* A field for one number. What it cannot accept is refused in place, and the old value stays.
 *
 *   void entered(LhNumberEntry *entry, double value, gpointer data)
 *     the user gave a new value that the parameter allows, in stored units
 */
#pragma once

#include "model/parameter.h"

#include <adwaita.h>

#define LH_TYPE_NUMBER_ENTRY (lh_number_entry_get_type())
G_DECLARE_FINAL_TYPE(LhNumberEntry, lh_number_entry, LH, NUMBER_ENTRY, GtkWidget)

GtkWidget *lh_number_entry_new(const LhParameter *parameter);

/* Gives the limits, the units shown and the name. It is copied. */
void lh_number_entry_set_parameter(LhNumberEntry *self, const LhParameter *parameter);

/* In stored units. This emits nothing. */
void lh_number_entry_set_value(LhNumberEntry *self, double value);
double lh_number_entry_get_value(LhNumberEntry *self);

/* Shows why a value will not do, for a reason that only the caller knows. */
void lh_number_entry_refuse(LhNumberEntry *self, const char *reason);
