/* A view with its title, equations and caption: the picture in an exported file. */
#pragma once

#include "plot/export.h"
#include "plot/view.h"

/* Fills options->width by options->height units of `cr`. `prepared` is from the view. */
void lh_page_draw(cairo_t *cr, const LhScenario *scenario, const LhView *view,
                  gconstpointer prepared, const LhExportOptions *options);

/* On one line: `own` if that has any text, else the scenario's title, else its model's. */
char *lh_page_title(const LhScenario *scenario, const char *own);

/* The model and every value that the run depends on, as a line of plain text. */
char *lh_page_caption(const LhScenario *scenario);
