#include "app/documents/card.h"

#include "app/chart.h"
#include "app/widgets.h"
#include "plot/thumbnail.h"

#define THUMBNAIL_LINE 0.72 /* of a plot's */

struct _LhCard {
  GtkFlowBoxChild parent;
  GtkWidget *thumbnail;
  GtkLabel *title, *notes;
  char *id, *words;
  GThreadPool *painters;
  LhResult *result;
  cairo_surface_t *picture;
  LhStyle style; /* of the picture */
  struct Order *order;
};

G_DEFINE_FINAL_TYPE(LhCard, lh_card, GTK_TYPE_FLOW_BOX_CHILD)

/* A card has one at a time. Only the main thread uses `card`, which is NULL once that is gone. */
typedef struct Order {
  LhCard *card;
  char *id;
  LhStyle style;
  int width, height, scale;
  LhCancel cancel;
  LhResult *result;
  cairo_surface_t *picture;
} Order;

static gboolean deliver(gpointer data) {
  Order *order = data;
  LhCard *self = order->card;
  if (self && order->picture) {
    g_clear_pointer(&self->picture, cairo_surface_destroy);
    self->picture = g_steal_pointer(&order->picture);
    self->result = g_steal_pointer(&order->result);
    self->style = order->style;
    gtk_widget_queue_draw(self->thumbnail);
  }
  if (self)
    self->order = NULL;
  g_clear_pointer(&order->picture, cairo_surface_destroy);
  g_clear_pointer(&order->result, lh_result_unref);
  g_free(order->id);
  g_free(order);
  return G_SOURCE_REMOVE;
}

static void paint(Order *order) {
  order->picture = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, order->width * order->scale,
                                              order->height * order->scale);
  cairo_surface_set_device_scale(order->picture, order->scale, order->scale);
  cairo_t *cr = cairo_create(order->picture);
  g_auto(LhCanvas) canvas = lh_canvas(cr, &order->style);
  lh_thumbnail_draw(&canvas, order->result, (LhRect){0, 0, order->width, order->height});
  cairo_destroy(cr);
}

static void fulfil(gpointer data, G_GNUC_UNUSED gpointer unused) {
  Order *order = data;
  if (!order->result && !lh_cancelled(&order->cancel)) {
    g_autoptr(LhScenario) scenario = lh_example_load(order->id, NULL);
    if (scenario) {
      scenario->ensemble = 0; /* The band is slow, and is not drawn. */
      order->result = lh_result_new(scenario, NULL, &order->cancel);
    }
  }
  if (order->result && !lh_cancelled(&order->cancel))
    paint(order);
  g_idle_add(deliver, order);
}

GThreadPool *lh_card_painters_new(void) {
  return g_thread_pool_new(fulfil, NULL, CLAMP((int)g_get_num_processors() - 1, 1, 4), FALSE, NULL);
}

static gboolean is_current(LhCard *self, const Order *wanted) {
  return self->picture && self->style.dark == wanted->style.dark &&
         self->style.line == wanted->style.line &&
         cairo_image_surface_get_width(self->picture) == wanted->width * wanted->scale;
}

/* Until the new picture comes, the old one stands in. */
static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data) {
  LhCard *self = data;
  Order wanted = {.card = self,
                  .style = lh_widget_style(GTK_WIDGET(area)),
                  .width = width,
                  .height = height,
                  .scale = gtk_widget_get_scale_factor(GTK_WIDGET(area))};
  wanted.style.line *= THUMBNAIL_LINE;
  if (!self->order && !is_current(self, &wanted)) {
    wanted.id = g_strdup(self->id);
    wanted.result = g_steal_pointer(&self->result);
    self->order = g_memdup2(&wanted, sizeof wanted);
    g_thread_pool_push(self->painters, self->order, NULL);
  }
  if (self->picture) {
    cairo_set_source_surface(cr, self->picture, 0, 0);
    cairo_paint(cr);
  }
}

GtkWidget *lh_card_new(const LhExample *example, GThreadPool *painters) {
  LhCard *self = g_object_new(LH_TYPE_CARD, NULL);
  self->id = g_strdup(example->id);
  self->words = g_strjoin(" ", example->title, example->notes, example->section, example->id, NULL);
  self->painters = painters;
  gtk_label_set_text(self->title, example->title);
  gtk_label_set_text(self->notes, example->notes);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 example->title, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 example->notes, -1);
  return GTK_WIDGET(self);
}

const char *lh_card_id(LhCard *self) {
  return self->id;
}

gboolean lh_card_matches(LhCard *self, const char *query) {
  return g_str_match_string(query, self->words, TRUE);
}

static void lh_card_dispose(GObject *object) {
  LhCard *self = LH_CARD(object);
  if (self->order) {
    self->order->card = NULL;
    lh_cancel(&self->order->cancel);
    self->order = NULL;
  }
  g_clear_pointer(&self->result, lh_result_unref);
  g_clear_pointer(&self->picture, cairo_surface_destroy);
  g_clear_pointer(&self->id, g_free);
  g_clear_pointer(&self->words, g_free);
  G_OBJECT_CLASS(lh_card_parent_class)->dispose(object);
}

static void lh_card_class_init(LhCardClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_card_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/card.ui");
  gtk_widget_class_bind_template_child(widget_class, LhCard, thumbnail);
  gtk_widget_class_bind_template_child(widget_class, LhCard, title);
  gtk_widget_class_bind_template_child(widget_class, LhCard, notes);
}

static void lh_card_init(LhCard *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->thumbnail), draw, self, NULL);
  lh_connect(adw_style_manager_get_default(), "notify", gtk_widget_queue_draw, self->thumbnail);
}
