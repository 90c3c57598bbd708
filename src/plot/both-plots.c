#include "plot/both-plots.h"

#include "plot/phase-plot.h"
#include "plot/time-plot.h"

void lh_both_plots_split(LhRect bounds, double gap, LhRect *time, LhRect *phase) {
  *time = *phase = bounds;
  if (bounds.width > 1.05 * bounds.height) {
    phase->width = round(CLAMP(1.1 * bounds.height, 0.3 * bounds.width, 0.45 * bounds.width));
    time->width = fmax(bounds.width - phase->width - gap, 0);
    phase->x += bounds.width - phase->width;
  } else {
    phase->height = round(0.54 * bounds.height);
    time->height = fmax(bounds.height - phase->height - gap, 0);
    phase->y += bounds.height - phase->height;
  }
}

double lh_both_plots_legend_height(LhCanvas *canvas, const LhFigure *figure, LhRect time,
                                   LhRect phase) {
  LhTimePlot time_plot;
  LhPhasePlot phase_plot;
  lh_time_plot_layout(&time_plot, canvas, figure, time);
  lh_phase_plot_layout(&phase_plot, canvas, figure, phase);
  return fmax(time_plot.panel.legend.height, phase_plot.panel.legend.height);
}

void lh_both_plots_draw(LhCanvas *canvas, const LhFigure *figure, LhRect bounds) {
  if (!lh_phase_plot_applies(figure->result->scenario)) {
    lh_time_plot_draw(canvas, figure, bounds);
    return;
  }
  LhRect time, phase;
  LhFigure aligned = *figure;
  lh_both_plots_split(bounds, 1.5 * canvas->style->em, &time, &phase);
  if (time.y == phase.y)
    aligned.legend_height = lh_both_plots_legend_height(canvas, figure, time, phase);
  lh_time_plot_draw(canvas, &aligned, time);
  lh_phase_plot_draw(canvas, &aligned, phase);
}
