/* What a preview and the plots get from a table, beyond its numbers. */
#include "io/pelts.h"
#include "io/table/table.h"
#include "support/suite.h"

#include <string.h>

static LhTable *paste(const char *text) {
  g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
  LhTable *table = lh_table_parse(bytes, NULL, NULL);
  ck_assert_ptr_nonnull(table);
  return table;
}

static const struct {
  const char *text, *prey, *predator, *prey_unit, *time_unit;
} labels[] = {
    {"Year,Hares,lynx_count\n1900,30,4\n", NULL, NULL, NULL, NULL},
    {"time (days),algae (10^6 cells/ml),rotifers\n0,1,2\n", "algae", "rotifers", "10^6 cells/ml",
     "days"},
    {"t,red_fox,Lièvre\nh,-,[per km²]\n0,1,2\n", "Lièvre", "red fox", "per km²", "hours"},
    {"week,animal,density (per ha)\n1,wolf,2\n1,moose,9\n", "moose", "wolf", "per ha", "weeks"},
    {"date,lapin,renard\n2020-09-10,1,2\n2020-09-11,1,2\n", "lapin", "renard", NULL, "days"},
    {"1900 30 4\n1901 47 6\n", NULL, NULL, NULL, NULL},
};

START_TEST(names_and_units_come_through) {
  g_autoptr(LhTable) table = paste(labels[_i].text);
  g_autoptr(LhTableReading) reading = lh_table_read(table, NULL);
  const LhObservations *observations = reading->observations;
  ck_assert_ptr_nonnull(observations);
  ck_assert_pstr_eq(observations->names[0], labels[_i].prey);
  ck_assert_pstr_eq(observations->names[1], labels[_i].predator);
  ck_assert_pstr_eq(observations->units[0], labels[_i].prey_unit);
  ck_assert_pstr_eq(observations->time_unit, labels[_i].time_unit);
}
END_TEST

START_TEST(a_failed_reading_still_previews_and_can_be_settled) {
  g_autoptr(LhTable) table = paste("site;lynx;year;hare\nA;1.234;1900;30\nB;2.345;1901;47\n");
  g_autoptr(LhTableReading) first = lh_table_read(table, NULL);
  ck_assert_ptr_null(first->observations);
  ck_assert_int_eq(first->question, LH_QUESTION_DECIMAL);
  ck_assert_uint_eq(first->n_columns, 4);
  ck_assert_str_eq(first->columns[1].name, "lynx");
  ck_assert_str_eq(first->columns[1].cells[1], "2.345");
  ck_assert_ptr_null(first->columns[1].cells[2]);
  ck_assert(first->columns[1].holds_numbers && !first->columns[0].holds_numbers);
  ck_assert_int_eq(first->roles[LH_ROLE_TIME], 2);
  ck_assert_int_eq(first->roles[LH_ROLE_PREY], 3);
  ck_assert_int_eq(first->roles[LH_ROLE_PREDATOR], 1);

  const LhTableOptions options = {.columns = "3,2,-", .decimal = LH_DECIMAL_COMMA};
  g_autoptr(LhTableReading) second = lh_table_read(table, &options);
  ck_assert_ptr_null(second->error);
  ck_assert_double_eq(second->observations->counts[0][1], 2345);
  ck_assert_double_nan(second->observations->counts[1][1]);
}
END_TEST

START_TEST(pelt_records_are_built_in) {
  g_autoptr(LhObservations) record = lh_pelts_load("hudson-bay-1845-1935");
  ck_assert_uint_eq(record->n_rows, 91);
  ck_assert_double_eq(record->times[90], 1935);
  ck_assert_double_eq(record->counts[0][90], 15.76);
  ck_assert_double_eq(record->counts[1][90], 35.4);
  ck_assert_str_eq(record->units[1], "thousand pelts");
  ck_assert_ptr_nonnull(strstr(record->credit, "MacLulich"));
  ck_assert_pstr_eq(lh_pelts_identify(record), lh_pelts_id(0));

  g_autoptr(LhObservations) shorter = lh_pelts_load(lh_pelts_id(1));
  ck_assert_uint_eq(shorter->n_rows, 21);
  shorter->counts[0][3]++;
  ck_assert_ptr_null(lh_pelts_identify(shorter));
  ck_assert_ptr_null(lh_pelts_load("hudson-bay"));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, names_and_units_come_through, 0, G_N_ELEMENTS(labels));
  tcase_add_test(tests, a_failed_reading_still_previews_and_can_be_settled);
  tcase_add_test(tests, pelt_records_are_built_in);
}
