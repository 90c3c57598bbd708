#include "app/equations-view.h"

#include "app/chart.h"
#include "app/widgets.h"
#include "plot/formula.h"

#include <glib/gi18n.h>
#include <math.h>

#define USUAL_WIDTH 16.4 /* of the sidebar, in text sizes */

struct _LhEquationsView {
  GtkWidget parent;
  const LhModel *model;
  GPtrArray *formulas;
  double size; /* that they were set in */
};

G_DEFINE_FINAL_TYPE(LhEquationsView, lh_equations_view, GTK_TYPE_WIDGET)

double lh_equations_size(GtkWidget *widget) {
  const PangoFontDescription *font =
      pango_context_get_font_description(gtk_widget_get_pango_context(widget));
  return round(1.13 * pango_units_to_double(pango_font_description_get_size(font)));
}

static const GPtrArray *typeset(LhEquationsView *self) {
  double size = lh_equations_size(GTK_WIDGET(self));
  if (!self->formulas || size != self->size) {
    LhStyle style = lh_widget_style(GTK_WIDGET(self));
    g_auto(LhCanvas) canvas = lh_measuring_canvas(&style);
    g_clear_pointer(&self->formulas, g_ptr_array_unref);
    self->formulas = lh_formulas_new(&canvas, self->model, size);
    self->size = size;
  }
  return self->formulas;
}

static GtkSizeRequestMode get_request_mode(G_GNUC_UNUSED GtkWidget *widget) {
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *least,
                    int *natural, G_GNUC_UNUSED int *least_baseline,
                    G_GNUC_UNUSED int *natural_baseline) {
  const GPtrArray *formulas = typeset(LH_EQUATIONS_VIEW(widget));
  *least = *natural = 0;
  if (orientation != GTK_ORIENTATION_VERTICAL)
    return;
  /* A scrolled window asks for a height without offering a width. */
  double room = width > 0 ? width : USUAL_WIDTH * LH_EQUATIONS_VIEW(widget)->size;
  *least = *natural = (int)ceil(lh_formulas_draw(formulas, NULL, (LhRect){.width = room}));
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
  float width = (float)gtk_widget_get_width(widget), height = (float)gtk_widget_get_height(widget);
  LhStyle style = lh_widget_style(widget);
  cairo_t *cr =
      gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(-2, -2, width + 4, height + 4));
  g_auto(LhCanvas) canvas = lh_canvas(cr, &style);
  lh_formulas_draw(typeset(LH_EQUATIONS_VIEW(widget)), &canvas, (LhRect){0, 0, width, height});
  cairo_destroy(cr);
}

static void on_changed(LhEquationsView *self, LhSession *session) {
  const LhScenario *scenario = lh_session_scenario(session);
  if (scenario->model == self->model)
    return;
  g_clear_pointer(&self->model, lh_model_unref);
  g_clear_pointer(&self->formulas, g_ptr_array_unref);
  self->model = lh_model_ref(scenario->model);
  g_autofree char *spoken = lh_formulas_spoken(self->model);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, spoken,
                                 -1);
  gtk_widget_queue_resize(GTK_WIDGET(self));
}

GtkWidget *lh_equations_view_new(LhSession *session) {
  LhEquationsView *self = g_object_new(LH_TYPE_EQUATIONS_VIEW, NULL);
  lh_connect(session, "changed", on_changed, self);
  on_changed(self, session);
  return GTK_WIDGET(self);
}

static void lh_equations_view_finalize(GObject *object) {
  LhEquationsView *self = LH_EQUATIONS_VIEW(object);
  lh_model_unref(self->model);
  g_clear_pointer(&self->formulas, g_ptr_array_unref);
  G_OBJECT_CLASS(lh_equations_view_parent_class)->finalize(object);
}

static void lh_equations_view_class_init(LhEquationsViewClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_equations_view_finalize;
  widget_class->get_request_mode = get_request_mode;
  widget_class->measure = measure;
  widget_class->snapshot = snapshot;
  gtk_widget_class_set_css_name(widget_class, "equations");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_MATH);
}

static void lh_equations_view_init(LhEquationsView *self) {
  lh_set_label(self, _("Equations"));
  lh_connect(adw_style_manager_get_default(), "notify", gtk_widget_queue_draw, self);
}
