/* A worker's input: a scenario, and the last answer, whose runs the next may borrow. */
#pragma once

#include "model/scenario.h"

typedef struct {
  LhScenario *scenario;
  gpointer previous; /* or NULL */
  GDestroyNotify free_previous;
} LhRequest;

static inline void lh_request_free(gpointer data) {
  LhRequest *request = data;
  lh_scenario_free(request->scenario);
  g_clear_pointer(&request->previous, request->free_previous);
  g_free(request);
}

/* Takes `scenario` and `previous`. */
static inline LhRequest *lh_request_new(LhScenario *scenario, gpointer previous,
                                        GDestroyNotify free_previous) {
  return g_memdup2(&(LhRequest){scenario, previous, free_previous}, sizeof(LhRequest));
}
