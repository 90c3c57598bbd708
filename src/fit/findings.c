#include "fit/findings.h"

#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>

#define POOR_R_SQUARED 0.5
#define SIGNIFICANT 0.05
#define EXACT_R_SQUARED (1 - 1e-10) /* what is left is the solver's rounding */

static void add(GArray *findings, LhFindingKind kind, char *text) {
  g_array_append_vals(findings, &(LhFinding){kind, text}, 1);
}

static void judge_closeness(GArray *findings, const LhFitReport *report) {
  double r_squared = report->score->r_squared;
  if (!report->at_minimum)
    add(findings, LH_FINDING_NOT_AT_MINIMUM,
        g_strdup(_("These values are not a best fit: others nearby do better. The standard errors "
                   "hold only at a best fit.")));
  if (r_squared < 0.005)
    add(findings, LH_FINDING_POOR_FIT,
        g_strdup(_("The fit is poor: the model does no better than a flat line through the "
                   "average.")));
  else if (r_squared < POOR_R_SQUARED)
    add(findings, LH_FINDING_POOR_FIT,
        g_strdup_printf(_("The fit is poor: the model explains only %d%% of the variation in the "
                          "counts, so its values say little about the real animals."),
                        (int)round(100 * r_squared)));
}

static void name_undetermined(GArray *findings, const LhFitReport *report) {
  g_autoptr(GString) names = g_string_new(NULL);
  gulong count = 0;
  for (guint i = 0; i < report->n_estimates; i++)
    if (report->estimates[i].undetermined)
      g_string_append_printf(names, "%s%s", count++ ? ", " : "",
                             report->estimates[i].parameter->symbol);
  if (count > 0 && report->at_minimum)
    add(findings, LH_FINDING_UNDETERMINED,
        g_strdup_printf(ngettext("The data cannot determine %s: very different values fit about as "
                                 "well. Hold it fixed, or try a simpler model.",
                                 "The data cannot determine %s: very different values fit about as "
                                 "well. Hold some of them fixed, or try a simpler model.",
                                 count),
                        names->str));
}

static void judge_independence(GArray *findings, const LhFitReport *report) {
  double strongest = 0;
  for (guint species = 0; species < 2; species++)
    if (report->checks[species].autocorrelated)
      strongest = fmax(strongest, report->checks[species].autocorrelation);
  if (strongest > 0)
    add(findings, LH_FINDING_AUTOCORRELATED,
        g_strdup_printf(_("Each residual resembles the one before it (autocorrelation %s). The "
                          "counts hold less information than their number suggests, so the "
                          "standard errors are too small."),
                        lh_number(strongest, 2).text));
}

static void judge_normality(GArray *findings, const LhFitReport *report) {
  for (guint species = 0; species < 2; species++)
    if (report->checks[species].shapiro_p < SIGNIFICANT)
      add(findings, LH_FINDING_NOT_NORMAL,
          g_strdup_printf(_("The residuals of “%s” are not normal (Shapiro–Wilk p = %s), so the "
                            "standard errors are only a guide."),
                          lh_scenario_variable_title(report->scenario, species),
                          lh_number(report->checks[species].shapiro_p, 2).text));
}

static void clear_finding(gpointer finding) {
  g_free(((LhFinding *)finding)->text);
}

GArray *lh_findings_new(const LhFitReport *report) {
  GArray *findings = g_array_new(FALSE, FALSE, sizeof(LhFinding));
  g_array_set_clear_func(findings, clear_finding);
  judge_closeness(findings, report);
  name_undetermined(findings, report);
  if (report->at_minimum && !(report->score->r_squared > EXACT_R_SQUARED)) {
    judge_independence(findings, report);
    judge_normality(findings, report);
  }
  for (GStrv note = report->score->notes; *note; note++)
    add(findings, LH_FINDING_NOTE, g_strdup(*note));
  return findings;
}
