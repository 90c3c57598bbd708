#include "io/text.h"
#include "model/error.h"
#include "support/suite.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
  const char *bytes;
  gsize size;
  const char *text, *guessed; /* no text where it is refused */
} cases[] = {
    {BYTES(""), "", NULL},
    {BYTES("\xEF\xBB\xBFé\r\nb\rc\r\r\nd\x1A"), "é\nb\nc\nd", NULL},
    {BYTES("\xFF\xFE\xE9\0\r\0\n\0"), "é\n", NULL},
    {BYTES("\xFF\xFE\0\0\xE9\0\0\0"), "é", NULL},
    {BYTES("\0x\0=\0\xE9"), "x=é", "UTF-16BE"},
    {BYTES("li\xE8vre \x80"), "lièvre €", "WINDOWS-1252"},
    {BYTES("été, lièvre, ann\xE9 "), "été, lièvre, anné ", "UTF-8 + WINDOWS-1252"},
    {BYTES("\xFF\xFEx\0y"), NULL, NULL},
    {BYTES("GIF89a\1\0\1\2\3\4\5\6\7"), NULL, NULL},
};

START_TEST(bytes_become_utf8) {
  g_autoptr(GBytes) bytes = g_bytes_new_static(cases[_i].bytes, cases[_i].size);
  g_autoptr(GError) error = NULL;
  g_autofree char *guessed = NULL;
  g_autofree char *text = lh_text_decode(bytes, &guessed, &error);
  ck_assert_pstr_eq(text, cases[_i].text);
  ck_assert_pstr_eq(guessed, cases[_i].guessed);
  ck_assert_int_eq(error != NULL, text == NULL);
}
END_TEST

START_TEST(an_endless_file_stops_at_the_limit) {
  g_autoptr(GFile) file = g_file_new_for_path("/dev/zero");
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_file_read(file, 100000, &error));
  ck_assert(g_error_matches(error, LH_ERROR, LH_ERROR_LIMIT));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, bytes_become_utf8, 0, G_N_ELEMENTS(cases));
  tcase_add_test(tests, an_endless_file_stops_at_the_limit);
}
