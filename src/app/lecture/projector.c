#include "app/lecture/projector.h"

#include "app/lecture/full-screen.h"
#include "app/lecture/slider-strip.h"
#include "app/widgets.h"

#define BACK_ROW_TEXT 22.0 /* pixels, on a screen of 1280 by 720 */

struct LhProjector {
  LhWindow *window;
  GtkWidget *bar, *strip;
  GtkCssProvider *type_size;
};

/* Charts enlarge their own text in a large window, and the exponent leaves them that share. */
static void size_type(GtkCssProvider *provider, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height,
                      GdkSurface *surface) {
  GdkRectangle screen = {0, 0, 1280, 720};
  GdkMonitor *monitor =
      gdk_display_get_monitor_at_surface(gdk_surface_get_display(surface), surface);
  if (monitor)
    gdk_monitor_get_geometry(monitor, &screen);
  double room = fmin(screen.width / 1280.0, screen.height / 720.0);
  int size = (int)round(BACK_ROW_TEXT * pow(room, room < 1 ? 1 : 0.65));
  if (size == GPOINTER_TO_INT(g_object_get_data(G_OBJECT(provider), "size")))
    return;
  g_object_set_data(G_OBJECT(provider), "size", GINT_TO_POINTER(size));
  g_autofree char *css = g_strdup_printf("window.presenting { font-size: %dpx; }", size);
  gtk_css_provider_load_from_data(provider, css, -1);
}

static void show_chrome(LhWindow *window, gboolean shown) {
  AdwFlap *flap = lh_window_part(window, "flap");
  lh_close_popovers(GTK_WIDGET(window));
  gtk_widget_set_visible(lh_window_part(window, "header"), shown);
  gtk_widget_set_visible(adw_flap_get_flap(flap), shown);
  gtk_widget_set_visible(adw_flap_get_separator(flap), shown);
  (shown ? gtk_widget_remove_css_class : gtk_widget_add_css_class)(GTK_WIDGET(window),
                                                                   "presenting");
}

static GtkBox *column_of(LhWindow *window) {
  return GTK_BOX(gtk_widget_get_parent(lh_window_part(window, "header")));
}

/* So that the focus is not left in a field that has gone, where it would take the space bar. */
static void focus_page(LhWindow *window) {
  GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(window)), *pages = lh_window_part(window, "pages");
  if (focus && gtk_widget_is_ancestor(focus, pages))
    return;
  gtk_root_set_focus(GTK_ROOT(window), NULL);
  gtk_widget_child_focus(pages, GTK_DIR_TAB_FORWARD);
}

LhProjector *lh_projector_begin(LhWindow *window) {
  LhProjector *projector = g_new(LhProjector, 1);
  *projector = (LhProjector){window, lh_slide_bar_new(window), lh_slider_strip_new(window),
                             gtk_css_provider_new()};
  gtk_style_context_add_provider(gtk_widget_get_style_context(GTK_WIDGET(window)),
                                 GTK_STYLE_PROVIDER(projector->type_size),
                                 GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
  lh_connect(surface, "layout", size_type, projector->type_size);
  size_type(projector->type_size, 0, 0, surface);
  focus_page(window);
  show_chrome(window, FALSE);
  gtk_box_prepend(column_of(window), projector->bar);
  gtk_box_append(column_of(window), projector->strip);
  lh_full_screen_begin(GTK_WINDOW(window));
  return projector;
}

void lh_projector_end(LhProjector *projector) {
  LhWindow *window = projector->window;
  focus_page(window);
  gtk_box_remove(column_of(window), projector->bar);
  gtk_box_remove(column_of(window), projector->strip);
  gtk_style_context_remove_provider(gtk_widget_get_style_context(GTK_WIDGET(window)),
                                    GTK_STYLE_PROVIDER(projector->type_size));
  show_chrome(window, TRUE);
  lh_full_screen_end(GTK_WINDOW(window));
}

void lh_projector_free(LhProjector *projector) {
  g_object_unref(projector->type_size);
  g_free(projector);
}

LhSlideBar *lh_projector_bar(LhProjector *projector) {
  return LH_SLIDE_BAR(projector->bar);
}
