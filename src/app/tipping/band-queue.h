/* Finds slider bands that need trial runs, on one background job for all of a session's sliders. */
#pragma once

#include "analysis/sweep/bands.h"
#include "app/session.h"

typedef void (*LhBandsFunc)(gpointer owner, const LhBands *bands);

/* Asks for the bands along the first axis of `scenario`, in place of what `owner` asked for before.
 * `found` may first be called with the answer to that earlier request. */
void lh_band_queue_ask(LhSession *session, const LhScenario *scenario, LhBandsFunc found,
                       gpointer owner);

/* `owner` is not called again. Gives whether it was still waiting. */
gboolean lh_band_queue_withdraw(LhSession *session, gpointer owner);
