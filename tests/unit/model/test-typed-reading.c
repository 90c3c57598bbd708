/* What .ode text means, what is warned of, and what is refused. */
#include "model/error.h"
#include "model/typed.h"
#include "support/suite.h"

#include <math.h>

/* Each text gives the first rate `rate` at its start, at t = 2. */
static const struct {
  const char *text;
  double rate;
  const char *warning;
} meanings[] = {
    {"dX/dT = A*x\nPARAM a=3\nINIT x=2", 6, NULL},
    {"p p=2 d=3,i=4\ndx/dt=p*d+i+n\nn = 1\nd", 11, NULL},
    {"x'=f(1,b)+c\nf(a,x)=a+x+g(x)\ng(u)=u*a\n!c=2*a\nnum b=5\npar a=10", 76, NULL},
    {"\ufeff# note\r\n\" shown\r\n\tx' = 1 + \\\r\n 2 # three\r\nDONE\r\nnot read (", 3, NULL},
    {"x'=y\ry'=0\ry(0)=-.5e1\r", -5, NULL},
    {"x’\u00a0= −t*pi", -2 * G_PI, NULL},
    {"x'=2*-3+2^-1+ +1", -4.5, NULL},
    {"x'=-2^2+2**3", 4, NULL},
    {"x'=if(t>1&t<3)then(7)else(ln(-1))", 7, NULL},
    {"x'=x/x", 0, NULL},
    {"x'=1+w\nwiener w", 1, NULL},
    {"x'=v\nv=3\naux v=v\naux P.E.=v", 3, NULL},
    {"x'=delay(x,1)\nx(0)=4\n@ delay=2", 4, NULL},
    {"x(t+1)=3*x+1\ninit x=2", 5, NULL},
    {"x'=3*x+1\ninit x=2\n@ meth=disc", 5, NULL},
    {"x'=1\n@ maxstor=9,bound=1,xp2=x,ntst=5,tol=1e-3,meth=cvode", 1, NULL},
    {"x'=a\npar a=1/2", 1, "“1/2” is read as 1"},
    {"x'=x\npar a=3\nx(0)=a*2", 0, "“a*2” is read as 0"},
    {"x'=a\npar a", 0, "no value"},
    {"x'=a\npar a = 3", 3, "spaces"},
    {"x'=a\npar a=3 # a=4", 3, "comment"},
    {"x'=2^3^2", 64, "(a^b)^c"},
    {"x'=1+2<4", 2, "comparison"},
    {"x'=-1<0", 0, "comparison"},
    {"x'=1|1+2", 3, "& ranks"},
    {"x'=a\na=f(1)\nf(u)=u+b\nb=2", 3, "further down"},
    {"x'=x\nx(0)=2\ninit x=3", 3, "more than one start"},
    {"x'=delay(x,1)\ninit x=4\n@ delay=2", 4, "0 before the start"},
    {"x'=s(t+1)\ns(t)=t^2", 9, NULL},
    {"x'=delay(x,1)\nx(0)=4", 4, "@ delay="},
    {"x'=1\nd\ny'=2", 1, "short for"},
    {"x'=1\ndone\ny'=2", 1, "above it"},
    {"x'=1\ndone\nSome notes.", 1, NULL},
    {"x'=1\n@ trans=5", 1, "whole run"},
    {"x'=1\n@ meth=modeuler", 1, "adaptive"},
    {"x'=1\n@ meth=dopri", 1, "first letter"},
    {"x(t+1)=1\n@ meth=rk4", 1, "is not used"},
    {"x(t+1)=1\ny'=1", 1, "all discrete"},
};

START_TEST(text_has_its_meaning) {
  g_autoptr(GArray) remarks = lh_remarks_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(LhScenario) scenario = lh_typed_scenario_new(meanings[_i].text, remarks, &error);
  ck_assert_msg(scenario, "%s", error ? error->message : "");
  double rates[LH_MAX_VARIABLES];
  LhMoment moment = {.time = 2, .state = scenario->initial, .parameters = scenario->parameters};
  lh_model_rates(scenario->model, &moment, rates);
  ck_assert_double_eq_tol(rates[0], meanings[_i].rate, 1e-14);
  ck_assert_uint_eq(remarks->len, meanings[_i].warning != NULL);
  if (meanings[_i].warning) {
    const LhRemark *remark = &g_array_index(remarks, LhRemark, 0);
    ck_assert_msg(!remark->is_error && strstr(remark->message, meanings[_i].warning), "%s",
                  remark->message);
  }
}
END_TEST

/* Each line follows two good ones. */
static const struct {
  const char *line, *underlined, *cause;
} refusals[] = {
    {"y'=a*zz", "zz", "“zz” is not defined"},
    {"y'=2a", "a", "operator such as *"},
    {"y'=0x10", "x10", "operator such as *"},
    {"y'=a(1-x)", "a", "not a function"},
    {"y'=(a+(x)", "(", "never closed"},
    {"y'=a)", ")", "closes nothing"},
    {"y'=a+  ", "+", "not finished"},
    {"y'=a*/2", "/", "missing before"},
    {"y'=0,5", ",", "point"},
    {"y'=\u00a0a·x", "·", "cannot be used"},
    {"y'=\033[1m", "\033", "U+001B"},
    {"y'=1e999", "1e999", "too large"},
    {"y'=foo(1)", "foo", "no function"},
    {"y'=max(1)", "max", "2 arguments"},
    {"y'=sin", "sin", "1 argument"},
    {"y'=f(1,2)\nf(u)=u", "f", "1 argument"},
    {"y'=f\nf(u)=u", "f", "is a function"},
    {"y'=if(1)then(2)", "if", "choice"},
    {"y'=z\naux z=1", "z", "only reported"},
    {"q=1+q", "q", "itself"},
    {"f(u)=f(u)", "f", "itself"},
    {"f(u,u)=1", "f(u,u)", "Write a function"},
    {"!q=x", "q", "derived"},
    {"par a=2", "a", "already defined"},
    {"par X=2", "X", "ignore case"},
    {"aux x=2", "x", "already defined"},
    {"par t=2", "t", "meaning of its own"},
    {"par b=", "b", "needs a value"},
    {"par b=0,5", "5", "point"},
    {"par b=1e16", "1e16", "too large"},
    {"par 2b=1", "2b=1", "name=value"},
    {"init y=1", "y", "no equation"},
    {"hare lynx", "hare lynx", "not understood"},
    {"y'=delay(2*x,1)", "delay", "must be a variable"},
    {"y'=delay(x,-1)", "delay", "negative"},
    {"y(t+1)=delay(x,1)", "delay", "discrete"},
    {"x(0)=1+x\ny'=delay(x,1)\n@ delay=1", "1+x", "past"},
    {"y[1..4]'=1", "[1..4]", "Arrays"},
    {"%[1..4]", "[1..4]", "Arrays"},
    {"table w w.tab", "table", "Tables"},
    {"markov z 2", "markov", "Markov"},
    {"global 1 x-1 {x=0}", "global", "Global"},
    {"bdry x-1", "bdry", "Boundary"},
    {"volt u=1", "volt", "Volterra"},
    {"u(t)=1+int[.5]{1#u}", "int", "Volterra"},
    {"y'=int{exp(-t)#x}", "int", "Volterra"},
    {"export {x} {y}", "export", "Compiled"},
    {"special k=conv(even,1,1,w,x)", "special", "Special"},
    {"solv y=1", "solv", "Algebraic"},
    {"0=x-1", "0=", "Algebraic"},
    {"set one {a=2}", "set", "sets"},
    {"options my.opt", "options", "options"},
    {"only x", "only", "columns"},
    {"#include more.ode", "#include", "#include"},
    {"y'=ran(1)", "ran", "“ran” is not supported"},
    {"y'=sum(1,3)of(i')", "sum", "“sum” is not supported"},
    {"@ dll_lib=a.so", "dll_lib", "“dll_lib”"},
    {"@ fold=x", "fold", "“fold”"},
    {"@ poimap=section", "poimap", "“poimap”"},
    {"@ meth=volterra", "volterra", "method"},
    {"@ total=long", "long", "plain number"},
    {"@ total=0", "0", "total"},
    {"@ total=1e12", "1e12", "limit"},
    {"@ dt=-0.1", "-0.1", "backward"},
};

START_TEST(a_refusal_names_its_cause_and_place) {
  g_autofree char *text = g_strconcat("par a=1\r\nx'=a # é\n", refusals[_i].line, NULL);
  g_autoptr(GArray) remarks = lh_remarks_new();
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_typed_scenario_new(text, remarks, &error));
  ck_assert_msg(g_str_has_prefix(error->message, "Line 3: ") &&
                    strstr(error->message, refusals[_i].cause),
                "%s", error->message);
  const LhRemark *remark = &g_array_index(remarks, LhRemark, remarks->len - 1);
  ck_assert(remark->is_error && remark->line == 3);
  g_autofree char *underlined =
      g_utf8_substring(refusals[_i].line, remark->column, remark->column + remark->length);
  ck_assert_str_eq(underlined, refusals[_i].underlined);
}
END_TEST

/* In `repeated`, $ stands for the count so far and ~ for the next. */
static const struct {
  const char *before, *repeated;
  guint times;
  const char *after, *limit;
} excesses[] = {
    {"", "x$'=1\n", 33, "", "32 variables"},
    {"x'=1\n", "par a$=1\n", 101, "", "100 parameters"},
    {"x'=1\n", "aux a$=1\n", 33, "", "32 aux"},
    {"x'=1\n", "wiener w$\n", 33, "", "32 sources"},
    {"x'=1\n", "@ dt=1\n", 201, "", "200 options"},
    {"f(", "a$,", 20, "z)=1", "20 arguments"},
    {"", "x", 25, "'=1", "24 characters"},
    {"x'=", "(", 65, "", "64 levels"},
    {"x'=", "-", 65, "1", "64 levels"},
    {"x'=a0\n", "a$=a~\n", 70, "a70=1", "64 levels"},
    {"x'=", "x+", 1000, "x", "2000 characters"},
    {"x'=1\n", "# a comment\n", 9000, "", "100000 bytes"},
    {"x'=f40(x)\nf0(u)=u\n", "f~(u)=f$(u)+f$(u+1)\n", 40, "", "50000 terms"},
};

START_TEST(a_limit_is_stated) {
  g_autoptr(GString) text = g_string_new(excesses[_i].before);
  for (guint i = 0; i < excesses[_i].times; i++) {
    for (const char *c = excesses[_i].repeated; *c; c++)
      if (strchr("$~", *c))
        g_string_append_printf(text, "%u", i + (*c == '~'));
      else
        g_string_append_c(text, *c);
  }
  g_string_append(text, excesses[_i].after);
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(lh_typed_scenario_new(text->str, NULL, &error));
  ck_assert_msg(error->code == LH_ERROR_LIMIT && strstr(error->message, excesses[_i].limit), "%s",
                error->message);
}
END_TEST

START_TEST(text_without_equations_is_refused) {
  static const char *const texts[] = {"", "\\", "# x'=1", "done\nx'=1", "x'=1 # \xff"};
  for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
    ck_assert_ptr_null(lh_typed_scenario_new(texts[i], NULL, NULL));
}
END_TEST

/* Whatever is half typed either opens or has its error placed. */
START_TEST(damaged_text_opens_or_is_refused) {
  static const char whole[] =
      "# a: Rate (/yr, 0 to 2). Tip\npar a=1, b=2\nwiener w\nf(u,v)=u^b/(1+v)\n"
      "dx/dt=if(x>1)then(f(x,y))else(-a*x)+w\ny'=delay(x,b)*q \\\n-y\nq=sin(t) # Q (m)\n"
      "!c=a*2\nx(0)=1\naux z=c\n@ total=5,xp=x,yp=y,meth=euler\ndone\n";
  g_autoptr(GRand) random = g_rand_new_with_seed(7);
  for (guint round = 0; round < 3000; round++) {
    g_autofree char *text = round < sizeof whole ? g_strndup(whole, round) : g_strdup(whole);
    for (guint i = 0; round >= sizeof whole && i < 2; i++)
      text[g_rand_int_range(random, 0, sizeof whole - 1)] =
          whole[g_rand_int_range(random, 0, sizeof whole - 1)];
    g_autoptr(GArray) remarks = lh_remarks_new();
    g_autoptr(LhScenario) scenario = lh_typed_scenario_new(text, remarks, NULL);
    g_autofree char *again = scenario ? lh_scenario_equations(scenario) : NULL;
    if (scenario)
      ck_assert_str_eq(again, text);
    else
      ck_assert(g_array_index(remarks, LhRemark, remarks->len - 1).is_error);
  }
}
END_TEST

START_TEST(options_set_the_run_and_the_view) {
  g_autoptr(LhScenario) scenario =
      lh_typed_scenario_new("x'=1\ny'=1\nz'=1\n@ TOTAL=7 t0=1900,dt=.25,meth=Euler,seed=9\n"
                            "@ xp=Z,yp=x,xlo=-1,xhi=2,ylo=3,yhi=4",
                            NULL, NULL);
  ck_assert(scenario->duration == 7 && scenario->start == 1900 && scenario->step == 0.25);
  ck_assert(scenario->method == LH_METHOD_EULER && scenario->seed == 9);
  const LhViewChoices *view = &scenario->view;
  ck_assert(view->pair[0] == 2 && view->pair[1] == 0 && view->zoomed);
  ck_assert(view->zoom[0].low == -1 && view->zoom[1].high == 4);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_loop_test(tests, text_has_its_meaning, 0, G_N_ELEMENTS(meanings));
  tcase_add_loop_test(tests, a_refusal_names_its_cause_and_place, 0, G_N_ELEMENTS(refusals));
  tcase_add_loop_test(tests, a_limit_is_stated, 0, G_N_ELEMENTS(excesses));
  tcase_add_test(tests, text_without_equations_is_refused);
  tcase_add_test(tests, damaged_text_opens_or_is_refused);
  tcase_add_test(tests, options_set_the_run_and_the_view);
}
