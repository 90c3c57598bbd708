/* The scenario as it is against its observations: curves, forecast, residuals and statistics. */
#include "model/error.h"
#include "plot/fit-checks.h"
#include "plot/fit-series.h"
#include "plot/fit-summary.h"
#include "plot/view.h"

#include <glib/gi18n.h>

#define SUMMARY_WIDTH 25  /* in em, beside the plots */
#define SUMMARY_HEIGHT 17 /* under them */
#define CAUTIONS_HEIGHT 6 /* more, in a narrow figure */

typedef struct {
  LhFitSeries *series;
  LhFitReport *report;
} Prepared;

static void free_prepared(gpointer data) {
  Prepared *prepared = data;
  lh_fit_series_free(prepared->series);
  lh_fit_report_free(prepared->report);
  g_free(prepared);
}

static gpointer prepare(const LhScenario *scenario, const LhCancel *cancel, GError **error) {
  if (!scenario->observations) {
    lh_fail(error, LH_ERROR_INVALID,
            _("The figure of a fit needs observations, and this scenario has none."));
    return NULL;
  }
  g_autoptr(LhFitSeries) series =
      lh_fit_series_new(scenario, &(LhFitOptions){.cancel = cancel}, error);
  if (!series)
    return NULL;
  LhFitReport *report = lh_fit_report_new(scenario, NULL, cancel);
  if (!report)
    return lh_fail_cancelled(error);
  return g_memdup2(&(Prepared){g_steal_pointer(&series), report}, sizeof(Prepared));
}

static void draw(LhCanvas *canvas, gconstpointer data, LhRect bounds) {
  const Prepared *prepared = data;
  double em = canvas->style->em;
  LhRect plots = bounds, summary = bounds;
  if (bounds.width > 1.25 * bounds.height) {
    summary.width = fmin(SUMMARY_WIDTH * em, 0.35 * bounds.width);
    summary.x += bounds.width - summary.width;
    plots.width -= summary.width + 1.2 * em;
  } else {
    gboolean narrow = bounds.width < LH_FIT_SUMMARY_THREE_COLUMNS * em;
    summary.height = fmin((SUMMARY_HEIGHT + narrow * CAUTIONS_HEIGHT) * em, 0.33 * bounds.height);
    summary.y += bounds.height - summary.height;
    plots.height -= summary.height + 0.5 * em;
  }
  LhRect series = plots, checks = plots;
  series.height = round(0.55 * plots.height);
  checks.y += series.height;
  checks.height -= series.height;
  lh_fit_series_draw(canvas, prepared->series, series);
  lh_residual_plots_draw(canvas, prepared->report, checks);
  lh_fit_summary_draw(canvas, prepared->report, summary);
}

const LhView lh_view_fit = {"fit", N_("Fit to the data"), 70, 5000, prepare, draw, free_prepared};
