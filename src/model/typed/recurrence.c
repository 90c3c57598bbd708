#include "model/typed/recurrence.h"

#define MOST_RULES 1000  /* their rows are kept on the stack */
#define HIGHEST_POWER 64 /* that is multiplied out, and so has a series where its base is 0 */

#define OF(op, a) lh_graph_unary(builder->graph, LH_OP_##op, a)
#define WITH(op, a, b) lh_graph_binary(builder->graph, LH_OP_##op, a, b)
#define TIMES(a, b) WITH(MULTIPLY, a, b)

/* Beyond its value, a term's series is `scale` times a row. So adding a constant, or multiplying by
 * one, needs no rule. */
typedef struct {
  guint row;
  LhTerm scale;
} Form;

static const Form constant = {LH_ROW_ZERO, LH_ZERO};

typedef struct {
  LhGraph *graph;
  GArray *forms; /* by term; those not yet known are `constant` */
  GArray *rules, *weights;
  guint first_row; /* that a rule fills */
  gboolean failed;
} Builder;

static Form form_of(Builder *builder, LhTerm term);

static Form *slot(Builder *builder, LhTerm term) {
  if (term >= builder->forms->len)
    g_array_set_size(builder->forms, term + 1);
  return &g_array_index(builder->forms, Form, term);
}

static Form next_form(const Builder *builder) {
  return (Form){builder->first_row + builder->rules->len, LH_ONE};
}

static Form add_rule(Builder *builder, LhRule rule, LhTerm u, LhTerm v, LhTerm w) {
  Form form = next_form(builder);
  g_array_append_val(builder->rules, rule);
  g_array_append_vals(builder->weights, (LhTerm[]){u, v, w}, 3);
  builder->failed |= builder->rules->len > MOST_RULES;
  return form;
}

static Form sum(Builder *builder, Form a, Form b) {
  if (a.row == b.row || a.row == LH_ROW_ZERO || b.row == LH_ROW_ZERO)
    return (Form){MAX(a.row, b.row), WITH(ADD, a.scale, b.scale)};
  return add_rule(builder, (LhRule){LH_RULE_SUM, a.row, b.row}, a.scale, b.scale, LH_ZERO);
}

static Form negative(Builder *builder, Form a) {
  return (Form){a.row, OF(NEGATE, a.scale)};
}

static Form product(Builder *builder, LhTerm first, LhTerm second) {
  Form a = form_of(builder, first), b = form_of(builder, second);
  LhTerm u = TIMES(a.scale, second), v = TIMES(b.scale, first);
  if (a.row == LH_ROW_ZERO || b.row == LH_ROW_ZERO)
    return a.row == LH_ROW_ZERO ? (Form){b.row, v} : (Form){a.row, u};
  return add_rule(builder, (LhRule){LH_RULE_PRODUCT, a.row, b.row}, u, v, TIMES(a.scale, b.scale));
}

/* From f · divisor = a. */
static Form quotient(Builder *builder, LhTerm f, Form a, LhTerm divisor) {
  Form b = form_of(builder, divisor);
  LhTerm u = WITH(DIVIDE, a.scale, divisor);
  if (b.row == LH_ROW_ZERO)
    return (Form){a.row, u};
  LhTerm w = WITH(DIVIDE, OF(NEGATE, b.scale), divisor);
  return add_rule(builder, (LhRule){LH_RULE_QUOTIENT, a.row, b.row}, u, TIMES(w, f), w);
}

/* From f′ = slope · inner′. The slope may be made of f, so its rules come after f's own, which
 * reads only its earlier terms. */
static Form chain(Builder *builder, LhTerm f, LhTerm inner, LhTerm slope) {
  Form a = form_of(builder, inner);
  gsize index = builder->rules->len;
  Form form = add_rule(builder, (LhRule){LH_RULE_CHAIN, .a = a.row}, TIMES(slope, a.scale), LH_ZERO,
                       LH_ZERO);
  *slot(builder, f) = form;
  Form b = form_of(builder, slope);
  g_array_index(builder->rules, LhRule, index).b = b.row;
  g_array_index(builder->weights, LhTerm, 3 * index + 2) = TIMES(a.scale, b.scale);
  return form;
}

static Form power(Builder *builder, LhTerm f, LhTerm base, LhTerm exponent) {
  if (form_of(builder, exponent).row != LH_ROW_ZERO)
    return chain(builder, f, TIMES(exponent, OF(LN, base)), f);
  const LhNode *node = lh_graph_node(builder->graph, exponent);
  double whole = node->op == LH_OP_CONSTANT && node->value == floor(node->value) ? node->value : 0;
  if (whole < 2 || whole > HIGHEST_POWER)
    return chain(builder, f, base, TIMES(exponent, WITH(DIVIDE, f, base)));
  return product(builder, WITH(POWER, base, lh_graph_constant(builder->graph, floor(whole / 2))),
                 WITH(POWER, base, lh_graph_constant(builder->graph, ceil(whole / 2))));
}

/* Those whose slopes, and the slopes of those, are made of a finite set of terms. */
static gboolean is_elementary(LhOp op) {
  return (op >= LH_OP_SIN && op <= LH_OP_SQRT) || op == LH_OP_ERF || op == LH_OP_ERFC;
}

static Form derive(Builder *builder, LhTerm f) {
  const LhNode *node = lh_graph_node(builder->graph, f);
  LhTerm a = node->operands[0], b = node->operands[1];
  switch (node->op) {
  case LH_OP_STATE:
    return (Form){LH_ROW_STATES + node->index, LH_ONE};
  case LH_OP_TIME:
    return (Form){LH_ROW_TIME, LH_ONE};
  case LH_OP_NEGATE:
    return negative(builder, form_of(builder, a));
  case LH_OP_ADD:
    return sum(builder, form_of(builder, a), form_of(builder, b));
  case LH_OP_SUBTRACT:
    return sum(builder, form_of(builder, a), negative(builder, form_of(builder, b)));
  case LH_OP_MULTIPLY:
    return product(builder, a, b);
  case LH_OP_DIVIDE:
    return quotient(builder, f, form_of(builder, a), b);
  case LH_OP_EXPREL:
    return quotient(builder, f, form_of(builder, OF(EXP, a)), a);
  case LH_OP_POWER:
    return power(builder, f, a, b);
  default:
    if (is_elementary(node->op))
      return chain(builder, f, a, lh_graph_outer_slope(builder->graph, node->op, f, a));
    builder->failed = TRUE;
    return constant;
  }
}

static Form form_of(Builder *builder, LhTerm term) {
  guint changing = LH_USES(LH_OP_STATE) | LH_USES(LH_OP_TIME) | LH_USES(LH_OP_DELAY);
  if (builder->failed || !(lh_graph_node(builder->graph, term)->uses & changing))
    return constant;
  if (slot(builder, term)->row == LH_ROW_ZERO) {
    Form form = derive(builder, term);
    *slot(builder, term) = form;
  }
  return *slot(builder, term);
}

LhRecurrence *lh_recurrence_new(LhGraph *graph, const LhTerm *growth, guint n) {
  g_autoptr(GArray) forms = g_array_new(FALSE, TRUE, sizeof(Form));
  g_autoptr(GArray) rules = g_array_new(FALSE, FALSE, sizeof(LhRule));
  g_autoptr(GArray) weights = g_array_new(FALSE, FALSE, sizeof(LhTerm));
  Builder builder = {graph, forms, rules, weights, .first_row = LH_ROW_STATES + n};
  /* In the graph's order, operands are already known, which keeps the recursion shallow. */
  g_autoptr(GArray) parts = lh_graph_reach(graph, growth, n);
  for (guint i = 0; i < parts->len; i++)
    form_of(&builder, g_array_index(parts, LhTerm, i));
  if (builder.failed || graph->full)
    return NULL;

  LhRecurrence *recurrence = g_new0(LhRecurrence, 1);
  for (guint i = 0; i < n; i++) {
    Form form = form_of(&builder, growth[i]);
    recurrence->growth[i] = form.row;
    g_array_append_vals(weights, (LhTerm[]){growth[i], form.scale}, 2);
  }
  recurrence->n_rules = rules->len;
  recurrence->rules = g_array_steal(rules, NULL);
  recurrence->weights = lh_program_new(graph, &g_array_index(weights, LhTerm, 0), weights->len);
  return recurrence;
}

void lh_recurrence_free(LhRecurrence *recurrence) {
  if (!recurrence)
    return;
  g_free(recurrence->rules);
  lh_program_free(recurrence->weights);
  g_free(recurrence);
}
