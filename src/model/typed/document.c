#include "model/typed/document.h"

#include "model/error.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_WARNINGS 50

static void clear_remark(gpointer remark) {
  g_free(((LhRemark *)remark)->message);
}

GArray *lh_remarks_new(void) {
  GArray *remarks = g_array_new(FALSE, FALSE, sizeof(LhRemark));
  g_array_set_clear_func(remarks, clear_remark);
  return remarks;
}

LhDocument *lh_document_new(const char *text, GArray *remarks) {
  LhDocument *document = g_new0(LhDocument, 1);
  document->text = text;
  document->remarks = remarks;
  document->memory = g_ptr_array_new_with_free_func(g_free);
  document->names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint kind = 0; kind < LH_N_DECLARED; kind++)
    document->declared[kind] = g_ptr_array_new();
  return document;
}

void lh_document_free(LhDocument *document) {
  for (guint kind = 0; kind < LH_N_DECLARED; kind++)
    g_ptr_array_unref(document->declared[kind]);
  g_hash_table_unref(document->names);
  g_ptr_array_unref(document->memory);
  g_clear_error(&document->error);
  g_free(document->code);
  g_free(document);
}

gpointer lh_document_allocate(LhDocument *document, gsize size) {
  gpointer block = g_malloc0(size);
  g_ptr_array_add(document->memory, block);
  return block;
}

char *lh_document_quote(LhDocument *document, LhSpan span) {
  char *copy = g_strndup(document->code + span.start, span.end - span.start);
  g_ptr_array_add(document->memory, copy);
  return copy;
}

gboolean lh_name_among(const char *name, const char *words) {
  gsize length = strlen(name);
  while (*words) {
    gsize word = strcspn(words, " ");
    if (word == length && g_ascii_strncasecmp(words, name, length) == 0)
      return TRUE;
    words += word + (words[word] == ' ');
  }
  return FALSE;
}

static gboolean starts_character(char byte) {
  return (byte & 0xc0) != 0x80;
}

static LhRemark locate(const char *text, LhSpan span) {
  LhRemark remark = {.line = 1};
  for (guint i = 0; i < span.start; i++) {
    if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n')) {
      remark.line++;
      remark.column = 0;
    } else {
      remark.column += starts_character(text[i]);
    }
  }
  for (guint i = span.start; i < span.end && !strchr("\r\n", text[i]); i++)
    remark.length += starts_character(text[i]);
  /* Something missing at the end of a line is shown on the character before. */
  if (remark.length == 0 && remark.column > 0)
    remark.column--;
  remark.length = MAX(remark.length, 1);
  return remark;
}

G_GNUC_PRINTF(4, 0)
static void fail(LhDocument *document, LhErrorCode code, LhSpan span, const char *format,
                 va_list arguments) {
  if (document->error)
    return;
  LhRemark remark = locate(document->text, span);
  remark.is_error = TRUE;
  remark.message = g_strdup_vprintf(format, arguments);
  lh_fail(&document->error, code, _("Line %u: %s"), remark.line, remark.message);
  if (document->remarks)
    g_array_append_val(document->remarks, remark);
  else
    g_free(remark.message);
}

gboolean lh_document_refuse(LhDocument *document, LhSpan span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fail(document, LH_ERROR_INVALID, span, format, arguments);
  va_end(arguments);
  return FALSE;
}

gboolean lh_document_exceed(LhDocument *document, LhSpan span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fail(document, LH_ERROR_LIMIT, span, format, arguments);
  va_end(arguments);
  return FALSE;
}

void lh_document_warn(LhDocument *document, LhSpan span, const char *format, ...) {
  if (!document->remarks || document->error || document->remarks->len >= MOST_WARNINGS)
    return;
  LhRemark remark = locate(document->text, span);
  va_list arguments;
  va_start(arguments, format);
  remark.message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_array_append_val(document->remarks, remark);
}

LhDeclaration *lh_document_find(const LhDocument *document, const char *name) {
  g_autofree char *key = g_ascii_strdown(name, -1);
  return g_hash_table_lookup(document->names, key);
}

static gboolean has_room(LhDocument *document, LhDeclared kind, LhSpan span) {
  guint count = lh_document_count(document, kind);
  if (kind == LH_DECLARED_VARIABLE && count == LH_MAX_VARIABLES)
    return lh_document_exceed(document, span, _("The limit is %d variables."), LH_MAX_VARIABLES);
  if (kind == LH_DECLARED_PARAMETER && count == LH_MAX_PARAMETERS)
    return lh_document_exceed(document, span, _("The limit is %d parameters."), LH_MAX_PARAMETERS);
  if (kind == LH_DECLARED_AUXILIARY && count == LH_MAX_AUXILIARIES)
    return lh_document_exceed(document, span, _("The limit is %d aux quantities."),
                              LH_MAX_AUXILIARIES);
  if (kind == LH_DECLARED_NOISE && count == LH_MAX_NOISES)
    return lh_document_exceed(document, span, _("The limit is %d sources of noise."),
                              LH_MAX_NOISES);
  if (kind == LH_DECLARED_OPTION && count == LH_MAX_OPTIONS)
    return lh_document_exceed(document, span, _("The limit is %d options."), LH_MAX_OPTIONS);
  if (span.end - span.start > LH_LONGEST_NAME)
    return lh_document_exceed(document, span, _("The limit for a name is %d characters."),
                              LH_LONGEST_NAME);
  return TRUE;
}

static gboolean claim_name(LhDocument *document, LhDeclaration *declaration) {
  const char *name = declaration->name;
  LhOp op;
  if (lh_op_find(name, &op) || lh_name_among(name, "t pi then else"))
    return lh_document_refuse(document, declaration->span,
                              _("“%s” has a meaning of its own. Choose another name."), name);
  const LhDeclaration *earlier = lh_document_find(document, name);
  if (earlier && !g_str_equal(earlier->name, name))
    return lh_document_refuse(document, declaration->span,
                              _("“%s” is already defined as “%s”: names ignore case."), name,
                              earlier->name);
  if (earlier)
    return lh_document_refuse(document, declaration->span, _("“%s” is already defined."), name);
  return g_hash_table_insert(document->names, g_ascii_strdown(name, -1), declaration);
}

LhDeclaration *lh_document_declare(LhDocument *document, LhDeclared kind, LhSpan name) {
  if (!has_room(document, kind, name))
    return NULL;
  LhDeclaration *declaration = lh_document_allocate(document, sizeof *declaration);
  *declaration = (LhDeclaration){.kind = kind,
                                 .index = lh_document_count(document, kind),
                                 .name = lh_document_quote(document, name),
                                 .span = name,
                                 .value_span = {name.end, name.end}};
  /* “aux v=v” is the usual way to report a fixed quantity, so auxiliaries are named apart. */
  gboolean usable_in_formulas =
      kind != LH_DECLARED_START && kind != LH_DECLARED_OPTION && kind != LH_DECLARED_AUXILIARY;
  if (usable_in_formulas && !claim_name(document, declaration))
    return NULL;
  g_ptr_array_add(document->declared[kind], declaration);
  return declaration;
}
