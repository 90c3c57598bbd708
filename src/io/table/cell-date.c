#include "io/table/cell.h"

#include <math.h>
#include <string.h>

enum { MAX_DATE_BYTES = 64, CENTURY_PIVOT = 50 };

/* The numbers and the month's name of a date, in the order written. */
typedef struct {
  int values[3], digits[3];
  guint n_numbers;
  int month;
  char mark; /* what follows the first number */
} Parts;

int lh_cell_month(const char *word) {
  static const char *const names[][6] = {
      {"january", "janvier", "januar", "enero"},
      {"february", "février", "fevrier", "februar", "febrero"},
      {"march", "mars", "märz", "mrz", "marzo"},
      {"april", "avril", "abril"},
      {"may", "mai", "mayo"},
      {"june", "juin", "juni", "junio"},
      {"july", "juillet", "juli", "julio"},
      {"august", "août", "aout", "agosto"},
      {"september", "septembre", "septiembre"},
      {"october", "octobre", "oktober", "octubre"},
      {"november", "novembre", "noviembre"},
      {"december", "décembre", "decembre", "dezember", "diciembre"}};
  gsize length = strlen(word);
  for (int month = 0; length >= 3 && month < 12; month++)
    for (const char *const *name = names[month]; *name; name++)
      if (g_ascii_strncasecmp(word, *name, length) == 0)
        return month + 1;
  return 0;
}

static gboolean is_filler(const char *word) {
  static const char *const days[] = {"monday", "tuesday",  "wednesday", "thursday",
                                     "friday", "saturday", "sunday"};
  static const char *const words[] = {"t",  "st", "nd", "rd", "th", "er",
                                      "de", "of", "年", "月", "日"};
  for (guint i = 0; i < G_N_ELEMENTS(days); i++)
    if (strlen(word) >= 3 && g_ascii_strncasecmp(word, days[i], strlen(word)) == 0)
      return TRUE;
  for (guint i = 0; i < G_N_ELEMENTS(words); i++)
    if (g_ascii_strcasecmp(word, words[i]) == 0)
      return TRUE;
  return FALSE;
}

/* At most six digits, so that it cannot overflow. */
static int take_digits(const char **text, int *value) {
  int digits = 0;
  for (*value = 0; digits < 6 && g_ascii_isdigit(**text); digits++)
    *value = *value * 10 + (*(*text)++ - '0');
  return digits;
}

/* Z, UTC, +01, +0100 or -05:00. */
static gboolean apply_zone(const char *text, double *seconds) {
  text += g_str_has_prefix(text, "UTC") || g_str_has_prefix(text, "GMT") ? 3 : *text == 'Z';
  if (*text != '+' && *text != '-')
    return !*text;
  int sign = *text++ == '+' ? 1 : -1, hours = 0, minutes = 0;
  if (take_digits(&text, &hours) == 4) {
    minutes = hours % 100;
    hours /= 100;
  } else if (*text == ':') {
    text++;
    take_digits(&text, &minutes);
  }
  *seconds -= sign * (hours * 3600.0 + minutes * 60.0);
  return !*text && hours <= 14;
}

static gboolean read_clock(const char *text, double *seconds) {
  int hours = 0, minutes = 0;
  take_digits(&text, &hours);
  if (*text++ != ':' || take_digits(&text, &minutes) != 2 || minutes > 59)
    return FALSE;
  *seconds = 0;
  if (text[0] == ':' && g_ascii_isdigit(text[1])) {
    char *end = NULL;
    *seconds = g_ascii_strtod(text + 1, &end);
    text = end;
  }
  if (*seconds >= 61)
    return FALSE;
  text += *text == ' ';
  if (g_ascii_strncasecmp(text, "am", 2) == 0 || g_ascii_strncasecmp(text, "pm", 2) == 0) {
    hours = hours % 12 + (g_ascii_tolower(*text) == 'p' ? 12 : 0);
    text += text[2] == ' ' ? 3 : 2;
  }
  *seconds += hours * 3600.0 + minutes * 60.0;
  return apply_zone(text, seconds);
}

static gboolean take_word(const char **text, Parts *parts) {
  char word[MAX_DATE_BYTES] = "";
  gsize length = 0;
  while (g_ascii_isalpha(**text) || (**text & 0x80))
    word[length++] = *(*text)++;
  if (length == 1 && g_ascii_tolower(*word) == 'q' && **text >= '1' && **text <= '4') {
    parts->month = 3 * (*(*text)++ - '1') + 1;
    return TRUE;
  }
  if (length > 0 && is_filler(word))
    return TRUE;
  return !parts->month && (parts->month = lh_cell_month(word)) != 0;
}

static gboolean split(const char *text, const char *end, Parts *parts) {
  while (text < end) {
    if (g_ascii_isdigit(*text)) {
      guint i = parts->n_numbers++;
      if (i == 3 || (parts->digits[i] = take_digits(&text, &parts->values[i])) > 4)
        return FALSE;
      if (i == 0)
        parts->mark = *text;
    } else if (strchr("-/., ", *text)) {
      text++;
    } else if (g_str_has_prefix(text, "–")) {
      text += strlen("–");
    } else if (!take_word(&text, parts)) {
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean set_year(LhCellDate *date, const Parts *parts, guint i) {
  date->year = parts->values[i];
  date->short_year = parts->digits[i] == 2;
  if (date->short_year)
    date->year += date->year < CENTURY_PIVOT ? 2000 : 1900;
  return (date->short_year || parts->digits[i] == 4) && date->year > 0;
}

/* Jan 2024, 31 Jan 2024, Jan 31, 2024 and 2024 Jan 31. */
static gboolean with_named_month(const Parts *parts, LhCellDate *date) {
  if (parts->n_numbers < 1 || parts->n_numbers > 2)
    return FALSE;
  guint year = parts->digits[0] == 4 ? 0 : parts->n_numbers - 1;
  date->month = parts->month;
  date->day = parts->n_numbers == 2 ? parts->values[1 - year] : 1;
  return set_year(date, parts, year);
}

/* 2024-01, 01/2024, and the seasons 1900-01 and 1900/1901. */
static gboolean with_two_numbers(const Parts *parts, LhCellDate *date) {
  guint year = parts->digits[0] == 4 ? 0 : 1;
  if (parts->digits[year] != 4 || strchr("., ", parts->mark) || !set_year(date, parts, year))
    return FALSE;
  int other = parts->values[1 - year];
  date->is_season = year == 0 && (other == date->year + 1 || other == (date->year + 1) % 100);
  date->month = other <= 12 ? other : 0;
  date->day = 1;
  return date->month > 0 || date->is_season;
}

static gboolean with_three_numbers(const Parts *parts, LhCellDate *date) {
  gboolean year_first = parts->digits[0] == 4;
  if (parts->mark == ',' || parts->mark == ' ' || parts->digits[1] > 2 ||
      parts->digits[year_first ? 2 : 0] > 2)
    return FALSE;
  date->month = parts->values[1];
  date->day = parts->values[year_first ? 2 : 0];
  if (!year_first)
    date->order_mark = parts->mark;
  return set_year(date, parts, year_first ? 0 : 2);
}

gboolean lh_cell_date(const char *cell, LhCellDate *date) {
  *date = (LhCellDate){0};
  gsize length = strlen(cell);
  if (length >= MAX_DATE_BYTES || !strpbrk(cell, "0123456789"))
    return FALSE;
  const char *clock = strchr(cell, ':');
  while (clock && clock > cell && g_ascii_isdigit(clock[-1]))
    clock--;
  if (clock && !read_clock(clock, &date->seconds))
    return FALSE;
  if (clock == cell)
    return TRUE;

  Parts parts = {0};
  if (!split(cell, clock ? clock : cell + length, &parts))
    return FALSE;
  if (parts.month)
    return with_named_month(&parts, date);
  if (parts.n_numbers == 2)
    return with_two_numbers(&parts, date);
  return parts.n_numbers == 3 && with_three_numbers(&parts, date);
}

gboolean lh_cell_date_from_serial(double serial, LhCellDate *date) {
  const double last_day = 2958465; /* 9999-12-31 */
  if (!(serial >= 1 && serial <= last_day))
    return FALSE;
  double seconds = round(serial * 86400), days = floor(seconds / 86400);
  GDate day;
  g_date_clear(&day, 1);
  /* Spreadsheets count a 29 February 1900 that never was, as day 60. */
  g_date_set_dmy(&day, days < 60 ? 31 : 30, G_DATE_DECEMBER, 1899);
  g_date_add_days(&day, (guint)days);
  *date = (LhCellDate){.year = g_date_get_year(&day),
                       .month = g_date_get_month(&day),
                       .day = g_date_get_day(&day),
                       .seconds = seconds - days * 86400};
  return TRUE;
}
