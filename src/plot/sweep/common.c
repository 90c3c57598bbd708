#include "plot/sweep/common.h"

#include "analysis/verdict-words.h"
#include "model/error.h"

#include <glib/gi18n.h>

/* Outcomes that meet differ in lightness or along the yellow–violet axis, which every common kind
 * of colour blindness keeps. */
static const struct {
  guint32 light, dark, grey;
} colours[LH_N_OUTCOMES] = {
    [LH_OUTCOME_LYNX_EXTINCT] = {0xc2c5cb, 0x5a5d64, 0xeeeeee},
    [LH_OUTCOME_STEADY] = {0xe8d276, 0xc9b765, 0xd4d4d4},
    [LH_OUTCOME_DAMPED_CYCLES] = {0x72c2ab, 0x3f9581, 0xb0b0b0},
    [LH_OUTCOME_LIMIT_CYCLE] = {0x9a72bd, 0x8660b8, 0x808080},
    [LH_OUTCOME_NEUTRAL_CYCLES] = {0xa3bd62, 0x7f9a48, 0xc2c2c2},
    [LH_OUTCOME_GROWING_CYCLES] = {0xd9869f, 0xb8657f, 0x989898},
    [LH_OUTCOME_UNBOUNDED] = {0x8a4660, 0xe3b5c4, 0x626262},
    [LH_OUTCOME_IRREGULAR] = {0x574690, 0xc3b4ee, 0x484848},
    [LH_OUTCOME_BOTH_EXTINCT] = {0x63666c, 0x0c0c0d, 0x2c2c2c},
    [LH_OUTCOME_UNKNOWN] = {0xf3f1ec, 0x2e2d2b, 0xf7f7f7},
};

LhColour lh_outcome_colour(const LhStyle *style, LhOutcome outcome) {
  if (style->greyscale)
    return lh_colour(colours[outcome].grey);
  return lh_colour(style->dark ? colours[outcome].dark : colours[outcome].light);
}

void lh_legend_add_outcome(LhLegend *legend, const LhStyle *style, const LhModel *model,
                           LhOutcome outcome) {
  lh_legend_add(legend, lh_outcome_title(model, outcome),
                (LhLegendEntry){.stroke.colour = lh_outcome_colour(style, outcome), .patch = TRUE});
}

void lh_legend_add_cursor(LhLegend *legend, const LhStyle *style) {
  lh_legend_add(legend, _("This run"),
                (LhLegendEntry){.stroke.colour = style->ink, .marker = LH_MARKER_TARGET});
}

guint32 lh_colour_rgb(LhColour colour) {
  return (guint32)lround(255 * colour.red) << 16 | (guint32)lround(255 * colour.green) << 8 |
         (guint32)lround(255 * colour.blue);
}

LhOutcome lh_bands_outcome_at(const LhBands *bands, double value) {
  for (guint i = 0; i < bands->count; i++)
    if (value >= bands->bands[i].range.low && value <= bands->bands[i].range.high)
      return bands->bands[i].outcome;
  return LH_OUTCOME_UNKNOWN;
}

char *lh_band_title(const LhBands *bands, guint index, const LhModel *model,
                    const LhParameter *parameter) {
  const LhBand *band = &bands->bands[index];
  double scale = lh_parameter_scale(parameter);
  return g_strdup_printf(_("%s: from %s to %s"), lh_outcome_title(model, band->outcome),
                         lh_number(band->range.low * scale, 4).text,
                         lh_number(band->range.high * scale, 4).text);
}

char *lh_bands_summary(const LhBands *bands, const LhModel *model, const LhParameter *parameter) {
  GString *summary = g_string_new(NULL);
  for (guint i = 0; i < bands->count; i++) {
    g_autofree char *title = lh_band_title(bands, i, model, parameter);
    g_string_append_printf(summary, "%s. ", title);
  }
  return g_string_free(summary, FALSE);
}

gboolean lh_sweep_check(const LhScenario *scenario, guint n_axes, GError **error) {
  LhVaried varied[2];
  guint count = lh_sweep_resolve(scenario, varied);
  if (count == 0)
    return lh_fail(error, LH_ERROR_INVALID, _("These equations have no parameter to vary."));
  if (count < n_axes)
    return lh_fail(error, LH_ERROR_INVALID,
                   _("A map needs two parameters, and these equations have one."));
  for (guint i = 0; i < n_axes; i++) {
    LhRange range = varied[i].range;
    if (range.high - range.low < fmax(1e-10 * fmax(range.high, -range.low), 1e-290))
      return lh_fail(error, LH_ERROR_INVALID, _("The range is too narrow to draw."));
  }
  return TRUE;
}

gboolean lh_sweep_in_years(const LhScenario *scenario) {
  return g_str_equal(lh_scenario_time_unit(scenario), _("years"));
}

void lh_axis_vary(LhAxis *axis, const LhVaried *varied) {
  double scale = lh_parameter_scale(varied->parameter);
  axis->range = (LhRange){varied->range.low * scale, varied->range.high * scale};
  axis->log = lh_varied_in_ratios(varied);
}

double lh_varied_position(const LhAxis *axis, const LhVaried *varied, double value) {
  return lh_axis_position(axis, value * lh_parameter_scale(varied->parameter));
}

double lh_varied_value_at(const LhAxis *axis, const LhVaried *varied, double position) {
  double length = axis->to - axis->from, travel = (position - axis->from) / length;
  double value = lh_varied_value(varied, travel), scale = lh_parameter_scale(varied->parameter);
  double pixel = lh_varied_value(varied, travel + 1 / fabs(length)) - value;
  if (travel > 0 && pixel > 0) {
    double grain = pow(10, floor(log10(pixel * scale)));
    value = lh_number_round(grain * round(value * scale / grain), 14) / scale;
  }
  if (varied->parameter->flags & LH_PARAMETER_WHOLE)
    value = round(value);
  return CLAMP(value, varied->range.low, varied->range.high);
}

char *lh_parameter_heading(const LhParameter *parameter) {
  return g_strchomp(g_strdup_printf("%s  %s", parameter->symbol, lh_translate(parameter->title)));
}

char *lh_varied_axis_title(const LhScenario *scenario, const LhVaried *varied) {
  const LhParameter *parameter = varied->parameter;
  const char *title = lh_translate(parameter->title);
  g_autofree char *name = g_strconcat(title, *title ? ", " : "", parameter->symbol, NULL);
  return lh_axis_title(name, lh_scenario_parameter_unit(scenario, parameter));
}

void lh_readout_add_period(LhLegend *rows, const LhScenario *scenario, double period) {
  if (!isfinite(period))
    return;
  g_autofree char *label = g_strdup_printf(_("Period  %s %s"), lh_number(period, 3).text,
                                           lh_phrase_time_unit(scenario, period, 3));
  lh_legend_add(rows, label, (LhLegendEntry){0});
}
