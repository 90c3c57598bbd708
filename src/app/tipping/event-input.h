/* Events on the time plot: a right or double click adds one, and its badge drags or opens it. */
#pragma once

#include "app/time-chart.h"

void lh_event_input_attach(LhTimeChart *chart, LhSession *session);

/* Adds an event and opens its editor at its badge. The chart must be showing. */
void lh_event_input_add(LhTimeChart *chart, double time);
