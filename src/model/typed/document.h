/* An .ode text as it was written: its declarations, with their syntax trees and places. */
#pragma once

#include "model/typed.h"
#include "model/typed/operation.h"

/* Bytes of the text. */
typedef struct {
  guint start, end;
} LhSpan;

typedef enum {
  LH_SYNTAX_NUMBER,
  LH_SYNTAX_NAME,
  LH_SYNTAX_CALL,      /* of a function that the text defines */
  LH_SYNTAX_OPERATION, /* an operator, or a built-in function */
} LhSyntaxKind;

typedef struct LhSyntax LhSyntax;
struct LhSyntax {
  LhSyntaxKind kind;
  LhSpan span; /* of the number, name or operator alone */
  LhOp op;
  double value;
  const char *name;
  gboolean bracketed;
  LhSyntax *first, *next; /* its first operand, and the operand after itself */
};

typedef enum {
  LH_DECLARED_VARIABLE,
  LH_DECLARED_PARAMETER,
  LH_DECLARED_AUXILIARY,
  LH_DECLARED_NOISE,
  LH_DECLARED_NUMBER,
  LH_DECLARED_FIXED,
  LH_DECLARED_DERIVED,
  LH_DECLARED_FUNCTION,
  LH_DECLARED_START,
  LH_DECLARED_OPTION,
  LH_N_DECLARED,
} LhDeclared;

typedef struct LhDeclaration LhDeclaration;
struct LhDeclaration {
  LhDeclared kind;
  guint index; /* among those of its kind */
  const char *name;
  LhSpan span;

  double value;
  LhSpan value_span;   /* empty, just after the name, if no value is given */
  gboolean is_formula; /* more than a number stands there */
  gboolean is_history; /* a start written x(0)=, which holds before the start too */

  LhSyntax *formula;
  LhSyntax *arguments;          /* a function's, as names */
  const LhDeclaration *start;   /* a variable's last, or NULL */
  const LhDeclaration *history; /* and its last that `is_history` */
  const char *comment;          /* what the text says of it, or NULL */
};

typedef struct {
  const char *text;
  /* The text with comments and joins of lines blanked, byte for byte, and \n between statements. */
  char *code;
  guint end;     /* where reading stopped: at “done”, or the end */
  guint n_steps; /* equations written x(t+1)= */
  gboolean discrete;
  GPtrArray *declared[LH_N_DECLARED]; /* LhDeclaration, in the text's order */
  GHashTable *names;                  /* all but starts, options and auxiliaries, in lower case */

  GPtrArray *memory; /* every block that the document owns */
  GArray *remarks;   /* borrowed, or NULL */
  GError *error;     /* the first */
} LhDocument;

/* Always gives a document, which has an `error` if the text is refused. It borrows `text`. */
LhDocument *lh_document_read(const char *text, GArray *remarks);

LhDocument *lh_document_new(const char *text, GArray *remarks);
void lh_document_free(LhDocument *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhDocument, lh_document_free)

/* Zeroed memory, and a copy of some code, that last as long as the document. */
gpointer lh_document_allocate(LhDocument *document, gsize size);
char *lh_document_quote(LhDocument *document, LhSpan span);

/* NULL if the name is taken or a limit is passed. */
LhDeclaration *lh_document_declare(LhDocument *document, LhDeclared kind, LhSpan name);
LhDeclaration *lh_document_find(const LhDocument *document, const char *name);

static inline guint lh_document_count(const LhDocument *document, LhDeclared kind) {
  return document->declared[kind]->len;
}

static inline LhDeclaration *lh_document_get(const LhDocument *document, LhDeclared kind, guint i) {
  return document->declared[kind]->pdata[i];
}

static inline gboolean lh_same_name(const char *a, const char *b) {
  return g_ascii_strcasecmp(a, b) == 0;
}

/* Whether `name`, in any case, is among the space-separated lower-case `words`. */
gboolean lh_name_among(const char *name, const char *words);

/* Both return FALSE. Only the first refusal counts. */
gboolean lh_document_refuse(LhDocument *document, LhSpan span, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
gboolean lh_document_exceed(LhDocument *document, LhSpan span, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
void lh_document_warn(LhDocument *document, LhSpan span, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Scanning the code (expression.c). Each returns where the thing at `at` ends: `at` if none. */
guint lh_scan_blanks(const char *code, guint at);
guint lh_scan_name(const char *code, guint at);
guint lh_scan_number(const char *code, guint at, double *value); /* without a sign */

/* The formula from `at` to the end of its statement, or NULL if it is refused. */
LhSyntax *lh_expression_read(LhDocument *document, guint at);
guint lh_syntax_count(const LhSyntax *first);
/* The position of `name` among a function's arguments, or −1. */
int lh_syntax_position(const LhSyntax *arguments, const char *name);

/* The @ options (options.c). The last of the `names` that the text sets, or NULL. */
const LhDeclaration *lh_options_find(const LhDocument *document, const char *names);
/* Refuses what is not supported, and settles whether the model is discrete. */
gboolean lh_options_check(LhDocument *document);
double lh_options_duration(const LhDocument *document);
gboolean lh_options_apply(LhDocument *document, LhScenario *scenario);
