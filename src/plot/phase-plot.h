/* The phase plane: one variable against another. */
#pragma once

#include "plot/figure.h"

typedef struct {
  LhPanel panel;
  LhLegend legend;
  LhFrame frame;
} LhPhasePlot;

/* A model with one variable has no phase plane, and its plot says so. */
gboolean lh_phase_plot_applies(const LhScenario *scenario);

void lh_phase_plot_layout(LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                          LhRect bounds);

/* The legend's height once the run has a limit cycle, whether or not it has one now. */
double lh_phase_plot_legend_room(LhCanvas *canvas, const LhFigure *figure, LhRect bounds);

/* The heading, legend, grid and axes; and then all that lies on them. */
void lh_phase_plot_draw_axes(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure);
void lh_phase_plot_draw_data(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure);

/* All three, for when the layout is not needed again. */
void lh_phase_plot_draw(LhCanvas *canvas, const LhFigure *figure, LhRect bounds);

/* Where a state is drawn. */
LhPoint lh_phase_plot_position(const LhPhasePlot *plot, const LhFigure *figure,
                               const double *state);

/* Where a stationary point is marked. One beyond the view is marked at its edge, unless the user
 * has zoomed; FALSE if it is not marked at all. */
gboolean lh_phase_plot_locate_point(const LhPhasePlot *plot, const LhFigure *figure,
                                    const LhStationaryPoint *point, LhPoint *at);

/* A marker on the orbit at `time` (phase-hover.c, as are the rest). */
void lh_phase_plot_draw_moment(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                               double time);

/* The time at which the orbit passes nearest to `at`, or NaN if that is beyond `reach`. */
double lh_phase_plot_time_near(const LhPhasePlot *plot, const LhFigure *figure, LhPoint at,
                               double reach);

/* The stationary point marked within `reach` of `at`, or NULL. */
const LhStationaryPoint *lh_phase_plot_point_near(const LhPhasePlot *plot, const LhFigure *figure,
                                                  LhPoint at, double reach);

/* A readout that names the point. */
void lh_phase_plot_describe_point(const LhPhasePlot *plot, LhCanvas *canvas, const LhFigure *figure,
                                  const LhStationaryPoint *point);
