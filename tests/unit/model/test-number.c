#include "model/number.h"
#include "model/parameter.h"
#include "support/suite.h"

#include <math.h>

static const struct {
  double value;
  int digits;
  const char *shown, *editable;
} forms[] = {
    {0.8018654, 3, "0.802", "0.802"},     {1545.712, 3, "1546", "1546"}, {-4.28, 2, "−4.3", "-4.3"},
    {1.5895e-8, 2, "1.6×10⁻⁸", "1.6e-8"}, {1e15, 3, "10¹⁵", "1e15"},     {-0.0, 3, "0", "0"},
    {999.97, 3, "1000", "1000"},          {2.5, 6, "2.5", "2.5"},
};

START_TEST(numbers_are_written_for_people) {
  LhNumber shown = lh_number(forms[_i].value, forms[_i].digits);
  LhNumber editable = lh_number_editable(forms[_i].value, forms[_i].digits);
  ck_assert_str_eq(shown.text, forms[_i].shown);
  ck_assert_str_eq(editable.text, forms[_i].editable);
}
END_TEST

START_TEST(what_is_not_finite_has_a_sign_of_its_own) {
  LhNumber missing = lh_number(NAN, 3), endless = lh_number(-INFINITY, 3);
  ck_assert_str_eq(missing.text, "–");
  ck_assert_str_eq(endless.text, "−∞");
}
END_TEST

START_TEST(exact_text_reads_back_exactly) {
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (guint i = 0; i < 2000; i++) {
    double value =
        g_rand_double_range(random, -1, 1) * pow(10, g_rand_int_range(random, -320, 308));
    double read = NAN;
    ck_assert(lh_number_parse(lh_number_exact(value).text, &read, NULL) && read == value);
  }
  LhNumber tenth = lh_number_exact(0.1);
  ck_assert_str_eq(tenth.text, "0.1");
}
END_TEST

START_TEST(typed_numbers_take_a_point_or_a_comma) {
  static const char *const texts[] = {"-1.5", "-1,5", " −1.5\u00a0", "-15e-1", "-.15E+1\n"};
  double value = 0;
  ck_assert(lh_number_parse(texts[_i], &value, NULL));
  ck_assert_double_eq(value, -1.5);
}
END_TEST

static const char *const refused[] = {"",      " ",     "hare", "1 2",  "1.2.3", "nan",
                                      "1e999", "0x1p3", "inf",  "\xff", "-",     "1e"};

START_TEST(anything_else_is_refused_and_changes_nothing) {
  g_autoptr(GError) error = NULL;
  double value = 7;
  ck_assert(!lh_number_parse(refused[_i], &value, &error));
  ck_assert(g_utf8_validate(error->message, -1, NULL));
  ck_assert_double_eq(value, 7);
}
END_TEST

static void assert_slider_holds(const LhParameter *parameter, double value) {
  LhRange range = lh_parameter_range(parameter, value);
  ck_assert_msg(range.low <= value && value <= range.high && range.low < range.high, "%s = %g",
                parameter->name, value);
  double travel = lh_parameter_to_travel(parameter, range, value);
  ck_assert(travel >= 0 && travel <= 1);
  lh_assert_close(lh_parameter_from_travel(parameter, range, travel), value, 1e-12);
}

START_TEST(a_slider_widens_to_hold_any_value) {
  static const double values[] = {1e-12, 0.003, 1, 77, 1e12, 1e15};
  for (const LhModel *const *model = lh_models(); *model; model++) {
    for (guint i = 0; i < (*model)->n_parameters; i++) {
      assert_slider_holds(&(*model)->parameters[i], (*model)->parameters[i].value);
      for (guint k = 0; k < G_N_ELEMENTS(values); k++)
        assert_slider_holds(&(*model)->parameters[i], values[k]);
    }
  }
}
END_TEST

static void assert_as_printed(double value) {
  char format[] = "%.15g", expected[G_ASCII_DTOSTR_BUF_SIZE];
  while (g_ascii_strtod(g_ascii_formatd(expected, sizeof expected, format, value), NULL) != value)
    format[3]++;
  if (!g_str_equal(lh_number_exact(value).text, expected))
    ck_abort_msg("%s is written as %s", expected, lh_number_exact(value).text);
}

START_TEST(exact_numbers_are_those_that_printf_writes) {
  g_autoptr(GRand) random = g_rand_new_with_seed(3);
  for (int i = 0; i < 50000; i++) {
    double value = g_rand_double_range(random, -1, 1) * pow(10, g_rand_int_range(random, -4, 17));
    assert_as_printed(value);
    assert_as_printed(lh_number_round(value, 1 + i % 16));
  }
  for (int power = -12; power < 56; power++) {
    const double edges[] = {ldexp(1, power), pow(10, power), 1 + ldexp(1, -power)};
    for (guint i = 0; i < G_N_ELEMENTS(edges); i++) {
      assert_as_printed(nextafter(edges[i], 0));
      assert_as_printed(edges[i]);
      assert_as_printed(nextafter(edges[i], INFINITY));
    }
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, exact_numbers_are_those_that_printf_writes);
  tcase_add_loop_test(tests, numbers_are_written_for_people, 0, G_N_ELEMENTS(forms));
  tcase_add_test(tests, what_is_not_finite_has_a_sign_of_its_own);
  tcase_add_test(tests, exact_text_reads_back_exactly);
  tcase_add_loop_test(tests, typed_numbers_take_a_point_or_a_comma, 0, 5);
  tcase_add_loop_test(tests, anything_else_is_refused_and_changes_nothing, 0,
                      G_N_ELEMENTS(refused));
  tcase_add_test(tests, a_slider_widens_to_hold_any_value);
}
