/* What the slider bands, the diagram and the map have in common: colours, axes and words. */
#pragma once

#include "analysis/sweep/bands.h"
#include "plot/frame.h"
#include "plot/legend.h"

/* Never the colour of hares or lynx. */
LhColour lh_outcome_colour(const LhStyle *style, LhOutcome outcome);
void lh_legend_add_outcome(LhLegend *legend, const LhStyle *style, const LhModel *model,
                           LhOutcome outcome);

/* The key to the cursor. */
void lh_legend_add_cursor(LhLegend *legend, const LhStyle *style);

/* As 0xRRGGBB. */
guint32 lh_colour_rgb(LhColour colour);

/* The outcome at `value`; unknown if it is outside the bands. */
LhOutcome lh_bands_outcome_at(const LhBands *bands, double value);

/* "Steady: from 898.9 to 1001" */
char *lh_band_title(const LhBands *bands, guint index, const LhModel *model,
                    const LhParameter *parameter);

/* Every band's title, as sentences. */
char *lh_bands_summary(const LhBands *bands, const LhModel *model, const LhParameter *parameter);

/* Fails, saying why, if the scenario cannot be drawn over `n_axes` parameters. */
gboolean lh_sweep_check(const LhScenario *scenario, guint n_axes, GError **error);

/* Whether the model's periods can be compared with those of wild cycles. */
gboolean lh_sweep_in_years(const LhScenario *scenario);

/* Gives `axis` the range of `varied`, in the units shown, and spaces it like the slider. */
void lh_axis_vary(LhAxis *axis, const LhVaried *varied);

/* Where a stored value is on such an axis. */
double lh_varied_position(const LhAxis *axis, const LhVaried *varied, double value);

/* The stored value at a position, within the range and no finer than a pixel. */
double lh_varied_value_at(const LhAxis *axis, const LhVaried *varied, double position);

/* "K  Carrying capacity" */
char *lh_parameter_heading(const LhParameter *parameter);

/* "Carrying capacity, K (/km²)" */
char *lh_varied_axis_title(const LhScenario *scenario, const LhVaried *varied);

/* Adds a readout's row: "Period  10.8 years". */
void lh_readout_add_period(LhLegend *rows, const LhScenario *scenario, double period);
