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

static LhFigure align(LhCanvas *canvas, const LhFigure *figure, LhRect time, LhRect phase) {
  LhFigure aligned = *figure;
  LhTimePlot time_plot;
  LhPhasePlot phase_plot;
  lh_time_plot_layout(&time_plot, canvas, &aligned, time);
  aligned.legend_height = time_plot.panel.legend.height;
  lh_phase_plot_layout(&phase_plot, canvas, &aligned, phase);
  aligned.legend_height = phase_plot.panel.legend.height;
  return aligned;
}

double lh_both_plots_legend_height(LhCanvas *canvas, const LhFigure *figure, LhRect time,
                                   LhRect phase) {
  LhFigure aligned = align(canvas, figure, time, phase);
  return fmax(aligned.legend_height, lh_phase_plot_legend_room(canvas, &aligned, phase));
}

void lh_both_plots_draw(LhCanvas *canvas, const LhFigure *figure, LhRect bounds) {
  if (!lh_phase_plot_applies(figure->result->scenario)) {
    lh_time_plot_draw(canvas, figure, bounds);
    return;
  }
  LhRect time, phase;
  lh_both_plots_split(bounds, 1.5 * canvas->style->em, &time, &phase);
  LhFigure aligned = time.y == phase.y ? align(canvas, figure, time, phase) : *figure;
  lh_time_plot_draw(canvas, &aligned, time);
  lh_phase_plot_draw(canvas, &aligned, phase);
}
