/* The four classic models side by side, with one set of values and one set of axes. */
#pragma once

#include "plot/canvas.h"
#include "plot/limits.h"

#define LH_N_COMPARED 4

/* Lotka–Volterra, crowding, appetite, and the two together. */
typedef struct {
  LhResult *results[LH_N_COMPARED];
} LhComparison;

/* Restates the scenario in the model that has both K and κ, or says why it cannot be compared. */
gboolean lh_comparison_restate(LhScenario *scenario, GError **error);

/* Fails as lh_comparison_restate() does, or if cancelled. What `previous` (which may be NULL)
 * already knows is not solved again. */
LhComparison *lh_comparison_new(const LhScenario *scenario, const LhComparison *previous,
                                const LhCancel *cancel, GError **error);
LhComparison *lh_comparison_copy(const LhComparison *comparison);
void lh_comparison_free(LhComparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhComparison, lh_comparison_free)

/* Limits that hold all four, except for a run that grows without end and would flatten the rest. */
LhLimits lh_comparison_fit(const LhComparison *comparison);
/* Whether such a run has left `shared`. If so, `own` holds it. */
gboolean lh_comparison_outgrows(const LhResult *result, const LhLimits *shared, LhLimits *own);
/* For a drag: they grow only for a bounded run that has left `held`. */
LhLimits lh_comparison_hold(const LhComparison *comparison, const LhLimits *held);

/* Each model's name and what becomes of it, for a screen reader. */
char *lh_comparison_summary(const LhComparison *comparison);

/* Draws the runs up to the time `until` (compare-draw.c). */
void lh_comparison_draw(LhCanvas *canvas, const LhComparison *comparison, const LhLimits *limits,
                        double until, LhRect bounds);
