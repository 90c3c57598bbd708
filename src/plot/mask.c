#include "plot/mask.h"

#include <math.h>

#define MOST_PIXELS 20000000

gboolean lh_mask_place(LhMask *mask, cairo_t *cr, double margin) {
  double path[4], clip[4], scale = mask->scale;
  cairo_path_extents(cr, &path[0], &path[1], &path[2], &path[3]);
  cairo_clip_extents(cr, &clip[0], &clip[1], &clip[2], &clip[3]);
  mask->left = (int)floor(fmax(scale * path[0] - margin, scale * clip[0]));
  mask->top = (int)floor(fmax(scale * path[1] - margin, scale * clip[1]));
  mask->width = (int)ceil(fmin(scale * path[2] + margin, scale * clip[2])) - mask->left;
  mask->height = (int)ceil(fmin(scale * path[3] + margin, scale * clip[3])) - mask->top;
  if (mask->width <= 0 || mask->height <= 0 || mask->width >= MOST_PIXELS / mask->height)
    return FALSE;
  mask->surface = cairo_image_surface_create(CAIRO_FORMAT_A8, mask->width, mask->height);
  mask->shades = cairo_image_surface_get_data(mask->surface);
  mask->stride = cairo_image_surface_get_stride(mask->surface);
  return mask->shades != NULL;
}

gboolean lh_mask_draw(cairo_t *cr, LhShader shade, gpointer data) {
  cairo_surface_t *target = cairo_get_group_target(cr);
  if (cairo_surface_get_type(target) != CAIRO_SURFACE_TYPE_IMAGE)
    return FALSE;
  LhMask mask = {0};
  cairo_surface_get_device_scale(target, &mask.scale, NULL);
  cairo_save(cr);
  cairo_identity_matrix(cr);
  cairo_path_t *path = cairo_copy_path_flat(cr);
  gboolean done = shade(&mask, cr, path, data);
  if (done) {
    cairo_surface_mark_dirty(mask.surface);
    cairo_scale(cr, 1 / mask.scale, 1 / mask.scale);
    cairo_mask_surface(cr, mask.surface, mask.left, mask.top);
    cairo_new_path(cr);
  }
  cairo_surface_destroy(mask.surface);
  cairo_path_destroy(path);
  cairo_restore(cr);
  return done;
}
