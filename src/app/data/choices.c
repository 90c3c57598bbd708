#include "app/data/choices.h"

#include "app/number-entry.h"
#include "app/widgets.h"
#include "fit/score.h"

#include <glib/gi18n.h>

struct _LhFitChoices {
  GtkPopover parent;
  LhSession *session;
  GtkGrid *held;
  GtkCheckButton *linear, *logarithmic;
  GtkBox *seed_row;
  LhNumberEntry *seed;
  const LhModel *listed;
  gboolean showing; /* so toggles are not the user's */
};

G_DEFINE_FINAL_TYPE(LhFitChoices, lh_fit_choices, GTK_TYPE_POPOVER)

/* The parameters, then the starts. */
static const LhParameter *number_at(const LhModel *model, guint index) {
  return index < model->n_parameters ? &model->parameters[index]
                                     : &model->variables[index - model->n_parameters].start;
}

static void on_held(LhFitChoices *self, GtkCheckButton *check) {
  if (self->showing)
    return;
  LhScenario *draft = lh_session_draft(self->session);
  lh_scenario_set_fixed(draft, gtk_widget_get_name(GTK_WIDGET(check)),
                        gtk_check_button_get_active(check));
  lh_session_commit(self->session, draft);
}

static void on_errors(LhFitChoices *self) {
  if (self->showing)
    return;
  LhScenario *draft = lh_session_draft(self->session);
  draft->log_errors = gtk_check_button_get_active(self->logarithmic);
  lh_session_commit(self->session, draft);
}

static void on_seed(LhFitChoices *self, double seed) {
  LhScenario *draft = lh_session_draft(self->session);
  draft->seed = seed;
  lh_session_commit(self->session, draft);
}

static void list_numbers(LhFitChoices *self, const LhModel *model) {
  g_clear_pointer(&self->listed, lh_model_unref);
  self->listed = lh_model_ref(model);
  while (gtk_widget_get_first_child(GTK_WIDGET(self->held)))
    gtk_grid_remove_row(self->held, 0);
  for (guint i = 0; i < model->n_parameters + model->n_variables; i++) {
    GtkWidget *check = gtk_check_button_new();
    gtk_widget_set_name(check, number_at(model, i)->name);
    lh_connect(check, "toggled", on_held, self);
    gtk_grid_attach(self->held, check, (int)i % 2, (int)i / 2, 1, 1);
  }
}

static void show_choices(LhFitChoices *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  const LhModel *model = scenario->model;
  self->showing = TRUE;
  if (self->listed != model)
    list_numbers(self, model);
  for (guint i = 0; i < model->n_parameters + model->n_variables; i++) {
    const LhParameter *number = number_at(model, i);
    GtkCheckButton *check =
        GTK_CHECK_BUTTON(gtk_grid_get_child_at(self->held, (int)i % 2, (int)i / 2));
    g_autofree char *setting =
        lh_scenario_format_setting(scenario, number, lh_scenario_get(scenario, number->name));
    g_autofree char *label = g_strdup_printf(_("Hold %s"), setting);
    gtk_check_button_set_label(check, setting);
    lh_set_label(check, label);
    gtk_check_button_set_active(check, lh_scenario_is_fixed(scenario, number->name));
  }
  gtk_check_button_set_active(scenario->log_errors ? self->logarithmic : self->linear, TRUE);
  lh_number_entry_set_value(self->seed, scenario->seed);
  self->showing = FALSE;
}

static void on_changed(LhFitChoices *self) {
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    show_choices(self);
}

GtkWidget *lh_fit_choices_new(LhSession *session) {
  LhFitChoices *self = g_object_new(LH_TYPE_FIT_CHOICES, NULL);
  /* A typed model may have a “seed” of its own, so the description comes from a built-in one. */
  g_autoptr(LhScenario) plain = lh_scenario_new(&lh_lotka_volterra);
  self->session = g_object_ref(session);
  self->seed = LH_NUMBER_ENTRY(lh_number_entry_new(lh_scenario_describe(plain, "seed")));
  gtk_box_append(self->seed_row, GTK_WIDGET(self->seed));
  lh_connect(self->seed, "entered", on_seed, self);
  lh_connect(self->logarithmic, "toggled", on_errors, self);
  lh_connect(session, "changed", on_changed, self);
  g_signal_connect(self, "map", G_CALLBACK(show_choices), NULL);
  show_choices(self);
  return GTK_WIDGET(self);
}

static void lh_fit_choices_finalize(GObject *object) {
  LhFitChoices *self = LH_FIT_CHOICES(object);
  g_clear_pointer(&self->listed, lh_model_unref);
  g_object_unref(self->session);
  G_OBJECT_CLASS(lh_fit_choices_parent_class)->finalize(object);
}

static void lh_fit_choices_class_init(LhFitChoicesClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_fit_choices_finalize;
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/data-choices.ui");
  gtk_widget_class_bind_template_child(widget_class, LhFitChoices, held);
  gtk_widget_class_bind_template_child(widget_class, LhFitChoices, linear);
  gtk_widget_class_bind_template_child(widget_class, LhFitChoices, logarithmic);
  gtk_widget_class_bind_template_child(widget_class, LhFitChoices, seed_row);
}

static void lh_fit_choices_init(LhFitChoices *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
