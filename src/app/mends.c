#include "app/mends.h"

#include "app/widgets.h"

#define ANY_BUTTON (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK)

static gboolean may_open_popover(GtkWidget *focus, guint key, GdkModifierType state) {
  gboolean activates = key == GDK_KEY_space || key == GDK_KEY_KP_Space || key == GDK_KEY_Return ||
                       key == GDK_KEY_KP_Enter || key == GDK_KEY_ISO_Enter;
  if (activates)
    return focus && gtk_widget_class_get_activate_signal(GTK_WIDGET_GET_CLASS(focus));
  return key == GDK_KEY_Menu || key == GDK_KEY_F10 || (state & GDK_ALT_MASK);
}

/* A popover that opens in mid-drag makes GTK lose count of which widgets are pressed. Nor can GTK
 * place one whose button is off the screen, as it may be while the content refuses the pointer. */
static gboolean withhold_key(GtkWindow *window, guint key, G_GNUC_UNUSED guint code,
                             GdkModifierType state) {
  GtkWidget *focus = gtk_window_get_focus(window);
  GtkWidget *content = gtk_window_get_child(window);
  if ((state & ANY_BUTTON) || (content && !gtk_widget_get_can_target(content)))
    return may_open_popover(focus, key, state);
  return focus && may_open_popover(focus, key, 0) && lh_is_scrolled_away(focus);
}

static gboolean is_tooltip(GtkWidget *widget) {
  return g_str_equal(gtk_widget_get_css_name(widget), "tooltip");
}

/* A tooltip that is pressed is freed while GTK still sends it the drag, so the pointer goes through
 * to what lies below. Left to itself, its wrapped text would fill only part of it. */
static void mend_tooltip(GtkWidget *tooltip) {
  cairo_region_t *nowhere = cairo_region_create();
  gdk_surface_set_input_region(gtk_native_get_surface(GTK_NATIVE(tooltip)), nowhere);
  cairo_region_destroy(nowhere);
  gtk_widget_set_hexpand(gtk_widget_get_last_child(gtk_widget_get_first_child(tooltip)), TRUE);
}

/* Filling the screen takes away a window's border. If a tooltip is showing, GTK then mistakes the
 * window for it. */
static void hide_tooltip(GtkWidget *window) {
  for (GtkWidget *child = gtk_widget_get_first_child(window); child;
       child = gtk_widget_get_next_sibling(child))
    if (is_tooltip(child))
      gtk_widget_hide(child);
}

static gboolean hide_tooltip_in_frame(GtkWidget *window, G_GNUC_UNUSED GdkFrameClock *clock,
                                      G_GNUC_UNUSED gpointer data) {
  hide_tooltip(window);
  return G_SOURCE_REMOVE;
}

/* The border goes in the frame after a change of style, and a tooltip can come up meanwhile. */
static void on_restyled(GtkWidget *window) {
  gtk_widget_add_tick_callback(window, hide_tooltip_in_frame, NULL, NULL);
}

static void watch_surface(GtkNative *window) {
  lh_connect(gtk_native_get_surface(window), "notify::state", hide_tooltip, window);
}

/* The timer that brings up a tooltip may be for a popover whose surface is going. GTK keeps its id,
 * so it is stopped and not removed. The pointer's next motion starts another. */
static void stop_tooltip_timer(GdkDisplay *display) {
  GSource *timer = g_main_context_find_source_by_user_data(NULL, display);
  if (timer && g_strcmp0(g_source_get_name(timer), "[gtk] tooltip_popup_timeout") == 0)
    g_source_set_ready_time(timer, -1);
}

/* GTK never frees a popover that is open as its window goes. And a closed dialog that some task
 * still holds would keep pointing at its parent, even once that has been freed. */
static void let_go(GtkWindow *window) {
  gtk_window_set_focus(window, NULL);
  lh_close_popovers(GTK_WIDGET(window));
  stop_tooltip_timer(gtk_widget_get_display(GTK_WIDGET(window)));
  gtk_window_set_transient_for(window, NULL);
}

static void mend_new_windows(GListModel *windows, guint first, G_GNUC_UNUSED guint removed,
                             guint added) {
  for (guint i = first; i < first + added; i++) {
    g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
    GtkEventController *keys = lh_add_controller(window, gtk_event_controller_key_new());
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    lh_connect(keys, "key-pressed", withhold_key, window);
    g_signal_connect(window, "realize", G_CALLBACK(watch_surface), NULL);
    g_signal_connect(window, "notify::css-classes", G_CALLBACK(on_restyled), NULL);
    g_signal_connect(window, "unrealize", G_CALLBACK(let_go), NULL);
  }
}

/* The same loss of count follows a menu that opens while the right button is down, if the pointer
 * crosses to another widget meanwhile. So the press is held back, and sent again on release. */
static gboolean defer_right_click(GtkEventController *controller, GdkEvent *event) {
  GdkEventType type = gdk_event_get_event_type(event);
  if ((type != GDK_BUTTON_PRESS && type != GDK_BUTTON_RELEASE) ||
      gdk_button_event_get_button(event) != GDK_BUTTON_SECONDARY)
    return GDK_EVENT_PROPAGATE;
  GObject *memory = G_OBJECT(controller);
  if (type == GDK_BUTTON_PRESS) {
    if (g_object_steal_data(memory, "resent") == GUINT_TO_POINTER(gdk_event_get_time(event)))
      return GDK_EVENT_PROPAGATE;
    g_object_set_data_full(memory, "press", gdk_event_ref(event), (GDestroyNotify)gdk_event_unref);
    return GDK_EVENT_STOP;
  }
  g_autoptr(GdkEvent) press = g_object_steal_data(memory, "press");
  GtkWidget *widget = gtk_event_controller_get_widget(controller);
  if (press && (gtk_widget_get_state_flags(widget) & GTK_STATE_FLAG_PRELIGHT)) {
    g_object_set_data(memory, "resent", GUINT_TO_POINTER(gdk_event_get_time(press)));
    gdk_display_put_event(gdk_event_get_display(event), press);
    gdk_display_put_event(gdk_event_get_display(event), event);
  }
  return press != NULL;
}

static gboolean has_context_menu(gpointer widget) {
  return GTK_IS_TEXT(widget) || GTK_IS_TEXT_VIEW(widget) ||
         (GTK_IS_LABEL(widget) && gtk_label_get_selectable(widget));
}

static void mend_text(GtkWidget *text) {
  GtkEventController *clicks = lh_add_controller(text, gtk_event_controller_legacy_new());
  gtk_event_controller_set_propagation_phase(clicks, GTK_PHASE_CAPTURE);
  g_signal_connect(clicks, "event", G_CALLBACK(defer_right_click), NULL);
}

static gboolean mend_widget(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED guint count,
                            const GValue *arguments, G_GNUC_UNUSED gpointer data) {
  gpointer widget = g_value_get_object(arguments);
  if (is_tooltip(widget))
    mend_tooltip(widget);
  if (has_context_menu(widget) && !g_object_get_data(widget, "mended")) {
    g_object_set_data(widget, "mended", widget);
    mend_text(widget);
  }
  return TRUE;
}

void lh_mend_windows(void) {
  g_type_class_unref(g_type_class_ref(GTK_TYPE_WIDGET)); /* which creates its signals */
  g_signal_add_emission_hook(g_signal_lookup("realize", GTK_TYPE_WIDGET), 0, mend_widget, NULL,
                             NULL);
  g_signal_connect(gtk_window_get_toplevels(), "items-changed", G_CALLBACK(mend_new_windows), NULL);
}
