/* The choices that a fit honours: what is held fixed, the kind of errors, and the seed. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define LH_TYPE_FIT_CHOICES (lh_fit_choices_get_type())
G_DECLARE_FINAL_TYPE(LhFitChoices, lh_fit_choices, LH, FIT_CHOICES, GtkPopover)

GtkWidget *lh_fit_choices_new(LhSession *session);
