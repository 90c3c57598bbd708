/* Drop-downs whose items follow the model. */
#pragma once

#include <adwaita.h>

/* Lets the button shrink, and lets a long list be searched. */
void lh_choice_prepare(GtkDropDown *choice);

/* Replaces the items, unless they are the same. `items` is NULL-terminated. */
void lh_choice_set(GtkDropDown *choice, const char *const *items, guint selected);
