#include "analysis/allowance.h"
#include "support/suite.h"

#include <math.h>
#include <time.h>

/* If the flag is never raised, the suite's timeout fails the test. */
static void work_until(const LhCancel *cancel) {
  while (!lh_cancelled(cancel))
    continue;
}

START_TEST(work_is_stopped_once_it_has_had_its_time) {
  clock_t before = clock();
  g_autoptr(LhAllowance) allowance = lh_allowance_new(0.01, NULL);
  work_until(lh_allowance_cancel(allowance));
  ck_assert_double_ge((double)(clock() - before) / CLOCKS_PER_SEC, 0.009);
}
END_TEST

START_TEST(cancelling_is_passed_on) {
  LhCancel cancel = {0};
  g_autoptr(LhAllowance) allowance = lh_allowance_new(INFINITY, &cancel);
  ck_assert(!lh_cancelled(lh_allowance_cancel(allowance)));
  lh_cancel(&cancel);
  work_until(lh_allowance_cancel(allowance));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, work_is_stopped_once_it_has_had_its_time);
  tcase_add_test(tests, cancelling_is_passed_on);
}
