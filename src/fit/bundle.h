/* The search's own integrator: a bundle of nearly equal runs that take the same steps side by side.
 * Their differences are then smooth at any tolerance, which makes them good derivatives, and the
 * classic family runs in vector registers. It knows events and delay, but not the extinction
 * rule. */
#pragma once

#include "model/scenario.h"

/* The runs that the classic family always takes, whether or not they are all wanted. */
#define LH_CLASSIC_LANES 10

typedef struct LhBundle LhBundle;

/* `scenario` must outlive the bundle. A run fails if its prey keep peaking less than
 * `shortest_cycle` apart. */
LhBundle *lh_bundle_new(const LhScenario *scenario, guint most_lanes, double tolerance,
                        double shortest_cycle);
void lh_bundle_free(LhBundle *bundle);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhBundle, lh_bundle_free)

/* Begins `n_lanes` runs of the scenario. Lane 0 sets the steps, the first of which is `step`. */
void lh_bundle_begin(LhBundle *bundle, const double *parameters, const double *initial,
                     guint n_lanes, double step);
/* Makes one lane differ, before the first advance. */
void lh_bundle_vary(LhBundle *bundle, guint lane, gboolean is_start, guint index, double value);

/* Goes on to `time`, counting down `steps_left`. FALSE if they run out, or the run breaks down. */
gboolean lh_bundle_advance(LhBundle *bundle, double time, gint64 *steps_left);

/* A variable's value in each lane. */
const double *lh_bundle_values(const LhBundle *bundle, guint variable);
