/* Populations over time. With their own scales, two variables share one area and have an axis on
 * each side, and more than two get a lane each. */
#pragma once

#include "plot/figure.h"

typedef struct {
  LhPanel panel;
  LhLegend legend;
  LhRect area;         /* all the lanes together */
  double level_titles; /* the room for lanes' titles, if they are too long to stand upright */
  LhFrame frames[LH_MAX_VARIABLES]; /* where each variable is drawn */
} LhTimePlot;

void lh_time_plot_layout(LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure, LhRect bounds);

/* The heading, legend, grid and axes; and then all that lies on them. */
void lh_time_plot_draw_axes(const LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure);
void lh_time_plot_draw_data(const LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure);

/* The ticks of a plot with an axis on each side, on the same grid lines if their ranges allow. */
void lh_time_plot_y_ticks(const LhTimePlot *plot, const LhStyle *style, LhTicks ticks[2]);

/* All three, for when the layout is not needed again. */
void lh_time_plot_draw(LhCanvas *canvas, const LhFigure *figure, LhRect bounds);

/* A line at `time`, with a marker on each curve. */
void lh_time_plot_draw_moment(const LhTimePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                              double time);

/* Where the badge of an event at `time` is. */
LhPoint lh_time_plot_event_position(const LhTimePlot *plot, double time);
