/* A guess drawn by hand over the plots. It is kept as values, so it follows their axes. */
#pragma once

#include "model/model.h"
#include "plot/frame.h"

/* A sketch has a sheet for each variable against time, and then one for the phase plane. */
#define LH_SHEET_PLANE LH_MAX_VARIABLES

typedef struct {
  GArray *sheets[LH_SHEET_PLANE + 1]; /* of LhPoint, where NaN lifts the pen; NULL when blank */
} LhSketch;

/* Begins a line, and continues it, at a position that is brought within the frame. */
void lh_sketch_begin(LhSketch *sketch, guint sheet, const LhFrame *frame, LhPoint at);
void lh_sketch_extend(LhSketch *sketch, guint sheet, const LhFrame *frame, LhPoint at);

gboolean lh_sketch_is_blank(const LhSketch *sketch);
void lh_sketch_clear(LhSketch *sketch);

LhColour lh_sketch_colour(const LhStyle *style, guint sheet);

/* `behind` draws it pale and broad, so that curves already drawn seem to lie over it. */
void lh_sketch_draw(const LhSketch *sketch, guint sheet, LhCanvas *canvas, const LhFrame *frame,
                    gboolean behind);
