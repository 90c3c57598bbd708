/* From a scenario to its run: the choice of method, and the words for a run that ends early. */
#include "model/number.h"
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

LhTrajectory *lh_solve(const LhScenario *scenario, const LhCancel *cancel) {
  const LhModel *model = scenario->model;
  gboolean curved = scenario->method == LH_METHOD_ADAPTIVE && !model->discrete && !model->n_noises;
  LhTrajectory *run = lh_trajectory_new(scenario, curved);
  LhStop stop = (curved ? lh_solve_adaptive : lh_solve_stepped)(run, scenario, cancel);
  if (stop == LH_STOP_UNDEFINED && !model->source) /* Built-in rates fail only by overflowing. */
    stop = LH_STOP_BLOW_UP;
  lh_trajectory_end(run, stop, explain(run, stop));
  return run;
}
