#include "app/plots.h"

#include "app/menus.h"
#include "app/widgets.h"
#include "plot/both-plots.h"

#include <glib/gi18n.h>

#define GAP 20

struct _LhPlots {
  GtkWidget parent;
  LhStage *stage;
  GtkWidget *time_frame, *phase_frame, *reset_view;
  GtkWidget *time_button, *phase_button;
  GMenu *time_menu, *phase_menu, *projection;
  LhTimeChart *time_chart;
  LhPhaseChart *phase_chart;
  const LhModel *listed; /* the model that the projection menu is for */
  gboolean side_by_side;
};

G_DEFINE_FINAL_TYPE(LhPlots, lh_plots, GTK_TYPE_WIDGET)

/* Gives both legends the height of the taller, so that the two plots' axes are level. */
static void line_up(LhPlots *self) {
  const LhFigure *figure = lh_stage_figure(self->stage);
  double height = 0;
  if (figure && self->side_by_side) {
    LhStyle style = lh_widget_style(GTK_WIDGET(self));
    g_auto(LhCanvas) canvas = lh_measuring_canvas(&style);
    canvas.texts = lh_screen_texts();
    height =
        lh_both_plots_legend_height(&canvas, figure, lh_chart_bounds(LH_CHART(self->time_chart)),
                                    lh_chart_bounds(LH_CHART(self->phase_chart)));
  }
  lh_stage_chart_set_legend_height(self->time_chart, height);
  lh_stage_chart_set_legend_height(self->phase_chart, height);
}

static void allocate(GtkWidget *child, LhRect rect) {
  int least_width, least_height;
  gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
  gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, -1, &least_height, NULL, NULL, NULL);
  gtk_widget_size_allocate(child,
                           &(GtkAllocation){(int)rect.x, (int)rect.y,
                                            MAX((int)rect.width, least_width),
                                            MAX((int)rect.height, least_height)},
                           -1);
}

/* GTK places an open menu again as soon as its frame moves, by where the button was in the frame.
 * That can be off the screen, so the frame shrinks before it moves right. */
static void shrink_in_place(LhPlots *self, LhRect phase) {
  GtkWidget *menu = GTK_WIDGET(gtk_menu_button_get_popover(GTK_MENU_BUTTON(self->phase_button)));
  GtkAllocation before;
  gtk_widget_get_allocation(self->phase_frame, &before);
  if (menu && gtk_widget_get_mapped(menu) && phase.x > before.x)
    allocate(self->phase_frame, (LhRect){before.x, phase.y, phase.width, phase.height});
}

static void lh_plots_size_allocate(GtkWidget *widget, int width, int height,
                                   G_GNUC_UNUSED int baseline) {
  LhPlots *self = LH_PLOTS(widget);
  LhRect time, phase;
  lh_both_plots_split((LhRect){0, 0, width, height}, GAP, &time, &phase);
  allocate(self->time_frame, time);
  shrink_in_place(self, phase);
  allocate(self->phase_frame, phase);
  self->side_by_side = time.y == phase.y;
  line_up(self);
}

static void add_axis_menu(GMenu *menu, const char *title, const char *action,
                          const LhScenario *scenario) {
  g_autoptr(GMenu) choices = g_menu_new();
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    g_autoptr(GString) name = g_string_new(lh_scenario_variable_title(scenario, i));
    g_string_replace(name, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(name->str, NULL);
    g_menu_item_set_action_and_target(item, action, "u", i);
    g_menu_append_item(choices, item);
  }
  g_menu_append_submenu(menu, title, G_MENU_MODEL(choices));
}

static void on_changed(LhPlots *self) {
  const LhScenario *scenario = lh_session_scenario(lh_stage_session(self->stage));
  gtk_widget_set_visible(self->reset_view, scenario->view.zoomed);
  if (self->listed == scenario->model)
    return;
  g_clear_pointer(&self->listed, lh_model_unref);
  self->listed = lh_model_ref(scenario->model);
  g_menu_remove_all(self->projection);
  if (scenario->model->n_variables > 2) {
    add_axis_menu(self->projection, _("Across"), "win.plane-across", scenario);
    add_axis_menu(self->projection, _("Up"), "win.plane-up", scenario);
  }
}

GtkWidget *lh_plots_new(LhStage *stage) {
  LhPlots *self = g_object_new(LH_TYPE_PLOTS, NULL);
  self->stage = g_object_ref(stage);
  self->time_chart = LH_TIME_CHART(lh_time_chart_new(stage));
  self->phase_chart = LH_PHASE_CHART(lh_phase_chart_new(stage));
  gtk_overlay_set_child(GTK_OVERLAY(self->time_frame), GTK_WIDGET(self->time_chart));
  gtk_overlay_set_child(GTK_OVERLAY(self->phase_frame), GTK_WIDGET(self->phase_chart));
  lh_connect(lh_stage_session(stage), "solved", line_up, self);
  lh_connect(lh_stage_session(stage), "changed", on_changed, self);
  on_changed(self);
  return GTK_WIDGET(self);
}

LhTimeChart *lh_plots_time_chart(LhPlots *self) {
  return self->time_chart;
}

LhPhaseChart *lh_plots_phase_chart(LhPlots *self) {
  return self->phase_chart;
}

static void lh_plots_dispose(GObject *object) {
  LhPlots *self = LH_PLOTS(object);
  gtk_widget_dispose_template(GTK_WIDGET(self), LH_TYPE_PLOTS);
  g_clear_pointer(&self->listed, lh_model_unref);
  g_clear_object(&self->stage);
  G_OBJECT_CLASS(lh_plots_parent_class)->dispose(object);
}

static void lh_plots_class_init(LhPlotsClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_plots_dispose;
  widget_class->size_allocate = lh_plots_size_allocate;
  gtk_widget_class_set_css_name(widget_class, "plots");
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/plots.ui");
  gtk_widget_class_bind_template_child(widget_class, LhPlots, time_button);
  gtk_widget_class_bind_template_child(widget_class, LhPlots, time_menu);
  gtk_widget_class_bind_template_child(widget_class, LhPlots, phase_button);
  gtk_widget_class_bind_template_child(widget_class, LhPlots, phase_menu);
  gtk_widget_class_bind_template_child(widget_class, LhPlots, time_frame);
  gtk_widget_class_bind_template_child(widget_class, LhPlots, phase_frame);
  gtk_widget_class_bind_template_child(widget_class, LhPlots, reset_view);
  gtk_widget_class_bind_template_child(widget_class, LhPlots, projection);
}

static void lh_plots_init(LhPlots *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  lh_menu_attach(self->time_button, self->time_menu);
  lh_menu_attach(self->phase_button, self->phase_menu);
}
