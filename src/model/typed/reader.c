/* From text to declarations, a statement at a time. */
#include "model/typed/document.h"

#include <glib/gi18n.h>
#include <string.h>

/* Blanks what word processors and web pages leave in pasted text, keeping every byte's place. */
static void normalise(char *code) {
  static const char *const swaps[][2] = {{"\r\n", " \n"},  {"\r", "\n"},      {"\t", " "},
                                         {"\f", " "},      {"\x1a", " "},     {"\ufeff", "   "},
                                         {"\u00a0", "  "}, {"\u200b", "   "}, {"−", "  -"},
                                         {"’", "'  "},     {"′", "'  "}};
  for (; *code; code++) {
    for (guint i = 0; !g_ascii_isprint(*code) && i < G_N_ELEMENTS(swaps); i++) {
      gsize length = strlen(swaps[i][0]);
      if (strncmp(code, swaps[i][0], length) == 0)
        memcpy(code, swaps[i][1], length);
    }
  }
}

/* Joins continued lines and blanks the comment, whose words go to `comment`. Returns the end. */
static guint isolate_statement(LhDocument *document, guint at, char **comment) {
  char *code = document->code;
  gboolean quoted = code[at] == '"';
  for (; code[at] != '\n'; at++) {
    if (code[at] == '#' || quoted) {
      guint length = strcspn(code + at, "\n");
      *comment = g_strstrip(g_strndup(document->text + at + 1, length - 1));
      g_ptr_array_add(document->memory, *comment);
      memset(code + at, ' ', length);
      return at + length;
    }
    guint after = code[at] == '\\' ? lh_scan_blanks(code, at + 1) : at;
    if (code[after] == '\n') {
      code[at] = ' ';
      code[after] = code[after + 1] ? ' ' : '\n';
    }
  }
  return at;
}

/* Takes `wanted` from `at`, in any case and with any blanks. */
static gboolean take(const char *code, guint *at, const char *wanted) {
  guint next = *at;
  for (; *wanted; wanted++) {
    next = lh_scan_blanks(code, next);
    if (g_ascii_tolower(code[next++]) != *wanted)
      return FALSE;
  }
  *at = lh_scan_blanks(code, next);
  return TRUE;
}

static LhSpan span_until(const char *code, guint at, const char *stops) {
  LhSpan span = {at, at + strcspn(code + at, stops)};
  while (span.end > at && code[span.end - 1] == ' ')
    span.end--;
  return span;
}

/* XPPAUT takes the number that a value begins with, or 0, and drops the rest. */
static gboolean read_value(LhDocument *document, LhDeclaration *declaration, LhSpan span) {
  const char *code = document->code;
  if (span.start == span.end)
    return lh_document_refuse(document, declaration->span, _("“%s” needs a value after the =."),
                              declaration->name);
  guint digits = span.start + (code[span.start] == '-' || code[span.start] == '+');
  guint end = lh_scan_number(code, digits, &declaration->value);
  if (code[span.start] == '-' && declaration->value != 0)
    declaration->value = -declaration->value;
  declaration->value_span = span;
  declaration->is_formula = end != span.end || end == digits;
  if (declaration->kind == LH_DECLARED_OPTION)
    return TRUE;
  double most = declaration->kind == LH_DECLARED_NUMBER ? G_MAXDOUBLE : LH_LARGEST_VALUE;
  if (fabs(declaration->value) > most)
    return lh_document_exceed(document, span, _("This number is too large."));
  if (declaration->is_formula)
    lh_document_warn(document, span,
                     _("As in XPPAUT, “%s” is read as %s: only a plain number counts here."),
                     lh_document_quote(document, span),
                     end > digits ? lh_document_quote(document, (LhSpan){span.start, end}) : "0");
  return TRUE;
}

static gboolean refuse_item(LhDocument *document, guint at) {
  const char *code = document->code;
  LhSpan span = span_until(code, at, " ,\n");
  if (g_ascii_isdigit(code[at]) && code[at - 1] == ',' && g_ascii_isdigit(code[at - 2]))
    return lh_document_refuse(document, span, _("Write decimals with a point, not a comma."));
  return lh_document_refuse(document, span, _("“%s” is not of the form name=value."),
                            lh_document_quote(document, span));
}

/* name=value, name=value …, separated by commas or blanks. */
static gboolean read_list(LhDocument *document, LhDeclared kind, guint at, const char *comment) {
  const char *code = document->code;
  LhDeclaration *item = NULL;
  guint count = 0;
  for (at += strspn(code + at, " ,"); code[at] != '\n'; at += strspn(code + at, " ,"), count++) {
    LhSpan name = {at, lh_scan_name(code, at)};
    at = name.end;
    gboolean valued =
        take(code, &at, "=") || (kind == LH_DECLARED_START && take(code, &at, "(0)="));
    if (name.start == name.end ||
        (!valued && (!strchr(" ,\n", code[at]) || kind == LH_DECLARED_OPTION)))
      return refuse_item(document, name.start);
    item = lh_document_declare(document, kind, name);
    if (!item || (valued && !read_value(document, item, span_until(code, at, " ,\n"))))
      return FALSE;
    if (!valued && kind != LH_DECLARED_NOISE)
      lh_document_warn(document, name, _("“%s” is given no value, so it is 0."), item->name);
    if (valued && memchr(code + name.end, ' ', at - name.end))
      lh_document_warn(document, name,
                       _("XPPAUT would not read “%s”, because of the spaces around its =."),
                       item->name);
    at = item->value_span.end;
  }
  if (count == 1)
    item->comment = comment;
  if (item && comment && strchr(comment, '='))
    lh_document_warn(document, item->span,
                     _("XPPAUT would read the values in the comment on this line. Here they do "
                       "not count."));
  return TRUE;
}

static gboolean define(LhDocument *document, LhDeclared kind, LhSpan name, guint formula,
                       const char *comment) {
  LhDeclaration *declaration = lh_document_declare(document, kind, name);
  if (!declaration)
    return FALSE;
  declaration->comment = comment;
  declaration->formula = lh_expression_read(document, formula);
  return declaration->formula != NULL;
}

static gboolean read_definition(LhDocument *document, LhDeclared kind, guint at,
                                const char *comment) {
  LhSpan name = {at, lh_scan_name(document->code, at)};
  at = name.end;
  /* Nothing refers to an auxiliary, so its name can be one such as P.E. */
  if (kind == LH_DECLARED_AUXILIARY)
    while (at > name.start && (document->code[at] == '.' || g_ascii_isalnum(document->code[at])))
      name.end = ++at;
  if (name.start == name.end || !take(document->code, &at, "="))
    return refuse_item(document, name.start);
  return define(document, kind, name, at, comment);
}

static gboolean read_function(LhDocument *document, LhSpan name, guint at, const char *comment) {
  const char *code = document->code;
  LhSyntax *arguments = NULL, **link = &arguments;
  gboolean named;
  do {
    LhSyntax *argument = lh_document_allocate(document, sizeof *argument);
    argument->kind = LH_SYNTAX_NAME;
    argument->span = (LhSpan){at, lh_scan_name(code, at)};
    argument->name = lh_document_quote(document, argument->span);
    named = *argument->name && lh_syntax_position(arguments, argument->name) < 0;
    if (lh_syntax_count(arguments) == LH_MAX_ARGUMENTS)
      return lh_document_exceed(document, argument->span, _("The limit is %d arguments."),
                                LH_MAX_ARGUMENTS);
    *link = argument;
    link = &argument->next;
    at = argument->span.end;
  } while (named && take(code, &at, ","));
  if (!named || !take(code, &at, ")="))
    return lh_document_refuse(document, span_until(code, name.start, "=\n"),
                              _("Write a function as f(x,y)=…, a start as x(0)=…, or a step as "
                                "x(t+1)=…."));
  if (!define(document, LH_DECLARED_FUNCTION, name, at, comment))
    return FALSE;
  lh_document_find(document, lh_document_quote(document, name))->arguments = arguments;
  return TRUE;
}

static gboolean read_history(LhDocument *document, LhSpan name, guint at, const char *comment) {
  LhDeclaration *start = lh_document_declare(document, LH_DECLARED_START, name);
  if (!start)
    return FALSE;
  start->is_history = TRUE;
  start->comment = comment;
  return read_value(document, start, span_until(document->code, at, "\n"));
}

static gboolean refuse_statement(LhDocument *document, guint at) {
  return lh_document_refuse(document, span_until(document->code, at, "\n"),
                            _("This line is not understood. Write an equation as x'=…, a "
                              "parameter as par a=1, or a start as init x=1."));
}

/* XPPAUT knows a keyword by its first letters. */
static gboolean read_keyword(LhDocument *document, LhSpan word, const char *comment) {
  static const struct {
    const char *prefix, *refusal;
    LhDeclared kind;
  } keywords[] = {
      {"p", .kind = LH_DECLARED_PARAMETER},
      {"i", .kind = LH_DECLARED_START},
      {"n", .kind = LH_DECLARED_NUMBER},
      {"w", .kind = LH_DECLARED_NOISE},
      {"a", .kind = LH_DECLARED_AUXILIARY},
      {"t", .refusal = N_("Tables (“%s”) are not supported.")},
      {"m", .refusal = N_("Markov variables (“%s”) are not supported.")},
      {"g", .refusal = N_("Global flags (“%s”) are not supported.")},
      {"b", .refusal = N_("Boundary conditions (“%s”) are not supported.")},
      {"v", .refusal = N_("Volterra equations (“%s”) are not supported.")},
      {"ex", .refusal = N_("Compiled libraries (“%s”) are not supported.")},
      {"sp", .refusal = N_("Special array functions (“%s”) are not supported.")},
      {"so", .refusal = N_("Algebraic conditions (“%s”) are not supported.")},
      {"se", .refusal = N_("Named sets of values (“%s”) are not supported.")},
      {"op", .refusal = N_("Files of options (“%s”) are not supported.")},
      {"on", .refusal = N_("Lists of columns to write (“%s”) are not supported.")},
  };
  const char *text = lh_document_quote(document, word);
  guint at = lh_scan_blanks(document->code, word.end);
  for (guint i = 0; i < G_N_ELEMENTS(keywords); i++) {
    if (g_ascii_strncasecmp(text, keywords[i].prefix, strlen(keywords[i].prefix)) != 0)
      continue;
    if (keywords[i].refusal) {
      g_autoptr(GString) message = g_string_new(_(keywords[i].refusal));
      g_string_replace(message, "%s", text, 1);
      return lh_document_refuse(document, word, "%s", message->str);
    }
    if (keywords[i].kind == LH_DECLARED_AUXILIARY)
      return read_definition(document, LH_DECLARED_AUXILIARY, at, comment);
    return read_list(document, keywords[i].kind, at, comment);
  }
  return refuse_statement(document, word.start);
}

static gboolean refuse_arrays(LhDocument *document, guint at) {
  const char *code = document->code;
  LhSpan span = {at + strcspn(code + at, "[\n"), 0};
  if (code[span.start] != '[' ||
      (span.start >= 3 && !g_ascii_strncasecmp(code + span.start - 3, "int", 3)))
    return FALSE;
  span.end = span.start + strcspn(code + span.start, "]\n");
  span.end += code[span.end] == ']';
  lh_document_refuse(document, span, _("Arrays (“%s”) are not supported."),
                     lh_document_quote(document, span));
  return TRUE;
}

static gboolean read_statement(LhDocument *document, guint start, const char *comment) {
  const char *code = document->code;
  LhSpan name = {start, lh_scan_name(code, start)};
  guint at = name.end, after = lh_scan_blanks(code, at);
  gboolean named = at > start;
  for (guint i = start; code[i] != '\n'; i++)
    if (g_ascii_iscntrl(code[i]))
      return lh_document_refuse(document, (LhSpan){i, i + 1},
                                _("There is an invisible control character (U+%04X) here."),
                                (guint)code[i]);
  if (named && after > at && !strchr("='(/[\n", code[after]))
    return (g_ascii_tolower(code[start]) == 't' || !refuse_arrays(document, start)) &&
           read_keyword(document, name, comment);
  if (refuse_arrays(document, start))
    return FALSE;
  if (!named && take(code, &at, "@"))
    return read_list(document, LH_DECLARED_OPTION, at, NULL);
  if (!named && take(code, &at, "!"))
    return read_definition(document, LH_DECLARED_DERIVED, at, comment);
  if (!named && take(code, &at, "0="))
    return lh_document_refuse(document, (LhSpan){start, at},
                              _("Algebraic conditions (“%s”) are not supported."), "0=");
  if (!named)
    return refuse_statement(document, start);
  if (take(code, &at, "'="))
    return define(document, LH_DECLARED_VARIABLE, name, at, comment);
  if (g_ascii_tolower(code[start]) == 'd' && lh_scan_name(code, start + 1) > start + 1 &&
      take(code, &at, "/dt="))
    return define(document, LH_DECLARED_VARIABLE, (LhSpan){start + 1, name.end}, at, comment);
  if (take(code, &at, "(t+1)=")) {
    document->n_steps++;
    return define(document, LH_DECLARED_VARIABLE, name, at, comment);
  }
  if (take(code, &at, "(0)="))
    return read_history(document, name, at, comment);
  if (take(code, &at, "("))
    return read_function(document, name, at, comment);
  if (take(code, &at, "="))
    return define(document, LH_DECLARED_FIXED, name, at, comment);
  return refuse_statement(document, start);
}

static gboolean is_done(LhDocument *document, guint at) {
  const char *code = document->code;
  LhSpan word = {at, lh_scan_name(code, at)};
  if (code[lh_scan_blanks(code, word.end)] != '\n')
    return FALSE;
  const char *text = lh_document_quote(document, word);
  if (lh_name_among(text, "d do don") && code[word.end + strspn(code + word.end, " \n")])
    lh_document_warn(document, word, _("“%s” is short for “done”: nothing after it is read."),
                     text);
  if (lh_name_among(text, "done") && strchr(code + word.end, '='))
    lh_document_warn(document, word, _("Nothing after “%s” is read. Put equations above it."),
                     text);
  return lh_name_among(text, "d do don done");
}

static void read_statements(LhDocument *document, GPtrArray *notes) {
  const char *code = document->code;
  for (guint at = 0; code[at] && !document->error;) {
    guint start = lh_scan_blanks(code, at);
    if (strncmp(code + start, "#include ", 9) == 0)
      lh_document_refuse(document, (LhSpan){start, start + 8},
                         _("Other files (“#include”) are not supported."));
    char *comment = NULL;
    guint end = isolate_statement(document, start, &comment);
    start = lh_scan_blanks(code, start);
    if (start == end && comment) {
      g_ptr_array_add(notes, comment);
    } else if (end - start > LH_LONGEST_STATEMENT + (comment ? strlen(comment) + 2 : 0)) {
      lh_document_exceed(document, (LhSpan){start, end},
                         _("The limit for a line is %d characters."), LH_LONGEST_STATEMENT);
    } else if (is_done(document, start)) {
      document->end = at;
      return;
    } else if (start < end) {
      read_statement(document, start, comment);
    }
    at = end + 1;
  }
}

static LhDeclaration *find_auxiliary(const LhDocument *document, const char *name) {
  for (guint i = 0; i < lh_document_count(document, LH_DECLARED_AUXILIARY); i++)
    if (lh_same_name(lh_document_get(document, LH_DECLARED_AUXILIARY, i)->name, name))
      return lh_document_get(document, LH_DECLARED_AUXILIARY, i);
  return NULL;
}

/* A comment line “name: words” describes that name, wherever it stands. */
static void attach_note(LhDocument *document, const char *note) {
  guint length = lh_scan_name(note, 0);
  if (note[length] != ':')
    return;
  g_autofree char *name = g_strndup(note, length);
  LhDeclaration *subject = find_auxiliary(document, name);
  if (!subject)
    subject = lh_document_find(document, name);
  if (subject && !subject->comment)
    subject->comment = note + lh_scan_blanks(note, length + 1);
}

static void attach_start(LhDocument *document, const LhDeclaration *start) {
  LhDeclaration *variable = lh_document_find(document, start->name);
  if (!variable || variable->kind != LH_DECLARED_VARIABLE) {
    lh_document_refuse(document, start->span, _("“%s” is given a start, but has no equation."),
                       start->name);
    return;
  }
  if (variable->start && variable->start->value != start->value)
    lh_document_warn(document, start->span,
                     _("“%s” is given more than one start. The last one counts."), start->name);
  variable->start = start;
  variable->value = start->value;
  if (start->is_history)
    variable->history = start;
  if (!variable->comment)
    variable->comment = start->comment;
}

static void link_declarations(LhDocument *document, const GPtrArray *notes) {
  for (guint i = 0; i < notes->len; i++)
    attach_note(document, notes->pdata[i]);
  for (guint i = 0; i < lh_document_count(document, LH_DECLARED_START); i++)
    attach_start(document, lh_document_get(document, LH_DECLARED_START, i));
  for (guint i = 0; i < lh_document_count(document, LH_DECLARED_AUXILIARY); i++) {
    const LhDeclaration *auxiliary = lh_document_get(document, LH_DECLARED_AUXILIARY, i);
    const LhDeclaration *other = lh_document_find(document, auxiliary->name);
    if (find_auxiliary(document, auxiliary->name) != auxiliary ||
        (other && other->kind == LH_DECLARED_VARIABLE))
      lh_document_refuse(document, auxiliary->span, _("“%s” is already defined."), auxiliary->name);
  }
  if (lh_document_count(document, LH_DECLARED_VARIABLE) == 0)
    lh_document_refuse(document, (LhSpan){0, 0}, _("There is no equation. Write one as x'=…."));
}

LhDocument *lh_document_read(const char *text, GArray *remarks) {
  LhDocument *document = lh_document_new(text, remarks);
  const char *invalid;
  document->end = strnlen(text, LH_LONGEST_TEXT + 1);
  if (document->end > LH_LONGEST_TEXT) {
    lh_document_exceed(document, (LhSpan){LH_LONGEST_TEXT, LH_LONGEST_TEXT},
                       _("The limit for equations is %d bytes."), LH_LONGEST_TEXT);
  } else if (!g_utf8_validate(text, -1, &invalid)) {
    lh_document_refuse(document, (LhSpan){invalid - text, invalid - text},
                       _("The text is not UTF-8."));
  } else {
    g_autoptr(GPtrArray) notes = g_ptr_array_new();
    document->code = g_strconcat(text, " \n", NULL);
    normalise(document->code);
    read_statements(document, notes);
    if (!document->error)
      link_declarations(document, notes);
    if (!document->error)
      lh_options_check(document);
  }
  return document;
}
