#include "app/picture.h"

#define REACH 20 /* pixels: the widest gap between two charts */

static gboolean has_size_of(cairo_surface_t *surface, GtkWidget *widget) {
  int scale = gtk_widget_get_scale_factor(widget);
  return surface &&
         cairo_image_surface_get_width(surface) == scale * gtk_widget_get_width(widget) &&
         cairo_image_surface_get_height(surface) == scale * gtk_widget_get_height(widget);
}

static gboolean renders_with_cairo(GtkWidget *widget) {
  return GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(gtk_widget_get_native(widget)));
}

gboolean lh_picture_fits(const LhPicture *picture, GtkWidget *widget) {
  return picture->node && has_size_of(picture->surface, widget);
}

/* A texture's pixels must never change, so only the cairo renderer's are drawn over. */
cairo_t *lh_picture_begin(LhPicture *picture, GtkWidget *widget) {
  int scale = gtk_widget_get_scale_factor(widget);
  lh_picture_invalidate(picture);
  if (!renders_with_cairo(widget) || !has_size_of(picture->surface, widget)) {
    lh_picture_clear(picture);
    picture->surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, scale * gtk_widget_get_width(widget),
                                   scale * gtk_widget_get_height(widget));
  }
  cairo_surface_set_device_scale(picture->surface, scale, scale);
  return cairo_create(picture->surface);
}

static cairo_surface_t *acquire(G_GNUC_UNUSED cairo_pattern_t *pattern, void *surface,
                                G_GNUC_UNUSED cairo_surface_t *target,
                                G_GNUC_UNUSED const cairo_rectangle_int_t *extents) {
  return surface;
}

static cairo_status_t hold(G_GNUC_UNUSED cairo_pattern_t *pattern, void *surface,
                           G_GNUC_UNUSED const cairo_pattern_t *other) {
  cairo_surface_reference(surface);
  return CAIRO_STATUS_SUCCESS;
}

static void release(G_GNUC_UNUSED cairo_pattern_t *pattern, void *surface) {
  cairo_surface_destroy(surface);
}

/* The node records what is painted on it. It would copy a surface, but only refers to a raster
 * source. It reaches over the gap to its left, so that charts in a row change as one rectangle:
 * past 30 rectangles in a frame, GTK repaints the whole sidebar. */
static GskRenderNode *cairo_node(cairo_surface_t *surface, const graphene_rect_t *bounds,
                                 int scale) {
  cairo_pattern_t *pixels = cairo_pattern_create_raster_source(
      cairo_surface_reference(surface), CAIRO_CONTENT_COLOR, cairo_image_surface_get_width(surface),
      cairo_image_surface_get_height(surface));
  cairo_raster_source_pattern_set_acquire(pixels, acquire, NULL);
  cairo_raster_source_pattern_set_copy(pixels, hold);
  cairo_raster_source_pattern_set_finish(pixels, release);
  cairo_pattern_set_matrix(pixels, &(cairo_matrix_t){.xx = scale, .yy = scale});
  GskRenderNode *node = gsk_cairo_node_new(
      &GRAPHENE_RECT_INIT(-REACH, 0, bounds->size.width + REACH, bounds->size.height));
  cairo_t *cr = gsk_cairo_node_get_draw_context(node);
  cairo_set_source(cr, pixels);
  cairo_paint(cr);
  cairo_destroy(cr);
  cairo_pattern_destroy(pixels);
  return node;
}

static GskRenderNode *texture_node(cairo_surface_t *surface, const graphene_rect_t *bounds) {
  int width = cairo_image_surface_get_width(surface);
  int height = cairo_image_surface_get_height(surface);
  gsize stride = (gsize)cairo_image_surface_get_stride(surface);
  g_autoptr(GBytes) pixels = g_bytes_new_with_free_func(
      cairo_image_surface_get_data(surface), stride * (gsize)height,
      (GDestroyNotify)cairo_surface_destroy, cairo_surface_reference(surface));
  g_autoptr(GdkTexture) texture =
      gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, pixels, stride);
  return gsk_texture_node_new(texture, bounds);
}

/* A graphics card keeps a texture, but the cairo renderer would convert each of its pixels at every
 * frame, which takes longer than drawing them did. */
void lh_picture_end(LhPicture *picture, GtkWidget *widget, cairo_t *cr) {
  graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                              (float)gtk_widget_get_height(widget));
  cairo_destroy(cr);
  cairo_surface_flush(picture->surface);
  picture->node = renders_with_cairo(widget)
                      ? cairo_node(picture->surface, &bounds, gtk_widget_get_scale_factor(widget))
                      : texture_node(picture->surface, &bounds);
}

void lh_picture_invalidate(LhPicture *picture) {
  g_clear_pointer(&picture->node, gsk_render_node_unref);
}

void lh_picture_clear(LhPicture *picture) {
  lh_picture_invalidate(picture);
  g_clear_pointer(&picture->surface, cairo_surface_destroy);
}
