/* Ever longer runs of one scenario, each carrying on from the last where the method allows. */
#pragma once

#include "solve/trajectory.h"

typedef struct {
  gsize most_knots;  /* after which a run stops, or 0. The rest begin as NULL. */
  LhTrajectory *run; /* which changes with each call, so it is not to be shared */
  struct LhDrive *drive;
} LhSolver;

/* From one call to the next, the scenario may change only by a longer duration. */
void lh_solver_solve(LhSolver *solver, const LhScenario *scenario, const LhCancel *cancel);
void lh_solver_clear(LhSolver *solver);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LhSolver, lh_solver_clear)
