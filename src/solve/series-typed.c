/* Runs a typed model's recurrence. The loop over the orders is written out by the compiler, so each
 * sum is straight code, and each order has its own branches to be predicted. */
#include "model/typed/recurrence.h"
#include "solve/series.h"

#include <string.h>

enum { ORDER = LH_SERIES_ORDER };

typedef double Row[ORDER];

/* A rule with its rows and weights in place. */
typedef struct {
  double *f;
  const double *a, *b, *paired; /* the last is what the sum multiplies by `b` */
  double u, v, w;
  LhRuleKind kind;
} Rule;

/* Σ a[j] b[k − j] for j from 1 to k − 1, times j/k if `sloped`. The newest terms come last, so the
 * sum need not wait. */
G_ALWAYS_INLINE static inline double inner(const double *a, const double *b, int k,
                                           gboolean sloped) {
  double sum = -0.0; /* which the compiler may leave out, unlike 0 */
#pragma GCC unroll 16
  for (int j = k / 2; j >= 1; j--) {
    double low = a[j] * b[k - j] * (sloped ? (double)j / k : 1);
    double high = a[k - j] * b[j] * (sloped ? (double)(k - j) / k : 1);
    sum += 2 * j == k ? low : low + high;
  }
  return sum;
}

G_ALWAYS_INLINE static inline double term(const Rule *rule, int k) {
  if (rule->kind == LH_RULE_SUM)
    return rule->u * rule->a[k] + rule->v * rule->b[k];
  if (rule->kind == LH_RULE_CHAIN)
    return rule->w * inner(rule->a, rule->b, k, TRUE) + rule->u * rule->a[k];
  return rule->w * inner(rule->paired, rule->b, k, FALSE) + rule->v * rule->b[k] +
         rule->u * rule->a[k];
}

/* A state's next term is the integral of its rate's last. */
static void fill_rows(const Rule *rules, guint n_rules, const Rule *rates, guint n) {
#pragma GCC unroll 32
  for (int k = 1; k < ORDER; k++) {
    for (const Rule *rule = rules; rule < rules + n_rules; rule++)
      rule->f[k] = term(rule, k);
    for (const Rule *rate = rates; k + 1 < ORDER && rate < rates + n; rate++)
      rate->f[k + 1] = term(rate, k) * (1.0 / (k + 1));
  }
}

static void place_rules(const LhRecurrence *recurrence, const double *weights, Row *rows, Row *own,
                        Rule *rules) {
  for (guint i = 0; i < recurrence->n_rules; i++, weights += 3) {
    LhRule rule = recurrence->rules[i];
    const double *paired = rule.kind == LH_RULE_QUOTIENT ? own[i] : rows[rule.a];
    rules[i] = (Rule){own[i],     rows[rule.a], rows[rule.b], paired,
                      weights[0], weights[1],   weights[2],   rule.kind};
  }
}

/* The rule for a variable's rate by the share of the step, given that its level's slope is `first`
 * and then `multiple` times the row `growth`. In logarithms, U′ = U x′. */
static Rule place_rate(const LhSystem *system, guint variable, double *own, const double *growth,
                       double first, double multiple) {
  double value = system->state[variable];
  if (!system->in_logs[variable]) {
    own[1] = first;
    return (Rule){own, growth, growth, .u = multiple, .kind = LH_RULE_SUM};
  }
  own[1] = first * value;
  return (Rule){own, growth, own, growth, multiple * value, first, multiple, LH_RULE_PRODUCT};
}

static void gather(LhSeries *series, LhBoth first, LhBoth multiple, const double *one,
                   const double *other) {
  LhBoth change = {0};
  series->slopes[0] = first;
#pragma GCC unroll 32
  for (int k = ORDER - 1; k >= 1; k--) {
    series->slopes[k] = multiple * (LhBoth){one[k], other[k]};
    change += series->slopes[k] * (1.0 / (k + 1));
  }
  series->change = first + change;
}

void lh_series_of_typed(LhSeries *series, LhSystem *system, LhRange times, const double *levels,
                        double size) {
  const LhRecurrence *recurrence = system->model->recurrence;
  gsize n = system->n, n_rules = recurrence->n_rules;
  double *weights = g_newa(double, 3 * n_rules + 2 * n);
  Row *rows = g_newa(Row, LH_ROW_STATES + n + n_rules), *states = rows + LH_ROW_STATES;
  Rule *rules = g_newa(Rule, n_rules + n), *rates = rules + n_rules;
  lh_system_move_to(system, times.low, levels);
  lh_program_run(recurrence->weights, &system->moment, weights);
  memset(rows, 0, LH_ROW_STATES * sizeof *rows);
  rows[LH_ROW_TIME][1] = times.high - times.low;
  place_rules(recurrence, weights, rows, states + n, rules);

  double firsts[LH_MAX_VARIABLES + 1], multiples[LH_MAX_VARIABLES + 1];
  firsts[n] = multiples[n] = 0;
  for (gsize i = 0; i < n; i++) {
    gboolean absent = system->scale[i] == 0; /* Its level stands still. */
    firsts[i] = absent ? 0 : size * weights[3 * n_rules + 2 * i];
    multiples[i] = absent ? 0 : size * weights[3 * n_rules + 2 * i + 1];
    rates[i] =
        place_rate(system, i, states[i], rows[recurrence->growth[i]], firsts[i], multiples[i]);
  }
  fill_rows(rules, n_rules, rates, n);
  for (gsize i = 0; i < n; i += 2)
    gather(&series[i / 2], (LhBoth){firsts[i], firsts[i + 1]},
           (LhBoth){multiples[i], multiples[i + 1]}, rates[i].a, rates[MIN(i + 1, n - 1)].a);
}
