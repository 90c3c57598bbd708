/* Typesets a model's equations, from the markup that model.h describes. */
#pragma once

#include "model/model.h"
#include "plot/canvas.h"

typedef struct LhFormula LhFormula;

/* `size` is the height of its text. The canvas is only used to measure. */
LhFormula *lh_formula_new(LhCanvas *canvas, const char *markup, double size);
void lh_formula_free(LhFormula *formula);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhFormula, lh_formula_free)

typedef struct {
  double width, ascent, descent;
} LhBox;

/* `at` is the left end of the baseline. */
void lh_formula_draw(const LhFormula *formula, LhCanvas *canvas, LhPoint at);

/* A model's equations on one line of plain text, for a screen reader. */
char *lh_formulas_spoken(const LhModel *model);

/* All of a model's equations, as LhFormula. */
GPtrArray *lh_formulas_new(LhCanvas *canvas, const LhModel *model, double size);

/* Sets them in as few rows as `bounds.width` allows, breaking any that is too wide alone, and
 * gives the height. Nothing is drawn if `canvas` is NULL. */
double lh_formulas_draw(const GPtrArray *formulas, LhCanvas *canvas, LhRect bounds);
