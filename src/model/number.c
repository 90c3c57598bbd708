#include "model/number.h"

#include "model/error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

double lh_number_round(double value, int digits) {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_snprintf(text, sizeof text, "%.*e", digits - 1, value);
  return strtod(text, NULL);
}

LhNumber lh_number_editable(double value, int digits) {
  LhNumber number;
  double size = fabs(value);
  if (size >= 1 && size < 1e7) {
    value = lh_number_round(value, MAX(digits, (int)log10(size) + 1));
    digits = MAX(digits, (int)log10(fabs(value)) + 1);
  }
  g_snprintf(number.text, sizeof number.text, "%.*g", digits, value + 0.0);

  char *exponent = strchr(number.text, 'e');
  if (exponent)
    g_snprintf(exponent, 8, "e%d", (int)strtol(exponent + 1, NULL, 10));
  return number;
}

static void append(LhNumber *number, const char *text) {
  g_strlcat(number->text, text, sizeof number->text);
}

LhNumber lh_number(double value, int digits) {
  static const char *const superscripts[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  if (isnan(value))
    return (LhNumber){"–"};
  if (isinf(value))
    return value > 0 ? (LhNumber){"∞"} : (LhNumber){"−∞"};

  LhNumber plain = lh_number_editable(fabs(value), digits);
  LhNumber number = value < 0 ? (LhNumber){"−"} : (LhNumber){""};
  char *exponent = strchr(plain.text, 'e');
  if (!exponent) {
    append(&number, plain.text);
    return number;
  }
  *exponent++ = '\0';
  if (!g_str_equal(plain.text, "1")) {
    append(&number, plain.text);
    append(&number, "×");
  }
  append(&number, "10");
  for (; *exponent; exponent++)
    append(&number, *exponent == '-' ? "⁻" : superscripts[*exponent - '0']);
  return number;
}

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 Wide;

/* Writes `digits` over 10 to the power `decimals`, without trailing zeros. */
static void write_decimal(char *text, guint64 digits, int decimals) {
  char backward[32];
  int count = 0;
  for (; decimals > 0 && digits % 10 == 0; decimals--)
    digits /= 10;
  for (; digits > 0 || count <= decimals; digits /= 10)
    backward[count++] = (char)('0' + digits % 10);
  while (count > 0) {
    if (count-- == decimals)
      *text++ = '.';
    *text++ = backward[count];
  }
  *text = '\0';
}

/* The same text as printf() gives, ten times as fast, for the sizes that fill most tables. With
 * size = m / 2ᵉ, size × 10ᵈ is exactly m × 5ᵈ / 2ᵉ⁻ᵈ, and one step in m moves it by 5ᵈ / 2ᵉ⁻ᵈ. */
static gboolean write_ordinary(char *text, double size) {
  if (!(size >= 1e-3 && size < 1e14))
    return FALSE;
  int exponent, decimals = 0;
  guint64 mantissa = (guint64)(frexp(size, &exponent) * 0x1p53), fives = 1;
  for (;; decimals++, fives *= 5) {
    Wide scaled = (Wide)mantissa * fives, unit = (Wide)1 << (53 - exponent - decimals);
    guint64 digits = (guint64)(scaled >> (53 - exponent - decimals));
    if (digits < 100000000000000) /* fewer than 15 */
      continue;
    Wide rest = scaled & (unit - 1);
    gboolean up = 2 * rest > unit || (2 * rest == unit && digits % 2);
    /* Below a power of two the doubles are twice as close. */
    guint closeness = !up && mantissa == (guint64)1 << 52 ? 4 : 2;
    if (closeness * (up ? unit - rest : rest) < fives) {
      write_decimal(text, digits + (guint64)up, decimals);
      return TRUE;
    }
  }
}
#endif

LhNumber lh_number_exact(double value) {
  static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
  LhNumber number = {"-"};
#ifdef __SIZEOF_INT128__
  if (write_ordinary(number.text + (value < 0), fabs(value)))
    return number;
#endif
  for (guint i = 0; i < G_N_ELEMENTS(formats); i++) {
    g_ascii_formatd(number.text, sizeof number.text, formats[i], value + 0.0);
    if (g_ascii_strtod(number.text, NULL) == value)
      break;
  }
  return number;
}

gboolean lh_number_parse(const char *text, double *value, GError **error) {
  g_autoptr(GString) plain = g_string_new(text);
  g_string_replace(plain, "−", "-", 0);
  g_string_replace(plain, "\u00a0", " ", 0);
  g_string_replace(plain, ",", ".", 0);
  const char *digits = g_strstrip(plain->str);
  if (!*digits)
    return lh_fail(error, LH_ERROR_INVALID, _("A number is needed."));

  char *end = NULL;
  double parsed = g_ascii_strtod(digits, &end);
  if (*end || digits[strspn(digits, "0123456789+-.eE")]) {
    g_autofree char *shown = g_utf8_make_valid(text, (gssize)MIN(strlen(text), 60));
    return lh_fail(error, LH_ERROR_INVALID, _("“%s” is not a number."), shown);
  }
  if (!isfinite(parsed))
    return lh_fail(error, LH_ERROR_LIMIT, _("%s is too large."), digits);
  *value = parsed + 0.0;
  return TRUE;
}
