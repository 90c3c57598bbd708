/* From syntax trees to the graph: names are looked up, and functions written out in place. */
#include "model/typed/graph.h"

#include <glib/gi18n.h>

#define DEEPEST_RECURSION (LH_LONGEST_STATEMENT / 2 + 100) /* holds the longest line of a+a+… */

#define OF_THE_RUN (LH_USES(LH_OP_STATE) | LH_USES(LH_OP_NOISE) | LH_USES(LH_OP_DELAY))

typedef struct {
  LhGraph *graph;
  LhDocument *document;
  GHashTable *known;  /* fixed and derived quantities, to their terms */
  GHashTable *open;   /* definitions being written out */
  GHashTable *warned; /* what has been warned of */
  gboolean delayed[LH_MAX_VARIABLES];
  guint work, depth;
} Lowering;

/* The definition being written out, and the terms of its arguments. */
typedef struct {
  const LhDeclaration *owner;
  const LhDeclaration *caller; /* of a function: the definition whose formula led to it */
  LhTerm arguments[LH_MAX_ARGUMENTS];
} Scope;

static LhTerm lower(Lowering *lowering, const Scope *scope, const LhSyntax *node);

static gboolean first_warning(Lowering *lowering, gconstpointer subject) {
  return g_hash_table_add(lowering->warned, (gpointer)subject);
}

static LhTerm expand(Lowering *lowering, const Scope *scope, LhSpan use) {
  if (!g_hash_table_add(lowering->open, (gpointer)scope->owner)) {
    lh_document_refuse(lowering->document, use, _("“%s” is defined in terms of itself."),
                       scope->owner->name);
    return LH_ZERO;
  }
  LhTerm term = lower(lowering, scope, scope->owner->formula);
  g_hash_table_remove(lowering->open, scope->owner);
  return term;
}

static LhTerm lower_quantity(Lowering *lowering, const LhDeclaration *quantity, LhSpan use) {
  gpointer found;
  if (g_hash_table_lookup_extended(lowering->known, quantity, NULL, &found))
    return GPOINTER_TO_UINT(found);
  LhTerm term = expand(lowering, &(Scope){.owner = quantity}, use);
  g_hash_table_insert(lowering->known, (gpointer)quantity, GUINT_TO_POINTER(term));
  return term;
}

static LhTerm refuse_unknown(LhDocument *document, const LhSyntax *node) {
  for (guint i = 0; i < lh_document_count(document, LH_DECLARED_AUXILIARY); i++)
    if (lh_same_name(lh_document_get(document, LH_DECLARED_AUXILIARY, i)->name, node->name))
      lh_document_refuse(
          document, node->span,
          _("“%s” is only reported. To use it in a formula, define it without “aux”."), node->name);
  lh_document_refuse(document, node->span,
                     _("“%s” is not defined. For a slider, add the line “par %s=1”."), node->name,
                     node->name);
  return LH_ZERO;
}

static const LhDeclaration *user_of(const Scope *scope) {
  return scope->caller ? scope->caller : scope->owner;
}

/* XPPAUT works out fixed quantities once each, from the top down. */
static gboolean is_used_early(const LhDeclaration *quantity, const LhDeclaration *user) {
  return quantity->kind == LH_DECLARED_FIXED && user->kind == LH_DECLARED_FIXED &&
         quantity->index > user->index;
}

static LhTerm lower_name(Lowering *lowering, const Scope *scope, const LhSyntax *node) {
  LhGraph *graph = lowering->graph;
  int position = lh_syntax_position(scope->owner->arguments, node->name);
  if (position >= 0)
    return scope->arguments[position];
  if (lh_same_name(node->name, "t"))
    return lh_graph_add(graph, (LhNode){.op = LH_OP_TIME});
  if (lh_same_name(node->name, "pi"))
    return lh_graph_constant(graph, G_PI);
  const LhDeclaration *named = lh_document_find(lowering->document, node->name);
  if (!named)
    return refuse_unknown(lowering->document, node);
  switch (named->kind) {
  case LH_DECLARED_VARIABLE:
    return lh_graph_add(graph, (LhNode){LH_OP_STATE, .index = named->index});
  case LH_DECLARED_PARAMETER:
    return lh_graph_add(graph, (LhNode){LH_OP_PARAMETER, .index = named->index});
  case LH_DECLARED_NOISE:
    return lh_graph_add(graph, (LhNode){LH_OP_NOISE, .index = named->index});
  case LH_DECLARED_NUMBER:
    return lh_graph_constant(graph, named->value);
  case LH_DECLARED_FUNCTION:
    lh_document_refuse(lowering->document, node->span,
                       _("“%s” is a function, and needs its arguments in brackets."), node->name);
    return LH_ZERO;
  default:
    if (is_used_early(named, user_of(scope)) && first_warning(lowering, node))
      lh_document_warn(lowering->document, node->span,
                       _("“%s” is defined further down. Its present value is used here, but "
                         "XPPAUT would use a stale one."),
                       node->name);
    return lower_quantity(lowering, named, node->span);
  }
}

static LhTerm lower_call(Lowering *lowering, const Scope *scope, const LhSyntax *node) {
  LhDocument *document = lowering->document;
  Scope inner = {.owner = lh_document_find(document, node->name), .caller = user_of(scope)};
  if (!inner.owner || inner.owner->kind != LH_DECLARED_FUNCTION) {
    if (inner.owner)
      lh_document_refuse(document, node->span,
                         _("“%s” is not a function. To multiply, put * before the bracket."),
                         node->name);
    else
      lh_document_refuse(document, node->span, _("There is no function “%s”."), node->name);
    return LH_ZERO;
  }
  guint arity = lh_syntax_count(inner.owner->arguments), i = 0;
  if (lh_syntax_count(node->first) != arity) {
    lh_document_refuse(document, node->span,
                       ngettext("“%s” takes %u argument, in brackets.",
                                "“%s” takes %u arguments, in brackets.", arity),
                       node->name, arity);
    return LH_ZERO;
  }
  for (const LhSyntax *argument = node->first; argument; argument = argument->next)
    inner.arguments[i++] = lower(lowering, scope, argument);
  return expand(lowering, &inner, node->span);
}

/* Says once, at a variable's first delay, if its past is not what one would expect. */
static void note_delayed(Lowering *lowering, const LhDeclaration *variable, LhSpan use) {
  if (!lowering->delayed[variable->index] && !variable->history && variable->value != 0)
    lh_document_warn(lowering->document, use,
                     _("As in XPPAUT, “%s” is 0 before the start. To hold it at its starting value "
                       "instead, write the start as “%s(0)=”."),
                     variable->name, variable->name);
  lowering->delayed[variable->index] = TRUE;
}

static LhTerm lower_delay(Lowering *lowering, const LhSyntax *node, LhTerm subject, LhTerm lag) {
  LhDocument *document = lowering->document;
  const LhNode *state = lh_graph_node(lowering->graph, subject);
  if (state->op != LH_OP_STATE)
    lh_document_refuse(document, node->span,
                       _("The first argument of “delay” must be a variable."));
  else if (document->discrete)
    lh_document_refuse(document, node->span,
                       _("“delay” is not supported in a discrete model. Keep the earlier value "
                         "in a variable of its own."));
  else if (lh_graph_node(lowering->graph, lag)->value < 0)
    lh_document_refuse(document, node->span, _("A delay cannot be negative."));
  if (document->error)
    return LH_ZERO;
  note_delayed(lowering, lh_document_get(document, LH_DECLARED_VARIABLE, state->index), node->span);
  if (first_warning(lowering, document) && !lh_options_find(document, "delay"))
    lh_document_warn(document, node->span,
                     _("XPPAUT would ignore this delay, unless “@ delay=” gives the longest one."));
  return lh_graph_add(lowering->graph, (LhNode){LH_OP_DELAY, state->index, .operands = {lag}});
}

static LhTerm lower_operation(Lowering *lowering, const Scope *scope, const LhSyntax *node) {
  LhNode made = {.op = node->op};
  guint i = 0;
  for (const LhSyntax *operand = node->first; operand; operand = operand->next)
    made.operands[i++] = lower(lowering, scope, operand);
  if (node->op == LH_OP_DELAY)
    return lower_delay(lowering, node, made.operands[0], made.operands[1]);
  return lh_graph_add(lowering->graph, made);
}

static LhTerm lower(Lowering *lowering, const Scope *scope, const LhSyntax *node) {
  if (++lowering->work > LH_MAX_TERMS || lowering->graph->full)
    lh_document_exceed(
        lowering->document, node->span,
        _("With their functions written out, the equations pass the limit of %d terms."),
        LH_MAX_TERMS);
  if (lowering->depth > DEEPEST_RECURSION || g_hash_table_size(lowering->open) > LH_DEEPEST_NESTING)
    lh_document_exceed(lowering->document, node->span, _("The limit for nesting is %d levels."),
                       LH_DEEPEST_NESTING);
  if (lowering->document->error)
    return LH_ZERO;
  if (node->kind == LH_SYNTAX_NUMBER)
    return lh_graph_constant(lowering->graph, node->value);
  lowering->depth++;
  LhTerm term = node->kind == LH_SYNTAX_NAME   ? lower_name(lowering, scope, node)
                : node->kind == LH_SYNTAX_CALL ? lower_call(lowering, scope, node)
                                               : lower_operation(lowering, scope, node);
  lowering->depth--;
  return term;
}

static void check_derived(Lowering *lowering, const LhDeclaration *derived, LhTerm term) {
  if (lh_graph_node(lowering->graph, term)->uses & (OF_THE_RUN | LH_USES(LH_OP_TIME)))
    lh_document_refuse(lowering->document, derived->span,
                       _("“%s” changes during a run, so it cannot be a derived parameter. Leave "
                         "out the “!”."),
                       derived->name);
}

/* Every definition is checked, used or not. */
static void lower_definitions(Lowering *lowering) {
  LhDocument *document = lowering->document;
  for (LhDeclared kind = LH_DECLARED_FIXED; kind <= LH_DECLARED_FUNCTION; kind++) {
    for (guint i = 0; i < lh_document_count(document, kind) && !document->error; i++) {
      Scope scope = {.owner = lh_document_get(document, kind, i)};
      if (kind == LH_DECLARED_FUNCTION) {
        for (guint j = 0; j < LH_MAX_ARGUMENTS; j++)
          scope.arguments[j] = lh_graph_add(lowering->graph, (LhNode){.op = LH_OP_STATE});
        expand(lowering, &scope, scope.owner->span);
        continue;
      }
      LhTerm term = lower_quantity(lowering, scope.owner, scope.owner->span);
      if (kind == LH_DECLARED_DERIVED)
        check_derived(lowering, scope.owner, term);
    }
  }
}

static void lower_all(Lowering *lowering, LhDeclared kind, LhTerm *terms) {
  for (guint i = 0; i < lh_document_count(lowering->document, kind); i++) {
    Scope scope = {.owner = lh_document_get(lowering->document, kind, i)};
    terms[i] = lower(lowering, &scope, scope.owner->formula);
  }
}

/* A plain x(0)= stands for the start itself, so that the past follows the start's slider. */
static LhTerm lower_history(Lowering *lowering, const LhDeclaration *variable) {
  const LhDeclaration *history = variable->history;
  if (!history || !lowering->delayed[variable->index])
    return LH_ZERO;
  if (!history->is_formula && history == variable->start)
    return lh_graph_add(lowering->graph, (LhNode){LH_OP_STATE, .index = variable->index});
  const LhSyntax *formula = lh_expression_read(lowering->document, history->value_span.start);
  LhTerm term = formula ? lower(lowering, &(Scope){.owner = history}, formula) : LH_ZERO;
  if (lh_graph_node(lowering->graph, term)->uses & OF_THE_RUN)
    lh_document_refuse(lowering->document, history->value_span,
                       _("The past of “%s” can depend only on the time and on parameters."),
                       variable->name);
  return term;
}

gboolean lh_graph_lower(LhGraph *graph, LhDocument *document, LhTerm *sides, LhTerm *auxiliaries,
                        LhTerm *histories) {
  g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) open = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) warned = g_hash_table_new(NULL, NULL);
  Lowering lowering = {graph, document, known, open, .warned = warned};
  lower_definitions(&lowering);
  lower_all(&lowering, LH_DECLARED_VARIABLE, sides);
  lower_all(&lowering, LH_DECLARED_AUXILIARY, auxiliaries);
  for (guint i = 0; i < lh_document_count(document, LH_DECLARED_VARIABLE); i++)
    histories[i] = lower_history(&lowering, lh_document_get(document, LH_DECLARED_VARIABLE, i));
  return !document->error;
}
