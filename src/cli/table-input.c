#include "cli/table-input.h"

#include "cli/command.h"
#include "io/pelts.h"
#include "io/table/table.h"
#include "model/error.h"

#include <stdio.h>

void lh_table_input_clear(LhTableInput *input) {
  g_clear_pointer(&input->columns, g_free);
  g_clear_pointer(&input->sheet, g_free);
  g_clear_pointer(&input->decimal, g_free);
  g_clear_pointer(&input->dates, g_free);
}

/* 0 if the option was not given, 1 or 2 for its two values, and -1 for any other. */
static int choice(const char *option, const char *value, const char *first, const char *second,
                  GError **error) {
  if (!value)
    return 0;
  if (g_str_equal(value, first) || g_str_equal(value, second))
    return g_str_equal(value, first) ? 1 : 2;
  lh_fail(error, LH_ERROR_USAGE, _("%s takes “%s” or “%s”."), option, first, second);
  return -1;
}

static const char *advice(LhTableQuestion question) {
  switch (question) {
  case LH_QUESTION_COLUMNS:
    return _("Choose the columns with --columns TIME,PREY,PREDATOR.");
  case LH_QUESTION_DECIMAL:
    return _("Say which with --decimal point or --decimal comma.");
  case LH_QUESTION_DATES:
    return _("Give the order with --dates day-first or --dates month-first.");
  default:
    return NULL;
  }
}

static LhTable *parse_standard_input(GError **error) {
  g_autoptr(GString) contents = g_string_new(NULL);
  char block[1 << 16];
  while (!feof(stdin) && !ferror(stdin) && contents->len <= LH_TABLE_MAX_BYTES)
    g_string_append_len(contents, block, (gssize)fread(block, 1, sizeof block, stdin));
  if (ferror(stdin)) {
    lh_fail(error, LH_ERROR_INVALID, _("Standard input could not be read."));
    return NULL;
  }
  g_autoptr(GBytes) bytes = g_string_free_to_bytes(g_steal_pointer(&contents));
  return lh_table_parse(bytes, NULL, error);
}

static LhObservations *read_record(const LhTableInput *input, LhObservations *record,
                                   GError **error) {
  if (input->columns || input->sheet) {
    lh_fail(error, LH_ERROR_USAGE, _("A built-in record takes neither --columns nor --sheet."));
    return NULL;
  }
  lh_warn(_("Source: %s. %s"), record->credit, lh_pelts_caveats());
  return lh_observations_ref(record);
}

LhObservations *lh_table_input_read(const LhTableInput *input, const char *source, GError **error) {
  int decimal = choice("--decimal", input->decimal, "point", "comma", error);
  int dates = decimal < 0 ? -1 : choice("--dates", input->dates, "day-first", "month-first", error);
  if (dates < 0)
    return NULL;
  g_autoptr(LhObservations) record = lh_pelts_load(source);
  if (record && !g_file_test(source, G_FILE_TEST_EXISTS))
    return read_record(input, record, error);

  g_autoptr(GFile) file = g_file_new_for_path(source);
  g_autoptr(LhTable) table =
      g_str_equal(source, "-") ? parse_standard_input(error) : lh_table_open(file, error);
  if (!table)
    return NULL;
  const LhTableOptions options = {input->sheet, input->columns, decimal, dates};
  g_autoptr(LhTableReading) reading = lh_table_read(table, &options);
  lh_warn_all(reading->notes);
  if (reading->error) {
    g_autofree char *message =
        g_strjoin(" ", reading->error->message, advice(reading->question), NULL);
    g_set_error_literal(error, reading->error->domain, reading->error->code, message);
  }
  return g_steal_pointer(&reading->observations);
}
