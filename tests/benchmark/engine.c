/* Our side of the benchmark, without a window: `benchmark-engine WORK MODEL [NAME=VALUE]...` does
 * the work again and again, and prints the median time, the mean processor time of all its threads
 * and what it computed, as JSON. A MODEL of typed:ID is that built-in model as text. */
#include "analysis/sweep/bands.h"
#include "analysis/sweep/map.h"
#include "analysis/verdict.h"
#include "fit/fit.h"
#include "fit/observe.h"
#include "io/pelts.h"
#include "model/typed.h"
#include "plot/both-plots.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define TYPED "typed:"
#define OUTPUTS 1001
#define WIDTH 1600
#define HEIGHT 900
#define MAP_STRIDE 29 /* between the cells that are printed */

typedef struct {
  LhScenario *scenario;
  guint round;
  GArray *answer; /* doubles, from the last round */

  LhResult *result;
  LhLimits limits;
  cairo_surface_t *surface;
} Work;

static void note(Work *work, double value) {
  g_array_append_val(work->answer, value);
}

static void run(Work *work) {
  double times[OUTPUTS];
  for (guint i = 0; i < OUTPUTS; i++)
    times[i] = work->scenario->duration * i / (OUTPUTS - 1);
  g_array_set_size(work->answer, 2 * OUTPUTS);
  g_autoptr(LhTrajectory) solved = lh_solve(work->scenario, NULL);
  lh_trajectory_sample(solved, times, OUTPUTS, (double *)work->answer->data);
}

/* Answers with the number of steps. */
static void solve(Work *work) {
  g_autoptr(LhTrajectory) solved = lh_solve(work->scenario, NULL);
  note(work, (double)lh_trajectory_knots(solved).count - 1);
}

static void compute_bands(const LhScenario *scenario) {
  for (guint i = 0; i < scenario->model->n_parameters; i++) {
    const LhParameter *parameter = &scenario->model->parameters[i];
    lh_bands(scenario, &(LhVaried){parameter, {parameter->low, parameter->high}}, NULL);
  }
}

/* What one step of a drag on α costs, from the new value to finished pixels. */
static void step(Work *work) {
  lh_scenario_set(work->scenario, "alpha", 0.8 - 0.002 * (work->round % 100), NULL);
  g_autoptr(LhResult) previous = work->result;
  work->result = lh_result_new(work->scenario, previous, NULL);
  work->limits =
      previous ? lh_limits_hold(&work->limits, work->result) : lh_limits_fit(work->result);
  g_free(lh_verdict(work->result));
  compute_bands(work->scenario);

  LhStyle style = lh_style(FALSE, FALSE);
  cairo_t *cr = cairo_create(work->surface);
  g_auto(LhCanvas) canvas = lh_canvas(cr, &style);
  lh_canvas_colour(&canvas, style.paper);
  cairo_paint(cr);
  LhFigure figure = {work->result, work->limits, .until = INFINITY};
  lh_both_plots_draw(&canvas, &figure, (LhRect){0, 0, WIDTH, HEIGHT});
  cairo_destroy(cr);
  cairo_surface_flush(work->surface);
}

static void fit(Work *work) {
  g_autoptr(LhObservations) pelts = lh_pelts_load("hudson-bay-1845-1935");
  lh_scenario_observe(work->scenario, pelts);
  work->scenario->seed = 1 + work->round;
  g_autoptr(LhScenario) best = lh_fit(work->scenario, NULL, NULL);
  for (guint i = 0; i < best->model->n_parameters; i++)
    note(work, best->parameters[i]);
  note(work, best->initial[LH_HARE]);
  note(work, best->initial[LH_LYNX]);
}

/* Answers with the map's size, and then the two values and the period of a sample of its cells. */
static void map(Work *work) {
  g_strlcpy(work->scenario->sweep.axes[0].name, "K", LH_NAME_SIZE);
  g_strlcpy(work->scenario->sweep.axes[1].name, "alpha", LH_NAME_SIZE);
  g_autoptr(LhMap) made = lh_map_new(work->scenario, NULL, NULL, NULL);
  note(work, made->size);
  for (guint row = MAP_STRIDE / 2; row < made->size; row += MAP_STRIDE) {
    for (guint column = row % 23; column < made->size; column += MAP_STRIDE) {
      note(work, lh_varied_value(&made->varied[0], column / (made->size - 1.0)));
      note(work, lh_varied_value(&made->varied[1], row / (made->size - 1.0)));
      note(work, made->periods[row * made->size + column]);
    }
  }
}

static int by_value(gconstpointer a, gconstpointer b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* GLib's clock counts microseconds, and a discrete run takes under ten. */
static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* At least five rounds, and at least a second of them. */
static double median_seconds(void (*perform)(Work *), Work *work) {
  g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
  for (double total = 0; work->round < 5 || total < 1; work->round++) {
    g_array_set_size(work->answer, 0);
    double began = now();
    perform(work);
    double seconds = now() - began;
    g_array_append_val(times, seconds);
    total += seconds;
  }
  g_array_sort(times, by_value);
  return g_array_index(times, double, times->len / 2);
}

static LhScenario *scenario_for(const char *name) {
  gboolean typed = g_str_has_prefix(name, TYPED);
  const LhModel *model = lh_model_find(name + (typed ? strlen(TYPED) : 0), NULL);
  g_autoptr(LhScenario) scenario = model ? lh_scenario_new(model) : NULL;
  if (!scenario || !typed)
    return g_steal_pointer(&scenario);
  g_autofree char *text = lh_scenario_equations(scenario);
  return lh_typed_scenario_new(text, NULL, NULL);
}

int main(int argc, char **argv) {
  static const struct {
    const char *name;
    void (*perform)(Work *);
  } works[] = {{"run", run}, {"solve", solve}, {"step", step}, {"fit", fit}, {"map", map}};
  LhScenario *scenario = argc > 2 ? scenario_for(argv[2]) : NULL;
  for (guint i = 0; scenario && i < G_N_ELEMENTS(works); i++) {
    if (!g_str_equal(works[i].name, argv[1]))
      continue;
    Work work = {scenario, .answer = g_array_new(FALSE, FALSE, sizeof(double)),
                 .surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT)};
    for (int k = 3; k < argc; k++)
      if (!lh_scenario_assign(work.scenario, argv[k], NULL))
        return EXIT_FAILURE;
    double seconds = median_seconds(works[i].perform, &work);
    printf("{\"seconds\": %g, \"processor\": %g, \"answer\": [", seconds,
           (double)clock() / CLOCKS_PER_SEC / work.round);
    for (guint k = 0; k < work.answer->len; k++) {
      double value = g_array_index(work.answer, double, k);
      printf("%s%s", k ? ", " : "", isfinite(value) ? lh_number_exact(value).text : "null");
    }
    puts("]}");
    return EXIT_SUCCESS;
  }
  g_printerr("Usage: benchmark-engine run|solve|step|fit|map MODEL [NAME=VALUE]...\n");
  return EXIT_FAILURE;
}
