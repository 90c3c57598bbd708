/* A model's formulas as one graph, in which equal terms are one node and constants are folded.
 * A node's operands always come before it, so a pass over the graph is a plain loop. */
#pragma once

#include "model/typed/document.h"

typedef guint LhTerm; /* a node's position */
enum { LH_ZERO, LH_ONE };
#define LH_NO_TERM G_MAXUINT

typedef struct {
  LhOp op;
  guint index;        /* of the variable, parameter or noise */
  LhTerm operands[3]; /* LH_ZERO beyond the operation's arity */
  double value;       /* of a constant */
  guint uses;         /* the LH_USES() of each kind of input that it depends on */
} LhNode;

#define LH_USES(op) (1U << (op)) /* up to LH_OP_DELAY */

typedef struct {
  GPtrArray *nodes;
  GHashTable *terms;
  gboolean full; /* LH_MAX_TERMS was reached, and terms made since are wrong */
} LhGraph;

LhGraph *lh_graph_new(void);
void lh_graph_free(LhGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhGraph, lh_graph_free)

static inline const LhNode *lh_graph_node(const LhGraph *graph, LhTerm term) {
  return graph->nodes->pdata[term];
}

LhTerm lh_graph_add(LhGraph *graph, LhNode node);
LhTerm lh_graph_constant(LhGraph *graph, double value);
LhTerm lh_graph_unary(LhGraph *graph, LhOp op, LhTerm a);
LhTerm lh_graph_binary(LhGraph *graph, LhOp op, LhTerm a, LhTerm b);
LhTerm lh_graph_choice(LhGraph *graph, LhTerm condition, LhTerm yes, LhTerm no);

/* The terms that `roots` are made from, themselves included, in the graph's order. */
GArray *lh_graph_reach(const LhGraph *graph, const LhTerm *roots, guint n_roots);
gboolean lh_graph_uses(const LhGraph *graph, const LhTerm *roots, guint n_roots, LhOp op);

/* Adds the right-hand sides of the variables and auxiliaries, and each variable's past (lower.c).
 */
gboolean lh_graph_lower(LhGraph *graph, LhDocument *document, LhTerm *sides, LhTerm *auxiliaries,
                        LhTerm *histories);

/* ∂terms[i]/∂state[j] at [i * n + j] (derivative.c). */
void lh_graph_jacobian(LhGraph *graph, const LhTerm *terms, guint n, LhTerm *jacobian);
/* f′(a), where `f` is the term that the function `op` makes of `a`. */
LhTerm lh_graph_outer_slope(LhGraph *graph, LhOp op, LhTerm f, LhTerm a);

/* What the form of the equations says about each variable (structure.c). Sets `proportional` and
 * `population`, and gives the terms of LhModel's `growth`. */
void lh_graph_classify(LhGraph *graph, const LhDocument *document, const LhTerm *sides,
                       LhVariable *variables, LhTerm *growth);
