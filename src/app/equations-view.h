/* The model's equations, typeset. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define LH_TYPE_EQUATIONS_VIEW (lh_equations_view_get_type())
G_DECLARE_FINAL_TYPE(LhEquationsView, lh_equations_view, LH, EQUATIONS_VIEW, GtkWidget)

GtkWidget *lh_equations_view_new(LhSession *session);

/* In pixels, to suit the widget's font. */
double lh_equations_size(GtkWidget *widget);
