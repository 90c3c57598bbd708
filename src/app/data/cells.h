/* Tables of plain text in a GtkGrid, whose labels are reused so that they can follow a drag. */
#pragma once

#include <adwaita.h>

/* `style` is the cell's one CSS class, or NULL. `align` is 0 for left and 1 for right. */
GtkLabel *lh_cell_set(GtkGrid *grid, int column, int row, const char *text, const char *style,
                      float align);

/* Removes the rows from `first` on. Every row must have a cell in its first column. */
void lh_cells_trim(GtkGrid *grid, int first);

/* Wrapping plain text; `style` may be NULL. */
GtkWidget *lh_paragraph_new(const char *text, const char *style);

/* Sets a row to an icon and some wrapping sentences. */
void lh_notice_set(GtkGrid *grid, int row, const char *text, gboolean warning);
