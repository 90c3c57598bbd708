/* The colours and underlines in the text of equations. */
#pragma once

#include "model/typed.h"
#include "plot/style.h"

#include <gtk/gtk.h>

/* Marks the whole buffer afresh: comments, keywords, the variables of `model` in their colours,
 * and the places of `remarks`. */
void lh_mark_equations(GtkTextBuffer *buffer, const LhStyle *style, const LhModel *model,
                       const GArray *remarks);

/* The text that a remark is about; at least one character, unless its line is empty. */
void lh_remark_bounds(GtkTextBuffer *buffer, const LhRemark *remark, GtkTextIter *start,
                      GtkTextIter *end);
