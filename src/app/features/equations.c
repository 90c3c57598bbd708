/* Edit Equations: the editor opens above the sliders, in place of the typeset equations. */
#include "app/editor/editor.h"
#include "app/widgets.h"
#include "app/window.h"

#include <glib/gi18n.h>

#define ROOMY_WINDOW 1240 /* pixels; from here the sidebar can spare more width for the text */
#define TALL_WINDOW 900   /* from here it can spare half its height */

static void size_editor(GtkWidget *slot, GtkWidget *window) {
  int height = gtk_widget_get_height(window);
  gtk_widget_set_vexpand(slot, FALSE);
  gtk_widget_set_size_request(slot, gtk_widget_get_width(window) >= ROOMY_WINDOW ? 470 : -1,
                              height >= TALL_WINDOW ? height / 2 : -1);
}

static void set_editing(GSimpleAction *action, GVariant *state, gpointer window) {
  gboolean editing = g_variant_get_boolean(state);
  AdwBin *slot = lh_window_part(window, "editor_slot");
  if (!adw_bin_get_child(slot))
    adw_bin_set_child(slot, lh_editor_new(lh_window_session(window)));
  LhEditor *editor = LH_EDITOR(adw_bin_get_child(slot));
  if (!editing && !lh_editor_finish(editor))
    lh_window_toast(window, _("The text has an error, so the last good model stays"));

  /* A wider sidebar pushes the pages aside, and GTK can lose the place of a popover there. */
  lh_close_popovers(lh_window_part(window, "pages"));
  g_simple_action_set_state(action, state);
  size_editor(GTK_WIDGET(slot), window);
  gtk_widget_set_visible(GTK_WIDGET(slot), editing);
  lh_sidebar_show_model(lh_window_sidebar(window), !editing);
  if (editing)
    lh_window_reveal_sidebar(window);
  gtk_widget_grab_focus(editing ? GTK_WIDGET(editor)
                                : GTK_WIDGET(lh_plots_phase_chart(lh_window_plots(window))));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"edit-equations", .state = "false", .change_state = set_editing}};
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
}

const LhFeature lh_feature_equations = {0, attach};
