#include "app/data/cells.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

static void set_style(GtkWidget *widget, const char *style) {
  if (!style || !gtk_widget_has_css_class(widget, style))
    gtk_widget_set_css_classes(widget, (const char *[]){style, NULL});
}

GtkLabel *lh_cell_set(GtkGrid *grid, int column, int row, const char *text, const char *style,
                      float align) {
  GtkWidget *cell = gtk_grid_get_child_at(grid, column, row);
  if (!cell) {
    cell = gtk_label_new(NULL);
    gtk_grid_attach(grid, cell, column, row, 1, 1);
  }
  lh_set_text(GTK_LABEL(cell), text);
  gtk_label_set_xalign(GTK_LABEL(cell), align);
  set_style(cell, style);
  return GTK_LABEL(cell);
}

void lh_cells_trim(GtkGrid *grid, int first) {
  while (gtk_grid_get_child_at(grid, 0, first))
    gtk_grid_remove_row(grid, first);
}

GtkWidget *lh_paragraph_new(const char *text, const char *style) {
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "max-width-chars", 30, NULL);
  set_style(label, style);
  return label;
}

void lh_notice_set(GtkGrid *grid, int row, const char *text, gboolean warning) {
  if (!gtk_grid_get_child_at(grid, 0, row)) {
    GtkWidget *label = lh_paragraph_new("", NULL);
    gtk_widget_set_hexpand(label, TRUE);
    gtk_grid_attach(grid,
                    g_object_new(GTK_TYPE_IMAGE, "valign", GTK_ALIGN_START, "margin-top", 2, NULL),
                    0, row, 1, 1);
    gtk_grid_attach(grid, label, 1, row, 1, 1);
  }
  GtkWidget *icon = gtk_grid_get_child_at(grid, 0, row);
  const char *style = warning ? "warning" : "dim-label";
  if (!gtk_widget_has_css_class(icon, style)) {
    gtk_image_set_from_icon_name(GTK_IMAGE(icon),
                                 warning ? "lh-caution-symbolic" : "lh-remark-symbolic");
    lh_set_label(icon, warning ? _("Caution") : _("Note"));
    set_style(icon, style);
  }
  lh_set_text(GTK_LABEL(gtk_grid_get_child_at(grid, 1, row)), text);
}
