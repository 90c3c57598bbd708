/* The notes above the plots: shown on opening a scenario, dismissed, brought back and edited. */
#include "app/documents/command.h"
#include "app/documents/notes-editor.h"
#include "app/documents/notes-strip.h"
#include "io/examples.h"

#include <glib/gi18n.h>

#define ROOM_FOR_BOTH \
  700 /* the window's height, in pixels, for the notes and the details at once */

typedef struct {
  GtkWidget *strip, *button;
  gboolean introduced; /* FALSE on the first screen, which has neither */
} Notes;

static gboolean is_on(LhWindow *window, const char *action) {
  g_autoptr(GVariant) state = g_action_group_get_action_state(G_ACTION_GROUP(window), action);
  return state && g_variant_is_of_type(state, G_VARIANT_TYPE_BOOLEAN) &&
         g_variant_get_boolean(state);
}

/* Notes would give a prediction away, and are too small for a projector. */
static void refresh(LhWindow *window) {
  Notes *notes = g_object_get_data(G_OBJECT(window), "notes");
  LhSession *session = lh_window_session(window);
  if (lh_session_in_gesture(session))
    return;
  const LhScenario *scenario = lh_session_scenario(session);
  gboolean wanted = is_on(window, "notes");
  gboolean possible =
      lh_scenario_has_notes(scenario) && !is_on(window, "present") && !is_on(window, "predict");
  notes->introduced |= wanted;
  if (possible && wanted)
    lh_notes_strip_show(LH_NOTES_STRIP(notes->strip), scenario);
  gboolean had_focus = gtk_widget_get_focus_child(notes->strip) != NULL;
  gtk_widget_set_visible(notes->button, possible && !wanted && notes->introduced);
  if (had_focus && gtk_widget_get_visible(notes->button))
    gtk_widget_grab_focus(notes->button);
  gtk_widget_set_visible(notes->strip, possible && wanted);
}

static gboolean details_need_the_room(LhWindow *window) {
  return is_on(window, "details") && gtk_widget_get_height(GTK_WIDGET(window)) < ROOM_FOR_BOTH;
}

static void on_details_toggled(LhWindow *window) {
  if (details_need_the_room(window))
    lh_window_set_state(window, "notes", g_variant_new_boolean(FALSE));
}

static void on_opened(LhWindow *window) {
  lh_window_set_state(window, "notes", g_variant_new_boolean(TRUE));
  on_details_toggled(window);
}

static void toggle(LhWindow *window) {
  g_action_group_activate_action(G_ACTION_GROUP(window), "notes", NULL);
}

static GtkWidget *new_button(LhWindow *window) {
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", "lh-notes-symbolic", "has-frame",
                                   FALSE, "valign", GTK_ALIGN_CENTER, NULL);
  lh_set_tooltip(button, _("Show the Notes"));
  lh_set_label(button, _("Show the Notes"));
  lh_connect(button, "clicked", toggle, window);
  return button;
}

static void attach(LhWindow *window) {
  LhSession *session = lh_window_session(window);
  gboolean first_screen = g_strcmp0(lh_session_origin(session)->example, LH_DEFAULT_EXAMPLE) == 0;
  g_autoptr(GSimpleAction) action =
      g_simple_action_new_stateful("notes", NULL, g_variant_new_boolean(!first_screen));
  g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
  lh_add_command(window, "edit-notes", NULL, G_CALLBACK(lh_notes_editor_show));

  Notes *notes = g_new(Notes, 1);
  *notes = (Notes){lh_notes_strip_new(), new_button(window), FALSE};
  g_object_set_data_full(G_OBJECT(window), "notes", notes, g_free);
  gtk_box_prepend(lh_window_part(window, "explore"), notes->strip);
  gtk_box_append(lh_window_part(window, "headline"), notes->button);
  lh_connect(session, "changed", refresh, window);
  lh_connect(session, "released", refresh, window);
  lh_connect(session, "opened", on_opened, window);
  g_signal_connect(window, "action-state-changed::notes", G_CALLBACK(refresh), NULL);
  g_signal_connect(window, "action-state-changed::present", G_CALLBACK(refresh), NULL);
  g_signal_connect(window, "action-state-changed::predict", G_CALLBACK(refresh), NULL);
  g_signal_connect(window, "action-state-changed::details", G_CALLBACK(on_details_toggled), NULL);
  refresh(window);
}

const LhFeature lh_feature_notes = {90, attach};
