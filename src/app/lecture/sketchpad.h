/* The pens for a prediction, with Clear and Reveal. While the stage hides its answer, the pointer,
 * a finger or the keys draw on the two plots; the sketch stays under the answer until it is
 * cleared. Its buttons use the window's actions `clear-sketch` and `reveal`. */
#pragma once

#include "app/plots.h"

#define LH_TYPE_SKETCHPAD (lh_sketchpad_get_type())
G_DECLARE_FINAL_TYPE(LhSketchpad, lh_sketchpad, LH, SKETCHPAD, GtkBox)

GtkWidget *lh_sketchpad_new(LhStage *stage, LhPlots *plots);

/* Hides the answer and takes up the pens, or shows it and puts them down. */
void lh_sketchpad_set_guessing(LhSketchpad *self, gboolean guessing);

void lh_sketchpad_clear(LhSketchpad *self);
