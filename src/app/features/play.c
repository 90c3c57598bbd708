/* Play: the run unfolds in time. */
#include "app/lecture/modes.h"
#include "app/lecture/player.h"
#include "app/widgets.h"

static LhPlayer *player_of(LhWindow *window) {
  return g_object_get_data(G_OBJECT(window), "player");
}

/* While the class is guessing, to play is to reveal. */
static void set_playing(G_GNUC_UNUSED GSimpleAction *action, GVariant *on, gpointer window) {
  const LhFigure *figure = lh_stage_figure(lh_window_stage(window));
  gboolean playing = g_variant_get_boolean(on);
  if (playing && figure && figure->hidden)
    g_action_group_activate_action(window, "reveal", NULL);
  else if (gtk_widget_get_mapped(lh_window_part(window, "toolbar")))
    lh_player_set_playing(player_of(window), playing);
}

static void set_speed(GSimpleAction *action, GVariant *speed, gpointer window) {
  if (!(g_variant_get_double(speed) > 0))
    return;
  g_simple_action_set_state(action, speed);
  lh_player_set_speed(player_of(window), g_variant_get_double(speed));
}

static void on_toggled(LhWindow *window, LhPlayer *player) {
  lh_window_set_state(window, "play", g_variant_new_boolean(lh_player_is_playing(player)));
}

/* The window's own “focus-visible” would not do: Space itself turns it on, so that the second of
 * two presses would work the switch that was last clicked. */
static gboolean note_tabbing(GObject *window, GdkEvent *event) {
  GdkEventType type = gdk_event_get_event_type(event);
  guint key = type == GDK_KEY_PRESS ? gdk_key_event_get_keyval(event) : 0;
  gboolean tab = key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab;
  if (tab || type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN)
    g_object_set_data(window, "tabbing", GINT_TO_POINTER(tab));
  return FALSE;
}

/* Space presses a control that was reached with Tab, but not one that was clicked. */
static gboolean space_plays(LhWindow *window) {
  GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(window));
  gboolean presses = g_object_get_data(G_OBJECT(window), "tabbing") &&
                     (GTK_IS_BUTTON(focus) || GTK_IS_CHECK_BUTTON(focus) || GTK_IS_SWITCH(focus));
  return !presses && !GTK_IS_EDITABLE(focus) && !GTK_IS_TEXT_VIEW(focus) &&
         gtk_widget_get_mapped(lh_window_part(window, "toolbar"));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"play", .state = "false", .change_state = set_playing},
      {"play-speed", NULL, "d", "1.0", .change_state = set_speed},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  GtkWidget *player = lh_player_new(lh_window_stage(window));
  g_object_set_data(G_OBJECT(window), "player", player);
  gtk_box_append(lh_window_part(window, "toolbar"), player);
  lh_connect(player, "toggled", on_toggled, window);
  GtkEventController *input =
      lh_add_controller(GTK_WIDGET(window), gtk_event_controller_legacy_new());
  gtk_event_controller_set_propagation_phase(input, GTK_PHASE_CAPTURE);
  lh_connect(input, "event", note_tabbing, window);
  lh_capture_keys(window, "space", "play", space_plays);
}

const LhFeature lh_feature_play = {30, attach};
