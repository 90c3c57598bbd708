/* The numbers that a sweep varies, and over what. */
#pragma once

#include "model/scenario.h"

typedef struct {
  const LhParameter *parameter; /* one of the model's parameters or starts; lives as long as it */
  LhRange range;                /* low < high, in stored units */
} LhVaried;

/* What scenario->sweep asks for, with the model's defaults where it leaves the choice open. The
 * diagram uses the first and the map both. Returns how many there are: fewer than 2 only if the
 * model has too few parameters. */
guint lh_sweep_resolve(const LhScenario *scenario, LhVaried varied[2]);

/* The model's parameter or start called `name`, or NULL. */
const LhParameter *lh_sweep_find(const LhModel *model, const char *name);

/* Between a value and its place along the axis, from 0 to 1, as on the parameter's slider. */
double lh_varied_value(const LhVaried *varied, double travel);
double lh_varied_travel(const LhVaried *varied, double value);
gboolean lh_varied_in_ratios(const LhVaried *varied);

/* Where `scenario` keeps the number that `parameter` describes. */
double *lh_sweep_slot(LhScenario *scenario, const LhParameter *parameter);

/* A copy of all that decides the long run: no events, pins, observations or texts. */
LhScenario *lh_sweep_scenario_new(const LhScenario *scenario);

/* Whether a sweep of `swept` over the first `count` of `varied` is also the sweep that `scenario`
 * asks for. The varied numbers' own values play no part. The starts do only if `uses_start`. */
gboolean lh_sweep_holds(const LhScenario *swept, const LhVaried *varied, guint count,
                        gboolean uses_start, const LhScenario *scenario);

/* A second measure along the axis, from 0 to 1, for searching. It is even across a narrow range and
 * runs in ratios across a wide one, so that 0 to 1e12 still looks closely at what happens near 1.
 */
typedef struct {
  LhRange range;
  double knee, first, length;
} LhRuler;

LhRuler lh_ruler(const LhVaried *varied);
/* It carries on smoothly past 0 and 1. */
double lh_ruler_value(const LhRuler *ruler, double place);
double lh_ruler_place(const LhRuler *ruler, double value);

/* Writes rising values, from one end of the range to the other, with at least `count` even steps by
 * travel and by ruler alike. Returns how many: at most 2 * `count`. */
guint lh_varied_samples(const LhVaried *varied, guint count, double *values);
