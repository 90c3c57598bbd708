/* What the monkey can see, and how it waits. */
#include "app/chart.h"
#include "app/export/wait.h"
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

/* Some take minutes. */
static void cancel_slow_exports(Monkey *monkey) {
  g_autoptr(GPtrArray) widgets = monkey_widgets(monkey->window, TRUE);
  for (guint i = 0; i < widgets->len; i++) {
    if (g_str_equal(gtk_widget_get_name(widgets->pdata[i]), LH_CANCEL_EXPORT)) {
      monkey_note("cancel an export");
      g_signal_emit_by_name(widgets->pdata[i], "clicked");
    }
  }
}

void monkey_settle(Monkey *monkey) {
  g_autoptr(MonkeyPicture) before = NULL;
  for (guint calm = 0; calm < 5; calm++) {
    monkey_pause(80);
    cancel_slow_exports(monkey);
    monkey_await_frame(monkey);
    if (lh_session_is_solving(lh_window_session(monkey->window)) || monkey_threads_are_working()) {
      calm = 0;
      continue;
    }
    MonkeyPicture *now = monkey_picture(monkey);
    if (!before || !monkey_same_picture(now, before))
      calm = 0;
    cairo_surface_destroy(before);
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

/* The newest, unless an older one is modal and it is not. */
GtkWindow *monkey_dialog(Monkey *monkey) {
  GListModel *windows = gtk_window_get_toplevels();
  GtkWindow *dialog = NULL;
  for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
    g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
    if (window != GTK_WINDOW(monkey->window) && gtk_widget_get_visible(GTK_WIDGET(window)) &&
        (!dialog || gtk_window_get_modal(window) >= gtk_window_get_modal(dialog)))
      dialog = window;
  }
  return dialog;
}

/* Through each chart's own snapshot, so a picture that it wrongly kept is what we get. */
MonkeyPicture *monkey_picture(Monkey *monkey) {
  GtkSnapshot *snapshot = gtk_snapshot_new();
  g_autoptr(GPtrArray) widgets = monkey_widgets(lh_window_part(monkey->window, "pages"), TRUE);
  int width = 0, height = 0;
  for (guint i = 0; i < widgets->len; i++) {
    GtkWidget *chart = widgets->pdata[i];
    if (!LH_IS_CHART(chart))
      continue;
    GTK_WIDGET_GET_CLASS(chart)->snapshot(chart, snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(0, (float)gtk_widget_get_height(chart)));
    width = MAX(width, gtk_widget_get_width(chart));
    height += gtk_widget_get_height(chart);
  }
  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);

  MonkeyPicture *picture = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
  cairo_t *cr = cairo_create(picture);
  if (node)
    gsk_render_node_draw(node, cr);
  cairo_destroy(cr);
  cairo_surface_flush(picture);
  return picture;
}

gboolean monkey_same_picture(MonkeyPicture *a, MonkeyPicture *b) {
  int height = cairo_image_surface_get_height(a), stride = cairo_image_surface_get_stride(a);
  return height == cairo_image_surface_get_height(b) &&
         stride == cairo_image_surface_get_stride(b) &&
         (height * stride == 0 ||
          memcmp(cairo_image_surface_get_data(a), cairo_image_surface_get_data(b),
                 (size_t)height * stride) == 0);
}
