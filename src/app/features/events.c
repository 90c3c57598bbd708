/* What if: events on the time axis. */
#include "app/tipping/events.h"

#include "app/tipping/event-editor.h"
#include "app/tipping/event-input.h"
#include "app/tipping/event-list.h"
#include "app/window.h"

/* The editor opens at the new badge, or else at the list. With neither showing, the event is
 * still added, and the list comes out to show it. */
static void add_event(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                      gpointer list) {
  LhWindow *window = LH_WINDOW(gtk_widget_get_root(list));
  LhTimeChart *chart = lh_plots_time_chart(lh_window_plots(window));
  double time = lh_stage_pointed(lh_window_stage(window));
  if (isnan(time))
    time = lh_event_free_time(lh_session_scenario(lh_window_session(window)));
  if (gtk_widget_get_mapped(GTK_WIDGET(chart)) && lh_time_chart_plot(chart)) {
    lh_event_input_add(chart, time);
  } else if (gtk_widget_get_mapped(list)) {
    lh_event_list_add(list, time);
  } else {
    lh_event_create(lh_window_session(window), list, time);
    lh_window_reveal_sidebar(window);
  }
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {{"add-event", .activate = add_event}};
  GtkWidget *list = lh_event_list_new(lh_window_session(window));
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), list);
  gtk_box_append(lh_sidebar_foot(lh_window_sidebar(window)), list);
  lh_event_input_attach(lh_plots_time_chart(lh_window_plots(window)), lh_window_session(window));
}

const LhFeature lh_feature_events = {10, attach};
