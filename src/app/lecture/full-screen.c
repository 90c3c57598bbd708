/* The window manager moves a window back to its place before GTK lays it out smaller. Meanwhile
 * some of its buttons are off the screen, where GTK 4.8 cannot place a popover. So none can be used
 * until the window has shrunk. */
#include "app/lecture/full-screen.h"

#include "app/widgets.h"

#define GRACE 1000 /* milliseconds out of full screen, after which any size is taken as final */

typedef struct {
  enum { AT_REST, FILLING, RETURNING } phase;
  int width, height; /* of the surface, before it filled the screen */
  guint timer;
} Visit;

static Visit *visit_of(GtkWindow *window) {
  return g_object_get_data(G_OBJECT(window), "full-screen");
}

static gboolean has_yet_to_shrink(const Visit *visit, GdkSurface *surface) {
  int width = gdk_surface_get_width(surface), height = gdk_surface_get_height(surface);
  if (visit->phase != RETURNING || (width <= visit->width && height <= visit->height))
    return FALSE;
  GdkMonitor *monitor =
      gdk_display_get_monitor_at_surface(gdk_surface_get_display(surface), surface);
  GdkRectangle screen = {0};
  if (monitor)
    gdk_monitor_get_geometry(monitor, &screen);
  return width >= screen.width && height >= screen.height;
}

static void hold_input(GtkWindow *window) {
  gboolean held = has_yet_to_shrink(visit_of(window), gtk_native_get_surface(GTK_NATIVE(window)));
  gtk_widget_set_can_target(gtk_window_get_child(window), !held);
  if (held)
    lh_close_popovers(GTK_WIDGET(window));
}

static void come_to_rest(gpointer window) {
  *visit_of(window) = (Visit){.phase = AT_REST};
  hold_input(window);
}

static void stop_timer(GtkWindow *window) {
  g_clear_handle_id(&visit_of(window)->timer, g_source_remove);
}

static void follow(GtkWindow *window) {
  Visit *visit = visit_of(window);
  stop_timer(window);
  if (!gtk_widget_get_realized(GTK_WIDGET(window)))
    return;
  if (visit->phase == RETURNING && !gtk_window_is_fullscreen(window))
    visit->timer = g_timeout_add_once(GRACE, come_to_rest, window);
  hold_input(window);
}

static void watch(GtkWindow *window, GdkSurface *surface) {
  g_object_set_data_full(G_OBJECT(window), "full-screen", g_new0(Visit, 1), g_free);
  lh_connect(surface, "layout", hold_input, window);
  g_signal_connect(window, "notify::fullscreened", G_CALLBACK(follow), NULL);
  g_signal_connect(window, "unrealize", G_CALLBACK(stop_timer), NULL);
}

void lh_full_screen_begin(GtkWindow *window) {
  GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
  if (!visit_of(window))
    watch(window, surface);
  Visit *visit = visit_of(window);
  if (visit->phase == AT_REST) {
    if (gtk_window_is_fullscreen(window))
      return;
    visit->width = gdk_surface_get_width(surface);
    visit->height = gdk_surface_get_height(surface);
  }
  visit->phase = FILLING;
  follow(window);
  gtk_window_fullscreen(window);
}

void lh_full_screen_end(GtkWindow *window) {
  Visit *visit = visit_of(window);
  if (visit->phase != FILLING)
    return;
  visit->phase = RETURNING;
  follow(window);
  gtk_window_unfullscreen(window);
}
