/* From a document to a model: text → syntax trees → graph → programs. */
#include "model/typed/describe.h"
#include "model/typed/recurrence.h"

#include <glib/gi18n.h>

typedef struct {
  LhModel model;
  LhProgram *growth, *jacobian, *next, *auxiliary, *history;
  LhRecurrence *recurrence;
  GPtrArray *memory; /* what the model's descriptions point to */
} Typed;

static void clear(gpointer data) {
  Typed *typed = data;
  lh_program_free(typed->growth);
  lh_program_free(typed->jacobian);
  lh_program_free(typed->next);
  lh_program_free(typed->auxiliary);
  lh_program_free(typed->history);
  lh_recurrence_free(typed->recurrence);
  g_ptr_array_unref(typed->memory);
}

static void run_growth(const LhModel *model, const LhMoment *moment, double *out) {
  lh_program_run(((const Typed *)model)->growth, moment, out);
}

static void run_jacobian(const LhModel *model, const LhMoment *moment, double *out) {
  lh_program_run(((const Typed *)model)->jacobian, moment, out);
}

static void run_next(const LhModel *model, const LhMoment *moment, double *out) {
  lh_program_run(((const Typed *)model)->next, moment, out);
}

static void run_auxiliary(const LhModel *model, const LhMoment *moment, double *out) {
  lh_program_run(((const Typed *)model)->auxiliary, moment, out);
}

double lh_typed_history(const LhModel *model, const double *parameters, const double *initial,
                        guint variable, double time) {
  g_return_val_if_fail(model->clear == clear, NAN);
  double values[LH_MAX_VARIABLES];
  LhMoment moment = {.time = time, .state = initial, .parameters = parameters};
  lh_program_run(((const Typed *)model)->history, &moment, values);
  return values[variable];
}

static Typed *describe_model(const LhDocument *document) {
  Typed *typed = g_atomic_rc_box_new0(Typed);
  GPtrArray *memory = typed->memory = g_ptr_array_new_with_free_func(g_free);
  guint n_auxiliaries = lh_document_count(document, LH_DECLARED_AUXILIARY);
  typed->model = (LhModel){
      .id = "typed",
      .title = N_("Your own equations"),
      .n_parameters = lh_document_count(document, LH_DECLARED_PARAMETER),
      .n_variables = lh_document_count(document, LH_DECLARED_VARIABLE),
      .n_auxiliaries = n_auxiliaries,
      .n_noises = lh_document_count(document, LH_DECLARED_NOISE),
      .parameters = lh_describe_parameters(document, memory),
      .auxiliaries = lh_describe_variables(document, LH_DECLARED_AUXILIARY, memory),
      .duration = lh_options_duration(document),
      .discrete = document->discrete,
      .formulas = lh_describe_formulas(document, memory),
      .growth = run_growth,
      .growth_jacobian = run_jacobian,
      .next = document->discrete ? run_next : NULL,
      .auxiliary = n_auxiliaries ? run_auxiliary : NULL,
      .source = lh_keep(memory, g_strdup(document->text)),
      .clear = clear,
  };
  return typed;
}

/* Arithmetic and sines cannot make something of the time that is flat and then suddenly not. */
static gboolean may_pulse(const LhGraph *graph, const LhTerm *sides, guint n) {
  g_autoptr(GArray) parts = lh_graph_reach(graph, sides, n);
  for (guint i = 0; i < parts->len; i++) {
    const LhNode *node = lh_graph_node(graph, g_array_index(parts, LhTerm, i));
    LhOp op = node->op;
    gboolean gentle = op == LH_OP_TIME || op == LH_OP_NEGATE || op == LH_OP_SIN ||
                      op == LH_OP_COS || (op >= LH_OP_ADD && op <= LH_OP_DIVIDE);
    if (!gentle && node->uses & LH_USES(LH_OP_TIME))
      return TRUE;
  }
  return FALSE;
}

/* The model may be unfit for use, if the document has an error afterwards. */
static const LhModel *compile(LhDocument *document) {
  g_autoptr(LhGraph) graph = lh_graph_new();
  LhTerm sides[LH_MAX_VARIABLES], auxiliaries[LH_MAX_AUXILIARIES], histories[LH_MAX_VARIABLES];
  if (!lh_graph_lower(graph, document, sides, auxiliaries, histories))
    return NULL;
  Typed *typed = describe_model(document);
  LhModel *model = &typed->model;
  guint n = model->n_variables;
  LhVariable *variables = lh_describe_variables(document, LH_DECLARED_VARIABLE, typed->memory);
  LhTerm growth[LH_MAX_VARIABLES], jacobian[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  lh_graph_classify(graph, document, sides, variables, growth);
  lh_graph_jacobian(graph, growth, n, jacobian);
  for (guint i = 0; i < n; i++)
    lh_describe_start(&variables[i]);
  model->variables = variables;
  model->delayed = lh_graph_uses(graph, sides, n, LH_OP_DELAY);
  model->forced = lh_graph_uses(graph, sides, n, LH_OP_TIME);
  model->pulsed = may_pulse(graph, sides, n) || (model->forced && model->delayed);

  typed->growth = lh_program_new(graph, growth, n);
  typed->jacobian = lh_program_new(graph, jacobian, n * n);
  typed->next = lh_program_new(graph, sides, n);
  typed->auxiliary = lh_program_new(graph, auxiliaries, model->n_auxiliaries);
  typed->history = lh_program_new(graph, histories, n);
  if (graph->full)
    lh_document_exceed(document, lh_document_get(document, LH_DECLARED_VARIABLE, 0)->span,
                       _("With their derivatives, the equations pass the limit of %d terms."),
                       LH_MAX_TERMS);
  else if (!model->discrete && !model->pulsed)
    model->recurrence = typed->recurrence = lh_recurrence_new(graph, growth, n);
  return model;
}

LhScenario *lh_typed_scenario_new(const char *text, GArray *remarks, GError **error) {
  g_autoptr(LhDocument) document = lh_document_read(text, remarks);
  g_autoptr(LhScenario) scenario = NULL;
  const LhModel *model = document->error ? NULL : compile(document);
  if (model) {
    scenario = lh_scenario_new(model);
    lh_model_unref(model);
    lh_options_apply(document, scenario);
  }
  if (!document->error)
    return g_steal_pointer(&scenario);
  g_propagate_error(error, g_steal_pointer(&document->error));
  return NULL;
}
