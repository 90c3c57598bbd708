/* Formulas, by recursive descent. XPPAUT has three levels, each taken from left to right:
 *
 *   + − |      then      * / & and the prefixes − and not      then      ^ ** and comparisons
 */
#include "model/typed/document.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum { SUM, PRODUCT, POWER } Level;

typedef struct {
  LhDocument *document;
  const char *code;
  guint at, depth;
} Parser;

typedef struct {
  const char *text;
  LhOp op;
  Level level;
} Operator;

static const Operator operators[] = {
    {"**", LH_OP_POWER, POWER},   {"<=", LH_OP_AT_MOST, POWER}, {">=", LH_OP_AT_LEAST, POWER},
    {"==", LH_OP_EQUAL, POWER},   {"!=", LH_OP_UNEQUAL, POWER}, {"^", LH_OP_POWER, POWER},
    {"<", LH_OP_LESS, POWER},     {">", LH_OP_GREATER, POWER},  {"*", LH_OP_MULTIPLY, PRODUCT},
    {"/", LH_OP_DIVIDE, PRODUCT}, {"&", LH_OP_AND, PRODUCT},    {"+", LH_OP_ADD, SUM},
    {"-", LH_OP_SUBTRACT, SUM},   {"|", LH_OP_OR, SUM},
};

guint lh_scan_blanks(const char *code, guint at) {
  while (code[at] == ' ')
    at++;
  return at;
}

guint lh_scan_name(const char *code, guint at) {
  if (!g_ascii_isalpha(code[at]) && code[at] != '_')
    return at;
  while (g_ascii_isalnum(code[at]) || code[at] == '_')
    at++;
  return at;
}

guint lh_scan_number(const char *code, guint at, double *value) {
  const char *start = code + at;
  if (!g_ascii_isdigit(start[start[0] == '.']))
    return at;
  if (start[0] == '0' && g_ascii_tolower(start[1]) == 'x') { /* not hexadecimal */
    *value = 0;
    return at + 1;
  }
  char *end;
  *value = g_ascii_strtod(start, &end);
  return at + (guint)(end - start);
}

guint lh_syntax_count(const LhSyntax *first) {
  guint count = 0;
  for (; first; first = first->next)
    count++;
  return count;
}

int lh_syntax_position(const LhSyntax *arguments, const char *name) {
  for (int i = 0; arguments; arguments = arguments->next, i++)
    if (lh_same_name(arguments->name, name))
      return i;
  return -1;
}

static char peek(Parser *parser) {
  parser->at = lh_scan_blanks(parser->code, parser->at);
  return parser->code[parser->at];
}

static gboolean accept(Parser *parser, char wanted) {
  gboolean found = peek(parser) == wanted;
  parser->at += found;
  return found;
}

static gboolean accept_word(Parser *parser, const char *word) {
  peek(parser);
  guint length = lh_scan_name(parser->code, parser->at) - parser->at;
  if (length != strlen(word) || g_ascii_strncasecmp(parser->code + parser->at, word, length) != 0)
    return FALSE;
  parser->at += length;
  return TRUE;
}

static LhSyntax *new_node(Parser *parser, LhSyntaxKind kind, guint start) {
  LhSyntax *node = lh_document_allocate(parser->document, sizeof *node);
  node->kind = kind;
  node->span = (LhSpan){start, parser->at};
  return node;
}

/* Refuses what stands at the cursor, where a value, or else an operator, should. */
static LhSyntax *unexpected(Parser *parser, gboolean wants_value) {
  LhDocument *document = parser->document;
  char next = peek(parser);
  guint at = parser->at;
  if (next == '\n') {
    while (parser->code[at - 1] == ' ')
      at--;
    lh_document_refuse(document, (LhSpan){at - 1, at}, _("The formula is not finished."));
    return NULL;
  }
  double value;
  guint end = MAX(lh_scan_name(parser->code, at), lh_scan_number(parser->code, at, &value));
  LhSpan span = {at, end > at ? end : (guint)(g_utf8_next_char(parser->code + at) - parser->code)};
  const char *text = lh_document_quote(document, span);
  if (end > at || next == '(')
    lh_document_refuse(document, span, _("An operator such as * is missing before “%s”."), text);
  else if (wants_value && strchr("*/^<>=&|),", next))
    lh_document_refuse(document, span, _("A number or a name is missing before “%s”."), text);
  else if (next == ')')
    lh_document_refuse(document, span, _("This bracket closes nothing."));
  else if (next == ',' && g_ascii_isdigit(parser->code[at + 1]))
    lh_document_refuse(document, span, _("Write decimals with a point, not a comma."));
  else
    lh_document_refuse(document, span, _("“%s” cannot be used here."), text);
  return NULL;
}

static LhSyntax *read_level(Parser *parser, Level level);

static gboolean descend(Parser *parser) {
  return ++parser->depth <= LH_DEEPEST_NESTING ||
         lh_document_exceed(parser->document, (LhSpan){parser->at - 1, parser->at},
                            _("The limit for nesting is %d levels."), LH_DEEPEST_NESTING);
}

/* What follows an opening bracket, up to its closing one. */
static LhSyntax *read_bracket(Parser *parser, gboolean is_list) {
  LhSpan opening = {parser->at - 1, parser->at};
  if (!descend(parser))
    return NULL;
  LhSyntax *first = NULL, **link = &first;
  do {
    *link = read_level(parser, SUM);
    if (!*link)
      return NULL;
    link = &(*link)->next;
  } while (is_list && accept(parser, ','));
  parser->depth--;
  if (peek(parser) == '\n') {
    lh_document_refuse(parser->document, opening, _("This bracket is never closed."));
    return NULL;
  }
  return accept(parser, ')') ? first : unexpected(parser, FALSE);
}

static LhSyntax *read_choice(Parser *parser, LhSyntax *node) {
  static const char *const words[] = {NULL, "then", "else"};
  LhSyntax **link = &node->first;
  for (guint i = 0; i < G_N_ELEMENTS(words); i++) {
    if ((words[i] && !accept_word(parser, words[i])) || !accept(parser, '(')) {
      lh_document_refuse(parser->document, node->span, _("Write a choice as if(…)then(…)else(…)."));
      return NULL;
    }
    *link = read_bracket(parser, FALSE);
    if (!*link)
      return NULL;
    link = &(*link)->next;
  }
  return node;
}

static LhSyntax *read_named(Parser *parser, guint start) {
  LhSyntax *node = new_node(parser, LH_SYNTAX_NAME, start);
  node->name = lh_document_quote(parser->document, node->span);
  gboolean built_in = lh_op_find(node->name, &node->op);
  if ((peek(parser) == '{' || peek(parser) == '[') && lh_same_name(node->name, "int")) {
    lh_document_refuse(parser->document, node->span,
                       _("Volterra integrals (“int”) are not supported."));
    return NULL;
  }
  if (!built_in && peek(parser) != '(')
    return node;
  node->kind = built_in ? LH_SYNTAX_OPERATION : LH_SYNTAX_CALL;
  if (built_in && node->op == LH_OP_IF)
    return read_choice(parser, node);
  if (lh_name_among(node->name, "sum shift ishift del_shft ran normal poisson hom_bcs besseli") &&
      !lh_document_find(parser->document, node->name)) {
    lh_document_refuse(parser->document, node->span, _("The function “%s” is not supported."),
                       node->name);
    return NULL;
  }
  if (accept(parser, '('))
    node->first = read_bracket(parser, TRUE);
  guint arity = lh_op_arity(node->op) + (node->op == LH_OP_DELAY);
  if (built_in && lh_syntax_count(node->first) != arity)
    lh_document_refuse(parser->document, node->span,
                       ngettext("“%s” takes %u argument, in brackets.",
                                "“%s” takes %u arguments, in brackets.", arity),
                       node->name, arity);
  return parser->document->error ? NULL : node;
}

static LhSyntax *read_atom(Parser *parser) {
  if (accept(parser, '(')) {
    LhSyntax *inner = read_bracket(parser, FALSE);
    if (inner)
      inner->bracketed = TRUE;
    return inner;
  }
  guint start = parser->at;
  parser->at = lh_scan_name(parser->code, start);
  if (parser->at > start)
    return read_named(parser, start);
  double value = 0;
  parser->at = lh_scan_number(parser->code, start, &value);
  if (parser->at == start)
    return unexpected(parser, TRUE);
  LhSyntax *node = new_node(parser, LH_SYNTAX_NUMBER, start);
  node->value = value;
  if (isfinite(value))
    return node;
  lh_document_exceed(parser->document, node->span, _("This number is too large."));
  return NULL;
}

static gboolean is_bare_operator(const LhSyntax *node) {
  return node->kind == LH_SYNTAX_OPERATION && !node->bracketed && !node->name;
}

static gboolean is_bare_comparison(const LhSyntax *node) {
  return is_bare_operator(node) && lh_op_compares(node->op);
}

/* Where XPPAUT's order differs from that of mathematics and of other languages. */
static void warn_of_order(Parser *parser, const LhSyntax *node) {
  const LhSyntax *left = node->first, *right = left->next;
  gboolean logical = node->op == LH_OP_AND || node->op == LH_OP_OR;
  if (node->op == LH_OP_POWER && is_bare_operator(left) && left->op == LH_OP_POWER)
    lh_document_warn(parser->document, node->span,
                     _("As in XPPAUT, a^b^c means (a^b)^c, so 2^3^2 is 64. Add brackets to say "
                       "which you mean."));
  else if (!logical && (is_bare_comparison(left) || (right && is_bare_comparison(right))))
    lh_document_warn(parser->document, node->span,
                     _("As in XPPAUT, a comparison is made before the arithmetic beside it, so "
                       "a+b<c means a+(b<c). Add brackets to say which you mean."));
  else if (right && node->op != LH_OP_OR && node->op != LH_OP_AND &&
           ((is_bare_operator(left) && (left->op == LH_OP_AND || left->op == LH_OP_OR)) ||
            (is_bare_operator(right) && right->op == LH_OP_AND)))
    lh_document_warn(parser->document, node->span,
                     _("As in XPPAUT, & ranks with * and | ranks with +, so a+b&c means a+(b&c). "
                       "Add brackets to say which you mean."));
}

/* An operand of `level`, with any signs before it. */
static LhSyntax *read_operand(Parser *parser, Level level, gboolean is_first) {
  if (level == SUM)
    return read_level(parser, PRODUCT);
  if (level == POWER && is_first)
    return read_atom(parser);
  gboolean plus = accept(parser, '+');
  guint start = parser->at;
  gboolean minus = !plus && accept(parser, '-');
  if (!plus && !minus && !accept_word(parser, "not"))
    return level == POWER ? read_atom(parser) : read_level(parser, POWER);
  LhSyntax *node = new_node(parser, LH_SYNTAX_OPERATION, start);
  node->op = minus ? LH_OP_NEGATE : LH_OP_NOT;
  node->first = descend(parser) ? read_operand(parser, level, FALSE) : NULL;
  parser->depth--;
  if (plus || !node->first)
    return node->first;
  warn_of_order(parser, node);
  return node;
}

static const Operator *operator_ahead(Parser *parser) {
  peek(parser);
  for (guint i = 0; i < G_N_ELEMENTS(operators); i++)
    if (strncmp(parser->code + parser->at, operators[i].text, strlen(operators[i].text)) == 0)
      return &operators[i];
  return NULL;
}

static LhSyntax *read_level(Parser *parser, Level level) {
  LhSyntax *left = read_operand(parser, level, TRUE);
  while (left) {
    const Operator *ahead = operator_ahead(parser);
    if (!ahead || ahead->level != level)
      break;
    guint start = parser->at;
    parser->at += strlen(ahead->text);
    LhSyntax *node = new_node(parser, LH_SYNTAX_OPERATION, start);
    node->op = ahead->op;
    node->first = left;
    left->next = read_operand(parser, level, FALSE);
    if (!left->next)
      return NULL;
    warn_of_order(parser, node);
    left = node;
  }
  return left;
}

LhSyntax *lh_expression_read(LhDocument *document, guint at) {
  Parser parser = {document, document->code, at, 0};
  LhSyntax *formula = read_level(&parser, SUM);
  return formula && peek(&parser) != '\n' ? unexpected(&parser, FALSE) : formula;
}
