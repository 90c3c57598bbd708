/* Each pass halves the spacing of the last. A new cell lies between two or four old ones, its
 * parents, which give the search for its cycle a head start. */
#include "analysis/sweep/map.h"

#include "analysis/parallel.h"
#include "analysis/sweep/long-run.h"
#include "analysis/sweep/map-lines.h"
#include "analysis/sweep/outline.h"

#include <math.h>

#define TOLERANCE 1e-6

/* Sizes of the passes, and how much each may spend. */
typedef struct {
  guint first, last;
  guint every_cell; /* past this, a cell is spared where its parents agree */
  double slack;     /* the share by which periods may differ and still agree */
  int halvings;     /* of a cell, to place an edge on the finished map */
} Plan;

/* A trial with a delay or a third variable takes several times as long as others. */
static Plan plan_for(const LhModel *model) {
  if (model->classic)
    return (Plan){33, 257, 257, 0, 10};
  if (model->delayed || model->n_variables > 2)
    return (Plan){5, 65, 17, 0.3, 2};
  return (Plan){5, 257, 33, 0.2, 1};
}

typedef struct {
  LhMap *map;
  double *heights; /* of each cell's cycle, as in LhLongRun */
} Picture;

typedef struct {
  Plan plan;
  Picture coarse, fine;
  const LhCancel *cancel;
} Pass;

static void map_clear(gpointer data) {
  LhMap *map = data;
  lh_scenario_free(map->scenario);
  g_free(map->outcomes);
  g_free(map->periods);
  g_free(map->lowest_lynx);
  for (guint i = 0; i < map->n_regions; i++)
    g_array_unref(map->regions[i].outline);
  g_array_unref(map->boundaries);
}

LhMap *lh_map_ref(LhMap *map) {
  return g_atomic_rc_box_acquire(map);
}

void lh_map_unref(LhMap *map) {
  g_atomic_rc_box_release_full(map, map_clear);
}

static Picture picture_new(const LhScenario *scenario, const LhVaried *varied, guint size) {
  gsize count = (gsize)size * size;
  LhMap *map = g_atomic_rc_box_new(LhMap);
  *map = (LhMap){.scenario = lh_sweep_scenario_new(scenario),
                 .varied = {varied[0], varied[1]},
                 .finished = size == plan_for(scenario->model).last,
                 .size = size,
                 .outcomes = g_new0(guint8, count),
                 .periods = g_new(double, count),
                 .lowest_lynx = g_new(double, count),
                 .boundaries = lh_polylines_new()};
  return (Picture){map, g_new(double, count)};
}

static void picture_clear(Picture *picture) {
  g_clear_pointer(&picture->map, lh_map_unref);
  g_clear_pointer(&picture->heights, g_free);
}

void lh_map_move_to(const LhMap *map, LhPoint place, LhScenario *scenario) {
  double travels[2] = {place.x, place.y};
  for (guint i = 0; i < 2; i++) {
    const LhVaried *varied = &map->varied[i];
    double least = varied->range.low == 0 ? 1.0 / 1024 : 0;
    *lh_sweep_slot(scenario, varied->parameter) = lh_varied_value(varied, fmax(travels[i], least));
  }
}

static double lowest_lynx(const LhModel *model, const LhLongRun *run) {
  if (run->outcome == LH_OUTCOME_LYNX_EXTINCT || run->outcome == LH_OUTCOME_BOTH_EXTINCT)
    return 0;
  LhRange extent = run->extent[model->n_variables > 1 ? LH_LYNX : 0];
  /* A trough too deep for a double is still not extinction. */
  return extent.low >= 0 && extent.high > 0 ? fmax(extent.low, DBL_MIN) : extent.low;
}

static void compute_cell(const Pass *pass, guint cell, double height, LhScenario *scratch) {
  LhMap *map = pass->fine.map;
  LhLongRun run;
  lh_map_move_to(map, lh_cell_place(map->size, cell), scratch);
  lh_long_run(scratch, height, TOLERANCE, pass->cancel, &run);
  map->outcomes[cell] = (guint8)run.outcome;
  map->periods[cell] = run.period;
  map->lowest_lynx[cell] = lowest_lynx(scratch->model, &run);
  pass->fine.heights[cell] = run.height;
}

static gboolean parents_agree(const Pass *pass, const guint parents[4]) {
  const LhMap *coarse = pass->coarse.map;
  for (int i = 1; i < 4; i++) {
    double ratio = coarse->periods[parents[i]] / coarse->periods[parents[0]];
    if (coarse->outcomes[parents[i]] != coarse->outcomes[parents[0]] ||
        fabs(ratio - 1) > pass->plan.slack)
      return FALSE;
  }
  return TRUE;
}

/* Geometric if all are positive. */
static double mean_of(const double *field, const guint parents[4]) {
  double sum = 0, product = 1;
  for (int i = 0; i < 4; i++) {
    sum += field[parents[i]];
    product *= sqrt(sqrt(fmax(field[parents[i]], 0)));
  }
  return parents[0] == parents[3] ? field[parents[0]] : product > 0 ? product : sum / 4;
}

/* Its square is what changes evenly near a Hopf point, and is 0 before it. */
static double guess_height(const double *heights, const guint parents[4]) {
  double sum = 0;
  for (int i = 0; i < 4; i++)
    sum += fmax(heights[parents[i]] * heights[parents[i]], 0);
  return sqrt(sum / 4);
}

static void refine_cell(const Pass *pass, guint row, guint column, LhScenario *scratch) {
  const LhMap *coarse = pass->coarse.map;
  LhMap *map = pass->fine.map;
  guint cell = row * map->size + column, first = row / 2 * coarse->size + column / 2;
  guint across = column % 2, up = row % 2 * coarse->size;
  guint parents[4] = {first, first + across, first + up, first + up + across};
  double height = guess_height(pass->coarse.heights, parents);
  if (across + up == 0 || (map->size > pass->plan.every_cell && parents_agree(pass, parents))) {
    map->outcomes[cell] = coarse->outcomes[first];
    map->periods[cell] = mean_of(coarse->periods, parents);
    map->lowest_lynx[cell] = mean_of(coarse->lowest_lynx, parents);
    pass->fine.heights[cell] = height;
  } else {
    compute_cell(pass, cell, height, scratch);
  }
}

static void compute_row(guint row, gpointer data) {
  const Pass *pass = data;
  guint size = pass->fine.map->size;
  LhScenario scratch = *pass->fine.map->scenario;
  for (guint column = 0; column < size && !lh_cancelled(pass->cancel); column++) {
    guint cell = row * size + column;
    if (pass->coarse.map)
      refine_cell(pass, row, column, &scratch);
    else
      compute_cell(pass, cell, column > 0 ? pass->fine.heights[cell - 1] : NAN, &scratch);
  }
}

static void run_pass(Pass *pass) {
  LhMap *map = pass->fine.map;
  /* Only the first picture is urgent. */
  gboolean background = pass->coarse.map != NULL;
  int halvings = map->scenario->model->classic || map->finished ? pass->plan.halvings : 0;
  lh_parallel_for(map->size, compute_row, pass, background, pass->cancel);
  lh_map_find_regions(map, halvings, background, pass->cancel);
}

LhMap *lh_map_new(const LhScenario *scenario, LhMapFunc progress, gpointer data,
                  const LhCancel *cancel) {
  LhVaried varied[2];
  if (lh_sweep_resolve(scenario, varied) < 2)
    return NULL;
  Pass pass = {plan_for(scenario->model), .cancel = cancel};
  for (guint size = pass.plan.first; size <= pass.plan.last && !lh_cancelled(cancel);
       size = 2 * size - 1) {
    pass.fine = picture_new(scenario, varied, size);
    run_pass(&pass);
    picture_clear(&pass.coarse);
    pass.coarse = pass.fine;
    if (progress && !lh_cancelled(cancel))
      progress(pass.fine.map, data);
  }
  LhMap *map = lh_cancelled(cancel) ? NULL : g_steal_pointer(&pass.coarse.map);
  picture_clear(&pass.coarse);
  return map;
}
