/* Predict, then reveal. The mode lasts from hiding the answer until the sketch is put away. */
#include "app/lecture/modes.h"
#include "app/lecture/sketchpad.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

static LhSketchpad *sketchpad_of(LhWindow *window) {
  return g_object_get_data(G_OBJECT(window), "sketchpad");
}

/* The pens take the player's place in the toolbar. */
static void set_guessing(LhWindow *window, gboolean guessing) {
  gtk_widget_set_visible(g_object_get_data(G_OBJECT(window), "player"), !guessing);
  lh_sketchpad_set_guessing(sketchpad_of(window), guessing);
  lh_window_set_enabled(window, "reveal", guessing);
}

static void set_predicting(G_GNUC_UNUSED GSimpleAction *action, GVariant *state, gpointer window) {
  gboolean on = g_variant_get_boolean(state);
  if (on)
    lh_mode_request(window, "compare", FALSE);
  lh_mode_record(window, "predict", on);
  lh_sketchpad_clear(sketchpad_of(window));
  set_guessing(window, on);
  lh_stage_set_suspense(lh_window_stage(window), FALSE);
}

static void reveal(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                   gpointer window) {
  set_guessing(window, FALSE);
  lh_mode_request(window, "play", TRUE);
  lh_stage_set_suspense(lh_window_stage(window), TRUE);
}

static void clear(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                  gpointer window) {
  lh_sketchpad_clear(sketchpad_of(window));
}

/* A scenario opened before the reveal is hidden too, so that a teacher can step to it unseen. */
static void on_opened(LhWindow *window) {
  lh_sketchpad_clear(sketchpad_of(window));
  if (!g_action_group_get_action_enabled(G_ACTION_GROUP(window), "reveal"))
    lh_mode_request(window, "predict", FALSE);
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"predict", .state = "false", .change_state = set_predicting},
      {"reveal", .activate = reveal},
      {"clear-sketch", .activate = clear},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  lh_window_set_enabled(window, "reveal", FALSE);
  GtkWidget *sketchpad = lh_sketchpad_new(lh_window_stage(window), lh_window_plots(window));
  g_object_set_data(G_OBJECT(window), "sketchpad", sketchpad);
  gtk_box_append(lh_window_part(window, "toolbar"), sketchpad);
  lh_mode_add_button(window, "win.predict", _("Predict"), _("Hide the Answer and Sketch a Guess"));
  lh_connect(lh_window_session(window), "opened", on_opened, window);
}

const LhFeature lh_feature_predict = {31, attach};
