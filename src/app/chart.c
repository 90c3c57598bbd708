#include "app/chart.h"

#include "app/memory.h"
#include "app/picture.h"
#include "app/widgets.h"

#include <math.h>

typedef struct {
  LhPicture picture;
  LhStyle style; /* that it was drawn in */
  LhPoint pointer;
  gboolean has_pointer;
} LhChartPrivate;

G_DEFINE_TYPE_WITH_PRIVATE(LhChart, lh_chart, GTK_TYPE_WIDGET)

enum { DRAW, OVERLAY, POINTER_MOVED, N_SIGNALS };
static guint signals[N_SIGNALS];

LhStyle lh_style_in_font_of(GtkWidget *widget, LhStyle style) {
  const PangoFontDescription *font =
      pango_context_get_font_description(gtk_widget_get_pango_context(widget));
  g_strlcpy(style.font, pango_font_description_get_family(font), sizeof style.font);

  /* GTK gives the size in pixels. A large window is read from farther away. */
  double size = pango_units_to_double(pango_font_description_get_size(font));
  GtkWidget *root = GTK_WIDGET(gtk_widget_get_root(widget));
  double room =
      root ? fmin(gtk_widget_get_width(root) / 1366.0, gtk_widget_get_height(root) / 768.0) : 1;
  lh_style_enlarge(&style, round(0.95 * size * CLAMP(sqrt(room), 0.94, 1.25)) / style.em);
  return style;
}

LhStyle lh_widget_style(GtkWidget *widget) {
  AdwStyleManager *manager = adw_style_manager_get_default();
  return lh_style_in_font_of(widget, lh_style(adw_style_manager_get_dark(manager),
                                              adw_style_manager_get_high_contrast(manager)));
}

GHashTable *lh_screen_texts(void) {
  static GHashTable *texts;
  if (!texts)
    texts = lh_texts_new();
  return texts;
}

static gboolean same_style(const LhStyle *a, const LhStyle *b) {
  return a->dark == b->dark && a->em == b->em && a->line == b->line &&
         g_str_equal(a->font, b->font);
}

static void paint(LhChart *self, LhPicture *picture, const LhStyle *style) {
  cairo_t *cr = lh_picture_begin(picture, GTK_WIDGET(self));
  g_auto(LhCanvas) canvas = lh_canvas(cr, style);
  canvas.texts = lh_screen_texts();
  lh_canvas_colour(&canvas, style->paper);
  cairo_paint(cr);
  g_signal_emit(self, signals[DRAW], 0, &canvas);
  lh_picture_end(picture, GTK_WIDGET(self), cr);
}

/* It is cut to its ink, since GTK would repaint the whole chart for the smallest mark on it. */
static void append_overlay(LhChart *self, GtkSnapshot *snapshot, const LhStyle *style,
                           const graphene_rect_t *bounds) {
  GskRenderNode *node = gsk_cairo_node_new(bounds);
  cairo_t *cr = gsk_cairo_node_get_draw_context(node);
  g_auto(LhCanvas) canvas = lh_canvas(cr, style);
  g_signal_emit(self, signals[OVERLAY], 0, &canvas);
  cairo_destroy(cr);
  LhRect ink;
  cairo_recording_surface_ink_extents(gsk_cairo_node_get_surface(node), &ink.x, &ink.y, &ink.width,
                                      &ink.height);
  if (ink.width > 0) {
    ink = lh_rect_grow(ink, 2); /* glyphs are hinted afresh at the screen's scale */
    gtk_snapshot_push_clip(snapshot, &GRAPHENE_RECT_INIT((float)ink.x, (float)ink.y,
                                                         (float)ink.width, (float)ink.height));
    gtk_snapshot_append_node(snapshot, node);
    gtk_snapshot_pop(snapshot);
  }
  gsk_render_node_unref(node);
}

static void lh_chart_snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
  LhChart *self = LH_CHART(widget);
  LhChartPrivate *private = lh_chart_get_instance_private(self);
  int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
  if (width <= 0 || height <= 0)
    return;

  LhStyle style = lh_widget_style(widget);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)width, (float)height);
  if (!lh_picture_fits(&private->picture, widget) || !same_style(&style, &private->style)) {
    private->style = style;
    paint(self, &private->picture, &private->style);
    lh_memory_release_later(gtk_widget_get_root(widget));
  }
  gtk_snapshot_append_node(snapshot, private->picture.node);
  append_overlay(self, snapshot, &private->style, &bounds);
}

GtkWidget *lh_chart_new(const char *label) {
  GtkWidget *self = g_object_new(LH_TYPE_CHART, NULL);
  lh_set_label(self, label);
  return self;
}

void lh_chart_invalidate(LhChart *self) {
  LhChartPrivate *private = lh_chart_get_instance_private(self);
  lh_picture_invalidate(&private->picture);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

LhRect lh_chart_bounds(LhChart *self) {
  return (LhRect){0, 0, gtk_widget_get_width(GTK_WIDGET(self)),
                  gtk_widget_get_height(GTK_WIDGET(self))};
}

gboolean lh_chart_pointer(LhChart *self, LhPoint *at) {
  LhChartPrivate *private = lh_chart_get_instance_private(self);
  *at = private->pointer;
  return private->has_pointer;
}

void lh_chart_set_summary(LhChart *self, const char *summary) {
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, summary,
                                 -1);
}

static void on_motion(LhChart *self, double x, double y) {
  LhChartPrivate *private = lh_chart_get_instance_private(self);
  if (private->has_pointer && private->pointer.x == x && private->pointer.y == y)
    return;
  private->pointer = (LhPoint){x, y};
  private->has_pointer = TRUE;
  g_signal_emit(self, signals[POINTER_MOVED], 0);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_leave(LhChart *self) {
  LhChartPrivate *private = lh_chart_get_instance_private(self);
  private->has_pointer = FALSE;
  g_signal_emit(self, signals[POINTER_MOVED], 0);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void lh_chart_unmap(GtkWidget *widget) {
  LhChartPrivate *private = lh_chart_get_instance_private(LH_CHART(widget));
  GTK_WIDGET_CLASS(lh_chart_parent_class)->unmap(widget);
  lh_picture_clear(&private->picture);
}

static void lh_chart_finalize(GObject *object) {
  LhChartPrivate *private = lh_chart_get_instance_private(LH_CHART(object));
  lh_picture_clear(&private->picture);
  G_OBJECT_CLASS(lh_chart_parent_class)->finalize(object);
}

static void lh_chart_class_init(LhChartClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_chart_finalize;
  widget_class->snapshot = lh_chart_snapshot;
  widget_class->unmap = lh_chart_unmap;
  gtk_widget_class_set_css_name(widget_class, "chart");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  signals[DRAW] =
      g_signal_new("draw", LH_TYPE_CHART, G_SIGNAL_RUN_FIRST, G_STRUCT_OFFSET(LhChartClass, draw),
                   NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[OVERLAY] = g_signal_new("overlay", LH_TYPE_CHART, G_SIGNAL_RUN_LAST,
                                  G_STRUCT_OFFSET(LhChartClass, overlay), NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[POINTER_MOVED] = g_signal_new("pointer-moved", LH_TYPE_CHART, G_SIGNAL_RUN_LAST, 0, NULL,
                                        NULL, NULL, G_TYPE_NONE, 0);
}

static void lh_chart_init(LhChart *self) {
  GtkEventController *motion = gtk_event_controller_motion_new();
  g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  gtk_widget_add_controller(GTK_WIDGET(self), motion);
  g_signal_connect_object(adw_style_manager_get_default(), "notify",
                          G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
