/* How a typed model is shown: symbols, titles, slider ranges and typeset equations. What these
 * functions make belongs to `memory`, an array that frees its elements. */
#pragma once

#include "model/typed/document.h"

/* alpha → α, a1 → a₁, wstar → w* */
char *lh_symbol_for(const char *name);

const LhParameter *lh_describe_parameters(const LhDocument *document, GPtrArray *memory);
/* `kind` is that of variables or of auxiliaries. */
LhVariable *lh_describe_variables(const LhDocument *document, LhDeclared kind, GPtrArray *memory);
/* Chooses the slider of a variable's start, once it is known whether it is a population. */
void lh_describe_start(LhVariable *variable);

const char *const *lh_describe_formulas(const LhDocument *document, GPtrArray *memory);

static inline gpointer lh_keep(GPtrArray *memory, gpointer block) {
  g_ptr_array_add(memory, block);
  return block;
}
