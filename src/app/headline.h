/* The sentence above the plots. */
#pragma once

#include <gtk/gtk.h>

/* Shows `sentence`, and after it `aside` in smaller type unless that is NULL. */
void lh_headline_set(GtkLabel *label, const char *sentence, const char *aside);
