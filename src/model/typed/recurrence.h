/* How the Taylor terms of a typed model's growth follow from those of its state, by automatic
 * differentiation. A row holds the terms of one quantity from the first power on, and a rule gives
 * its row's k-th term from rows that already have theirs. */
#pragma once

#include "model/typed/program.h"

/* Variable i has row LH_ROW_STATES + i, and the rules' rows follow in order. */
enum { LH_ROW_ZERO, LH_ROW_TIME, LH_ROW_STATES };

/* With the rule's three weights u, v and w, and sums over j from 1 to k − 1: */
typedef enum {
  LH_RULE_SUM,      /* f[k] = u a[k] + v b[k] */
  LH_RULE_PRODUCT,  /* f[k] = u a[k] + v b[k] + w Σ a[j] b[k − j] */
  LH_RULE_QUOTIENT, /* f[k] = u a[k] + v b[k] + w Σ f[j] b[k − j] */
  LH_RULE_CHAIN,    /* f[k] = u a[k] + w Σ (j/k) a[j] b[k − j], from f′ = b a′ */
} LhRuleKind;

typedef struct {
  LhRuleKind kind;
  guint a, b;
} LhRule;

struct LhRecurrence {
  guint n_rules;
  LhRule *rules;
  guint growth[LH_MAX_VARIABLES]; /* the row that each variable's growth is a multiple of */
  /* From the state where the series begins: each rule's three weights, and then for each variable
   * its growth and that multiple. */
  LhProgram *weights;
};

/* NULL if the growth has a step, a corner, a delay or a special function, or is very long. */
LhRecurrence *lh_recurrence_new(LhGraph *graph, const LhTerm *growth, guint n);
void lh_recurrence_free(LhRecurrence *recurrence);
