/* Some terms of a graph as straight-line code. It is immutable, and keeps its working values on the
 * stack, so any number of threads can run it at once. */
#pragma once

#include "model/typed/graph.h"

typedef struct LhProgram LhProgram;

LhProgram *lh_program_new(const LhGraph *graph, const LhTerm *results, guint n_results);
void lh_program_free(LhProgram *program);
void lh_program_run(const LhProgram *program, const LhMoment *moment, double *results);
