/* Which variables are proportional, and which are populations, from the form of their rates. */
#include "model/typed/graph.h"

/* What a term may be. No flag at all means that it is 0. A factor that vanishes wins over a
 * logarithm, as in x ln x, but need not win over a pole. */
enum { NEGATIVE = 1, POSITIVE = 2, LOGARITHM = 4, POLE = 8 };
enum { EITHER = NEGATIVE | POSITIVE, UNBOUNDED = LOGARITHM | POLE };

typedef struct {
  guint signs;
  gboolean known; /* it depends on parameters alone, whose values in the text give `value` */
  double value;
} Estimate;

typedef struct {
  LhGraph *graph;
  const LhDocument *document;
  guint state_signs[LH_MAX_VARIABLES];
  guint past_signs[LH_MAX_VARIABLES];
  guint noise_signs;
} Assumptions;

static guint flipped(guint signs) {
  return (signs & NEGATIVE ? POSITIVE : 0) | (signs & POSITIVE ? NEGATIVE : 0);
}

static guint product_signs(guint a, guint b) {
  return (a & POSITIVE ? b : 0) | (a & NEGATIVE ? flipped(b) : 0);
}

static guint power_signs(guint base, const Estimate *exponent) {
  if (base == 0)
    return exponent->known && exponent->value > 0
               ? 0
               : POSITIVE | (exponent->signs & NEGATIVE ? POLE : 0);
  return base == POSITIVE || (exponent->known && fmod(exponent->value, 2) == 0) ? POSITIVE : EITHER;
}

static guint operation_signs(const LhNode *node, const Estimate *estimates) {
  guint a = estimates[node->operands[0]].signs & EITHER;
  guint b = estimates[node->operands[1]].signs & EITHER;
  switch (node->op) {
  case LH_OP_NEGATE:
    return flipped(a);
  case LH_OP_ADD:
    return a | b;
  case LH_OP_SUBTRACT:
    return a | flipped(b);
  case LH_OP_MULTIPLY:
    return node->operands[0] == node->operands[1] && a ? POSITIVE : product_signs(a, b);
  case LH_OP_DIVIDE:
    return b ? product_signs(a, b) : EITHER | POLE;
  case LH_OP_POWER:
    return power_signs(a, &estimates[node->operands[1]]);
  case LH_OP_LN:
  case LH_OP_LOG10:
    return a ? EITHER : EITHER | LOGARITHM;
  case LH_OP_SQRT:
  case LH_OP_ABS:
    return a ? POSITIVE : 0;
  case LH_OP_TANH:
  case LH_OP_ATAN:
  case LH_OP_SINH:
  case LH_OP_ERF:
  case LH_OP_SIGN:
    return a;
  case LH_OP_EXP:
  case LH_OP_EXPREL:
  case LH_OP_COSH:
  case LH_OP_HEAV:
    return POSITIVE;
  case LH_OP_MIN:
    return ((a | b) & NEGATIVE) | (a & b & POSITIVE);
  case LH_OP_MAX:
    return ((a | b) & POSITIVE) | (a & b & NEGATIVE);
  case LH_OP_IF:
    return b | estimates[node->operands[2]].signs;
  default:
    return lh_op_compares(node->op) ? POSITIVE : EITHER;
  }
}

/* A parameter at 0 is about to be moved, so it counts as positive. */
static Estimate exactly(double value, gboolean adjustable) {
  guint signs = value < 0 ? NEGATIVE : POSITIVE;
  return (Estimate){value != 0 || adjustable ? signs : 0, TRUE, value};
}

static Estimate estimate(const Assumptions *given, const LhNode *node, const Estimate *estimates) {
  switch (node->op) {
  case LH_OP_CONSTANT:
    return exactly(node->value, FALSE);
  case LH_OP_PARAMETER:
    return exactly(lh_document_get(given->document, LH_DECLARED_PARAMETER, node->index)->value,
                   TRUE);
  case LH_OP_STATE:
    return (Estimate){.signs = given->state_signs[node->index]};
  case LH_OP_DELAY:
    return (Estimate){.signs = given->past_signs[node->index]};
  case LH_OP_NOISE:
    return (Estimate){.signs = given->noise_signs};
  case LH_OP_TIME:
    return (Estimate){.signs = EITHER};
  default:
    break;
  }
  Estimate result = {.signs = operation_signs(node, estimates), .known = TRUE};
  double values[3] = {0};
  for (guint i = 0; i < lh_op_arity(node->op); i++) {
    const Estimate *operand = &estimates[node->operands[i]];
    result.known &= operand->known || operand->signs == 0;
    result.signs |= operand->signs & UNBOUNDED;
    values[i] = operand->value;
  }
  if ((node->op == LH_OP_LN || node->op == LH_OP_LOG10) && (result.signs & POLE))
    result.signs = EITHER | LOGARITHM;
  if (!result.known || (result.signs & UNBOUNDED))
    return (Estimate){.signs = result.signs};
  result.value = lh_op_apply(node->op, values[0], values[1], values[2]);
  if (result.value != 0)
    result.signs = exactly(result.value, FALSE).signs;
  else if (node->op == LH_OP_SUBTRACT && !(estimates[node->operands[0]].signs & NEGATIVE) &&
           lh_graph_node(given->graph, node->operands[1])->op == LH_OP_EXP)
    result.signs = 0; /* 1 − e⁰ */
  return result;
}

/* Estimates for `root` and its parts, by term, while `variable` (unless it is −1) is 0. */
static Estimate *estimate_all(Assumptions given, LhTerm root, int variable) {
  g_autoptr(GArray) parts = lh_graph_reach(given.graph, &root, 1);
  Estimate *estimates = g_new0(Estimate, root + 1);
  if (variable >= 0)
    given.state_signs[variable] = 0;
  for (guint i = 0; i < parts->len; i++) {
    LhTerm part = g_array_index(parts, LhTerm, i);
    estimates[part] = estimate(&given, lh_graph_node(given.graph, part), estimates);
  }
  return estimates;
}

static guint signs_of(const Assumptions *given, LhTerm term, int variable) {
  g_autofree Estimate *estimates = estimate_all(*given, term, variable);
  return estimates[term].signs;
}

/* 1 − eᵘ = −u (eᵘ − 1)/u, as in Ivlev's appetite and Nicholson and Bailey's search. */
static LhTerm factor_saturation(LhGraph *graph, const LhNode *node, const LhTerm *quotients) {
  const LhNode *second = lh_graph_node(graph, node->operands[1]);
  LhTerm u = second->operands[0];
  if (node->operands[0] != LH_ONE || second->op != LH_OP_EXP || quotients[u] == LH_NO_TERM)
    return LH_NO_TERM;
  return lh_graph_binary(graph, LH_OP_MULTIPLY, lh_graph_unary(graph, LH_OP_NEGATE, quotients[u]),
                         lh_graph_unary(graph, LH_OP_EXPREL, u));
}

/* The node divided by the variable, given that of its operands, or LH_NO_TERM. */
static LhTerm factor_node(LhGraph *graph, const LhNode *node, const LhTerm *quotients) {
  LhTerm a = node->operands[0], b = node->operands[1];
  LhTerm qa = quotients[a], qb = quotients[b], qc = quotients[node->operands[2]];
  gboolean in_a = qa != LH_NO_TERM, in_b = qb != LH_NO_TERM;
  switch (node->op) {
  case LH_OP_NEGATE:
  case LH_OP_ADD:
  case LH_OP_SUBTRACT:
    if (in_a && in_b)
      return lh_graph_binary(graph, node->op, qa, qb);
    return node->op == LH_OP_SUBTRACT ? factor_saturation(graph, node, quotients) : LH_NO_TERM;
  case LH_OP_MULTIPLY:
    if (!in_a && in_b)
      return lh_graph_binary(graph, node->op, a, qb);
    G_GNUC_FALLTHROUGH;
  case LH_OP_DIVIDE:
    return in_a ? lh_graph_binary(graph, node->op, qa, b) : LH_NO_TERM;
  case LH_OP_POWER:
    if (!in_a)
      return LH_NO_TERM;
    b = lh_graph_binary(graph, LH_OP_SUBTRACT, b, LH_ONE);
    return lh_graph_binary(graph, LH_OP_MULTIPLY, qa, lh_graph_binary(graph, LH_OP_POWER, a, b));
  case LH_OP_IF:
    return in_b && qc != LH_NO_TERM ? lh_graph_choice(graph, a, qb, qc) : LH_NO_TERM;
  default:
    return LH_NO_TERM;
  }
}

/* `root` divided by the variable, if that stays finite as the variable goes to 0. */
static LhTerm factor(const Assumptions *given, LhTerm root, guint variable) {
  LhGraph *graph = given->graph;
  g_autoptr(GArray) parts = lh_graph_reach(graph, &root, 1);
  g_autofree LhTerm *quotients = g_new0(LhTerm, root + 1);
  for (guint i = 0; i < parts->len; i++) {
    LhTerm part = g_array_index(parts, LhTerm, i);
    const LhNode *node = lh_graph_node(graph, part);
    if (node->op == LH_OP_STATE && node->index == variable)
      quotients[part] = LH_ONE;
    else if (part != LH_ZERO)
      quotients[part] = factor_node(graph, node, quotients);
  }
  LhTerm quotient = quotients[root];
  if (quotient == LH_NO_TERM || (signs_of(given, quotient, (int)variable) & UNBOUNDED))
    return LH_NO_TERM;
  return quotient;
}

static gboolean is_animal(const LhVariable *variable) {
  return lh_name_among(variable->name, "hare hares lynx prey predator");
}

/* A flow cannot cross 0 if its rate there is not negative. A map can jump across, so all of it
 * must be free of negative terms, unless the name says that going below 0 is a fault. Such a name
 * also rules out added noise as a way down. */
static gboolean stays_positive(Assumptions given, LhTerm side, const LhVariable *variable,
                               guint i) {
  gboolean animal = is_animal(variable);
  if (animal)
    given.noise_signs = 0;
  int at_zero = given.document->discrete && !animal ? -1 : (int)i;
  return !(signs_of(&given, side, at_zero) & (NEGATIVE | POLE));
}

/* Takes every variable that starts at 0 or above for a population, then strikes out those that
 * could go below while the rest do not, until none is left to strike. */
static void find_populations(Assumptions *given, const LhTerm *sides, LhVariable *variables,
                             guint n) {
  for (guint i = 0; i < n; i++) {
    variables[i].population = variables[i].start.value >= 0;
    given->state_signs[i] = given->past_signs[i] = variables[i].population ? POSITIVE : EITHER;
  }
  for (gboolean struck = TRUE; struck;) {
    struck = FALSE;
    for (guint i = 0; i < n; i++) {
      if (variables[i].population && !stays_positive(*given, sides[i], &variables[i], i)) {
        variables[i].population = FALSE;
        given->state_signs[i] = given->past_signs[i] = EITHER;
        struck = TRUE;
      }
    }
  }
}

void lh_graph_classify(LhGraph *graph, const LhDocument *document, const LhTerm *sides,
                       LhVariable *variables, LhTerm *growth) {
  guint n = lh_document_count(document, LH_DECLARED_VARIABLE);
  Assumptions given = {graph, document, .noise_signs = EITHER};
  find_populations(&given, sides, variables, n);
  for (guint i = 0; i < n; i++) {
    gboolean may_flip = document->discrete && !variables[i].population;
    LhTerm quotient = may_flip ? LH_NO_TERM : factor(&given, sides[i], i);
    variables[i].proportional = quotient != LH_NO_TERM;
    growth[i] = variables[i].proportional ? quotient : sides[i];
    if (document->discrete) {
      LhTerm present = lh_graph_add(graph, (LhNode){LH_OP_STATE, .index = i});
      growth[i] = lh_graph_binary(graph, LH_OP_SUBTRACT, growth[i],
                                  variables[i].proportional ? LH_ONE : present);
    }
  }
}
