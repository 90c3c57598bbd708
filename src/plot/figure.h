/* A result as it is to be shown, and what the time plot and the phase plane have in common. */
#pragma once

#include "plot/frame.h"
#include "plot/legend.h"
#include "plot/limits.h"

typedef struct {
  const LhResult *result; /* borrowed */
  LhLimits limits;
  double until;         /* the run is drawn up to this time */
  const char *heading;  /* NULL for the plot's own name, "" for no heading */
  gboolean hidden;      /* whatever gives the answer away is left out */
  gboolean no_legend;   /* for plots that share one */
  double legend_height; /* the least room left for a legend, so that two plots line up */
} LhFigure;

/* The whole run, in limits that fit it. */
LhFigure lh_figure(const LhResult *result);

/* For a chart on the screen: `legend_height` as above, or no legend if the chart is so low that one
 * would take much of the plot's room. */
LhFigure lh_figure_for_chart(const LhFigure *figure, LhRect bounds, double legend_height);

/* Divides a plot's bounds, from the top, into its heading, its body and its legend. */
typedef struct {
  LhRect heading, body, legend;
  double legend_wanted; /* the height that the legend needs */
} LhPanel;

LhPanel lh_figure_panel(LhCanvas *canvas, const LhFigure *figure, const LhLegend *legend,
                        LhRect bounds);
void lh_figure_draw_panel(LhCanvas *canvas, const LhFigure *figure, const LhPanel *panel,
                          const LhLegend *legend, const char *name);

/* The runs drawn faintly behind the main one: pins, the accurate run, the run without events. */
typedef struct {
  const LhTrajectory *run;
  LhStroke stroke;
} LhGhost;

#define LH_MAX_GHOSTS (LH_MAX_PINS + 2)

/* Fills `ghosts` and gives their number. Each is added to `legend`, unless that is NULL. */
guint lh_figure_ghosts(const LhFigure *figure, const LhStyle *style, LhGhost ghosts[LH_MAX_GHOSTS],
                       LhLegend *legend);

/* Whether there is any count of the species. `observations` may be NULL. */
gboolean lh_is_counted(const LhObservations *observations, guint species);

char *lh_variable_axis_title(const LhScenario *scenario, guint variable);
char *lh_time_axis_title(const LhScenario *scenario);

/* "Year 12.5", "Step 30" or "12.5 days". */
char *lh_moment_title(const LhScenario *scenario, double time);

/* "β = 5 /yr" or "Lynx −50%". */
char *lh_event_title(const LhScenario *scenario, const LhEvent *event);

/* Adds a readout's row for one variable: "Hares  1234 per km²". */
void lh_readout_add(LhLegend *rows, const LhStyle *style, const LhScenario *scenario,
                    guint variable, double value);

/* A readout of every variable at `time`. */
void lh_figure_draw_readout(LhCanvas *canvas, const LhFigure *figure, LhRect bounds, LhPoint at,
                            double time);
