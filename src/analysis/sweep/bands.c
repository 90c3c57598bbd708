#include "analysis/sweep/bands.h"

#include "analysis/allowance.h"
#include "analysis/sweep/branches.h"

#include <math.h>

enum { CLASSIC_SAMPLES = 40, TRIAL_SAMPLES = 8, MOST_TRIALS = 80 };

#define SECONDS_FOR_ALL_SLIDERS 20.0
#define SECONDS_FOR_ONE_SLIDER 1.5

typedef struct {
  double value;
  LhOutcome outcome;
} Sample;

typedef struct {
  LhScenario *scenario;
  const LhVaried *varied;
  const LhCancel *cancel;
  const GArray *bifurcations; /* NULL for the classic family, whose outcomes cost nothing */
  int trials_left;
  double resolution; /* of a boundary found by trials, in travel */
  LhBands bands;
} Search;

static Sample sample_at(Search *search, double value) {
  *lh_sweep_slot(search->scenario, search->varied->parameter) = value;
  search->trials_left--;
  return (Sample){value, lh_outcome_of(search->scenario, search->cancel)};
}

/* A band with no width, such as that of a rate of exactly 0, gives way to the next. */
static void begin_band(Search *search, double value, LhOutcome outcome) {
  LhBands *bands = &search->bands;
  if (bands->count > 0) {
    double low = bands->bands[bands->count - 1].range.low;
    if (value - low <= 1e-9 * fabs(value)) {
      value = low;
      bands->count--;
    }
  }
  if (bands->count < LH_MAX_BANDS &&
      (bands->count == 0 || bands->bands[bands->count - 1].outcome != outcome))
    bands->bands[bands->count++] = (LhBand){outcome, {value, search->varied->range.high}};
}

static void bisect_exactly(Search *search, Sample a, Sample b, int halvings) {
  if (a.outcome == b.outcome)
    return;
  double middle = (a.value + b.value) / 2;
  if (halvings == 0 || b.value - a.value <= 1e-11 * fabs(middle)) {
    begin_band(search, a.value == search->varied->range.low ? a.value : middle, b.outcome);
    return;
  }
  Sample between = sample_at(search, middle);
  bisect_exactly(search, a, between, halvings - 1);
  bisect_exactly(search, between, b, halvings - 1);
}

/* The bifurcation between two values that is nearest to their middle, or NaN. */
static double bifurcation_between(const Search *search, double low, double high) {
  double best = NAN, middle = (low + high) / 2;
  for (guint i = 0; i < search->bifurcations->len; i++) {
    double value = g_array_index(search->bifurcations, LhBifurcation, i).value;
    if (value >= low && value <= high && !(fabs(best - middle) < fabs(value - middle)))
      best = value;
  }
  return best;
}

/* Trials are dear, so look first on either side of a bifurcation: it is the likely boundary. */
static void bisect_by_trials(Search *search, Sample a, Sample b) {
  if (a.outcome == b.outcome)
    return;
  const LhVaried *varied = search->varied;
  double from = lh_varied_travel(varied, a.value), to = lh_varied_travel(varied, b.value);
  double known = bifurcation_between(search, a.value, b.value), next = (from + to) / 2;
  if (to - from <= search->resolution || search->trials_left <= 0 || lh_cancelled(search->cancel)) {
    double edge = from == 0 ? 0 : to == 1 ? 1 : next;
    begin_band(search, isnan(known) ? lh_varied_value(varied, edge) : known, b.outcome);
    return;
  }
  if (!isnan(known)) {
    double at = lh_varied_travel(varied, known);
    next = at + (at - from > to - at ? -0.45 : 0.45) * search->resolution;
  }
  Sample between = sample_at(search, lh_varied_value(varied, next));
  /* Beside a bifurcation all change is slow, and a trial may end before the outcome shows. */
  if (!isnan(known) && between.outcome == LH_OUTCOME_UNKNOWN)
    between.outcome = between.value < known ? a.outcome : b.outcome;
  bisect_by_trials(search, a, between);
  bisect_by_trials(search, between, b);
}

static void scan(Search *search, const double *values, guint count) {
  Sample before = sample_at(search, values[0]);
  begin_band(search, before.value, before.outcome);
  for (guint i = 1; i < count && !lh_cancelled(search->cancel); i++) {
    Sample sample = sample_at(search, values[i]);
    if (search->bifurcations)
      bisect_by_trials(search, before, sample);
    else
      bisect_exactly(search, before, sample, 60);
    before = sample;
  }
  LhBands *bands = &search->bands;
  LhRange last = bands->bands[bands->count - 1].range;
  if (bands->count > 1 && last.high - last.low <= 1e-9 * fabs(last.high))
    bands->count--;
  for (guint i = 0; i + 1 < bands->count; i++)
    bands->bands[i].range.high = bands->bands[i + 1].range.low;
}

/* Even samples, and one more between any two bifurcations that they would leave together. */
static GArray *trial_values(const LhVaried *varied, const GArray *bifurcations) {
  GArray *values = g_array_new(FALSE, FALSE, sizeof(double));
  guint next = 0;
  for (int i = 0; i <= TRIAL_SAMPLES; i++) {
    double value = lh_varied_value(varied, (double)i / TRIAL_SAMPLES), previous = NAN;
    for (; next < MIN(bifurcations->len, LH_MAX_BANDS); next++) {
      double at = g_array_index(bifurcations, LhBifurcation, next).value;
      double middle = (previous + at) / 2;
      if (at >= value)
        break;
      if (previous < at)
        g_array_append_val(values, middle);
      previous = at;
    }
    g_array_append_val(values, value);
  }
  return values;
}

LhBands lh_bands_among(const LhScenario *scenario, const LhVaried *varied,
                       const GArray *bifurcations, const LhCancel *cancel) {
  LhScenario scratch = *scenario; /* only numbers change, so it can share the rest */
  Search search = {&scratch, varied, cancel, .bifurcations = NULL};
  if (scenario->model->classic) {
    double values[2 * CLASSIC_SAMPLES];
    scan(&search, values, lh_varied_samples(varied, CLASSIC_SAMPLES, values));
  } else {
    g_autoptr(GArray) values = trial_values(varied, bifurcations);
    search.bifurcations = bifurcations;
    /* Chaos needs a third variable, and its trials are the longest by far. */
    search.resolution = scenario->model->n_variables > 2 ? 0.02 : 0.002;
    search.trials_left = scenario->model->n_variables > 2 ? MOST_TRIALS / 3 : MOST_TRIALS;
    scan(&search, &g_array_index(values, double, 0), values->len);
  }
  return lh_cancelled(cancel) ? (LhBands){0} : search.bands;
}

/* A start moves no stationary point. */
static GArray *bifurcations_along(const LhScenario *scenario, const LhVaried *varied,
                                  const LhCancel *cancel) {
  g_autoptr(LhBranches) branches =
      varied->parameter->group == LH_GROUP_START ? NULL : lh_branches_new(scenario, varied, cancel);
  return branches ? g_array_ref(branches->bifurcations)
                  : g_array_new(FALSE, FALSE, sizeof(LhBifurcation));
}

LhBands lh_bands_within(const LhScenario *scenario, const LhVaried *varied, double seconds,
                        const LhCancel *cancel) {
  if (scenario->model->classic)
    return lh_bands_among(scenario, varied, NULL, cancel);
  g_autoptr(LhAllowance) allowance = lh_allowance_new(seconds, cancel);
  const LhCancel *spent = lh_allowance_cancel(allowance);
  g_autoptr(GArray) bifurcations = bifurcations_along(scenario, varied, spent);
  LhBands bands = lh_bands_among(scenario, varied, bifurcations, spent);
  if (bands.count == 0 && !lh_cancelled(cancel))
    return (LhBands){1, {{LH_OUTCOME_UNKNOWN, varied->range}}};
  return bands;
}

LhBands lh_bands(const LhScenario *scenario, const LhVaried *varied, const LhCancel *cancel) {
  guint n_sliders = scenario->model->n_parameters + scenario->model->n_variables;
  return lh_bands_within(scenario, varied,
                         fmin(SECONDS_FOR_ONE_SLIDER, SECONDS_FOR_ALL_SLIDERS / n_sliders), cancel);
}
