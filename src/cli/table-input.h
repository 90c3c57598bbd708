/* The options of every command that reads a table. */
#pragma once

#include "model/observations.h"

#include <glib/gi18n.h>

typedef struct {
  char *columns, *sheet, *decimal, *dates;
} LhTableInput;

/* For a command's list of GOptionEntry. As file names, the values are not recoded by the locale. */
// clang-format off
#define LH_TABLE_INPUT_OPTIONS(input)                                                              \
  {"columns", 0, 0, G_OPTION_ARG_FILENAME, &(input).columns,                                       \
   N_("The table’s columns, by name or by number from 1; “-” for none"), N_("TIME,PREY,PREDATOR")},    \
  {"sheet", 0, 0, G_OPTION_ARG_FILENAME, &(input).sheet,                                           \
   N_("The workbook’s sheet, by name or by number from 1"), N_("SHEET")},                              \
  {"decimal", 0, 0, G_OPTION_ARG_FILENAME, &(input).decimal,                                       \
   N_("The decimal mark, where 1.234 could mean two things"), "point|comma"},                      \
  {"dates", 0, 0, G_OPTION_ARG_FILENAME, &(input).dates,                                           \
   N_("The order in dates such as 01/02/2024"), "day-first|month-first"}
// clang-format on

void lh_table_input_clear(LhTableInput *input);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LhTableInput, lh_table_input_clear)

/* Reads a file, standard input ("-") or a built-in record (its id), and prints the notes. */
LhObservations *lh_table_input_read(const LhTableInput *input, const char *source, GError **error);
