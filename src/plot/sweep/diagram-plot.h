/* The bifurcation diagram. From the top: the tipping points' labels, a lane for each variable, the
 * period, and the outcomes along the axis. `scenario` gives the words and the present value, and
 * must have the diagram's model. */
#pragma once

#include "analysis/sweep/diagram.h"
#include "plot/sweep/common.h"

#define LH_MAX_LANES 4
#define LH_MAX_DIAGRAM_LABELS 24

typedef struct {
  guint variable;
  /* On a logarithmic axis the foot stands for 0: a value v is drawn at √(v² + foot²). */
  LhFrame frame;
} LhLane;

typedef struct {
  LhFrame whole; /* from the first lane to the outcomes; only its x axis has a meaning */
  guint n_lanes;
  LhLane lanes[LH_MAX_LANES];
  gboolean has_period;
  LhFrame period;
  LhRect outcomes;

  guint n_labels;
  LhRect labels[LH_MAX_DIAGRAM_LABELS]; /* of the first bifurcations */
  gboolean numbered;                    /* there was no room for words, so the legend has them */

  LhLegend legend;
  LhRect legend_area;
} LhDiagramPlot;

/* With `hold`, `plot` is an earlier layout for the same model and bounds. Its lanes then stay where
 * they are, and their ranges only grow. */
void lh_diagram_plot_layout(LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram,
                            const LhScenario *scenario, LhRect bounds, gboolean hold);

double lh_lane_height_of(const LhLane *lane, double value);

/* All but the cursor (diagram-draw.c). */
void lh_diagram_plot_draw(const LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram,
                          const LhScenario *scenario);
void lh_diagram_plot_draw_cursor(const LhDiagramPlot *plot, LhCanvas *canvas,
                                 const LhDiagram *diagram, const LhScenario *scenario);
LhStroke lh_branch_stroke(LhColour colour, LhStability stability);
LhStroke lh_wild_period_stroke(const LhStyle *style);
LhColour lh_envelope_colour(const LhStyle *style, guint variable);

/* The long run at the value under `at` (diagram-words.c, as are the rest). */
void lh_diagram_plot_draw_readout(const LhDiagramPlot *plot, LhCanvas *canvas,
                                  const LhDiagram *diagram, const LhScenario *scenario, LhPoint at);

/* Sets the plot's labels side by side in `room`, each as near its point as the others allow. */
void lh_diagram_place_labels(LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram,
                             LhRect room);
void lh_diagram_draw_labels(const LhDiagramPlot *plot, LhCanvas *canvas, const LhDiagram *diagram);

/* "Hopf at a = 2.177778" */
char *lh_bifurcation_caption(const LhDiagram *diagram, const LhBifurcation *bifurcation);

/* The outcomes and tipping points, for a screen reader. */
char *lh_diagram_summary(const LhDiagram *diagram, const LhScenario *scenario);
