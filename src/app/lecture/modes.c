#include "app/lecture/modes.h"

#include "app/widgets.h"

gboolean lh_mode_is_on(LhWindow *window, const char *mode) {
  g_autoptr(GVariant) state = g_action_group_get_action_state(G_ACTION_GROUP(window), mode);
  return state && g_variant_get_boolean(state);
}

void lh_mode_request(LhWindow *window, const char *mode, gboolean on) {
  if (lh_mode_is_on(window, mode) != on)
    g_action_group_change_action_state(G_ACTION_GROUP(window), mode, g_variant_new_boolean(on));
}

/* The measures are of one model, and too small for a projector. */
void lh_mode_record(LhWindow *window, const char *mode, gboolean on) {
  lh_window_set_state(window, mode, g_variant_new_boolean(on));
  gtk_widget_set_visible(lh_window_part(window, "details"),
                         !lh_mode_is_on(window, "compare") && !lh_mode_is_on(window, "present"));
}

void lh_mode_add_button(LhWindow *window, const char *action, const char *label,
                        const char *tooltip) {
  GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", label, "action-name", action,
                                   "has-frame", FALSE, NULL);
  lh_set_tooltip(button, tooltip);
  gtk_box_append(lh_window_part(window, "toolbar"), button);
}

typedef struct {
  const char *action;
  gboolean (*applies)(LhWindow *window);
} Capture;

/* The key is swallowed even if the action is disabled, or it would work whatever has the focus. */
static gboolean on_captured(GtkWidget *window, G_GNUC_UNUSED GVariant *arguments, gpointer data) {
  const Capture *capture = data;
  GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(window));
  GtkWidget *popover = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
  if ((popover && gtk_widget_get_mapped(popover)) || !capture->applies(LH_WINDOW(window)))
    return FALSE;
  g_action_group_activate_action(G_ACTION_GROUP(window), capture->action, NULL);
  return TRUE;
}

void lh_capture_keys(LhWindow *window, const char *trigger, const char *action,
                     gboolean (*applies)(LhWindow *window)) {
  Capture *capture = g_new(Capture, 1);
  *capture = (Capture){action, applies};
  GtkEventController *keys = lh_add_controller(GTK_WIDGET(window), gtk_shortcut_controller_new());
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  gtk_shortcut_controller_add_shortcut(
      GTK_SHORTCUT_CONTROLLER(keys),
      gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger),
                       gtk_callback_action_new(on_captured, capture, g_free)));
}
