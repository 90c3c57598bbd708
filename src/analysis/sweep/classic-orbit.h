/* The closed orbits of the classic family, in microseconds each: a map needs tens of thousands. */
#pragma once

#include "model/classic.h"

typedef struct {
  double period;
  LhRange extent[2];
  double height; /* ln(the most lynx / V*) */
} LhClassicOrbit;

/* The limit cycle of a model that has one, to about the relative `tolerance`. `height` is a guess
 * at the orbit's, or NaN. FALSE if the orbit is too stiff or too wide to follow. */
gboolean lh_classic_limit_cycle(const LhClassic *classic, double height, double tolerance,
                                LhClassicOrbit *orbit);

/* The orbit through `state`, when K = ∞ and κ = 0. */
gboolean lh_classic_neutral_orbit(const LhClassic *classic, const double *state, double tolerance,
                                  LhClassicOrbit *orbit);
