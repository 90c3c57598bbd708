#include "plot/fit-series.h"

#include "fit/observe.h"
#include "fit/predict.h"
#include "plot/figure.h"
#include "plot/pen.h"

#include <glib/gi18n.h>

enum { FEWEST_SAMPLES = 2000, MOST_SAMPLES = 40000 };
#define COUNT_BAND 0.13 /* opacities; the curve's band lies over the count's */
#define CURVE_BAND 0.22

static void sample_curve(LhFitSeries *series, const LhCancel *cancel) {
  const LhScenario *scenario = series->scenario;
  const LhObservations *observations = scenario->observations;
  double end = observations->n_rows ? observations->times[observations->n_rows - 1] : 0;
  double span = fmax(end - scenario->start, 0);
  gsize n = series->n_times = CLAMP(4 * observations->n_rows, FEWEST_SAMPLES, MOST_SAMPLES);
  series->times = g_new(double, 3 * n);
  for (gsize i = 0; i < n; i++)
    series->times[i] = scenario->start + span * i / (n - 1);
  series->expected[0] = series->times + n;
  series->expected[1] = series->times + 2 * n;
  lh_predict(scenario, series->times, n, series->expected, cancel, NULL);
}

LhFitSeries *lh_fit_series_new(const LhScenario *scenario, const LhFitOptions *options,
                               GError **error) {
  g_autoptr(LhFitSeries) series = g_new0(LhFitSeries, 1);
  series->scenario = lh_scenario_copy(scenario);
  sample_curve(series, options->cancel);
  if (scenario->forecast > 0) {
    series->forecast = lh_forecast_new(scenario, options, error);
    if (!series->forecast)
      return NULL;
  }
  return g_steal_pointer(&series);
}

void lh_fit_series_free(LhFitSeries *series) {
  lh_scenario_free(series->scenario);
  lh_forecast_free(series->forecast);
  g_free(series->times);
  g_free(series);
}

guint lh_observed_species(const LhScenario *scenario, guint species[2]) {
  guint count = 0;
  for (guint i = 0; i < MIN(2, scenario->model->n_variables); i++)
    if (!isnan(lh_observations_first(scenario->observations, i, FALSE)))
      species[count++] = i;
  return count;
}

LhRect lh_lane(LhRect area, guint index, guint count, double gap) {
  double height = (area.height + gap) / count - gap;
  return (LhRect){area.x, area.y + index * (height + gap), area.width, height};
}

static LhRange time_range(const LhFitSeries *series) {
  const LhObservations *observations = series->scenario->observations;
  LhRange range = {observations->times[0], observations->times[observations->n_rows - 1]};
  if (series->forecast)
    range.high = series->forecast->times[series->forecast->n_times - 1];
  return range.high > range.low ? range : lh_range_round(range, 2);
}

static void include_all(LhRange *range, const double *values, gsize count) {
  for (gsize i = 0; i < count; i++)
    lh_range_include(range, values[i]);
}

/* A curve or band that runs away is cut off, so that the counts stay readable. */
static LhRange count_range(const LhFitSeries *series, guint species) {
  const LhObservations *observations = series->scenario->observations;
  LhRange counts = {0, 0};
  include_all(&counts, observations->counts[species], observations->n_rows);
  LhRange all = counts;
  include_all(&all, series->expected[species], series->n_times);
  if (series->forecast)
    include_all(&all, series->forecast->high[species], series->forecast->n_times);
  double reach = 2 * (counts.high - counts.low);
  return (LhRange){fmax(all.low, counts.low - reach), fmin(all.high, counts.high + reach)};
}

/* The tightest round range that has a grid line about every other line of text. */
static LhRange round_range(LhRange range, double height, LhTicks *ticks) {
  guint most = (guint)CLAMP(height / 1.6, 2, 6), chosen = most;
  LhRange best = lh_range_round(range, most);
  for (guint n = most - 1; n >= MAX(2, most / 2); n--) {
    LhRange other = lh_range_round(range, n);
    if (other.high - other.low <= best.high - best.low) {
      best = other;
      chosen = n;
    }
  }
  *ticks = lh_ticks_every(best, (best.high - best.low) / chosen);
  return best;
}

static void draw_curve(LhCanvas *canvas, const LhFrame *frame, const double *times,
                       const double *values, gsize count, guint species) {
  LhPen pen = lh_pen(canvas, frame->area);
  for (gsize i = 0; i < count; i++)
    lh_pen_to(&pen, lh_frame_position(frame, times[i], values[i]));
  lh_pen_lift(&pen);
  lh_canvas_stroke(canvas, (LhStroke){lh_style_variable(canvas->style, species), 0.9, LH_SOLID});
}

static void draw_forecast(LhCanvas *canvas, const LhFrame *frame, const LhForecast *forecast,
                          guint species) {
  LhColour colour = lh_style_variable(canvas->style, species);
  double x = lh_axis_position(&frame->x, forecast->times[0]);
  lh_draw_band(canvas, frame, forecast->times, forecast->low[species], forecast->high[species],
               forecast->n_times, lh_colour_fade(colour, COUNT_BAND));
  lh_draw_band(canvas, frame, forecast->times, forecast->curve_low[species],
               forecast->curve_high[species], forecast->n_times,
               lh_colour_fade(colour, CURVE_BAND));
  lh_canvas_line(canvas, (LhPoint){x, frame->y.from}, (LhPoint){x, frame->y.to},
                 (LhStroke){canvas->style->muted, 0.5, LH_DASHED});
  draw_curve(canvas, frame, forecast->times, forecast->expected[species], forecast->n_times,
             species);
}

static void draw_lane(LhCanvas *canvas, const LhFrame *frame, const LhFitSeries *series,
                      guint species) {
  const LhObservations *observations = series->scenario->observations;
  gboolean crowded = series->n_times && observations->n_rows > FEWEST_SAMPLES;
  LhColour colour = lh_style_variable(canvas->style, species);
  lh_canvas_clip(canvas, lh_rect_grow(frame->area, 2 * canvas->style->line));
  if (series->forecast)
    draw_forecast(canvas, frame, series->forecast, species);
  lh_draw_scatter(canvas, frame, observations->times, 1, observations->counts[species], 1,
                  observations->n_rows, lh_variable_marker(species),
                  lh_colour_fade(colour, crowded ? 0.25 : 0.8));
  draw_curve(canvas, frame, series->times, series->expected[species], series->n_times, species);
  cairo_restore(canvas->cr);
}

/* Draws the legend at the foot of `bounds`, and gives its height. */
static double draw_legend(LhCanvas *canvas, const LhFitSeries *series, LhRect bounds) {
  LhColour grey = canvas->style->muted, ink = canvas->style->ink;
  LhLegend legend = {0};
  if (!series->n_times)
    return 0;
  lh_legend_add(&legend, _("Observed"),
                (LhLegendEntry){.stroke.colour = grey, .marker = LH_MARKER_DISC});
  lh_legend_add(&legend, _("Model"), (LhLegendEntry){.stroke = {grey, 0.9, LH_SOLID}});
  if (series->forecast) {
    lh_legend_add(&legend, _("90% band for the curve"),
                  (LhLegendEntry){.stroke.colour = lh_colour_fade(ink, 0.3), .patch = TRUE});
    lh_legend_add(&legend, _("90% band for a new count"),
                  (LhLegendEntry){.stroke.colour = lh_colour_fade(ink, COUNT_BAND), .patch = TRUE});
  }
  double height = lh_legend_height(canvas, &legend, bounds.width);
  lh_legend_draw(canvas, &legend,
                 (LhRect){bounds.x, bounds.y + bounds.height - height, bounds.width, height});
  return height;
}

void lh_fit_series_draw(LhCanvas *canvas, const LhFitSeries *series, LhRect bounds) {
  const LhScenario *scenario = series->scenario;
  const LhStyle *style = canvas->style;
  guint species[2], n = lh_observed_species(scenario, species);
  double em = style->em, gap = 2.4 * em, left = 0;
  bounds.height -= draw_legend(canvas, series, bounds) + lh_frame_bottom_margin(style);
  LhRect area = {bounds.x, bounds.y + gap - 0.4 * em, bounds.width, bounds.height - gap + 0.4 * em};
  LhRange ranges[2];
  LhTicks ticks[2];
  for (guint i = 0; i < n; i++) {
    ranges[i] = round_range(count_range(series, species[i]), lh_lane(area, i, n, gap).height / em,
                            &ticks[i]);
    left = fmax(left, lh_frame_side_margin(style, ranges[i], FALSE) - 1.2 * em);
  }
  area.x += left;
  area.width -= left + 1.2 * em;

  g_autofree char *time_title = lh_time_axis_title(scenario);
  for (guint i = 0; i < n; i++) {
    LhFrame frame = lh_frame(lh_lane(area, i, n, gap), time_range(series), ranges[i]);
    LhTicks times = lh_frame_x_ticks(&frame, style);
    g_autofree char *title = lh_variable_axis_title(scenario, species[i]);
    lh_canvas_text(canvas, (LhPoint){area.x, frame.area.y - 0.45 * em}, title,
                   (LhText){lh_style_variable(style, species[i]), .down = 1, .width = area.width,
                            .bold = TRUE});
    lh_frame_draw_grid(canvas, &frame, &times, &ticks[i]);
    lh_frame_draw_axis(canvas, &frame, LH_SIDE_LEFT, &ticks[i], NULL, style->ink);
    lh_frame_draw_axis(canvas, &frame, LH_SIDE_BOTTOM, i + 1 == n ? &times : &(LhTicks){0},
                       i + 1 == n ? time_title : NULL, style->ink);
    draw_lane(canvas, &frame, series, species[i]);
  }
}

void lh_observations_draw(LhCanvas *canvas, LhObservations *observations, LhRect bounds) {
  g_autoptr(LhScenario) scenario = lh_scenario_new(&lh_lotka_volterra);
  lh_scenario_observe(scenario, observations);
  lh_fit_series_draw(canvas, &(LhFitSeries){.scenario = scenario}, bounds);
}
