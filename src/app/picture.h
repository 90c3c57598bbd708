/* Pixels that cairo draws and GTK shows, with as little copying between them as each renderer
 * allows. */
#pragma once

#include <gtk/gtk.h>

/* Begin with zeros. */
typedef struct {
  cairo_surface_t *surface;
  GskRenderNode *node; /* NULL while the pixels are out of date */
} LhPicture;

/* Whether it is up to date, and has the widget's size and scale. */
gboolean lh_picture_fits(const LhPicture *picture, GtkWidget *widget);

/* Every pixel must then be painted, opaquely, before lh_picture_end() takes the context back. */
cairo_t *lh_picture_begin(LhPicture *picture, GtkWidget *widget);
void lh_picture_end(LhPicture *picture, GtkWidget *widget, cairo_t *cr);

void lh_picture_invalidate(LhPicture *picture);
void lh_picture_clear(LhPicture *picture);
