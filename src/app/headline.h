/* The sentence above the plots. It changes at most steps of a drag, so it is an inscription: a
 * label would have the whole window laid out again. */
#pragma once

#include <gtk/gtk.h>

/* Shows `sentence`, and after it `aside` in smaller type unless that is NULL. */
void lh_headline_set(GtkInscription *headline, const char *sentence, const char *aside);
