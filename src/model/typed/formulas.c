/* Syntax trees in the markup of LhModel's `formulas`. */
#include "model/typed/describe.h"

#include "model/number.h"

#include <string.h>

/* How tightly a piece of typeset mathematics holds together. */
typedef enum { LOGIC, COMPARISON, SUM, PRODUCT, POWER, ATOM } Binding;

typedef struct {
  const LhDocument *document;
  const LhSyntax *arguments; /* of the function being set, which hide other names */
  GString *out;
} Setter;

static void set(const Setter *setter, const LhSyntax *node, Binding least);

static gboolean is(const LhSyntax *node, LhOp op) {
  return node->kind == LH_SYNTAX_OPERATION && node->op == op;
}

static void put(const Setter *setter, const char *text) {
  g_string_append(setter->out, text);
}

/* A symbol is a word if it has more than one letter before any subscript. */
static gboolean is_word(const char *symbol) {
  return g_ascii_isalpha(*g_utf8_next_char(symbol)) || strchr(symbol, '_');
}

/* `step` is the subscript of a discrete variable. */
static void set_name(const Setter *setter, const char *name, const char *step) {
  gboolean hidden = lh_syntax_position(setter->arguments, name) >= 0;
  const LhDeclaration *named = hidden ? NULL : lh_document_find(setter->document, name);
  gboolean variable = named && named->kind == LH_DECLARED_VARIABLE;
  gboolean built_in = !hidden && lh_name_among(name, "t pi");
  g_autofree char *lower = g_ascii_strdown(name, -1);
  g_autofree char *symbol = lh_symbol_for(named ? named->name : built_in ? lower : name);
  char *mark = strchr(symbol + 1, '_');
  if (mark && mark[1])
    *mark++ = '\0';
  else
    mark = NULL;
  g_autofree char *stem = lh_symbol_for(symbol);
  if (variable)
    g_string_append_printf(setter->out, "\\var{%u}{", named->index);
  g_string_append_printf(setter->out, is_word(stem) ? "\\text{%s}" : "%s", mark ? stem : symbol);
  gboolean stepped = variable && setter->document->discrete;
  if (mark)
    g_string_append_printf(setter->out, "_{\\text{%s}%s%s}", mark, stepped ? "," : "",
                           stepped ? step : "");
  else if (stepped)
    g_string_append_printf(setter->out, "_{%s}", step);
  put(setter, variable ? "}" : "");
}

static void set_number(const Setter *setter, double value) {
  LhNumber number = lh_number_exact(value);
  char *exponent = strchr(number.text, 'e');
  if (exponent)
    *exponent++ = '\0';
  put(setter, number.text);
  if (exponent)
    g_string_append_printf(setter->out, "×10^{%s%d}", *exponent == '-' ? "−" : "",
                           ABS((int)g_ascii_strtoll(exponent, NULL, 10)));
}

static Binding binding_of(const LhSyntax *node) {
  if (node->kind == LH_SYNTAX_NUMBER)
    return strchr(lh_number_exact(node->value).text, 'e') ? PRODUCT : ATOM;
  if (node->kind != LH_SYNTAX_OPERATION)
    return ATOM;
  switch (node->op) {
  case LH_OP_AND:
  case LH_OP_OR:
  case LH_OP_IF:
    return LOGIC;
  case LH_OP_ADD:
  case LH_OP_SUBTRACT:
  case LH_OP_NEGATE:
    return SUM;
  case LH_OP_MULTIPLY:
  case LH_OP_DIVIDE:
    return PRODUCT;
  case LH_OP_POWER:
    return POWER;
  default:
    return lh_op_compares(node->op) ? COMPARISON : ATOM;
  }
}

/* Whether the node, set without brackets, begins with a minus sign. */
static gboolean leads_with_minus(const LhSyntax *node) {
  while (is(node, LH_OP_MULTIPLY) || is(node, LH_OP_DIVIDE) || is(node, LH_OP_ADD) ||
         is(node, LH_OP_SUBTRACT)) {
    if (binding_of(node) == PRODUCT && binding_of(node->first) == SUM &&
        !is(node->first, LH_OP_NEGATE))
      return FALSE;
    node = node->first;
  }
  return is(node, LH_OP_NEGATE);
}

/* An operand that follows an operator, where a minus sign needs brackets. */
static void set_after(const Setter *setter, const LhSyntax *node, Binding least) {
  set(setter, node, leads_with_minus(node) ? ATOM : least);
}

/* Letters stand side by side; words and numbers need a dot between them. */
static void set_product(const Setter *setter, const LhSyntax *left, const LhSyntax *right) {
  GString *out = setter->out;
  set(setter, left, is(left, LH_OP_NEGATE) ? SUM : PRODUCT);
  gsize joint = out->len;
  set_after(setter, right, PRODUCT);
  const char *next = out->str + joint;
  if (g_str_has_prefix(next, "\\var{"))
    next = strchr(next, '}') + 2;
  const LhSyntax *last = left;
  while (is(last, LH_OP_MULTIPLY) || is(last, LH_OP_NEGATE))
    last = last->first->next ? last->first->next : last->first;
  g_autofree char *symbol = last->kind == LH_SYNTAX_NAME ? lh_symbol_for(last->name) : NULL;
  gboolean mixed_number = last->kind == LH_SYNTAX_NUMBER && g_str_has_prefix(next, "\\frac");
  if (g_ascii_isdigit(*next) || g_str_has_prefix(next, "\\text") || mixed_number ||
      (symbol && is_word(symbol)))
    g_string_insert(out, (gssize)joint, "·");
}

static void set_fraction(const Setter *setter, const LhSyntax *above, const LhSyntax *below) {
  gboolean negated = is(above, LH_OP_NEGATE);
  put(setter, negated ? "−\\frac{" : "\\frac{");
  set(setter, negated ? above->first : above, LOGIC);
  put(setter, "}{");
  set(setter, below, LOGIC);
  put(setter, "}");
}

static void set_list(const Setter *setter, const LhSyntax *first) {
  put(setter, "(");
  for (const LhSyntax *item = first; item; item = item->next) {
    set(setter, item, LOGIC);
    put(setter, item->next ? ", " : ")");
  }
}

static const char *infix_of(LhOp op) {
  static const char *const signs[LH_OP_IF + 1] = {
      [LH_OP_ADD] = " + ",     [LH_OP_SUBTRACT] = " − ", [LH_OP_LESS] = " < ",
      [LH_OP_AT_MOST] = " ≤ ", [LH_OP_GREATER] = " > ",  [LH_OP_AT_LEAST] = " ≥ ",
      [LH_OP_EQUAL] = " = ",   [LH_OP_UNEQUAL] = " ≠ ",  [LH_OP_AND] = " ∧ ",
      [LH_OP_OR] = " ∨ "};
  return signs[op];
}

static void set_infix(const Setter *setter, const LhSyntax *node) {
  Binding binding = binding_of(node), tighter = binding + 1;
  set(setter, node->first, binding == SUM ? SUM : tighter);
  put(setter, infix_of(node->op));
  if (binding == SUM)
    set_after(setter, node->first->next, node->op == LH_OP_ADD ? SUM : tighter);
  else
    set(setter, node->first->next, tighter);
}

static void set_operation(const Setter *setter, const LhSyntax *node) {
  const LhSyntax *a = node->first, *b = a->next;
  switch (node->op) {
  case LH_OP_MULTIPLY:
    set_product(setter, a, b);
    break;
  case LH_OP_DIVIDE:
    set_fraction(setter, a, b);
    break;
  case LH_OP_NEGATE:
    put(setter, "−");
    set_after(setter, a, PRODUCT);
    break;
  case LH_OP_POWER:
    set(setter, a, ATOM);
    put(setter, "^{");
    set(setter, b, LOGIC);
    put(setter, "}");
    break;
  case LH_OP_DELAY:
    set(setter, a, ATOM);
    put(setter, "(t − ");
    set_after(setter, b, PRODUCT);
    put(setter, ")");
    break;
  case LH_OP_IF:
    put(setter, "\\text{if }");
    set(setter, a, LOGIC);
    put(setter, "\\text{ then }");
    set(setter, b, COMPARISON);
    put(setter, "\\text{ else }");
    set(setter, b->next, LOGIC);
    break;
  default:
    if (infix_of(node->op)) {
      set_infix(setter, node);
    } else {
      g_string_append_printf(setter->out, "\\text{%s}", lh_op_name(node->op));
      set_list(setter, a);
    }
  }
}

static void set(const Setter *setter, const LhSyntax *node, Binding least) {
  gboolean bracketed = binding_of(node) < least;
  put(setter, bracketed ? "(" : "");
  if (node->kind == LH_SYNTAX_NUMBER)
    set_number(setter, node->value);
  else if (node->kind == LH_SYNTAX_OPERATION)
    set_operation(setter, node);
  else
    set_name(setter, node->name, "t");
  if (node->kind == LH_SYNTAX_CALL)
    set_list(setter, node->first);
  put(setter, bracketed ? ")" : "");
}

static char *set_declaration(const LhDocument *document, const LhDeclaration *declaration) {
  Setter setter = {document, NULL, g_string_new(NULL)};
  gboolean rate = declaration->kind == LH_DECLARED_VARIABLE && !document->discrete;
  g_autofree char *symbol = lh_symbol_for(declaration->name);
  if (rate)
    put(&setter, is_word(symbol) ? "\\frac{\\text{d }" : "\\frac{\\text{d}");
  set_name(&setter, declaration->name, "t+1");
  put(&setter, rate ? "}{\\text{d}t}" : "");
  setter.arguments = declaration->arguments;
  if (declaration->arguments)
    set_list(&setter, declaration->arguments);
  put(&setter, " = ");
  set(&setter, declaration->formula, LOGIC);
  return g_string_free(setter.out, FALSE);
}

const char *const *lh_describe_formulas(const LhDocument *document, GPtrArray *memory) {
  static const LhDeclared kinds[] = {LH_DECLARED_VARIABLE, LH_DECLARED_FUNCTION, LH_DECLARED_FIXED,
                                     LH_DECLARED_DERIVED};
  GPtrArray *formulas = g_ptr_array_new();
  for (guint k = 0; k < G_N_ELEMENTS(kinds); k++)
    for (guint i = 0; i < lh_document_count(document, kinds[k]); i++)
      g_ptr_array_add(
          formulas,
          lh_keep(memory, set_declaration(document, lh_document_get(document, kinds[k], i))));
  g_ptr_array_add(formulas, NULL);
  return lh_keep(memory, g_ptr_array_free(formulas, FALSE));
}
