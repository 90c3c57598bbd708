#include "io/png-text.h"
#include "io/scenario-file.h"
#include "support/suite.h"

#include <string.h>

/* One white pixel. */
static const char pixel[] =
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==";

static GBytes *new_plain(void) {
  gsize size = 0;
  guchar *data = g_base64_decode(pixel, &size);
  return g_bytes_new_take(data, size);
}

START_TEST(a_figure_gives_back_its_latest_scenario) {
  g_autoptr(LhScenario) first = lh_test_scenario("discrete", "");
  g_autoptr(LhScenario) second = lh_test_scenario("holling", "alpha=0.1");
  second->title = g_strdup("Lièvres 🐇");
  g_autoptr(GBytes) plain = new_plain(), once = lh_png_annotate(plain, 96, first);
  g_autoptr(GBytes) twice = lh_png_annotate(once, 300, second);
  g_autoptr(GBytes) direct = lh_png_annotate(plain, 300, second);
  ck_assert(g_bytes_equal(twice, direct));
  g_autoptr(LhScenario) back = lh_scenario_from_bytes(twice, "any name.ode", NULL, NULL);
  ck_assert(back && lh_scenario_equal(back, second));

  /* 300 dpi is 11811 = 0x2e23 pixels a metre. */
  ck_assert_mem_eq((const char *)g_bytes_get_data(twice, NULL) + 37,
                   "pHYs\0\0\x2e\x23\0\0\x2e\x23\1", 13);
}
END_TEST

START_TEST(damage_never_gives_another_scenario) {
  g_autoptr(LhScenario) scenario = lh_test_scenario("logistic", "");
  g_autoptr(GBytes) plain = new_plain(), png = lh_png_annotate(plain, 96, scenario);
  gsize size = g_bytes_get_size(png);
  for (gsize at = 0; at < 2 * size; at++) {
    gboolean cut = at < size;
    guint8 *data = g_memdup2(g_bytes_get_data(png, NULL), cut ? at : size);
    if (!cut)
      data[at - size] ^= 0x81;
    g_autoptr(GBytes) damaged = g_bytes_new_take(data, cut ? at : size);
    g_autoptr(GError) error = NULL;
    g_autoptr(LhScenario) back = lh_scenario_from_bytes(damaged, "a.png", NULL, &error);
    ck_assert(back ? lh_scenario_equal(back, scenario) : error != NULL);
  }
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, a_figure_gives_back_its_latest_scenario);
  tcase_add_test(tests, damage_never_gives_another_scenario);
}
