#include "app/tipping/event-input.h"

#include "app/tipping/event-editor.h"
#include "app/tipping/events.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define LINE_REACH 4 /* pixels within which the pointer is on an event's line */
#define LEAST_DRAG 3 /* pixels; less is a click */

typedef struct {
  LhTimeChart *chart;
  LhSession *session;
  int held; /* the event under a press, or −1 */
  double from;
  gboolean moved;
} Input;

/* The latest event whose badge or line is nearest to `at`, or −1. */
static int event_near(const Input *input, LhPoint at) {
  const LhTimePlot *plot = lh_time_chart_plot(input->chart);
  const LhScenario *scenario = lh_session_scenario(input->session);
  if (!plot || !scenario->n_events)
    return -1;
  double em = lh_widget_style(GTK_WIDGET(input->chart)).em, below = at.y - plot->area.y;
  double reach = below < em / 2 ? em : LINE_REACH;
  int nearest = -1;
  for (guint i = 0; i < scenario->n_events && below > -1.5 * em && below < plot->area.height; i++) {
    LhPoint top = lh_time_plot_event_position(plot, scenario->events[i].time);
    if (fabs(top.x - at.x) <= reach && lh_rect_contains(plot->area, top.x, top.y)) {
      reach = fabs(top.x - at.x);
      nearest = (int)i;
    }
  }
  return nearest;
}

/* The editor opens over the past, which the event leaves as it was. */
static void edit(const Input *input, int index) {
  const LhTimePlot *plot = lh_time_chart_plot(input->chart);
  if (index < 0 || (guint)index >= lh_session_scenario(input->session)->n_events)
    return;
  LhPoint top =
      lh_time_plot_event_position(plot, lh_session_scenario(input->session)->events[index].time);
  lh_event_edit(input->session, (guint)index, GTK_WIDGET(input->chart),
                (GdkRectangle){(int)top.x - 2, (int)(top.y + plot->area.height / 4), 4, 1},
                GTK_POS_LEFT);
}

void lh_event_input_add(LhTimeChart *chart, double time) {
  const Input *input = g_object_get_data(G_OBJECT(chart), "event-input");
  edit(input, lh_event_create(input->session, GTK_WIDGET(chart), time));
}

static void on_click(Input *input, int presses, double x, double y, GtkGestureSingle *click) {
  const LhTimePlot *plot = lh_time_chart_plot(input->chart);
  guint button = gtk_gesture_single_get_current_button(click);
  int near = event_near(input, (LhPoint){x, y});
  if (button == GDK_BUTTON_SECONDARY && near >= 0)
    edit(input, near);
  else if (plot && near < 0 && lh_rect_contains(plot->area, x, y) &&
           (button == GDK_BUTTON_SECONDARY || (button == GDK_BUTTON_PRIMARY && presses == 2)))
    lh_event_input_add(input->chart, lh_axis_value(&plot->frames[0].x, x));
}

static void on_drag_begin(Input *input, double x, double y) {
  input->held = event_near(input, (LhPoint){x, y});
  input->moved = FALSE;
  if (input->held >= 0)
    input->from = lh_session_scenario(input->session)->events[input->held].time;
}

static void on_drag_update(Input *input, double dx) {
  if (input->held < 0 || (!input->moved && fabs(dx) < LEAST_DRAG))
    return;
  if (!input->moved)
    lh_session_begin_gesture(input->session);
  input->moved = TRUE;
  const LhAxis *axis = &lh_time_chart_plot(input->chart)->frames[0].x;
  LhScenario *draft = lh_session_draft(input->session);
  if ((guint)input->held < draft->n_events)
    draft->events[input->held].time =
        lh_event_time_near(draft, lh_axis_value(axis, lh_axis_position(axis, input->from) + dx));
  lh_session_commit(input->session, draft);
}

static void on_drag_end(Input *input) {
  int held = input->held;
  input->held = -1;
  if (held >= 0 && input->moved)
    lh_session_end_gesture(input->session);
  else if (gtk_widget_get_mapped(GTK_WIDGET(input->chart)))
    edit(input, held);
}

static void show_pointer(Input *input) {
  LhPoint at;
  gboolean near = lh_chart_pointer(LH_CHART(input->chart), &at) && event_near(input, at) >= 0;
  gtk_widget_set_cursor_from_name(GTK_WIDGET(input->chart),
                                  near || input->held >= 0 ? "ew-resize" : NULL);
}

static gboolean on_tooltip(Input *input, int x, int y, gboolean by_key, GtkTooltip *tooltip) {
  if (by_key || input->held >= 0 || event_near(input, (LhPoint){x, y}) < 0 ||
      y > lh_time_chart_plot(input->chart)->area.y)
    return FALSE;
  gtk_tooltip_set_text(tooltip, _("Drag to move this event, or click to change it"));
  return TRUE;
}

void lh_event_input_attach(LhTimeChart *chart, LhSession *session) {
  GtkWidget *widget = GTK_WIDGET(chart);
  Input *input = g_new(Input, 1);
  *input = (Input){.chart = chart, .session = session, .held = -1};
  g_object_set_data_full(G_OBJECT(chart), "event-input", input, g_free);
  gtk_widget_set_has_tooltip(widget, TRUE);
  g_signal_connect_swapped(chart, "query-tooltip", G_CALLBACK(on_tooltip), input);
  g_signal_connect_swapped(chart, "pointer-moved", G_CALLBACK(show_pointer), input);

  GtkGestureSingle *click = lh_add_controller(widget, gtk_gesture_click_new());
  gtk_gesture_single_set_button(click, 0);
  g_signal_connect_swapped(click, "released", G_CALLBACK(on_click), input);
  GtkGesture *drag = lh_add_controller(widget, gtk_gesture_drag_new());
  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), input);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), input);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), input);
}
