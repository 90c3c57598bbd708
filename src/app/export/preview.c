#include "app/export/preview.h"

#include "app/worker.h"

#include <math.h>

#define CHECK_SIZE 8.0F /* of the squares behind a transparent figure */

struct _LhPreview {
  GtkWidget parent;
  LhWorker *worker;
  LhOrder *order;
  double scale; /* at which the order was last sent to be drawn; 0 if it has not been */
  GdkTexture *picture;
  gboolean stale;
};

G_DEFINE_FINAL_TYPE(LhPreview, lh_preview, GTK_TYPE_WIDGET)

static guint drawn_signal;

typedef struct {
  LhOrder *order;
  double scale;
} Request;

typedef struct {
  cairo_surface_t *image;
  GError *error;
} Proof;

static void free_request(gpointer request) {
  lh_order_free(((Request *)request)->order);
  g_free(request);
}

static void free_proof(gpointer data) {
  Proof *proof = data;
  g_clear_pointer(&proof->image, cairo_surface_destroy);
  g_clear_error(&proof->error);
  g_free(proof);
}

static gpointer draw(gpointer input, LhJob *job) {
  const Request *request = input;
  Proof *proof = g_new0(Proof, 1);
  proof->image = lh_subject_preview(request->order->subject, &request->order->options,
                                    request->scale, lh_job_cancel(job), &proof->error);
  return proof;
}

static GdkTexture *new_texture(cairo_surface_t *image) {
  cairo_surface_flush(image);
  int height = cairo_image_surface_get_height(image);
  gsize stride = (gsize)cairo_image_surface_get_stride(image);
  g_autoptr(GBytes) pixels = g_bytes_new(cairo_image_surface_get_data(image), stride * height);
  return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                pixels, stride);
}

static void show_proof(gpointer output, G_GNUC_UNUSED gboolean final, gpointer owner) {
  LhPreview *self = owner;
  Proof *proof = output;
  g_clear_object(&self->picture);
  self->picture = proof->image ? new_texture(proof->image) : NULL;
  self->stale = FALSE;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  if (!lh_worker_is_busy(self->worker))
    g_signal_emit(self, drawn_signal, 0, proof->error ? proof->error->message : NULL);
  free_proof(proof);
}

/* How much something `width` by `height` must be scaled to fit the widget. */
static double fitting_scale(GtkWidget *widget, double width, double height) {
  return fmin(gtk_widget_get_width(widget) / width, gtk_widget_get_height(widget) / height);
}

static void redraw(LhPreview *self) {
  GtkWidget *widget = GTK_WIDGET(self);
  if (!self->order)
    return;
  const LhExportOptions *options = &self->order->options;
  double scale =
      fitting_scale(widget, options->width, options->height) * gtk_widget_get_scale_factor(widget);
  if (scale == self->scale)
    return;
  self->scale = scale;
  Request request = {lh_order_new(self->order->subject, options), scale};
  lh_worker_submit(self->worker, g_memdup2(&request, sizeof request));
}

/* A job is left to finish unless its subject is no longer wanted, as the next will use its work. */
void lh_preview_show(LhPreview *self, LhOrder *order) {
  if (self->order && self->order->subject != order->subject) {
    lh_worker_cancel(self->worker);
    self->stale = TRUE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
  }
  g_clear_pointer(&self->order, lh_order_free);
  self->order = order;
  self->scale = 0;
  redraw(self);
}

static void lh_preview_size_allocate(GtkWidget *widget, G_GNUC_UNUSED int width,
                                     G_GNUC_UNUSED int height, G_GNUC_UNUSED int baseline) {
  redraw(LH_PREVIEW(widget));
}

static void append_checks(GtkSnapshot *snapshot, const graphene_rect_t *page) {
  const GdkRGBA light = {1, 1, 1, 1}, dark = {0.9F, 0.9F, 0.9F, 1};
  float x = page->origin.x, y = page->origin.y;
  graphene_rect_t tile = GRAPHENE_RECT_INIT(x, y, 2 * CHECK_SIZE, 2 * CHECK_SIZE);
  gtk_snapshot_push_repeat(snapshot, page, &tile);
  gtk_snapshot_append_color(snapshot, &light, &tile);
  gtk_snapshot_append_color(snapshot, &dark, &GRAPHENE_RECT_INIT(x, y, CHECK_SIZE, CHECK_SIZE));
  gtk_snapshot_append_color(
      snapshot, &dark, &GRAPHENE_RECT_INIT(x + CHECK_SIZE, y + CHECK_SIZE, CHECK_SIZE, CHECK_SIZE));
  gtk_snapshot_pop(snapshot);
}

static void lh_preview_snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
  LhPreview *self = LH_PREVIEW(widget);
  if (!self->picture)
    return;
  double width = gdk_texture_get_width(self->picture);
  double height = gdk_texture_get_height(self->picture);
  double scale = fitting_scale(widget, width, height);
  graphene_rect_t page =
      GRAPHENE_RECT_INIT((float)floor((gtk_widget_get_width(widget) - width * scale) / 2),
                         (float)floor((gtk_widget_get_height(widget) - height * scale) / 2),
                         (float)(width * scale), (float)(height * scale));
  GskRoundedRect outline;
  gsk_rounded_rect_init_from_rect(&outline, &page, 0);
  gtk_snapshot_push_opacity(snapshot, self->stale ? 0.3 : 1);
  gtk_snapshot_append_outset_shadow(snapshot, &outline, &(GdkRGBA){0, 0, 0, 0.28F}, 0, 2, 0, 8);
  append_checks(snapshot, &page);
  gtk_snapshot_append_texture(snapshot, self->picture, &page);
  gtk_snapshot_pop(snapshot);
}

static void lh_preview_dispose(GObject *object) {
  LhPreview *self = LH_PREVIEW(object);
  g_clear_pointer(&self->worker, lh_worker_dismiss);
  g_clear_pointer(&self->order, lh_order_free);
  g_clear_object(&self->picture);
  G_OBJECT_CLASS(lh_preview_parent_class)->dispose(object);
}

static void lh_preview_class_init(LhPreviewClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_preview_dispose;
  widget_class->size_allocate = lh_preview_size_allocate;
  widget_class->snapshot = lh_preview_snapshot;
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  drawn_signal = g_signal_new("drawn", LH_TYPE_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void lh_preview_init(LhPreview *self) {
  static const LhWorkerKind kind = {draw, show_proof, free_request, free_proof, G_MAXINT};
  self->worker = lh_worker_new(&kind, self);
}
