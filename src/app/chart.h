/* A widget drawn through an LhCanvas, in the desktop's style and at the screen's own resolution.
 * Its picture is kept until it is invalidated, and whatever follows the pointer is drawn apart.
 * Subclass it, or use it as it is and connect to its signals:
 *
 *   void draw(LhChart *chart, LhCanvas *canvas, gpointer data)     the kept picture
 *   void overlay(LhChart *chart, LhCanvas *canvas, gpointer data)  over it, at each queued draw
 *   void pointer-moved(LhChart *chart, gpointer data)              or left; see lh_chart_pointer()
 */
#pragma once

#include "plot/canvas.h"

#include <adwaita.h>

#define LH_TYPE_CHART (lh_chart_get_type())
G_DECLARE_DERIVABLE_TYPE(LhChart, lh_chart, LH, CHART, GtkWidget)

struct _LhChartClass {
  GtkWidgetClass parent_class;
  void (*draw)(LhChart *self, LhCanvas *canvas);
  void (*overlay)(LhChart *self, LhCanvas *canvas);
};

/* `label` is its accessible name. */
GtkWidget *lh_chart_new(const char *label);

void lh_chart_invalidate(LhChart *self);

/* The whole widget. */
LhRect lh_chart_bounds(LhChart *self);

/* Where the pointer is; FALSE if it is elsewhere. The overlay is redrawn as it moves. */
gboolean lh_chart_pointer(LhChart *self, LhPoint *at);

/* What a screen reader says of the picture. */
void lh_chart_set_summary(LhChart *self, const char *summary);

/* The style for drawing in any widget: it follows the desktop's colours and the widget's font. */
LhStyle lh_widget_style(GtkWidget *widget);
LhStyle lh_style_in_font_of(GtkWidget *widget, LhStyle style);

/* The store of texts that all canvases on the screen share. */
GHashTable *lh_screen_texts(void);
