/* From a scenario to its run: the choice of method, and the words for a run that ends early. */
#include "model/number.h"
#include "solve/solver.h"
#include "solve/trajectory-private.h"

#include <glib/gi18n.h>

static char *explain_budget(const LhTrajectory *run, const char *time) {
  if (run->curved)
    return g_strdup_printf(_("The run stopped at time %s because it needs too many steps. Try a "
                             "shorter duration or slower rates."),
                           time);
  return g_strdup_printf(_("The run stopped at time %s because it needs too many steps. Try a "
                           "longer step or a shorter duration."),
                         time);
}

static char *explain_blow_up(const LhTrajectory *run, const char *time) {
  if (run->curved || run->model->discrete)
    return g_strdup_printf(
        _("The run stopped at time %s because the numbers grew too large to compute."), time);
  return g_strdup_printf(_("The run stopped at time %s because the numbers grew too large to "
                           "compute. The step may be too long for these rates."),
                         time);
}

static char *explain(const LhTrajectory *run, LhStop stop) {
  LhNumber time = lh_number(lh_trajectory_last_time(run), 5);
  switch (stop) {
  case LH_STOP_BLOW_UP:
    return explain_blow_up(run, time.text);
  case LH_STOP_UNDEFINED:
    return g_strdup_printf(_("The run stopped at time %s because a rate has no value there, as "
                             "with a division by 0 or the root of a negative number."),
                           time.text);
  case LH_STOP_BUDGET:
    return explain_budget(run, time.text);
  case LH_STOP_NEGATIVE:
    return g_strdup_printf(_("The run stopped at step %s because the next step would make a "
                             "population negative: it would lose more animals than it has."),
                           time.text);
  case LH_STOP_CANCELLED:
    return g_strdup_printf(_("The run was cancelled at time %s."), time.text);
  default:
    return NULL;
  }
}

void lh_solver_clear(LhSolver *solver) {
  g_clear_pointer(&solver->drive, lh_drive_free);
  g_clear_pointer(&solver->run, lh_trajectory_unref);
}

static void begin(LhSolver *solver, const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  gboolean curved = scenario->method == LH_METHOD_ADAPTIVE && !model->discrete && !model->n_noises;
  lh_solver_clear(solver);
  solver->run = lh_trajectory_new(scenario, curved);
  if (solver->most_knots > 0)
    solver->run->most = MIN(solver->run->most, solver->most_knots);
  solver->drive = curved ? lh_drive_new(solver->run, scenario) : NULL;
}

/* Events are chosen by the duration, as are the bounds on a step with a pulse or a delay. A run
 * that ends in copied laps has left its flow behind. A map without noise needs only its last knot.
 */
static gboolean can_go_on(const LhSolver *solver, const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  if (!solver->run || solver->run->stop || scenario->n_events > 0 || scenario->extinction)
    return FALSE;
  if (model->discrete)
    return model->n_noises == 0;
  return solver->drive && solver->run->lap.steps == 0 && !model->pulsed && !model->delayed;
}

void lh_solver_solve(LhSolver *solver, const LhScenario *scenario, const LhCancel *cancel) {
  if (!can_go_on(solver, scenario))
    begin(solver, scenario);
  LhStop stop = solver->drive
                    ? lh_drive_to(solver->drive, scenario->start + scenario->duration, cancel)
                    : lh_solve_stepped(solver->run, scenario, cancel);
  /* Built-in rates fail only by overflowing. */
  if (stop == LH_STOP_UNDEFINED && !scenario->model->source)
    stop = LH_STOP_BLOW_UP;
  lh_trajectory_end(solver->run, stop, explain(solver->run, stop));
}

LhTrajectory *lh_solve(const LhScenario *scenario, const LhCancel *cancel) {
  g_auto(LhSolver) solver = {0};
  lh_solver_solve(&solver, scenario, cancel);
  return g_steal_pointer(&solver.run);
}
