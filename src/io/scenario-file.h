/* Scenarios as .lynxhare files, whose format is in docs/files.md. */
#pragma once

#include "model/scenario.h"

#include <gio/gio.h>

#define LH_SCENARIO_VERSION 1
#define LH_LARGEST_SCENARIO ((gsize)128 << 20) /* bytes of text */

/* Reading this text gives an equal scenario, in any locale. */
char *lh_scenario_to_text(const LhScenario *scenario);

/* From UTF-8. An error names the line. Translated sentences (to g_free) about what was read but
 * looks wrong are added to `warnings`, unless that is NULL. */
LhScenario *lh_scenario_from_text(const char *text, GPtrArray *warnings, GError **error);

/* From a .lynxhare file, an .ode file or an exported PNG. Errors and warnings name the file. */
LhScenario *lh_scenario_load(GFile *file, GPtrArray *warnings, GError **error);

/* The same, from the bytes of a file called `name`. */
LhScenario *lh_scenario_from_bytes(GBytes *bytes, const char *name, GPtrArray *warnings,
                                   GError **error);

/* Writes the whole file, or leaves the old one as it was. */
gboolean lh_scenario_save(const LhScenario *scenario, GFile *file, GError **error);
