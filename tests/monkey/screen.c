/* What the monkey can see, and how it waits. */
#include "app/chart.h"
#include "monkey/monkey.h"

#include <string.h>
#include <unistd.h>

void monkey_breathe(void) {
  /* An animation always has more to do. */
  for (guint i = 0; i < 8 && g_main_context_iteration(NULL, FALSE);)
    i++;
}

static void raise_flag(gpointer flag) {
  *(gboolean *)flag = TRUE;
}

void monkey_pause(guint milliseconds) {
  gboolean over = FALSE;
  g_timeout_add_once(milliseconds, raise_flag, &over);
  while (!over)
    g_main_context_iteration(NULL, TRUE);
  monkey_breathe();
}

/* No hand can use what has not been laid out yet. */
void monkey_await_frame(Monkey *monkey) {
  GtkWindow *dialog = monkey_dialog(monkey);
  GdkFrameClock *clock =
      gtk_widget_get_frame_clock(dialog ? GTK_WIDGET(dialog) : GTK_WIDGET(monkey->window));
  gint64 frame = gdk_frame_clock_get_frame_counter(g_object_ref(clock));
  gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_PAINT);
  /* A window that is closing has no more frames. */
  for (guint tries = 0; tries < 100 && gdk_frame_clock_get_frame_counter(clock) == frame; tries++)
    monkey_pause(2);
  g_object_unref(clock);
}

gboolean monkey_threads_are_working(void) {
  g_autoptr(GDir) threads = g_dir_open("/proc/self/task", 0, NULL);
  for (const char *id; (id = g_dir_read_name(threads));) {
    g_autofree char *path = g_strdup_printf("/proc/self/task/%s/stat", id), *stat = NULL;
    if (g_ascii_strtoll(id, NULL, 10) != getpid() &&
        (!g_file_get_contents(path, &stat, NULL, NULL) || !strstr(stat, ") S ")))
      return TRUE;
  }
  return FALSE;
}

void monkey_settle(Monkey *monkey) {
  g_autoptr(GBytes) before = g_bytes_new(NULL, 0);
  for (guint calm = 0; calm < 5; calm++) {
    monkey_pause(80);
    if (lh_session_is_solving(lh_window_session(monkey->window)) || monkey_threads_are_working()) {
      calm = 0;
      continue;
    }
    GBytes *now = monkey_picture(monkey);
    if (!g_bytes_equal(now, before))
      calm = 0;
    g_bytes_unref(before);
    before = now;
  }
}

static void gather(GtkWidget *widget, gboolean usable, GPtrArray *found) {
  if (usable && !(gtk_widget_get_mapped(widget) && gtk_widget_is_sensitive(widget)))
    return;
  g_ptr_array_add(found, g_object_ref(widget));
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    gather(child, usable, found);
}

GPtrArray *monkey_widgets(gpointer root, gboolean usable) {
  GPtrArray *found = g_ptr_array_new_with_free_func(g_object_unref);
  gather(root, usable, found);
  return found;
}

GtkWindow *monkey_dialog(Monkey *monkey) {
  GListModel *windows = gtk_window_get_toplevels();
  for (guint i = g_list_model_get_n_items(windows); i-- > 0;) {
    g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
    if (window != GTK_WIDGET(monkey->window) && gtk_widget_get_visible(window))
      return GTK_WINDOW(window);
  }
  return NULL;
}

/* Through the chart's own snapshot, so a picture that it wrongly kept is what we get. */
static void append_pixels(GtkWidget *chart, GByteArray *pixels) {
  GtkSnapshot *snapshot = gtk_snapshot_new();
  GTK_WIDGET_GET_CLASS(chart)->snapshot(chart, snapshot);
  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
  if (!node)
    return;
  int height = gtk_widget_get_height(chart);
  cairo_surface_t *surface =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, gtk_widget_get_width(chart), height);
  cairo_t *cr = cairo_create(surface);
  gsk_render_node_draw(node, cr);
  cairo_destroy(cr);
  cairo_surface_flush(surface);
  g_byte_array_append(pixels, cairo_image_surface_get_data(surface),
                      cairo_image_surface_get_stride(surface) * height);
  cairo_surface_destroy(surface);
}

GBytes *monkey_picture(Monkey *monkey) {
  GByteArray *pixels = g_byte_array_new();
  g_autoptr(GPtrArray) widgets = monkey_widgets(lh_window_part(monkey->window, "pages"), TRUE);
  for (guint i = 0; i < widgets->len; i++)
    if (LH_IS_CHART(widgets->pdata[i]))
      append_pixels(widgets->pdata[i], pixels);
  return g_byte_array_free_to_bytes(pixels);
}
