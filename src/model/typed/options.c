/* The @ options. */
#include "model/typed/document.h"

#include <glib/gi18n.h>
#include <string.h>

/* XPPAUT's defaults. */
#define DURATION 20
#define STEP 0.05

static const char numeric_options[] = "total dt t0 seed xlo xhi ylo yhi delay trans transient";

/* These steer XPPAUT's windows, its storage, its continuation or the accuracy of its solvers. */
static const char harmless_options[] =
    "meth method xp yp zp xplot yplot zplot axes nplot phi theta xmin xmax ymin ymax zmin zmax lt "
    "back small big smallfont bigfont bell but colormap colorvia colorize colorlo colorhi grads "
    "forecolor backcolor mwcolor dwcolor backimage width height plotfmt ps_color ps_font ps_lw "
    "ps_fsize runnow quiet logfile output tutorial multiwin simplot smc umc xnc ync nmesh dfgrid "
    "dfdraw ncdraw maxstor bound bounds nout njmp tol toler atol atoler dtmin dtmax jac_eps "
    "newt_tol newt_iter vmaxpts bandup bandlo ntst nmax npr ncol ds dsmin dsmax parmin parmax "
    "normmin normmax epsl epsu epss autoxmin autoxmax autoymin autoymax autovar sec uec spc upc "
    "autoeval";

const LhDeclaration *lh_options_find(const LhDocument *document, const char *names) {
  for (guint i = lh_document_count(document, LH_DECLARED_OPTION); i-- > 0;)
    if (lh_name_among(lh_document_get(document, LH_DECLARED_OPTION, i)->name, names))
      return lh_document_get(document, LH_DECLARED_OPTION, i);
  return NULL;
}

static double value_or(const LhDocument *document, const char *names, double fallback) {
  const LhDeclaration *option = lh_options_find(document, names);
  return option ? option->value : fallback;
}

/* XPPAUT knows a method by its first character. */
static char method_letter(const LhDocument *document) {
  const LhDeclaration *method = lh_options_find(document, "meth method");
  return method ? g_ascii_tolower(document->code[method->value_span.start]) : '\0';
}

/* xp2, ylo3 and the like belong to further curves and windows. */
static gboolean is_further_curve(const char *name) {
  g_autofree char *stem = g_strndup(name, strlen(name) - 1);
  return g_ascii_isdigit(name[strlen(stem)]) && lh_name_among(stem, "xp yp zp xlo xhi ylo yhi");
}

static gboolean check_option(LhDocument *document, const LhDeclaration *option) {
  const char *name = option->name;
  if (lh_name_among(name, harmless_options) || is_further_curve(name))
    return TRUE;
  if (!lh_name_among(name, numeric_options))
    return lh_document_refuse(document, option->span, _("The option “%s” is not supported."), name);
  if (option->is_formula || !isfinite(option->value))
    return lh_document_refuse(document, option->value_span,
                              _("The option “%s” needs a plain number."), name);
  if (lh_name_among(name, "trans transient") && option->value > value_or(document, "t0", 0))
    lh_document_warn(document, option->span,
                     _("“%s” hides the beginning of a run in XPPAUT. Here the whole run is shown."),
                     name);
  if (lh_same_name(name, "dt") && option->value < 0)
    return lh_document_refuse(document, option->value_span,
                              _("Running backward (a negative “dt”) is not supported."));
  return TRUE;
}

static gboolean check_method(LhDocument *document, const LhDeclaration *method) {
  const char *name = lh_document_quote(document, method->value_span);
  char letter = method_letter(document);
  if (!strchr("demragbqsc582y", letter))
    return lh_document_refuse(document, method->value_span, _("The method “%s” is not supported."),
                              name);
  if (document->n_steps > 0 && letter != 'd')
    lh_document_warn(document, method->value_span,
                     _("As in XPPAUT, “%s” is not used: x(t+1)= makes the model discrete."), name);
  else if (letter == 'd' && g_ascii_strncasecmp(name, "discrete", strlen(name)) != 0)
    lh_document_warn(document, method->value_span,
                     _("As in XPPAUT, “%s” means “discrete”: only its first letter counts."), name);
  else if (strchr("mby", letter))
    lh_document_warn(document, method->value_span,
                     _("The adaptive method is used in place of “%s”, so results can differ from "
                       "XPPAUT’s by that method’s error."),
                     name);
  return TRUE;
}

static void settle_time(LhDocument *document) {
  guint n_variables = lh_document_count(document, LH_DECLARED_VARIABLE);
  gboolean by_method = method_letter(document) == 'd';
  document->discrete = by_method || document->n_steps > 0;
  if (!by_method && document->n_steps > 0 && document->n_steps < n_variables)
    lh_document_warn(document, lh_document_get(document, LH_DECLARED_VARIABLE, 0)->span,
                     _("As in XPPAUT, one equation written x(t+1)= makes them all discrete: x'= "
                       "then gives the next value too."));
}

gboolean lh_options_check(LhDocument *document) {
  for (guint i = 0; i < lh_document_count(document, LH_DECLARED_OPTION); i++)
    if (!check_option(document, lh_document_get(document, LH_DECLARED_OPTION, i)))
      return FALSE;
  const LhDeclaration *method = lh_options_find(document, "meth method");
  settle_time(document);
  return !method || check_method(document, method);
}

double lh_options_duration(const LhDocument *document) {
  return value_or(document, "total", DURATION);
}

/* Checks a value as the setting's own, even where a parameter has taken the setting's name. */
static gboolean apply_setting(LhDocument *document, const char *option_name, const char *setting,
                              double *value) {
  const LhDeclaration *option = lh_options_find(document, option_name);
  if (!option)
    return TRUE;
  g_autoptr(LhScenario) plain = lh_scenario_new(document->discrete ? &lh_discrete : &lh_logistic);
  g_autoptr(GError) error = NULL;
  if (!lh_scenario_set(plain, setting, option->value, &error))
    return lh_document_refuse(document, option->value_span, _("The option “%s” is refused: %s"),
                              option->name, error->message);
  *value = option->value;
  return TRUE;
}

static int plotted_variable(LhDocument *document, const LhModel *model, const char *names,
                            int fallback) {
  const LhDeclaration *option = lh_options_find(document, names);
  return option ? lh_model_variable_index(model, lh_document_quote(document, option->value_span))
                : fallback;
}

/* XPPAUT's one plot is the phase plane when both of its axes are variables. */
static void apply_view(LhDocument *document, LhScenario *scenario) {
  int x = plotted_variable(document, scenario->model, "xp xplot", -1);
  int y = plotted_variable(document, scenario->model, "yp yplot", 0);
  if (x < 0 || y < 0 || x == y)
    return;
  LhViewChoices *view = &scenario->view;
  view->pair[0] = x;
  view->pair[1] = y;
  LhRange across = {value_or(document, "xlo", 0), value_or(document, "xhi", NAN)};
  LhRange up = {value_or(document, "ylo", -1), value_or(document, "yhi", NAN)};
  view->zoomed = across.low < across.high && up.low < up.high &&
                 fmax(across.high - across.low, up.high - up.low) <= LH_LARGEST_VALUE;
  if (view->zoomed) {
    view->zoom[0] = across;
    view->zoom[1] = up;
  }
}

gboolean lh_options_apply(LhDocument *document, LhScenario *scenario) {
  if (method_letter(document) == 'e')
    scenario->method = LH_METHOD_EULER;
  if (scenario->method == LH_METHOD_EULER || scenario->model->n_noises > 0)
    scenario->step = STEP;
  apply_view(document, scenario);
  return apply_setting(document, "total", "duration", &scenario->duration) &&
         apply_setting(document, "t0", "start", &scenario->start) &&
         apply_setting(document, "seed", "seed", &scenario->seed) &&
         (document->discrete || apply_setting(document, "dt", "step", &scenario->step));
}
