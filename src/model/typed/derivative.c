/* Exact derivatives. Steps and comparisons count as flat, and a corner takes one side's slope. */
#include "model/typed/graph.h"

#define NUMBER(value) lh_graph_constant(graph, value)
#define OF(op, a) lh_graph_unary(graph, LH_OP_##op, a)
#define WITH(op, a, b) lh_graph_binary(graph, LH_OP_##op, a, b)
#define SQUARE(a) WITH(MULTIPLY, a, a)

LhTerm lh_graph_outer_slope(LhGraph *graph, LhOp op, LhTerm f, LhTerm a) {
  switch (op) {
  case LH_OP_SIN:
    return OF(COS, a);
  case LH_OP_COS:
    return OF(NEGATE, OF(SIN, a));
  case LH_OP_TAN:
    return WITH(ADD, LH_ONE, SQUARE(f));
  case LH_OP_ASIN:
  case LH_OP_ACOS:
    return WITH(DIVIDE, NUMBER(op == LH_OP_ASIN ? 1 : -1),
                OF(SQRT, WITH(SUBTRACT, LH_ONE, SQUARE(a))));
  case LH_OP_ATAN:
    return WITH(DIVIDE, LH_ONE, WITH(ADD, LH_ONE, SQUARE(a)));
  case LH_OP_SINH:
    return OF(COSH, a);
  case LH_OP_COSH:
    return OF(SINH, a);
  case LH_OP_TANH:
    return WITH(SUBTRACT, LH_ONE, SQUARE(f));
  case LH_OP_EXP:
    return f;
  case LH_OP_LN:
    return WITH(DIVIDE, LH_ONE, a);
  case LH_OP_LOG10:
    return WITH(DIVIDE, NUMBER(1 / G_LN10), a);
  case LH_OP_SQRT:
    return WITH(DIVIDE, NUMBER(0.5), f);
  case LH_OP_ABS:
    return OF(SIGN, a);
  case LH_OP_ERF:
  case LH_OP_ERFC:
    return WITH(MULTIPLY, NUMBER(op == LH_OP_ERF ? M_2_SQRTPI : -M_2_SQRTPI),
                OF(EXP, OF(NEGATE, SQUARE(a))));
  case LH_OP_LGAMMA:
    return OF(DIGAMMA, a);
  case LH_OP_EXPREL:
    return OF(EXPREL_SLOPE, a);
  default:
    return LH_ZERO;
  }
}

/* (aᵇ)′ = b aᵇ⁻¹ a′ + aᵇ ln a b′ */
static LhTerm power_slope(LhGraph *graph, LhTerm f, LhTerm a, LhTerm b, LhTerm da, LhTerm db) {
  LhTerm by_base = WITH(CHAIN, b, WITH(POWER, a, WITH(SUBTRACT, b, LH_ONE)));
  LhTerm by_exponent = db == LH_ZERO ? LH_ZERO : WITH(CHAIN, f, OF(LN, a));
  return WITH(ADD, WITH(CHAIN, by_base, da), WITH(CHAIN, by_exponent, db));
}

/* Jₙ′ = (Jₙ₋₁ − Jₙ₊₁)/2, and the same for Y. The order is cut to a whole number. */
static LhTerm bessel_slope(LhGraph *graph, LhOp op, LhTerm order, LhTerm x) {
  LhTerm n = WITH(MULTIPLY, OF(SIGN, order), OF(FLOOR, OF(ABS, order)));
  LhTerm below = lh_graph_binary(graph, op, WITH(SUBTRACT, n, LH_ONE), x);
  LhTerm above = lh_graph_binary(graph, op, WITH(ADD, n, LH_ONE), x);
  return WITH(MULTIPLY, NUMBER(0.5), WITH(SUBTRACT, below, above));
}

static LhTerm slope(LhGraph *graph, LhTerm f, guint variable, const LhTerm *slopes) {
  const LhNode *node = lh_graph_node(graph, f);
  LhTerm a = node->operands[0], b = node->operands[1];
  LhTerm da = slopes[a], db = slopes[b], dc = slopes[node->operands[2]];
  if (node->op == LH_OP_STATE)
    return node->index == variable ? LH_ONE : LH_ZERO;
  if (node->op == LH_OP_DELAY)
    return node->index == variable ? OF(NO_PAST, LH_ZERO) : LH_ZERO;
  if (da == LH_ZERO && db == LH_ZERO && dc == LH_ZERO)
    return LH_ZERO;
  switch (node->op) {
  case LH_OP_NEGATE:
  case LH_OP_ADD:
  case LH_OP_SUBTRACT:
    return lh_graph_binary(graph, node->op, da, db);
  case LH_OP_MULTIPLY:
    return WITH(ADD, WITH(CHAIN, da, b), WITH(CHAIN, a, db));
  case LH_OP_DIVIDE:
    return WITH(DIVIDE, WITH(SUBTRACT, da, WITH(MULTIPLY, f, db)), b);
  case LH_OP_POWER:
    return power_slope(graph, f, a, b, da, db);
  case LH_OP_MIN:
    return lh_graph_choice(graph, WITH(LESS, a, b), da, db);
  case LH_OP_MAX:
    return lh_graph_choice(graph, WITH(GREATER, a, b), da, db);
  case LH_OP_IF:
    return lh_graph_choice(graph, a, db, dc);
  case LH_OP_MOD: /* f = a − kb, with k whole */
    return WITH(SUBTRACT, da, WITH(MULTIPLY, WITH(DIVIDE, WITH(SUBTRACT, a, f), b), db));
  case LH_OP_ATAN2:
    return WITH(DIVIDE, WITH(SUBTRACT, WITH(MULTIPLY, b, da), WITH(MULTIPLY, a, db)),
                WITH(ADD, SQUARE(a), SQUARE(b)));
  case LH_OP_BESSEL_J:
  case LH_OP_BESSEL_Y:
    return WITH(MULTIPLY, bessel_slope(graph, node->op, a, b), db);
  default:
    return WITH(CHAIN, lh_graph_outer_slope(graph, node->op, f, a), da);
  }
}

void lh_graph_jacobian(LhGraph *graph, const LhTerm *terms, guint n, LhTerm *jacobian) {
  g_autoptr(GArray) parts = lh_graph_reach(graph, terms, n);
  g_autofree LhTerm *slopes = g_new0(LhTerm, graph->nodes->len);
  for (guint j = 0; j < n; j++) {
    for (guint i = 0; i < parts->len && !graph->full; i++) {
      LhTerm part = g_array_index(parts, LhTerm, i);
      slopes[part] = slope(graph, part, j, slopes);
    }
    for (guint i = 0; i < n; i++)
      jacobian[i * n + j] = slopes[terms[i]];
  }
}
