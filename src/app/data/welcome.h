/* The Data page before there are any observations. */
#pragma once

#include <adwaita.h>

GtkWidget *lh_data_welcome_new(void);
