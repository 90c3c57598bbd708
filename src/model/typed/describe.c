#include "model/typed/describe.h"

#include "model/number.h"

#include <glib/gi18n.h>
#include <string.h>

#define LONGEST_TITLE 40 /* characters; a longer comment is only a tooltip */

/* The Greek letter that `length` bytes of `name` spell, or 0. */
static gunichar greek_letter(const char *name, gsize length) {
  static const char *const letters[] = {"alpha", "beta",  "gamma",   "delta", "epsilon", "zeta",
                                        "eta",   "theta", "iota",    "kappa", "lambda",  "mu",
                                        "nu",    "xi",    "omicron", "pi",    "rho",     "",
                                        "sigma", "tau",   "upsilon", "phi",   "chi",     "psi",
                                        "omega"}; /* in Unicode's order, which has a gap for the
                                                     final sigma */
  for (guint i = 0; length > 0 && i < G_N_ELEMENTS(letters); i++) {
    if (strlen(letters[i]) == length && g_ascii_strncasecmp(letters[i], name, length) == 0) {
      gboolean capital = g_ascii_isupper(name[0]) && g_ascii_islower(name[1]);
      return (capital ? 0x391 : 0x3b1) + i;
    }
  }
  return length == 3 && strncmp(name, "eps", 3) == 0 ? 0x3b5 : 0;
}

char *lh_symbol_for(const char *name) {
  gsize length = strlen(name);
  gboolean starred = length > 4 && g_str_has_suffix(name, "star");
  gsize end = starred ? length - 4 : length, digits = end;
  while (digits > 1 && g_ascii_isdigit(name[digits - 1]))
    digits--;
  gsize stem = digits - (digits > 1 && digits < length && name[digits - 1] == '_');
  gunichar letter = greek_letter(name, stem);
  GString *symbol = g_string_new_len(name, letter ? 0 : (gssize)stem);
  if (letter)
    g_string_append_unichar(symbol, letter);
  for (gsize i = digits; i < end; i++)
    g_string_append_unichar(symbol, 0x2080 + g_ascii_digit_value(name[i]));
  g_string_append(symbol, starred ? "*" : "");
  return g_string_free(symbol, FALSE);
}

/* Reads “0 to 3”. */
static gboolean read_range(const char *text, LhParameter *parameter) {
  char *middle, *end;
  double low = g_ascii_strtod(text, &middle);
  if (middle == text || !g_str_has_prefix(middle, " to "))
    return FALSE;
  double high = g_ascii_strtod(middle + 4, &end);
  if (*end || end == middle + 4 || !(low < high) || fmax(-low, high) > LH_LARGEST_VALUE)
    return FALSE;
  parameter->low = low;
  parameter->high = high;
  if (low > 0 && high >= 50 * low)
    parameter->flags |= LH_PARAMETER_LOG;
  return TRUE;
}

/* Takes “(unit, 0 to 3)”, or either part alone, off the end of a title. */
static void read_brackets(char *title, LhParameter *parameter) {
  gsize length = strlen(title);
  char *inside = strpbrk(title, "([");
  if (!inside || !strchr(")]", title[length - 1]))
    return;
  title[length - 1] = *inside++ = '\0';
  char *comma = strrchr(inside, ',');
  if (read_range(comma ? comma + 1 : inside, parameter))
    *(comma ? comma : inside) = '\0';
  parameter->unit = *g_strstrip(inside) ? inside : NULL;
}

/* A comment reads “Title (unit, 0 to 3). Tooltip.”, and any part can be left out. */
static LhParameter describe(const LhDeclaration *declaration, GPtrArray *memory) {
  LhParameter parameter = {.name = lh_keep(memory, g_strdup(declaration->name)),
                           .symbol = lh_keep(memory, lh_symbol_for(declaration->name)),
                           .group = LH_GROUP_OTHER,
                           .flags = LH_PARAMETER_SIGNED,
                           .value = declaration->value};
  if (!declaration->comment || !*declaration->comment)
    return parameter;
  char *title = lh_keep(memory, g_strdup(declaration->comment));
  char *stop = strstr(title, ". ");
  if (stop)
    parameter.help = g_strchug(stop + 1);
  else if (g_str_has_suffix(title, "."))
    stop = strrchr(title, '.');
  if (stop)
    *stop = '\0';
  read_brackets(title, &parameter);
  title[0] = g_ascii_toupper(title[0]);
  if (g_utf8_strlen(g_strstrip(title), -1) > LONGEST_TITLE)
    parameter.help = lh_keep(memory, g_strdup(declaration->comment));
  else if (*title)
    parameter.title = title;
  return parameter;
}

/* From 0 to about three times the value, unless a comment gave the range. */
static void choose_range(LhParameter *parameter, gboolean both_signs) {
  if (parameter->low < parameter->high)
    return;
  double size = fabs(parameter->value);
  double reach = size > 1e-300 ? fmin(lh_number_round(3 * size, 1), LH_LARGEST_VALUE) : 1;
  parameter->low = both_signs || parameter->value < 0 ? -reach : 0;
  parameter->high = reach;
}

/* One with the name and title of a built-in model's keeps that one's place and tooltip. */
static void inherit(LhParameter *parameter) {
  for (const LhModel *const *model = lh_models(); *model && parameter->title; model++) {
    int index = lh_model_parameter_index(*model, parameter->name);
    const LhParameter *own = index >= 0 ? &(*model)->parameters[index] : NULL;
    if (own && g_str_equal(lh_translate(own->title), lh_translate(parameter->title))) {
      parameter->group = own->group;
      parameter->help = parameter->help ? parameter->help : own->help;
      return;
    }
  }
}

const LhParameter *lh_describe_parameters(const LhDocument *document, GPtrArray *memory) {
  guint count = lh_document_count(document, LH_DECLARED_PARAMETER);
  LhParameter *parameters = lh_keep(memory, g_new0(LhParameter, count + 1));
  for (guint i = 0; i < count; i++) {
    parameters[i] = describe(lh_document_get(document, LH_DECLARED_PARAMETER, i), memory);
    choose_range(&parameters[i], FALSE);
    inherit(&parameters[i]);
  }
  return parameters;
}

static gboolean start_name_taken(const LhDocument *document, const LhVariable *variables,
                                 guint count, const char *name) {
  for (guint i = 0; i < count; i++)
    if (lh_same_name(variables[i].start.name, name))
      return TRUE;
  const LhDeclaration *other = lh_document_find(document, name);
  return other && other->kind == LH_DECLARED_PARAMETER;
}

/* x0; or, if that is taken, x_0; and then x_0_2, x_0_3 … */
static char *name_start(const LhDocument *document, const LhVariable *variables, guint index) {
  const char *variable = variables[index].name;
  char *name = g_strconcat(variable, "0", NULL);
  for (guint attempt = 1; start_name_taken(document, variables, index, name); attempt++) {
    g_free(name);
    name = attempt == 1 ? g_strconcat(variable, "_0", NULL)
                        : g_strdup_printf("%s_0_%u", variable, attempt);
  }
  return name;
}

static const char *usual_title(const char *name) {
  if (lh_name_among(name, "hare hares"))
    return N_("Hares");
  return lh_same_name(name, "lynx") ? N_("Lynx") : NULL;
}

LhVariable *lh_describe_variables(const LhDocument *document, LhDeclared kind, GPtrArray *memory) {
  guint count = lh_document_count(document, kind);
  LhVariable *variables = lh_keep(memory, g_new0(LhVariable, count + 1));
  for (guint i = 0; i < count; i++) {
    LhParameter start = describe(lh_document_get(document, kind, i), memory);
    if (!start.title)
      start.title = usual_title(start.name);
    variables[i] = (LhVariable){start.name, start.symbol, start.title ? start.title : start.symbol,
                                .unit = start.unit};
    gboolean numbered = g_ascii_isdigit(start.name[strlen(start.name) - 1]);
    start.name = lh_keep(memory, name_start(document, variables, i));
    gboolean displaced = strlen(start.name) > strlen(variables[i].name) + 1;
    start.symbol =
        lh_keep(memory, g_strconcat(start.symbol, numbered || displaced ? "(0)" : "₀", NULL));
    start.group = LH_GROUP_START;
    variables[i].start = start;
  }
  return variables;
}

void lh_describe_start(LhVariable *variable) {
  variable->said_unsigned = variable->start.low >= 0 && variable->start.low < variable->start.high;
  choose_range(&variable->start, !variable->population);
  if (variable->population && usual_title(variable->name) && variable->start.low >= 0)
    variable->start.flags &= ~(guint)LH_PARAMETER_SIGNED;
}
