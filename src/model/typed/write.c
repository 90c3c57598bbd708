/* A scenario as .ode text. */
#include "model/classic.h"
#include "model/number.h"
#include "model/typed/document.h"

#include <string.h>

static void append_equations(GString *text, const LhModel *model) {
  if (model == &lh_discrete) {
    g_string_append(text, "hare(t+1) = hare + hare*(r - c*hare - a*lynx)\n"
                          "lynx(t+1) = lynx + lynx*(-s + b*hare)\n");
    return;
  }
  const char *growth = "r*hare*(1 - hare/k)", *appetite = "a*hare/(c + hare)";
  const char *conversion = "b", *death = "d";
  if (lh_model_is_classic(model)) {
    gboolean crowding = lh_model_parameter_index(model, "K") >= 0;
    gboolean handling = lh_model_parameter_index(model, "kappa") >= 0;
    growth = crowding ? "alpha*hare*(1 - hare/K)" : "alpha*hare";
    appetite = handling ? "gamma*hare/(1 + gamma*kappa*hare)" : "gamma*hare";
    conversion = "epsilon";
    death = "beta";
  }
  g_string_append_printf(text,
                         "hare' = %s - eaten*lynx\nlynx' = %s*eaten*lynx - %s*lynx\n\n"
                         "# %s\neaten = %s\n",
                         growth, conversion, death, _("The hares that one lynx eats in a year"),
                         appetite);
}

/* The comment from which a typed model takes a slider's title, unit and range. */
static void append_note(GString *text, const LhScenario *scenario, const char *name,
                        const LhParameter *parameter) {
  /* The text holds κ as it is stored, in years. */
  const char *unit = parameter->shown_per > 0 ? lh_scenario_time_unit(scenario)
                                              : lh_scenario_parameter_unit(scenario, parameter);
  g_string_append_printf(text, "# %s: %s (%s%s%s to %s)\n", name, lh_translate(parameter->title),
                         unit, *unit ? ", " : "", lh_number_exact(parameter->low).text,
                         lh_number_exact(lh_number_round(parameter->high, 3)).text);
}

/* With the model's defaults, which are then replaced as in any typed model. */
static char *built_in_text(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  GString *text = g_string_new(NULL);
  g_string_append_printf(text, "# %s\n\n", lh_translate(model->title));
  append_equations(text, model);
  g_string_append_c(text, '\n');
  for (guint i = 0; i < model->n_parameters; i++) {
    append_note(text, scenario, model->parameters[i].name, &model->parameters[i]);
    g_string_append_printf(text, "par %s=0\n", model->parameters[i].name);
  }
  g_string_append_c(text, '\n');
  for (guint i = 0; i < model->n_variables; i++)
    append_note(text, scenario, model->variables[i].name, &model->variables[i].start);
  g_string_append_printf(text, "init hare=0, lynx=0\n\n@ total=1, %s, bound=1e15\ndone\n",
                         model->discrete ? "meth=discrete" : "dt=0.001, nout=10, maxstor=100000");
  return g_string_free(text, FALSE);
}

typedef struct {
  LhSpan span;
  char *text;
} Change;

typedef struct {
  LhDocument *document;
  GArray *changes;
  GString *added; /* lines for what the text does not mention */
} Revision;

static void replace(Revision *revision, const LhDeclaration *declaration, const char *value) {
  LhSpan span = declaration->value_span;
  Change change = {span, g_strconcat(span.start == span.end ? "=" : "", value, NULL)};
  g_array_append_val(revision->changes, change);
}

/* `stated` is the value that the text gives now, by `declaration` or by default. */
static void revise(Revision *revision, const LhDeclaration *declaration, const char *keyword,
                   const char *name, double stated, double value) {
  if (value == stated)
    return;
  if (declaration)
    replace(revision, declaration, lh_number_exact(value).text);
  else
    g_string_append_printf(revision->added, "%s %s=%s\n", keyword, name,
                           lh_number_exact(value).text);
}

static void revise_option(Revision *revision, const char *name, double stated, double value) {
  revise(revision, lh_options_find(revision->document, name), "@", name, stated, value);
}

/* XPPAUT has no sequential Euler method, so that choice leaves the text as it is. */
static void revise_method(Revision *revision, const LhScenario *stated,
                          const LhScenario *scenario) {
  gboolean euler = scenario->method == LH_METHOD_EULER;
  gboolean switched =
      scenario->method != stated->method && scenario->method != LH_METHOD_EULER_SEQUENTIAL;
  const LhDeclaration *method = lh_options_find(revision->document, "meth method");
  if (switched && method)
    replace(revision, method, euler ? "euler" : "rungekutta");
  else if (switched)
    g_string_append(revision->added, "@ meth=euler\n");
  /* The step's default depends on the method. */
  gboolean unsure = switched && !lh_options_find(revision->document, "dt");
  revise_option(revision, "dt", unsure ? NAN : stated->step, scenario->step);
}

static void revise_all(Revision *revision, const LhScenario *stated, const LhScenario *scenario) {
  for (guint i = 0; i < scenario->model->n_parameters; i++)
    revise(revision, lh_document_get(revision->document, LH_DECLARED_PARAMETER, i), "par",
           scenario->model->parameters[i].name, stated->parameters[i], scenario->parameters[i]);
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    const LhDeclaration *variable = lh_document_get(revision->document, LH_DECLARED_VARIABLE, i);
    /* A formula for the past is kept, and a later init gives the start. */
    gboolean kept =
        variable->history && variable->history == variable->start && variable->start->is_formula;
    revise(revision, kept ? NULL : variable->start, "init", variable->name, stated->initial[i],
           scenario->initial[i]);
  }
  revise_option(revision, "total", stated->duration, scenario->duration);
  revise_option(revision, "t0", stated->start, scenario->start);
  revise_option(revision, "seed", stated->seed, scenario->seed);
  if (!scenario->model->discrete)
    revise_method(revision, stated, scenario);
}

static int last_first(gconstpointer a, gconstpointer b) {
  return (int)((const Change *)b)->span.start - (int)((const Change *)a)->span.start;
}

char *lh_scenario_equations(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  g_autofree char *source = model->source ? g_strdup(model->source) : built_in_text(scenario);
  g_autoptr(LhScenario) stated = lh_typed_scenario_new(source, NULL, NULL);
  g_return_val_if_fail(stated, NULL);
  g_autoptr(LhDocument) document = lh_document_read(source, NULL);
  g_autoptr(GArray) changes = g_array_new(FALSE, FALSE, sizeof(Change));
  g_autoptr(GString) added = g_string_new(NULL);
  revise_all(&(Revision){document, changes, added}, stated, scenario);

  if (added->len && !strchr("\r\n", source[document->end - 1]))
    g_string_prepend_c(added, '\n');
  if (strstr(source, "\r\n"))
    g_string_replace(added, "\n", "\r\n", 0);
  GString *text = g_string_insert(g_string_new(source), document->end, added->str);
  g_array_sort(changes, last_first);
  for (guint i = 0; i < changes->len; i++) {
    Change *change = &g_array_index(changes, Change, i);
    g_string_erase(text, change->span.start, change->span.end - change->span.start);
    g_string_insert(text, change->span.start, change->text);
    g_free(change->text);
  }
  return g_string_free(text, FALSE);
}
