#include "counts.h"
#include "fit/fit.h"
#include "fit/score.h"
#include "model/error.h"
#include "model/typed.h"

static double sse_of(const LhScenario *scenario) {
  g_autoptr(LhScore) score = lh_score_new(scenario, NULL);
  return score->sse;
}

static void assert_values(const LhScenario *got, const LhScenario *expected, double tolerance) {
  ck_assert_ptr_nonnull(got);
  for (guint i = 0; i < got->model->n_parameters; i++)
    lh_assert_close(got->parameters[i], expected->parameters[i], tolerance);
  for (guint i = 0; i < got->model->n_variables; i++)
    lh_assert_close(got->initial[i], expected->initial[i], tolerance);
}

static const struct {
  const char *record, *model, *best;
  gboolean log_errors, fixed_start;
  double sse;
} optima[] = {
    {SHORT_RECORD, "lotka-volterra",
     "alpha=0.481199 beta=0.926018 gamma=0.0248318 epsilon=1.108779 hare0=34.9143 lynx0=3.86187",
     .sse = 594.7446},
    {SHORT_RECORD, "lotka-volterra",
     "alpha=0.540158 beta=0.796388 gamma=0.0271653 epsilon=0.872242 hare0=34.6024 lynx0=5.8445",
     .log_errors = TRUE, .sse = 2.018661},
    {LONG_RECORD, "lotka-volterra",
     "alpha=0.567638 beta=0.773293 gamma=0.0201843 epsilon=0.847416 hare0=77.1235 lynx0=30.2336",
     .sse = 98334.73},
    {LONG_RECORD, "rosenzweig-macarthur",
     "r=1.33043 k=124.337 a=2.3535 b=0.894196 c=37.6539 d=1.06666 hare0=42.1975 lynx0=72.0413",
     .sse = 87560.20},
    {LONG_RECORD, "rosenzweig-macarthur",
     "r=5.88759 k=145.335 a=16.2669 b=0.0308713 c=56.8104 d=0.207434 hare0=19.58 lynx0=30.09",
     .fixed_start = TRUE, .sse = 100434.32},
};

START_TEST(reaches_the_best_known_fit) {
  g_autoptr(LhScenario) scenario = on_record(optima[_i].record, optima[_i].model, "");
  scenario->log_errors = optima[_i].log_errors;
  lh_scenario_start_at_observations(scenario);
  lh_scenario_set_fixed(scenario, "hare0", optima[_i].fixed_start);
  lh_scenario_set_fixed(scenario, "lynx0", optima[_i].fixed_start);
  g_autoptr(LhScenario) fitted = lh_fit(scenario, NULL, NULL);
  g_autoptr(LhScenario) best = lh_test_scenario(optima[_i].model, optima[_i].best);
  lh_assert_close(sse_of(fitted), optima[_i].sse, 1e-6);
  assert_values(fitted, best, 1e-3);
}
END_TEST

/* This start lies beside an SSE of 83068, whose cycle of 0.9 years only seems to take 9. */
START_TEST(refuses_a_cycle_faster_than_the_counts) {
  g_autoptr(LhScenario) scenario =
      on_record(LONG_RECORD, "rosenzweig-macarthur",
                "r=10.94 k=426.9 a=126.9 b=0.3961 c=327 d=6.028 hare0=16.6 lynx0=40.81");
  g_autoptr(LhScenario) fitted = lh_fit(scenario, NULL, NULL);
  lh_assert_close(sse_of(fitted), 87560.20, 1e-6);
}
END_TEST

START_TEST(ignores_the_number_of_threads) {
  g_autoptr(LhScenario) scenario = on_record(SHORT_RECORD, "logistic-holling", "seed=7");
  g_autoptr(LhScenario) alone = lh_fit(scenario, &(LhFitOptions){.one_thread = TRUE}, NULL);
  g_autoptr(LhScenario) shared = lh_fit(scenario, NULL, NULL);
  ck_assert(lh_scenario_equal(alone, shared));
}
END_TEST

START_TEST(ignores_the_units) {
  g_autoptr(LhScenario) scenario = on_record(SHORT_RECORD, "lotka-volterra", "");
  LhObservations *observations = scenario->observations;
  for (gsize row = 0; row < observations->n_rows; row++) {
    observations->times[row] *= 365;
    observations->counts[0][row] *= 1000;
    observations->counts[1][row] *= 1000;
  }
  g_autoptr(LhScenario) fitted = lh_fit(scenario, NULL, NULL);
  lh_assert_close(sse_of(fitted), 594.7446e6, 1e-6);
  lh_assert_close(lh_scenario_get(fitted, "alpha"), 0.481199 / 365, 1e-5);
}
END_TEST

static const struct {
  const char *model, *truth;
  gsize n_rows;
} unseen[] = {
    {"lotka-volterra", "alpha=0.1 beta=3 gamma=0.02 epsilon=0.5 hare0=200 lynx0=9 duration=60",
     120},
    {"logistic", "duration=25", 60},
    {"holling", "duration=20", 80},
    {"logistic-holling", "K=9000 duration=30", 5000},
    {"rosenzweig-macarthur", "", 71},
    {"discrete", "", 101},
};

START_TEST(recovers_known_parameters) {
  g_autoptr(LhScenario) truth = lh_test_scenario(unseen[_i].model, unseen[_i].truth);
  observe_own_run(truth, unseen[_i].n_rows, 0.01, _i + 1);
  truth->log_errors = TRUE;
  g_autoptr(LhScenario) blind = lh_scenario_copy(truth);
  for (guint i = 0; i < blind->model->n_parameters; i++)
    blind->parameters[i] = 1;
  g_autoptr(LhScenario) fitted = lh_fit(blind, NULL, NULL);
  assert_values(fitted, truth, 0.05);
  ck_assert_double_le(sse_of(fitted), sse_of(truth));
}
END_TEST

START_TEST(fits_through_events_and_holds_what_is_fixed) {
  g_autoptr(LhScenario) truth = lh_test_scenario("logistic", "duration=20");
  truth->events[truth->n_events++] = (LhEvent){12.1, LH_EVENT_SET, "beta", 3};
  truth->events[truth->n_events++] = (LhEvent){5, LH_EVENT_SCALE, "lynx", 0.3};
  observe_own_run(truth, 81, 0, 1);
  g_autoptr(LhScenario) blind = lh_scenario_copy(truth);
  lh_test_set(blind, "alpha=2 beta=1 gamma=1 epsilon=1 hare0=5");
  lh_scenario_set_fixed(blind, "K", TRUE);
  g_autoptr(LhScenario) fitted = lh_fit(blind, NULL, NULL);
  assert_values(fitted, truth, 1e-5);
  ck_assert_double_eq(lh_scenario_get(fitted, "K"), 3000);
}
END_TEST

START_TEST(fits_a_typed_model_in_other_units_and_without_its_noise) {
  g_autoptr(LhScenario) scenario =
      lh_typed_scenario_new("wiener z\nx'=a*x-b*x*y+0.2*x*z\ny'=c*x*y-d*y\n"
                            "par a=1,b=100,c=100,d=1\ninit x=0.02,y=0.01\n",
                            NULL, NULL);
  g_autoptr(LhObservations) observations = lh_pelts_load(SHORT_RECORD);
  lh_scenario_observe(scenario, observations);
  g_autoptr(LhScenario) fitted = lh_fit(scenario, NULL, NULL);
  lh_assert_close(sse_of(fitted), 594.7446, 1e-6);
}
END_TEST

START_TEST(fits_a_delay) {
  g_autoptr(LhScenario) blind = lh_typed_scenario_new(
      "n'=r*n*(1-delay(n,tau)/k)\npar r=0.9,tau=2.3,k=1\nn(0)=0.5\n@ total=60\n", NULL, NULL);
  g_autoptr(LhScenario) truth = lh_scenario_copy(blind);
  lh_test_set(truth, "r=0.35 tau=5 k=300 n0=60");
  observe_own_run(truth, 31, 0, 1);
  lh_scenario_observe(blind, truth->observations);
  g_autoptr(LhScenario) fitted = lh_fit(blind, NULL, NULL);
  assert_values(fitted, truth, 1e-4);
}
END_TEST

typedef struct {
  LhCancel cancel;
  guint calls, cancel_at;
  double fraction, sse;
} Watch;

static void watch(double fraction, const LhScenario *best, double sse, gpointer data) {
  Watch *seen = data;
  ck_assert_double_ge(fraction, seen->fraction);
  ck_assert_double_le(sse, seen->sse);
  ck_assert_double_eq(sse, sse_of(best));
  seen->fraction = fraction;
  seen->sse = sse;
  if (++seen->calls == seen->cancel_at)
    lh_cancel(&seen->cancel);
}

START_TEST(reports_progress_and_can_be_cancelled) {
  g_autoptr(LhScenario) scenario = on_record(SHORT_RECORD, "lotka-volterra", "");
  Watch whole = {.sse = INFINITY}, cut = {.sse = INFINITY, .cancel_at = 2};
  g_autoptr(LhScenario) fitted =
      lh_fit(scenario, &(LhFitOptions){.progress = watch, .data = &whole}, NULL);
  ck_assert_double_eq(whole.fraction, 1);
  ck_assert_double_eq(whole.sse, sse_of(fitted));

  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_fit(scenario, &(LhFitOptions){&cut.cancel, watch, .data = &cut}, &error));
  ck_assert(g_error_matches(error, LH_ERROR, LH_ERROR_CANCELLED));
  ck_assert_uint_eq(cut.calls, 2);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, reaches_the_best_known_fit, 0, G_N_ELEMENTS(optima));
  tcase_add_test(tests, ignores_the_number_of_threads);
  tcase_add_test(tests, ignores_the_units);
  tcase_add_loop_test(tests, recovers_known_parameters, 0, G_N_ELEMENTS(unseen));
  tcase_add_test(tests, refuses_a_cycle_faster_than_the_counts);
  tcase_add_test(tests, fits_through_events_and_holds_what_is_fixed);
  tcase_add_test(tests, fits_a_typed_model_in_other_units_and_without_its_noise);
  tcase_add_test(tests, fits_a_delay);
  tcase_add_test(tests, reports_progress_and_can_be_cancelled);
}
