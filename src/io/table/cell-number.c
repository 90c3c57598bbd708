#include "io/table/cell.h"

#include <math.h>
#include <string.h>

enum { MAX_NUMBER_BYTES = 96 };

gboolean lh_cell_is_missing(const char *cell) {
  static const char *const marks[] = {
      "na",   "n/a",  "n.a.",    "nan",     "-nan",  "null",    "none",   "nil",   "nd",
      "n.d.", "n/d",  "<na>",    "k.a.",    "-",     "--",      "---",    "–",     "—",
      "−",    ".",    "..",      "...",     "…",     "missing", "?",      "\\n",   "#n/a",
      "#nv",  "#n/d", "#div/0!", "#value!", "#ref!", "#num!",   "#name?", "#null!"};
  if (g_ascii_isdigit(*cell))
    return FALSE;
  for (guint i = 0; *cell && i < G_N_ELEMENTS(marks); i++)
    if (g_ascii_strcasecmp(cell, marks[i]) == 0)
      return TRUE;
  return !*cell;
}

/* Digits of any script become ASCII, and every mark that only ever groups thousands a space. */
static char plain_character(gunichar c) {
  if (c == '\'' || c == 0x2019 || (c > 0x7F && g_unichar_isspace(c)))
    return ' ';
  if (c < 0x80)
    return (char)c;
  if (c == 0x2212 || c == 0x2013)
    return '-';
  if (c >= 0xFF0B && c <= 0xFF0E) /* full-width + , - . */
    return (char)(c - 0xFF0B + '+');
  return g_unichar_isdigit(c) ? (char)('0' + g_unichar_digit_value(c)) : '?';
}

static gboolean make_plain(const char *cell, char *plain) {
  /* '30 and ="30" are how spreadsheets keep a number as text. */
  gboolean wrapped = cell[0] == '=' && cell[1] == '"';
  cell += wrapped ? 2 : *cell == '\'';
  gsize length = 0;
  for (; *cell && !(wrapped && strcmp(cell, "\"") == 0); cell = g_utf8_next_char(cell)) {
    if (length + 1 >= MAX_NUMBER_BYTES)
      return FALSE;
    plain[length++] = plain_character(g_utf8_get_char(cell));
  }
  plain[length] = '\0';
  return length > 0;
}

static gsize copy_digits(const char **from, char **to) {
  const char *start = *from;
  while (g_ascii_isdigit(**from))
    *(*to)++ = *(*from)++;
  return (gsize)(*from - start);
}

/* Groups have three digits, but for the twos of the Indian 1,23,456. */
static gboolean copy_groups(const char **from, char **to) {
  char mark = **from;
  gsize digits = 0;
  while (**from == mark) {
    (*from)++;
    digits = copy_digits(from, to);
    if (digits != 3 && !(digits == 2 && mark == ','))
      return FALSE;
  }
  return digits == 3;
}

static double read_with(const char *from, char decimal_mark, char group_mark) {
  char buffer[MAX_NUMBER_BYTES], *to = buffer, *end = NULL;
  if (*from == '-' || *from == '+')
    *to++ = *from++;
  gboolean leading_zero = *from == '0';
  gsize digits = copy_digits(&from, &to);
  gboolean grouped = *from == group_mark || *from == ' ';
  if (grouped && (digits < 1 || digits > 3 || leading_zero || !copy_groups(&from, &to)))
    return NAN;
  if (*from == decimal_mark) {
    from++;
    *to++ = '.';
    digits += copy_digits(&from, &to);
  }
  if (!grouped && *from && strchr("eED", *from)) {
    from++;
    *to++ = 'e';
    if (*from == '-' || *from == '+')
      *to++ = *from++;
    copy_digits(&from, &to);
  }
  if (*from || digits == 0)
    return NAN;
  *to = '\0';
  double value = g_ascii_strtod(buffer, &end);
  return !*end && isfinite(value) ? value + 0.0 : NAN; /* adding 0 turns −0 into 0 */
}

gboolean lh_cell_number(const char *cell, LhCellNumber *number) {
  char plain[MAX_NUMBER_BYTES] = "";
  *number = (LhCellNumber){NAN, NAN};
  if (g_ascii_isalpha(*cell) || !make_plain(cell, plain))
    return FALSE;
  number->with_point = read_with(plain, '.', ',');
  number->with_comma = strpbrk(plain, ".,") ? read_with(plain, ',', '.') : number->with_point;
  return !isnan(number->with_point) || !isnan(number->with_comma);
}

double lh_cell_likely_number(const char *cell) {
  LhCellNumber number;
  lh_cell_number(cell, &number);
  return isnan(number.with_point) ? number.with_comma : number.with_point;
}

LhCellKind lh_cell_kind(const char *cell) {
  LhCellNumber number;
  LhCellDate date;
  if (lh_cell_number(cell, &number))
    return LH_CELL_NUMBER;
  if (lh_cell_is_missing(cell))
    return LH_CELL_MISSING;
  return lh_cell_date(cell, &date) ? LH_CELL_DATE : LH_CELL_TEXT;
}

gboolean lh_cell_is_value(const char *cell) {
  LhCellKind kind = lh_cell_kind(cell);
  return kind == LH_CELL_NUMBER || kind == LH_CELL_DATE;
}
