#include "app/tipping/axis-chooser.h"

#include "app/number-entry.h"
#include "app/tipping/choice.h"
#include "app/widgets.h"
#include "plot/sweep/common.h"

#include <glib/gi18n.h>

struct _LhAxisChooser {
  GtkBox parent;
  GtkDropDown *choice;
  GtkWidget *range, *usual;
  LhNumberEntry *from, *to;
  GtkLabel *unit;

  LhSession *session;
  guint axis;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(LhAxisChooser, lh_axis_chooser, GTK_TYPE_BOX)

/* The model's parameters, and then its starts. */
static const LhParameter *parameter_at(const LhModel *model, guint index) {
  return index < model->n_parameters ? &model->parameters[index]
                                     : &model->variables[index - model->n_parameters].start;
}

static void list_parameters(LhAxisChooser *self, const LhModel *model, const LhParameter *chosen) {
  g_autoptr(GPtrArray) items = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  guint selected = 0;
  for (guint i = 0; i < model->n_parameters + model->n_variables; i++) {
    g_ptr_array_add(items, lh_parameter_heading(parameter_at(model, i)));
    if (parameter_at(model, i) == chosen)
      selected = i;
  }
  lh_choice_set(self->choice, (const char *const *)items->pdata, selected);
}

static void show_end(LhNumberEntry *entry, LhParameter parameter, const char *title, double value) {
  parameter.symbol = NULL;
  parameter.title = title;
  lh_number_entry_set_parameter(entry, &parameter);
  lh_number_entry_set_value(entry, value);
}

static void refresh(LhAxisChooser *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || lh_session_in_gesture(self->session))
    return;
  LhVaried both[2];
  gboolean usable = lh_sweep_resolve(scenario, both) > self->axis;
  const LhVaried *varied = &both[self->axis];
  self->updating = TRUE;
  lh_set_sensitive(self, usable);
  if (usable) {
    LhRange asked = scenario->sweep.axes[self->axis].range;
    list_parameters(self, scenario->model, varied->parameter);
    show_end(self->from, *varied->parameter, N_("Start of the range"), varied->range.low);
    show_end(self->to, *varied->parameter, N_("End of the range"), varied->range.high);
    lh_set_text(self->unit, lh_scenario_parameter_unit(scenario, varied->parameter));
    gtk_widget_set_sensitive(self->usual, asked.low < asked.high);
  } else {
    lh_choice_set(self->choice, (const char *[]){NULL}, GTK_INVALID_LIST_POSITION);
  }
  self->updating = FALSE;
}

/* Names both axes in the draft, so that changing one leaves the other as it is. */
static LhScenario *draft_axes(LhAxisChooser *self, LhVaried both[2]) {
  LhScenario *draft = lh_session_draft(self->session);
  guint count = lh_sweep_resolve(draft, both);
  for (guint i = 0; i < count; i++) {
    LhSweepAxis *axis = &draft->sweep.axes[i];
    if (lh_sweep_find(draft->model, axis->name) != both[i].parameter) {
      *axis = (LhSweepAxis){0};
      g_strlcpy(axis->name, both[i].parameter->name, sizeof axis->name);
    }
  }
  return draft;
}

/* Choosing the other axis's parameter swaps the two. */
static void on_chosen(LhAxisChooser *self) {
  guint index = gtk_drop_down_get_selected(self->choice);
  if (self->updating || index == GTK_INVALID_LIST_POSITION)
    return;
  LhVaried both[2];
  LhScenario *draft = draft_axes(self, both);
  LhSweepAxis *own = &draft->sweep.axes[self->axis], *other = &draft->sweep.axes[!self->axis];
  LhSweepAxis chosen = {0};
  g_strlcpy(chosen.name, parameter_at(draft->model, index)->name, sizeof chosen.name);
  if (lh_model_names_match(draft->model, chosen.name, other->name)) {
    chosen = *other;
    *other = *own;
  }
  *own = chosen;
  lh_session_commit(self->session, draft);
}

static void on_entered(LhAxisChooser *self, double value, LhNumberEntry *entry) {
  LhVaried both[2];
  g_autoptr(LhScenario) draft = draft_axes(self, both);
  LhRange range = both[self->axis].range;
  *(entry == self->from ? &range.low : &range.high) = value;
  if (range.low < range.high) {
    draft->sweep.axes[self->axis].range = range;
    lh_session_commit(self->session, g_steal_pointer(&draft));
    return;
  }
  refresh(self);
  lh_number_entry_refuse(entry, _("The start of the range must be below its end."));
}

static void on_usual(LhAxisChooser *self) {
  LhScenario *draft = lh_session_draft(self->session);
  draft->sweep.axes[self->axis].range = (LhRange){0, 0};
  gtk_widget_grab_focus(GTK_WIDGET(self->from));
  lh_session_commit(self->session, draft);
}

GtkWidget *lh_axis_chooser_new(LhSession *session, guint axis) {
  LhAxisChooser *self = g_object_new(LH_TYPE_AXIS_CHOOSER, NULL);
  const char *choice = axis ? _("Parameter Up") : _("Parameter Across");
  const char *range = axis ? _("Range Up") : _("Range Across");
  self->session = session;
  self->axis = axis;
  lh_set_label(self->choice, choice);
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->choice), choice);
  lh_set_label(self->range, range);
  gtk_widget_set_tooltip_text(self->range, range);
  gtk_menu_button_set_icon_name(GTK_MENU_BUTTON(self->range),
                                axis ? "lh-range-up-symbolic" : "lh-range-across-symbolic");
  lh_connect(session, "changed", refresh, self);
  lh_connect(session, "released", refresh, self);
  return GTK_WIDGET(self);
}

static void lh_axis_chooser_dispose(GObject *object) {
  g_signal_handlers_disconnect_by_data(LH_AXIS_CHOOSER(object)->session, object);
  gtk_widget_dispose_template(GTK_WIDGET(object), LH_TYPE_AXIS_CHOOSER);
  G_OBJECT_CLASS(lh_axis_chooser_parent_class)->dispose(object);
}

static void lh_axis_chooser_class_init(LhAxisChooserClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_axis_chooser_dispose;
  g_type_ensure(LH_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/axis-chooser.ui");
  gtk_widget_class_bind_template_child(widget_class, LhAxisChooser, choice);
  gtk_widget_class_bind_template_child(widget_class, LhAxisChooser, range);
  gtk_widget_class_bind_template_child(widget_class, LhAxisChooser, from);
  gtk_widget_class_bind_template_child(widget_class, LhAxisChooser, to);
  gtk_widget_class_bind_template_child(widget_class, LhAxisChooser, unit);
  gtk_widget_class_bind_template_child(widget_class, LhAxisChooser, usual);
}

static void lh_axis_chooser_init(LhAxisChooser *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  lh_choice_prepare(self->choice);
  lh_connect(self, "map", refresh, self);
  lh_connect(self->choice, "notify::selected", on_chosen, self);
  lh_connect(self->from, "entered", on_entered, self);
  lh_connect(self->to, "entered", on_entered, self);
  lh_connect(self->usual, "clicked", on_usual, self);
}
