/* Giving the scenario its observations. */
#pragma once

#include "app/window.h"

/* In one undo step, a moment later: attaches them, brings the model near enough to fit by hand,
 * and shows the Data page. */
void lh_data_attach(LhWindow *window, LhObservations *observations);

void lh_data_remove(LhSession *session);
