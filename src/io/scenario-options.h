/* SCENARIO on the command line of either program:
 *
 *   [FILE | --example ID] [--model ID] [--set NAME=VALUE]…
 */
#pragma once

#include "model/scenario.h"

#include <gio/gio.h>

typedef struct {
  char *example, *model;
  GStrv settings;
  LhObservations *observations; /* owned; the caller may add these after parsing */
} LhScenarioOptions;

void lh_scenario_options_clear(LhScenarioOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LhScenarioOptions, lh_scenario_options_clear)

/* Parsing the group fills in `options`, which must start as zeros and outlive it. */
GOptionGroup *lh_scenario_options_group(LhScenarioOptions *options);

/* With no `file` and no options, this is the default scenario. `warnings` is as for
 * lh_scenario_load(). Observations set the run's span and, unless a file or example gives the
 * values, its scale and start too. The settings come last. */
LhScenario *lh_scenario_from_options(const LhScenarioOptions *options, GFile *file,
                                     GPtrArray *warnings, GError **error);

/* Applies only --model and --set, to a scenario that the caller has opened. */
gboolean lh_scenario_options_apply(const LhScenarioOptions *options, LhScenario *scenario,
                                   GError **error);
