/* What every Check suite shares. A suite defines lh_add_tests(), and gets its main() from here. */
#pragma once

#include "model/scenario.h"

#include <check.h>

void lh_add_tests(TCase *tests);

/* Fails unless `got` is within `tolerance` of `expected`, relative to `expected`. */
#define lh_assert_close(got, expected, tolerance) \
  lh_check_close(got, expected, tolerance, #got, __FILE__, __LINE__)
void lh_check_close(double got, double expected, double tolerance, const char *what,
                    const char *file, int line);

/* A built-in model's defaults, changed by `settings` such as "K=12000 hare0=800" (or ""). */
LhScenario *lh_test_scenario(const char *model_id, const char *settings);

/* Applies space-separated NAME=VALUE `settings`, and fails the test if one is refused. */
void lh_test_set(LhScenario *scenario, const char *settings);
