/* Preloaded into the program. On SIGUSR1 it prints whatever on the screen lacks room, a line each,
 * and then “End”. */
#include <glib-unix.h>
#include <gtk/gtk.h>

static void check_window(GtkWidget *window) {
  g_autoptr(GdkMonitor) monitor =
      g_list_model_get_item(gdk_display_get_monitors(gtk_widget_get_display(window)), 0);
  GdkRectangle screen;
  GtkRequisition least;
  gdk_monitor_get_geometry(monitor, &screen);
  gtk_widget_get_preferred_size(gtk_widget_get_first_child(window), &least, NULL);
  if (MAX(least.width, gtk_widget_get_width(window)) > screen.width ||
      gtk_widget_get_height(window) > screen.height)
    g_print("Larger than the screen: %s\n", G_OBJECT_TYPE_NAME(window));
}

static void check_scroller(GtkScrolledWindow *scroller) {
  GtkAdjustment *across = gtk_scrolled_window_get_hadjustment(scroller);
  if (gtk_adjustment_get_upper(across) > gtk_adjustment_get_page_size(across) + 1)
    g_print("Scrolls sideways: %s\n",
            G_OBJECT_TYPE_NAME(gtk_widget_get_parent(GTK_WIDGET(scroller))));
}

static void check(GtkWidget *widget) {
  if (!gtk_widget_get_mapped(widget))
    return;
  if (GTK_IS_WINDOW(widget))
    check_window(widget);
  if (GTK_IS_SCROLLED_WINDOW(widget))
    check_scroller(GTK_SCROLLED_WINDOW(widget));
  if (GTK_IS_LABEL(widget) && pango_layout_is_ellipsized(gtk_label_get_layout(GTK_LABEL(widget))))
    g_print("Cut: %s\n", gtk_label_get_text(GTK_LABEL(widget)));
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    check(child);
}

static gboolean report(G_GNUC_UNUSED gpointer data) {
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  for (const GList *window = windows; window; window = window->next)
    check(window->data);
  g_print("End\n");
  return G_SOURCE_CONTINUE;
}

__attribute__((constructor)) static void listen_for_signal(void) {
  g_unix_signal_add(SIGUSR1, report, NULL);
}
