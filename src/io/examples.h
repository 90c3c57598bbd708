/* The gallery. Each example is a file resources/examples/ID.lynxhare, compiled in. */
#pragma once

#include "model/scenario.h"

#define LH_DEFAULT_EXAMPLE "logistic-holling"

/* The texts are translated. */
typedef struct {
  char *id, *section, *title, *notes;
  double order;
} LhExample;

/* An array of LhExample* in the gallery's order, each section's together. It builds no model. */
GPtrArray *lh_examples_list(void);

/* With its texts translated. */
LhScenario *lh_example_load(const char *id, GError **error);
