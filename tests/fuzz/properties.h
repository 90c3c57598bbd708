/* What must hold for any bytes given to a reader. A breach aborts. */
#pragma once

#include "model/scenario.h"

#include <stdint.h>

/* libFuzzer's entry points. Each file in readers/ defines the second. */
int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The file called `name` is refused with a message, or gives a scenario that survives saving and
 * begins a finite run. Returns that scenario, or NULL. */
LhScenario *lh_fuzz_scenario(GBytes *bytes, const char *name);

/* The table is refused with a message, or gives ordered counts that survive saving. */
void lh_fuzz_table(GBytes *bytes);
