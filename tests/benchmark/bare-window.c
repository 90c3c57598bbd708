/* The yardstick: a slider and two drawing areas, each showing one line that follows it. */
#include "app/widgets.h"
#include "benchmark/probe.h"

static double input_shown;

static double shown(G_GNUC_UNUSED GtkWidget *window) {
  return input_shown;
}

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                 gpointer slider) {
  cairo_set_source_rgb(cr, 1, 1, 1);
  cairo_paint(cr);
  cairo_set_source_rgb(cr, 0, 0, 0);
  cairo_move_to(cr, 0, height);
  cairo_line_to(cr, width, height * gtk_range_get_value(slider));
  cairo_stroke(cr);
}

static void on_moved(GtkWidget *area) {
  input_shown = lh_probe_last_input();
  gtk_widget_queue_draw(area);
}

/* With it come the fonts and the icons, which the barest window never loads. */
static GtkWidget *under_title_bar(GtkWidget *content) {
  GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  gtk_widget_set_vexpand(content, TRUE);
  gtk_box_append(GTK_BOX(column), adw_header_bar_new());
  gtk_box_append(GTK_BOX(column), content);
  return column;
}

static void on_activate(GtkApplication *application) {
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *slider = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.001);
  g_object_set(slider, "width-request", 300, "valign", GTK_ALIGN_CENTER, NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(slider), GTK_ACCESSIBLE_PROPERTY_LABEL, "α ", -1);
  gtk_box_append(GTK_BOX(row), slider);
  for (int i = 0; i < 2; i++) {
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "hexpand", TRUE, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, slider, NULL);
    lh_connect(slider, "value-changed", on_moved, area);
    gtk_box_append(GTK_BOX(row), area);
  }
  if (g_getenv("LH_TITLE_BAR"))
    row = under_title_bar(row);
  GtkWidget *window =
      g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application, "title", "Not LynxHare",
                   "content", row, "default-width", 1366, "default-height", 768, NULL);
  gtk_window_present(GTK_WINDOW(window));
  lh_probe_attach(window, shown);
}

/* It skips loading GL, just as LynxHare does on a machine with no graphics card. */
int main(int argc, char **argv) {
  g_setenv("GSK_RENDERER", "cairo", TRUE);
  g_setenv("GDK_DEBUG", "gl-disable", TRUE);
  g_autoptr(AdwApplication) application = adw_application_new(LH_APP_ID, G_APPLICATION_NON_UNIQUE);
  g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
  return g_application_run(G_APPLICATION(application), argc, argv);
}
