/* The outcome that each value of one parameter gives: the band under a slider. */
#pragma once

#include "analysis/fate.h"
#include "analysis/sweep/varied.h"

#define LH_MAX_BANDS 16

typedef struct {
  LhOutcome outcome;
  LhRange range;
} LhBand;

/* In rising order, each beginning where the last ends, and together covering the range. */
typedef struct {
  guint count; /* 0 if cancelled */
  LhBand bands[LH_MAX_BANDS];
} LhBands;

/* Microseconds for a model that has `classic`. Any other takes a bounded number of trial runs: its
 * boundaries are exact at bifurcations, and otherwise within 1/500 of the slider, or 1/50 with
 * more than two variables. If they take over `seconds` of CPU time, one band says that the outcome
 * is unknown. */
LhBands lh_bands_within(const LhScenario *scenario, const LhVaried *varied, double seconds,
                        const LhCancel *cancel);

/* The same, within one slider's share of the time that all of a model's sliders may take. */
LhBands lh_bands(const LhScenario *scenario, const LhVaried *varied, const LhCancel *cancel);

/* With no limit on time, given the `bifurcations` that lh_branches_new() found. */
LhBands lh_bands_among(const LhScenario *scenario, const LhVaried *varied,
                       const GArray *bifurcations, const LhCancel *cancel);
