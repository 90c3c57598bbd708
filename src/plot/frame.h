/* A plot's rectangle with its axes: the grid, the tick labels and the titles. */
#pragma once

#include "plot/axis.h"
#include "plot/canvas.h"

typedef struct {
  LhRect area; /* where the data goes */
  LhAxis x, y;
} LhFrame;

LhFrame lh_frame(LhRect area, LhRange x, LhRange y);
LhPoint lh_frame_position(const LhFrame *frame, double x, double y);
LhPoint lh_frame_value(const LhFrame *frame, double x, double y);

/* As many ticks as the axis has room for. */
LhTicks lh_frame_x_ticks(const LhFrame *frame, const LhStyle *style);
LhTicks lh_frame_y_ticks(const LhFrame *frame, const LhStyle *style);

typedef enum {
  LH_SIDE_BOTTOM,
  LH_SIDE_LEFT,
  LH_SIDE_RIGHT,
} LhSide;

/* The room that the bottom axis needs, and that an upright one over `range` needs. The second is
 * the same for all ordinary numbers, so that a plot does not shift as its range changes. */
double lh_frame_bottom_margin(const LhStyle *style);
double lh_frame_side_margin(const LhStyle *style, LhRange range, gboolean log);

/* Either set of ticks may be NULL. */
void lh_frame_draw_grid(LhCanvas *canvas, const LhFrame *frame, const LhTicks *x, const LhTicks *y);

/* The axis line, its ticks and its title (which may be NULL), all within the margin. */
void lh_frame_draw_axis(LhCanvas *canvas, const LhFrame *frame, LhSide side, const LhTicks *ticks,
                        const char *title, LhColour colour);

/* The title alone, centred on `x`, for stacked frames whose titles should line up. */
void lh_frame_draw_upright_title(LhCanvas *canvas, const LhFrame *frame, double x,
                                 const char *title, LhColour colour);

/* The grid and the bottom and left axes, in the usual way. */
void lh_frame_draw(LhCanvas *canvas, const LhFrame *frame, const char *x_title, LhColour x_colour,
                   const char *y_title, LhColour y_colour);

/* A plot's name, in a row of lh_heading_height() at the top of `bounds`. */
double lh_heading_height(const LhStyle *style);
void lh_heading_draw(LhCanvas *canvas, LhRect bounds, const char *heading);

/* "Hares (per km²)", or "Hares" when the unit is "". */
char *lh_axis_title(const char *name, const char *unit);
