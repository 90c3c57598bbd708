#include "app/sidebar.h"

#include "analysis/verdict-words.h"
#include "app/equations-view.h"
#include "app/menus.h"
#include "app/widgets.h"
#include "model/classic.h"

#define SHORT_UNIT 5 /* characters */

struct _LhSidebar {
  AdwBin parent;
  GtkLabel *model_title;
  GtkWidget *model_box, *model_button, *switches, *crowding, *handling;
  GMenu *model_menu;
  GtkViewport *equations;
  GtkBox *lead, *groups, *foot;

  LhSession *session;
  const LhModel *model; /* that the sliders are for */
  GtkWidget *boxes[LH_GROUP_START + 1];
  GPtrArray *sliders;
};

G_DEFINE_FINAL_TYPE(LhSidebar, lh_sidebar, ADW_TYPE_BIN)

static guint slider_added_signal;

static void add_groups(LhSidebar *self) {
  static const struct {
    const char *title, *style;
  } groups[] = {{N_("Hares"), "hare"},
                {N_("Lynx"), "lynx"},
                {N_("Predation"), "dim-label"},
                {N_("Parameters"), "dim-label"},
                {N_("Start"), "dim-label"}};
  for (guint i = 0; i < G_N_ELEMENTS(groups); i++) {
    const char *classes[] = {"group-title", groups[i].style, NULL};
    self->boxes[i] = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(self->boxes[i]),
                   g_object_new(GTK_TYPE_LABEL, "label", _(groups[i].title), "xalign", 0.0F,
                                "css-classes", classes, NULL));
    gtk_box_append(self->groups, self->boxes[i]);
  }
  /* What a typed model adds is what it is about, so that comes first. */
  gtk_box_reorder_child_after(self->groups, self->boxes[LH_GROUP_OTHER], NULL);
}

/* Moves the slider from `old` if there is one, so that it keeps its range and the focus. */
static void place_slider(LhSidebar *self, const LhParameter *parameter, GPtrArray *old) {
  GtkWidget *box = self->boxes[parameter->group], *slider = NULL;
  for (guint i = 0; i < old->len && !slider; i++)
    if (g_str_equal(lh_slider_name(old->pdata[i]), parameter->name) &&
        gtk_widget_get_parent(old->pdata[i]) == box)
      slider = g_ptr_array_steal_index(old, i);
  gboolean added = !slider;
  if (added)
    slider = lh_slider_new(self->session, parameter->name);
  gtk_widget_insert_before(slider, box, NULL);
  gtk_widget_show(box);
  g_ptr_array_add(self->sliders, slider);
  if (added)
    g_signal_emit(self, slider_added_signal, 0, slider);
}

/* Left to GTK, the focus would land in another slider's field, where a stray key changes it. */
static void remove_slider(LhSidebar *self, GtkWidget *slider) {
  GtkRoot *root = gtk_widget_get_root(slider);
  GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
  if (focus && gtk_widget_is_ancestor(focus, slider)) {
    gtk_root_set_focus(root, NULL);
    gtk_widget_child_focus(self->model_box, GTK_DIR_TAB_FORWARD);
  }
  gtk_widget_unparent(slider);
}

static void list_sliders(LhSidebar *self, const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  g_autoptr(GPtrArray) old = self->sliders;
  self->sliders = g_ptr_array_new();
  for (guint i = 0; i < model->n_parameters; i++)
    place_slider(self, &model->parameters[i], old);
  for (guint i = 0; i < model->n_variables; i++)
    place_slider(self, &model->variables[i].start, old);
  if (lh_model_parameter_index(model, "duration") < 0)
    place_slider(self, lh_scenario_describe(scenario, "duration"), old);
  for (guint i = 0; i < old->len; i++)
    remove_slider(self, old->pdata[i]);
  for (guint i = 0; i < G_N_ELEMENTS(self->boxes); i++)
    gtk_widget_set_visible(self->boxes[i],
                           !GTK_IS_LABEL(gtk_widget_get_last_child(self->boxes[i])));
}

/* The titles have the room that long units would take, if there are none. */
static void size_units(LhSidebar *self, const LhScenario *scenario) {
  glong longest = 0;
  for (guint i = 0; i < self->sliders->len; i++) {
    const LhParameter *parameter =
        lh_scenario_describe(scenario, lh_slider_name(self->sliders->pdata[i]));
    longest = MAX(longest, g_utf8_strlen(lh_scenario_parameter_unit(scenario, parameter), -1));
  }
  (longest <= SHORT_UNIT ? gtk_widget_add_css_class
                         : gtk_widget_remove_css_class)(GTK_WIDGET(self->groups), "short-units");
}

static void name_switch(GtkWidget *toggle, const char *name) {
  GtkLabel *label = GTK_LABEL(gtk_widget_get_prev_sibling(toggle));
  if (g_str_equal(gtk_label_get_text(label), name))
    return;
  gtk_label_set_text(label, name);
  lh_set_label(toggle, name);
}

/* The observations may be of other species. */
static void name_switches(LhSidebar *self, const LhScenario *scenario) {
  gboolean hares = g_str_equal(lh_phrase_noun(scenario, LH_HARE).text, _("hares"));
  gboolean lynx = g_str_equal(lh_phrase_noun(scenario, LH_LYNX).text, _("lynx"));
  name_switch(self->crowding,
              hares ? _("Hares compete for food (K)") : _("Prey compete for food (K)"));
  name_switch(self->handling,
              lynx ? _("Lynx take time to eat (κ)") : _("Predators take time to eat (κ)"));
}

static void on_changed(LhSidebar *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  for (guint i = 0; i < MIN(scenario->model->n_variables, 2); i++)
    lh_set_text(GTK_LABEL(gtk_widget_get_first_child(self->boxes[LH_GROUP_HARES + i])),
                lh_scenario_variable_title(scenario, i));
  if (lh_model_is_classic(scenario->model))
    name_switches(self, scenario);
  if (scenario->model == self->model)
    return;
  g_clear_pointer(&self->model, lh_model_unref);
  self->model = lh_model_ref(scenario->model);
  lh_set_text(self->model_title, lh_translate(self->model->title));
  gtk_widget_set_visible(self->switches, lh_model_is_classic(self->model));
  list_sliders(self, scenario);
  size_units(self, scenario);
}

GtkWidget *lh_sidebar_new(LhSession *session) {
  LhSidebar *self = g_object_new(LH_TYPE_SIDEBAR, NULL);
  self->session = g_object_ref(session);
  gtk_viewport_set_child(self->equations, lh_equations_view_new(session));
  lh_connect(session, "changed", on_changed, self);
  on_changed(self);
  return GTK_WIDGET(self);
}

const GPtrArray *lh_sidebar_sliders(LhSidebar *self) {
  return self->sliders;
}

void lh_sidebar_show_model(LhSidebar *self, gboolean show) {
  gtk_widget_set_visible(self->model_box, show);
}

GtkBox *lh_sidebar_lead(LhSidebar *self) {
  return self->lead;
}

GtkBox *lh_sidebar_foot(LhSidebar *self) {
  return self->foot;
}

static void lh_sidebar_finalize(GObject *object) {
  LhSidebar *self = LH_SIDEBAR(object);
  g_ptr_array_unref(self->sliders);
  lh_model_unref(self->model);
  g_object_unref(self->session);
  G_OBJECT_CLASS(lh_sidebar_parent_class)->finalize(object);
}

static void lh_sidebar_class_init(LhSidebarClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_sidebar_finalize;
  slider_added_signal = g_signal_new("slider-added", LH_TYPE_SIDEBAR, G_SIGNAL_RUN_LAST, 0, NULL,
                                     NULL, NULL, G_TYPE_NONE, 1, LH_TYPE_SLIDER);
  gtk_widget_class_set_css_name(widget_class, "sidebar");
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/sidebar.ui");
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, model_button);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, model_menu);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, model_title);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, switches);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, crowding);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, handling);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, equations);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, model_box);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, lead);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, groups);
  gtk_widget_class_bind_template_child(widget_class, LhSidebar, foot);
}

static void lh_sidebar_init(LhSidebar *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  lh_menu_attach(self->model_button, self->model_menu);
  self->sliders = g_ptr_array_new();
  add_groups(self);
}
