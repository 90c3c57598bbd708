/* The pages of the details panel. Each follows the result while it is on screen. */
#pragma once

#include "app/course/spotlight.h"

/* Enough to check a printout with four decimals, such as 1433.5688. */
#define LH_PRINTOUT_DIGITS 8

GtkWidget *lh_measures_page_new(LhSpotlight *spotlight);
GtkWidget *lh_stability_page_new(LhSpotlight *spotlight);
GtkWidget *lh_method_page_new(LhSpotlight *spotlight);

/* Translated: a method's name, and a sentence on what it does. */
const char *lh_method_title(LhMethod method);
const char *lh_method_explanation(LhMethod method);

/* How far the result's method strays from the accurate run, or "" if that has not been solved. */
char *lh_method_error_text(const LhResult *result);
