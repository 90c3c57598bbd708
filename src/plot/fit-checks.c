#include "plot/fit-checks.h"

#include "analysis/verdict-words.h"
#include "plot/figure.h"
#include "plot/fit-series.h"
#include "plot/pen.h"

#include <glib/gi18n.h>

enum { AGAINST_TIME, AGAINST_FITTED, AGAINST_NORMAL, N_CHECKS };
#define NOTE_SIZE 0.92

/* One of the plots. */
typedef struct {
  const double *x, *y;
  gsize count;
  double intercept, slope; /* of the line on which the points belong */
} Cloud;

static Cloud cloud_of(const LhFitReport *report, guint species, guint kind) {
  const LhResidualCheck *check = &report->checks[species];
  const LhScore *score = report->score;
  if (kind == AGAINST_NORMAL)
    return (Cloud){check->quantiles, check->sorted, check->count, check->mean, check->deviation};
  return (Cloud){kind == AGAINST_TIME ? report->scenario->observations->times
                                      : score->fitted[species],
                 score->residuals[species], score->n_rows, 0, 0};
}

/* Holds the values with a little room to spare, and has a width even if they do not vary. */
static LhRange padded_range(const double *values, gsize count) {
  LhRange range = LH_EMPTY_RANGE;
  for (gsize i = 0; i < count; i++)
    lh_range_include(&range, CLAMP(values[i], -1e100, 1e100));
  if (range.low > range.high)
    return (LhRange){-1, 1};
  double pad = fmax(0.04 * (range.high - range.low), 1e-9 * fabs(range.high));
  pad = pad > 1e-290 ? pad : 1;
  return (LhRange){range.low - pad, range.high + pad};
}

static LhRange residual_range(const LhFitReport *report, guint species) {
  LhRange range = padded_range(report->score->residuals[species], report->score->n_rows);
  double reach = 1.05 * fmax(-range.low, range.high);
  return (LhRange){-reach, reach};
}

char *lh_normality_text(const LhResidualCheck *check) {
  return g_strdup_printf(_("Shapiro–Wilk W = %s, p = %s"), lh_number(check->shapiro_w, 3).text,
                         lh_number(check->shapiro_p, 2).text);
}

static void draw_cloud(LhCanvas *canvas, const LhFrame *frame, Cloud cloud, guint species) {
  LhRange x = frame->x.range;
  LhPoint ends[] = {{x.low, cloud.intercept + cloud.slope * x.low},
                    {x.high, cloud.intercept + cloud.slope * x.high}};
  lh_canvas_clip(canvas, frame->area);
  lh_draw_polyline(canvas, frame, ends, 2, (LhStroke){canvas->style->muted, 0.5, LH_SOLID});
  lh_draw_scatter(canvas, frame, cloud.x, 1, cloud.y, 1, cloud.count, lh_variable_marker(species),
                  lh_colour_fade(lh_style_variable(canvas->style, species), 0.85));
  cairo_restore(canvas->cr);
}

static void draw_check_heading(LhCanvas *canvas, const LhFitReport *report, guint species,
                               guint kind, LhRect area) {
  const LhStyle *style = canvas->style;
  LhPoint at = {area.x, area.y - 0.35 * style->em};
  LhText how = {style->muted, NOTE_SIZE, .down = 1, .width = area.width + style->em};
  g_autofree char *text = NULL;
  if (kind == AGAINST_TIME) {
    text =
        g_strdup_printf(report->scenario->log_errors ? _("%s: log residuals") : _("%s: residuals"),
                        lh_scenario_variable_title(report->scenario, species));
    how = (LhText){lh_style_variable(style, species), .down = 1, .width = 2 * area.width,
                   .bold = TRUE};
  } else if (kind == AGAINST_NORMAL) {
    text = lh_normality_text(&report->checks[species]);
    at.x += area.width;
    how.across = 1;
    how.width = 1.5 * area.width;
  }
  if (text)
    lh_canvas_text(canvas, at, text, how);
}

static void draw_check_row(LhCanvas *canvas, const LhFitReport *report, guint species, LhRect row,
                           gboolean titled) {
  const LhStyle *style = canvas->style;
  g_autofree char *time_title = lh_time_axis_title(report->scenario);
  const char *titles[] = {time_title, _("Fitted value"), _("Normal quantile (Q–Q plot)")};
  double gap = 1.6 * style->em, width = (row.width + gap) / N_CHECKS - gap;
  LhRange residuals = residual_range(report, species);
  for (guint kind = 0; kind < N_CHECKS; kind++) {
    Cloud cloud = cloud_of(report, species, kind);
    LhFrame frame = lh_frame((LhRect){row.x + kind * (width + gap), row.y, width, row.height},
                             padded_range(cloud.x, cloud.count), residuals);
    LhTicks x = lh_frame_x_ticks(&frame, style);
    LhTicks y = lh_ticks(residuals, FALSE, CLAMP(row.height / (2 * style->em), 4, 7));
    lh_frame_draw_grid(canvas, &frame, &x, &y);
    lh_frame_draw_axis(canvas, &frame, LH_SIDE_BOTTOM, &x, titled ? titles[kind] : NULL,
                       style->ink);
    lh_frame_draw_axis(canvas, &frame, LH_SIDE_LEFT, kind == 0 ? &y : &(LhTicks){0}, NULL,
                       style->ink);
    draw_check_heading(canvas, report, species, kind, frame.area);
    draw_cloud(canvas, &frame, cloud, species);
  }
}

void lh_residual_plots_draw(LhCanvas *canvas, const LhFitReport *report, LhRect bounds) {
  const LhStyle *style = canvas->style;
  guint species[2], n = lh_observed_species(report->scenario, species);
  double em = style->em, left = 0, top = 2 * em;
  for (guint i = 0; i < n; i++)
    left = fmax(left, lh_frame_side_margin(style, residual_range(report, species[i]), FALSE));
  left -= 1.2 * em;
  LhRect area = {bounds.x + left, bounds.y + top, bounds.width - left - 1.2 * em,
                 bounds.height - top - lh_frame_bottom_margin(style)};
  for (guint i = 0; i < n; i++)
    draw_check_row(canvas, report, species[i], lh_lane(area, i, n, 3.9 * em), i + 1 == n);
}

/* Periods seldom span enough powers of ten for those alone to label the axis. */
static LhTicks period_ticks(const LhFrame *frame, const LhStyle *style) {
  LhRange range = frame->x.range;
  double decades = log10(range.high / range.low);
  if (decades < 1)
    return lh_ticks(range, FALSE, 6);
  if (frame->area.width / decades < 10 * style->em || 3 * decades + 2 > LH_MAX_TICKS)
    return lh_frame_x_ticks(frame, style);
  LhTicks ticks = {.digits = 1};
  for (int k = 3 * (int)floor(log10(range.low)); ticks.count < LH_MAX_TICKS; k++) {
    double value = lh_number_round(pow(10, k / 3.0), 1); /* 1, 2, 5, 10 … */
    if (value > range.high)
      break;
    if (value >= range.low)
      ticks.values[ticks.count++] = value;
  }
  return ticks;
}

static LhStroke model_stroke(const LhStyle *style) {
  return (LhStroke){style->ink, 0.7, LH_DOTTED};
}

static void list_peaks(LhLegend *legend, const LhStyle *style, const LhScenario *scenario,
                       const LhRhythm *rhythm, double model_period) {
  for (guint i = 0; i < MIN(2, scenario->model->n_variables); i++) {
    const char *title = lh_scenario_variable_title(scenario, i);
    g_autofree char *label =
        isnan(rhythm->species_period[i])
            ? g_strdup_printf(_("%s: no clear cycle"), title)
            : g_strdup_printf(_("%s: peak at %s %s"), title,
                              lh_number(rhythm->species_period[i], 3).text,
                              lh_phrase_time_unit(scenario, rhythm->species_period[i], 3));
    if (rhythm->power[i])
      lh_legend_add(legend, label, (LhLegendEntry){.stroke = lh_variable_stroke(style, i)});
  }
  g_autofree char *label =
      g_strdup_printf(_("The model’s period: %s %s"), lh_number(model_period, 3).text,
                      lh_phrase_time_unit(scenario, model_period, 3));
  if (!isnan(model_period))
    lh_legend_add(legend, label, (LhLegendEntry){.stroke = model_stroke(style)});
}

static void draw_power(LhCanvas *canvas, const LhFrame *frame, const LhRhythm *rhythm,
                       guint species) {
  LhPen pen = lh_pen(canvas, frame->area);
  for (gsize i = 0; rhythm->power[species] && i < rhythm->n_frequencies; i++)
    lh_pen_to(&pen,
              lh_frame_position(frame, 1 / rhythm->frequencies[i], rhythm->power[species][i]));
  lh_pen_lift(&pen);
  lh_canvas_stroke(canvas, lh_variable_stroke(canvas->style, species));
}

void lh_periodogram_draw(LhCanvas *canvas, const LhScenario *scenario, const LhRhythm *rhythm,
                         double model_period, LhRect bounds) {
  const LhStyle *style = canvas->style;
  gsize n = rhythm->n_frequencies;
  if (n < 2) {
    lh_canvas_text(canvas, (LhPoint){bounds.x + bounds.width / 2, bounds.y + bounds.height / 2},
                   _("There are too few rows to show a cycle."),
                   (LhText){style->muted, .across = 0.5, .down = 0.5, .width = bounds.width});
    return;
  }
  LhLegend legend = {0};
  list_peaks(&legend, style, scenario, rhythm, model_period);
  const LhFigure figure = {0};
  LhPanel panel = lh_figure_panel(canvas, &figure, &legend, bounds);
  lh_figure_draw_panel(canvas, &figure, &panel, &legend, _("Periodogram of the observations"));

  double left = lh_frame_side_margin(style, (LhRange){0, 1}, FALSE);
  LhFrame frame = lh_frame(
      (LhRect){panel.body.x + left, panel.body.y, panel.body.width - left - style->em,
               panel.body.height - lh_frame_bottom_margin(style)},
      (LhRange){1 / rhythm->frequencies[n - 1], 1 / rhythm->frequencies[0]}, (LhRange){0, 1});
  frame.x.log = TRUE;
  LhTicks x = period_ticks(&frame, style), y = lh_frame_y_ticks(&frame, style);
  g_autofree char *title = lh_axis_title(_("Period"), lh_scenario_time_unit(scenario));
  lh_frame_draw_grid(canvas, &frame, &x, &y);
  lh_frame_draw_axis(canvas, &frame, LH_SIDE_BOTTOM, &x, title, style->ink);
  lh_frame_draw_axis(canvas, &frame, LH_SIDE_LEFT, &y, _("Share of the variation"), style->ink);
  lh_canvas_clip(canvas, lh_rect_grow(frame.area, style->line));
  lh_draw_polyline(canvas, &frame, (LhPoint[]){{model_period, 0}, {model_period, 1}}, 2,
                   model_stroke(style));
  for (guint species = 0; species < MIN(2, scenario->model->n_variables); species++)
    draw_power(canvas, &frame, rhythm, species);
  cairo_restore(canvas->cr);
}
