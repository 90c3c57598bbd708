#include "model/typed/program.h"

G_STATIC_ASSERT(LH_MAX_TERMS <= G_MAXUINT16);

/* Operands are positions among the values so far. A load or a delay has its index in `c`. */
typedef struct {
  guint16 op, a, b, c;
} Instruction;

/* A product that only one sum needs is part of it: c + ab, c − ab and ab − c. */
enum { PLUS_PRODUCT = LH_OP_IF + 1, MINUS_PRODUCT, PRODUCT_MINUS };

/* Each instruction makes one value. They are sorted into loads of constants, of parameters and of
 * the state, and then the rest, so that the loads need no dispatch. */
enum { CONSTANTS, PARAMETERS, STATES, OPERATIONS, N_STAGES };

struct LhProgram {
  guint ends[N_STAGES], n_results;
  Instruction *code;
  double *constants;
  guint16 *results;
};

static guint stage_of(LhOp op) {
  switch (op) {
  case LH_OP_CONSTANT:
    return CONSTANTS;
  case LH_OP_PARAMETER:
    return PARAMETERS;
  case LH_OP_STATE:
    return STATES;
  default:
    return OPERATIONS;
  }
}

/* Which products are merged into a sum, by term. */
static guint8 *find_merged(const LhGraph *graph, const GArray *terms, const LhTerm *results,
                           guint n_results) {
  g_autofree guint *readers = g_new0(guint, graph->nodes->len);
  guint8 *merged = g_malloc0(graph->nodes->len);
  for (guint i = 0; i < n_results; i++)
    readers[results[i]]++;
  for (guint i = 0; i < terms->len; i++)
    for (guint k = 0; k < 3; k++)
      readers[lh_graph_node(graph, g_array_index(terms, LhTerm, i))->operands[k]]++;
  for (guint i = 0; i < terms->len; i++) {
    const LhNode *node = lh_graph_node(graph, g_array_index(terms, LhTerm, i));
    gboolean open = node->op == LH_OP_ADD || node->op == LH_OP_SUBTRACT;
    for (guint k = 2; open && k-- > 0;) {
      LhTerm operand = node->operands[k];
      merged[operand] =
          lh_graph_node(graph, operand)->op == LH_OP_MULTIPLY && readers[operand] == 1;
      open = !merged[operand];
    }
  }
  return merged;
}

static Instruction encode(const LhGraph *graph, const LhNode *node, const guint8 *merged,
                          const guint16 *places) {
  const LhTerm *operands = node->operands;
  if (!merged[operands[0]] && !merged[operands[1]])
    return (Instruction){node->op, places[operands[0]], places[operands[1]],
                         node->op == LH_OP_IF ? places[operands[2]] : node->index};
  guint side = merged[operands[1]];
  const LhTerm *factors = lh_graph_node(graph, operands[side])->operands;
  guint16 difference = side ? MINUS_PRODUCT : PRODUCT_MINUS;
  return (Instruction){node->op == LH_OP_ADD ? PLUS_PRODUCT : difference, places[factors[0]],
                       places[factors[1]], places[operands[1 - side]]};
}

LhProgram *lh_program_new(const LhGraph *graph, const LhTerm *results, guint n_results) {
  g_autoptr(GArray) terms = lh_graph_reach(graph, results, n_results);
  g_autofree guint8 *merged = find_merged(graph, terms, results, n_results);
  g_autofree guint16 *places = g_new0(guint16, graph->nodes->len);
  LhProgram *program = g_new0(LhProgram, 1);
  program->code = g_new(Instruction, terms->len);
  program->constants = g_new(double, terms->len);
  guint count = 0;
  for (guint stage = 0; stage < N_STAGES; stage++) {
    for (guint i = 0; i < terms->len; i++) {
      LhTerm term = g_array_index(terms, LhTerm, i);
      const LhNode *node = lh_graph_node(graph, term);
      if (stage_of(node->op) != stage || merged[term])
        continue;
      program->constants[count] = node->value;
      program->code[count] = encode(graph, node, merged, places);
      places[term] = count++;
    }
    program->ends[stage] = count;
  }
  program->n_results = n_results;
  program->results = g_new(guint16, n_results);
  for (guint i = 0; i < n_results; i++)
    program->results[i] = places[results[i]];
  return program;
}

void lh_program_free(LhProgram *program) {
  if (!program)
    return;
  g_free(program->code);
  g_free(program->constants);
  g_free(program->results);
  g_free(program);
}

G_NO_INLINE static double run_rare(const Instruction *step, const LhMoment *moment,
                                   const double *values) {
  switch (step->op) {
  case LH_OP_TIME:
    return moment->time;
  case LH_OP_NOISE:
    return moment->noise ? moment->noise[step->c] : 0;
  case LH_OP_NO_PAST:
    return moment->past == NULL;
  case LH_OP_DELAY:
    return moment->past ? moment->past(moment, step->c, values[step->a]) : moment->state[step->c];
  default:
    return lh_op_apply(step->op, values[step->a], values[step->b], values[step->c]);
  }
}

void lh_program_run(const LhProgram *program, const LhMoment *moment, double *results) {
  const Instruction *code = program->code;
  gsize i = 0, count = program->ends[OPERATIONS];
  double *values = g_newa(double, count + 1);
  for (; i < program->ends[CONSTANTS]; i++)
    values[i] = program->constants[i];
  for (; i < program->ends[PARAMETERS]; i++)
    values[i] = moment->parameters[code[i].c];
  for (; i < program->ends[STATES]; i++)
    values[i] = moment->state[code[i].c];
  /* A short chain of tests is predicted better than a jump through a table. */
  for (; i < count; i++) {
    const Instruction *step = &code[i];
    if (step->op == LH_OP_MULTIPLY)
      values[i] = values[step->a] * values[step->b];
    else if (step->op == MINUS_PRODUCT)
      values[i] = values[step->c] - values[step->a] * values[step->b];
    else if (step->op == PLUS_PRODUCT)
      values[i] = values[step->c] + values[step->a] * values[step->b];
    else if (step->op == LH_OP_SUBTRACT)
      values[i] = values[step->a] - values[step->b];
    else if (step->op == LH_OP_DIVIDE)
      values[i] = lh_op_divide(values[step->a], values[step->b]);
    else if (step->op == LH_OP_ADD)
      values[i] = values[step->a] + values[step->b];
    else if (step->op == PRODUCT_MINUS)
      values[i] = values[step->a] * values[step->b] - values[step->c];
    else if (step->op == LH_OP_NEGATE)
      values[i] = -values[step->a];
    else
      values[i] = run_rare(step, moment, values);
  }
  for (i = 0; i < program->n_results; i++)
    results[i] = values[program->results[i]];
}
