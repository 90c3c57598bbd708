#include "analysis/verdict.h"
#include "subjects.h"

#define RM "rosenzweig-macarthur"

/* Takes `text`. Spaces that do not break count as spaces. */
static void assert_reads(char *text, const char *expected) {
  g_autoptr(GString) plain = g_string_new(text);
  g_free(text);
  g_string_replace(plain, "\u00a0", " ", 0);
  ck_assert_str_eq(plain->str, expected);
}

static void assert_verdict(const LhScenario *scenario, const char *expected) {
  g_autoptr(LhResult) result = lh_result_new(scenario, NULL, NULL);
  assert_reads(lh_verdict(result), expected);
}

static const struct {
  const char *model, *settings, *verdict;
} headlines[] = {
    {"logistic-holling", "",
     "Cycles of about 4.3 years die down to 899 hares and 1.8 lynx per km²."},
    {"lotka-volterra", "",
     "Cycles of 3.8 years keep the size they start with: hares between 366 and 1433 per km²."},
    {"lotka-volterra", "method=euler",
     "Solved accurately, cycles of 3.8 years keep the size they start with: hares between 366 and "
     "1433 per km²."},
    {"holling", "", "Cycles grow ever wilder, with higher peaks and deeper crashes."},
    {"holling", "kappa=0.0032", "Hares will outbreed lynx and grow without limit."},
    {"holling", "kappa=0.004", "Lynx will die out, and hares will grow without limit."},
    {RM, "",
     "Numbers settle into lasting cycles of 10.8 years, with hares between 1.5 and 84 per km²."},
    {RM, "a=1.4", "Numbers settle without cycling at 100 hares and 34 lynx per km²."},
    {RM, "a=1.25", "Lynx will die out, and hares will settle at 125 per km²."},
    {RM, "hare0=0", "With no hares, lynx will die out."},
    {RM, "hare0=0 lynx0=0", "There are no animals, so nothing changes."},
    {RM, "hare0=20.588235294117647 lynx0=29.480968858131487",
     "Numbers stay at 21 hares and 29 lynx per km², but the least nudge would end that."},
    {"discrete", "", "Cycles of about 173 steps die down to 150 hares and 45 lynx."},
    {"discrete", "hare0=150 lynx0=45", "Numbers stay at 150 hares and 45 lynx."},
    {"discrete", "lynx0=2000", "A population overshoots and crashes."},
    {DELAYED_CROWDING, "",
     "Numbers settle into lasting cycles of 10.3 years, with n between 0.046 and 3.1."},
    {"x'=1-x\ny'=2-y", "", "Numbers settle without cycling at x = 1 and y = 2."},
    {"a'=1-a\nb'=2-b\nc'=3-c\nf'=4-f", "",
     "Numbers settle without cycling at a = 1 and b = 2, among others."},
    {"h'=3-h\nc'=2-c\n# h: Hares, west (/km²)\n# c: Coyotes (/km²)\ninit c=1", "",
     "Numbers settle without cycling at 3 hares (west) and 2 coyotes per km²."},
    {"x'=-1-x^2", "", "x will fall without limit."},
    {"coyotes'=-coyotes\ninit coyotes=1", "", "Coyotes will die out."},
    {"wiener w\nx'=1-x+0.1*w", "", "Numbers wander by chance around x = 1."},
};

START_TEST(each_outcome_has_its_sentence) {
  g_autoptr(LhScenario) scenario = subject(headlines[_i].model, headlines[_i].settings);
  assert_verdict(scenario, headlines[_i].verdict);
}
END_TEST

START_TEST(observations_lend_their_names_and_units) {
  g_autoptr(LhScenario) scenario = subject(RM, "a=1.4");
  LhObservations *observations = scenario->observations = lh_observations_new(1);
  observations->names[0] = g_strdup("Moose");
  observations->names[1] = g_strdup("Wolves");
  assert_verdict(scenario, "Numbers settle without cycling at 100 Moose and 34 Wolves.");
  observations->units[0] = g_strdup("thousand");
  observations->units[1] = g_strdup("packs");
  assert_verdict(scenario,
                 "Numbers settle without cycling at 100 thousand (Moose) and 34 packs (Wolves).");
  observations->time_unit = g_strdup("days");
  scenario->events[scenario->n_events++] = (LhEvent){20, LH_EVENT_SET, "a", 3.2};
  assert_verdict(scenario, "From 20 days on, numbers settle into lasting cycles of 10.8 days, with "
                           "Moose between 1.5 and 84 thousand.");
}
END_TEST

START_TEST(points_are_named_and_explained) {
  g_autoptr(LhScenario) scenario = subject("logistic-holling", "");
  g_autoptr(GArray) points = lh_stationary_points(scenario->model, scenario->parameters, NULL);
  const LhStationaryPoint *point = &g_array_index(points, LhStationaryPoint, 0);
  ck_assert_str_eq(lh_point_name(scenario, &point[0]), "No animals");
  ck_assert_str_eq(lh_point_name(scenario, &point[1]), "Hares alone");
  ck_assert_str_eq(lh_point_name(scenario, &point[2]), "Coexistence");
  assert_reads(
      lh_point_meaning(scenario, &point[1]),
      "Numbers can come near, but the least trace of lynx will multiply and carry them away.");
  assert_reads(lh_point_meaning(scenario, &point[2]),
               "After a nudge, numbers return here in shrinking cycles of 4.4 years.");
}
END_TEST

START_TEST(a_pin_is_labelled_by_how_it_differs) {
  g_autoptr(LhScenario) pin = subject("logistic-holling", ""), now = lh_scenario_copy(pin);
  g_autoptr(LhScenario) simpler = subject("logistic", "");
  assert_reads(lh_pin_label(pin, now), "Same as now");
  assert_reads(lh_pin_label(simpler, now), "Crowding");
  lh_test_set(now, "K=12000 kappa=0.001");
  assert_reads(lh_pin_label(pin, now), "κ = 4 hours, K = 3000 /km²");
  lh_test_set(now, "hare0=1 method=euler");
  assert_reads(lh_pin_label(pin, now), "κ = 4 hours, K = 3000 /km², …");
}
END_TEST

START_TEST(a_pin_is_labelled_in_the_units_of_the_data) {
  g_autoptr(LhScenario) pin = subject("logistic-holling", "");
  g_autoptr(LhScenario) now = subject("logistic-holling", "K=120");
  now->observations = lh_observations_new(1);
  now->observations->units[0] = g_strdup("thousand pelts");
  assert_reads(lh_pin_label(pin, now), "K = 3000");
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, each_outcome_has_its_sentence, 0, G_N_ELEMENTS(headlines));
  tcase_add_test(tests, observations_lend_their_names_and_units);
  tcase_add_test(tests, points_are_named_and_explained);
  tcase_add_test(tests, a_pin_is_labelled_by_how_it_differs);
  tcase_add_test(tests, a_pin_is_labelled_in_the_units_of_the_data);
}
