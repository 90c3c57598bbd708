#include "plot/fit-summary.h"

#include "plot/frame.h"

#include <glib/gi18n.h>

#define ROW 1.4         /* the height of a row, in em */
#define MOST_LISTED 14  /* estimates; the caption has every value */
#define SMALL_TEXT 0.92 /* em */

char *lh_estimate_value_text(const LhEstimate *estimate) {
  return g_strdup(lh_number(estimate->value * lh_parameter_scale(estimate->parameter), 4).text);
}

char *lh_estimate_error_text(const LhFitReport *report, const LhEstimate *estimate) {
  if (estimate->fixed)
    return g_strdup(_("held fixed"));
  if (!report->at_minimum)
    return g_strdup("–");
  if (estimate->undetermined)
    return g_strdup(_("undetermined"));
  double error = estimate->standard_error * lh_parameter_scale(estimate->parameter);
  return g_strdup_printf("± %s", lh_number(error, 2).text);
}

char *lh_estimate_title(const LhFitReport *report, const LhEstimate *estimate) {
  const LhScenario *scenario = report->scenario;
  guint index = (guint)(estimate - report->estimates), n_parameters = scenario->model->n_parameters;
  if (index >= n_parameters)
    return g_strdup_printf(_("%s at the start"),
                           lh_scenario_variable_title(scenario, index - n_parameters));
  return lh_axis_title(lh_translate(estimate->parameter->title),
                       lh_scenario_parameter_unit(scenario, estimate->parameter));
}

GStrv lh_fit_statistics(const LhFitReport *report, double sse_before) {
  const LhScore *score = report->score;
  g_autoptr(GStrvBuilder) rows = g_strv_builder_new();
  if (!isnan(sse_before))
    g_strv_builder_add_many(rows, _("SSE before the fit"), lh_number(sse_before, 6).text, NULL);
  g_strv_builder_add_many(rows, isnan(sse_before) ? _("SSE") : _("SSE after the fit"),
                          lh_number(score->sse, 6).text, NULL);
  g_strv_builder_add_many(rows, _("SSE of flat lines"), lh_number(score->flat_sse, 6).text, NULL);
  g_strv_builder_add_many(rows, "R²", lh_number(score->r_squared, 3).text, NULL);
  g_strv_builder_add_many(rows, _("AIC"), lh_number(score->aic, 4).text, NULL);
  g_strv_builder_add_many(rows, _("Counts"), lh_number(score->n_counts, 9).text, NULL);
  g_strv_builder_add_many(rows, _("Free values"), lh_number(score->n_free, 9).text, NULL);
  g_strv_builder_add_many(rows, _("Errors"), report->scenario->log_errors ? _("log") : _("linear"),
                          NULL);
  return g_strv_builder_end(rows);
}

/* Each of these draws at the top of `room`, and takes from it what it used. */

static void take(LhRect *room, double height) {
  room->y += height;
  room->height -= height;
}

static void draw_heading(LhCanvas *canvas, LhRect *room, const char *heading) {
  double em = canvas->style->em;
  lh_canvas_text(canvas, (LhPoint){room->x, room->y + 1.55 * em}, heading,
                 (LhText){.down = 1, .width = room->width, .bold = TRUE});
  take(room, 2 * em);
  lh_canvas_rule(canvas, (LhPoint){room->x, room->y}, (LhPoint){room->x + room->width, room->y},
                 canvas->style->rule);
  take(room, 0.35 * em);
}

static void draw_estimate(LhCanvas *canvas, const LhFitReport *report, const LhEstimate *estimate,
                          double symbol_width, LhRect *room) {
  const LhStyle *style = canvas->style;
  g_autofree char *title = lh_estimate_title(report, estimate);
  g_autofree char *value = lh_estimate_value_text(estimate);
  g_autofree char *error = lh_estimate_error_text(report, estimate);
  double em = style->em, split = room->x + room->width - 6.6 * em, x = room->x + symbol_width;
  lh_canvas_text(canvas, (LhPoint){room->x, room->y}, estimate->parameter->symbol,
                 (LhText){.width = symbol_width});
  double used = lh_canvas_text(canvas, (LhPoint){split, room->y}, value, (LhText){.across = 1}).x;
  lh_canvas_text(canvas, (LhPoint){x, room->y}, title,
                 (LhText){style->muted, .width = fmax(split - used - x - 0.4 * em, 1)});
  lh_canvas_text(
      canvas, (LhPoint){split + 0.4 * em, room->y}, error,
      (LhText){isnan(estimate->standard_error) || estimate->undetermined || !report->at_minimum
                   ? style->muted
                   : style->ink,
               .width = 7 * em});
  take(room, ROW * em);
}

static void draw_estimates(LhCanvas *canvas, const LhFitReport *report, LhRect *room) {
  double em = canvas->style->em, widest = 0;
  draw_heading(canvas, room, _("Estimates ± standard errors"));
  guint most = (guint)CLAMP(room->height / (ROW * em), 1, MOST_LISTED);
  guint n = report->n_estimates > most ? most - 1 : report->n_estimates;
  for (guint i = 0; i < n; i++)
    widest = fmax(widest,
                  lh_canvas_measure(canvas, report->estimates[i].parameter->symbol, (LhText){0}).x);
  for (guint i = 0; i < n; i++)
    draw_estimate(canvas, report, &report->estimates[i], fmin(widest + 0.7 * em, 7 * em), room);
  guint left = report->n_estimates - n;
  g_autofree char *more = g_strdup_printf(ngettext("and %u more", "and %u more", left), left);
  if (left > 0)
    take(room, lh_canvas_text(canvas, (LhPoint){room->x, room->y}, more,
                              (LhText){.colour = canvas->style->muted})
                   .y);
}

static void draw_statistics(LhCanvas *canvas, const LhFitReport *report, LhRect *room) {
  g_auto(GStrv) rows = lh_fit_statistics(report, report->sse_before);
  double height = ROW * canvas->style->em;
  draw_heading(canvas, room, _("Goodness of fit"));
  for (GStrv row = rows; *row && room->height >= height; row += 2) {
    lh_canvas_text(canvas, (LhPoint){room->x, room->y}, row[0],
                   (LhText){canvas->style->muted, .width = 0.65 * room->width});
    lh_canvas_text(canvas, (LhPoint){room->x + room->width, room->y}, row[1],
                   (LhText){.across = 1});
    take(room, height);
  }
}

static void draw_cautions(LhCanvas *canvas, const LhFitReport *report, LhRect *room) {
  double em = canvas->style->em;
  if (report->findings->len == 0 || room->height < 4 * em)
    return;
  draw_heading(canvas, room, _("Cautions"));
  for (guint i = 0; i < report->findings->len && room->height > 1.3 * em; i++) {
    LhText how = {
        .size = SMALL_TEXT, .width = room->width, .lines = (guint)(room->height / (1.25 * em))};
    const char *text = g_array_index(report->findings, LhFinding, i).text;
    take(room, lh_canvas_text(canvas, (LhPoint){room->x, room->y}, text, how).y + 0.5 * em);
  }
}

void lh_fit_summary_draw(LhCanvas *canvas, const LhFitReport *report, LhRect bounds) {
  double em = canvas->style->em, gap = 1.6 * em;
  if (bounds.width < 1.5 * bounds.height) {
    draw_estimates(canvas, report, &bounds);
    take(&bounds, 0.5 * em);
    draw_statistics(canvas, report, &bounds);
    take(&bounds, 0.5 * em);
    draw_cautions(canvas, report, &bounds);
    return;
  }
  if (bounds.width < LH_FIT_SUMMARY_THREE_COLUMNS * em) {
    LhRect left = bounds, right = bounds;
    left.width = 0.66 * (bounds.width - gap);
    right.x += left.width + gap;
    right.width -= left.width + gap;
    draw_estimates(canvas, report, &left);
    draw_statistics(canvas, report, &right);
    take(&bounds, fmax(left.y, right.y) - bounds.y + 0.3 * em);
    draw_cautions(canvas, report, &bounds);
    return;
  }
  double width = bounds.width - 2 * gap;
  draw_estimates(canvas, report, &(LhRect){bounds.x, bounds.y, 0.39 * width, bounds.height});
  draw_statistics(canvas, report,
                  &(LhRect){bounds.x + 0.39 * width + gap, bounds.y, 0.22 * width, bounds.height});
  draw_cautions(
      canvas, report,
      &(LhRect){bounds.x + 0.61 * width + 2 * gap, bounds.y, 0.39 * width, bounds.height});
}
