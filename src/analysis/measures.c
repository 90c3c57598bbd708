/* One pass over each variable's steps. Over a curved step the variable is a polynomial, or the
 * exponential of one, so each measure is at a root of a polynomial, and bounds from its
 * coefficients show at a glance that most steps hold none. */
#include "analysis/measures.h"

#include "analysis/measures-laps.h"
#include "analysis/measures-turns.h"

#include <gsl/gsl_statistics_double.h>

#define NOISE 1e-6 /* relative: well above the solver's error, and far below what can be seen */
#define TIE 1e-5   /* relative: cycles that differ by less are equal */

typedef struct {
  const LhTrajectory *run;
  LhKnots knots;
  guint variable;
  const LhVariable *description;
  gboolean in_logs; /* whether pieces and turns are in logarithms, where nothing underflows */
  double threshold;
  LhVariableMeasures *measures;
  LhTurns turns;
  double recent;      /* when the step before this one began */
  double below_since; /* NaN while above the threshold */
} Scan;

static double knot_value(const Scan *scan, gsize knot) {
  return scan->knots.states[knot * scan->knots.n_variables + scan->variable];
}

/* Keeps the largest value. Among equal cycles the time stays with the first, so that a marker does
 * not hop between them with the rounding. */
static inline void keep_largest(const Scan *scan, LhMark *best, double time, double value) {
  if (!(value > best->value))
    return;
  if (best->time >= scan->recent || !(value - best->value <= TIE * fabs(value)))
    best->time = time;
  best->value = value;
}

/* The minimum is kept as the largest of −value until the scan ends. */
static inline void note_value(Scan *scan, double time, double value) {
  keep_largest(scan, &scan->measures->max, time, value);
  keep_largest(scan, &scan->measures->min, time, -value);
}

static inline void note_rate(Scan *scan, double time, double rate) {
  rate = CLAMP(rate, -G_MAXDOUBLE, G_MAXDOUBLE);
  keep_largest(scan, &scan->measures->max_growth, time, rate);
  keep_largest(scan, &scan->measures->max_rate, time, fabs(rate));
}

static inline void note_side(Scan *scan, double time, gboolean below) {
  if (below == !isnan(scan->below_since))
    return;
  if (below) {
    scan->below_since = time;
    return;
  }
  LhRange stretch = {scan->below_since, time};
  scan->below_since = NAN;
  if (stretch.high > stretch.low)
    g_array_append_val(scan->measures->below, stretch);
}

/* Euler's methods, noise and discrete models: all is at the steps themselves. */
static void scan_steps(Scan *scan) {
  const double *times = scan->knots.times;
  gboolean discrete = lh_trajectory_model(scan->run)->discrete;
  LhMark *max = &scan->measures->max, *min = &scan->measures->min;
  lh_turns_begin(&scan->turns, (LhMark){times[0], knot_value(scan, 0)});
  for (gsize k = 1; k < scan->knots.count; k++) {
    double before = knot_value(scan, k - 1), value = knot_value(scan, k);
    scan->recent = times[k - MIN(k, 2)];
    double step = times[k] - times[k - 1];
    LhMark mark = {times[k], value};
    if (value > max->value)
      *max = mark;
    if (-value > min->value)
      *min = (LhMark){times[k], -value};
    if (step > 0) {
      note_rate(scan, times[k - 1], lh_trajectory_knot_rate(scan->run, k - 1, scan->variable));
      lh_turns_add(&scan->turns, mark);
    } else if (value != before) { /* The corner that a cull makes is not a peak. */
      lh_turns_begin(&scan->turns, mark);
    }
    if ((value < scan->threshold) != (before < scan->threshold)) {
      double early = discrete ? 0 : step * (value - scan->threshold) / (value - before);
      note_side(scan, times[k] - early, value < scan->threshold);
    }
  }
}

/* One curved step. */
typedef struct {
  const LhPiece *piece;
  double from, to;
  double least, most; /* its values' range */
} Step;

static double value_at(const Scan *scan, const Step *step, double place) {
  return lh_level_value(scan->description, step->piece->scale, lh_piece_level(step->piece, place));
}

static void note_rate_at(Scan *scan, const Step *step, double place) {
  double rate = 2 * lh_piece_slope(step->piece, place);
  if (scan->in_logs)
    rate *= value_at(scan, step, place);
  note_rate(scan, lh_piece_time(step->from, step->to, place), rate / (step->to - step->from));
}

/* Whether the step's rates could beat those found so far. */
static gboolean may_be_fastest(const Scan *scan, const Step *step) {
  const double *c = step->piece->c;
  double reach = 0;
  for (guint k = 2; k <= LH_PIECE_DEGREE; k++)
    reach += k * fabs(c[k]);
  double size = scan->in_logs ? MAX(fabs(step->least), fabs(step->most)) : 1;
  double slope = step->piece->scale < 0 ? -c[1] : c[1];
  double growth = slope + reach > 0 || !scan->in_logs
                      ? (slope + reach) * size
                      : (slope + reach) * MIN(fabs(step->least), fabs(step->most));
  double half = (step->to - step->from) / 2;
  return growth > scan->measures->max_growth.value * half ||
         (fabs(slope) + reach) * size > scan->measures->max_rate.value * half;
}

/* The rate turns where p″ = 0; or, for exp(p), where p″ + p′² = 0. */
static void scan_rates(Scan *scan, const Step *step) {
  const double *c = step->piece->c;
  double bend[LH_MAX_DEGREE + 1] = {0}, places[LH_MAX_DEGREE];
  for (guint k = 2; k <= LH_PIECE_DEGREE; k++)
    bend[k - 2] = k * (k - 1) * c[k];
  for (guint i = 1; scan->in_logs && i <= LH_PIECE_DEGREE; i++)
    for (guint j = 1; j <= LH_PIECE_DEGREE; j++)
      bend[i + j - 2] += i * c[i] * (j * c[j]);
  guint degree = scan->in_logs ? LH_MAX_DEGREE : LH_PIECE_DEGREE - 2;
  guint count = lh_polynomial_roots(bend, degree, places);
  note_rate_at(scan, step, -1);
  for (guint i = 0; i < count; i++)
    note_rate_at(scan, step, places[i]);
  note_rate_at(scan, step, 1);
}

static void scan_threshold(Scan *scan, const Step *step) {
  double scale = step->piece->scale, places[LH_PIECE_DEGREE];
  double level = scan->in_logs ? log(scan->threshold) - log(scale) : scan->threshold;
  guint count = isfinite(level) ? lh_piece_crossings(step->piece, level, places) : 0;
  for (guint i = 0; i < count; i++)
    note_side(scan, lh_piece_time(step->from, step->to, places[i]),
              lh_piece_slope(step->piece, places[i]) < 0);
}

/* What the search for turns looks at: it rises and falls with the variable. */
static LhMark height_at(const Step *step, double place) {
  return (LhMark){lh_piece_time(step->from, step->to, place),
                  copysign(1, step->piece->scale) * lh_piece_level(step->piece, place)};
}

static void scan_curve(Scan *scan, Step *step) {
  double places[LH_PIECE_DEGREE];
  guint count = lh_piece_turns(step->piece, places);
  for (guint i = 0; i < count; i++) {
    LhMark height = height_at(step, places[i]);
    double value = value_at(scan, step, places[i]);
    step->least = MIN(step->least, value);
    step->most = MAX(step->most, value);
    note_value(scan, height.time, value);
    lh_turns_add(&scan->turns, height);
  }
  lh_turns_add(&scan->turns, height_at(step, 1));
  if (may_be_fastest(scan, step))
    scan_rates(scan, step);
  if (step->least < scan->threshold && step->most >= scan->threshold)
    scan_threshold(scan, step);
}

/* Takes the scan, at knot `knot`, past all but the last of the laps that repeat the one it has just
 * finished, and gives the knot that it is then at. `before` is the tally as that lap began. */
static gsize skip_laps(Scan *scan, gsize knot, LhTally before) {
  LhLap lap = scan->knots.lap;
  const double *times = scan->knots.times;
  gsize laps = lh_knots_copies(&scan->knots, knot);
  double period = times[lh_lap_end(lap, 1)] - times[lap.first];
  lh_measures_repeat(scan->measures, before, laps, period);
  double *pending[] = {&scan->turns.high.time, &scan->turns.low.time, &scan->below_since};
  for (guint i = 0; i < G_N_ELEMENTS(pending); i++)
    if (*pending[i] > times[knot - lap.steps])
      *pending[i] += (double)laps * period;
  return knot + laps * lap.steps;
}

static void scan_curves(Scan *scan) {
  const double *times = scan->knots.times;
  const LhPiece *pieces = lh_trajectory_pieces(scan->run, 0);
  double scale = NAN; /* of the last piece, or NaN after a jump */
  LhLap lap = scan->knots.lap;
  LhTally tally = {0};
  for (gsize k = 1; k < scan->knots.count; k++) {
    double before = knot_value(scan, k - 1), value = knot_value(scan, k);
    scan->recent = times[k - MIN(k, 2)];
    Step step = {&pieces[(k - 1) * scan->knots.n_variables + scan->variable], times[k - 1],
                 times[k], MIN(before, value), MAX(before, value)};
    if (step.to > step.from) {
      if (step.piece->scale != scale)
        lh_turns_begin(&scan->turns, height_at(&step, -1));
      scale = step.piece->scale;
      scan_curve(scan, &step);
    } else if (value != before) { /* The corner that a cull makes is not a peak. */
      scale = NAN;
    }
    note_value(scan, times[k], value);
    note_side(scan, times[k], value < scan->threshold);
    /* What the first two laps find still depends on what came before them. */
    if (k == lh_lap_end(lap, 2))
      tally = lh_measures_tally(scan->measures);
    else if (k == lh_lap_end(lap, 3) && k + 1 < scan->knots.count)
      k = skip_laps(scan, k, tally);
  }
}

static void restore_values(const Scan *scan, GArray *marks) {
  gsize knot = 0;
  for (guint i = 0; i < marks->len; i++) {
    LhMark *mark = &g_array_index(marks, LhMark, i);
    while (knot + 1 < scan->knots.count && scan->knots.times[knot + 1] <= mark->time)
      knot++;
    mark->value = lh_trajectory_value_in(scan->run, knot, mark->time, scan->variable);
  }
}

/* How far a noisy variable must move for a turn to be a cycle's rather than luck's: 1.5 standard
 * deviations if it is jagged, and less if the noise reaches it smoothed. The ratio of second
 * differences to first ones tells which, being √2 for a random walk and near 0 for a curve. */
static double reach_of_luck(const Scan *scan) {
  double squares = 0, bends = 0, last = 0;
  for (gsize k = 1; k < scan->knots.count; k++) {
    double change = knot_value(scan, k) - knot_value(scan, k - 1);
    squares += change * change;
    bends += (change - last) * (change - last);
    last = change;
  }
  double spread =
      gsl_stats_sd(&scan->knots.states[scan->variable], scan->knots.n_variables, scan->knots.count);
  return spread * fmin(fmax(2 * sqrt(bends / squares), 0.4), 1.5);
}

static double largest_size(const Scan *scan) {
  double largest = 0;
  for (gsize k = 0; k < scan->knots.count; k++)
    largest = MAX(largest, fabs(knot_value(scan, k)));
  return largest;
}

static void choose_noise(Scan *scan) {
  LhTurns *turns = &scan->turns;
  turns->relative = scan->in_logs ? NOISE * 1e-4 : NOISE;
  if (scan->in_logs)
    turns->absolute = NOISE;
  else if (lh_trajectory_model(scan->run)->n_noises > 0)
    turns->absolute = reach_of_luck(scan);
  else if (!scan->description->population) /* Settling at 0, it keeps the rounding of its height. */
    turns->absolute = NOISE * 1e-4 * largest_size(scan);
}

static double overlap(const GArray *stretches, LhRange range) {
  double total = 0;
  for (guint i = 0; i < stretches->len; i++) {
    LhRange stretch = g_array_index(stretches, LhRange, i);
    total += MAX(0, MIN(stretch.high, range.high) - MAX(stretch.low, range.low));
  }
  return total;
}

static void conclude(Scan *scan) {
  LhVariableMeasures *measures = scan->measures;
  LhRange span = lh_trajectory_span(scan->run);
  measures->min.value = 0 - measures->min.value;
  measures->amplitude = (measures->max.value - measures->min.value) / 2;
  if (!(span.high > span.low))
    measures->max_growth = measures->max_rate = (LhMark){NAN, NAN};
  measures->max_growth.value += 0.0;

  gboolean revives = scan->description->population && measures->below->len > 0;
  measures->revival = revives ? g_array_index(measures->below, LhRange, 0).high : NAN;
  note_side(scan, span.high, FALSE);
  measures->time_below = overlap(measures->below, span);
}

static void measure_variable(const LhTrajectory *run, guint variable, double threshold,
                             LhVariableMeasures *measures) {
  Scan scan = {.run = run,
               .knots = lh_trajectory_knots(run),
               .variable = variable,
               .description = &lh_trajectory_model(run)->variables[variable],
               .threshold = threshold,
               .measures = measures,
               .below_since = NAN};
  scan.in_logs = scan.knots.curved && scan.description->proportional;
  measures->peaks = scan.turns.peaks = g_array_new(FALSE, FALSE, sizeof(LhMark));
  measures->troughs = scan.turns.troughs = g_array_new(FALSE, FALSE, sizeof(LhMark));
  measures->below = g_array_new(FALSE, FALSE, sizeof(LhRange));
  double start = scan.knots.times[0], first = knot_value(&scan, 0);
  measures->max = (LhMark){start, first};
  measures->min = (LhMark){start, -first};
  measures->max_growth = measures->max_rate = (LhMark){start, -INFINITY};
  note_side(&scan, start, first < threshold);
  choose_noise(&scan);

  if (scan.knots.curved) {
    scan_curves(&scan);
    restore_values(&scan, measures->peaks);
    restore_values(&scan, measures->troughs);
  } else {
    scan_steps(&scan);
  }
  conclude(&scan);
}

static double peak_time(const GArray *peaks, guint index) {
  return g_array_index(peaks, LhMark, index).time;
}

static LhRange find_lag(const GArray *hares, const GArray *lynx) {
  guint hare = hares->len, after = lynx->len;
  while (after > 0 && hare > 0 && peak_time(hares, hare - 1) >= peak_time(lynx, after - 1))
    hare--;
  if (after == 0 || hare == 0)
    return (LhRange){NAN, NAN};
  while (after > 1 && peak_time(lynx, after - 2) > peak_time(hares, hare - 1))
    after--;
  return (LhRange){peak_time(hares, hare - 1), peak_time(lynx, after - 1)};
}

LhMeasures *lh_measures_new(const LhTrajectory *run, double threshold) {
  LhMeasures *measures = g_new0(LhMeasures, 1);
  measures->n_variables = lh_trajectory_model(run)->n_variables;
  for (guint i = 0; i < measures->n_variables; i++)
    measure_variable(run, i, threshold, &measures->variables[i]);

  const GArray *peaks = measures->variables[LH_HARE].peaks;
  guint count = measures->n_variables > 0 ? peaks->len : 0;
  measures->first_period = measures->period = measures->lag = (LhRange){NAN, NAN};
  if (count >= 2) {
    measures->first_period = (LhRange){peak_time(peaks, 0), peak_time(peaks, 1)};
    measures->period = (LhRange){peak_time(peaks, count - 2), peak_time(peaks, count - 1)};
  }
  if (measures->n_variables >= 2)
    measures->lag = find_lag(peaks, measures->variables[LH_LYNX].peaks);
  for (guint i = 0; i < measures->n_variables; i++) {
    LhVariableMeasures *variable = &measures->variables[i];
    variable->time_below_per_cycle = count >= 2 ? overlap(variable->below, measures->period) : NAN;
  }
  return measures;
}

void lh_measures_free(LhMeasures *measures) {
  if (!measures)
    return;
  for (guint i = 0; i < measures->n_variables; i++) {
    g_array_unref(measures->variables[i].peaks);
    g_array_unref(measures->variables[i].troughs);
    g_array_unref(measures->variables[i].below);
  }
  g_free(measures);
}
