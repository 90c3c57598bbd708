/* What one cell can mean, before the rest of its column settles what it does mean. */
#pragma once

#include "io/table/table.h"

typedef enum { LH_CELL_MISSING, LH_CELL_NUMBER, LH_CELL_DATE, LH_CELL_TEXT } LhCellKind;

LhCellKind lh_cell_kind(const char *cell);
gboolean lh_cell_is_value(const char *cell); /* a number or a date */

/* Empty, NA, a dash, a spreadsheet's #N/A and their like. */
gboolean lh_cell_is_missing(const char *cell);

/* The value if the decimal mark is a point, and if it is a comma; NaN where it cannot be. */
typedef struct {
  double with_point, with_comma;
} LhCellNumber;

gboolean lh_cell_number(const char *cell, LhCellNumber *number);

/* The value of a cell that reads only one way, or else its value with a decimal point, or NaN. */
double lh_cell_likely_number(const char *cell);

typedef struct {
  int year, month, day; /* all 0 for a time of day alone */
  double seconds;       /* from midnight, in UTC if a zone is given */
  char order_mark;      /* the / . or - of a date whose day and month may be the other way round */
  gboolean short_year;  /* the century is a guess */
  gboolean is_season;   /* could be a year and the next, as 1900-01; `month` is 0 if it must be */
} LhCellDate;

/* 03/04/2024 is returned day first. Whether the day exists is left to the caller. */
gboolean lh_cell_date(const char *cell, LhCellDate *date);

/* The date of a spreadsheet's day number, counted from 1900. */
gboolean lh_cell_date_from_serial(double serial, LhCellDate *date);

/* 1 to 12 for a month's name or its abbreviation, or 0. */
int lh_cell_month(const char *word);
