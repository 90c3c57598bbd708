#include "model/typed/program.h"

G_STATIC_ASSERT(LH_MAX_TERMS <= G_MAXUINT16);

/* Operands are positions among the values so far. A load or a delay has its index in `c`. */
typedef struct {
  guint16 op, a, b, c;
} Instruction;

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

LhProgram *lh_program_new(const LhGraph *graph, const LhTerm *results, guint n_results) {
  g_autoptr(GArray) terms = lh_graph_reach(graph, results, n_results);
  g_autofree guint16 *places = g_new0(guint16, graph->nodes->len);
  LhProgram *program = g_new0(LhProgram, 1);
  program->code = g_new(Instruction, terms->len);
  program->constants = g_new(double, terms->len);
  guint count = 0;
  for (guint stage = 0; stage < N_STAGES; stage++) {
    for (guint i = 0; i < terms->len; i++) {
      LhTerm term = g_array_index(terms, LhTerm, i);
      const LhNode *node = lh_graph_node(graph, term);
      if (stage_of(node->op) != stage)
        continue;
      program->constants[count] = node->value;
      program->code[count] =
          (Instruction){node->op, places[node->operands[0]], places[node->operands[1]],
                        node->op == LH_OP_IF ? places[node->operands[2]] : node->index};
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
    else if (step->op == LH_OP_SUBTRACT)
      values[i] = values[step->a] - values[step->b];
    else if (step->op == LH_OP_DIVIDE)
      values[i] = lh_op_divide(values[step->a], values[step->b]);
    else if (step->op == LH_OP_ADD)
      values[i] = values[step->a] + values[step->b];
    else
      values[i] = run_rare(step, moment, values);
  }
  for (i = 0; i < program->n_results; i++)
    results[i] = values[program->results[i]];
}
