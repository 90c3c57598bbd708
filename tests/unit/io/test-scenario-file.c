#include "io/scenario-file.h"
#include "model/typed.h"
#include "support/suite.h"

#include <math.h>
#include <string.h>

#define HEAD "[LynxHare]\nversion=1\n[Scenario]\nmodel=logistic\n"

/* Its parameter `step` has the name of a setting, and its options change the defaults. */
static const char equations[] = "# a comment, with a \\ and trailing space \n"
                                "par a=1, step=2\n\n"
                                "\tx'=a*x-x*y\n"
                                "y'=x*y-step*y\n"
                                "z'=-z\n"
                                "init x=1, y=2\n"
                                "@ total=12, dt=0.05, meth=euler, xp=y, yp=z\n";

static guint below(GRand *random, guint limit) {
  return (guint)g_rand_int_range(random, 0, (int)limit);
}

static double any_size(GRand *random) {
  return pow(10, g_rand_double_range(random, below(random, 4) ? -3 : -320, 5));
}

static char *any_text(GRand *random) {
  static const char *const pieces[] = {" ",      "\n",     "\t",     "\r",   "\\", "\\n",
                                       "lièvre", "[End]",  "=",      "#",    ";",  "\\u0041",
                                       "<b>&",   "\u00a0", "\ufeff", "\x01", "🐇",  "\u2028"};
  if (!below(random, 4))
    return NULL;
  GString *text = g_string_new(NULL);
  for (guint left = below(random, 6); left > 0; left--)
    g_string_append(text, pieces[below(random, G_N_ELEMENTS(pieces))]);
  return g_string_free(text, FALSE);
}

static GStrv any_names(GRand *random) {
  static const char *const lists[] = {"", "K", "alpha hare0 K"};
  return below(random, 2) ? g_strsplit(lists[below(random, 3)], " ", 0) : NULL;
}

static const char *any_parameter(GRand *random, const LhModel *model) {
  return model->parameters[below(random, model->n_parameters)].name;
}

static void vary_run(GRand *random, LhScenario *s) {
  const LhModel *model = s->model;
  for (guint i = 0; i < model->n_parameters; i++)
    s->parameters[i] = any_size(random);
  for (guint i = 0; i < model->n_variables; i++)
    s->initial[i] = below(random, 5) ? any_size(random) : 0;
  s->start = below(random, 2) ? -any_size(random) : 0;
  s->duration = model->discrete ? ceil(any_size(random)) : any_size(random);
  s->method = below(random, 3);
  s->step = below(random, 2) ? any_size(random) : 0.001;
  s->threshold = any_size(random);
  s->extinction = g_rand_boolean(random);
  s->seed = g_rand_int(random);
  s->ensemble = below(random, LH_MAX_ENSEMBLE + 1);
  s->n_events = below(random, LH_MAX_EVENTS + 1);
  for (guint i = 0; i < s->n_events; i++) {
    LhEvent *event = &s->events[i];
    *event = (LhEvent){any_size(random) - 1, below(random, 2), "", any_size(random)};
    g_strlcpy(event->name,
              event->kind == LH_EVENT_SET ? any_parameter(random, model) : model->variables[1].name,
              LH_NAME_SIZE);
  }
  s->n_shelved = below(random, 3);
  s->shelved[0] = (LhShelved){"kappa", any_size(random)};
  s->shelved[1] = (LhShelved){"K", any_size(random)};
}

static void vary_choices(GRand *random, LhScenario *s) {
  for (guint i = 0; i < LH_N_FACTS; i++)
    if (below(random, 2))
      s->facts[i] = lh_facts[i].most == 1 ? g_rand_double(random) : ceil(any_size(random));
  s->view.scale = below(random, 3);
  s->view.layers = below(random, 8) ? below(random, 2 * LH_LAYER_ACCURATE) : 0;
  s->view.zoomed = g_rand_boolean(random);
  s->sweep.shading = below(random, 3);
  for (guint i = 0; i < 2; i++) {
    s->view.pair[i] = below(random, s->model->n_variables);
    s->view.zoom[i] = (LhRange){-any_size(random), any_size(random)};
    s->sweep.axes[i].range = (LhRange){any_size(random), any_size(random)};
    if (below(random, 2))
      g_strlcpy(s->sweep.axes[i].name, any_parameter(random, s->model), LH_NAME_SIZE);
  }
  s->log_errors = g_rand_boolean(random);
  s->forecast = any_size(random);
}

static LhObservations *any_observations(GRand *random) {
  LhObservations *data = lh_observations_new(1 + below(random, 9));
  for (gsize row = 0; row < data->n_rows; row++)
    data->times[row] = row ? data->times[row - 1] + any_size(random) : -any_size(random);
  for (guint species = 0; species < 2; species++) {
    for (gsize row = 0; row < data->n_rows; row++)
      data->counts[species][row] = below(random, 4) ? any_size(random) : NAN;
    data->names[species] = any_text(random);
    data->units[species] = any_text(random);
  }
  data->time_unit = any_text(random);
  data->title = any_text(random);
  data->credit = any_text(random);
  return data;
}

static LhScenario *any_run(GRand *random) {
  const LhModel *model = lh_models()[below(random, 7)];
  LhScenario *s = model ? lh_scenario_new(model) : lh_typed_scenario_new(equations, NULL, NULL);
  ck_assert_ptr_nonnull(s);
  vary_run(random, s);
  vary_choices(random, s);
  return s;
}

static LhScenario *any_scenario(GRand *random) {
  LhScenario *s = any_run(random);
  s->n_pins = below(random, LH_MAX_PINS + 1);
  for (guint i = 0; i < s->n_pins; i++)
    s->pins[i] = any_run(random);
  s->n_orbits = below(random, LH_MAX_ORBITS + 1);
  for (guint i = 0; i < 2 * s->n_orbits; i++)
    s->orbits[i / 2][i % 2] = any_size(random);
  s->observations = below(random, 2) ? any_observations(random) : NULL;
  s->fixed = any_names(random);
  s->presented = any_names(random);
  s->title = any_text(random);
  s->notes = any_text(random);
  s->try_this = any_text(random);
  return s;
}

static LhScenario *must_read(const char *text) {
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
  LhScenario *scenario = lh_scenario_from_bytes(bytes, "a.lynxhare", NULL, &error);
  ck_assert_msg(scenario, "%s", error->message);
  return scenario;
}

START_TEST(any_scenario_comes_back_equal) {
  g_autoptr(GRand) random = g_rand_new_with_seed(1845);
  for (guint trial = 0; trial < 300; trial++) {
    g_autoptr(LhScenario) scenario = any_scenario(random);
    g_autofree char *text = lh_scenario_to_text(scenario);
    g_autoptr(LhScenario) back = must_read(text);
    ck_assert_msg(lh_scenario_equal(scenario, back), "trial %u", trial);
  }
}
END_TEST

static char *read_sample(void) {
  char *text = NULL;
  ck_assert(
      g_file_get_contents(LH_SOURCE_DIR "/tests/samples/version-1.lynxhare", &text, NULL, NULL));
  return text;
}

START_TEST(version_1_keeps_its_meaning) {
  g_autofree char *text = read_sample();
  g_autoptr(LhScenario) expected =
      lh_test_scenario("logistic", "alpha=0.9 beta=4 gamma=0.3 epsilon=0.02 K=2500 hare0=500 "
                                   "lynx0=2 duration=25 start=1900 method=euler-sequential "
                                   "step=0.002 threshold=0.05 seed=7 ensemble=20 forecast=5");
  g_autoptr(LhScenario) s = must_read(text);
  expected->extinction = TRUE;
  expected->n_events = 2;
  expected->events[0] = (LhEvent){1910, LH_EVENT_SET, "beta", 5};
  expected->events[1] = (LhEvent){1915.5, LH_EVENT_SCALE, "lynx", 0.5};
  ck_assert(lh_scenario_same_run(s, expected));
  ck_assert(s->ensemble == 20 && s->forecast == 5 && s->log_errors);
  ck_assert_str_eq(s->title, "Lièvres & <b>lynx</b>");
  ck_assert_str_eq(s->notes, " Two lines,\nwith a \\ and a # in them.");
  ck_assert_str_eq(s->try_this, "Raise K.");
  ck_assert(s->n_shelved == 1 && s->shelved[0].value == 0.001);
  ck_assert(s->view.scale == LH_SCALE_LOG && s->view.layers == 0xff && s->view.pair[0] == LH_LYNX);
  ck_assert(s->view.zoomed && s->view.zoom[0].high == 10 && s->view.zoom[1].low == 100);
  ck_assert(s->n_orbits == 2 && s->orbits[1][1] == 900);
  ck_assert(s->sweep.shading == LH_MAP_LOWEST_LYNX && s->sweep.axes[1].range.high == 2);
  ck_assert_str_eq(s->sweep.axes[0].name, "K");
  ck_assert_str_eq(s->presented[1], "K");
  ck_assert_str_eq(s->fixed[1], "hare0");
  ck_assert(s->facts[LH_FACT_YOUNG] == 16 && s->facts[LH_FACT_CAPACITY] == 2500);
  ck_assert(s->observations->n_rows == 3 && isnan(s->observations->counts[1][1]));
  ck_assert_str_eq(s->observations->names[1], "Foxes");
  ck_assert(s->n_pins == 2 && s->pins[0]->model == &lh_discrete);
  ck_assert(s->pins[1]->model->source && lh_scenario_get(s->pins[1], "r") == 0.7);
}
END_TEST

START_TEST(a_file_cut_anywhere_is_refused) {
  g_autofree char *text = read_sample();
  for (gsize length = strlen(g_strchomp(text)); length-- > 0;) {
    text[length] = '\0';
    g_autoptr(GError) error = NULL;
    g_autoptr(LhScenario) scenario = lh_scenario_from_text(text, NULL, &error);
    ck_assert_msg(!scenario && error, "read %zu bytes", length);
  }
}
END_TEST

START_TEST(missing_keys_take_defaults) {
  g_autoptr(LhScenario) read = must_read("# by hand\n[lynxhare]\n Version = 1\n[Scenario] # hi\n"
                                         "model = logistic\n[Parameters]\nK = 2500,5 # per km²");
  g_autoptr(LhScenario) expected = lh_test_scenario("logistic", "K=2500.5");
  ck_assert(lh_scenario_equal(read, expected));
  /* Files leave these out, so they are part of the format. */
  ck_assert(read->step == 0.001 && read->threshold == 0.01 && read->seed == 1);
  ck_assert_uint_eq(read->view.layers, 0x8f);
}
END_TEST

static const struct {
  const char *text, *message;
} refusals[] = {
    {"time,hare\n1,2\n", "Line 1: A scenario file begins"},
    {"[LynxHare]\nversion=2\n<new syntax>\n", "version 2, and needs a newer"},
    {"[LynxHare]\nversion=0\n", "Line 2: There is no version 0"},
    {"[LynxHare]\nversion=1\n", "No model is named"},
    {"[LynxHare]\nversion=1\n[Scenario]\nmodel=wolf\n", "Line 4: There is no model “wolf”"},
    {"[LynxHare]\nversion=1\n[Equations]\n# note\nline=x'=1\nline=y'=(\n", "Line 6: "},
    {HEAD "durration=4\n", "Line 5: The section [Scenario] has no key “durration”"},
    {HEAD "seed=1\nseed=2\n", "Line 6: “seed” was already given on line 5"},
    {HEAD "duration=1e9\n", "Line 5: duration cannot be beyond"},
    {HEAD "method=rk4\n", "Line 5: method cannot be “rk4”"},
    {HEAD "oops\n", "Line 5: “oops” is not of the form"},
    {HEAD "[Scenario]\n", "Line 5: The section [Scenario] already began on line 3"},
    {HEAD "[Pin 7]\n", "Line 5: The section [Pin 7] is unknown"},
    {HEAD "[Equations]\n", "Line 4: A scenario has either"},
    {HEAD "[Parameters]\nk=1\n", "Line 6: The model logistic has no parameter"},
    {HEAD "[Parameters]\nK=1\nK=2\n", "Line 7: “K” was already given on line 6"},
    {HEAD "[Parameters]\nK=3,000\n", "Line 6: K: “3,000” can be read in two ways"},
    {HEAD "[Parameters]\nK=3 000\n", "Line 6: “K” needs 1 number"},
    {HEAD "[Parameters]\nK=nan\n", "Line 6: K: “nan” is not a number"},
    {HEAD "[Parameters]\nbeta=-1\n", "Line 6: beta cannot be negative"},
    {HEAD "[Events]\nevent=1 2 3\n", "Line 6: An event reads like"},
    {HEAD "[Events]\nevent=at 1 multiply lynx by -1\n", "Line 6: The factor cannot be negative"},
    {HEAD "[View]\naxes=hare wolf\n", "Line 6: “axes” needs two"},
    {HEAD "[View]\nzoom=1 1 0 2\n", "Line 6: Each axis"},
    {HEAD "[Observations]\nrow=2 1 1\nrow=1 1 1\n", "Line 7: This row is earlier"},
    {HEAD "[Observations]\n", "Line 5: The observations have no rows"},
};

START_TEST(a_refusal_names_its_line) {
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_scenario_from_text(refusals[_i].text, NULL, &error));
  ck_assert_msg(strstr(error->message, refusals[_i].message), "%s", error->message);
}
END_TEST

START_TEST(a_list_has_a_limit) {
  g_autoptr(GString) text = g_string_new(HEAD "[Events]\n");
  for (guint i = 0; i <= LH_MAX_EVENTS; i++)
    g_string_append(text, "event=at 1 set K to 5\n");
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_scenario_from_text(text->str, NULL, &error));
  ck_assert_str_eq(error->message, "Line 22: “event” is past the limit of 16 entries.");
}
END_TEST

START_TEST(an_idle_event_is_a_warning) {
  g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(LhScenario) scenario =
      lh_scenario_from_text(HEAD "[Events]\nevent=at 1 set kappa to 5\n", warnings, NULL);
  ck_assert_ptr_nonnull(scenario);
  ck_assert_uint_eq(warnings->len, 1);
  ck_assert(g_str_has_prefix(warnings->pdata[0], "Line 6: This event does nothing"));
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_test(tests, any_scenario_comes_back_equal);
  tcase_add_test(tests, version_1_keeps_its_meaning);
  tcase_add_test(tests, a_file_cut_anywhere_is_refused);
  tcase_add_test(tests, missing_keys_take_defaults);
  tcase_add_loop_test(tests, a_refusal_names_its_line, 0, G_N_ELEMENTS(refusals));
  tcase_add_test(tests, a_list_has_a_limit);
  tcase_add_test(tests, an_idle_event_is_a_warning);
}
