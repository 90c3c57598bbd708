/* The options that choose what a bifurcation diagram or a map shows. */
#pragma once

#include "model/scenario.h"

/* Each of `axes` is NAME, NAME=FROM:TO or NAME=FROM:TO:COUNT. `view` is the id of the view to be
 * drawn. `axes` and `shading` are NULL if not given. */
gboolean lh_sweep_options_apply(LhScenario *scenario, const char *view, GStrv axes,
                                const char *shading, GError **error);
