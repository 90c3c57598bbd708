#include "app/course/run-rows.h"
#include "support/runs.h"

static void show(LhRunRows *rows, const char *model, const char *settings, double interval) {
  g_autoptr(LhTrajectory) run = lh_test_run(model, settings);
  LhRunTable table;
  ck_assert(lh_run_table_init(&table, run, interval, NULL));
  lh_run_rows_set_table(rows, &table);
}

static guint64 count_excerpt(LhRunRows *rows, gboolean whole) {
  g_autoptr(LhExcerpt) excerpt = lh_run_rows_excerpt(rows, whole, LH_CSV_PLAIN);
  return gtk_bitset_get_size(excerpt->rows);
}

START_TEST(selected_rows_are_copied_in_the_users_decimal_form) {
  g_autoptr(LhRunRows) rows = lh_run_rows_new();
  show(rows, "logistic", "hare0=3000 lynx0=0 method=euler", 0.5);
  gtk_selection_model_select_item(GTK_SELECTION_MODEL(rows), 3, FALSE);
  gtk_selection_model_select_item(GTK_SELECTION_MODEL(rows), 0, FALSE);
  g_autoptr(LhExcerpt) excerpt = lh_run_rows_excerpt(rows, FALSE, (LhCsvStyle){'\t', ','});
  lh_run_rows_set_table(rows, NULL); /* The excerpt keeps its own run. */
  g_autoptr(GBytes) bytes = lh_excerpt_text(excerpt);
  g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
  ck_assert_str_eq(text, "time\thare\tlynx\n0\t3000\t0\n1,5\t3000\t0\n");
}
END_TEST

START_TEST(a_selection_of_millions_is_cut_to_a_shorter_run) {
  g_autoptr(LhRunRows) rows = lh_run_rows_new();
  show(rows, "logistic", "", 4e-6);
  ck_assert_uint_eq(count_excerpt(rows, FALSE), 10000001);
  gtk_selection_model_select_range(GTK_SELECTION_MODEL(rows), 10, 9000000, TRUE);
  ck_assert_uint_eq(count_excerpt(rows, FALSE), 9000000);
  show(rows, "logistic", "", 1);
  ck_assert_uint_eq(count_excerpt(rows, FALSE), 31);
  ck_assert_uint_eq(count_excerpt(rows, TRUE), 41);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, selected_rows_are_copied_in_the_users_decimal_form);
  tcase_add_test(tests, a_selection_of_millions_is_cut_to_a_shorter_run);
}
