/* Numbers as text: for people, in their locale, and for files, exactly. */
#pragma once

#include <glib.h>

/* Returned by value, so that lh_number(x, 3).text can go straight into a printf. */
typedef struct {
  char text[64];
} LhNumber;

/* For reading: `digits` significant figures without trailing zeros, such as 0.802, 1546 (whole
 * digits are never rounded away), −4.3 or 1.6×10⁻⁸. NaN is a dash. */
LhNumber lh_number(double value, int digits);

/* For a text field: the same, in a form that lh_number_parse() reads back (1.6e-8). */
LhNumber lh_number_editable(double value, int digits);

/* For files: the shortest text, with a decimal point, that reads back as exactly `value`. */
LhNumber lh_number_exact(double value);

/* Reads one finite number, with a decimal point or comma, and nothing else but white space. */
gboolean lh_number_parse(const char *text, double *value, GError **error);

/* `value` rounded to `digits` significant figures. */
double lh_number_round(double value, int digits);
