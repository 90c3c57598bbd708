#include "support/suite.h"

#include <stdlib.h>

int main(G_GNUC_UNUSED int argc, char **argv) {
  g_log_set_always_fatal(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);

  TCase *tests = tcase_create("all");
  tcase_set_timeout(tests, 300); /* Catches a hang; no test measures speed. */
  lh_add_tests(tests);

  Suite *suite = suite_create(argv[0]);
  suite_add_tcase(suite, tests);
  SRunner *runner = srunner_create(suite);
  srunner_run_all(runner, CK_ENV);
  gboolean passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
  srunner_free(runner);
  return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
