#include "model/typed/graph.h"

#include <string.h>

static guint64 bits_of(double value) {
  guint64 bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

static guint hash_node(gconstpointer key) {
  const LhNode *node = key;
  guint64 bits = bits_of(node->value);
  guint hash = (guint)(bits ^ bits >> 32) + node->op * 131 + node->index;
  for (guint i = 0; i < 3; i++)
    hash = hash * 1000003 + node->operands[i];
  return hash;
}

static gboolean same_node(gconstpointer first, gconstpointer second) {
  const LhNode *a = first, *b = second;
  return a->op == b->op && a->index == b->index && bits_of(a->value) == bits_of(b->value) &&
         memcmp(a->operands, b->operands, sizeof a->operands) == 0;
}

static LhTerm intern(LhGraph *graph, LhNode node) {
  gpointer found;
  if (g_hash_table_lookup_extended(graph->terms, &node, NULL, &found))
    return GPOINTER_TO_UINT(found);
  LhTerm term = graph->nodes->len;
  if (term == LH_MAX_TERMS) {
    graph->full = TRUE;
    return LH_ZERO;
  }
  node.uses = node.op <= LH_OP_DELAY ? LH_USES(node.op) : 0;
  for (guint i = 0; i < lh_op_arity(node.op); i++)
    node.uses |= lh_graph_node(graph, node.operands[i])->uses;
  LhNode *kept = g_memdup2(&node, sizeof node);
  g_ptr_array_add(graph->nodes, kept);
  g_hash_table_insert(graph->terms, kept, GUINT_TO_POINTER(term));
  return term;
}

LhGraph *lh_graph_new(void) {
  LhGraph *graph = g_new0(LhGraph, 1);
  graph->nodes = g_ptr_array_new_with_free_func(g_free);
  graph->terms = g_hash_table_new(hash_node, same_node);
  lh_graph_constant(graph, 0);
  lh_graph_constant(graph, 1);
  return graph;
}

void lh_graph_free(LhGraph *graph) {
  g_hash_table_unref(graph->terms);
  g_ptr_array_unref(graph->nodes);
  g_free(graph);
}

LhTerm lh_graph_constant(LhGraph *graph, double value) {
  return intern(graph, (LhNode){LH_OP_CONSTANT, .value = value == 0 ? 0 : value});
}

static LhTerm simplify_product(LhTerm a, LhTerm b) {
  if (a == LH_ZERO || b == LH_ONE)
    return a;
  return b == LH_ZERO || a == LH_ONE ? b : LH_NO_TERM;
}

static LhTerm simplify_power(LhGraph *graph, LhTerm base, LhTerm exponent) {
  const LhNode *node = lh_graph_node(graph, exponent);
  if (node->op != LH_OP_CONSTANT)
    return LH_NO_TERM;
  if (node->value == 2 || node->value == 3)
    return lh_graph_binary(graph, LH_OP_MULTIPLY, base,
                           simplify_power(graph, base, lh_graph_constant(graph, node->value - 1)));
  if (exponent == LH_ZERO)
    return LH_ONE;
  return exponent == LH_ONE ? base : LH_NO_TERM;
}

/* Identities that keep the order of the arithmetic, and so its rounding. */
static LhTerm simplify(LhGraph *graph, const LhNode *node) {
  LhTerm a = node->operands[0], b = node->operands[1], c = node->operands[2];
  const LhNode *first = lh_graph_node(graph, a);
  switch (node->op) {
  case LH_OP_NEGATE:
    return first->op == LH_OP_NEGATE ? first->operands[0] : LH_NO_TERM;
  case LH_OP_ADD:
    return a == LH_ZERO || b == LH_ZERO ? MAX(a, b) : LH_NO_TERM;
  case LH_OP_SUBTRACT:
    if (a == LH_ZERO)
      return lh_graph_unary(graph, LH_OP_NEGATE, b);
    return b == LH_ZERO ? a : LH_NO_TERM;
  case LH_OP_MULTIPLY:
  case LH_OP_CHAIN:
    return simplify_product(a, b);
  case LH_OP_DIVIDE:
    return a == LH_ZERO || b == LH_ONE ? a : LH_NO_TERM;
  case LH_OP_POWER:
    return simplify_power(graph, a, b);
  case LH_OP_IF:
    if (first->op == LH_OP_CONSTANT)
      return first->value != 0 ? b : c;
    return b == c ? b : LH_NO_TERM;
  default:
    return LH_NO_TERM;
  }
}

LhTerm lh_graph_add(LhGraph *graph, LhNode node) {
  gboolean constant = node.op > LH_OP_DELAY;
  double values[3];
  for (guint i = 0; i < 3; i++) {
    const LhNode *operand = lh_graph_node(graph, node.operands[i]);
    constant &= operand->op == LH_OP_CONSTANT;
    values[i] = operand->value;
  }
  if (constant)
    return lh_graph_constant(graph, lh_op_apply(node.op, values[0], values[1], values[2]));
  LhTerm simpler = simplify(graph, &node), a = node.operands[0], b = node.operands[1];
  if (simpler != LH_NO_TERM)
    return simpler;
  if (node.op == LH_OP_ADD || node.op == LH_OP_MULTIPLY) {
    node.operands[0] = MIN(a, b);
    node.operands[1] = MAX(a, b);
  }
  return intern(graph, node);
}

LhTerm lh_graph_unary(LhGraph *graph, LhOp op, LhTerm a) {
  return lh_graph_add(graph, (LhNode){op, .operands = {a}});
}

LhTerm lh_graph_binary(LhGraph *graph, LhOp op, LhTerm a, LhTerm b) {
  return lh_graph_add(graph, (LhNode){op, .operands = {a, b}});
}

LhTerm lh_graph_choice(LhGraph *graph, LhTerm condition, LhTerm yes, LhTerm no) {
  return lh_graph_add(graph, (LhNode){LH_OP_IF, .operands = {condition, yes, no}});
}

GArray *lh_graph_reach(const LhGraph *graph, const LhTerm *roots, guint n_roots) {
  g_autofree guint8 *needed = g_malloc0(graph->nodes->len);
  for (guint i = 0; i < n_roots; i++)
    needed[roots[i]] = TRUE;
  for (LhTerm term = graph->nodes->len; term-- > 0;) {
    const LhNode *node = lh_graph_node(graph, term);
    for (guint i = 0; needed[term] && i < lh_op_arity(node->op); i++)
      needed[node->operands[i]] = TRUE;
  }
  GArray *terms = g_array_new(FALSE, FALSE, sizeof(LhTerm));
  for (LhTerm term = 0; term < graph->nodes->len; term++)
    if (needed[term])
      g_array_append_val(terms, term);
  return terms;
}

gboolean lh_graph_uses(const LhGraph *graph, const LhTerm *roots, guint n_roots, LhOp op) {
  for (guint i = 0; i < n_roots; i++)
    if (lh_graph_node(graph, roots[i])->uses & LH_USES(op))
      return TRUE;
  return FALSE;
}
