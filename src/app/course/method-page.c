/* How the run is computed: the method, its step, its error, and the time at which it begins. */
#include "app/course/pages.h"

#include "app/course/parts.h"
#include "app/widgets.h"
#include "model/number.h"

#include <glib/gi18n.h>

static const struct {
  const char *title, *explanation;
} methods[] = {
    [LH_METHOD_ADAPTIVE] = {N_("Accurate"), N_("Chooses its own steps to follow the true curves.")},
    [LH_METHOD_EULER] = {N_("Euler, both at once"),
                         N_("Hares and lynx both step on from the old values.")},
    [LH_METHOD_EULER_SEQUENTIAL] = {N_("Euler, hares first"),
                                    N_("Hares step on first, and lynx use the new hares.")},
};

#define LH_TYPE_METHOD_PAGE (lh_method_page_get_type())
G_DECLARE_FINAL_TYPE(LhMethodPage, lh_method_page, LH, METHOD_PAGE, GtkBox)

struct _LhMethodPage {
  GtkBox parent;
  LhSpotlight *spotlight;
  GtkWidget *step, *slider, *field, *overlay;
  GtkLabel *start, *remark;
};

G_DEFINE_FINAL_TYPE(LhMethodPage, lh_method_page, GTK_TYPE_BOX)

const char *lh_method_title(LhMethod method) {
  return _(methods[method].title);
}

const char *lh_method_explanation(LhMethod method) {
  return _(methods[method].explanation);
}

char *lh_method_error_text(const LhResult *result) {
  if (!result->accurate)
    return g_strdup("");
  g_autoptr(GString) errors = g_string_new(NULL);
  for (guint i = 0; i < result->measures->n_variables; i++) {
    const char *unit = lh_scenario_variable_unit(result->scenario, i);
    g_string_append_printf(errors, "%s%s\u00a0%s%s%s", i > 0 ? ", " : "",
                           lh_scenario_variable_title(result->scenario, i),
                           lh_number(result->method_error[i], 3).text, *unit ? "\u00a0" : "", unit);
  }
  /* Translators: the list reads "Hares 12.3 per km², Lynx 0.1 per km²". */
  return g_strdup_printf(_("Furthest from the accurate run: %s."), errors->str);
}

static const char *remark_on(const LhScenario *scenario) {
  if (scenario->model->discrete)
    return _("This model moves in whole steps, so it is computed exactly and needs no method.");
  if (scenario->model->n_noises > 0)
    return _("A run with noise always takes fixed steps, and has no accurate run to compare with.");
  if (scenario->method == LH_METHOD_ADAPTIVE)
    return _("To check your own code, choose its method and give it the same step.");
  return scenario->view.layers & LH_LAYER_ACCURATE
             ? ""
             : _("Show the accurate run to see how far off this method is.");
}

static void update(LhMethodPage *self) {
  const LhScenario *scenario = lh_session_scenario(lh_spotlight_session(self->spotlight));
  const LhResult *result = lh_spotlight_result(self->spotlight);
  const LhModel *model = scenario->model;
  gboolean euler = scenario->method != LH_METHOD_ADAPTIVE && !model->discrete;
  gboolean name_taken = lh_model_parameter_index(model, "step") >= 0;
  lh_set_sensitive(self->step, euler || (model->n_noises > 0 && !model->discrete));
  gtk_widget_set_visible(self->slider, !name_taken);
  gtk_widget_set_visible(self->field, name_taken);
  gtk_widget_set_sensitive(self->overlay, euler && model->n_noises == 0);
  lh_set_text(self->start, model->discrete ? _("First step") : _("First year"));
  g_autofree char *error = result ? lh_method_error_text(result) : NULL;
  lh_set_text(self->remark, error && *error ? error : remark_on(scenario));
}

static void add_method(GtkWidget *box, LhMethod method) {
  GtkWidget *words = lh_add_box(NULL, GTK_ORIENTATION_VERTICAL, 0, "choice");
  lh_add_text(words, lh_method_title(method), NULL);
  lh_add_paragraph(words, lh_method_explanation(method), "unit");
  GtkWidget *button = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", words, NULL);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", lh_method_ids[method]);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.method");
  gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 lh_method_title(method), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 lh_method_explanation(method), -1);
  gtk_box_append(GTK_BOX(box), button);
}

static void add_step(LhMethodPage *self, GtkWidget *box) {
  LhSession *session = lh_spotlight_session(self->spotlight);
  self->step = lh_add_box(box, GTK_ORIENTATION_VERTICAL, 0, NULL);
  self->slider = lh_add_box(self->step, GTK_ORIENTATION_VERTICAL, 0, NULL);
  gtk_box_append(GTK_BOX(self->slider), lh_slider_new(session, "step"));
  self->field = lh_add_box(self->step, GTK_ORIENTATION_HORIZONTAL, 8, NULL);
  lh_add_text(self->field, _("Step"), NULL);
  lh_add_setting(self->field, session, step);
  self->overlay = lh_add_box(box, GTK_ORIENTATION_VERTICAL, 0, NULL);
  gtk_box_append(GTK_BOX(self->overlay),
                 g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("Show the accurate run"),
                              "action-name", "win.show-accurate", NULL));
  self->remark = lh_add_paragraph(box, NULL, "remark numeric");
}

GtkWidget *lh_method_page_new(LhSpotlight *spotlight) {
  LhMethodPage *self = g_object_new(LH_TYPE_METHOD_PAGE, "spacing", 18, "homogeneous", TRUE, NULL);
  self->spotlight = spotlight;
  GtkWidget *choices = lh_add_box(self, GTK_ORIENTATION_VERTICAL, 0, NULL);
  for (guint i = 0; i < G_N_ELEMENTS(methods); i++)
    add_method(choices, i);
  GtkWidget *settings = lh_add_box(self, GTK_ORIENTATION_VERTICAL, 2, NULL);
  add_step(self, settings);
  GtkWidget *start = lh_add_box(settings, GTK_ORIENTATION_HORIZONTAL, 8, "threshold");
  self->start = lh_add_text(start, NULL, NULL);
  lh_add_setting(start, lh_spotlight_session(spotlight), start);
  lh_spotlight_follow(spotlight, self, G_CALLBACK(update));
  lh_connect(lh_spotlight_session(spotlight), "changed", update, self);
  return GTK_WIDGET(self);
}

static void lh_method_page_class_init(G_GNUC_UNUSED LhMethodPageClass *class) {
}

static void lh_method_page_init(G_GNUC_UNUSED LhMethodPage *self) {
}
