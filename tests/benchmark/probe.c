#include "benchmark/probe.h"

#include <stdio.h>

static double last_input;
static double (*input_shown)(GtkWidget *window);

double lh_probe_last_input(void) {
  return last_input;
}

/* An event's time is the monotonic clock's, cut to 32 bits. */
static gboolean on_event(G_GNUC_UNUSED GtkEventController *controller, GdkEvent *event) {
  gint64 now = g_get_monotonic_time() / 1000;
  if (gdk_event_get_event_type(event) == GDK_MOTION_NOTIFY)
    last_input = (double)(now - (gint32)((guint32)now - gdk_event_get_time(event)));
  return FALSE;
}

static void on_painted(GtkWidget *window) {
  double shown = input_shown(window);
  if (shown < 0)
    return;
  printf("%" G_GINT64_FORMAT "e-3 %.0f\n", g_get_monotonic_time(), shown);
  fflush(stdout);
}

void lh_probe_attach(GtkWidget *window, double (*shown)(GtkWidget *window)) {
  GtkEventController *events = gtk_event_controller_legacy_new();
  gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
  g_signal_connect(events, "event", G_CALLBACK(on_event), NULL);
  gtk_widget_add_controller(window, events);
  g_signal_connect_object(gtk_widget_get_frame_clock(window), "after-paint", G_CALLBACK(on_painted),
                          window, G_CONNECT_SWAPPED);
  input_shown = shown;
}
