#include "io/csv.h"
#include "support/suite.h"

#include <math.h>

static const struct {
  const char *settings;
  double interval;
  gsize n_rows;
  double fourth, last;
} grids[] = {
    {"duration=1", 0.1, 11, 0.3, 1},
    {"duration=1", 0.3, 5, 0.9, 1},
    {"duration=2.1", 0.7, 4, 2.1, 2.1},
    {"start=0.1 duration=0.2", 0.05, 5, 0.25, 0.3},
    {"start=1845.1 duration=0.7", 0.1, 8, 1845.4, 1845.8},
    {"start=-0.3 duration=0.6", 0.1, 7, 0, 0.3},
    {"duration=1", 1.0 / 3, 4, 1, 1},
};

START_TEST(times_are_round_and_reach_both_ends) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", grids[_i].settings);
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  LhRunTable table;
  ck_assert(lh_run_table_init(&table, run, grids[_i].interval, NULL));
  ck_assert_uint_eq(table.n_rows, grids[_i].n_rows);
  double row[LH_MAX_COLUMNS];
  lh_run_table_row(&table, 0, row);
  ck_assert(row[0] == scenario->start && row[1] == 400 && row[2] == 1);
  lh_run_table_row(&table, 3, row);
  ck_assert_double_eq(row[0], grids[_i].fourth);
  lh_run_table_row(&table, table.n_rows - 1, row);
  ck_assert_double_eq(row[0], grids[_i].last);
}
END_TEST

START_TEST(useless_intervals_are_refused) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "");
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  const double intervals[] = {0, -1, NAN, INFINITY, 1e-6, 1e-320};
  LhRunTable table;
  for (guint i = 0; i < G_N_ELEMENTS(intervals); i++)
    ck_assert(!lh_run_table_init(&table, run, intervals[i], NULL));
  ck_assert(lh_run_table_init(&table, run, 4e-6, NULL) && table.n_rows == LH_MOST_ROWS);
  ck_assert(lh_run_table_init(&table, run, 1e300, NULL) && table.n_rows == 2);
}
END_TEST

START_TEST(a_spreadsheet_gets_its_own_marks) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("discrete", "duration=1");
  g_autoptr(LhTrajectory) run = lh_solve(scenario, NULL);
  LhRunTable table;
  ck_assert(lh_run_table_init(&table, run, 1, NULL));
  g_autofree char *text = lh_csv_text(&table, (LhCsvStyle){'\t', ','});
  ck_assert_str_eq(text, "time\thare\tlynx\n0\t200\t15\n1\t205\t15,15\n");
}
END_TEST

START_TEST(text_stays_text) {
  static const char *const cells[][2] = {{"hare", "hare"},       {"=1+1", "\"'=1+1\""},
                                         {" @x", "\"' @x\""},    {"-lynx", "\"'-lynx\""},
                                         {"a,b\n", "\"a,b\n\""}, {"a \"b\"", "\"a \"\"b\"\"\""}};
  for (guint i = 0; i < G_N_ELEMENTS(cells); i++) {
    g_autoptr(GString) csv = g_string_new(NULL);
    lh_csv_append_text(csv, cells[i][0], LH_CSV_PLAIN);
    ck_assert_str_eq(csv->str, cells[i][1]);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, times_are_round_and_reach_both_ends, 0, G_N_ELEMENTS(grids));
  tcase_add_test(tests, useless_intervals_are_refused);
  tcase_add_test(tests, a_spreadsheet_gets_its_own_marks);
  tcase_add_test(tests, text_stays_text);
}
